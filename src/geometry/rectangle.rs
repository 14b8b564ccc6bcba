//! A rectangle along x and y.

use super::point::{Direction, Point};
use super::tidy;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rectangle {
    pub low: Point,
    pub high: Point,
}

impl From<Point> for Rectangle {
    fn from(point: Point) -> Self {
        Self { low: point, high: point }
    }
}

impl Rectangle {
    /// None if there are no points.
    pub fn round(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(Self::from).reduce(|a, b| Self {
            low: Point { x: a.low.x.min(b.low.x), y: a.low.y.min(b.low.y) },
            high: Point { x: a.high.x.max(b.high.x), y: a.high.y.max(b.high.y) },
        })
    }

    /// Empty, at the origin, if there are no points.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        Self::round(points).unwrap_or_default()
    }

    pub fn centred(centre: Point, size: Point) -> Self {
        Self { low: centre - size * 0.5, high: centre + size * 0.5 }
    }

    pub fn widened(self, each_side: f64) -> Self {
        let margin = Point { x: each_side, y: each_side };
        Self { low: self.low - margin, high: self.high + margin }
    }

    pub fn size(self) -> Point {
        self.high - self.low
    }

    pub fn side(self, along: Direction) -> f64 {
        tidy(along.of(self.size()))
    }

    pub fn centre(self) -> Point {
        (self.low + self.high) * 0.5
    }

    /// Anticlockwise.
    pub fn corners(self) -> [Point; 4] {
        [self.low, Point { x: self.high.x, y: self.low.y }, self.high, Point { x: self.low.x, y: self.high.y }]
    }

    /// Whether `point` lies inside, or within `margin` of an edge.
    pub fn covers(self, point: Point, margin: f64) -> bool {
        (self.low.x - margin..=self.high.x + margin).contains(&point.x)
            && (self.low.y - margin..=self.high.y + margin).contains(&point.y)
    }

    /// Whether each reaches more than `margin` into the other.
    pub fn overlaps(self, other: Rectangle, margin: f64) -> bool {
        Direction::BOTH.iter().all(|way| way.of(other.high - self.low).min(way.of(self.high - other.low)) > margin)
    }
}
