//! Wall code 9-8-5: the sections of a gravity retaining wall, a metre at a time.

pub mod body;

use super::Section;
use crate::analysis::Analysed;
use crate::calc::prelude::*;
use crate::findings::{LoadCase, SectionLevel, Subject};
use crate::model::Action;
use crate::model::concrete::RetainingWall;
use crate::model::material::has_stresses;
use crate::model::symbols::{LAMBDA, LENGTH, MOMENT_OUT, THICKNESS};
use body::{Acting, Body};

/// The levels that are searched for the worst sections.
const LEVELS: u32 = 20;

/// A load on the wall's top lies near its heel, which the surcharge relieves: so that is left off in its turn.
pub fn cases(wall: &RetainingWall) -> Vec<(LoadCase, Acting)> {
    let [has_dead, has_live, has_surcharge] = [wall.dead, wall.live, wall.surcharge].map(|load| load.or(0.0) > 0.0);
    let all = Acting { live: true, surcharge: true };
    let without = |name: Label, present: Acting| (LoadCase::variant(Action::Earth, name), present);
    let mut cases = vec![(LoadCase::of(Action::Earth), all)];
    if has_live {
        cases.push(without(label("no live load", "دون حمل حي"), Acting { live: false, ..all }));
    }
    if has_surcharge && (has_dead || has_live) {
        cases.push(without(label("no surcharge", "دون حمل فوق الردم"), Acting { surcharge: false, ..all }));
    }
    cases
}

/// The base of each wall and, where they lie higher up, the section whose resultant is farthest out (`middle`) and
/// the one that is pressed hardest (`upper`). A wall that lacks input has none, and its stability asks for that input.
pub fn sections(job: &Analysed) -> Vec<Section> {
    let off_centre = |one: &Section| {
        one.moment_out.map_or(0.0, |moment| moment.value() / (one.axial.value() * one.thickness.value()))
    };
    let at_edge = |one: &Section| one.axial.value() / one.thickness.value() * (1.0 + 6.0 * off_centre(one));
    let mut sections = Vec::new();
    let walls = job.project.concrete.retaining_walls.iter();
    for wall in walls.filter(|wall| has_stresses(&job.project.materials[wall.material.value])) {
        for (case, present) in cases(wall) {
            let at = |level: u32, name: SectionLevel| {
                let depth = (level < LEVELS).then(|| wall.height.value * f64::from(level) / f64::from(LEVELS));
                section(job, wall, (&case, present), depth, name)
            };
            let all: Vec<_> = (1..=LEVELS).filter_map(|level| Some((level, at(level, SectionLevel::Base)?))).collect();
            let worst = |by: &dyn Fn(&Section) -> f64| {
                let found = all.iter().max_by(|a, b| by(&a.1).total_cmp(&by(&b.1)));
                found.map(|(level, _)| *level).filter(|level| *level < LEVELS)
            };
            let farthest = worst(&off_centre);
            let hardest = worst(&at_edge).filter(|level| Some(*level) != farthest);
            sections.extend(hardest.and_then(|level| at(level, SectionLevel::Upper)));
            sections.extend(farthest.and_then(|level| at(level, SectionLevel::Middle)));
            sections.extend(at(LEVELS, SectionLevel::Base));
        }
    }
    sections
}

/// `depth` is below the top, and None for the base.
fn section(
    job: &Analysed,
    wall: &RetainingWall,
    (case, present): (&LoadCase, Acting),
    depth: Option<f64>,
    level: SectionLevel,
) -> Option<Section> {
    let mut calc = Calc::new();
    let body = Body::above(&mut calc, job, wall, present, depth)?;
    let thickness = calc.step(&THICKNESS, body.width);
    let moment = calc.step(&MOMENT_OUT, (body.axial * thickness / 2.0 - body.righting + body.tipping).magnitude());
    let [height, top, base] = body.outline;
    calc.note(label(
        "It is free at its top, so it buckles over twice its height, with its mean width.",
        "أعلاه حر، فيُحسب تحنيبه بمثلي ارتفاعه وبعرضه الوسطي.",
    ));
    let lambda = calc.step(&LAMBDA, 2.0 * height / ((top + base) / 2.0));
    Some(Section {
        subject: Subject::element(&wall.id, wall.base.cell).section(level).case(case.clone()),
        material: wall.material.value,
        length: calc.carry(LENGTH.of(1.0)),
        thickness,
        lambda,
        axial: body.axial,
        moment_out: Some(moment).filter(|moment| moment.value() > 0.0),
        moment_in: None,
        shear: Some(body.thrust),
        action: Action::Earth,
        is_casting_joint: true,
        calc,
    })
}
