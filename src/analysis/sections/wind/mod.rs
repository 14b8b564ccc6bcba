//! 4-6 and 5-6: the sections of each wall and pier under vertical load and wind together.

mod critical_cuts;
mod forces;
#[cfg(test)]
mod tests;

use super::Section;
use super::earth::with_earth;
use super::vertical::Live;
use crate::analysis::Analysed;
use crate::analysis::horizontal::WallForce;
use crate::calc::prelude::*;
use crate::findings::LoadCase;
use crate::geometry::{Direction, PARALLEL};
use crate::loads::wind::{self, NetCoefficients};
use crate::loads::{Cause, deliveries};
use crate::model::Action;
use crate::model::material::has_stresses;
use crate::model::symbols::SHEAR;
use crate::plan::WallStorey;
use crate::plan::slabs::Share;
use forces::{Case, Sense};

/// A wall with both faces out of doors takes what Annex 1 gives a fascia under table 5-13.
const OPEN_BOTH_SIDES: f64 = 1.3;

/// What wind along one direction does to one wall. It may blow from either side.
#[derive(Clone, Copy)]
struct Gusting {
    direction: Direction,
    in_plane: WallForce,
    /// On its faces that are out of doors: the net coefficient, and what it multiplies.
    on_face: Option<(f64, f64)>,
    /// The same on a roof that it carries.
    on_roof: Option<(f64, f64)>,
    /// Only torsion loads it in its plane.
    is_across: bool,
}

impl Gusting {
    fn pressure(&self) -> f64 {
        self.on_face.map_or(0.0, |(coefficient, pressure)| coefficient * pressure)
    }

    fn is_within(&self, other: &Gusting) -> bool {
        let (own, theirs) = (self.in_plane, other.in_plane);
        own.shear <= theirs.shear
            && own.moment_top <= theirs.moment_top
            && own.moment_base <= theirs.moment_base
            && self.pressure() <= other.pressure()
    }
}

pub fn sections(job: &Analysed) -> Vec<Section> {
    let (facade, load, loadings) = (&job.facade, &job.wind, &job.loadings);
    if facade.bands.is_empty() {
        return Vec::new();
    }
    let (mut basis, mut on_faces) = (Calc::new(), Calc::new());
    Direction::BOTH.iter().for_each(|&direction| basis.depends_on(&loadings.get(Cause::Wind, direction).basis));
    let coefficients = Direction::BOTH.map(|direction| wind::wall_coefficients(&mut on_faces, job, direction));
    on_faces.depends_on(&basis);

    let mut roofs = vec![Vec::new(); job.structure.walls.len()];
    let (uplifts, mut suctions) = (deliveries::uplifts(job), vec![Vec::new(); job.structure.walls.len()]);
    for one in job.structure.reactions.iter().filter(|one| one.kind == Share::Area) {
        let suction = uplifts.get(&one.slab).copied();
        if suction.is_some() || job.structure.slabs[one.slab].usage.value.is_roof() {
            roofs[one.wall].push(one.shape);
            suctions[one.wall].extend(suction);
        }
    }

    let mut sections = Vec::new();
    for wall in job.structure.walls.iter().filter(|wall| has_stresses(job.material(wall))) {
        let (band, roofs) = (facade.band_on(wall), &roofs[wall.index]);
        let is_blown_on = band.is_some() && (wall.is_external() || !roofs.is_empty());
        let basis = if is_blown_on { &on_faces } else { &basis };
        let gusting = |direction: Direction| {
            let way = direction as usize;
            let in_plane = loadings.get(Cause::Wind, direction).flow.as_ref()?.walls[wall.index];
            let known = coefficients[way].zip(band.map(|band| load.blows[way].pressures[band]));
            let on_face = known.filter(|_| wall.is_external()).map(|(net, q)| (coefficient(wall, direction, net), q));
            let on_roofs = known.map(|(net, q)| (net.roof, q)).into_iter().chain(suctions[wall.index].iter().copied());
            Some(Gusting {
                direction,
                in_plane,
                on_face,
                on_roof: on_roofs.max_by(|a, b| (a.0 * a.1).total_cmp(&(b.0 * b.1))).filter(|(net, _)| *net > 0.0),
                is_across: direction.of(wall.axis.direction).abs() <= PARALLEL,
            })
        };
        let gustings = match Direction::BOTH.map(gusting) {
            [Some(x), Some(y)] if y.is_within(&x) => vec![x],
            [Some(x), Some(y)] if x.is_within(&y) => vec![y],
            [Some(x), Some(y)] => vec![x, y],
            _ => Vec::new(),
        };
        let first = sections.len();
        for gusting in &gustings {
            for spot in critical_cuts::of_wall(job, wall, gusting, roofs) {
                let cases = spot.cases.iter().map(|&(sense, live)| Case { gusting, sense, live });
                let blown = cases.filter_map(|case| case.section(job, wall, &spot));
                sections.extend(blown.map(|section| with_earth(job, wall, &spot.place.cut, section)));
            }
        }
        if gustings.is_empty() || (sections.len() == first && !basis.missing.is_empty()) {
            sections.push(unknown(job, wall));
        }
        sections[first..].iter_mut().for_each(|section| section.calc.depends_on(basis));
    }
    sections
}

fn coefficient(wall: &WallStorey, direction: Direction, net: NetCoefficients) -> f64 {
    let is_along = direction.of(wall.axis.normal()).abs() <= PARALLEL;
    let is_across = direction.of(wall.axis.direction).abs() <= PARALLEL;
    let is_free = wall
        .exposed
        .iter()
        .any(|one| wall.exposed.iter().any(|other| other.stretch == one.stretch && other.side != one.side));
    let facing = if is_free && !net.is_total { net.facing.max(OPEN_BOTH_SIDES) } else { net.facing };
    match (is_along, is_across) {
        (true, _) => net.side,
        (_, true) => facing,
        _ => facing.max(net.side),
    }
}

/// Stands for a wall's wind cases while they cannot be worked out, so that it does not pass without them.
fn unknown(job: &Analysed, wall: &WallStorey) -> Section {
    let mut section = critical_cuts::whole_wall(job, wall).section(job, LoadCase::of(Action::Wind), Live::Everywhere);
    section
        .calc
        .note(label("The wind's forces are not known, and are left out here.", "قوى الرياح غير معروفة، ولم تُدخل هنا."));
    Section { shear: Some(SHEAR.of(0.0)), ..section }
}

/// Wind from the side that adds load goes with live load, and from the other side without it.
const BOTH_SIDES: [(Sense, Live); 2] = [(Sense::Pressing, Live::Everywhere), (Sense::Lifting, Live::Nowhere)];
