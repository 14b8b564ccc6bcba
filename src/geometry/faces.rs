//! The areas that a set of lines closes in.

use std::collections::HashMap;

use super::polygon::signed_area;
use super::{Axis, Index, Point, Polygon, TOLERANCE, tidy};

/// From the lowest up, then from the left. Lines that stand free inside one, and close an area, make a hole in it.
pub fn faces(lines: &[Axis]) -> Vec<Polygon> {
    let mut graph = Graph::of(lines);
    graph.drop_loose_links();
    let rings = graph.walks().into_iter().map(|walk| walk.iter().map(|&node| graph.nodes[node]).collect::<Vec<_>>());
    let (closed, islands): (Vec<_>, Vec<_>) = rings.partition(|ring| signed_area(ring) > 0.0);
    let mut faces: Vec<Polygon> = closed.into_iter().map(Polygon::of).filter(|face| face.area() > 1e-4).collect();
    for island in islands {
        let is_round = |face: &&mut Polygon| {
            signed_area(&face.rings[0]) > 1e-4 - signed_area(&island)
                && face.covers(island[0], 0.0)
                && face.edges().all(|edge| edge.distance(island[0]) > TOLERANCE / 2.0)
        };
        let outer = |face: &Polygon| signed_area(&face.rings[0]);
        if let Some(face) = faces.iter_mut().filter(is_round).min_by(|a, b| outer(a).total_cmp(&outer(b))) {
            *face = Polygon::with_holes(face.rings[0].clone(), face.rings[1..].iter().cloned().chain([island]));
        }
    }
    faces.sort_by(|a, b| a.bounds.low.y.total_cmp(&b.bounds.low.y).then(a.bounds.low.x.total_cmp(&b.bounds.low.x)));
    faces
}

#[derive(Default)]
struct Graph {
    nodes: Vec<Point>,
    /// For each node, its neighbours in anticlockwise order.
    links: Vec<Vec<usize>>,
    /// The nodes in each square of a fine grid.
    squares: HashMap<(i64, i64), Vec<usize>>,
}

impl Graph {
    fn of(lines: &[Axis]) -> Self {
        let (mut graph, index) = (Self::default(), Index::of(lines.iter().map(Axis::bounds)));
        for line in lines {
            let mut places = Vec::new();
            for other in index.near(line.bounds(), TOLERANCE).into_iter().map(|at| &lines[at]) {
                let points = [other.start, other.end()].into_iter().chain(line.meeting(other));
                let shared = points.filter(|&point| line.distance(point).max(other.distance(point)) <= TOLERANCE);
                places.extend(shared.map(|point| line.along(point)));
            }
            line.whole()
                .cut_at(places)
                .into_iter()
                .for_each(|piece| graph.link(line.at(piece.from), line.at(piece.to)));
        }
        for (node, links) in graph.links.iter_mut().enumerate() {
            let angle = |to: &usize| (graph.nodes[*to] - graph.nodes[node]).angle();
            links.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        }
        graph
    }

    fn link(&mut self, a: Point, b: Point) {
        let (a, b) = (self.node(a), self.node(b));
        if a != b && !self.links[a].contains(&b) {
            self.links[a].push(b);
            self.links[b].push(a);
        }
    }

    fn node(&mut self, point: Point) -> usize {
        const SAME: f64 = 1.5 * TOLERANCE;
        let (x, y) = ((point.x / SAME).floor() as i64, (point.y / SAME).floor() as i64);
        let squares = (x - 1..=x + 1).flat_map(|x| (y - 1..=y + 1).map(move |y| (x, y)));
        let near = squares.filter_map(|square| self.squares.get(&square)).flatten();
        near.copied().find(|&node| (self.nodes[node] - point).length() <= SAME).unwrap_or_else(|| {
            self.squares.entry((x, y)).or_default().push(self.nodes.len());
            self.nodes.push(Point { x: tidy(point.x), y: tidy(point.y) });
            self.links.push(Vec::new());
            self.nodes.len() - 1
        })
    }

    /// A link with the same area on both of its sides closes nothing.
    fn drop_loose_links(&mut self) {
        let mut walk_of = HashMap::new();
        for (index, walk) in self.walks().iter().enumerate() {
            walk_of.extend(walk.iter().zip(walk.iter().cycle().skip(1)).map(|(&from, &to)| ((from, to), index)));
        }
        for (node, links) in self.links.iter_mut().enumerate() {
            links.retain(|&to| walk_of[&(node, to)] != walk_of[&(to, node)]);
        }
    }

    /// Walks each link both ways, always turning left. A walk that runs anticlockwise goes round a face.
    fn walks(&self) -> Vec<Vec<usize>> {
        let mut walked: Vec<Vec<bool>> = self.links.iter().map(|links| vec![false; links.len()]).collect();
        let mut walks = Vec::new();
        for first in 0..self.nodes.len() {
            for way in 0..self.links[first].len() {
                let (mut node, mut way, mut walk) = (first, way, Vec::new());
                while !std::mem::replace(&mut walked[node][way], true) {
                    walk.push(node);
                    let next = self.links[node][way];
                    let back = self.links[next].iter().position(|&link| link == node).unwrap_or(0);
                    (node, way) = (next, (back + self.links[next].len() - 1) % self.links[next].len());
                }
                walks.extend((!walk.is_empty()).then_some(walk));
            }
        }
        walks
    }
}
