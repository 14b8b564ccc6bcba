//! Chapter 5: allowable stresses.

pub mod basic_stress;
pub mod buckling;
pub mod shear;
pub mod slenderness;
pub mod tension;
#[cfg(test)]
mod tests;

use crate::findings::Rule;

pub static RULES: &[&Rule] = &[&basic_stress::RULE, &slenderness::RULE, &tension::RULE, &shear::RULE];
