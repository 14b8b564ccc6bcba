//! What holds the top of a wall (5-3-1).

use super::panels::Panel;
use super::stacking::Footing;
use super::structure::{Structure, WallStorey};
use crate::calc::{at_least, at_most};
use crate::geometry::{Stretch, TOLERANCE};
use crate::model::Project;

/// H0/H of a wall that is fixed at its base and free at its top.
const FREE_AT_TOP: f64 = 2.0;

impl WallStorey {
    /// As the engineer says by its `Restraint`.
    pub fn is_free_at_top(&self) -> bool {
        at_least(self.row.restraint.or(1.0), FREE_AT_TOP)
    }

    /// Whether a panel has no floor on its top, and is too long to be held by its cross walls instead.
    pub fn is_loose(&self, project: &Project, panel: &Panel) -> bool {
        (panel.has_free_end || !at_most(panel.stretch.length(), self.height))
            && !self.has_floor_on(project, panel.stretch.within(self.axis.whole()))
    }

    /// A line load stands for a floor, and a storey with no slabs has all of its floor given that way.
    fn has_floor_on(&self, project: &Project, stretch: Stretch) -> bool {
        let slabs = || project.slabs_in(self.storey);
        let middle = self.axis.at(stretch.middle());
        slabs().next().is_none()
            || slabs().any(|slab| slab.outline.covers(middle, self.thickness / 2.0 + TOLERANCE))
            || project.line_loads.iter().any(|load| load.wall == self.row.id && load.storeys.contains(self.storey))
    }
}

impl Structure {
    /// Whether no floor can hand it horizontal force, as with a garden wall.
    pub fn stands_apart(&self, project: &Project, wall: &WallStorey) -> bool {
        let stands_on_it = |above: &WallStorey| matches!(&above.footing, Footing::Walls(seats) if seats.iter().any(|seat| seat.wall == wall.index));
        let pieces = || wall.axis.whole().cut_at(wall.junctions.iter().map(|junction| junction.at)).into_iter();
        wall.is_free_at_top()
            && !pieces().any(|piece| piece.length() > wall.thickness && wall.has_floor_on(project, piece))
            && !self.in_storey(wall.storey + 1).iter().any(stands_on_it)
    }

    /// Whether it also has its own footing, and so is no part of the building.
    pub fn is_outside(&self, project: &Project, wall: &WallStorey) -> bool {
        wall.is_on_ground() && self.stands_apart(project, wall)
    }
}
