//! Reads what is drawn in a wall, on any layer: a door's swing, a window's glass, a lintel's edges, a column.

use super::band::{Band, share, united};
use super::faces::{Faces, MISS};
use super::nearby::{Effort, Nearby};
use super::runs::{NARROWEST_OPENING, PAST_A_JAMB, Run, WIDEST_OPENING};
use super::{Opening, OpeningKind};
use crate::geometry::{Axis, Stretch};
use crate::import::linework::{Linework, Swing};
use crate::import::names::Role;

/// A frame or a sill may run so far past its opening, and a hinge may stand so far from its jamb.
const PAST_THE_GAP: f64 = 0.25;
/// A hinge that stands farther from a wall is that of a door in the wall round the corner.
const OFF_THE_FACE: f64 = 0.08;
/// A line that lies so deep in a wall is none of its faces.
const DEEP: f64 = 0.025;
/// Of an opening in a wall that is drawn unbroken.
const NARROWEST_DRAWN: f64 = 0.39;

pub enum Sign {
    None,
    /// Lines along both faces, as of a lintel or a threshold.
    Lintel,
    Of(OpeningKind),
    Column,
}

pub struct Symbols<'a> {
    work: &'a Linework,
    lines: Nearby<'a>,
    swings: Nearby<'a>,
    effort: &'a Effort,
}

impl<'a> Symbols<'a> {
    pub fn of(work: &'a Linework, effort: &'a Effort) -> Self {
        let lines = Nearby::of(work.symbols.iter().map(|(axis, _)| axis.bounds()), effort);
        Self { work, lines, swings: Nearby::of(work.swings.iter().map(|swing| swing.hinge.into()), effort), effort }
    }

    /// What is drawn where a wall is broken off.
    pub fn in_gap(&self, band: &Band, gap: Stretch) -> Sign {
        let mut swings = self.swings.near(band.part(gap).bounds(), PAST_THE_GAP).into_iter();
        if swings.any(|swing| closes(&self.work.swings[swing], band, gap)) {
            return Sign::Of(OpeningKind::Door);
        }
        self.of_lines(band, gap, true)
    }

    /// Unless `trusts_any`, a line must be named as a door's or a window's.
    fn of_lines(&self, band: &Band, gap: Stretch, trusts_any: bool) -> Sign {
        let room = gap.widened(PAST_THE_GAP);
        let lines: Vec<(&Axis, Role)> = self
            .lines_near(&band.part(gap), 2.0 * PAST_A_JAMB)
            .filter(|(line, _)| band.is_along(line) && band.shadow(line).joined(room) == room)
            .collect();
        // How many times over such lines span the gap.
        let spans = |is_counted: &dyn Fn(&Axis, Role) -> bool| {
            let counted = lines.iter().filter(|(line, role)| is_counted(line, *role));
            counted.map(|(line, _)| band.shadow(line).within(gap).length()).sum::<f64>() / gap.length()
        };
        let named = |wanted: Role| spans(&|line, role| role == wanted && band.overhang(line) < 0.1);
        let inner = spans(&|line, role| {
            role != Role::Column && (trusts_any || role == Role::Opening) && band.overhang(line) < -DEEP
        });
        let edge = |side: f64| {
            spans(&|line, _| band.overhang(line).abs() <= DEEP && side * band.axis.across(line.start) > 0.0)
        };
        if named(Role::Window) > 0.7 || (inner > 1.5 && named(Role::Door) <= 0.7) {
            Sign::Of(OpeningKind::Window)
        } else if named(Role::Door) > 0.7 {
            Sign::Of(OpeningKind::Door)
        } else if spans(&|_, role| role == Role::Column) > 1.5 {
            Sign::Column
        } else if inner > 0.7 && edge(1.0).min(edge(-1.0)) > 0.7 {
            Sign::Of(OpeningKind::Window)
        } else if inner > 0.7 || named(Role::Opening) > 0.7 {
            Sign::Of(OpeningKind::Gap)
        } else if edge(1.0).min(edge(-1.0)) > 0.7 {
            Sign::Lintel
        } else {
            Sign::None
        }
    }

    /// Adds the doors and windows that are drawn over walls whose faces run on through them.
    pub fn mark_unbroken(&self, runs: &mut [Run], faces: &Faces) {
        for run in runs.iter_mut() {
            let more = self.drawn_over(run, faces);
            add(run, more);
        }
        let nearby = Nearby::of(runs.iter().map(|run| run.band.bounds()), self.effort);
        for swing in &self.work.swings {
            let near = nearby.near(swing.hinge.into(), swing.radius());
            let is_explained =
                |&run: &usize| runs[run].openings.iter().any(|one| closes(swing, &runs[run].band, one.stretch));
            let closed_in = |&run: &usize| {
                let band = &runs[run].band;
                let end =
                    swing.ends.into_iter().find(|end| band.covers(*end, DEEP) && band.covers(swing.hinge, DEEP))?;
                Some((run, Stretch::between(band.axis.along(swing.hinge), band.axis.along(end))))
            };
            if let (false, [(run, stretch)]) =
                (near.iter().any(is_explained), &near.iter().filter_map(closed_in).collect::<Vec<_>>()[..])
            {
                let stretch = stretch.within(runs[*run].band.axis.whole());
                add(&mut runs[*run], vec![Opening { stretch, kind: OpeningKind::Door }]);
            }
        }
    }

    fn drawn_over(&self, run: &mut Run, faces: &Faces) -> Vec<Opening> {
        let (band, parts) = (&run.band, run.solid_parts());
        let (mut jambs, mut inner, mut named) = (Vec::new(), Vec::new(), Vec::new());
        // The faces of a wall that tapers lie inside its greatest thickness.
        let core = Band { widths: [run.thickness; 2], ..*band };
        for (line, role) in self.lines_near(band, 0.0).filter(|(_, role)| *role != Role::Column) {
            if band.is_along(line) && core.overhang(line) < -DEEP {
                if role.is_of_an_opening() { &mut named } else { &mut inner }.push(band.shadow(line));
            } else if band.axis.sine(line) > 0.95
                && line.length > 0.6 * run.thickness
                && band.overhang(line) < PAST_A_JAMB
            {
                jambs.push(Stretch::around(band.shadow(line).middle(), 0.001));
            }
        }
        let along_faces = faces.near(band.bounds(), 0.0).filter(|(_, face)| band.is_along(&face.axis));
        let fills = along_faces.flat_map(|(_, face)| face.fills.iter().map(|fill| face.axis.part(fill.0)));
        let hatched = united(fills.filter(|edge| band.overhang(edge) < MISS).map(|edge| band.shadow(&edge)), 0.0);
        let (inner, named, jambs) = (united(inner, 0.0), united(named, 0.1), united(jambs, 0.1));
        let share_of_solid = |stretches: &[Stretch]| {
            let covered = parts.iter().map(|part| part.length() * share(*part, stretches.iter().copied()));
            covered.sum::<f64>() / parts.iter().map(|part| part.length()).sum::<f64>()
        };
        let (is_layered, is_hatched) = (share_of_solid(&inner) > 0.7, share_of_solid(&hatched) > 0.4);

        let between_jambs = jambs
            .windows(2)
            .map(|pair| (Stretch { from: pair[0].to, to: pair[1].from }, pair[0].joined(pair[1]).widened(-0.0005)));
        let is_in_solid = |gap: Stretch| {
            (NARROWEST_DRAWN..=WIDEST_OPENING).contains(&gap.length())
                && parts.iter().any(|part| part.widened(0.1).joined(gap) == part.widened(0.1))
        };
        let opening = |(clear, stretch): (Stretch, Stretch)| match self.of_lines(&core, clear, !is_layered) {
            Sign::Of(kind) => Some(Opening { stretch, kind }),
            Sign::Column => None,
            _ => (is_hatched && share(clear, hatched.iter().copied()) < 0.1)
                .then_some(Opening { stretch, kind: OpeningKind::Gap }),
        };
        let found = between_jambs
            .chain(named.iter().map(|gap| (*gap, *gap)))
            .filter(|(clear, _)| is_in_solid(*clear))
            .filter_map(opening)
            .collect();
        run.is_layered = is_layered;
        found
    }

    fn lines_near(&self, band: &Band, margin: f64) -> impl Iterator<Item = (&Axis, Role)> + use<'_> {
        let (band, near) = (*band, self.lines.near(band.bounds(), margin + MISS));
        let lines = near.into_iter().map(|index| (&self.work.symbols[index].0, self.work.symbols[index].1));
        lines.filter(move |(line, _)| band.outside(line.at(line.length / 2.0)) <= margin + MISS)
    }
}

/// Whether the swing is that of a door, or of one leaf of a door, in the gap.
fn closes(swing: &Swing, band: &Band, gap: Stretch) -> bool {
    let hinge = band.axis.along(swing.hinge);
    let is_closed_at = |end: &_| {
        let along = band.axis.along(*end);
        band.outside(*end) <= PAST_A_JAMB
            && gap.widened(0.1).contains(along)
            && (along - hinge).abs() > 0.9 * swing.radius()
    };
    (hinge - gap.from).abs().min((hinge - gap.to).abs()) <= PAST_THE_GAP
        && band.outside(swing.hinge) <= OFF_THE_FACE
        && swing.radius() >= 0.35 * gap.length()
        && swing.ends.iter().any(is_closed_at)
}

/// Openings that touch, as the lights of one window do, become one.
fn add(run: &mut Run, more: Vec<Opening>) {
    if more.is_empty() {
        return;
    }
    let whole = run.band.axis.whole();
    let more = more.into_iter().map(|one| Opening { stretch: one.stretch.within(whole), ..one });
    run.openings.extend(more.filter(|one| one.stretch.length() >= NARROWEST_OPENING));
    run.openings.sort_by(|a, b| a.stretch.from.total_cmp(&b.stretch.from));
    run.openings.dedup_by(|next, kept| {
        let touches = next.stretch.from < kept.stretch.to + MISS;
        if touches {
            kept.stretch = kept.stretch.joined(next.stretch);
            kept.kind =
                if next.kind == OpeningKind::Door || kept.kind == OpeningKind::Gap { next.kind } else { kept.kind };
        }
        touches
    });
}
