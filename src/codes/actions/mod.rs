//! Actions, combinations and safety in the Syrian concrete code.

pub mod base_wind;
pub mod other;
pub mod seismic_force;
pub mod sharing;
pub mod stability;

use crate::findings::Rule;

pub static RULES: &[&[&Rule]] =
    &[base_wind::RULES, seismic_force::RULES, sharing::RULES, stability::RULES, other::RULES];
