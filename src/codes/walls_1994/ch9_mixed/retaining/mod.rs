//! 9-8-5: gravity retaining walls of cyclopean concrete or stone, a metre at a time.

pub mod stability;

use super::basement::least_width;
use super::thickness::LEAST;
use crate::analysis::sections::retaining::body::{self, TOP};
use crate::codes::prelude::*;

const NO_RETAINING_WALL: Label = label("The workbook has no retaining wall.", "لا يوجد في المصنف جدار استنادي.");

pub static RULE: Check = Rule {
    name: "retaining-width",
    source: Source::WallCode,
    clause: "9-8-5",
    chapter: Chapter::Wall(9),
    title: label("Width of retaining walls", "عرض الجدران الاستنادية"),
    explanation: label(
        "A retaining wall is at least 50 cm wide in cyclopean concrete, and 60 cm in stone. Its stresses are checked with the other sections, under the case “earth”.",
        "لا يقل عرض الجدار الاستنادي عن 50 cm للخرسانة المغموسة و60 cm للحجر. وتُحقَّق إجهاداته مع باقي المقاطع بحالة التحميل «تربة».",
    ),
    display: table![TOP, LEAST],
}
.checked_by(run, NO_RETAINING_WALL);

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
