//! An interval along an axis.

use super::TOLERANCE;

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

    /// What is left outside `gaps`, in order, without slivers.
    pub fn without(self, gaps: &[Stretch]) -> Vec<Stretch> {
        let mut pieces = self.cut_at(gaps.iter().flat_map(|gap| [gap.from, gap.to]));
        pieces.retain(|piece| piece.length() > TOLERANCE && !gaps.iter().any(|gap| gap.contains(piece.middle())));
        pieces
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
