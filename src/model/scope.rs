//! Input for the code's scope, materials and execution, and the engineer's justifications.

use crate::calc::{Cell, Field, Given};
use crate::model::choices;

#[derive(Clone, Debug, Default)]
pub struct Scope {
    /// For floors that are given only by their loads on the walls.
    pub greatest_live_load: Field<f64>,
    /// The cell that marks the top storey as the head of the stairs or lift.
    pub stair_head: Option<Cell>,
    pub specimens: Vec<Specimen>,
    pub justifications: Vec<Justification>,
}

/// What is known of a material's stones, blocks or bricks. A blank is left to the notes on the drawings.
#[derive(Clone, Copy, Debug, Default)]
pub struct UnitDetail {
    pub course_height: Field<f64>,
    /// The smallest rubble stone, or the largest plum.
    pub stone_size: Field<f64>,
    pub stone_share: Field<f64>,
    pub holes: Field<f64>,
}

/// One specimen, crushed.
#[derive(Clone, Copy, Debug)]
pub struct Specimen {
    /// Index into the project's materials.
    pub material: usize,
    pub of: Tested,
    pub strength: Given<f64>,
}

/// The engineer's special study, in place of a limit that is breached.
#[derive(Clone, Debug)]
pub struct Justification {
    pub rule: Given<String>,
    pub element: Option<String>,
    pub storey: Option<usize>,
    pub text: String,
}

impl Scope {
    pub fn results(&self, material: usize, of: Tested) -> Vec<Given<f64>> {
        let own = self.specimens.iter().filter(|specimen| specimen.material == material && specimen.of == of);
        own.map(|specimen| specimen.strength).collect()
    }
}

choices! {
    pub enum Tested {
        Unit = "unit or concrete", "الحجر أو الخرسانة", "unit", "concrete", "حجر", "خرسانة";
        Mortar = "mortar", "المونة", "مونة";
    }
}
