//! 6-1-7: how far apart expansion joints may be before temperature must be worked out.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::model::deformations::Climate;

pub static RULE: Check = Rule {
    name: "expansion-joints",
    source: SOURCE,
    clause: "6-1-7",
    chapter: CHAPTER,
    title: label("Spacing of expansion joints", "تباعد فواصل التمدد"),
    explanation: label(
        "Temperature and shrinkage may be left out in a block up to 25 m long in a dry climate, 35 m in a moderate one and 45 m in a humid one. A longer block needs a study of them.",
        "يجوز إهمال الحرارة والانكماش في كتلة لا يزيد طولها على 25 m في المناخ الجاف، و 35 m في المعتدل، و 45 m في الرطب. وتلزم دراسة أثرهما في الكتلة الأطول.",
    ),
    display: Display::Worked,
}
.checked_by(
    run,
    label(
        "No block is longer than 25 m, which every climate allows.",
        "لا توجد كتلة يزيد طولها على 25 m، وهو طول مسموح في كل مناخ.",
    ),
)
.or_special_study();

symbols! {
    LENGTH: Length = DISTANCE, "L", "L", "length of the block", "طول الكتلة" from Plan;
    LIMIT: Length = DISTANCE, "L_max", "L_max", "greatest spacing of joints", "التباعد الأعظمي للفواصل";
}

/// In metres.
const IN_ANY_CLIMATE: f64 = 25.0;

fn run(job: &Job, findings: &mut Findings) {
    let length = job.footprints.each().map(|(_, plan)| plan.length()).fold(0.0, f64::max);
    let climate = job.project.climate;
    if at_most(length, IN_ANY_CLIMATE) {
        return;
    }
    findings.check(Subject::building().cell(climate.cell), |calc| {
        let length = calc.carry(LENGTH.of(length));
        let Some(climate) = climate.value else { return calc.lacks(climate.cell, label("Climate", "المناخ")) };
        let limit = match climate {
            Climate::Dry => IN_ANY_CLIMATE,
            Climate::Moderate => 35.0,
            Climate::Humid | Climate::VeryHumid => 45.0,
        };
        let limit = calc.cite(&LIMIT, limit, text!("{climate}", "{climate}", climate));
        calc.at_most(length, limit);
    });
}
