//! A storey's size in plan, and where its load lies.

use super::Direction;
use crate::analysis::load::{Load, Patch};
use crate::analysis::{Structure, WallStorey};
use crate::model::{Point, Project};

/// A rectangle along the axes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    pub low: Point,
    pub high: Point,
}

impl Extent {
    /// Round the outer faces of a storey's walls and columns, and round its slabs where they overhang no wall.
    pub fn of_storey(project: &Project, structure: &Structure, storey: usize) -> Option<Self> {
        let walls = structure.in_storey(storey).iter().filter(|wall| !structure.is_outside(project, wall));
        let corners = walls.flat_map(|wall| {
            let half = wall.axis.normal() * (wall.thickness / 2.0);
            [wall.axis.start + half, wall.axis.start - half, wall.axis.end() + half, wall.axis.end() - half]
        });
        let slabs = project.slabs.iter().filter(|slab| slab.storeys.contains(&storey));
        let on_supports = slabs.filter(|slab| slab.span.value != crate::model::Span::Cantilever);
        // A frame over or under walls may carry no slab, and still meets the wind.
        let columns = structure.columns_in(storey).iter().filter(|_| !structure.walls.is_empty());
        let corners = corners.chain(columns.flat_map(|one| [one.at - one.size * 0.5, one.at + one.size * 0.5]));
        Self::round(corners.chain(on_supports.flat_map(|slab| [slab.low, slab.high])))
    }

    pub fn round(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(|point| Self { low: point, high: point }).reduce(|a, b| Self {
            low: Point { x: a.low.x.min(b.low.x), y: a.low.y.min(b.low.y) },
            high: Point { x: a.high.x.max(b.high.x), y: a.high.y.max(b.high.y) },
        })
    }

    pub fn size(self, along: Direction) -> f64 {
        crate::analysis::geometry::tidy(along.of(self.high - self.low))
    }

    pub fn centre(self) -> Point {
        (self.low + self.high) * 0.5
    }
}

/// A weight, and its first moment about the origin.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mass {
    pub weight: f64,
    moment: Point,
}

impl Mass {
    pub fn at(weight: f64, point: Point) -> Self {
        Self { weight, moment: point * weight }
    }

    /// The `part` of each patch's load, where it lies on the wall.
    pub fn on_wall(wall: &WallStorey, patches: &[Patch], part: impl Fn(Load) -> f64) -> Self {
        let of = |patch: &Patch| Self::at(part(patch.load) * patch.shape.area(), wall.axis.at(patch.shape.centroid()));
        patches.iter().map(of).sum()
    }

    pub fn less(self, other: Self) -> Self {
        Self { weight: self.weight - other.weight, moment: self.moment - other.moment }
    }

    /// None if it weighs nothing.
    pub fn centre(self) -> Option<Point> {
        (self.weight > 1e-6).then(|| self.moment * (1.0 / self.weight))
    }
}

impl std::iter::Sum for Mass {
    fn sum<I: Iterator<Item = Mass>>(masses: I) -> Mass {
        masses.fold(Mass::default(), |a, b| Mass { weight: a.weight + b.weight, moment: a.moment + b.moment })
    }
}
