//! What holds the top of a wall (5-3-1).

use super::panels::Panel;
use super::stacking::Footing;
use super::structure::{Structure, WallStorey};
use crate::calc::{at_least, at_most};
use crate::geometry::{Stretch, TOLERANCE};
use crate::model::Project;

/// H0/H of a wall that is fixed at its base and free at its top.
const FREE_AT_TOP: f64 = 2.0;

/// Whether a floor lies on a stretch of a wall's top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Floored {
    Not,
    Partly,
    /// The storey has no slabs, so all of its floor is given as loads, and this wall has none.
    Unknown,
    Wholly,
}

impl WallStorey {
    /// As the engineer says by its `Restraint`.
    pub fn is_free_at_top(&self) -> bool {
        at_least(self.row.restraint.or(1.0), FREE_AT_TOP)
    }

    /// Whether a panel has no floor on its top, and is too long to be held by its cross walls instead.
    pub fn is_loose(&self, project: &Project, panel: &Panel) -> bool {
        (panel.has_free_end || !at_most(panel.stretch.length(), self.height))
            && self.floor_on(project, panel.stretch.within(self.axis.whole())) < Floored::Unknown
    }

    /// A line load stands for a floor.
    pub fn floor_on(&self, project: &Project, stretch: Stretch) -> Floored {
        let slabs = project.slabs_in(self.storey);
        let is_touched = |share: &f64| {
            let point = self.axis.at(stretch.from + share * stretch.length());
            slabs.clone().any(|slab| slab.outline.covers(point, self.thickness / 2.0 + TOLERANCE))
        };
        let is_given =
            project.line_loads.iter().any(|load| load.wall == self.row.id && load.storeys.contains(self.storey));
        match [0.25, 0.5, 0.75].into_iter().filter(is_touched).count() {
            _ if is_given => Floored::Wholly,
            3 => Floored::Wholly,
            0 if slabs.count() == 0 => Floored::Unknown,
            0 => Floored::Not,
            _ => Floored::Partly,
        }
    }
}

impl Structure {
    /// Whether no floor can hand it horizontal force, as with a garden wall.
    pub fn stands_apart(&self, project: &Project, wall: &WallStorey) -> bool {
        let stands_on_it = |above: &WallStorey| matches!(&above.footing, Footing::Walls(seats) if seats.iter().any(|seat| seat.wall == wall.index));
        let pieces = || wall.axis.whole().cut_at(wall.junctions.iter().map(|junction| junction.at)).into_iter();
        wall.is_free_at_top()
            && !pieces().any(|piece| piece.length() > wall.thickness && wall.floor_on(project, piece) > Floored::Not)
            && !self.in_storey(wall.storey + 1).iter().any(stands_on_it)
    }

    /// Whether it also has its own footing, and so is no part of the building.
    pub fn is_outside(&self, project: &Project, wall: &WallStorey) -> bool {
        wall.is_on_ground() && self.stands_apart(project, wall)
    }
}
