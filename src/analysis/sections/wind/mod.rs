//! 4-6 and 5-6: the sections of each wall and pier under vertical load and wind together.

mod critical_cuts;
pub mod face;
pub mod forces;
pub mod roofs;
#[cfg(test)]
mod tests;

pub use critical_cuts::whole_wall;

use super::Section;
use super::earth::with_earth;
use super::vertical::Live;
use crate::analysis::Analysed;
use crate::analysis::horizontal::WallForce;
use crate::analysis::sections::wind::critical_cuts::WindStrip;
use crate::calc::prelude::*;
use crate::findings::LoadCase;
use crate::findings::SectionLevel;
use crate::geometry::{Direction, PARALLEL};
use crate::loads::Cause;
use crate::loads::wind::{self, NetCoefficients};
use crate::model::Action;

use crate::model::symbols::SHEAR;
use crate::plan::WallStorey;
use forces::{Case, Sense};

/// What wind along one direction does to one wall. It may blow from either side.
#[derive(Clone, Copy)]
pub struct Gusting {
    direction: Direction,
    in_plane: WallForce,
    /// On its faces that are out of doors: the net coefficient, and what it multiplies.
    on_face: Option<(f64, f64)>,
    /// The same on a roof that it carries.
    on_roof: Option<(f64, f64)>,
    /// What is added to that under eaves.
    under_eaves: Option<(f64, f64)>,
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

pub fn sections(job: &Analysed, walls: &[&WallStorey]) -> Vec<Section> {
    let (facade, load, loadings) = (&job.facade, &job.wind, &job.loadings);
    if facade.bands.is_empty() {
        return Vec::new();
    }
    let (mut basis, mut on_faces) = (Calc::new(), Calc::new());
    Direction::BOTH.iter().for_each(|&direction| basis.depends_on(&loadings.get(Cause::Wind, direction).basis));
    let coefficients = Direction::BOTH.map(|direction| wind::wall_coefficients(&mut on_faces, job, direction));
    on_faces.depends_on(&basis);

    let (on_walls, mut sections) = (roofs::on_walls(job), Vec::new());
    for &wall in walls {
        let (band, roofs) = (facade.band_on(wall), &on_walls[wall.index].areas);
        let is_blown_on = band.is_some() && (wall.is_external() || !roofs.is_empty());
        let basis = if is_blown_on { &on_faces } else { &basis };
        let gusting = |direction: Direction| {
            let way = direction as usize;
            let in_plane = loadings.get(Cause::Wind, direction).flow.as_ref()?.walls[wall.index];
            let known = coefficients[way].zip(band.map(|band| load.blows[way].pressures[band]));
            let on_face = known.filter(|_| wall.is_external()).map(|(net, q)| (coefficient(wall, direction, net), q));
            let on_roofs =
                known.map(|(net, q)| (net.roof, q)).into_iter().chain(on_walls[wall.index].suctions.iter().copied());
            Some(Gusting {
                direction,
                in_plane,
                on_face,
                on_roof: on_roofs.max_by(|a, b| (a.0 * a.1).total_cmp(&(b.0 * b.1))).filter(|(net, _)| *net > 0.0),
                under_eaves: known.map(|(net, q)| (net.eaves, q)).filter(|(net, _)| *net > 0.0),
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
            for strip in critical_cuts::of_wall(job, wall, gusting, &on_walls[wall.index]) {
                sections.extend(of_strip(job, wall, gusting, &strip));
            }
        }
        if gustings.is_empty() || (sections.len() == first && !basis.missing.is_empty()) {
            sections.push(unknown(job, wall));
        }
        sections[first..].iter_mut().for_each(|section| section.calc.depends_on(basis));
    }
    sections
}

fn of_strip(job: &Analysed, wall: &WallStorey, gusting: &Gusting, strip: &WindStrip) -> Vec<Section> {
    let span = strip.span.as_ref().filter(|[middle, _]| face::may_be_held(job, wall, middle.place.cut.strip));
    let (mut holds, mut sections) = (Vec::new(), Vec::new());
    let spare = span.filter(|_| strip.base_is_spare).map(|[_, base]| (base, true));
    for (spot, is_spare) in strip.cuts.iter().map(|spot| (spot, false)).chain(spare) {
        for &(sense, live) in &spot.cases {
            // Wherever live load is partly there, the base holds what it would with none.
            let holding = Case { gusting, sense, live: if live == Live::Everywhere { live } else { Live::Nowhere } };
            let key = (sense, holding.live);
            if !holds.iter().any(|(known, _)| *known == key) {
                holds.push((key, span.and_then(|span| holding.hold(job, wall, span))));
            }
            let hold = holds.iter().find(|(known, _)| *known == key).and_then(|(_, hold)| *hold);
            let section =
                Case { gusting, sense, live }.section(job, wall, spot, hold).filter(|_| !is_spare || hold.is_some());
            // A head has less load than the sill under it, so only its tension can govern.
            let is_head = spot.place.cut.level == SectionLevel::Head;
            let telling = section.filter(|one| !is_head || one.leaves_the_core());
            let pressed = telling.map(|one| if is_head { one } else { with_earth(job, wall, &spot.place.cut, one) });
            sections.extend(pressed.map(|one| super::pushed::with_offset(job, wall, &spot.place.cut, one)));
        }
    }
    sections
}

pub fn coefficient(wall: &WallStorey, direction: Direction, net: NetCoefficients) -> f64 {
    let is_along = direction.of(wall.axis.normal()).abs() <= PARALLEL;
    let is_across = direction.of(wall.axis.direction).abs() <= PARALLEL;
    let is_free = wall
        .exposed
        .iter()
        .any(|one| wall.exposed.iter().any(|other| other.stretch == one.stretch && other.side != one.side));
    let facing = if is_free && !net.is_total { net.facing.max(wind::OPEN_BOTH_SIDES) } else { net.facing };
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
    let shear = Some(section.calc.cite(&SHEAR, 0.0, label("not known", "غير معروفة")));
    Section { shear, ..section }
}

/// Wind from the side that adds load goes with live load, and from the other side without it.
const BOTH_SIDES: [(Sense, Live); 2] = [(Sense::Pressing, Live::Everywhere), (Sense::Lifting, Live::Nowhere)];
