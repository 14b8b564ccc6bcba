//! An area in plan, by its corners.

use super::{Axis, Point, Rectangle, Stretch};

/// The outer ring runs anticlockwise and each hole clockwise, so the area lies to the left of every edge.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Polygon {
    /// The outer one first.
    pub rings: Vec<Vec<Point>>,
    pub bounds: Rectangle,
}

/// A corner that lies this near to the line between its neighbours, in metres, is no corner.
const STRAIGHT: f64 = 1e-5;

impl Polygon {
    /// The corners may run either way.
    pub fn of(corners: impl IntoIterator<Item = Point>) -> Self {
        Self::with_holes(corners.into_iter().collect(), [])
    }

    pub fn with_holes(outer: Vec<Point>, holes: impl IntoIterator<Item = Vec<Point>>) -> Self {
        let directed = |ring: Vec<Point>, sign: f64| {
            let mut ring = without_straight_corners(ring);
            if signed_area(&ring) * sign < 0.0 {
                ring.reverse();
            }
            ring
        };
        let holes = holes.into_iter().map(|hole| directed(hole, -1.0)).filter(|hole| hole.len() > 2);
        let rings: Vec<Vec<Point>> = std::iter::once(directed(outer, 1.0)).chain(holes).collect();
        Self { bounds: Rectangle::around(rings[0].iter().copied()), rings }
    }

    /// A `stretch` of an axis, between two offsets to its left.
    pub fn band(axis: &Axis, stretch: Stretch, across: Stretch) -> Self {
        let corners = [
            (stretch.from, across.from),
            (stretch.to, across.from),
            (stretch.to, across.to),
            (stretch.from, across.to),
        ];
        Self::of(corners.map(|(along, left)| axis.at(along) + axis.normal() * left))
    }

    /// With sides enough to pass for one on paper, and to have its area within 0.3 %.
    pub fn circle(centre: Point, radius: f64) -> Self {
        let corner = |step: u32| centre + Point { x: radius, y: 0.0 }.turned(f64::from(step) * 7.5_f64.to_radians());
        Self::of((0..48).map(corner))
    }

    /// With each corner moved, by a `change` that does not mirror it.
    pub fn mapped(&self, change: impl Fn(Point) -> Point) -> Self {
        let rings: Vec<Vec<Point>> =
            self.rings.iter().map(|ring| ring.iter().copied().map(&change).collect()).collect();
        Self { bounds: Rectangle::around(rings.iter().flatten().copied()), rings }
    }

    pub fn corners(&self) -> impl Iterator<Item = Point> + Clone {
        self.rings.iter().flatten().copied()
    }

    pub fn edges(&self) -> impl Iterator<Item = Axis> {
        self.sides().map(|(from, to)| Axis::between(from, to))
    }

    pub fn area(&self) -> f64 {
        self.rings.iter().map(|ring| signed_area(ring)).sum()
    }

    /// Twice the area over the perimeter: the width of a long strip.
    pub fn slimness(&self) -> f64 {
        2.0 * self.area() / self.sides().map(|(from, to)| (to - from).length()).sum::<f64>().max(STRAIGHT)
    }

    /// The centre of area. It may lie outside.
    pub fn centre(&self) -> Point {
        let origin = self.bounds.centre();
        let moments = self.sides().map(|(a, b)| (a - origin, b - origin)).map(|(a, b)| (a + b) * a.cross(b));
        origin + moments.fold(Point::default(), |sum, moment| sum + moment) * (1.0 / (6.0 * self.area()))
    }

    /// A point well inside: the centre if that will do.
    pub fn inner_point(&self) -> Point {
        const LINES: usize = 8;
        let (centre, size) = (self.centre(), self.bounds.size());
        let middles = (0..LINES).flat_map(|line| {
            let start = self.bounds.low + Point { x: 0.0, y: size.y * (line as f64 + 0.5) / LINES as f64 };
            let line = Axis { start, direction: Point { x: 1.0, y: 0.0 }, length: size.x };
            self.inside(&line).into_iter().map(move |stretch| line.at(stretch.middle()))
        });
        let clearance = |point: Point| self.edges().map(|edge| edge.distance(point)).fold(f64::INFINITY, f64::min);
        let best = middles.max_by(|a, b| clearance(*a).total_cmp(&clearance(*b))).unwrap_or(centre);
        if self.covers(centre, 0.0) && clearance(centre) >= 0.8 * clearance(best) { centre } else { best }
    }

    /// Whether `point` lies inside, or within `margin` of an edge.
    pub fn covers(&self, point: Point, margin: f64) -> bool {
        let crosses = |(a, b): &(Point, Point)| {
            (a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
        };
        self.bounds.covers(point, margin + STRAIGHT)
            && (self.sides().filter(crosses).count() % 2 == 1
                || self.edges().any(|edge| edge.distance(point) <= margin + STRAIGHT))
    }

    /// The stretches of an axis' whole line that lie inside, in order.
    pub fn inside(&self, line: &Axis) -> Vec<Stretch> {
        let left = |point: Point| line.direction.cross(point - line.start);
        let crossed = self.sides().filter(|&(a, b)| (left(a) > 0.0) != (left(b) > 0.0));
        let place =
            |(a, b): (Point, Point)| (a + (b - a) * (left(a) / (left(a) - left(b))) - line.start).dot(line.direction);
        let mut places: Vec<f64> = crossed.map(place).collect();
        places.sort_by(f64::total_cmp);
        places.chunks_exact(2).map(|pair| Stretch { from: pair[0], to: pair[1] }).collect()
    }

    /// The stretches of an axis that lie inside when it is shifted to its `left`.
    pub fn beside(&self, axis: &Axis, left: f64) -> Vec<Stretch> {
        let inside = self.inside(&Axis { start: axis.start + axis.normal() * left, ..*axis });
        inside.into_iter().map(|stretch| stretch.within(axis.whole())).filter(|part| part.length() > STRAIGHT).collect()
    }

    /// Its size along a direction.
    pub fn extent(&self, direction: Point) -> f64 {
        let places = self.corners().map(|corner| Stretch::around((corner - self.bounds.low).dot(direction), 0.0));
        super::tidy(places.reduce(Stretch::joined).unwrap_or_default().length())
    }

    fn sides(&self) -> impl Iterator<Item = (Point, Point)> {
        self.rings.iter().flat_map(|ring| ring.iter().copied().zip(ring.iter().copied().cycle().skip(1)))
    }
}

/// Positive for corners that run anticlockwise.
pub fn signed_area(ring: &[Point]) -> f64 {
    let Some(&origin) = ring.first() else { return 0.0 };
    ring.windows(2).map(|side| (side[0] - origin).cross(side[1] - origin)).sum::<f64>() / 2.0
}

fn without_straight_corners(mut ring: Vec<Point>) -> Vec<Point> {
    let is_straight = |ring: &[Point], at: usize| {
        let (before, after) = (ring[(at + ring.len() - 1) % ring.len()], ring[(at + 1) % ring.len()]);
        let (to_it, on) = (ring[at] - before, after - ring[at]);
        to_it.cross(on).abs() <= STRAIGHT * to_it.length().max(on.length())
    };
    while let Some(at) = (0..ring.len()).find(|&at| is_straight(&ring, at)) {
        ring.remove(at);
    }
    ring
}
