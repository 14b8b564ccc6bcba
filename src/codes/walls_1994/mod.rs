//! The Syrian Arab Code for unreinforced load-bearing walls in buildings, 1994.

pub mod ch1_scope;
pub mod ch2_materials;
pub mod ch3_layout;
pub mod ch4_supports;
mod ch4_takedown;
pub mod ch5_stresses;
pub mod ch6_ch7_design;
pub mod ch8_execution;
pub mod ch9_mixed;

use super::Check;

pub static RULES: &[&[&Check]] = &[
    ch1_scope::RULES,
    ch2_materials::RULES,
    ch3_layout::RULES,
    ch4_takedown::RULES,
    ch4_supports::RULES,
    ch5_stresses::RULES,
    ch6_ch7_design::RULES,
    ch8_execution::RULES,
    ch9_mixed::RULES,
];
