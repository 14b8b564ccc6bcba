//! Points, and the straight lines that walls and slab edges lie on.

use std::ops::{Add, Mul, Sub};

use crate::model::Point;

/// Lines whose angle has a smaller sine than this are parallel.
pub const PARALLEL: f64 = 0.02;

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        Point { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        Point { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f64> for Point {
    type Output = Point;
    fn mul(self, factor: f64) -> Point {
        Point { x: self.x * factor, y: self.y * factor }
    }
}

impl Point {
    pub fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Point) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }
}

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
        Point { x: -self.direction.y, y: self.direction.x }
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

    pub fn whole(&self) -> Stretch {
        Stretch { from: 0.0, to: self.length }
    }
}

/// Rounds to a micrometre, so that moving a plan does not move a length across a limit.
pub fn tidy(length: f64) -> f64 {
    (length * 1e6).round() / 1e6
}

/// A part of an axis. It is empty unless `from < to`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stretch {
    pub from: f64,
    pub to: f64,
}

impl Stretch {
    pub fn between(a: f64, b: f64) -> Self {
        Self { from: a.min(b), to: a.max(b) }
    }

    pub fn around(middle: f64, length: f64) -> Self {
        Self { from: middle - length / 2.0, to: middle + length / 2.0 }
    }

    pub fn length(self) -> f64 {
        (self.to - self.from).max(0.0)
    }

    pub fn middle(self) -> f64 {
        (self.from + self.to) / 2.0
    }

    pub fn contains(self, at: f64) -> bool {
        (self.from..=self.to).contains(&at)
    }

    pub fn clamp(self, at: f64) -> f64 {
        at.max(self.from).min(self.to)
    }

    pub fn distance(self, at: f64) -> f64 {
        (at - self.clamp(at)).abs()
    }

    pub fn within(self, other: Stretch) -> Stretch {
        Self { from: self.from.max(other.from), to: self.to.min(other.to) }
    }

    /// The least stretch that holds both.
    pub fn joined(self, other: Stretch) -> Stretch {
        Self { from: self.from.min(other.from), to: self.to.max(other.to) }
    }

    pub fn widened(self, each_side: f64) -> Stretch {
        Self { from: self.from - each_side, to: self.to + each_side }
    }

    /// Cut at each of `places` that lies inside.
    pub fn cut_at(self, places: impl IntoIterator<Item = f64>) -> Vec<Stretch> {
        let mut ends: Vec<f64> =
            places.into_iter().filter(|&at| self.widened(-1e-7).contains(at)).chain([self.from, self.to]).collect();
        ends.sort_by(f64::total_cmp);
        ends.dedup_by(|a, b| *a - *b < 1e-8);
        ends.windows(2).map(|pair| Stretch { from: pair[0], to: pair[1] }).collect()
    }
}

/// Positive for corners that run anticlockwise.
pub fn signed_area(polygon: &[Point]) -> f64 {
    let Some(&origin) = polygon.first() else { return 0.0 };
    polygon.windows(2).map(|side| (side[0] - origin).cross(side[1] - origin)).sum::<f64>() / 2.0
}

pub fn encloses(polygon: &[Point], point: Point) -> bool {
    let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let crosses = |(a, b): &(&Point, &Point)| {
        (a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
    };
    sides.filter(crosses).count() % 2 == 1
}
