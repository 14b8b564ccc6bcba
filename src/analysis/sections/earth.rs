//! The sections of a basement wall under the case `earth`.

use super::Section;
use super::cuts::Cut;
use super::vertical::{Live, Place};
use crate::analysis::Analysed;
use crate::calc::prelude::*;
use crate::findings::{LoadCase, Part, SectionLevel};
use crate::loads::earth::{self, EarthForces};
use crate::model::Action;
use crate::model::material::has_stresses;
use crate::model::symbols::{MOMENT_OUT, SHEAR};
use crate::plan::WallStorey;

symbols! {
    LOADED: Length = DISTANCE, "B", "B", "width of the strip", "عرض الشريحة";
    FROM_LOADS: Moment = MOMENT, "M_loads", "M_v", "moment from the other loads", "العزم من الأحمال الأخرى";
    FROM_WIND: Force = FORCE, "V_wind", "Q_0", "shear from wind", "قوة القص من الرياح";
}

pub fn sections(job: &Analysed) -> Vec<Section> {
    let mut sections = Vec::new();
    for wall in job.structure.walls.iter().filter(|wall| has_stresses(job.material(wall))) {
        let mut own = Calc::new();
        let Some(forces) = earth::on_wall(&mut own, job, wall) else { continue };
        for live in [Live::Everywhere, Live::Nowhere] {
            for place in places(job, wall, forces.level, live) {
                let case = match live {
                    Live::Everywhere => LoadCase::of(Action::Earth),
                    _ => LoadCase::variant(Action::Earth, label("no live load", "دون حمل حي")),
                };
                let mut section = place.section(job, case, live);
                section.calc.depends_on(&own);
                press(&mut section, &place.cut, &forces);
                sections.push(section);
            }
        }
    }
    sections
}

/// The level of the greatest moment, for each strip. With no live load, the two ends too, for their shear.
fn places(job: &Analysed, wall: &WallStorey, level: f64, live: Live) -> Vec<Place> {
    let loads = job.loads(wall);
    let governing_metre = |at: SectionLevel| {
        let cuts = loads.metre_cuts(wall, at).into_iter();
        let by_load = |a: &Cut, b: &Cut| live.axial(a).total_cmp(&live.axial(b));
        if live == Live::Nowhere { cuts.min_by(by_load) } else { cuts.max_by(by_load) }
    };
    let mut places = Vec::new();
    for (strip, number) in wall.strips().into_iter().zip(1..) {
        let [mut upper, mut base] = loads.cuts_of_strip(wall, &strip);
        if wall.openings.is_empty() {
            upper = governing_metre(SectionLevel::Upper).unwrap_or(upper);
            base = governing_metre(SectionLevel::Base).unwrap_or(base);
        }
        let middle = Cut {
            level: SectionLevel::Middle,
            height: level,
            own: loads.weight * wall.face_area(upper.strip, level),
            moment_out: upper.moment_out * (level / wall.height),
            ..upper
        };
        let cuts = if live == Live::Nowhere { &[upper, middle, base][..] } else { &[middle][..] };
        places.extend(cuts.iter().map(|&cut| {
            let pier = (!wall.openings.is_empty() && cut.level != SectionLevel::Base).then_some(strip);
            Place { wall: wall.index, part: Part::strip(number), cut, pier }
        }));
    }
    places
}

/// Adds the strip's share of the earth's moment, or of its reactions.
fn press(section: &mut Section, cut: &Cut, forces: &EarthForces) {
    let width = LOADED.of(cut.strip.length());
    if cut.level == SectionLevel::Middle {
        return bend(section, width, forces);
    }
    let reaction = if cut.height > forces.level { forces.shear_top } else { forces.shear_base };
    section.shear = Some(section.calc.step(&SHEAR, reaction * width.in_unit(M)));
}

fn bend(section: &mut Section, width: Length, forces: &EarthForces) {
    let others = section.moment_out.map(|moment| FROM_LOADS.of(moment.value()).expr());
    let moment = sum([forces.moment * width.in_unit(M)].into_iter().chain(others));
    section.moment_out = Some(section.calc.step(&MOMENT_OUT, moment));
}

/// A wall that retains earth does so while the wind blows too. Between its ends it takes the greatest moment.
pub fn with_earth(job: &Analysed, wall: &WallStorey, cut: &Cut, mut section: Section) -> Section {
    let Some(forces) = earth::on_wall(&mut section.calc, job, wall) else { return section };
    let width = LOADED.of(cut.strip.length());
    if cut.height > 0.0 {
        bend(&mut section, width, &forces);
    } else {
        let reaction = forces.shear_base * width.in_unit(M);
        let from_wind = FROM_WIND.of(section.shear.map_or(0.0, Force::value));
        section.shear = Some(section.calc.step(&SHEAR, (reaction.squared() + from_wind.squared()).root()));
    }
    section.action = Action::WindAndEarth;
    section.subject.case.iter_mut().for_each(|case| case.action = Action::WindAndEarth);
    section
}
