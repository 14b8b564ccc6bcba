//! Chapters 6 and 7: the design of walls of masonry and of plain concrete, which follow the same steps.

pub mod earthquake;
pub mod sections;

use crate::codes::Check;

pub static RULES: &[&Check] = &[
    &sections::COMPRESSION,
    &sections::CRACKED_DEPTH,
    &earthquake::scope::RULE,
    &earthquake::wall::RULE,
    &earthquake::total::RULE,
];
