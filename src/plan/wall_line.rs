//! A wall together with those of another make that carry on in line from it: one wall on site.

use super::junctions::Junction;
use super::openings::Hole;
use super::structure::{Structure, WallStorey};
use crate::geometry::{Point, Stretch, TOLERANCE};

/// The sine of a bend, about 3°, that leaves a wall as stiff and as strong as a straight one.
const SLIGHT_BEND: f64 = 0.05;

/// Places are measured along `wall`, so they may lie before its first point or past its last.
pub struct WallLine<'a> {
    structure: &'a Structure,
    pub wall: &'a WallStorey,
    pub parts: Vec<&'a WallStorey>,
}

impl Structure {
    /// The line runs on through the walls that `joins` accepts.
    pub fn line_of<'a>(&'a self, wall: &'a WallStorey, joins: impl Fn(&WallStorey) -> bool) -> WallLine<'a> {
        let mut parts = vec![wall];
        let mut next = 0;
        while let Some(part) = parts.get(next).copied() {
            let is_slight = |next: &&WallStorey| part.axis.normal().dot(next.axis.direction).abs() <= SLIGHT_BEND;
            let bent = (0..2).filter_map(|end| self.next_in_line(part, end)).filter(is_slight);
            for other in part.continued.into_iter().flatten().map(|index| &self.walls[index]).chain(bent) {
                if joins(other) && !parts.iter().any(|known| known.index == other.index) {
                    parts.push(other);
                }
            }
            next += 1;
        }
        WallLine { structure: self, wall, parts }
    }

    /// A wall from end to end, out to the far face of a cross wall that it ends on.
    pub fn outer_stretch(&self, wall: &WallStorey) -> Stretch {
        let crossed = |junction: &Junction| Stretch::around(junction.at, self.walls[junction.other].thickness);
        wall.junctions.iter().map(crossed).fold(wall.axis.whole(), Stretch::joined)
    }
}

impl<'a> WallLine<'a> {
    pub fn place(&self, part: &WallStorey, at: f64) -> f64 {
        self.wall.axis.along(part.axis.at(at))
    }

    pub fn stretch(&self, part: &WallStorey, stretch: Stretch) -> Stretch {
        self.wall.axis.shadow(&part.axis, stretch)
    }

    /// Between the ends of its centre line.
    pub fn whole(&self) -> Stretch {
        self.hull(|part| part.axis.whole())
    }

    /// Between its outer faces.
    pub fn outer(&self) -> Stretch {
        self.hull(|part| self.structure.outer_stretch(part))
    }

    /// In order along the line.
    pub fn holes(&self) -> Vec<Hole> {
        let moved = |part: &'a WallStorey| {
            part.openings.iter().map(move |hole| Hole { stretch: self.stretch(part, hole.stretch), ..*hole })
        };
        let mut holes: Vec<Hole> = self.parts.iter().copied().flat_map(moved).collect();
        holes.sort_by(|a, b| a.stretch.from.total_cmp(&b.stretch.from));
        holes
    }

    /// `wall`, drawn out over the whole line and with all of its openings.
    pub fn as_one_wall(&self) -> WallStorey {
        let whole = self.whole();
        let shifted = |hole: Hole| Hole {
            stretch: Stretch { from: hole.stretch.from - whole.from, to: hole.stretch.to - whole.from },
            ..hole
        };
        WallStorey {
            axis: self.wall.axis.part(whole),
            openings: self.holes().into_iter().map(shifted).collect(),
            handed: [None; 2],
            runs_on: [0.0; 2],
            ..self.wall.clone()
        }
    }

    /// Each junction with its place on the line, and the part that it belongs to.
    pub fn junctions(&self) -> impl Iterator<Item = (f64, &'a WallStorey, &'a Junction)> {
        self.parts.iter().flat_map(move |&part| {
            part.junctions.iter().map(move |junction| (self.place(part, junction.at), part, junction))
        })
    }

    fn hull(&self, own: impl Fn(&WallStorey) -> Stretch) -> Stretch {
        let stretches = self.parts.iter().map(|part| self.stretch(part, own(part)));
        stretches.fold(self.wall.axis.whole(), Stretch::joined)
    }
}

impl WallStorey {
    /// Where along it a point lies, if that is in its masonry.
    pub fn place_of(&self, point: Point) -> Option<f64> {
        let at = self.axis.along(point);
        let half = self.thickness / 2.0 + TOLERANCE;
        let is_inside = self.axis.across(point).abs() <= half && self.reach().widened(half).contains(at);
        (is_inside && !self.is_open_at(at)).then_some(at)
    }

    pub fn is_open_at(&self, at: f64) -> bool {
        self.openings.iter().any(|hole| hole.stretch.widened(-TOLERANCE).contains(at))
    }
}
