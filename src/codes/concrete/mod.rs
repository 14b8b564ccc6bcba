//! Reinforced concrete members, by the concrete notes.

pub mod beams;
pub mod columns;
pub mod footings;
mod left_to_engineer;
mod schedules;
#[cfg(test)]
mod tests;
mod walls;

use super::Check;
use left_to_engineer::{ANCHORAGE, FRAME_ANALYSIS, OTHER_FOUNDATIONS};

pub static RULES: &[&Check] = &[
    &footings::levels::RULE,
    &ANCHORAGE,
    &footings::soil::RULE,
    &OTHER_FOUNDATIONS,
    &footings::parts::RULE,
    &footings::straps::RULE,
    &footings::floor_ties::RULE,
    &footings::strength::RULE,
    &footings::size::RULE,
    &footings::dowels::RULE,
    &footings::ties::RULE,
    &footings::frame_ties::RULE,
    &FRAME_ANALYSIS,
    &columns::buckling_length::RULE,
    &columns::axial::RULE,
    &columns::eccentric::RULE,
    &columns::details::RULE,
    &beams::spans::RULE,
    &beams::proportions::RULE,
    &beams::junctions::RULE,
    &columns::joints::RULE,
    &columns::shear::INFILL,
    &beams::coupling::RULE,
    &walls::size::RULE,
    &walls::strength::RULE,
    &walls::steel::RULE,
    &walls::size::LAYOUT,
];
