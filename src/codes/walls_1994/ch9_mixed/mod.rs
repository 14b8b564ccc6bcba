//! Chapter 9 and 3-1-2-c: mixed systems.

mod basement;
mod continuity;
mod footings;
pub mod frame_force;
mod framed_storeys;
pub mod relief;
pub mod retaining;
mod stair;
mod system;
#[cfg(test)]
mod tests;
mod thickness;

use crate::codes::Check;

pub static RULES: &[&Check] = &[
    &system::RULE,
    &stair::RULE,
    &thickness::DRESSED_STONE,
    &thickness::STEPS,
    &continuity::WALLS,
    &continuity::COLUMNS,
    &frame_force::RULE,
    &frame_force::columns::RULE,
    &frame_force::drift::RULE,
    &relief::RULE,
    &framed_storeys::RULE,
    &framed_storeys::OVER_WALLS,
    &footings::RULE,
    &footings::TIES,
    &basement::RULE,
    &retaining::RULE,
    &retaining::stability::RULE,
];
