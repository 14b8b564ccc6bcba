//! 9-8-5: a retaining wall's overturning, sliding and pressure on the soil.

use super::NO_RETAINING_WALL;
use crate::analysis::off_centre::{edge_factor, triangle_peak};
use crate::analysis::sections::retaining::body::{Acting, Body, RIGHTING, TIPPING};
use crate::analysis::sections::retaining::cases;
use crate::codes::prelude::*;
use crate::model::concrete::RetainingWall;
use crate::model::lateral::SeismicMethod;
use crate::model::symbols::{LENGTH, SHEAR};
use crate::resistance::soil::SOIL_ALLOW;

pub static RULE: Check = Rule {
    name: "retaining-stability",
    source: Source::WallCode,
    clause: "9-8-5",
    chapter: Chapter::Wall(9),
    title: label("Stability of retaining walls", "توازن الجدران الاستنادية"),
    explanation: label(
        "The wall's weight holds it against overturning, with the safety factor given, and against sliding, with 1.5. The soil takes no tension, and no more than its allowable pressure. Not covered: sloping fill, water, earthquake, and the stability of the slope.",
        "يمنع وزن الجدار انقلابه بعامل الأمان المدخل وانزلاقه بعامل 1.5. ولا تتحمل التربة شداً، ولا يتجاوز الإجهاد عليها قدرة تحملها. ولا يشمل التحقيق الردم المائل ولا المياه ولا الزلزال ولا استقرار المنحدر.",
    ),
    display: table![TIPPING, RIGHTING, SHEAR, HOLD, PRESSURE],
}
.checked_by(run, NO_RETAINING_WALL);

symbols! {
    SAFETY: Number = NUMBER, "safety", "γ_o", "overturning safety factor", "عامل الأمان ضد الانقلاب";
    FRICTION: Number = NUMBER, "tan_phi", "f", "base friction", "احتكاك القاعدة مع التربة";
    HOLD: Force = FORCE, "H_allow", "H_allow", "allowable sliding force", "قوة الانزلاق المسموحة";
    E: Length = SIZE, "e", "e", "eccentricity on the base", "اللامركزية على القاعدة";
    HEAVIER: Number = NUMBER, "k_weight", "k", "higher unit weight over the lower", "نسبة الوزن الحجمي الأعلى إلى الأدنى" from Input;
    PRESSURE: Stress = STRESS, "sigma_soil", "σ_s", "greatest soil pressure", "الإجهاد الأعظمي على التربة";
}

fn run(job: &Job, findings: &mut Findings) {
    for wall in &job.project.concrete.retaining_walls {
        for (case, present) in cases(wall) {
            findings.check(Subject::element(&wall.id, wall.base.cell).case(case), |calc| {
                check(calc, job, wall, present);
            });
        }
        let mut calc = Calc::new();
        not_covered(&mut calc, job, wall);
        if !calc.reasons.is_empty() {
            findings.add(Subject::element(&wall.id, wall.height.cell), calc);
        }
    }
}

/// Warns where the workbook itself shows that the wall meets an action that is not checked.
fn not_covered(calc: &mut Calc, job: &Job, wall: &RetainingWall) {
    let water = job.project.supports.backfills.iter().filter_map(|row| row.water_depth.value);
    if water.reduce(f64::min).is_some_and(|depth| depth < wall.height.value) {
        calc.warn(label(
            "The water table given for the basement is within this wall's height. The check holds only if its fill is drained.",
            "يقع منسوب المياه المدخل للقبو ضمن ارتفاع هذا الجدار، ولا يصح التحقيق إلا إذا صُرِّف ردمه.",
        ));
    }
    if job.project.lateral.earthquake.method.value.is_some_and(|method| method != SeismicMethod::None) {
        calc.warn(label(
            "This wall is not checked for earthquake. The concrete code treats it among the structures that are not buildings.",
            "لم يجرِ التحقق من هذا الجدار على الزلازل، ويعالجه كود الخرسانة المسلحة مع المنشآت التي ليس لها شكل المباني.",
        ));
    }
}

fn check(calc: &mut Calc, job: &Job, wall: &RetainingWall, present: Acting) -> Option<()> {
    let shared = &job.project.lateral.stability;
    let body = Body::above(calc, job, wall, present, None);
    let safety = calc.required(&SAFETY, shared.overturning_factor);
    let friction = calc.required(&FRICTION, either(wall.friction, shared.base_friction));
    let allowed = calc.required(&SOIL_ALLOW, job.project.soil_pressure);
    let Body { width, axial, thrust, tipping, righting, doubt, .. } = body?;

    calc.at_most(safety.into_iter().fold(tipping.expr(), |tipping, safety| safety * tipping), righting);
    if let Some(friction) = friction {
        let hold = calc.step(&HOLD, axial * friction / 1.5);
        calc.at_most(thrust, hold);
    }
    if !calc.compare(Role::Guard, tipping, Below, righting) {
        calc.fail(label("The resultant falls outside the base.", "تقع المحصلة خارج القاعدة."));
        return None;
    }
    let e = calc.step(&E, (width / 2.0 - (righting - tipping) / axial).magnitude());
    let metre = LENGTH.of(1.0);
    let peak = if calc.compare(Role::Advice, e, AtMost, width / 6.0) {
        axial / (width * metre) * edge_factor(e, width)
    } else {
        calc.note(label("Part of the base lifts off the soil.", "يرتفع جزء من القاعدة عن التربة."));
        triangle_peak(axial, e, width, metre)
    };
    let peak = calc.step(&PRESSURE, if doubt > 0.0 { HEAVIER.of(1.0 + doubt) * peak } else { peak });
    calc.at_most(peak, allowed?);
    Some(())
}
