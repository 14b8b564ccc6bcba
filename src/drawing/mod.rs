//! Drawings made from the results, as lines, grey areas and labels in millimetres of paper. They know nothing of
//! the file that will show them. Only the `sheets` hold words: the others have IDs and figures alone.

mod canvas;
mod diagrams;
mod dimensions;
mod elevation;
mod floors;
pub mod hatch;
mod layer;
mod overlays;
mod plan;
pub mod plan_marks;
mod scene;
pub mod sheets;
mod tag;
#[cfg(test)]
mod tests;
pub mod title_labels;
mod traced;
mod usage;

pub use canvas::round_up;
pub use diagrams::{storey_forces, stresses};
pub use elevation::elevation;
pub use floors::{Floor, distinct_floors};
pub use layer::Layer;
pub use overlays::{carried_areas, centres, footings};
pub use plan::{clear_of, into_corners, plan};
pub use scene::{Area, Dash, Fill, Lettering, Pen, Scene, Shape};
pub use traced::{Traced, traced};
pub use usage::{SHADES, usage};
