//! The critical sections of every wall, and the forces on each under every load case.

pub mod cuts;
pub mod earth;
pub mod given;
mod placing;
pub mod pushed;
pub mod retaining;
#[cfg(test)]
mod tests;
pub mod vertical;
pub mod wind;

use crate::calc::prelude::*;
use crate::findings::Subject;
use crate::model::Action;

/// A rectangular section under one load case. Moments and shear are sizes, and None if they are zero.
#[derive(Clone, Debug)]
pub struct Section {
    pub subject: Subject,
    /// Index into the project's materials.
    pub material: usize,
    /// How its size, slenderness and forces come about. The check of compression goes on from it.
    pub calc: Calc,
    pub length: Length,
    pub thickness: Length,
    pub lambda: Number,
    pub axial: Force,
    pub moment_out: Option<Moment>,
    pub moment_in: Option<Moment>,
    pub shear: Option<Force>,
    pub action: Action,
    /// In concrete, a joint with no dowels.
    pub is_casting_joint: bool,
}

impl Section {
    /// Whether any of it is in tension while it is elastic.
    fn leaves_the_core(&self) -> bool {
        let share = |moment: Option<Moment>, side: Length| moment.map_or(0.0, |moment| moment.value() / side.value());
        let bending = share(self.moment_out, self.thickness) + share(self.moment_in, self.length);
        !at_most(6.0 * bending, self.axial.value())
    }
}
