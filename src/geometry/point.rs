//! A place or a vector in plan, and the two directions of the plan.

use std::ops::{Add, Mul, Sub};

use crate::text::{Label, Tongue, Worded, label};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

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

    /// Anticlockwise from x, in radians.
    pub fn angle(self) -> f64 {
        libm::atan2(self.y, self.x)
    }

    /// Turned a quarter anticlockwise.
    pub fn left(self) -> Point {
        Point { x: -self.y, y: self.x }
    }

    pub fn turned(self, angle: f64) -> Point {
        let (sine, cosine) = libm::sincos(angle);
        Point { x: self.x * cosine - self.y * sine, y: self.x * sine + self.y * cosine }
    }

    pub fn length(self) -> f64 {
        libm::hypot(self.x, self.y)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    X,
    Y,
}

impl Worded for Direction {
    fn worded(&self, tongue: Tongue) -> String {
        self.label().worded(tongue)
    }
}

impl Direction {
    /// In the order of `direction as usize`.
    pub const BOTH: [Direction; 2] = [Direction::X, Direction::Y];

    pub fn label(self) -> Label {
        [label("x", "x"), label("y", "y")][self as usize]
    }

    /// Of length 1.
    pub fn unit(self) -> Point {
        match self {
            Direction::X => Point { x: 1.0, y: 0.0 },
            Direction::Y => Point { x: 0.0, y: 1.0 },
        }
    }

    pub fn other(self) -> Direction {
        match self {
            Direction::X => Direction::Y,
            Direction::Y => Direction::X,
        }
    }

    /// The component of `point` along it.
    pub fn of(self, point: Point) -> f64 {
        self.unit().dot(point)
    }
}
