//! A rectangle along x and y.

use super::point::{Direction, Point};
use super::tidy;

/// A rectangle along the axes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rectangle {
    pub low: Point,
    pub high: Point,
}

impl Rectangle {
    pub fn round(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points.into_iter().map(|point| Self { low: point, high: point }).reduce(|a, b| Self {
            low: Point { x: a.low.x.min(b.low.x), y: a.low.y.min(b.low.y) },
            high: Point { x: a.high.x.max(b.high.x), y: a.high.y.max(b.high.y) },
        })
    }

    pub fn size(self, along: Direction) -> f64 {
        tidy(along.of(self.high - self.low))
    }

    pub fn centre(self) -> Point {
        (self.low + self.high) * 0.5
    }
}
