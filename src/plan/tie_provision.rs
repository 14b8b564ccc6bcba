//! 3-4-1-a: whether a stretch of wall has tie columns at its junctions, at its free ends and between.

use super::Planned;
use super::structure::WallStorey;
use super::ties::{TIE_SPACING, sites};
use crate::calc::prelude::*;
use crate::geometry::{Stretch, TOLERANCE};

/// What a stretch of wall has, of the tie columns that it needs.
pub struct Provision {
    /// The junctions and free ends that have none.
    pub bare: Vec<f64>,
    pub longest_gap: f64,
}

impl Provision {
    pub fn of(job: &Planned, wall: &WallStorey, stretches: &[Stretch]) -> Self {
        let ties = &job.ties;
        let mut bare = sites(wall);
        bare.retain(|&at| stretches.iter().any(|stretch| stretch.widened(wall.thickness).contains(at)));
        bare.retain(|&at| !ties.has_near(wall, at, wall.thickness));
        let is_needed = |gap: &Stretch| stretches.iter().any(|stretch| stretch.within(*gap).length() > TOLERANCE);
        let gaps = ties.gaps(job.structure, wall).into_iter().filter(is_needed);
        Self { bare, longest_gap: gaps.map(Stretch::length).fold(0.0, f64::max) }
    }

    pub fn is_enough(&self) -> bool {
        self.bare.is_empty() && at_most(self.longest_gap, TIE_SPACING)
    }
}

/// Whether a wall has a tie column at each junction and free end, and every 5 m.
pub fn is_tied_throughout(job: &Planned, wall: &WallStorey) -> bool {
    Provision::of(job, wall, &[wall.reach()]).is_enough()
}
