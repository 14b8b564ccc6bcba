//! Chapter 3: layout and detail.

mod bracing;
mod continuity;
mod directions;
pub mod leaves;
mod openings;
pub mod rigidity_centre;
mod spacing;
#[cfg(test)]
mod tests;
mod thickness;
pub mod ties;

use crate::codes::common::subjects::storey_range;
use crate::codes::prelude::*;

pub static RULES: &[&Check] = &[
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

/// Without garden walls, which count towards no limit.
fn bearing_walls<'a>(job: &Job<'a>) -> impl Iterator<Item = &'a WallStorey> + use<'a> {
    job.structure.walls.iter().filter(|wall| wall.is_bearing() && !wall.is_outside)
}

/// Nor does the wall code apply to reinforced concrete (1-4-2).
fn unreinforced_walls<'a>(job: &Job<'a>) -> impl Iterator<Item = &'a WallStorey> + use<'a> {
    let project = job.project;
    job.structure.walls.iter().filter(move |wall| crate::plan::ties::takes_ties(project, wall))
}
