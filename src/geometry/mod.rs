//! Points, lines, intervals and outlines in plan, in metres.

mod axis;
mod faces;
mod index;
mod overlay;
pub mod point;
mod polygon;
mod rectangle;
mod stretch;
mod trapezoid;
mod turn;

pub use axis::{Axis, PARALLEL};
pub use faces::faces;
pub use index::Index;
pub use point::{Direction, Point};
pub use polygon::{Polygon, signed_area};
pub use rectangle::Rectangle;
pub use stretch::Stretch;
pub use trapezoid::Trapezoid;
pub use turn::Turn;

/// Coordinates closer than this, in metres, are the same.
pub const TOLERANCE: f64 = 0.012;

/// Rounds to a micrometre, so that moving a plan does not move a length across a limit.
pub fn tidy(length: f64) -> f64 {
    (length * 1e6).round() / 1e6
}
