//! The piers beside a wall's openings, to the outer faces (3-5-2).

use super::junctions::Junction;
use super::openings::Hole;
use super::structure::{Structure, WallStorey};
use super::wall_line::WallLine;
use crate::geometry::{Stretch, TOLERANCE, tidy};
use crate::model::Project;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PierKind {
    /// Between two openings.
    Inner,
    /// At a free end, or where the wall stops against one that runs on.
    End,
    /// Where two walls end on each other.
    Corner,
}

#[derive(Clone, Copy, Debug)]
pub struct Pier {
    pub kind: PierKind,
    /// Along the wall. It may run past an end.
    pub stretch: Stretch,
    pub length: f64,
    pub thickness: f64,
    /// The taller of the openings beside it.
    pub opening: Hole,
    /// Whether a cross wall that meets 3-3 joins it.
    pub is_braced: bool,
}

impl Structure {
    /// From the wall's first point. A pier that runs on into a wall in line belongs to both.
    pub fn piers(&self, project: &Project, wall: &WallStorey, thickness: impl Fn(&WallStorey) -> f64) -> Vec<Pier> {
        let line = self.line_of(wall, WallStorey::is_bearing);
        let (holes, outer) = (line.holes(), line.outer());
        let own = self.outer_stretch(wall).widened(TOLERANCE);
        let pier = |index: usize| {
            let (before, after) = (index.checked_sub(1).map(|before| holes[before]), holes.get(index).copied());
            let stretch = Stretch {
                from: before.map_or(outer.from, |hole| hole.stretch.to),
                to: after.map_or(outer.to, |hole| hole.stretch.from),
            };
            let opening = before.into_iter().chain(after).max_by(|a, b| a.height.total_cmp(&b.height))?;
            if stretch.from > own.to || stretch.to < own.from {
                return None;
            }
            let kind = match (before, after) {
                (None, _) => self.end_kind(&line, outer.from),
                (_, None) => self.end_kind(&line, outer.to),
                _ => PierKind::Inner,
            };
            let parts = line.parts.iter();
            let within = parts.filter(|part| line.stretch(part, part.axis.whole()).within(stretch).length() > 0.0);
            let thickness = within.map(|part| thickness(part)).reduce(f64::min).unwrap_or_else(|| thickness(wall));
            let is_braced = line
                .junctions()
                .any(|(at, part, junction)| stretch.contains(at) && self.braces(project, part, junction));
            Some(Pier { kind, stretch, length: tidy(stretch.length()), thickness, opening, is_braced })
        };
        (0..=holes.len()).filter_map(pier).collect()
    }

    fn end_kind(&self, line: &WallLine, end: f64) -> PierKind {
        let makes_corner = |(at, part, junction): (f64, &WallStorey, &Junction)| {
            let other = &self.walls[junction.other];
            let run = self.line_of(other, |_| true).whole();
            let past = (junction.other_at - run.from).min(run.to - junction.other_at);
            (at - end).abs() <= other.thickness && past <= part.thickness
        };
        if line.junctions().any(makes_corner) { PierKind::Corner } else { PierKind::End }
    }
}
