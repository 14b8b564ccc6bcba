//! Where the walls of one storey meet.

use super::structure::WallStorey;
use crate::geometry::Axis;
use crate::geometry::TOLERANCE;
use crate::plan::Structure;

#[derive(Clone, Copy, Debug)]
pub struct Junction {
    /// Where the centre lines meet.
    pub at: f64,
    /// Index into the structure's walls.
    pub other: usize,
    /// The same point, along the other wall.
    pub other_at: f64,
    /// The sine of the angle between the two.
    pub sine: f64,
}

pub fn find(structure: &mut Structure) {
    for index in 0..structure.walls.len() {
        let wall = &structure.walls[index];
        let others = structure
            .walls_near(wall.storey, wall.axis.bounds(), 2.0 * wall.thickness)
            .filter(|other| other.index != index);
        let mut junctions: Vec<Junction> = others.clone().filter_map(|other| junction(wall, other)).collect();
        junctions.sort_by(|a, b| a.at.total_cmp(&b.at));
        let continued = [false, true].map(|at_end| {
            let carries_on =
                |other: &&WallStorey| continues(&wall.axis, &other.axis, wall.thickness.max(other.thickness), at_end);
            others.clone().find(carries_on).map(|other| other.index)
        });
        drop(others);
        (structure.walls[index].junctions, structure.walls[index].continued) = (junctions, continued);
    }
}

fn junction(wall: &WallStorey, other: &WallStorey) -> Option<Junction> {
    let point = wall.axis.meeting(&other.axis)?;
    let sine = wall.axis.sine(&other.axis);
    let touches = |one: &WallStorey, crossed: &WallStorey| {
        let at = one.axis.along(point);
        one.axis.whole().widened(crossed.thickness / 2.0 / sine.max(0.5) + TOLERANCE).contains(at).then_some(at)
    };
    Some(Junction { at: touches(wall, other)?, other: other.index, other_at: touches(other, wall)?, sine })
}

/// Whether `other` carries on in line from an end of `axis`, within half of `thickness` to either side.
pub fn continues(axis: &Axis, other: &Axis, thickness: f64, at_end: bool) -> bool {
    axis.beside(other).is_some_and(|(stretch, offset)| {
        let gap = if at_end { stretch.from - axis.length } else { stretch.to };
        gap.abs() <= TOLERANCE && offset.abs() <= thickness / 2.0
    })
}
