//! The sections of a wall that a barrier, a crane, a vehicle or its footing's offset bends.

use super::Section;
use super::cuts::Cut;
use super::earth::FROM_LOADS;
use super::vertical::{Live, Place};
use crate::analysis::Analysed;
use crate::analysis::pushes::{Push, balanced_offset};
use crate::calc::prelude::*;
use crate::findings::{LoadCase, Part, SectionLevel};
use crate::geometry::Stretch;
use crate::loads::Load;
use crate::model::Action;
use crate::model::material::has_stresses;
use crate::model::symbols::{HEIGHT, MOMENT_IN, MOMENT_OUT, SHEAR};
use crate::plan::WallStorey;
use crate::plan::strips::Strip;

symbols! {
    AT_BASE: Force = FORCE, "N_footing", "N_s", "the strip's load on the footing", "حمل الشريحة على الأساس" from TAKEDOWN;
    BEFORE: Moment = MOMENT, "M_centred", "M_c", "moment with a centred footing", "العزم لو كان الأساس مركزياً" from Statics;
    PUSHED: Length = DISTANCE, "B", "B", "width of the strip that is pushed", "عرض الشريحة المدفوعة" from Plan;
}

pub fn sections(job: &Analysed) -> Vec<Section> {
    let mut sections = Vec::new();
    for push in &job.pushes {
        let wall = &job.structure.walls[push.wall];
        for live in [Live::Everywhere, Live::Nowhere].into_iter().filter(|_| has_stresses(job.material(wall))) {
            let start = |place: &Place| {
                let name = Text::list([push.name.clone()].into_iter().chain(live.name().map(Text::from)));
                let mut section = place.section(job, LoadCase::variant(Action::Vertical, name), live);
                section.calc.lines.extend(push.calc.lines.iter().cloned());
                section.calc.depends_on(&push.calc);
                section
            };
            let places = (push.across.is_some() || push.offset.is_some()).then(|| places(job, wall, push, live));
            sections.extend(places.iter().flatten().map(|place| across(start(place), wall, push, &place.cut)));
            if push.along.is_some() || places.is_none() {
                sections.push(along(start(&super::wind::whole_wall(job, wall)), push));
            }
        }
    }
    sections
}

/// Each pier that it can reach or, of a solid wall, the lightest or the heaviest metre.
fn places(job: &Analysed, wall: &WallStorey, push: &Push, live: Live) -> Vec<Place> {
    let loads = job.loads(wall);
    let at_level = |upper: Cut| match push.level {
        0.0 => Cut { level: SectionLevel::Base, ..loads.between_floors(wall, upper, 0.0) },
        level if level >= wall.height => Cut { level: SectionLevel::Top, ..loads.between_floors(wall, upper, level) },
        level => loads.between_floors(wall, upper, level),
    };
    let place = |number: usize, upper: Cut, pier| Place {
        wall: wall.index,
        part: Part::strip(number),
        cut: at_level(upper),
        pier,
    };
    if wall.openings.is_empty() {
        let mut metres = loads.metre_cuts(wall, SectionLevel::Upper);
        if metres.iter().any(|cut| push.reaches(cut.strip)) {
            metres.retain(|cut| push.reaches(cut.strip));
        }
        let by_load = |a: &Cut, b: &Cut| live.axial(a).total_cmp(&live.axial(b));
        let metre =
            if live == Live::Nowhere { metres.into_iter().min_by(by_load) } else { metres.into_iter().max_by(by_load) };
        return Vec::from_iter(metre.map(|cut| place(1, cut, None)));
    }
    let strips = wall.strips().into_iter().zip(1..).filter(|(strip, _)| push.reaches(strip.stretch));
    let of_strip = |(strip, number): (Strip, usize)| {
        let [whole, _] = loads.cuts_of_strip(wall, &strip);
        // Of a pier that is longer than the force's reach, only as much as that works.
        let section = Stretch { to: strip.pier.from + strip.pier.length().min(push.extent), ..strip.pier };
        let share = if strip.pier.length() > 0.0 { section.length() / strip.pier.length() } else { 1.0 };
        let mut place = place(number, whole, Some(strip));
        let Cut { above, floor, own, moment_out, .. } = place.cut;
        let [above, floor, own, moment_out] = [above, floor, own, moment_out].map(|load| load * share);
        place.cut = Cut { section, above, floor, own, moment_out, moment_in: Load::default(), ..place.cut };
        place
    };
    strips.map(of_strip).collect()
}

fn across(mut section: Section, wall: &WallStorey, push: &Push, cut: &Cut) -> Section {
    let width = PUSHED.of(cut.strip.length().min(push.extent)).in_unit(M);
    let by_force = push.across.map(|(moment, shear)| (moment * width.clone(), shear * width));
    let by_offset = push.offset.map(|offset| (section.axial * offset, section.axial * offset / HEIGHT.of(wall.height)));
    if let Some((moment, shear)) = by_force.or(by_offset) {
        let others = section.moment_out.map(|moment| FROM_LOADS.of(moment.value()).expr());
        section.moment_out = Some(section.calc.step(&MOMENT_OUT, sum([moment].into_iter().chain(others))));
        section.shear = Some(section.calc.step(&SHEAR, shear));
    }
    section
}

fn along(mut section: Section, push: &Push) -> Section {
    if let Some((moment, shear)) = push.along {
        let others = section.moment_in.map(|moment| FROM_LOADS.of(moment.value()));
        section.moment_in = Some(section.calc.step(&MOMENT_IN, sum([moment].into_iter().chain(others))));
        section.shear = Some(section.calc.step(&SHEAR, shear));
    }
    section
}

/// The moment of a footing that the wall balances acts with wind and earth too. It falls evenly to nothing at the top.
pub fn with_offset(job: &Analysed, wall: &WallStorey, cut: &Cut, mut section: Section) -> Section {
    let Some(offset) = balanced_offset(&mut section.calc, job, wall) else { return section };
    let share = 1.0 - super::wind::face::LEVEL.of(cut.height) / HEIGHT.of(wall.height);
    let at_base = AT_BASE.of(section.axial.value()
        + job.loads(wall).weight.total() * (wall.face_area(cut.strip, 0.0) - wall.face_area(cut.strip, cut.height)));
    let others = section.moment_out.map(|moment| BEFORE.of(moment.value()).expr());
    section.moment_out =
        Some(section.calc.step(&MOMENT_OUT, sum([at_base * offset * share].into_iter().chain(others))));
    section
}
