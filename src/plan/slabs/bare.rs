//! Floor that no slab covers.

use crate::geometry::{Point, Polygon};
use crate::model::{LineLoad, Project};
use crate::plan::structure::WallStorey;

#[derive(Clone, Debug)]
pub struct BareFloor {
    pub storey: usize,
    pub outline: Polygon,
    pub why: Bareness,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bareness {
    /// No row of `Slabs` covers it.
    Uncovered,
    /// A typical row would, but it has no support along an edge that it needs.
    Unsupported,
    /// Its walls do not close: one of them stops here.
    Unclosed(Point),
    /// Its walls have rows in `Loads`, which stand for it.
    GivenAsLoads,
    /// A garden wall closes it.
    Yard,
}

impl BareFloor {
    pub fn is_yard(&self) -> bool {
        self.why == Bareness::Yard
    }

    /// Whether its load is in no row.
    pub fn is_missing(&self) -> bool {
        !matches!(self.why, Bareness::GivenAsLoads | Bareness::Yard)
    }
}

/// Whether a wall is free at its top and has nothing over it, so that no floor is looked for beside it.
pub fn is_garden_wall(wall: &WallStorey) -> bool {
    wall.is_free_at_top() && wall.row.storeys.highest == wall.storey
}

impl LineLoad {
    /// Beside slabs, a row with no live load is more likely a parapet than a floor.
    pub fn may_be_a_floor(&self, has_slabs: bool) -> bool {
        self.live > 0.0 || !has_slabs
    }
}

pub fn is_given_as_loads(project: &Project, walls: &[&WallStorey], has_slabs: bool) -> bool {
    walls.iter().flat_map(|wall| wall.line_loads(project)).any(|(load, _)| load.may_be_a_floor(has_slabs))
}
