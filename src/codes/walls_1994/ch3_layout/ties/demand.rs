//! 3-4-1-a, d and e: where tie columns are needed, and what is lacking there.

use crate::codes::prelude::*;
use crate::codes::walls_1994::ch3_layout::spacing::UNTIED;
use crate::plan::bays::Bay;
use crate::plan::tie_provision::Provision;
use crate::plan::ties::takes_ties;

pub const TIE_COLUMNS: Label = label("the tie columns", "الروابط الشاقولية");

/// For each of the structure's walls, the stretches that lie round a bay of over 6 m.
pub fn wide_bays(job: &Job) -> Vec<Vec<Stretch>> {
    let mut stretches = vec![Vec::new(); job.structure.walls.len()];
    for (storey, bays) in job.bays.iter().enumerate() {
        for bay in bays.iter().filter(|bay| !at_most(bay.span(), UNTIED)) {
            perimeter(job, storey, bay).for_each(|(wall, stretch)| stretches[wall.index].push(stretch));
        }
    }
    stretches
}

/// Whether a bay has tie columns all round it.
pub fn is_tied(job: &Job, storey: usize, bay: &Bay) -> bool {
    perimeter(job, storey, bay).all(|(wall, stretch)| Provision::of(job, wall, &[stretch]).is_enough())
}

fn perimeter<'a>(job: &'a Job, storey: usize, bay: &'a Bay) -> impl Iterator<Item = (&'a WallStorey, Stretch)> {
    let walls = job.structure.in_storey(storey).iter().filter(|wall| takes_ties(job.project, wall));
    walls.filter_map(|wall| Some((wall, bay.stretch_of(job.structure, wall)?)))
}
