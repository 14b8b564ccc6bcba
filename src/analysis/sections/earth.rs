//! The sections of a basement wall under the case `earth`.

use super::Section;
use super::cuts::Cut;
use super::vertical::{Live, Place};
use crate::analysis::Analysed;
use crate::analysis::sections::placing::Placing;
use crate::calc::prelude::*;
use crate::findings::{Part, SectionLevel};
use crate::loads::earth::{self, EarthForces};
use crate::model::Action;
use crate::model::material::has_stresses;
use crate::model::symbols::{MOMENT_OUT, SHEAR};
use crate::plan::WallStorey;

symbols! {
    LOADED: Length = DISTANCE, "B", "B", "width of the strip", "عرض الشريحة" from Plan;
    LEVEL: Length = DISTANCE, "x", "x", "height of the section above the floor", "ارتفاع المقطع فوق الأرضية" from Plan;
    pub FROM_LOADS: Moment = MOMENT, "M_loads", "M_v", "moment from the other loads", "العزم من الأحمال الأخرى" from TAKEDOWN;
    FROM_WIND: Force = FORCE, "V_wind", "Q_0", "shear from wind", "قوة القص من الرياح" from Rules(&["wall-share"]);
}

pub fn sections(job: &Analysed) -> Vec<Section> {
    let mut sections = Vec::new();
    for wall in job.structure.walls.iter().filter(|wall| has_stresses(job.material(wall))) {
        let mut own = Calc::new();
        let Some(forces) = earth::on_wall(&mut own, job, wall) else { continue };
        let is_eccentric = job.loads(wall).has_load_outside_core(wall);
        for live in [Live::Everywhere, Live::Nowhere].into_iter().chain(is_eccentric.then_some(Live::WhereItHarms)) {
            for place in places(job, wall, &forces, live) {
                let is_greatest = place.cut.level != SectionLevel::Middle || place.cut.height == forces.level;
                let mut case = live.case(Action::Earth);
                if !is_greatest {
                    let level = text!("at {level} m", "على ارتفاع {level} m", level = place.cut.height);
                    case.variant = Some(Text::list(case.variant.into_iter().chain([level])));
                }
                let mut section = place.section(job, case, live);
                section.calc.depends_on(&own);
                if is_greatest {
                    press(&mut section, &place.cut, &forces);
                } else {
                    let moment = section.calc.step(&earth::BENDING, forces.span.moment(LEVEL.of(place.cut.height)));
                    bend(&mut section, LOADED.of(place.cut.strip.length()), moment);
                }
                sections.push(super::pushed::with_offset(job, wall, &place.cut, section));
            }
        }
    }
    sections
}

/// The level of the greatest moment, for each strip. With the least load, also those where M/N and the tension are
/// greatest, and the two ends for their shear.
fn places(job: &Analysed, wall: &WallStorey, forces: &EarthForces, live: Live) -> Vec<Place> {
    let loads = job.loads(wall);
    let governing_metre = |at: SectionLevel| {
        let cuts = loads.metre_cuts(wall, at).into_iter();
        let by_load = |a: &Cut, b: &Cut| live.axial(a).total_cmp(&live.axial(b));
        if live == Live::Everywhere { cuts.max_by(by_load) } else { cuts.min_by(by_load) }
    };
    let mut places = Vec::new();
    for (strip, number) in wall.strips().into_iter().zip(1..) {
        let [mut upper, mut base] = loads.cuts_of_strip(wall, &strip);
        if wall.openings.is_empty() {
            upper = governing_metre(SectionLevel::Upper).unwrap_or(upper);
            base = governing_metre(SectionLevel::Base).unwrap_or(base);
        }
        if strip.stretch.length() <= 0.0 {
            continue;
        }
        if live == Live::WhereItHarms {
            upper = Placing::on(loads, wall, upper).tipped_across(wall.thickness / 4.0);
        }
        let at = |height: f64| loads.in_strip(wall, &strip, upper, height);
        let mut cuts = vec![at(forces.level)];
        cuts.extend((strip.sill() > forces.level).then(|| at(strip.sill())));
        if live != Live::Everywhere {
            cuts.extend(
                worst_levels(wall, forces, live, at).into_iter().filter(|level| *level != strip.sill()).map(at),
            );
        }
        if live == Live::Nowhere {
            cuts = [&[upper], &cuts[..], &[base]].concat();
        }
        places.extend(cuts.iter().map(|&cut| {
            let pier = (!wall.openings.is_empty() && cut.level != SectionLevel::Base).then_some(strip);
            Place { wall: wall.index, part: Part::strip(number), cut, pier }
        }));
    }
    places
}

/// Higher up, less wall weighs on the section. Each level is given only if it is worse than those before it.
fn worst_levels(wall: &WallStorey, forces: &EarthForces, live: Live, at: impl Fn(f64) -> Cut) -> Vec<f64> {
    /// Levels are tried at each 2 cm.
    const PER_METRE: f64 = 50.0;
    let forces_at = |height: f64| {
        let cut = at(height);
        let by_earth = forces.span.moment(LEVEL.of(height)).value() * cut.strip.length();
        let length = cut.section.length().max(1e-9);
        (height, (by_earth + live.moment(cut.moment_out)) / length, live.axial(&cut).max(1e-9) / length)
    };
    let steps = (forces.level * PER_METRE).ceil() as usize..(wall.height * PER_METRE) as usize;
    let tried: Vec<_> = steps.map(|step| forces_at(step as f64 / PER_METRE)).collect();
    let core = wall.thickness / 6.0;
    let measures: [&dyn Fn(f64, f64) -> f64; 2] = [&|m, n| m / n - core, &|m, n| m - n * core];
    let mut known = vec![forces_at(forces.level)];
    for measure in measures {
        let of = |&(_, moment, axial): &(f64, f64, f64)| measure(moment, axial);
        let worst = tried.iter().max_by(|a, b| of(a).total_cmp(&of(b)));
        known.extend(worst.filter(|worst| of(worst) > known.iter().map(of).fold(0.0, f64::max) * 1.001));
    }
    known[1..].iter().map(|(height, ..)| *height).collect()
}

/// Adds the strip's share of the earth's moment, or of its reactions.
fn press(section: &mut Section, cut: &Cut, forces: &EarthForces) {
    let width = LOADED.of(cut.strip.length());
    if cut.level == SectionLevel::Middle {
        return bend(section, width, forces.moment);
    }
    let reaction = if cut.height > forces.level { forces.shear_top } else { forces.shear_base };
    section.shear = Some(section.calc.step(&SHEAR, reaction * width.in_unit(M)));
}

fn bend(section: &mut Section, width: Length, by_earth: Moment) {
    let others = section.moment_out.map(|moment| FROM_LOADS.of(moment.value()).expr());
    let moment = sum([by_earth * width.in_unit(M)].into_iter().chain(others));
    section.moment_out = Some(section.calc.step(&MOMENT_OUT, moment));
}

/// A wall that retains earth does so while the wind blows too. At mid-height it takes the greatest moment.
pub fn with_earth(job: &Analysed, wall: &WallStorey, cut: &Cut, mut section: Section) -> Section {
    let Some(forces) = earth::on_wall(&mut section.calc, job, wall) else { return section };
    let width = LOADED.of(cut.strip.length());
    if cut.level == SectionLevel::Upper && cut.height > 0.0 {
        let moment = section.calc.step(&earth::BENDING, forces.span.moment(LEVEL.of(cut.height)));
        bend(&mut section, width, moment);
    } else if cut.height > 0.0 {
        bend(&mut section, width, forces.moment);
    } else {
        let reaction = forces.shear_base * width.in_unit(M);
        let from_wind = FROM_WIND.of(section.shear.map_or(0.0, Force::value));
        section.shear = Some(section.calc.step(&SHEAR, (reaction.squared() + from_wind.squared()).root()));
    }
    section.action = Action::WindAndEarth;
    section.subject.case.iter_mut().for_each(|case| case.action = Action::WindAndEarth);
    section
}
