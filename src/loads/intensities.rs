//! The vertical load on each slab and wall, from which the takedown starts.

use super::deliveries::add_vertical;
use super::floors::{reduction, slabs};
use super::load::Load;
use super::wall_weight;
use crate::calc::Missing;
use crate::calc::prelude::*;
use crate::model::Project;
use crate::plan::Structure;

/// What the takedown starts from, and the input without which that is only the least that it can be.
pub fn intensities(project: &Project, structure: &Structure) -> (Intensities, Vec<Missing>) {
    let mut all = Calc::new();
    let is_reduced = reduction::applies(project);
    let mut slabs = Vec::new();
    for slab in &project.slabs {
        let mut calc = Calc::new();
        let load = slabs::load(&mut calc, project, slab);
        all.lacks_all(&calc.missing);
        let in_storey = |storey: usize| if is_reduced { reduction::reduced(project, slab, storey, load) } else { load };
        slabs.push((0..project.storeys.len()).map(in_storey).collect());
    }
    let mut walls = Vec::new();
    for wall in &structure.walls {
        let mut calc = Calc::new();
        walls.push(wall_weight::load(&mut calc, project, &wall.row));
        all.lacks_all(&calc.missing);
    }
    let mut intensities = Intensities { slabs, walls, sent: Vec::new() };
    add_vertical(&mut all, project, structure, &mut intensities);
    (intensities, all.missing)
}

/// What the loads code gives for each square metre.
pub struct Intensities {
    /// By the project's slab, then by storey.
    pub slabs: Vec<Vec<Load>>,
    /// Of the face of each of the structure's walls.
    pub walls: Vec<Load>,
    pub sent: Vec<LoadOnWall>,
}

/// The whole load that a parapet or a piece of equipment puts on the top of one wall.
#[derive(Clone, Copy, Debug)]
pub struct LoadOnWall {
    /// Index into the structure's walls.
    pub wall: usize,
    pub load: Load,
    /// None if it is spread along the whole wall.
    pub position: Option<f64>,
    pub width: Field<f64>,
    pub bearing: Field<f64>,
    pub eccentricity: Field<f64>,
}
