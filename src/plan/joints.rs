//! A pier that runs on into a wall of another make carries the opening beside it as one pier.

use super::{Structure, WallStorey};
use crate::geometry::{Stretch, tidy};

/// The length of pier, in metres, over which the two walls share that load.
const SHARED: f64 = 2.0;

/// The part of an opening whose load the wall in line carries.
#[derive(Clone, Copy, Debug)]
pub struct Handover {
    /// Along the wall that has the opening.
    pub from: Stretch,
    /// Index into the structure's walls.
    pub wall: usize,
    /// Along that wall.
    pub on_to: Stretch,
}

pub fn find(structure: &mut Structure) {
    let at_ends = |wall: &WallStorey| [0, 1].map(|end| handover(structure, wall, end));
    let all: Vec<[Option<Handover>; 2]> = structure.walls.iter().map(at_ends).collect();
    for (index, ends) in all.into_iter().enumerate() {
        structure.walls[index].handed = ends;
        ends.into_iter().flatten().for_each(|one| structure.walls[one.wall].taken.push(one));
    }
}

/// The halves of the openings on both sides of the pier are shared by its area in each wall.
fn handover(structure: &Structure, wall: &WallStorey, end: usize) -> Option<Handover> {
    let next = Some(&structure.walls[wall.continued[end]?]).filter(|next| next.is_bearing() == wall.is_bearing())?;
    let its_end = next.continued.iter().position(|&other| other == Some(wall.index))?;
    let ((stub, opening), (pier, its_opening)) = (end_pier(wall, end), end_pier(next, its_end));
    let (opening, beside) = (opening?, pier.min(SHARED - stub));
    if beside <= 0.0 {
        return None;
    }
    let halves = opening.length() / 2.0 + its_opening.map_or(0.0, |other| other.length() / 2.0 * beside / pier);
    let kept = halves * stub * wall.thickness / (stub * wall.thickness + beside * next.thickness);
    let handed = tidy(opening.length() / 2.0 - kept);
    let from_end = |end: usize, length: f64| if end == 0 { 0.0 } else { length };
    let inwards = |end: usize, by: f64| if end == 0 { by } else { -by };
    let joint = from_end(its_end, next.axis.length);
    (handed > 1e-3).then(|| Handover {
        from: Stretch::between(opening.middle(), opening.middle() - inwards(end, handed)),
        wall: next.index,
        on_to: Stretch::between(joint, joint + inwards(its_end, beside)),
    })
}

/// Its length, and the opening beside it.
fn end_pier(wall: &WallStorey, end: usize) -> (f64, Option<Stretch>) {
    let opening = if end == 0 { wall.openings.first() } else { wall.openings.last() }.map(|hole| hole.stretch);
    let length = wall.axis.length;
    (opening.map_or(length, |hole| if end == 0 { hole.from } else { length - hole.to }), opening)
}
