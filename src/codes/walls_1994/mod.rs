//! The Syrian Arab Code for unreinforced load-bearing walls in buildings, 1994.

pub mod ch1_scope;
pub mod ch2_materials;
pub mod ch3_layout;
pub mod ch4_analysis;
pub mod ch4_supports;
pub mod ch5_stresses;
pub mod ch6_earthquake;
pub mod ch6_sections;
pub mod ch8_execution;
pub mod ch9_mixed;
pub mod symbols;

use crate::findings::Rule;

pub static RULES: &[&[&Rule]] = &[
    ch1_scope::RULES,
    ch2_materials::RULES,
    ch3_layout::RULES,
    ch4_analysis::RULES,
    ch4_supports::RULES,
    ch5_stresses::RULES,
    ch6_sections::RULES,
    ch6_earthquake::RULES,
    ch8_execution::RULES,
    ch9_mixed::RULES,
];
