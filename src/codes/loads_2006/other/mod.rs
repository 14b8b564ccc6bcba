//! The loads that a plain house does not have.

mod barriers;
mod equipment;
mod impact;
mod seismic_joints;
pub mod sent;
mod temperature;
mod wind;

#[cfg(test)]
pub mod tests;

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[
    &barriers::RULE,
    &equipment::RULE,
    &sent::RULE,
    &impact::RULE,
    &temperature::RULE,
    &wind::ROOFS,
    &wind::BODIES,
    &seismic_joints::RULE,
];

const SOURCE: Source = Source::Annex1;
const CHAPTER: Chapter = Chapter::Appendix(SOURCE);
