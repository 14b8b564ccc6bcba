//! The rooms that a storey's walls close, and so which faces are out of doors.

use super::structure::WallStorey;
use crate::geometry::{Point, Stretch, TOLERANCE, encloses, signed_area};
use crate::model::Project;

/// A stretch of one face of a wall that is out of doors.
#[derive(Clone, Copy, Debug)]
pub struct Exposure {
    pub stretch: Stretch,
    /// 1 for the left face, −1 for the right.
    pub side: f64,
}

/// Marks the exposed faces of one storey's walls, and returns its rooms.
pub fn find(project: &Project, walls: &mut [WallStorey]) -> Vec<Vec<Point>> {
    let Some(storey) = walls.first().map(|wall| wall.storey) else { return Vec::new() };
    let rooms = Graph::of(walls).rooms();
    let has_slabs = project.slabs.iter().any(|slab| slab.storeys.contains(storey));
    // A closed space with no slab anywhere over it is a court.
    let is_roofed = |point: Point| {
        !has_slabs || project.slabs.iter().any(|slab| slab.storeys.highest >= storey && slab.outline.covers(point, 0.0))
    };
    for wall in walls {
        for stretch in wall.axis.whole().cut_at(wall.junctions.iter().map(|junction| junction.at)) {
            // The bit of a wall that runs on into the thickness of a cross wall has no face.
            if stretch.length() < wall.thickness && wall.junctions.len() > 1 {
                continue;
            }
            for side in [1.0, -1.0] {
                let point = wall.axis.at(stretch.middle())
                    + wall.axis.normal() * (side * (wall.thickness / 2.0 + 2.0 * TOLERANCE));
                if !(rooms.iter().any(|room| encloses(room, point)) && is_roofed(point)) {
                    wall.exposed.push(Exposure { stretch, side });
                }
            }
        }
    }
    rooms
}

/// The centre lines as a graph in the plane.
#[derive(Default)]
struct Graph {
    nodes: Vec<Point>,
    /// For each node, its neighbours in anticlockwise order.
    links: Vec<Vec<usize>>,
}

impl Graph {
    fn of(walls: &[WallStorey]) -> Self {
        let mut plan = Self::default();
        for wall in walls {
            let places = wall.junctions.iter().map(|junction| junction.at).chain([0.0, wall.axis.length]);
            for stretch in wall.reach().cut_at(places) {
                plan.link(wall.axis.at(stretch.from), wall.axis.at(stretch.to));
            }
            for (end, next) in [wall.axis.start, wall.axis.end()].into_iter().zip(wall.continued) {
                if let Some(next) = walls.iter().find(|other| Some(other.index) == next) {
                    plan.link(end, next.axis.at(next.axis.whole().clamp(next.axis.along(end))));
                }
            }
        }
        for (node, links) in plan.links.iter_mut().enumerate() {
            let bearing =
                |to: &usize| (plan.nodes[*to].y - plan.nodes[node].y).atan2(plan.nodes[*to].x - plan.nodes[node].x);
            links.sort_by(|a, b| bearing(a).total_cmp(&bearing(b)));
        }
        plan
    }

    fn link(&mut self, a: Point, b: Point) {
        let (a, b) = (self.node(a), self.node(b));
        if a != b && !self.links[a].contains(&b) {
            self.links[a].push(b);
            self.links[b].push(a);
        }
    }

    fn node(&mut self, point: Point) -> usize {
        let is_near = |node: &Point| (node.x - point.x).abs() <= TOLERANCE && (node.y - point.y).abs() <= TOLERANCE;
        self.nodes.iter().position(is_near).unwrap_or_else(|| {
            self.nodes.push(point);
            self.links.push(Vec::new());
            self.nodes.len() - 1
        })
    }

    /// Walks each link both ways, always turning left. A walk that runs anticlockwise goes round a room.
    fn rooms(&self) -> Vec<Vec<Point>> {
        let mut walked: Vec<Vec<bool>> = self.links.iter().map(|links| vec![false; links.len()]).collect();
        let mut rooms = Vec::new();
        for first in 0..self.nodes.len() {
            for way in 0..self.links[first].len() {
                let (mut node, mut way, mut corners) = (first, way, Vec::new());
                while !std::mem::replace(&mut walked[node][way], true) {
                    corners.push(self.nodes[node]);
                    let next = self.links[node][way];
                    let back = self.links[next].iter().position(|&link| link == node).unwrap_or(0);
                    (node, way) = (next, (back + self.links[next].len() - 1) % self.links[next].len());
                }
                if signed_area(&corners) > 1e-4 {
                    rooms.push(corners);
                }
            }
        }
        rooms
    }
}
