//! Outlines that follow a wall and turn its corners. A stretch across a wall is measured to its left.

use crate::geometry::{Axis, Polygon, Stretch, TOLERANCE};
use crate::plan::{Structure, WallStorey};

/// The side that is out of doors or, failing that, the upper or the left one on the paper.
pub fn outer_side(wall: &WallStorey) -> f64 {
    let normal = wall.axis.normal();
    wall.exposed.first().map_or((normal.y - normal.x).signum(), |exposure| exposure.side)
}

/// Across the wall, with the index of its material: its own leaf, the outer one, and an inner facing.
pub fn leaves(wall: &WallStorey) -> [Option<(Stretch, usize)>; 3] {
    let (half, side) = (wall.thickness / 2.0, outer_side(wall));
    let beyond =
        |side: f64, gap: f64, thickness: f64| Stretch::between(side * (half + gap), side * (half + gap + thickness));
    let outer = wall
        .row
        .leaves
        .map(|it| (beyond(side, it.cavity.map_or(0.0, |cavity| cavity.value), it.thickness.value), it.material.value));
    let facing = wall.row.leaves.and_then(|it| Some((beyond(-side, 0.0, it.inner_facing?.value), it.material.value)));
    [Some((Stretch::around(0.0, wall.thickness), wall.row.material.value)), outer, facing]
}

/// From face to face.
pub fn overall(wall: &WallStorey) -> Stretch {
    leaves(wall).into_iter().flatten().fold(Stretch::default(), |all, (leaf, _)| all.joined(leaf))
}

/// What lies `across` each wall, along a stretch of one. At a corner it runs on to the far face of the other's.
pub fn band(
    structure: &Structure,
    wall: &WallStorey,
    stretch: Stretch,
    across: impl Fn(&WallStorey) -> Option<Stretch>,
) -> Polygon {
    let Some(own) = across(wall) else { return Polygon::default() };
    let corner = |(end, outwards, left): (f64, f64, f64)| {
        let face = Axis { start: wall.axis.at(end) + wall.axis.normal() * left, ..wall.axis };
        let here = wall.junctions.iter().filter(|junction| (junction.at - end).abs() <= TOLERANCE);
        let beyond = here.filter_map(|junction| {
            let other = &structure.walls[junction.other];
            let theirs = across(other).filter(|_| !other.reach().widened(-TOLERANCE).contains(junction.other_at))?;
            let to_face = |left: f64| {
                let theirs = Axis { start: other.axis.start + other.axis.normal() * left, ..other.axis };
                Some(outwards * face.along(face.meeting(&theirs)?))
            };
            // Walls that are nearly in line would meet far away.
            Some(
                to_face(theirs.from)?
                    .max(to_face(theirs.to)?)
                    .min(2.0 * theirs.from.abs().max(theirs.to) + own.length()),
            )
        });
        face.at(outwards * beyond.fold(0.0, f64::max))
    };
    let Stretch { from, to } = stretch;
    Polygon::of([(from, -1.0, own.from), (to, 1.0, own.from), (to, 1.0, own.to), (from, -1.0, own.to)].map(corner))
}
