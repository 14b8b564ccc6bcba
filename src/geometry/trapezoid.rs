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

    pub fn scaled(self, factor: f64) -> Self {
        Self { ends: self.ends.map(|end| end * factor), ..self }
    }

    /// Follows a curve that is continuous over each of `pieces`. Straight parts and the kinks between them are exact.
    pub fn trace(pieces: &[Stretch], ordinate: impl Fn(f64) -> f64) -> Vec<Self> {
        /// In metres: how closely a curved part is followed, and the shortest piece that is divided.
        const CLOSE: f64 = 1e-3;
        const SHORTEST: f64 = 0.02;
        let (mut open, mut traced) = (pieces.to_vec(), Vec::new());
        while let Some(stretch) = open.pop() {
            let step = (stretch.length() / 8.0).min(1e-4);
            let tangent = |end: f64, step: f64| {
                let (near, far) = (ordinate(end + step), ordinate(end + 2.0 * step));
                ((2.0 * near - far).max(0.0), (far - near) / step)
            };
            let ((first, rise), (last, fall)) = (tangent(stretch.from, step), tangent(stretch.to, -step));
            let chord = Self { stretch, ends: [first, last] };
            let is_close = |share: &f64| {
                let at = stretch.from + share * stretch.length();
                (ordinate(at) - chord.at(at)).abs() <= CLOSE
            };
            if stretch.length() < SHORTEST
                || ((rise - fall).abs() * stretch.length() <= 8.0 * CLOSE && [0.25, 0.5, 0.75].iter().all(is_close))
            {
                traced.push(chord);
                continue;
            }
            let kink = stretch.from + (last - first - fall * stretch.length()) / (rise - fall);
            open.extend(stretch.cut_at([if stretch.widened(-SHORTEST / 4.0).contains(kink) {
                kink
            } else {
                stretch.middle()
            }]));
        }
        Self::joined(traced)
    }

    /// In order, with those that carry on in one straight line made one.
    pub fn joined(mut all: Vec<Self>) -> Vec<Self> {
        all.sort_by(|a, b| a.stretch.from.total_cmp(&b.stretch.from));
        all.dedup_by(|next, last| {
            let both = Self { stretch: last.stretch.joined(next.stretch), ends: [last.ends[0], next.ends[1]] };
            let misses = [
                next.stretch.from - last.stretch.to,
                both.at(last.stretch.to) - last.ends[1],
                both.at(next.stretch.from) - next.ends[0],
            ];
            let is_straight = misses.iter().all(|miss| miss.abs() < 1e-6);
            if is_straight {
                *last = both;
            }
            is_straight
        });
        all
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

    /// The same area on an axis that runs along this one. What would overhang is pushed in, so that no load vanishes.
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
