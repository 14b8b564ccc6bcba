//! The building's size in plan, storey by storey.

use super::structure::Structure;
use crate::geometry::Rectangle;
use crate::model::Project;

impl Rectangle {
    /// Round the outer faces of a storey's walls and columns, and round its slabs where they overhang no wall.
    pub fn of_storey(project: &Project, structure: &Structure, storey: usize) -> Option<Self> {
        let walls = structure.in_storey(storey).iter().filter(|wall| !wall.is_outside());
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
        Self { base, by_storey: found.iter().map(|extent| extent.unwrap_or(above_ground)).collect(), above_ground }
    }
}
