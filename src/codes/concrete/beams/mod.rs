//! Beams (5-5). Lintels and ring beams use the same design of a section.

mod choice;
mod design;

pub use design::{Cage, Demand, design};
