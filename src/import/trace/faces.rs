//! Makes one face of the lines that lie on each other or end to end.

use super::NEARLY_PARALLEL;
use super::nearby::{Effort, Nearby};
use crate::geometry::{Axis, Rectangle, Stretch};
use crate::import::linework::Edge;

/// Lines that lie so near to one line, and whose ends are no farther apart than `BREAK`, are one.
const SAME_LINE: f64 = 0.006;
const BREAK: f64 = 0.02;
/// By so much a line may miss the one that it was drawn to.
pub const MISS: f64 = 0.035;

pub struct Face {
    pub axis: Axis,
    /// Where a hatch lies beside it: 1 to its left, −1 to its right.
    pub fills: Vec<(Stretch, f64)>,
    /// How many of its ends lie on a line that runs another way.
    pub met_ends: usize,
}

pub struct Faces<'a> {
    pub all: Vec<Face>,
    nearby: Nearby<'a>,
}

impl Faces<'_> {
    pub fn near(&self, bounds: Rectangle, margin: f64) -> impl Iterator<Item = (usize, &Face)> {
        self.nearby.near(bounds, margin).into_iter().map(|index| (index, &self.all[index]))
    }
}

pub fn merge<'a>(edges: &[Edge], effort: &'a Effort) -> Faces<'a> {
    let nearby = Nearby::of(edges.iter().map(|edge| edge.axis.bounds()), effort);
    let mut order: Vec<usize> = (0..edges.len()).collect();
    order.sort_by(|&a, &b| edges[b].axis.length.total_cmp(&edges[a].axis.length));
    let (mut is_taken, mut all) = (vec![false; edges.len()], Vec::new());
    for first in order {
        if std::mem::replace(&mut is_taken[first], true) {
            continue;
        }
        let line = edges[first].axis;
        let (mut whole, mut members, mut unsearched) = (line.whole(), vec![first], vec![first]);
        while let Some(member) = unsearched.pop() {
            for other in nearby.near(edges[member].axis.bounds(), BREAK) {
                let axis = &edges[other].axis;
                if is_taken[other] || axis.ends().iter().any(|end| line.across(*end).abs() > SAME_LINE) {
                    continue;
                }
                let stretch = line.shadow(axis, axis.whole());
                if stretch.within(whole.widened(BREAK)).length() > 0.0 {
                    unsearched.extend((whole.joined(stretch) != whole).then_some(other));
                    members.push(other);
                    (whole, is_taken[other]) = (whole.joined(stretch), true);
                }
            }
        }
        let axis = line.part(whole);
        let filled = members.iter().map(|&member| &edges[member]).filter(|edge| edge.bounds_a_fill);
        let fill = |edge: &Edge| (axis.shadow(&edge.axis, edge.axis.whole()), axis.sense(&edge.axis));
        all.push(Face { axis, fills: filled.map(fill).collect(), met_ends: 0 });
    }
    let mut faces = Faces { nearby: Nearby::of(all.iter().map(|face| face.axis.bounds()), effort), all };
    for index in 0..faces.all.len() {
        let axis = faces.all[index].axis;
        let is_met = |end: &_| {
            let mut near = faces.near(Rectangle::from(*end), MISS);
            near.any(|(_, other)| axis.sine(&other.axis) > NEARLY_PARALLEL && other.axis.distance(*end) <= MISS)
        };
        faces.all[index].met_ends = axis.ends().iter().filter(|end| is_met(end)).count();
    }
    faces
}
