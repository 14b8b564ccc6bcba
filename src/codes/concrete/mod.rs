//! Reinforced concrete members, by the concrete notes.

pub mod basis;
pub mod beams;
pub mod columns;
pub mod footings;
mod given;
mod interaction;
mod left;
mod report;
pub mod section;
mod slender;
pub mod symbols;
#[cfg(test)]
mod tests;
mod walls;

use crate::findings::Rule;

pub static RULES: &[&Rule] = &[
    &footings::levels::RULE,
    &left::ANCHORAGE,
    &footings::soil::RULE,
    &left::OTHER_FOUNDATIONS,
    &footings::straps::RULE,
    &footings::strength::RULE,
    &footings::size::RULE,
    &footings::ties::RULE,
    &left::FRAME_ANALYSIS,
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
