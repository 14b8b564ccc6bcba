//! What pushes the building sideways, and where.

use crate::calc::prelude::*;
use crate::findings::Part;
use crate::geometry::{Direction, Point};
use crate::model::{Choice, choices};

#[derive(Clone, Copy, Debug)]
pub struct StoreyForce {
    pub storey: usize,
    pub force: f64,
    /// A point on its line of action.
    pub at: Point,
    /// Above the storey's floor.
    pub height: f64,
    /// How far its line may lie to either side of `at`.
    pub accidental: f64,
}

choices! {
    pub enum Cause {
        Wind = "wind", "الرياح";
        Earthquake = "earthquake", "الزلزال";
    }
}

impl Cause {
    pub const BOTH: [Cause; 2] = [Cause::Wind, Cause::Earthquake];

    /// `wind x`
    pub fn along(self, direction: Direction) -> Text {
        text!("{cause} {direction}", "{cause} {direction}", cause = self, direction)
    }

    pub fn part(self) -> Part {
        Part::named(self.label())
    }
}
