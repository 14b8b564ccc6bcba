//! The vertical loads on each square metre of slab and wall: chapters 1 and 2, and 4-2.

pub mod live_loads;
mod reduction;
pub mod slabs;
pub mod snow;
#[cfg(test)]
mod tests;
pub mod wall_weight;

use crate::analysis::Structure;
use crate::analysis::takedown::Intensities;
use crate::codes::prelude::*;
use crate::findings::Missing;
use crate::model::Project;

pub static RULES: &[&Rule] = &[&wall_weight::RULE, &slabs::RULE, &reduction::RULE, &snow::RULE];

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
    (Intensities { slabs, walls }, all.missing)
}
