//! A load, where it lies along a wall.

use crate::geometry::{Stretch, Trapezoid};
use crate::loads::Load;

/// `load` times the shape's ordinate is the load on each metre.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub shape: Trapezoid,
    pub load: Load,
    /// To the left of the centre line.
    pub eccentricity: f64,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Slab,
    Line,
    /// It widens on its way down.
    Point,
    Wall,
}

impl Patch {
    pub fn within(&self, stretch: Stretch) -> Load {
        self.load * self.shape.area_within(stretch)
    }
}

pub fn load_within(patches: &[Patch], stretch: Stretch) -> Load {
    patches.iter().map(|patch| patch.within(stretch)).sum()
}
