//! Where the chases lie.

use super::structure::WallStorey;
use crate::geometry::Stretch;
use crate::model::Project;
use crate::model::supports::{Chase, ChaseDirection};

/// In cm: 4-8 asks for no proof of a chase this deep.
pub const SHALLOW: f64 = 3.0;

pub fn in_wall<'a>(project: &'a Project, wall: &'a WallStorey) -> impl Iterator<Item = &'a Chase> + use<'a> {
    project
        .supports
        .chases
        .iter()
        .filter(|chase| wall.part(&chase.wall).is_some() && chase.storeys.contains(wall.storey))
}

pub fn is_vertical(chase: &Chase) -> bool {
    chase.direction.value == ChaseDirection::Vertical
}

/// Where it lies along the wall. A vertical chase with no position may be anywhere.
pub fn extent(wall: &WallStorey, chase: &Chase) -> Stretch {
    let part = wall.part(&chase.wall).unwrap_or(&wall.parts[0]);
    let length =
        if is_vertical(chase) { chase.position.value.and(Some(chase.width.value)) } else { chase.length.value };
    let far = if part.sense > 0.0 { part.stretch.to } else { part.stretch.from };
    let near = chase.position.value.map_or(part.stretch.from + part.stretch.to - far, |position| part.place(position));
    Stretch::between(near, length.map_or(far, |length| near + part.sense * length))
}
