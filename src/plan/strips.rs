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
    /// Its section at the floor.
    pub base: Stretch,
    /// The openings before and after it.
    pub beside: [Option<Hole>; 2],
}

impl Strip {
    /// The level of the lowest sill beside it.
    pub fn sill(&self) -> f64 {
        self.beside.iter().flatten().map(|hole| hole.sill).reduce(f64::min).unwrap_or(0.0)
    }

    /// What the pier spreads to at a height: at 45° under a sill, and no further than the strip.
    pub fn section_at(&self, height: f64) -> Stretch {
        let [before, after] =
            self.beside.map(|hole| hole.map(|hole| if hole.is_door() { 0.0 } else { (hole.sill - height).max(0.0) }));
        Stretch {
            from: before.map_or(self.stretch.from, |spread| tidy(self.pier.from - spread).max(self.stretch.from)),
            to: after.map_or(self.stretch.to, |spread| tidy(self.pier.to + spread).min(self.stretch.to)),
        }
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
            let strip = Strip { stretch, pier, base: pier, beside: [before, after] };
            Strip { base: strip.section_at(0.0), ..strip }
        };
        (0..=self.openings.len()).map(strip).collect()
    }
}
