//! Beams: the steel of those in the plan, and those that stand alone.

use super::{Bars, Grades, Spaced};
use crate::calc::{Field, Given};
use crate::model::choices;

/// Whatever is blank is sized.
#[derive(Clone, Copy, Debug, Default)]
pub struct BeamSteel {
    pub grades: Grades,
    pub bottom: Bars,
    pub top: Bars,
    pub stirrups: Spaced,
    pub legs: Field<f64>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct PlacedBeam {
    pub steel: BeamSteel,
    /// The engineer's statement that the thrust of the arching wall is held (wall code 9-6-2).
    pub arching: Field<bool>,
    pub frame: BeamForces,
}

/// Factored, with no signs.
#[derive(Clone, Copy, Debug, Default)]
pub struct BeamForces {
    pub sagging: Field<f64>,
    pub hogging: Field<f64>,
    pub shear: Field<f64>,
}

impl BeamForces {
    pub fn are_given(&self) -> bool {
        [self.sagging, self.hogging, self.shear].iter().any(|force| force.value.is_some())
    }
}

#[derive(Clone, Debug)]
pub struct SingleBeam {
    pub id: String,
    pub width: Given<f64>,
    pub depth: Given<f64>,
    pub span: Given<f64>,
    pub kind: SpanKind,
    pub dead: Field<f64>,
    pub live: Field<f64>,
    pub forces: BeamForces,
    pub in_frame: bool,
    pub slab: Field<f64>,
    /// To the next beam, where the slab is a flange on both sides.
    pub beam_spacing: Field<f64>,
    /// Of a T beam that stands free of any slab.
    pub flange_width: Field<f64>,
    /// What it adds to the depth at the support, and its length.
    pub haunch: [Field<f64>; 2],
    pub bent_bar_spacing: Field<f64>,
    /// Whether nothing holds its compressed edge sideways.
    pub unbraced: bool,
    pub steel: BeamSteel,
    /// In each diagonal of a coupling beam.
    pub diagonal: Bars,
}

choices! {
    /// The columns of table 5-4 of the concrete notes, and the beam between two shear walls.
    pub enum SpanKind {
        Simple = "simple", "بسيط";
        End = "end span", "مستمر من جانب واحد";
        Inner = "inner span", "مستمر من الجانبين";
        Cantilever = "cantilever", "ظفر";
        Coupling = "coupling beam", "جائز ربط";
    }
}
