//! Chapter 5: allowable stresses.

pub mod basic_stress;
pub mod bearings;
mod shear_and_tension;
pub mod slenderness;
#[cfg(test)]
mod tests;

use crate::codes::prelude::*;
use shear_and_tension::{SHEAR, TENSION};

pub static RULES: &[&Check] = &[&basic_stress::RULE, &slenderness::RULE, &TENSION, &SHEAR, &bearings::RULE];
