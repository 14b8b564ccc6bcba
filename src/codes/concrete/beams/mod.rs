//! Beams (5-5) and coupling beams (5-8-4). Lintels use the same design of a section.

pub mod coupling;
mod ends;
mod forces;
pub mod junctions;
pub mod proportions;
mod skin;
pub mod spans;

pub use forces::line_load;
pub use skin::{SKIN_HEADING, skin_bars};
