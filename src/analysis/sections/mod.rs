//! The critical sections of every wall, and the forces on each under every load case.

pub mod cuts;
pub mod earth;
pub mod given;
pub mod retaining;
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
