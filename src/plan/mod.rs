//! The building as it stands: where walls meet, the rooms that they close, and what rests on what.

pub mod bays;
pub mod chases;
mod exposure;
pub mod extents;
mod faults;
pub mod footings;
pub mod footprint;
pub mod frame;
pub mod joining;
pub mod joints;
mod junctions;
pub mod leaves;
pub mod members;
mod openings;
pub mod panels;
pub mod piers;
mod rooms;
mod settle;
pub mod slabs;
mod stacking;
pub mod strips;
mod structure;
#[cfg(test)]
mod tests;
pub mod tie_provision;
pub mod ties;
pub mod tops;
pub mod uprights;
pub mod wall_line;

use crate::model::{Material, Project};
use bays::Bay;
use extents::Extents;
use footprint::Footprints;
use ties::Ties;

pub use exposure::Exposure;
pub use junctions::Junction;
pub use openings::Hole;
pub use settle::settle;
pub use stacking::{Footing, Seat};
pub use structure::{Structure, WallStorey};

/// The first stage of a job. Each later stage holds the one before it, so a function's parameter says how far it sees.
pub struct Planned<'a> {
    pub project: &'a Project,
    pub structure: &'a Structure,
    pub footprints: Footprints,
    pub extents: Extents,
    pub ties: Ties,
    /// The highest storey with a wall on the ground.
    pub highest_on_ground: usize,
    /// By storey.
    pub bays: Vec<Vec<Bay>>,
}

impl<'a> Planned<'a> {
    pub fn new(project: &'a Project, structure: &'a Structure) -> Self {
        Self {
            project,
            structure,
            footprints: Footprints::find(project, structure),
            extents: Extents::of(project, structure),
            ties: Ties::place(project, structure),
            highest_on_ground: structure.walls.iter().rfind(|wall| wall.is_on_ground()).map_or(0, |wall| wall.storey),
            bays: bays::find(project, structure),
        }
    }

    pub fn material(&self, wall: &WallStorey) -> &'a Material {
        &self.project.materials[wall.row.material.value]
    }
}

/// Lets a stage be read as the one before it, which it holds in `$field`.
macro_rules! goes_on_from {
    ($stage:ident, $field:ident: $earlier:ident) => {
        impl<'a> std::ops::Deref for $stage<'a> {
            type Target = $earlier<'a>;

            fn deref(&self) -> &Self::Target {
                &self.$field
            }
        }
    };
}
pub(crate) use goes_on_from;
