//! Look-ups by place that stop finding anything once a bounded amount of work is done.

use std::cell::Cell;

use crate::geometry::{Index, Rectangle};

/// The comparisons that are left.
pub struct Effort(Cell<usize>);

impl Effort {
    pub fn of(comparisons: usize) -> Self {
        Self(Cell::new(comparisons))
    }

    /// Says whether any is left.
    pub fn spend(&self, comparisons: usize) -> bool {
        self.0.set(self.0.get().saturating_sub(comparisons));
        !self.is_spent()
    }

    pub fn is_spent(&self) -> bool {
        self.0.get() == 0
    }
}

pub struct Nearby<'a> {
    index: Index,
    effort: &'a Effort,
}

impl<'a> Nearby<'a> {
    pub fn of(all: impl IntoIterator<Item = Rectangle>, effort: &'a Effort) -> Self {
        Self { index: Index::of(all), effort }
    }

    /// As [`Index::near`].
    pub fn near(&self, bounds: Rectangle, margin: f64) -> Vec<usize> {
        let found = if self.effort.is_spent() { Vec::new() } else { self.index.near(bounds, margin) };
        self.effort.spend(found.len());
        found
    }
}
