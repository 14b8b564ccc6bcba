//! The vertical load on each slab and wall, from which the takedown starts.

use super::deliveries::add_vertical;
use super::floors::{reduction, slabs};
use super::load::Load;
use super::parapet::{self, Parapet};
use super::wall_weight;
use crate::calc::Missing;
use crate::calc::prelude::*;
use crate::geometry::Stretch;
use crate::plan::Planned;
use crate::plan::slabs::Parcel;

/// What the takedown starts from, and the input without which that is only the least that it can be.
pub fn intensities(job: &Planned) -> (Intensities, Vec<Missing>) {
    let (project, structure, mut all) = (job.project, job.structure, Calc::new());
    let is_reduced = reduction::applies(job);
    let mut slabs = Vec::new();
    for slab in &structure.slabs {
        let mut calc = Calc::new();
        let load = slabs::load(&mut calc, job, slab);
        all.lacks_all(&calc.missing);
        slabs.push(if is_reduced { reduction::reduced(job, slab, load) } else { load });
    }
    let mut walls = Vec::new();
    for wall in &structure.walls {
        let mut calc = Calc::new();
        walls.push(wall_weight::load(&mut calc, project, &wall.row));
        all.lacks_all(&calc.missing);
    }
    let parapet = parapet::of(job).inspect(|parapet| all.lacks_all(&parapet.calc.missing));
    let standing = parapet.iter().map(|parapet| (parapet.parcels.clone(), parapet.load)).collect();
    let mut intensities = Intensities { slabs, walls, sent: Vec::new(), standing, parapet };
    add_vertical(&mut all, job, &mut intensities);
    (intensities, all.missing)
}

/// What the loads code gives for each square metre.
pub struct Intensities {
    /// On each of the structure's slabs.
    pub slabs: Vec<Load>,
    /// Of the face of each of the structure's walls.
    pub walls: Vec<Load>,
    pub sent: Vec<LoadOnWall>,
    /// Whole loads that stand on the slabs, each with what the supports take of it.
    pub standing: Vec<(Vec<Parcel>, Load)>,
    /// Its load is among those.
    pub parapet: Option<Parapet>,
}

/// The whole load that a parapet or a piece of equipment puts on the top of one wall.
#[derive(Clone, Copy, Debug)]
pub struct LoadOnWall {
    /// Index into the structure's walls.
    pub wall: usize,
    pub load: Load,
    /// Along the wall. None if it is spread over `stretch`.
    pub position: Option<f64>,
    /// The row of the wall that it names.
    pub stretch: Stretch,
    /// −1 if that row runs against the wall, so that its left is the wall's right.
    pub sense: f64,
    pub width: Field<f64>,
    pub bearing: Field<f64>,
    pub eccentricity: Field<f64>,
}
