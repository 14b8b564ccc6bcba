//! 6-8: the load test, and the earthquake on a building that already stands.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::loads::earthquake::base_shear::S;
use crate::model::combinations::LoadTest;

pub static LOAD_TEST: Check = Rule {
    name: "load-test",
    source: SOURCE,
    clause: "6-8",
    chapter: CHAPTER,
    title: label("Load test", "تجربة التحميل"),
    explanation: label(
        "Under 0.15 of its dead load and 1.5 times its live load, the member shows no distress, and deflects at most L²/(20000 h) or recovers 75%. In a repeated test it must recover 80%.",
        "تحت 0.15 من الحمل الميت و 1.5 من الحمل الحي يجب ألا تظهر علامات ضعف، وألا يتجاوز السهم L²/(20000 h) أو أن يرتد 75% منه. وفي التجربة المعادة يجب أن يرتد 80%.",
    ),
    display: table![NEEDED, APPLIED, GREATEST, LIMIT, RECOVERED],
}
.checked_by(
    |job, findings| {
        for test in &job.project.load_tests {
            findings.check(Subject::element(&test.id, test.cell), |calc| _ = load_test(calc, test));
        }
    },
    label("The Load tests sheet has no rows.", "لا توجد أسطر في ورقة تجارب التحميل."),
);

pub static ASSESSMENT: Check = Rule {
    name: "existing-building",
    source: SOURCE,
    clause: "6-8",
    chapter: CHAPTER,
    title: label("Earthquake on a standing building", "الزلزال على بناء قائم"),
    explanation: label(
        "When a standing concrete building is assessed, its base shear may be lowered by the strength that its concrete really has.",
        "يجوز عند تقييم بناء خرساني قائم تخفيض قوة القص القاعدي تبعاً للمقاومة الفعلية لخرسانته.",
    ),
    display: Display::Worked,
}
.checked_by(assess, label("No strength of existing concrete is given.", "لم تُدخل مقاومة لخرسانة قائمة."));

symbols! {
    DEAD: Stress = AREA_LOAD, "g", "g", "dead load", "الحمل الميت";
    LIVE: Stress = AREA_LOAD, "p", "p", "live load", "الحمل الحي";
    NEEDED: Stress = AREA_LOAD, "W", "W", "test load needed", "حمولة التجربة النظامية";
    APPLIED: Stress = AREA_LOAD, "W_applied", "W_t", "test load", "حمولة التجربة";
    SPAN: Length = DISTANCE, "L", "L", "clear span", "المجاز الحر";
    DEPTH: Length = SIZE, "h", "h", "depth", "الارتفاع الكلي";
    BEFORE: Length = FINE, "delta_1", "Δ_1", "deflection before", "السهم قبل التجربة";
    LOADED: Length = FINE, "delta_2", "Δ_2", "deflection loaded", "السهم تحت التجربة";
    RESIDUAL: Length = FINE, "delta_3", "Δ_3", "residual deflection", "السهم المتبقي";
    GREATEST: Length = FINE, "delta_max", "Δ_max", "deflection under the test load", "السهم الأعظمي للتجربة";
    LIMIT: Length = FINE, "delta_limit", "Δ_lim", "deflection that needs no recovery", "السهم المقبول دون ارتداد";
    RECOVERED: Length = FINE, "delta_back", "Δ_E", "deflection recovered", "السهم الراجع";
    STRENGTH: Stress = STRESS, "fc", "f′_c", "strength of the existing concrete", "مقاومة الخرسانة القائمة";
    FACTOR: Number = NUMBER, "factor", "k", "factor on the base shear", "عامل تخفيض القص القاعدي";
    SHEAR: Force = TOTAL_FORCE, "S", "S", "base shear", "قوة القص القاعدي" from Rules(&["wind-force", "seismic-force"]);
    LOWERED: Force = TOTAL_FORCE, "S_existing", "S_e", "base shear for the assessment", "قوة القص القاعدي للتقييم";
}

fn load_test(calc: &mut Calc, test: &LoadTest) -> Option<()> {
    let (dead, live) = (calc.input(&DEAD, test.dead), calc.input(&LIVE, test.live));
    let needed = calc.step(&NEEDED, 0.15 * dead + 1.5 * live);
    if let Some(applied) = calc.required(&APPLIED, test.applied) {
        calc.at_least(applied, needed);
    }
    match test.distress.value {
        None => calc.lacks(test.distress.cell, label("whether there was distress", "ظهور علامات ضعف")),
        Some(true) => calc.fail(label("The member showed distress.", "ظهرت على العنصر علامات ضعف.")),
        Some(false) => {}
    }
    let (loaded, before) = (calc.required(&LOADED, test.under_test)?, calc.input_or(&BEFORE, test.under_dead, 0.0));
    let deflection = calc.step(&GREATEST, loaded - before);
    if !test.is_repeat {
        let (span, depth) = (calc.input(&SPAN, test.span), calc.input(&DEPTH, test.depth));
        let span = if test.is_cantilever { 2.0 * span } else { span.expr() };
        let limit = calc.step(&LIMIT, span.squared() / (20000.0 * depth));
        if calc.compare(Role::Guard, deflection, AtMost, limit) {
            calc.at_most(deflection, limit);
            return Some(());
        }
    }
    let residual = calc.required(&RESIDUAL, test.residual)?;
    let recovered = calc.step(&RECOVERED, deflection - residual);
    calc.at_least(recovered, if test.is_repeat { 0.8 } else { 0.75 } * deflection);
    Some(())
}

fn assess(job: &Job, findings: &mut Findings) {
    let Some(given) = job.project.existing_strength.given() else { return };
    findings.check(Subject::building().cell(given.cell), |calc| {
        let strength = calc.input(&STRENGTH, given);
        let row = [(18.0, 0.75), (16.5, 0.8), (15.0, 0.85)]
            .into_iter()
            .find(|&(least, _)| calc.branch(strength, AtLeast, constant(least, MPA)));
        let factor = calc.cite(&FACTOR, row.map_or(1.0, |(_, factor)| factor), label("6-8", "6-8"));
        if row.is_none() {
            calc.warn(label(
                "The table stops at 15 MPa, and gives no relief below it.",
                "ينتهي الجدول عند 15 MPa، ولا تخفيض دونها.",
            ));
        }
        if let Some(shear) = job.earthquake.along[0].calc.find(&S) {
            calc.step(&LOWERED, factor * SHEAR.of(shear.value));
        }
        calc.note(label(
            "The relief is for concrete structures, so the checks of this book keep the whole force.",
            "التخفيض خاص بالمنشآت الخرسانية، لذلك تبقى تحقيقات هذه المذكرة بكامل القوة.",
        ));
    });
}
