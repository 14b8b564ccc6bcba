//! The straight lines that walls, beams and slab edges lie on.

use super::point::Point;
use super::rectangle::Rectangle;
use super::stretch::Stretch;
use super::tidy;

/// Lines whose angle has a smaller sine than this are parallel.
pub const PARALLEL: f64 = 0.02;

/// A directed line of some length. Places on it are distances from its start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    pub start: Point,
    /// Of length 1.
    pub direction: Point,
    pub length: f64,
}

impl Axis {
    pub fn between(start: Point, end: Point) -> Self {
        let length = (end - start).length();
        Self { start, direction: (end - start) * (1.0 / length), length: tidy(length) }
    }

    pub fn at(&self, along: f64) -> Point {
        self.start + self.direction * along
    }

    pub fn end(&self) -> Point {
        self.at(self.length)
    }

    /// Of length 1, to the left.
    pub fn normal(&self) -> Point {
        self.direction.left()
    }

    pub fn along(&self, point: Point) -> f64 {
        tidy((point - self.start).dot(self.direction))
    }

    /// How far `point` lies to the left.
    pub fn across(&self, point: Point) -> f64 {
        tidy(self.direction.cross(point - self.start))
    }

    /// The sine of the angle between the two, without its sign.
    pub fn sine(&self, other: &Axis) -> f64 {
        self.direction.cross(other.direction).abs()
    }

    /// 1 if the two run the same way, and −1 if they run against each other.
    pub fn sense(&self, other: &Axis) -> f64 {
        self.direction.dot(other.direction).signum()
    }

    /// Where the two lines meet, however far away. None if they are parallel.
    pub fn meeting(&self, other: &Axis) -> Option<Point> {
        (self.sine(other) > PARALLEL)
            .then(|| self.at((other.start - self.start).cross(other.direction) / self.direction.cross(other.direction)))
    }

    /// The stretch of this line that a parallel one lies beside, and how far to the left it lies there.
    pub fn beside(&self, other: &Axis) -> Option<(Stretch, f64)> {
        let stretch = Stretch::between(self.along(other.start), self.along(other.end()));
        let nearest = self.at(stretch.clamp(self.length / 2.0));
        (self.sine(other) <= PARALLEL).then(|| (stretch, self.across(other.at(other.along(nearest)))))
    }

    /// Where a stretch of another line lies along this one.
    pub fn shadow(&self, other: &Axis, stretch: Stretch) -> Stretch {
        Stretch::between(self.along(other.at(stretch.from)), self.along(other.at(stretch.to)))
    }

    pub fn ends(&self) -> [Point; 2] {
        [self.start, self.end()]
    }

    pub fn bounds(&self) -> Rectangle {
        Rectangle::around(self.ends())
    }

    pub fn part(&self, stretch: Stretch) -> Axis {
        Axis { start: self.at(stretch.from), direction: self.direction, length: tidy(stretch.length()) }
    }

    pub fn reversed(&self) -> Axis {
        Axis { start: self.end(), direction: self.direction * -1.0, length: self.length }
    }

    /// The point between its ends that is nearest to `point`.
    pub fn nearest(&self, point: Point) -> Point {
        self.at(self.whole().clamp((point - self.start).dot(self.direction)))
    }

    pub fn distance(&self, point: Point) -> f64 {
        (point - self.nearest(point)).length()
    }

    pub fn whole(&self) -> Stretch {
        Stretch { from: 0.0, to: self.length }
    }
}
