//! Chapters 6 and 7: the design of walls of masonry and of plain concrete, which follow the same steps.

mod earthquake;
mod sections;

use crate::findings::Rule;

pub static RULES: &[&Rule] = &[
    &sections::COMPRESSION,
    &sections::CRACKED_DEPTH,
    &earthquake::scope::RULE,
    &earthquake::wall::RULE,
    &earthquake::total::RULE,
];
