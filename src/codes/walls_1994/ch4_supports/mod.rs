//! 4-7 to 4-9 and 5-5: beams, lintels, chases, basement walls, footings and bearings.

mod chases;
pub mod earth;
pub mod footings;
pub mod founding_soil;
mod frame_loads;
pub mod lintels;
#[cfg(test)]
mod tests;

use crate::codes::Check;

pub static RULES: &[&Check] = &[
    &frame_loads::BEAMS,
    &frame_loads::COLUMNS,
    &earth::RULE,
    &lintels::RULE,
    &lintels::reinforcement::RULE,
    &chases::RULE,
    &founding_soil::RULE,
    &footings::RULE,
];
