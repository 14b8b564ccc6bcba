//! Vertical load by its kinds.

use std::iter::Sum;
use std::ops::{Add, Mul};

use crate::plan::slabs::Share;

macro_rules! load {
    ($($(#[$doc:meta])* $part:ident,)+) => {
        /// Unfactored vertical load: a force, or one per metre or square metre.
        #[derive(Clone, Copy, Debug, Default, PartialEq)]
        pub struct Load { $($(#[$doc])* pub $part: f64,)+ }

        impl Add for Load {
            type Output = Load;
            fn add(self, other: Load) -> Load {
                Load { $($part: self.$part + other.$part,)+ }
            }
        }

        impl Mul<f64> for Load {
            type Output = Load;
            fn mul(self, factor: f64) -> Load {
                Load { $($part: self.$part * factor,)+ }
            }
        }
    };
}

load! {
    dead,
    /// After the reduction of Annex 1, table 2-2.
    live,
    snow,
    /// The part of `dead` that is no real weight, but the 1.1 or the M/L of 4-5.
    dead_surcharge,
    /// The same part of `live` and `snow`.
    live_surcharge,
    /// The part of `dead` that is absent if the lower of Annex 1's unit weights is the true one.
    doubtful,
    /// What table 2-2 took off `live`. Beams and lintels add it back.
    relief,
    /// The part of `live` that lies in stores, without surcharge.
    stored,
    /// The part of `stored` that is in tanks and machines, and so is always there.
    contents,
}

impl Load {
    pub fn given(dead: f64, live: f64) -> Self {
        Self { dead, live, ..Self::default() }
    }

    /// As a row of `Loads` or `Point loads` gives it.
    pub fn typed(dead: f64, live: f64, is_stored: bool) -> Self {
        Self { stored: if is_stored { live } else { 0.0 }, ..Self::given(dead, live) }
    }

    /// Live load and snow.
    pub fn variable(self) -> f64 {
        self.live + self.snow
    }

    pub fn total(self) -> f64 {
        self.dead + self.variable()
    }

    /// The real dead weight, as an earthquake moves it.
    pub fn weight(self) -> f64 {
        self.dead - self.dead_surcharge
    }

    /// Dead and live load, with no surcharge.
    pub fn real(self) -> f64 {
        self.weight() + self.variable() - self.live_surcharge
    }

    /// With a quarter of what is stored (6-4-3-b), and all of the contents of equipment.
    pub fn seismic_weight(self) -> f64 {
        self.weight() + self.contents + (self.stored - self.contents) / 4.0
    }

    /// The dead load that can be counted on where weight helps.
    pub fn helping(self) -> f64 {
        self.weight() - self.doubtful
    }

    /// Itself for a real share of a slab, and a surcharge for any other.
    pub fn as_share(self, kind: Share) -> Self {
        if kind == Share::Area { self } else { self.as_surcharge() }
    }

    pub fn as_surcharge(self) -> Self {
        Self {
            dead_surcharge: self.dead,
            live_surcharge: self.variable(),
            doubtful: 0.0,
            stored: 0.0,
            contents: 0.0,
            ..self
        }
    }
}

impl Sum for Load {
    fn sum<I: Iterator<Item = Load>>(loads: I) -> Load {
        loads.fold(Load::default(), Add::add)
    }
}

/// In kN/m³.
pub const REINFORCED_CONCRETE: f64 = 25.0;
