//! Annex 1 of the Syrian reinforced concrete code: loads on buildings, 2006.

pub mod floors;
pub mod other;
mod table;
pub mod wind;

use crate::findings::Rule;

pub static RULES: &[&[&Rule]] = &[floors::RULES, wind::RULES, other::RULES];
