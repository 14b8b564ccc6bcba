//! Vertical load by its kinds, and its shape along a wall.

use std::iter::Sum;
use std::ops::{Add, Mul};

use super::geometry::{Axis, Stretch};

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

    /// With a quarter of what is stored (6-4-3-b), and all of the contents of equipment.
    pub fn seismic_weight(self) -> f64 {
        self.weight() + self.contents + (self.stored - self.contents) / 4.0
    }

    /// The dead load that can be counted on where weight helps.
    pub fn helping(self) -> f64 {
        self.weight() - self.doubtful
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

/// A trapezoid along an axis.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub stretch: Stretch,
    /// Its ordinates at the two ends.
    pub ends: [f64; 2],
}

impl Shape {
    pub fn even(stretch: Stretch, ordinate: f64) -> Self {
        Self { stretch, ends: [ordinate; 2] }
    }

    /// Even, with an area of 1.
    pub fn spread(stretch: Stretch) -> Self {
        Self::even(stretch, 1.0 / stretch.length())
    }

    pub fn at(&self, along: f64) -> f64 {
        self.ends[0] + (self.ends[1] - self.ends[0]) * (along - self.stretch.from) / self.stretch.length()
    }

    pub fn area(&self) -> f64 {
        self.stretch.length() * (self.ends[0] + self.ends[1]) / 2.0
    }

    pub fn area_within(&self, stretch: Stretch) -> f64 {
        self.within(stretch).map_or(0.0, |part| part.area())
    }

    pub fn within(&self, stretch: Stretch) -> Option<Shape> {
        let stretch = self.stretch.within(stretch);
        (stretch.length() > 1e-9).then(|| Shape { stretch, ends: [self.at(stretch.from), self.at(stretch.to)] })
    }

    /// Where its centre of area lies.
    pub fn centroid(&self) -> f64 {
        let [a, b] = self.ends;
        if a + b == 0.0 {
            self.stretch.middle()
        } else {
            self.stretch.from + self.stretch.length() * (a + 2.0 * b) / (3.0 * (a + b))
        }
    }

    /// The same area on a parallel axis. What would overhang is pushed in, so that no load vanishes.
    pub fn moved(&self, from: &Axis, on_to: &Axis) -> Shape {
        let [a, b] = [self.stretch.from, self.stretch.to].map(|along| on_to.along(from.at(along)));
        let ends = if a <= b { self.ends } else { [self.ends[1], self.ends[0]] };
        let length = (b - a).abs().max(1e-6).min(on_to.length);
        let start = a.min(b).min(on_to.length - length).max(0.0);
        Shape {
            stretch: Stretch { from: start, to: start + length },
            ends: ends.map(|end| end * self.stretch.length() / length),
        }
    }
}

/// `load` times the shape's ordinate is the load on each metre.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub shape: Shape,
    pub load: Load,
    /// To the left of the centre line.
    pub eccentricity: f64,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Slab,
    Line,
    /// It widens on its way down.
    Point,
    Wall,
}

impl Patch {
    pub fn within(&self, stretch: Stretch) -> Load {
        self.load * self.shape.area_within(stretch)
    }
}

pub fn load_within(patches: &[Patch], stretch: Stretch) -> Load {
    patches.iter().map(|patch| patch.within(stretch)).sum()
}
