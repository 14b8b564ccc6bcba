//! Chapter 3: layout and detail.

mod bracing;
mod continuity;
mod directions;
pub mod leaves;
mod openings;
mod rigidity_centre;
mod spacing;
mod thickness;
mod ties;

#[cfg(test)]
pub mod fixture;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::analysis::WallStorey;
use crate::analysis::ties::Ties;
use crate::codes::prelude::*;
use crate::model::Storeys;
use crate::text::Text;

pub static RULES: &[&Rule] = &[
    &directions::RULE,
    &rigidity_centre::RULE,
    &continuity::RULE,
    &thickness::RULE,
    &thickness::DRY_RUBBLE,
    &leaves::RULE,
    &spacing::RULE,
    &bracing::RULE,
    &ties::columns::RULE,
    &ties::column_section::RULE,
    &ties::rings::RULE,
    &ties::ring_section::RULE,
    &ties::floors::RULE,
    &openings::stacking::ALIGNMENT,
    &openings::stacking::HEADS,
    &openings::share::SHARE_OF_LENGTH,
    &openings::share::WALL_AREA,
    &openings::piers::PIER_LENGTH,
    &openings::piers::PIER_AREA,
];

/// The tie columns of every storey and wall. [`crate::analysis::ties::ring_beam`] gives a wall's ring beam.
pub fn placed_ties(job: &Job) -> Rc<Ties> {
    job.shared(|job| Ties::place(job.project, job.structure))
}

/// Whether a wall has a tie column at each junction and free end, and every 5 m.
pub fn is_tied_throughout(job: &Job, wall: &WallStorey) -> bool {
    ties::demand::Provision::of(job, wall, &[wall.reach()]).is_enough()
}

fn bearing_walls<'a>(job: &Job<'a>) -> impl Iterator<Item = &'a WallStorey> + use<'a> {
    job.structure.walls.iter().filter(|wall| wall.is_bearing())
}

/// The walls' IDs, each once.
pub fn names<'a>(walls: impl IntoIterator<Item = &'a WallStorey>) -> Text {
    let mut ids: Vec<&str> = Vec::new();
    for wall in walls {
        if !ids.contains(&wall.row.id.as_str()) {
            ids.push(&wall.row.id);
        }
    }
    Text::list(ids)
}

/// `G` or `G to F2`, for a schedule.
fn storey_range(job: &Job, storeys: &Storeys) -> Item {
    let [from, to] = [storeys.start(), storeys.end()].map(|&storey| &job.project.storeys[storey].name);
    Item::Text(if from == to { Text::same(from) } else { text!("{from} to {to}", "من {from} إلى {to}", from, to) })
}
