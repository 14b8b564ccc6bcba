//! The building's size in plan, storey by storey.

use super::structure::Structure;
use crate::geometry::Rectangle;
use crate::model::Project;

impl Rectangle {
    /// Round the outer faces of a storey's walls and columns, and round its slabs where they overhang no wall.
    pub fn of_storey(project: &Project, structure: &Structure, storey: usize) -> Option<Self> {
        let walls = structure.in_storey(storey).iter().filter(|wall| !structure.is_outside(project, wall));
        let corners = walls.flat_map(|wall| {
            let half = wall.axis.normal() * (wall.thickness / 2.0);
            [wall.axis.start + half, wall.axis.start - half, wall.axis.end() + half, wall.axis.end() - half]
        });
        let slabs = project.slabs_in(storey);
        let on_supports = slabs.filter(|slab| slab.span.value != crate::model::Span::Cantilever);
        // A frame over or under walls may carry no slab, and still meets the wind.
        let columns = structure.columns_in(storey).iter().filter(|_| !structure.walls.is_empty());
        let corners = corners.chain(columns.flat_map(|one| [one.at - one.size * 0.5, one.at + one.size * 0.5]));
        Self::round(corners.chain(on_supports.flat_map(|slab| [slab.outline.low, slab.outline.high])))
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
