//! Earth that is higher on one side of a building pushes all of it.

use crate::calc::prelude::*;
use crate::geometry::{Direction, Point, Stretch};
use crate::loads::{Loaded, StoreyForce};
use crate::plan::{Exposure, WallStorey};

static ONE_SIDED: Reading = Reading::assumed(
    Source::WallCode,
    "4-1",
    "Earth pressure that the opposite walls do not balance joins the wind and the earthquake: at each floor on the walls across, and all of it against sliding and overturning. No passive pressure is counted.",
    "يُضاف ضغط التربة الذي لا توازنه الجدران المقابلة إلى الرياح وإلى الزلزال: عند كل بلاطة على الجدران المتعامدة، وبكامله في تحقيق الانزلاق والانقلاب. ولا يُحسب الضغط السلبي.",
);

/// In kN: less is what rounding leaves of pressures that balance.
const NOTHING: f64 = 0.01;

/// Adds what the floors take to `forces`, and gives what goes straight to the footings. Both are sizes.
pub fn add(basis: &mut Calc, job: &Loaded, direction: Direction, forces: &mut Vec<StoreyForce>) -> f64 {
    // For each storey's ceiling: the force, and its moment about the origin.
    let (mut floors, mut on_footings) = (vec![(0.0, Point::default()); job.project.storeys.len()], 0.0);
    for wall in job.structure.walls.iter().filter(|wall| !wall.is_outside) {
        let Some((_, Some(earth))) = &job.earth[wall.index] else { continue };
        for (stretch, side) in buried_faces(job, wall) {
            let (width, at) =
                (-side * direction.of(wall.axis.normal()) * stretch.length(), wall.axis.at(stretch.middle()));
            let mut push = |storey: usize, reaction: Force| {
                let (force, moment) = floors[storey];
                floors[storey] = (force + reaction.value() * width, moment + at * (reaction.value() * width));
            };
            push(wall.storey, earth.shear_top);
            match wall.storey.checked_sub(1).filter(|_| !wall.is_on_ground()) {
                Some(below) => push(below, earth.shear_base),
                None => on_footings += earth.shear_base.value() * width,
            }
        }
    }
    for (storey, (force, moment)) in floors.into_iter().enumerate().filter(|(_, (force, _))| force.abs() > NOTHING) {
        basis.relies_on(&ONE_SIDED);
        let (at, height) = (moment * (1.0 / force), job.project.storeys[storey].height.value);
        forces.push(StoreyForce { storey, force: force.abs(), at, height, accidental: 0.0 });
    }
    if f64::abs(on_footings) > NOTHING { f64::abs(on_footings) } else { 0.0 }
}

/// A wall that closes no room has both faces out of doors, and the earth lies against only one: that which has no slab
/// over it, or else looks away from the building.
fn buried_faces(job: &Loaded, wall: &WallStorey) -> Vec<(Stretch, f64)> {
    let away = -wall.axis.across(job.extents.by_storey[wall.storey].centre()).signum();
    let is_roofed = |stretch: Stretch, side: f64| {
        let beside = wall.axis.at(stretch.middle()) + wall.axis.normal() * (side * wall.thickness);
        job.structure.is_spanned(wall.storey, beside)
    };
    let outward = |stretch: Stretch| if is_roofed(stretch, away) && !is_roofed(stretch, -away) { -away } else { away };
    let is_buried = |face: &&Exposure| {
        face.side == outward(face.stretch)
            || !wall.exposed.iter().any(|other| other.stretch == face.stretch && other.side != face.side)
    };
    let faces: Vec<_> = wall.exposed.iter().filter(is_buried).map(|face| (face.stretch, face.side)).collect();
    if faces.is_empty() { vec![(wall.axis.whole(), away)] } else { faces }
}
