//! Geometry and load flow, in plain numbers (kN and m). The clauses give them names.

pub mod bays;
pub mod cuts;
pub mod footprint;
pub mod frame;
pub mod geometry;
pub mod horizontal;
mod junctions;
pub mod load;
mod outline;
pub mod panels;
pub mod piers;
mod plan_faults;
pub mod slab_supports;
mod snap;
pub mod span;
mod stacking;
pub mod strips;
mod structure;
pub mod takedown;
pub mod ties;
mod tops;
pub mod wall_line;

pub use junctions::Junction;
pub use snap::snap;
pub use stacking::{Footing, Seat};
pub use structure::{Hole, Structure, WallStorey};

/// Coordinates closer than this, in metres, are the same.
pub const TOLERANCE: f64 = 0.012;
