//! Actions, combinations and safety in the Syrian concrete code.

pub mod other;
pub mod stability;

use crate::findings::Rule;

pub static RULES: &[&[&Rule]] = &[stability::RULES, other::RULES];
