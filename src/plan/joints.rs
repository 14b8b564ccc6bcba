//! Where a wall runs on into one of another make: what rests on both, and the pier that they share.

use super::{Structure, WallStorey};
use crate::geometry::{Stretch, TOLERANCE, tidy};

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

impl Structure {
    /// The wall that carries on from an end, straight or bent by less than 30°.
    pub fn next_in_line(&self, wall: &WallStorey, end: usize) -> Option<&WallStorey> {
        let (at, outwards) = [(0.0, -1.0), (wall.axis.length, 1.0)][end];
        let bends = wall.junctions.iter().filter(|one| one.sine < 0.5 && (one.at - at).abs() <= wall.thickness);
        let runs_on =
            |other: &&WallStorey| outwards * (wall.axis.along(other.axis.at(other.axis.length / 2.0)) - at) > 0.0;
        let mut found =
            wall.continued[end].into_iter().chain(bends.map(|one| one.other)).map(|index| &self.walls[index]);
        found.find(runs_on).filter(|next| next.is_bearing() || !wall.is_bearing())
    }

    /// A wall, and those that carry on from its ends.
    pub fn with_next<'a>(&'a self, wall: &'a WallStorey) -> impl Iterator<Item = &'a WallStorey> {
        [wall].into_iter().chain((0..2).filter_map(|end| self.next_in_line(wall, end)))
    }

    /// The walls that a stretch of one rests on, each with the nearest place along it: that wall, and any of another
    /// make that the stretch runs on to.
    pub fn under<'a>(&'a self, wall: &'a WallStorey, stretch: Stretch) -> Vec<(&'a WallStorey, f64)> {
        let past = [-stretch.from, stretch.to - wall.axis.length];
        let next = (0..2).filter(|&end| past[end] > TOLERANCE).filter_map(|end| self.next_in_line(wall, end));
        let middle = wall.axis.at(stretch.middle());
        [wall].into_iter().chain(next).map(|on| (on, on.axis.whole().clamp(on.axis.along(middle)))).collect()
    }
}

impl WallStorey {
    /// A pier, with the masonry of another make that adjoins it, for up to `most` each way.
    pub fn with_adjoining(&self, pier: Stretch, most: f64) -> Stretch {
        let at_ends = [pier.from <= TOLERANCE, pier.to >= self.axis.length - TOLERANCE];
        let [before, after] = [0, 1].map(|end| if at_ends[end] { self.runs_on[end].min(most) } else { 0.0 });
        Stretch { from: pier.from - before, to: pier.to + after }
    }

    /// The arm of a load about a pier's middle. A joint is no free end: the pier's share of the moment on the whole
    /// masonry is taken where that is less.
    pub fn arm(&self, pier: Stretch, at: f64) -> f64 {
        let (at, whole) = (pier.clamp(at), self.with_adjoining(pier, pier.length()));
        let (alone, shared) = (at - pier.middle(), (at - whole.middle()) * pier.length() / whole.length());
        if shared.abs() < alone.abs() { shared } else { alone }
    }
}

pub fn find(structure: &mut Structure) {
    for index in 0..structure.walls.len() {
        let wall = &structure.walls[index];
        structure.walls[index].runs_on =
            [0, 1].map(|end| adjoining(structure, wall, end).map_or(0.0, |(next, its_end)| end_pier(next, its_end).0));
    }
    let at_ends = |wall: &WallStorey| [0, 1].map(|end| handover(structure, wall, end));
    let all: Vec<[Option<Handover>; 2]> = structure.walls.iter().map(at_ends).collect();
    for (index, ends) in all.into_iter().enumerate() {
        structure.walls[index].handed = ends;
        ends.into_iter().flatten().for_each(|one| structure.walls[one.wall].taken.push(one));
    }
}

/// The halves of the openings on both sides of the pier are shared by its area in each wall.
fn handover(structure: &Structure, wall: &WallStorey, end: usize) -> Option<Handover> {
    let (next, its_end) = adjoining(structure, wall, end)?;
    let ((stub, opening), (pier, its_opening)) = (end_pier(wall, end), end_pier(next, its_end));
    let (opening, beside) = (opening?, pier.min(SHARED - stub));
    if beside <= 0.0 {
        return None;
    }
    let halves = opening.length() / 2.0 + its_opening.map_or(0.0, |other| other.length() / 2.0 * beside / pier);
    let kept = halves * stub * wall.thickness / (stub * wall.thickness + beside * next.thickness);
    let handed = tidy(opening.length() / 2.0 - kept);

    let inwards = |end: usize, by: f64| if end == 0 { by } else { -by };
    let joint = [0.0, next.axis.length][its_end];
    (handed > 1e-3).then(|| Handover {
        from: Stretch::between(opening.middle(), opening.middle() - inwards(end, handed)),
        wall: next.index,
        on_to: Stretch::between(joint, joint + inwards(its_end, beside)),
    })
}

/// The wall that carries on from an end, and which of its own ends is there.
fn adjoining<'a>(structure: &'a Structure, wall: &WallStorey, end: usize) -> Option<(&'a WallStorey, usize)> {
    let next = Some(&structure.walls[wall.continued[end]?]).filter(|next| next.is_bearing() == wall.is_bearing())?;
    Some((next, next.continued.iter().position(|&other| other == Some(wall.index))?))
}

/// Its length, and the opening beside it.
fn end_pier(wall: &WallStorey, end: usize) -> (f64, Option<Stretch>) {
    let opening = if end == 0 { wall.openings.first() } else { wall.openings.last() }.map(|hole| hole.stretch);
    let length = wall.axis.length;
    (opening.map_or(length, |hole| if end == 0 { hole.from } else { length - hole.to }), opening)
}
