//! Overturning and sliding of the building as one body.

use super::{Push, check_each};
use crate::analysis::weights::carried;
use crate::codes::prelude::*;
use crate::geometry::Rectangle;
use crate::loads::earthquake::J;

symbols! {
    DEAD: Force = TOTAL_FORCE, "G", "G", "dead load on the footings", "الحمل الميت على الأساسات" from TAKEDOWN;
    SHEAR: Force = TOTAL_FORCE, "V", "V", "base shear", "قوة القص عند القاعدة" from Rules(&["wind-force", "seismic-force"]);
    BASE_MOMENT: Moment = TOTAL_MOMENT, "M", "M", "moment at the top of the footings", "العزم عند ظهر الأساسات" from Rules(&["wind-force", "seismic-force"]);
    ARM: Length = DISTANCE, "a", "a", "from the weight's centre to the nearer edge", "بعد مركز الثقل عن الحافة الأقرب" from Plan;
    SAFETY: Number = NUMBER, "safety", "γ", "overturning safety factor", "عامل الأمان ضد الانقلاب";
    TIPPING: Moment = TOTAL_MOMENT, "M_overturning", "M_o", "overturning moment", "عزم الانقلاب";
    RIGHTING: Moment = TOTAL_MOMENT, "M_righting", "M_r", "righting moment", "عزم التثبيت";
    FRICTION: Number = NUMBER, "tan_phi", "f", "base friction", "احتكاك الأساسات مع التربة";
    PUSH: Force = TOTAL_FORCE, "H", "H", "sliding force", "قوة الانزلاق";
    HOLD: Force = TOTAL_FORCE, "H_allow", "H_allow", "allowable sliding force", "قوة الانزلاق المسموحة";
}

static ONE_BODY: Reading = Reading::assumed(
    Source::Actions,
    "6-6",
    "The building overturns about the outer face of its lowest walls, and slides with the factor of 1.5 of the concrete notes (5-3). Loads are unfactored; under the second static method they are ρ V and (0.9 − 0.5 Ca I) G. The footings' weight and the soil beside a basement are not counted on.",
    "يُحسب انقلاب البناء حول الوجه الخارجي لأدنى جدرانه، ويُتحقق من انزلاقه بعامل الأمان 1.5 الوارد في مذكرة الخرسانة (5-3). الأحمال غير مصعّدة، وتؤخذ في الطريقة الستاتيكية الثانية ρ V و (0.9 − 0.5 Ca I) G. لا يُحتسب وزن الأساسات ولا مقاومة التربة حول القبو.",
);

pub static OVERTURNING: Check = Rule {
    name: "building-overturning",
    source: Source::Actions,
    clause: "6-6",
    chapter: Chapter::Appendix(Source::Actions),
    title: label("Overturning of the building", "انقلاب البناء"),
    explanation: label(
        "The dead load alone must hold the building down against wind and against earthquake, with the safety factor given.",
        "يجب أن يكفي الحمل الميت وحده لمنع انقلاب البناء بالرياح أو بالزلزال، بعامل الأمان المدخل.",
    ),
    display: table![TIPPING, RIGHTING],
}
.checked_by(
    |job, findings| check_each(job, findings, |calc, subject, push| overturning(calc, job, subject, push)),
    NOTHING_ABOVE_GROUND,
);

pub static SLIDING: Check = Rule {
    name: "building-sliding",
    source: Source::Actions,
    clause: "6-6",
    chapter: Chapter::Appendix(Source::Actions),
    title: label("Sliding of the building", "انزلاق البناء"),
    explanation: label(
        "Friction under the footings, from the dead load alone, must be 1.5 times the base shear.",
        "يجب أن يبلغ الاحتكاك تحت الأساسات، من الحمل الميت وحده، 1.5 مرة قوة القص عند القاعدة.",
    ),
    display: table![PUSH, HOLD],
}
.checked_by(
    |job, findings| check_each(job, findings, |calc, subject, push| sliding(calc, job, subject, push)),
    NOTHING_ABOVE_GROUND,
);

/// What multiplies the horizontal force, and the dead load, under the second static method.
fn factors(calc: &mut Calc, job: &Job, push: &Push) -> Option<(Number, Number)> {
    calc.relies_on(&ONE_BODY);
    calc.lacks_all(&job.missing_loads);
    push.earthquake.design.filter(|_| push.cause == Cause::Earthquake)?.for_stability()
}

fn overturning(calc: &mut Calc, job: &Job, subject: &mut Subject, push: &Push) -> Option<()> {
    let given = job.project.lateral.stability.overturning_factor;
    subject.cell = Some(given.cell);
    let safety = calc.required(&SAFETY, given);
    let mut tipping = BASE_MOMENT.of(push.flow?.storeys[0].moment).expr();
    if push.cause == Cause::Earthquake {
        tipping = J.of(push.earthquake.along[push.direction as usize].reduction) * tipping;
    }
    let mass = carried(job, 0, Load::helping);
    let base = base_extent(job);
    let centre = mass.centre().unwrap_or(base.centre());
    let arm = push.direction.of(centre - base.low).min(push.direction.of(base.high - centre));
    let mut righting = DEAD.of(mass.weight) * ARM.of(arm);
    if let Some((on_force, on_weight)) = factors(calc, job, push) {
        (tipping, righting) = (on_force * tipping, on_weight * righting);
    }
    let (tipping, righting) = (calc.step(&TIPPING, tipping), calc.step(&RIGHTING, righting));
    match safety {
        Some(safety) => calc.at_most(safety * tipping, righting),
        None => calc.at_most(tipping, righting),
    };
    Some(())
}

/// Round the lowest storey, and every wall that stands on a footing higher up.
fn base_extent(job: &Job) -> Rectangle {
    let grounded = job.structure.walls.iter().filter(|wall| wall.is_on_ground());
    let grounded = grounded.filter(|wall| !wall.is_outside);
    let lowest = job.extents.by_storey.first().copied().into_iter().flat_map(|extent| [extent.low, extent.high]);
    Rectangle::around(grounded.flat_map(|wall| wall.footing_axis().ends()).chain(lowest))
}

fn sliding(calc: &mut Calc, job: &Job, subject: &mut Subject, push: &Push) -> Option<()> {
    let given = job.project.lateral.stability.base_friction;
    subject.cell = Some(given.cell);
    let friction = calc.required(&FRICTION, given)?;
    let mut force = SHEAR.of(push.flow?.storeys[0].whole).expr();
    let mut weight = DEAD.of(carried(job, 0, Load::helping).weight).expr();
    if let Some((on_force, on_weight)) = factors(calc, job, push) {
        (force, weight) = (on_force * force, on_weight * weight);
    }
    let (force, allowed) = (calc.step(&PUSH, force), calc.step(&HOLD, weight * friction / 1.5));
    calc.at_most(force, allowed);
    Some(())
}
