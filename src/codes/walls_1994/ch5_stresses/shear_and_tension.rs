//! 5-7 and 5-8: the tension and the shear in each section.

use std::sync::Arc;

use crate::codes::prelude::*;
use crate::model::symbols;
use crate::resistance::walls::Checked;
use crate::resistance::walls::shear::{TAU, TAU_ALLOW};
use crate::resistance::walls::tension::{self, TENSION_ALLOW};

pub static SHEAR: Check = Rule {
    name: "shear",
    source: Source::WallCode,
    clause: "5-8",
    chapter: Chapter::Wall(5),
    title: label("Shear", "إجهادات القص"),
    explanation: label(
        "Shear acts on the compressed part of the section. Masonry resists it by bond and friction in its joints, and concrete by its strength.",
        "يؤثر القص على الجزء المضغوط من المقطع. تقاومه الجدران المبنية بالتلاصق والاحتكاك في فواصلها، وتقاومه الخرسانة بمقاومتها.",
    ),
    display: table![symbols::SHEAR, TAU, TAU_ALLOW],
}
.checked_by(
    |job, findings| report(job, findings, |checked| checked.shear.as_ref()),
    label("No section has a shear force.", "لا يوجد مقطع معرض لقوة قص."),
);

pub static TENSION: Check = Rule {
    name: "tension",
    source: Source::WallCode,
    clause: "5-7",
    chapter: Chapter::Wall(5),
    title: label("Tension", "إجهادات الشد"),
    explanation: label(
        "A section stays elastic while its tension is within these limits. Past them all tension is dropped, and it is checked as cracked. Masonry should keep its resultant in the middle third.",
        "يبقى المقطع مرناً ما دام الشد فيه ضمن هذه الحدود، فإن تجاوزها حُذف الشد كله وحُقِّق المقطع متشققاً. ويُنصح في الجدران المبنية ببقاء المحصلة في الثلث المركزي.",
    ),
    display: table![tension::TENSION, TENSION_ALLOW],
}
.checked_by(
    |job, findings| report(job, findings, |checked| checked.tension.as_ref()),
    label("No section relies on tension.", "لا يوجد مقطع يعتمد على مقاومة الشد."),
);

/// Adds, for each section that has it, the working that `pick` gives.
pub fn report(job: &Job, findings: &mut Findings, pick: fn(&Checked<Arc<Calc>>) -> Option<&Arc<Calc>>) {
    for checked in job.sections() {
        if let Some(calc) = pick(checked) {
            findings.add(checked.subject.clone(), calc.clone());
        }
    }
}
