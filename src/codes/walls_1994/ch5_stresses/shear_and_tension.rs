//! 5-7 and 5-8: the tension and the shear in each section.

use crate::codes::prelude::*;
use crate::resistance::walls::{Checked, check_all};

pub static SHEAR: Rule = Rule {
    name: "shear",
    source: Source::WallCode,
    clause: "5-8",
    chapter: Chapter::Wall(5),
    title: label("Shear", "إجهادات القص"),
    explanation: label(
        "Shear acts on the compressed part of the section. Masonry resists it by bond and friction in its joints, and concrete by its strength.",
        "يؤثر القص على الجزء المضغوط من المقطع. تقاومه الجدران المبنية بالتلاصق والاحتكاك في فواصلها، وتقاومه الخرسانة بمقاومتها.",
    ),
    method: Method::Checked {
        run: |job, findings| report(job, findings, |checked| checked.shear.as_ref()),
        idle: label("No section has a shear force.", "لا يوجد مقطع معرض لقوة قص."),
    },
    display: Display::Table(&["V", "tau", "tau_allow"]),
    special_study: false,
};

pub static TENSION: Rule = Rule {
    name: "tension",
    source: Source::WallCode,
    clause: "5-7",
    chapter: Chapter::Wall(5),
    title: label("Tension", "إجهادات الشد"),
    explanation: label(
        "A section stays elastic while its tension is within these limits. Past them all tension is dropped, and it is checked as cracked. Masonry should keep its resultant in the middle third.",
        "يبقى المقطع مرناً ما دام الشد فيه ضمن هذه الحدود، فإن تجاوزها حُذف الشد كله وحُقِّق المقطع متشققاً. ويُنصح في الجدران المبنية ببقاء المحصلة في الثلث الأوسط.",
    ),
    method: Method::Checked {
        run: |job, findings| report(job, findings, |checked| checked.tension.as_ref()),
        idle: label("No section relies on tension.", "لا يوجد مقطع يعتمد على مقاومة الشد."),
    },
    display: Display::Table(&["sigma_tension", "sigma_tension_allow"]),
    special_study: false,
};

/// Adds, for each section that has it, the working that `pick` gives.
pub fn report(job: &Job, findings: &mut Findings, pick: fn(&Checked) -> Option<&Calc>) {
    for checked in &job.sections {
        if let Some(calc) = pick(checked) {
            findings.add(checked.subject.clone(), calc.clone());
        }
    }
}
