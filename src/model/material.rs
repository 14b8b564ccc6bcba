//! What walls are made of.

use super::scope::UnitDetail;
use crate::calc::prelude::*;
use crate::model::choices;

#[derive(Clone, Debug)]
pub struct Material {
    pub id: String,
    pub cell: Cell,
    pub kind: MaterialKind,
    /// Characteristic strength of the unit, or of the concrete.
    pub strength: Given<f64>,
    /// Characteristic strength of the mortar.
    pub mortar: Field<f64>,
    pub unit_weight: Field<f64>,
    /// Modulus of elasticity, for sharing horizontal force.
    pub modulus: Field<f64>,
    pub unit: UnitDetail,
}

choices! {
    pub enum MaterialKind {
        Rubble = "rubble", "حجر غشيم";
        DryRubble = "dry rubble", "حجر غشيم بدون مونة", "حجر غشيم دون مونة";
        DressedStone = "dressed stone", "حجر مشغول", "حجر منحوت";
        ConcreteBlock = "concrete block", "بلوك إسمنتي", "بلوك";
        ClayBrick = "clay brick", "آجر غضاري";
        SandLimeBrick = "sand-lime brick", "آجر رملي جيري";
        PlainConcrete = "plain concrete", "خرسانة عادية", "بيتون عادي";
        CyclopeanConcrete = "cyclopean concrete", "خرسانة مغموسة", "بيتون مغموس";
        ReinforcedConcrete = "reinforced concrete", "خرسانة مسلحة", "بيتون مسلح";
    }

    /// The grades of wall code table 2-3, weakest first.
    pub enum Mortar {
        Weak = "weak", "ضعيف", "ضعيفة";
        Ordinary = "ordinary", "عادي", "عادية";
        First = "first", "أول", "أولى", "نوع أول";
        Excellent = "excellent", "ممتاز", "ممتازة";
    }
}

impl MaterialKind {
    pub fn is_stone(self) -> bool {
        matches!(self, Self::Rubble | Self::DryRubble | Self::DressedStone)
    }

    /// Units laid in mortar: chapter 6.
    pub fn is_masonry(self) -> bool {
        matches!(self, Self::Rubble | Self::DressedStone | Self::ConcreteBlock | Self::ClayBrick | Self::SandLimeBrick)
    }

    /// Cast with no reinforcement: chapter 7.
    pub fn is_unreinforced_concrete(self) -> bool {
        matches!(self, Self::PlainConcrete | Self::CyclopeanConcrete)
    }
}

impl Mortar {
    /// In kgf/cm².
    pub const STRENGTHS: [f64; 4] = [25.0, 50.0, 75.0, 100.0];
}

/// Whether chapters 5 to 7 give it stresses.
pub fn has_stresses(material: &Material) -> bool {
    material.kind.is_masonry() || material.kind.is_unreinforced_concrete()
}
