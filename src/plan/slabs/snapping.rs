//! Runs a slab's edges to the centre lines of the walls and beams in whose thickness they were typed.

use super::bearings::ALONG;
use crate::geometry::{Axis, Point, Polygon, TOLERANCE, tidy};
use crate::plan::members::{Member, Members};

pub fn to_centre_lines(members: &Members, typed: &Polygon) -> Polygon {
    let edges: Vec<(Axis, Axis)> =
        typed.edges().map(|edge| (edge, centre_line(members, &edge).unwrap_or(edge))).collect();
    let corner = |(&(_, before), &(edge, after)): (&(Axis, Axis), &(Axis, Axis))| {
        let meeting = before.meeting(&after).filter(|point| (*point - edge.start).length() < 1.5);
        meeting.map_or_else(|| [before, after].map(|line| line.at(line.along(edge.start))), |point| [point; 2])
    };
    let corners = edges.iter().zip(edges.iter().cycle().skip(1)).flat_map(corner);
    let moved = Polygon::of(corners.map(|corner| Point { x: tidy(corner.x), y: tidy(corner.y) }));
    // A ledge may lie wholly within a wall.
    if moved.area() > TOLERANCE && Polygon::is_simple(&moved.rings[0]) { moved } else { typed.clone() }
}

/// Of the member that runs along most of an edge. Of twin walls, it is the one on the slab's own side.
fn centre_line(members: &Members, edge: &Axis) -> Option<Axis> {
    let along = members.near(edge.bounds(), 0.0).filter(|member| member.axis.sine(edge) <= ALONG);
    let fit = |member: &Member| {
        let shared = edge.shadow(&member.axis, member.reach).within(edge.whole());
        let is_inside = shared.length() > member.width.min(edge.length / 2.0)
            && edge.part(shared).ends().iter().all(|&end| member.is_level_with(end));
        let inwards = edge.across(member.axis.nearest(edge.at(shared.middle())));
        // A slab that runs on past the far face, as to the joint between twin walls, keeps that strip.
        let line = (inwards <= member.width / 2.0 + 1e-3).then_some(member.axis);
        is_inside.then_some(((inwards > -TOLERANCE, member.bears, tidy(shared.length())), line))
    };
    along.filter_map(fit).reduce(|a, b| if b.0 > a.0 { b } else { a }).and_then(|best| best.1)
}
