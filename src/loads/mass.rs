//! A weight and its place in plan.

use crate::geometry::Point;

/// A weight, and its first moment about the origin.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mass {
    pub weight: f64,
    moment: Point,
}

impl Mass {
    pub fn at(weight: f64, point: Point) -> Self {
        Self { weight, moment: point * weight }
    }

    pub fn less(self, other: Self) -> Self {
        Self { weight: self.weight - other.weight, moment: self.moment - other.moment }
    }

    /// None if it weighs nothing.
    pub fn centre(self) -> Option<Point> {
        (self.weight > 1e-6).then(|| self.moment * (1.0 / self.weight))
    }
}

impl std::iter::Sum for Mass {
    fn sum<I: Iterator<Item = Mass>>(masses: I) -> Mass {
        masses.fold(Mass::default(), |a, b| Mass { weight: a.weight + b.weight, moment: a.moment + b.moment })
    }
}
