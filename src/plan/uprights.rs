//! A strip of wall between the levels that hold it across its plane. Beside a double-height room it passes a floor.

use super::structure::{Structure, WallStorey};
use crate::calc::at_most;
use crate::geometry::{Stretch, TOLERANCE};

pub struct Upright<'a> {
    /// From the lowest, each with its part of the strip.
    pub storeys: Vec<(&'a WallStorey, Stretch)>,
    pub height: f64,
    /// Nothing holds its top, so it stands as a cantilever.
    pub is_free: bool,
}

impl<'a> Upright<'a> {
    pub fn top(&self) -> &'a WallStorey {
        self.storeys[self.storeys.len() - 1].0
    }

    pub fn passes_a_floor(&self) -> bool {
        self.storeys.len() > 1
    }

    /// How high the floor of one of its storeys lies above its foot.
    pub fn level_of(&self, wall: &WallStorey) -> f64 {
        self.storeys.iter().filter(|(one, _)| one.storey < wall.storey).map(|(one, _)| one.height).sum()
    }

    /// The least H0 of 5-3-1 in any of its storeys, from the `Restraint` at each floor that it passes.
    fn buckling_height(&self) -> Option<f64> {
        let whole = if self.is_free { 2.0 * self.height } else { self.height };
        let passed = self.storeys[..self.storeys.len() - 1].iter().map(|(wall, _)| wall);
        let by_restraint = |wall: &&WallStorey| {
            if wall.is_free_at_top() { whole } else { wall.height * wall.row.restraint.or(1.0) }
        };
        passed.map(by_restraint).reduce(f64::max)
    }
}

impl Structure {
    /// Through a stretch of a wall. Where that is held in part, it is taken where it is not.
    pub fn upright<'a>(&'a self, wall: &'a WallStorey, stretch: Stretch) -> Upright<'a> {
        let mut storeys = Vec::new();
        let mut next = Some((wall, stretch));
        while let Some((upper, stretch)) = next {
            storeys.insert(0, (upper, stretch));
            let mut under = upper.walls_under().map(|index| &self.walls[index]);
            next = under.find_map(|lower| {
                Some((lower, lower.unheld_part(lower.axis.shadow(&upper.axis, stretch.within(upper.axis.whole())))?))
            });
        }
        let mut top = (wall, stretch);
        while let Some(upper) = self.runs_up_from(top) {
            storeys.push(upper);
            top = upper;
        }
        let (last, stretch) = top;
        Upright {
            height: storeys.iter().map(|(wall, _)| wall.height).sum(),
            // Under a floor, a `Restraint` of 2 on such a wall tells its two storeys, not a free top.
            is_free: last.is_free_at_top() && (storeys.len() == 1 || last.unheld_part(stretch).is_some()),
            storeys,
        }
    }

    /// H0 of a stretch of wall, where passing a floor makes it more than its own `Restraint` does.
    pub fn buckling_past_floors(&self, wall: &WallStorey, stretch: Stretch) -> Option<f64> {
        let free = self.upright(wall, stretch).buckling_height()?;
        (!at_most(free, wall.height * wall.row.restraint.or(1.0))).then_some(free)
    }

    fn runs_up_from<'a>(&'a self, (lower, stretch): (&WallStorey, Stretch)) -> Option<(&'a WallStorey, Stretch)> {
        let unheld = lower.unheld_part(stretch)?;
        self.walls_on(lower).find_map(|upper| {
            let over = upper.axis.shadow(&lower.axis, unheld).within(upper.axis.whole());
            (over.length() > upper.thickness).then_some((upper, over))
        })
    }
}

impl WallStorey {
    /// An overlap of less than the thickness is only a corner.
    fn unheld_part(&self, stretch: Stretch) -> Option<Stretch> {
        let least = self.thickness.min(stretch.length() / 2.0).max(TOLERANCE);
        self.unheld.iter().map(|part| part.within(stretch).within(self.axis.whole())).find(|part| part.length() > least)
    }
}
