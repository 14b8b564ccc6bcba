//! Named values whose dimension is their type, so that adding a force to a length does not build.

use std::marker::PhantomData;

use typenum::{N1, N2, N3, P1, P2, Z0};

use super::units::{Measure, Shown};
use crate::text::Label;

/// A named value with the dimension force^F × length^L.
#[derive(Clone, Copy, Debug)]
pub struct Quantity<F, L> {
    pub(super) named: Named,
    dimension: PhantomData<(F, L)>,
}

/// A pure number. Speeds, times, angles and temperatures are these too: they enter only empirical formulas.
pub type Number = Quantity<Z0, Z0>;
pub type Length = Quantity<Z0, P1>;
pub type Area = Quantity<Z0, P2>;
pub type Force = Quantity<P1, Z0>;
pub type Moment = Quantity<P1, P1>;
pub type LineLoad = Quantity<P1, N1>;
pub type Stress = Quantity<P1, N2>;
pub type UnitWeight = Quantity<P1, N3>;

impl<F, L> Quantity<F, L> {
    /// The value in kN, m and s.
    pub fn value(self) -> f64 {
        self.named.value
    }

    pub fn named(self) -> Named {
        self.named
    }

    /// The same value as one of a series: W₁, W₂. Counted from 1.
    pub fn indexed(mut self, index: usize) -> Self {
        self.named.index = index as u32;
        self
    }
}

/// What a symbol means, whatever its dimension.
#[derive(Debug, PartialEq)]
pub struct Meaning {
    /// Its name in the JSON.
    pub key: &'static str,
    /// How it is printed; what follows `_` is a subscript: `σ_allow`.
    pub math: &'static str,
    pub name: Label,
    pub shown: Shown,
    /// Where a working gets it when no other has it under this symbol.
    pub whence: Option<Whence>,
}

/// Where a value comes from that a working neither reads from a cell, cites nor works out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Whence {
    /// Measured or counted on the building.
    Plan,
    /// From typed values that no one cell holds.
    Input,
    /// The same, of one sheet.
    Sheet(&'static Label),
    /// From the loads and spans that the working shows.
    Statics,
    /// From the bars that the working gives or chooses.
    Bars,
    /// From the workings or tables of the first of these rules that has it.
    Rules(&'static [&'static str]),
}

pub const TAKEDOWN: Whence = Whence::Rules(&["wall-load"]);

/// A value with its symbol, as lines and expressions hold it.
#[derive(Clone, Copy, Debug)]
pub struct Named {
    pub meaning: &'static Meaning,
    /// Its place in a series, or 0.
    pub index: u32,
    pub value: f64,
}

impl Named {
    pub fn key(&self) -> String {
        match self.index {
            0 => self.meaning.key.to_owned(),
            index => format!("{}_{index}", self.meaning.key),
        }
    }

    /// Whether the two are one value under one symbol.
    pub fn is(&self, other: &Named) -> bool {
        std::ptr::eq(self.meaning, other.meaning)
            && self.index == other.index
            && self.value.to_bits() == other.value.to_bits()
    }
}

/// The name of a quantity of type `Q`.
pub struct Symbol<Q> {
    pub meaning: Meaning,
    quantity: PhantomData<Q>,
}

impl<F, L> Symbol<Quantity<F, L>> {
    pub const fn new(measure: Measure<Quantity<F, L>>, key: &'static str, math: &'static str, name: Label) -> Self {
        Self { meaning: Meaning { key, math, name, shown: measure.0, whence: None }, quantity: PhantomData }
    }

    pub const fn from(mut self, whence: Whence) -> Self {
        self.meaning.whence = Some(whence);
        self
    }

    /// Names a value in kN, m and s. A working that uses it lists it among its givens.
    pub fn of(&'static self, value: f64) -> Quantity<F, L> {
        // Adding zero turns −0 into 0. Which of the two `max` and `min` give depends on the platform.
        let value = value + 0.0;
        Quantity { named: Named { meaning: &self.meaning, index: 0, value }, dimension: PhantomData }
    }
}

/// Declares symbols, one a line: `NAME: Type = MEASURE, "json key", "printed", "English", "Arabic";`
/// One that is carried into workings ends with its [`Whence`]: `… "Arabic" from Plan;`
macro_rules! symbols {
    ($($vis:vis $name:ident: $type:ty = $measure:expr, $key:literal, $math:literal, $en:literal, $ar:literal $(from $whence:expr)?;)*) => {$(
        $vis static $name: $crate::calc::Symbol<$type> =
            $crate::calc::Symbol::new($measure, $key, $math, $crate::text::label($en, $ar))$(.from({
                #[allow(unused_imports)]
                use $crate::calc::{TAKEDOWN, Whence::*};
                $whence
            }))?;
    )*};
}
pub(crate) use symbols;
