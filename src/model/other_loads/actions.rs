//! Imposed deformations, combinations and load tests.

use crate::model::{Cell, Field, Given, choices};

#[derive(Clone, Debug)]
pub struct HeatedMember {
    pub id: String,
    pub cell: Cell,
    pub is_concrete: bool,
    pub length: Given<f64>,
    /// The share of the free movement that is prevented.
    pub restraint: Field<f64>,
    pub expansion: Field<f64>,
    pub strength: Field<f64>,
    pub modulus: Field<f64>,
    /// Given for the envelope of an air-conditioned building.
    pub conditioned_thickness: Field<f64>,
    /// In place of table 4-3, for artificial heat.
    pub rise: Field<f64>,
    pub fall: Field<f64>,
}

#[derive(Clone, Debug)]
pub struct ConcreteMember {
    pub id: String,
    pub cell: Cell,
    pub kind: Field<StiffnessKind>,
    pub strength: Given<f64>,
    pub width: Field<f64>,
    pub depth: Field<f64>,
    pub length: Field<f64>,
    pub steel_ratio: Field<f64>,
    pub stress: Field<f64>,
    /// What the notes' charts give.
    pub basic_shrinkage: Field<f64>,
    pub humidity_factor: Field<f64>,
    pub age_factor: Field<f64>,
    pub mix_factor: Field<f64>,
    pub size_factor: Field<f64>,
    pub time_factor: Field<f64>,
}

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
    /// The rows of Annex 1, table 4-3.
    pub enum Climate {
        VeryHumid = "very humid", "عالي الرطوبة";
        Humid = "humid", "رطب";
        Moderate = "moderately humid", "متوسط الرطوبة";
        Dry = "dry", "جاف";
    }

    /// The members of 6-7.
    pub enum StiffnessKind {
        LargeEccentricity = "column or wall, large eccentricity", "عمود أو جدار بلامركزية كبيرة";
        SmallEccentricity = "column or wall, small eccentricity", "عمود أو جدار بلامركزية صغيرة";
        Beam = "beam", "جائز";
        CouplingBeam = "coupling beam", "جائز رابط";
        TeeBeam = "T-beam", "جائز بمقطع T";
    }

    /// The rows of 6-4-4.
    pub enum EffectKind {
        Bending = "bending", "انعطاف";
        Tension = "tension", "شد";
        Compression = "compression", "ضغط محوري";
        EccentricCompression = "eccentric compression", "ضغط لامركزي";
        Shear = "shear or torsion", "قص أو فتل", "shear", "torsion", "قص", "فتل";
    }
}
