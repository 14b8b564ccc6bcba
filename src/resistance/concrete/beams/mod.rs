//! The design of a beam's section. Lintels, straps and ground beams use it too.

pub mod cage;
mod choice;
pub mod design;

pub use crate::findings::{BarSet, Cage};
pub use design::{Demand, design};
