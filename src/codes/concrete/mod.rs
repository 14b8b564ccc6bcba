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
    &footings::straps::RULE,
    &footings::strength::RULE,
    &footings::size::RULE,
    &footings::ties::RULE,
    &FRAME_ANALYSIS,
    &columns::axial::RULE,
    &columns::eccentric::RULE,
    &columns::details::RULE,
    &beams::spans::RULE,
    &beams::proportions::RULE,
    &columns::joints::RULE,
    &columns::shear::INFILL,
    &beams::coupling::RULE,
    &walls::size::RULE,
    &walls::strength::RULE,
    &walls::steel::RULE,
    &walls::size::LAYOUT,
];
