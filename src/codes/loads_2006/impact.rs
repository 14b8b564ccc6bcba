//! 3-5: a vehicle that strikes a column or a barrier.

use crate::loads::impact::HEIGHT;

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::loads::impact::IMPACT;
use crate::loads::impact::MASS;
use crate::model::equipment::Impact;

pub static RULE: Check = Rule {
    name: "vehicle-impact",
    source: SOURCE,
    clause: "3-5",
    chapter: CHAPTER,
    title: label("Vehicle impact", "صدم السيارات"),
    explanation: label(
        "A car of up to 1500 kg strikes with 150 kN over a length of 1.5 m, and a heavier one by its energy. A ramp's barrier takes half of that, and the end of a long ramp twice.",
        "تصدم السيارة التي لا تزيد كتلتها على 1500 kg بقوة 150 kN موزعة على 1.5 m، وتُحسب قوة الأثقل منها من طاقتها. يأخذ حاجز المنحدر نصف ذلك، وحاجز نهاية المنحدر الطويل ضعفه.",
    ),
    display: table![MASS, IMPACT, HEIGHT, AT_FLOOR],
}
.checked_by(
    |job, findings| {
        for impact in &job.project.impacts {
            findings.check(Subject::element(&impact.id, impact.cell), |calc| work(calc, impact));
        }
    },
    label("The Vehicle impact sheet has no rows.", "لا توجد أسطر في ورقة صدم السيارات."),
);

symbols! {
    AT_FLOOR: Moment = TOTAL_MOMENT, "M", "M", "its moment at the floor", "عزمها عند الأرضية";
    RESISTANCE: Force = TOTAL_FORCE, "R", "R", "resistance", "المقاومة";
}

fn work(calc: &mut Calc, impact: &Impact) {
    let Some((force, height)) = crate::loads::impact::force(calc, impact) else { return };
    calc.step(&AT_FLOOR, force * height);
    if let Some(given) = impact.resistance.given() {
        let resistance = calc.input(&RESISTANCE, given);
        calc.at_most(force, resistance);
    } else if impact.strikes.is_none() {
        calc.warn(label(
            "Nothing in this book takes the force. Name the wall or column that is struck, or give the resistance of its barrier.",
            "لا يأخذ هذه القوة شيء في هذه المذكرة. سمِّ الجدار أو العمود المصدوم، أو أدخل مقاومة الحاجز.",
        ));
    }
}
