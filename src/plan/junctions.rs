//! Where the walls of one storey meet.

use super::structure::WallStorey;
use crate::geometry::TOLERANCE;

#[derive(Clone, Copy, Debug)]
pub struct Junction {
    /// Where the centre lines meet. It lies just past the end of a wall that was drawn to the other's face.
    pub at: f64,
    /// Index into the structure's walls.
    pub other: usize,
    /// The same point, along the other wall.
    pub other_at: f64,
    /// The sine of the angle between the two.
    pub sine: f64,
}

pub fn find(walls: &mut [WallStorey]) {
    for index in 0..walls.len() {
        let wall = &walls[index];
        let others = || walls.iter().filter(|other| other.index != wall.index);
        let mut junctions: Vec<Junction> = others().filter_map(|other| junction(wall, other)).collect();
        junctions.sort_by(|a, b| a.at.total_cmp(&b.at));
        let continued =
            [false, true].map(|at_end| others().find(|other| continues(wall, other, at_end)).map(|other| other.index));
        (walls[index].junctions, walls[index].continued) = (junctions, continued);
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

fn continues(wall: &WallStorey, other: &WallStorey, at_end: bool) -> bool {
    wall.axis.beside(&other.axis).is_some_and(|(stretch, offset)| {
        let gap = if at_end { stretch.from - wall.axis.length } else { stretch.to };
        gap.abs() <= TOLERANCE && offset.abs() <= wall.thickness.max(other.thickness) / 2.0
    })
}
