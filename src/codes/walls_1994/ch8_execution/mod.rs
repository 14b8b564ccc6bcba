//! Chapter 8: execution.

mod cast_length;
mod notes;
#[cfg(test)]
mod tests;
mod tolerances;

use crate::findings::Rule;

pub static RULES: &[&Rule] = &[&notes::DRAWINGS, &notes::EXECUTION, &cast_length::RULE, &tolerances::RULE];
