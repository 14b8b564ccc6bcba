//! 4-3: each live load stands on a cut only where it harms.

use super::cuts::Cut;
use crate::analysis::takedown::WallLoads;
use crate::analysis::takedown::patch::{Origin, Patch};
use crate::findings::SectionLevel;
use crate::loads::Load;
use crate::plan::WallStorey;

/// One load on a cut.
struct Piece {
    load: Load,
    is_from_above: bool,
    /// Its eccentricity across the wall, at the cut's level.
    across: f64,
    /// Only given loads on the two sides of the centre line cancel.
    cancels: bool,
    /// Its arm along the wall at its least and at its most. It has one only while it is a large point load.
    along: [f64; 2],
}

/// The loads on one cut, each of which is there at its most or at its least.
pub struct Placing {
    cut: Cut,
    pieces: Vec<Piece>,
}

impl WallLoads {
    /// Whether any load lies outside the middle third of the thickness.
    pub fn has_load_outside_core(&self, wall: &WallStorey) -> bool {
        self.on_top().any(|patch| patch.eccentricity.abs() > wall.thickness / 6.0)
    }
}

impl Piece {
    fn weight(&self, is_full: bool) -> f64 {
        if is_full { self.load.total() } else { self.load.helping() }
    }

    fn across(&self, side: f64) -> f64 {
        if self.cancels { side * self.across } else { self.across.abs() }
    }
}

impl Placing {
    pub fn on(loads: &WallLoads, wall: &WallStorey, cut: Cut) -> Self {
        let share = match cut.level {
            SectionLevel::Base | SectionLevel::Middle => wall.share_of_moment(cut.height),
            SectionLevel::Top | SectionLevel::Head | SectionLevel::Upper => 1.0,
        };
        let piece = |patch: &Patch, is_from_above: bool, along: [f64; 2]| Piece {
            load: patch.within(cut.strip),
            is_from_above,
            across: patch.eccentricity * share,
            cancels: !is_from_above && patch.origin != Origin::Slab,
            along,
        };
        let mut pieces: Vec<Piece> = loads.above.iter().map(|patch| piece(patch, true, [0.0; 2])).collect();
        let spread = loads.floor.iter().filter(|patch| patch.origin != Origin::Point);
        pieces.extend(spread.map(|patch| piece(patch, false, [0.0; 2])));
        let (quarter, bends) = (loads.quarter(wall), cut.moment_in != Load::default());
        for point in &loads.points {
            for landing in loads.landings(wall, point) {
                let arm = wall.arm(cut.section, landing.at);
                let along = [point.load.helping(), point.load.total()];
                pieces.push(piece(
                    &landing.patch,
                    false,
                    along.map(|load| if bends && load > quarter { arm } else { 0.0 }),
                ));
            }
        }
        pieces.retain(|piece| piece.load.total() > 0.0);
        Self { cut, pieces }
    }

    /// With the resultant as far across the wall as it can be. No load nearer to the centre than `least` is counted full.
    pub fn tipped_across(&self, least: f64) -> Cut {
        let [left, right] = [1.0, -1.0].map(|side| self.tipped(least, |piece, _| piece.across(side)));
        if right.0 > left.0 { right.1 } else { left.1 }
    }

    /// With the resultant as far along the wall as it can be.
    pub fn tipped_along(&self) -> Cut {
        let [on, back] =
            [1.0, -1.0].map(|side| self.tipped(0.0, |piece, is_full| side * piece.along[usize::from(is_full)]));
        if back.0 > on.0 { back.1 } else { on.1 }
    }

    /// With all the live load but that of the point loads which would ease the moment along the wall.
    pub fn bent_along(&self) -> Cut {
        let [on, back] = [1.0, -1.0].map(|side| self.with(&|piece| side * piece.along[1] >= 0.0));
        if back.moment_in.total().abs() > on.moment_in.total().abs() { back } else { on }
    }

    /// A load draws the resultant outwards only if it lies beyond it, so each round keeps those that do.
    fn tipped(&self, least: f64, arm: impl Fn(&Piece, bool) -> f64) -> (f64, Cut) {
        let is_full = |piece: &Piece, e: f64| {
            piece.weight(true) * (arm(piece, true) - e) > piece.weight(false) * (arm(piece, false) - e)
        };
        let mut e = least;
        for _ in 0..=self.pieces.len() {
            let (mut force, mut moment) = (self.cut.own.helping(), 0.0);
            for piece in &self.pieces {
                let is_full = is_full(piece, e);
                force += piece.weight(is_full);
                moment += piece.weight(is_full) * arm(piece, is_full);
            }
            if force <= 0.0 || moment / force <= e {
                break;
            }
            e = moment / force;
        }
        (e, self.with(&|piece| is_full(piece, e)))
    }

    /// The cut with those loads, all of which then count as dead.
    fn with(&self, is_full: &dyn Fn(&Piece) -> bool) -> Cut {
        let total = |factor: &dyn Fn(&Piece) -> f64| {
            self.pieces.iter().map(|piece| piece.weight(is_full(piece)) * factor(piece)).sum::<f64>()
        };
        let fixed = |load: f64| Load::given(load, 0.0);
        Cut {
            above: fixed(total(&|piece| f64::from(piece.is_from_above))),
            floor: fixed(total(&|piece| f64::from(!piece.is_from_above))),
            own: fixed(self.cut.own.helping()),
            moment_out: fixed(total(&|piece| piece.across(1.0)).max(total(&|piece| piece.across(-1.0)))),
            moment_in: fixed(total(&|piece| piece.along[usize::from(is_full(piece))])),
            ..self.cut
        }
    }
}
