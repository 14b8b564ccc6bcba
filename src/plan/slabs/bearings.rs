//! The walls and beams along a slab's edges and under it.

use super::{Parcel, Share};
use crate::geometry::{Axis, Point, Polygon, Rectangle, Stretch, TOLERANCE, Trapezoid};
use crate::plan::members::{Carrier, Member, Members};

/// Lines whose angle has a smaller sine than this, about 12°, run along each other.
pub const ALONG: f64 = 0.2;

/// A line on which a slab rests, directed so that the slab lies to its left.
#[derive(Clone, Copy, Debug)]
pub struct Bearing {
    pub edge: Axis,
    pub carrier: Carrier,
    /// The carrier's axis.
    pub on: Axis,
}

impl Bearing {
    pub fn new(edge: Axis, member: &Member) -> Self {
        Self { edge, carrier: member.carrier, on: member.axis }
    }

    /// 1 if the slab lies to the carrier's left, −1 if to its right.
    pub fn side(&self) -> f64 {
        self.edge.sense(&self.on)
    }

    /// `shape` is along the edge.
    pub fn parcel(&self, kind: Share, shape: Trapezoid) -> Parcel {
        Parcel { carrier: self.carrier, shape: shape.moved(&self.edge, &self.on), side: self.side(), kind }
    }

    /// A stretch of the edge that is `length` long if there is room, as near to `at` as it can be.
    pub fn round(&self, at: f64, length: f64) -> Stretch {
        let length = length.min(self.edge.length);
        Stretch::around(self.edge.whole().widened(-length / 2.0).clamp(at), length)
    }
}

/// The first bearing that is met from a point on the slab, and how far away it is.
pub fn first_met(bearings: &[Bearing], from: Point, way: Point) -> Option<(&Bearing, f64)> {
    let met = bearings.iter().filter_map(|bearing| {
        let (edge, closing) = (&bearing.edge, -bearing.edge.normal().dot(way));
        let distance = edge.across(from) / closing;
        let is_met = closing > 1e-6
            && distance > -1e-4
            && edge.whole().widened(1e-4).contains(edge.along(from + way * distance));
        is_met.then_some((bearing, distance.max(0.0)))
    });
    met.min_by(|a, b| a.1.total_cmp(&b.1))
}

/// With the pieces of its edges that have nothing under them.
pub fn under(members: &Members, outline: &Polygon) -> (Vec<Bearing>, Vec<Axis>) {
    let (mut bearings, mut gaps) = (Vec::new(), Vec::new());
    for edge in outline.edges() {
        for (stretch, member) in pieces(members, &edge) {
            match member {
                Some(member) => bearings.push(Bearing::new(edge.part(stretch), member)),
                None => gaps.extend(Some(edge.part(stretch)).filter(|gap| !is_bridged(members, gap))),
            }
        }
    }
    for member in members.near(outline.bounds, 0.0).filter(|member| member.bears) {
        let (line, own) = (member.line(), bearings.iter().filter(|bearing| bearing.carrier == member.carrier));
        let at_edge: Vec<Stretch> = own.map(|bearing| line.shadow(&bearing.edge, bearing.edge.whole())).collect();
        let [left, right] = [1e-3, -1e-3].map(|offset| outline.beside(&line, offset));
        let inside = left.iter().flat_map(|left| right.iter().map(|right| left.within(*right)));
        let inside = inside.filter(|stretch| stretch.length() > 0.0).flat_map(|stretch| stretch.without(&at_edge));
        // A scrap of a member that pokes into the slab carries none of it, but a pier that stands wholly under it does.
        let is_long = |stretch: &Stretch| stretch.length() > member.width.min(line.length - TOLERANCE);
        for part in inside.filter(is_long).map(|stretch| line.part(stretch)) {
            bearings.extend([part, part.reversed()].map(|edge| Bearing::new(edge, member)));
        }
    }
    (bearings, gaps)
}

/// The bearing wall, or else the beam, under each piece of an edge.
fn pieces<'a>(members: &'a Members, edge: &Axis) -> Vec<(Stretch, Option<&'a Member>)> {
    let along: Vec<&Member> =
        members.near(edge.bounds(), 0.0).filter(|one| one.bears && one.axis.sine(edge) <= ALONG).collect();
    let ends = along.iter().flat_map(|member| [member.axis.ends(), member.line().ends()]).flatten();
    let mut pieces: Vec<(Stretch, Option<&Member>)> = Vec::new();
    for piece in edge.whole().cut_at(ends.map(|end| edge.along(end))) {
        let middle = edge.at(piece.middle());
        let is_under = |member: &&Member| {
            edge.part(piece).ends().iter().all(|&end| member.is_level_with(end))
                && member.reach.distance(member.axis.along(middle)) <= TOLERANCE
        };
        // Of twin walls, the one on the slab's own side.
        let is_beyond = |member: &Member| edge.across(member.axis.nearest(middle)) < -TOLERANCE;
        let cost = |member: &Member| {
            (matches!(member.carrier, Carrier::Beam(_)), is_beyond(member), member.axis.distance(middle))
        };
        let member = along.iter().copied().filter(is_under).reduce(|a, b| if cost(b) < cost(a) { b } else { a });
        match pieces.last_mut() {
            Some((last, known)) if known.map(|one| one.carrier) == member.map(|one| one.carrier) => last.to = piece.to,
            _ => pieces.push((piece, member)),
        }
    }
    pieces
}

/// Whether a gap is only a step between two centre lines, or the way across a wall or a column.
fn is_bridged(members: &Members, gap: &Axis) -> bool {
    let is_inside = |point: Point| {
        members.near(point.into(), 0.0).any(|member| member.bears && member.holds(point))
            || members.columns.iter().any(|column| Rectangle::centred(column.at, column.size).covers(point, TOLERANCE))
    };
    gap.length < 1.0 && [0.1, 0.3, 0.5, 0.7, 0.9].iter().all(|share| is_inside(gap.at(share * gap.length)))
}
