//! Members that move with heat or time, and the joints between blocks.

use crate::calc::{Cell, Field, Given};
use crate::model::choices;

#[derive(Clone, Debug)]
pub struct SeismicJoint {
    pub id: String,
    pub width: Given<f64>,
    /// ΔMT of Annex 2.
    pub separation: Given<f64>,
    pub same_levels: Field<bool>,
    pub has_pads: Field<bool>,
    pub force_increase: Field<f64>,
}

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
}
