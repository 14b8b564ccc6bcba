//! Drawings made from the results, as lines, grey areas and labels in millimetres of paper. They hold no word of
//! either language, only IDs and figures, and know nothing of the file that will show them.

mod canvas;
mod diagrams;
mod dimensions;
mod elevation;
mod floors;
mod overlays;
mod plan;
pub mod plan_marks;
mod scene;
#[cfg(test)]
mod tests;
mod usage;

pub use canvas::round_up;
pub use diagrams::{storey_forces, stresses};
pub use elevation::elevation;
pub use floors::{Floor, distinct_floors};
pub use overlays::{carried_areas, centres, footings};
pub use plan::plan;
pub use scene::{Lettering, Scene, Shape, TEXT_SIZE};
pub use usage::usage;
