//! 3-4-1-a, d and e: where tie columns are needed, and what is lacking there.

use std::rc::Rc;

use crate::analysis::bays::Bay;
use crate::analysis::geometry::Stretch;
use crate::analysis::ties::{TIE_SPACING, sites, takes_ties};
use crate::analysis::{TOLERANCE, WallStorey};
use crate::calc::at_most;
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch3_layout::placed_ties;
use crate::codes::walls_1994::ch3_layout::spacing::{UNTIED, bays};
use crate::text::Label;

pub const TIE_COLUMNS: Label = label("the tie columns", "الروابط الشاقولية");

/// For each of the structure's walls, the stretches that lie round a bay of over 6 m.
pub struct WideBays(pub Vec<Vec<Stretch>>);

pub fn wide_bays(job: &Job) -> Rc<WideBays> {
    job.shared(|job| {
        let mut stretches = vec![Vec::new(); job.structure.walls.len()];
        for (storey, bays) in bays(job).0.iter().enumerate() {
            for bay in bays.iter().filter(|bay| !at_most(bay.span(), UNTIED)) {
                perimeter(job, storey, bay).for_each(|(wall, stretch)| stretches[wall.index].push(stretch));
            }
        }
        WideBays(stretches)
    })
}

/// What a stretch of wall has, of the tie columns that it needs.
pub struct Provision {
    /// The junctions and free ends that have none.
    pub bare: Vec<f64>,
    pub longest_gap: f64,
}

impl Provision {
    pub fn of(job: &Job, wall: &WallStorey, stretches: &[Stretch]) -> Self {
        let ties = placed_ties(job);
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

/// Whether a bay has tie columns all round it.
pub fn is_tied(job: &Job, storey: usize, bay: &Bay) -> bool {
    perimeter(job, storey, bay).all(|(wall, stretch)| Provision::of(job, wall, &[stretch]).is_enough())
}

fn perimeter<'a>(job: &'a Job, storey: usize, bay: &'a Bay) -> impl Iterator<Item = (&'a WallStorey, Stretch)> {
    let walls = job.structure.in_storey(storey).iter().filter(|wall| takes_ties(job.project, wall));
    walls.filter_map(|wall| Some((wall, bay.stretch_of(job.structure, wall)?)))
}
