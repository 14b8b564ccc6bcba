//! Effects to combine, and load tests.

use crate::calc::{Cell, Field, Given};
use crate::model::choices;

/// One force or moment on a section, by its causes. All are in one unit, and positive with the dead load.
#[derive(Clone, Debug)]
pub struct Effects {
    pub id: String,
    pub cell: Cell,
    pub kind: EffectKind,
    pub dead: Given<f64>,
    pub live: Field<f64>,
    pub snow: Field<f64>,
    pub earth: Field<f64>,
    pub fluid: Field<f64>,
    pub ponding: Field<f64>,
    pub imposed: Field<f64>,
    pub wind: Field<f64>,
    pub factored_with_wind: Field<f64>,
    pub earthquake: Field<f64>,
    pub whole_live_load: Field<bool>,
    pub overstrength: Field<f64>,
    /// Nu/Nc.
    pub axial_ratio: Field<f64>,
    pub resistance: Field<f64>,
    pub reverse_resistance: Field<f64>,
    pub allowable: Field<f64>,
}

#[derive(Clone, Debug)]
pub struct LoadTest {
    pub id: String,
    pub cell: Cell,
    pub span: Given<f64>,
    pub is_cantilever: bool,
    pub depth: Given<f64>,
    pub dead: Given<f64>,
    pub live: Given<f64>,
    pub applied: Field<f64>,
    pub under_dead: Field<f64>,
    pub under_test: Field<f64>,
    pub residual: Field<f64>,
    pub is_repeat: bool,
    pub distress: Field<bool>,
}

choices! {
    /// The rows of 6-4-4.
    pub enum EffectKind {
        Bending = "bending", "انعطاف";
        Tension = "tension", "شد";
        Compression = "compression", "ضغط محوري";
        EccentricCompression = "eccentric compression", "ضغط لامركزي";
        Shear = "shear or torsion", "قص أو فتل", "shear", "torsion", "قص", "فتل";
    }
}
