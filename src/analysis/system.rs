//! Wall code 9-1 and 9-2: whether the building is a mixed system, and which of its storeys are frames.

use std::ops::Range;

use super::horizontal::stiffness::Stiffness;
use super::weights::carried;
use super::{Analysed, Carried};
use crate::loads::Load;
use crate::model::MaterialKind;
use crate::plan::footprint::main_storeys;
use crate::plan::frame::ColumnStorey;
use crate::plan::slabs::SlabStorey;
use crate::plan::{Planned, WallStorey};

pub struct System {
    pub is_mixed: bool,
    /// From the lowest storey to the highest whose frame carries a bearing wall (9-1-2).
    pub under_walls: Range<usize>,
    /// The top storey, below any stair head.
    pub top: usize,
    /// For each storey, whether it is a frame and not a storey of walls.
    pub frames: Vec<bool>,
}

impl System {
    pub fn of(job: &Carried, stiffness: &Stiffness) -> Self {
        let (storeys, structure) = (&job.project.storeys, job.structure);
        let bearing = || structure.walls.iter().filter(|wall| is_plain(job, wall));
        let under_walls = 0..bearing().filter(|wall| is_on_frame(wall)).map(|wall| wall.storey).max().unwrap_or(0);
        let has_core = structure.walls.iter().any(|wall| is_reinforced(job, wall) && !storeys[wall.storey].basement);
        let has_columns = !structure.columns.is_empty() && !has_only_a_porch(job);
        let is_mixed = bearing().next().is_some() && (has_core || has_columns || !under_walls.is_empty());
        let top = main_storeys(job).saturating_sub(1);
        let is_frame = |storey: usize| {
            let mut own = structure.in_storey(storey).iter().filter(|wall| is_plain(job, wall));
            if under_walls.contains(&storey) {
                return own.all(|wall| is_on_perimeter(job, wall));
            }
            let is_over_walls = structure.walls.iter().any(|wall| {
                wall.is_bearing() && wall.storey < storey && (is_plain(job, wall) || !storeys[wall.storey].basement)
            });
            let has_columns = !structure.columns_in(storey).is_empty();
            storey >= top
                && is_over_walls
                && has_columns
                && ((is_mixed && own.next().is_none()) || !stiffness.on_bearing_walls[storey].is_held)
        };
        let frames =
            (0..storeys.len()).map(|storey| (is_mixed || bearing().next().is_none()) && is_frame(storey)).collect();
        Self { is_mixed, under_walls, top, frames }
    }
}

pub fn has_only_a_porch(job: &Carried) -> bool {
    let structure = job.structure;
    let is_of_porch = |column: &ColumnStorey| {
        let (rooms, reach) = (&structure.spaces[column.storey], column.size.length() / 2.0);
        let is_beside = |wall: &WallStorey| {
            wall.axis.across(column.at).abs() <= reach + wall.thickness / 2.0
                && wall.axis.whole().distance(wall.axis.along(column.at)) <= reach
        };
        let is_over = |slab: &SlabStorey| slab.storey > column.storey && slab.outline.covers(column.at, reach);
        column.stands_on.is_none()
            && !rooms.is_empty()
            && !rooms.iter().any(|room| room.covers(column.at, 0.0))
            && !structure.in_storey(column.storey).iter().any(is_beside)
            && !structure.slabs.iter().any(is_over)
    };
    let load: f64 = job.takedown.columns.iter().map(|column| column.total().total()).sum();
    !structure.columns.is_empty()
        && structure.columns.iter().all(is_of_porch)
        && load <= 0.1 * carried(job, 0, Load::total).weight
}

/// Whether a storey is a frame under the walls (9-6) or over them (9-7). The limits on a plan of walls leave it out.
pub fn is_frame(job: &Analysed, storey: usize) -> bool {
    job.system.frames[storey]
}

pub fn has_walls_on_frame(job: &Analysed) -> bool {
    !job.system.under_walls.is_empty()
}

/// Whether a column stands in a storey whose frame, or one above it, carries bearing walls.
pub fn is_under_walls(job: &Analysed, column: &ColumnStorey) -> bool {
    job.system.under_walls.contains(&column.storey)
}

/// Whether a storey's bearing walls hold its slab both ways and against turning.
pub fn is_held(job: &Analysed, storey: usize) -> bool {
    job.stiffness.on_bearing_walls[storey].is_held
}

pub fn is_reinforced(job: &Planned, wall: &WallStorey) -> bool {
    job.material(wall).kind == MaterialKind::ReinforcedConcrete
}

/// A bearing wall with no reinforcement.
pub fn is_plain(job: &Planned, wall: &WallStorey) -> bool {
    wall.is_bearing() && !is_reinforced(job, wall)
}

pub fn is_on_frame(wall: &WallStorey) -> bool {
    wall.is_bearing() && wall.on_beams.iter().any(|seat| seat.on_frame)
}

/// In an open storey no room is closed, so the ceiling tells the inside from the outside.
pub fn is_on_perimeter(job: &Planned, wall: &WallStorey) -> bool {
    let is_inside = |share: f64| {
        let beside = |side: f64| wall.axis.at(share * wall.axis.length) + wall.axis.normal() * (side * wall.thickness);
        [1.0, -1.0].into_iter().all(|side| job.structure.is_spanned(wall.storey, beside(side)))
    };
    wall.is_external() && ![0.1, 0.3, 0.5, 0.7, 0.9].into_iter().any(is_inside)
}
