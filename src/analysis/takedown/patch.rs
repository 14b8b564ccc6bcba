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

/// The whole load on any stretch, for when many are asked about.
pub struct RunningTotal {
    /// From each corner of the load on: its place, the load before it, the load on a metre, and its slope.
    corners: Vec<[f64; 4]>,
}

impl RunningTotal {
    pub fn of(patches: &[Patch]) -> Self {
        let mut changes = Vec::new();
        for patch in patches.iter().filter(|patch| patch.shape.stretch.length() > 0.0) {
            let (stretch, [first, last]) = (patch.shape.stretch, patch.shape.ends.map(|end| end * patch.load.total()));
            let slope = (last - first) / stretch.length();
            changes.extend([[stretch.from, first, slope], [stretch.to, -last, -slope]]);
        }
        changes.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let mut corner = [changes.first().map_or(0.0, |change| change[0]), 0.0, 0.0, 0.0];
        let next = |[at, step, bend]: [f64; 3]| {
            let [from, _, load, slope] = corner;
            corner = [at, Self::from_corner(corner, at), load + slope * (at - from) + step, slope + bend];
            corner
        };
        Self { corners: changes.into_iter().map(next).collect() }
    }

    pub fn within(&self, stretch: Stretch) -> f64 {
        let before = |at: f64| {
            let passed = &self.corners[..self.corners.partition_point(|corner| corner[0] <= at)];
            passed.last().map_or(0.0, |&corner| Self::from_corner(corner, at))
        };
        before(stretch.to) - before(stretch.from)
    }

    fn from_corner([from, before, load, slope]: [f64; 4], at: f64) -> f64 {
        before + (at - from) * (load + slope * (at - from) / 2.0)
    }
}
