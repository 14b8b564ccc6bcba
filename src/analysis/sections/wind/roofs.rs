//! The roof that each wall carries, and that the wind lifts.

use crate::analysis::Analysed;
use crate::geometry::{Stretch, TOLERANCE, Trapezoid};
use crate::loads::deliveries;
use crate::plan::slabs::{BareFloor, Bareness, Share};

#[derive(Clone, Default)]
pub struct RoofOnWall {
    /// The width of roof that it carries at each place.
    pub areas: Vec<Trapezoid>,
    /// The part of that which is eaves.
    pub eaves: Vec<Trapezoid>,
    /// Of the roofs that are sent to its slabs: the net coefficient, and what it multiplies.
    pub suctions: Vec<(f64, f64)>,
}

/// For each of the structure's walls.
pub fn on_walls(job: &Analysed) -> Vec<RoofOnWall> {
    let (structure, uplifts) = (job.structure, deliveries::uplifts(job));
    let mut all = vec![RoofOnWall::default(); structure.walls.len()];
    for one in structure.reactions.iter().filter(|one| one.kind == Share::Area) {
        let suction = uplifts.get(&one.slab).copied();
        if suction.is_some() || structure.slabs[one.slab].usage.value.is_roof() {
            all[one.wall].areas.push(one.shape);
            all[one.wall].eaves.extend(structure.slabs[one.slab].is_cantilever().then_some(one.shape));
            all[one.wall].suctions.extend(suction);
        }
    }
    for floor in given_as_loads(job) {
        let loaded = reactions(job, floor);
        let per_load = floor.outline.area() / weight(&loaded);
        loaded
            .into_iter()
            .for_each(|(wall, stretch, dead)| all[wall].areas.push(Trapezoid::even(stretch, dead * per_load)));
    }
    all
}

/// The floors that are given by their reactions and have nothing over them. Each lies on its walls as its dead load does.
pub fn given_as_loads<'a>(job: &Analysed<'a>) -> impl Iterator<Item = &'a BareFloor> + use<'a> {
    let structure = job.structure;
    structure.bare_floors.iter().filter(move |floor| {
        let next = floor.storey + 1;
        floor.why == Bareness::GivenAsLoads
            && (next == structure.spaces.len() || !structure.is_over_a_room(next, floor.outline.inner_point()))
    })
}

pub fn weight(reactions: &[(usize, Stretch, f64)]) -> f64 {
    reactions.iter().map(|(_, stretch, dead)| stretch.length() * dead).sum()
}

/// Each wall beside a roof, with a stretch of it and the dead load on each metre of that.
pub fn reactions(job: &Analysed, roof: &BareFloor) -> Vec<(usize, Stretch, f64)> {
    let mut loaded: Vec<(usize, Stretch, f64)> = Vec::new();
    for wall in job.structure.walls_near(roof.storey, roof.outline.bounds, TOLERANCE) {
        let sides = [1.0, -1.0].map(|side| side * (wall.thickness / 2.0 + TOLERANCE));
        for beside in sides.into_iter().flat_map(|left| roof.outline.beside(&wall.axis, left)) {
            let rows = wall.line_loads(job.project);
            let along = rows.map(|(load, part)| (wall.index, part.stretch.within(beside), load.dead.max(1e-6)));
            loaded.extend(along.filter(|(_, stretch, _)| stretch.length() > wall.thickness));
        }
    }
    loaded
}
