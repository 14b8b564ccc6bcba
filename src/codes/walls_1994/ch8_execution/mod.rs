//! Chapter 8: execution.

mod cast_length;
mod notes;
#[cfg(test)]
mod tests;
mod tolerances;

use crate::codes::Check;

pub static RULES: &[&Check] = &[&notes::DRAWINGS, &notes::EXECUTION, &cast_length::RULE, &tolerances::RULE];
