//! The panels into which cross walls divide a wall (3-3, 5-3-1).

use super::chases;
use super::junctions::Junction;
use super::structure::{Structure, WallStorey};
use crate::calc::prelude::{CM, at_least, at_most};
use crate::geometry::{Stretch, TOLERANCE};
use crate::model::supports::Chase;
use crate::model::{MaterialKind, Project};

/// 3-3-b, in metres.
const THINNEST_BRACE: f64 = 0.15;
/// 3-3-c and d: a brace is at least a fifth as long as it, or the opening beside it, is high.
const BRACE_LENGTH: f64 = 0.2;
/// A wall that meets another at under 45° does not brace it.
const FLATTEST_BRACE: f64 = std::f64::consts::FRAC_1_SQRT_2;
/// An end within this many thicknesses of a cross wall is not free.
pub(super) const HELD_END: f64 = 4.0;

#[derive(Clone, Copy, Debug)]
pub struct Panel {
    /// Along the wall. It runs past an end where another wall carries on in line.
    pub stretch: Stretch,
    pub has_free_end: bool,
    /// The widths of the openings in it, added up.
    pub open_width: f64,
}

#[derive(Clone, Debug)]
pub struct Bracing {
    /// At least one.
    pub panels: Vec<Panel>,
    /// It lacks two cross walls that reach the foundations, but has some that stop above them.
    pub stops_above_foundations: bool,
}

impl Structure {
    /// Whether the other wall of a junction meets 3-3.
    pub fn braces(&self, project: &Project, wall: &WallStorey, junction: &Junction) -> bool {
        let other = &self.walls[junction.other];
        let (stub, height) = other.stub(project, junction.other_at, wall.thickness);
        // The plan is found while a material may still be unknown.
        project.materials.get(other.row.material.value).is_some_and(|material| material.kind != MaterialKind::DryRubble)
            && at_least(junction.sine, FLATTEST_BRACE)
            && at_least(other.thickness, THINNEST_BRACE)
            && at_least(other.axis.length, BRACE_LENGTH * other.tallest_clear)
            && !wall.is_open_at(junction.at)
            && at_least(stub, BRACE_LENGTH * height)
    }

    pub fn bracing(&self, project: &Project, wall: &WallStorey) -> Bracing {
        let line = self.line_of(wall, |other| at_least(other.thickness, wall.thickness));
        let (run, place) = (&line.parts, |part: &WallStorey, at: f64| line.place(part, at));
        let braces = run.iter().flat_map(|&part| {
            let junctions = part.junctions.iter().filter(move |junction| self.braces(project, part, junction));
            junctions.map(move |junction| (place(part, junction.at), self.is_grounded(&self.walls[junction.other])))
        });
        let (grounded, hanging): (Vec<_>, Vec<_>) = braces.partition(|(_, grounded)| *grounded);
        let mut supports = distinct(grounded.iter().map(|brace| brace.0));
        let stops_above_foundations = supports.len() < 2 && !hanging.is_empty();
        if stops_above_foundations {
            supports = distinct(grounded.iter().chain(&hanging).map(|brace| brace.0));
        }

        let ends = distinct(run.iter().flat_map(|part| [place(part, 0.0), place(part, part.axis.length)]));
        let whole = Stretch { from: ends[0], to: ends[ends.len() - 1] };
        let mut stretches: Vec<(Stretch, bool)> =
            supports.windows(2).map(|pair| (Stretch::between(pair[0], pair[1]), false)).collect();
        if let [first, .., last] = supports[..] {
            let overhangs = [Stretch { to: first, ..whole }, Stretch { from: last, ..whole }];
            stretches.extend(
                overhangs
                    .into_iter()
                    .filter(|end| !at_most(end.length(), HELD_END * wall.thickness))
                    .map(|end| (end, true)),
            );
        }
        let holes: Vec<Stretch> = line.holes().iter().map(|hole| hole.stretch).collect();
        let panel = |(stretch, has_free_end): (Stretch, bool)| Panel {
            stretch,
            has_free_end,
            open_width: holes.iter().map(|hole| hole.within(stretch).length()).sum(),
        };
        let mut panels: Vec<Panel> = stretches
            .into_iter()
            .filter(|(stretch, _)| stretch.within(wall.axis.whole()).length() > TOLERANCE)
            .map(panel)
            .collect();
        if panels.is_empty() {
            panels.push(panel((wall.axis.whole(), true)));
        }
        Bracing { panels, stops_above_foundations }
    }
}

impl WallStorey {
    /// 3-3-d: the length from the face of a wall that it braces at `at` to its first opening or its end,
    /// and the height that this is set against. Of the two sides, the better.
    /// A chase that leaves less than a brace needs is an opening (4-8-2-b).
    pub fn stub(&self, project: &Project, at: f64, braced_thickness: f64) -> (f64, f64) {
        let cuts_it = |chase: &&Chase| {
            let depth = chase.depth.value;
            chases::is_vertical(chase)
                && !at_most(depth, chases::SHALLOW * CM.scale)
                && !at_least(self.thickness - depth, THINNEST_BRACE)
        };
        let chased = chases::in_wall(project, self).filter(|chase| chase.position.value.is_some()).filter(cuts_it);
        let chased = chased.map(|chase| (chases::extent(self, chase), self.tallest_clear));
        let gaps: Vec<(Stretch, f64)> =
            self.openings.iter().map(|hole| (hole.stretch, hole.height)).chain(chased).collect();
        let side = |way: f64| {
            let from_face = |place: f64| ((place - at) * way - braced_thickness / 2.0).max(0.0);
            let nearest = gaps
                .iter()
                .filter(|(gap, _)| (gap.middle() - at) * way > 0.0)
                .map(|(gap, height)| (from_face(gap.from).min(from_face(gap.to)), *height))
                .min_by(|a, b| a.0.total_cmp(&b.0));
            nearest.unwrap_or((from_face(0.0).max(from_face(self.axis.length)), self.tallest_clear))
        };
        let (a, b) = (side(1.0), side(-1.0));
        let (length, height) = if a.0 * b.1 >= b.0 * a.1 { a } else { b };
        (if self.is_open_at(at) { 0.0 } else { length }, height)
    }
}

fn distinct(places: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut places: Vec<f64> = places.collect();
    places.sort_by(f64::total_cmp);
    places.dedup_by(|a, b| *a - *b <= TOLERANCE);
    places
}
