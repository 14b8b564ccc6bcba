//! 6-5-3: service combinations, and by how much wind and temperature raise what is allowed.

use super::combinations::{DEAD, IMPOSED, OneWay, WIND};
use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::model::combinations::Effects;

pub static RULE: Check = Rule {
    name: "service-combinations",
    source: SOURCE,
    clause: "6-5-3",
    chapter: CHAPTER,
    title: label("Service combinations", "التراكيب الاستثمارية"),
    explanation: label(
        "The unfactored effect stays within what is allowed. That rises by 25% with wind or temperature, and by 33% with both.",
        "لا يتجاوز الجهد غير المصعّد القيمة المسموحة، وتُزاد هذه 25% مع الرياح أو الحرارة، و 33% معهما معاً.",
    ),
    display: table![SERVICE, WIND, IMPOSED, ALLOWED],
}
.checked_by(
    |job, findings| {
        for row in job.project.effects.iter().filter(|row| row.allowable.value.is_some()) {
            findings.check(Subject::element(&row.id, row.allowable.cell), |calc| _ = check(calc, row));
        }
    },
    label("No row of Combinations gives an allowable effect.", "لا يعطي أي سطر في ورقة التراكيب جهداً مسموحاً."),
);

symbols! {
    SERVICE: Number = NUMBER, "Q", "Q", "service effect with no wind or temperature", "الجهد الاستثماري دون رياح أو حرارة";
    ALLOWED: Number = NUMBER, "Q_allow", "Q_a", "allowable effect", "الجهد المسموح";
}

fn check(calc: &mut Calc, row: &Effects) -> Option<()> {
    let (dead, allowed) = (calc.input(&DEAD, row.dead), calc.required(&ALLOWED, row.allowable)?);
    let (with, against) = OneWay::both(calc, row);
    let high = sum([dead.expr()].into_iter().chain(with.total()));
    let worse = match against.total() {
        Some(against) => greatest(high, -(dead + against)),
        None => high,
    };
    let effect = calc.step(&SERVICE, worse);
    calc.at_most(effect, allowed);
    let has_wind = row.wind.value.is_some() || row.factored_with_wind.value.is_some();
    let wind = has_wind.then(|| calc.required(&WIND, row.wind)).flatten();
    let imposed = calc.optional(&IMPOSED, row.imposed);
    for passing in wind.into_iter().chain(imposed) {
        calc.at_most(effect + passing, 1.25 * allowed);
    }
    calc.at_most(effect + wind? + imposed?, 1.33 * allowed);
    Some(())
}
