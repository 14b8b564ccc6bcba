//! 6-4 and 7-4: earthquake.

mod bending;
mod coupling;
mod scope;
mod shear;
mod steel;
mod storeys;
mod total;
mod wall;

#[cfg(test)]
mod tests;

use crate::findings::Rule;

pub static RULES: &[&Rule] = &[&scope::RULE, &wall::RULE, &total::RULE];
