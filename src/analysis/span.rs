//! The statics of one straight member under downward loads.

use std::ops::Add;

use crate::geometry::{Stretch, Trapezoid};
use crate::loads::Load;

/// Unfactored, with no reduction of the live load: Annex 1 allows none for beams and lintels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Effect {
    pub dead: f64,
    /// With the snow.
    pub live: f64,
}

impl Effect {
    pub fn total(self) -> f64 {
        self.dead + self.live
    }

    /// The greater of each part.
    pub fn max(self, other: Self) -> Self {
        Self { dead: self.dead.max(other.dead), live: self.live.max(other.live) }
    }
}

impl From<Load> for Effect {
    fn from(load: Load) -> Self {
        Self { dead: load.dead, live: load.variable() + load.relief }
    }
}

impl Add for Effect {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { dead: self.dead + other.dead, live: self.live + other.live }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Loading {
    /// The load times the shape's ordinate is the load on each metre.
    pub spread: Vec<(Trapezoid, Load)>,
    /// Each with its place.
    pub points: Vec<(f64, Load)>,
}

impl Loading {
    /// The loads from the start of `stretch` to just before its end, each times `influence` at its place.
    /// Gauss's rule of three points is exact for a cubic influence line.
    pub fn through(&self, stretch: Stretch, influence: impl Fn(f64) -> f64) -> Load {
        let node = 0.6_f64.sqrt() / 2.0;
        let spread = self.spread.iter().filter_map(|(shape, load)| {
            let part = shape.within(stretch)?.stretch;
            let sample = |(offset, weight): (f64, f64)| {
                let at = part.middle() + offset * part.length();
                weight / 18.0 * part.length() * shape.at(at) * influence(at)
            };
            Some(*load * [(-node, 5.0), (0.0, 8.0), (node, 5.0)].into_iter().map(sample).sum::<f64>())
        });
        let points = self.points.iter().filter(|(at, _)| (stretch.from..stretch.to).contains(at));
        spread.chain(points.map(|(at, load)| *load * influence(*at))).sum()
    }

    pub fn total(&self, stretch: Stretch) -> Load {
        self.through(stretch, |_| 1.0)
    }

    /// The pieces of `stretch` over which the spread load is a straight line, each with the load on a metre at its ends.
    pub fn diagram(&self, stretch: Stretch) -> Vec<(Stretch, [Load; 2])> {
        let corners = self.spread.iter().flat_map(|(shape, _)| [shape.stretch.from, shape.stretch.to]);
        let with_ends = |piece: Stretch| {
            let on_it = || self.spread.iter().filter(|(shape, _)| shape.stretch.contains(piece.middle()));
            (piece, [piece.from, piece.to].map(|at| on_it().map(|(shape, load)| *load * shape.at(at)).sum()))
        };
        stretch.cut_at(corners).into_iter().map(with_ends).collect()
    }

    /// At the two ends of a simple span.
    pub fn reactions(&self, span: Stretch) -> [Load; 2] {
        [span.to, span.from].map(|other_end| self.through(span, |at| (at - other_end).abs() / span.length()))
    }

    /// In a simple span.
    pub fn moment_at(&self, span: Stretch, place: f64) -> Load {
        let (before, after) = (place - span.from, span.to - place);
        self.through(Stretch { to: place, ..span }, |at| (at - span.from) * after / span.length())
            + self.through(Stretch { from: place, ..span }, |at| (span.to - at) * before / span.length())
    }

    /// In a simple span. Dead and live load each give their own peak, so any factored sum is safe.
    pub fn greatest_moment(&self, span: Stretch) -> Effect {
        let peak = |part: fn(Effect) -> f64| {
            let reaction = part(self.reactions(span)[0].into());
            let has_shear = |to: f64| reaction - part(self.total(Stretch { to, ..span }).into()) > 0.0;
            let [from, to] = crate::calc::bisect([span.from, span.to], 30, has_shear);
            part(self.moment_at(span, (from + to) / 2.0).into())
        };
        Effect { dead: peak(|effect| effect.dead), live: peak(|effect| effect.live) }
    }

    /// At each end of a span, if that end is fixed and the other is pinned.
    pub fn fixed_moments(&self, span: Stretch) -> [Load; 2] {
        let length = span.length();
        [span.to, span.from].map(|pinned| {
            self.through(span, |at| {
                let from_pin = (at - pinned).abs();
                from_pin * (length * length - from_pin * from_pin) / (2.0 * length * length)
            })
        })
    }
}
