//! From the coordinates that were typed to the building's own, and back.

use super::Point;

/// The default changes nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Turn {
    /// The typed place of the building's own origin.
    pub origin: Point,
    /// From the typed x to its own, anticlockwise, in radians.
    pub angle: f64,
}

impl Turn {
    pub fn own(self, typed: Point) -> Point {
        (typed - self.origin).turned(-self.angle)
    }

    /// To the millimetre, for a message.
    pub fn typed(self, own: Point) -> Point {
        let Point { x, y } = own.turned(self.angle) + self.origin;
        Point { x: (x * 1e3).round() / 1e3 + 0.0, y: (y * 1e3).round() / 1e3 + 0.0 }
    }
}
