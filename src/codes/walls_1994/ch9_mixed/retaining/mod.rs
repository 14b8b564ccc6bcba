//! 9-8-5: gravity retaining walls of cyclopean concrete or stone, a metre at a time.

mod body;
pub mod stability;

use body::Body;

use super::basement::least_width;
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch5_stresses::basic_stress::has_stresses;
use crate::codes::walls_1994::ch6_sections::Section;
use crate::codes::walls_1994::symbols::{LAMBDA, LENGTH, MOMENT_OUT, THICKNESS};
use crate::findings::{LoadCase, SectionLevel};
use crate::model::Action;
use crate::model::concrete::RetainingWall;
use crate::text::Label;

const NO_RETAINING_WALL: Label = label("The workbook has no retaining wall.", "لا يوجد في المصنف جدار استنادي.");

pub static RULE: Rule = Rule {
    name: "retaining-width",
    source: Source::WallCode,
    clause: "9-8-5",
    chapter: Chapter::Wall(9),
    title: label("Width of retaining walls", "عرض الجدران الاستنادية"),
    explanation: label(
        "A retaining wall is at least 50 cm wide in cyclopean concrete, and 60 cm in stone. Its stresses are checked with the other sections, under the case “earth”.",
        "لا يقل عرض الجدار الاستنادي عن 50 cm للخرسانة المغموسة و60 cm للحجر. وتُحقَّق إجهاداته مع باقي المقاطع بحالة التحميل «تربة».",
    ),
    method: Method::Checked { run, idle: NO_RETAINING_WALL },
    display: Display::Table(&["a", "t_min"]),
    special_study: false,
};

/// The levels that are searched for the section whose resultant lies farthest out.
const LEVELS: u32 = 20;

fn run(job: &Job, findings: &mut Findings) {
    for wall in &job.project.concrete.retaining_walls {
        findings.check(Subject::element(&wall.id, wall.top.cell), |calc| {
            let top = calc.input(&body::TOP, wall.top);
            if let Some(least) = least_width(calc, job.project.materials[wall.material.value].kind) {
                calc.at_least(top, least);
            }
        });
    }
}

/// Each load case, with whether it has the live load on the wall's top.
fn cases(wall: &RetainingWall) -> Vec<(LoadCase, bool)> {
    let lighter = (LoadCase::variant(Action::Earth, label("no live load", "دون حمل حي")), false);
    [(LoadCase::of(Action::Earth), true)].into_iter().chain((wall.live.or(0.0) > 0.0).then_some(lighter)).collect()
}

/// The base of each wall and, where it is worse, a section higher up. A wall that lacks input has none,
/// and its stability asks for that input.
pub fn sections(job: &Job) -> Vec<Section> {
    let mut sections = Vec::new();
    let walls = job.project.concrete.retaining_walls.iter();
    for wall in walls.filter(|wall| has_stresses(&job.project.materials[wall.material.value])) {
        for (case, with_live) in cases(wall) {
            let at = |level: u32| {
                let depth = (level < LEVELS).then(|| wall.height.value * f64::from(level) / f64::from(LEVELS));
                section(job, wall, &case, with_live, depth)
            };
            let off_centre = |one: &Section| {
                one.moment_out.map_or(0.0, |moment| moment.value() / (one.axial.value() * one.thickness.value()))
            };
            let farthest = (1..=LEVELS).filter_map(at).max_by(|a, b| off_centre(a).total_cmp(&off_centre(b)));
            sections.extend(farthest.filter(|one| one.subject.section == Some(SectionLevel::Middle)));
            sections.extend(at(LEVELS));
        }
    }
    sections
}

/// `depth` is below the top, and None for the base.
fn section(job: &Job, wall: &RetainingWall, case: &LoadCase, with_live: bool, depth: Option<f64>) -> Option<Section> {
    let mut calc = Calc::new();
    let body = Body::above(&mut calc, job, wall, with_live, depth)?;
    let thickness = calc.step(&THICKNESS, body.width);
    let moment = calc.step(&MOMENT_OUT, (body.axial * thickness / 2.0 - body.righting + body.tipping).magnitude());
    let [height, top, base] = body.outline;
    calc.note(label(
        "It is free at its top, so it buckles over twice its height, with its mean width.",
        "أعلاه حر، فيُحسب تحنيبه بمثلي ارتفاعه وبعرضه الوسطي.",
    ));
    let lambda = calc.step(&LAMBDA, 2.0 * height / ((top + base) / 2.0));
    let level = if depth.is_some() { SectionLevel::Middle } else { SectionLevel::Base };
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
