//! Beams (5-5) and coupling beams (5-8-4). Lintels use the same design of a section.

mod cage;
mod choice;
pub mod coupling;
mod design;
mod forces;
pub mod proportions;
mod skin;
pub mod spans;

pub use cage::{BarSet, Cage};
pub use design::{Demand, design};
pub use forces::line_load;
pub use skin::{SKIN_HEADING, skin_bars};
