//! Chapter 1: what the code covers, and the limits of its use.

mod height;
mod plan;
mod reach;
#[cfg(test)]
mod tests;
mod usage;

use crate::codes::prelude::*;

pub static RULES: &[&Check] = &[
    &reach::SCOPE,
    &usage::USE,
    &usage::LIVE_LOAD_LIMIT,
    &plan::SHAPE,
    &plan::ONE_BLOCK,
    &plan::ASPECT,
    &plan::PLAN_LENGTH,
    &reach::JOINTS,
    &height::TOTAL_HEIGHT,
    &height::STOREY_COUNT,
    &height::STOREY_HEIGHT,
    &plan::SETBACK,
];
