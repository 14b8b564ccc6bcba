//! Input for reinforced masonry walls.

use crate::calc::{Field, Given};
use crate::model::choices;

#[derive(Clone, Debug, Default)]
pub struct ReinforcedMasonry {
    pub walls: Vec<ReinforcedWall>,
    /// IE Fa Sa(0.2).
    pub short_hazard: Field<f64>,
    /// IE Fv Sa(1.0).
    pub long_hazard: Field<f64>,
}

/// One section of a shear wall under one combination of factored forces.
#[derive(Clone, Debug)]
pub struct ReinforcedWall {
    pub id: String,
    pub class: Given<WallClass>,
    pub length: Given<f64>,
    pub height: Given<f64>,
    pub storey_height: Field<f64>,
    /// Of the section, above the wall's base.
    pub level: Field<f64>,
    pub thickness: Given<f64>,
    pub strength: Given<f64>,
    pub steel_yield: Given<f64>,
    /// Ae/Ag. None if fully grouted.
    pub grouted_share: Option<Given<f64>>,
    /// At each end.
    pub end_steel: Field<f64>,
    pub end_distance: Field<f64>,
    pub distributed_steel: Field<f64>,
    pub vertical_spacing: Field<f64>,
    pub horizontal_steel: Field<f64>,
    pub horizontal_spacing: Field<f64>,
    pub horizontal_kind: HorizontalSteel,
    /// Of the wires in the bed joints, where there are bond beams too.
    pub joint_spacing: Field<f64>,
    pub running_bond: bool,
    pub friction: Field<f64>,
    pub dead: Field<f64>,
    pub coupling_pull: Field<f64>,
    pub axial: Field<f64>,
    pub shear: Field<f64>,
    pub moment: Field<f64>,
    pub bond_beam: bool,
}

choices! {
    pub enum WallClass {
        Conventional = "conventional", "تقليدي";
        Limited = "limited ductility", "محدود المطاوعة";
        Moderate = "moderately ductile", "متوسط المطاوعة";
    }

    pub enum HorizontalSteel {
        Bars = "bars", "قضبان", "bond beams";
        JointWires = "joint wires", "أسلاك في الفواصل", "joint";
        Both = "both", "كلاهما";
    }
}

impl ReinforcedWall {
    pub fn is_squat(&self) -> bool {
        !crate::calc::at_least(self.height.value, self.length.value)
    }

    pub fn is_ductile(&self) -> bool {
        self.class.value != WallClass::Conventional
    }

    /// Moderately ductile and not squat: the class with the strictest rules.
    pub fn is_tall_and_moderate(&self) -> bool {
        self.class.value == WallClass::Moderate && !self.is_squat()
    }

    /// A moderately ductile squat wall yields with no hinge.
    pub fn has_hinge(&self) -> bool {
        self.class.value == WallClass::Limited || self.is_tall_and_moderate()
    }
}
