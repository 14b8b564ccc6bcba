//! How a load or a width varies along an axis.

use super::axis::Axis;
use super::stretch::Stretch;

/// A trapezoid along an axis.
#[derive(Clone, Copy, Debug)]
pub struct Trapezoid {
    pub stretch: Stretch,
    /// Its ordinates at the two ends.
    pub ends: [f64; 2],
}

impl Trapezoid {
    pub fn even(stretch: Stretch, ordinate: f64) -> Self {
        Self { stretch, ends: [ordinate; 2] }
    }

    /// Even, with an area of 1.
    pub fn spread(stretch: Stretch) -> Self {
        Self::even(stretch, 1.0 / stretch.length())
    }

    pub fn at(&self, along: f64) -> f64 {
        self.ends[0] + (self.ends[1] - self.ends[0]) * (along - self.stretch.from) / self.stretch.length()
    }

    pub fn area(&self) -> f64 {
        self.stretch.length() * (self.ends[0] + self.ends[1]) / 2.0
    }

    pub fn area_within(&self, stretch: Stretch) -> f64 {
        self.within(stretch).map_or(0.0, |part| part.area())
    }

    pub fn within(&self, stretch: Stretch) -> Option<Trapezoid> {
        let stretch = self.stretch.within(stretch);
        (stretch.length() > 1e-9).then(|| Trapezoid { stretch, ends: [self.at(stretch.from), self.at(stretch.to)] })
    }

    /// Where its centre of area lies.
    pub fn centroid(&self) -> f64 {
        let [a, b] = self.ends;
        if a + b == 0.0 {
            self.stretch.middle()
        } else {
            self.stretch.from + self.stretch.length() * (a + 2.0 * b) / (3.0 * (a + b))
        }
    }

    /// The same area on a parallel axis. What would overhang is pushed in, so that no load vanishes.
    pub fn moved(&self, from: &Axis, on_to: &Axis) -> Trapezoid {
        let [a, b] = [self.stretch.from, self.stretch.to].map(|along| on_to.along(from.at(along)));
        let ends = if a <= b { self.ends } else { [self.ends[1], self.ends[0]] };
        let length = (b - a).abs().max(1e-6).min(on_to.length);
        let start = a.min(b).min(on_to.length - length).max(0.0);
        Trapezoid {
            stretch: Stretch { from: start, to: start + length },
            ends: ends.map(|end| end * self.stretch.length() / length),
        }
    }
}
