//! Walls and beams as lines with a width, which is all that rooms and slabs need of them.

use super::frame::ColumnStorey;
use super::structure::Structure;
use crate::geometry::{Axis, Index, Point, Polygon, Rectangle, Stretch, TOLERANCE};

/// What a floor can rest on. The indices are into the structure's lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Carrier {
    Wall(usize),
    Beam(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Member {
    pub carrier: Carrier,
    pub axis: Axis,
    /// Along the axis, on to the centre lines of what it ends on.
    pub reach: Stretch,
    pub width: f64,
    /// False for a bracing wall.
    pub bears: bool,
}

impl Member {
    pub fn line(&self) -> Axis {
        self.axis.part(self.reach)
    }

    /// With a square end, half its width long.
    pub fn body(&self) -> Polygon {
        Polygon::band(&self.axis, self.reach.widened(self.width / 2.0), Stretch::around(0.0, self.width))
    }

    /// Whether a point lies within its width, however far along.
    pub fn is_level_with(&self, point: Point) -> bool {
        self.axis.across(point).abs() <= self.width / 2.0 + TOLERANCE
    }

    pub fn holds(&self, point: Point) -> bool {
        self.is_level_with(point) && self.reach.distance(self.axis.along(point)) <= self.width / 2.0 + TOLERANCE
    }
}

/// Those of one storey, with its columns.
pub struct Members<'a> {
    /// The walls first.
    pub all: Vec<Member>,
    pub columns: &'a [ColumnStorey],
    index: Index,
}

impl<'a> Members<'a> {
    pub fn of(structure: &'a Structure, storey: usize) -> Self {
        let walls = structure.in_storey(storey).iter().map(|wall| Member {
            carrier: Carrier::Wall(wall.index),
            axis: wall.axis,
            reach: wall.reach(),
            width: wall.thickness,
            bears: wall.is_bearing(),
        });
        let beams = structure.beams_in(storey).iter().map(|beam| Member {
            carrier: Carrier::Beam(beam.index),
            axis: beam.axis,
            reach: beam.reach(),
            width: beam.row.width.value,
            bears: true,
        });
        let all: Vec<Member> = walls.chain(beams).collect();
        Self {
            index: Index::of(all.iter().map(|member| member.body().bounds)),
            all,
            columns: structure.columns_in(storey),
        }
    }

    pub fn near(&self, bounds: Rectangle, margin: f64) -> impl Iterator<Item = &Member> + Clone {
        self.index.near(bounds, margin + TOLERANCE).into_iter().map(|at| &self.all[at])
    }

    /// Whether an area is more than what lies in walls and beams, or in the joint between twin walls.
    pub fn leave_floor_in(&self, area: &Polygon) -> bool {
        /// In metres: what is narrower is a joint.
        const NARROWEST: f64 = 0.06;
        let near = self.near(area.bounds, 0.0);
        area.slimness() > near.clone().map(|member| member.width).fold(0.0, f64::max) + 2.0 * NARROWEST || {
            let bodies: Vec<Polygon> = near.map(Member::body).collect();
            area.without(&bodies).iter().any(|rest| rest.slimness() > NARROWEST)
        }
    }
}
