//! The load on the lintel over each opening.

pub mod forces;
pub mod overhead;

use super::Carried;
use crate::calc::prelude::*;
use crate::model::sheet_names;
use crate::model::symbols::THICKNESS;
use crate::plan::{Hole, WallStorey};
use overhead::Overhead;

symbols! {
    pub DEPTH: Length = SIZE, "h", "h", "depth of the lintel", "ارتفاع العتب";
}

/// The lintel over one opening in one storey.
pub struct OverOpening {
    /// Index into the structure's walls.
    pub wall: usize,
    pub hole: Hole,
    /// None if no row serves the opening.
    pub lintel: Option<LoadedLintel>,
    pub calc: Calc,
}

pub struct LoadedLintel {
    /// Index into the project's lintels.
    pub row: usize,
    pub overhead: Overhead,
    pub forces: forces::Forces,
}

pub fn over_openings(job: &Carried) -> Vec<OverOpening> {
    let holes = job.structure.walls.iter().flat_map(|wall| wall.openings.iter().map(move |hole| (wall, hole)));
    holes.map(|(wall, hole)| over_opening(job, wall, hole)).collect()
}

fn over_opening(job: &Carried, wall: &WallStorey, hole: &Hole) -> OverOpening {
    let row = wall.lintel_over(job.project, hole);
    let mut calc = Calc::new();
    if row.is_none() {
        calc.lacks_member(&sheet_names::LINTELS, label("a lintel over each opening", "عتب فوق كل فتحة"));
    }
    let lintel = row.map(|(row, lintel)| {
        calc.lacks_all(&job.missing_loads);
        let sizes = [calc.input(&THICKNESS, wall.row.thickness), calc.input(&DEPTH, lintel.depth)];
        let overhead = Overhead::find(job, wall, hole, lintel);
        let forces = forces::work(&mut calc, job.project.openings[hole.opening].width, lintel, &overhead, sizes);
        LoadedLintel { row, overhead, forces }
    });
    OverOpening { wall: wall.index, hole: *hole, lintel, calc }
}
