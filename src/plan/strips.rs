//! A wall with openings, cut into strips at the openings' centres (4-5-a).

use super::openings::Hole;
use super::structure::WallStorey;
use crate::geometry::{Stretch, tidy};

#[derive(Clone, Copy, Debug)]
pub struct Strip {
    /// What it collects load from.
    pub stretch: Stretch,
    /// Between the openings. It is empty where an opening runs to the wall's end.
    pub pier: Stretch,
    /// What the pier spreads to at the floor: at 45° under a sill, and no further than the strip.
    pub base: Stretch,
    /// The openings before and after it.
    pub beside: [Option<Hole>; 2],
}

impl Strip {
    /// The level of the lowest sill beside it.
    pub fn sill(&self) -> f64 {
        self.beside.iter().flatten().map(|hole| hole.sill).reduce(f64::min).unwrap_or(0.0)
    }

    /// The height of the taller opening beside it.
    pub fn opening_height(&self) -> f64 {
        self.beside.iter().flatten().map(|hole| hole.height).fold(0.0, f64::max)
    }
}

impl WallStorey {
    /// From the wall's first point. A wall with no openings is one strip.
    pub fn strips(&self) -> Vec<Strip> {
        let strip = |index: usize| {
            let (before, after) =
                (index.checked_sub(1).map(|before| self.openings[before]), self.openings.get(index).copied());
            let between = |from: fn(Hole) -> f64, to: fn(Hole) -> f64| Stretch {
                from: tidy(before.map_or(0.0, from)),
                to: tidy(after.map_or(self.axis.length, to)),
            };
            let mut stretch = between(|hole| hole.stretch.middle(), |hole| hole.stretch.middle());
            if let Some(handed) = self.handed[0].filter(|_| before.is_none()) {
                stretch.to = tidy(handed.from.from);
            }
            if let Some(handed) = self.handed[1].filter(|_| after.is_none()) {
                stretch.from = tidy(handed.from.to);
            }
            let pier = between(|hole| hole.stretch.to, |hole| hole.stretch.from);
            let under = |hole: Hole| if hole.is_door() { 0.0 } else { hole.sill };
            let base = Stretch {
                from: before.map_or(stretch.from, |hole| tidy(pier.from - under(hole)).max(stretch.from)),
                to: after.map_or(stretch.to, |hole| tidy(pier.to + under(hole)).min(stretch.to)),
            };
            Strip { stretch, pier, base, beside: [before, after] }
        };
        (0..=self.openings.len()).map(strip).collect()
    }
}
