//! The building's size in plan, storey by storey.

use super::structure::Structure;
use crate::geometry::Rectangle;
use crate::model::Project;

impl Rectangle {
    /// Round the outer faces of a storey's walls and columns, and round its slabs where they overhang no wall.
    pub fn of_storey(project: &Project, structure: &Structure, storey: usize) -> Option<Self> {
        let walls = structure.in_storey(storey).iter().filter(|wall| !wall.is_outside);
        let corners = walls.flat_map(|wall| {
            let half = wall.axis.normal() * (wall.thickness / 2.0);
            [wall.axis.start + half, wall.axis.start - half, wall.axis.end() + half, wall.axis.end() - half]
        });
        let on_supports = structure.slabs_in(storey).iter().filter(|slab| !slab.is_cantilever());
        // A frame over or under walls may carry no slab, and still meets the wind.
        let columns = structure.columns_in(storey).iter().filter(|one| {
            !structure.walls.is_empty() && (!structure.is_idle(project, one) || structure.in_storey(storey).is_empty())
        });
        let corners = corners.chain(columns.flat_map(|one| [one.at - one.size * 0.5, one.at + one.size * 0.5]));
        Self::round(corners.chain(on_supports.flat_map(|slab| slab.outline.corners())))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Extents {
    /// The lowest storey that is no basement. None if it and those above have neither walls nor slabs.
    pub base: Option<usize>,
    /// The same for the earthquake, which counts a basement that stands out of the ground by more than half.
    pub seismic_base: Option<usize>,
    /// Up to the highest that has walls or slabs.
    pub by_storey: Vec<Rectangle>,
    /// Round all the storeys from `base` up.
    pub above_ground: Rectangle,
}

impl Extents {
    pub fn of(project: &Project, structure: &Structure) -> Self {
        let mut found: Vec<Option<Rectangle>> =
            (0..project.storeys.len()).map(|storey| Rectangle::of_storey(project, structure, storey)).collect();
        found.truncate(found.iter().rposition(Option::is_some).map_or(0, |top| top + 1));
        let lowest = project.storeys.iter().position(|storey| !storey.basement);
        let base = lowest.filter(|&base| base < found.len());
        let corners = found.iter().skip(base.unwrap_or(0)).flatten().flat_map(|extent| [extent.low, extent.high]);
        let above_ground = Rectangle::around(corners);
        let is_out = |storey: usize, base: usize| {
            let middle = project.level(base) - project.level(storey) - project.storeys[storey].height.value / 2.0;
            found[storey].is_some() && !crate::calc::at_most(project.exposed_base(), middle)
        };
        let seismic_base =
            base.map(|base| (0..base).rev().take_while(|&storey| is_out(storey, base)).last().unwrap_or(base));
        let by_storey = found.iter().map(|extent| extent.unwrap_or(above_ground)).collect();
        Self { base, seismic_base, by_storey, above_ground }
    }
}
