//! 5-3-1: the soil that holds a pad down against a pull.

use super::pressure::PadShape;
use crate::codes::prelude::*;

symbols! {
    SOIL: UnitWeight = UNIT_WEIGHT, "gamma_soil", "γ_s", "Unit weight of the backfill", "الوزن الحجمي للردم";
    COHESION: Stress = AREA_LOAD, "cohesion", "c", "Cohesion of the backfill", "تماسك الردم";
    FRICTION: Number = NUMBER, "tan_phi", "f_s", "Friction of the backfill, tan φ", "احتكاك الردم، tan φ";
    COVER: Length = DISTANCE, "z_soil", "z_s", "Depth of soil over the footing", "عمق التربة فوق الأساس";
    AT_REST: Force = TOTAL_FORCE, "P0", "P_0", "Thrust at rest on the prism's sides", "الدفع بوضع الراحة على جوانب الموشور";
    HOLDING: Force = TOTAL_FORCE, "G_soil", "G_s", "What the soil holds of the pull", "ما تقاومه التربة من الرفع";
}

static PRISM: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-1",
    "A pulled pad lifts the upright prism of soil over it. Its sides resist by friction, with K0 = 1 − sin φ, or by cohesion; if both are given, by the greater.",
    "يرفع الأساس المشدود موشور التربة القائم فوقه. وتقاوم جوانبه بالاحتكاك مع K0 = 1 − sin φ، أو بالتماسك؛ وإذا أُعطيا معاً فبأكبرهما.",
);

/// None unless the row describes its backfill.
pub fn by_soil(calc: &mut Calc, plan: &PadShape) -> Option<Force> {
    let (backfill, [width, length]) = (plan.backfill, plan.size);
    backfill.unit_weight.value.or(backfill.cohesion.value).or(backfill.friction.value)?;
    let gamma = calc.required(&SOIL, backfill.unit_weight)?;
    calc.relies_on(&PRISM);
    let cover = calc.step(&COVER, plan.depth - plan.slope.map_or(plan.thickness, |[whole, _]| whole));
    let sides = || 2.0 * (width + length) * cover;
    let by_friction = calc.above_zero(&FRICTION, backfill.friction).map(|f| {
        let at_rest = 1.0 - f / (1.0 + f.squared()).root();
        calc.step(&AT_REST, at_rest * gamma * cover / 2.0 * sides()) * f
    });
    let by_cohesion = calc.above_zero(&COHESION, backfill.cohesion).map(|c| c * sides());
    let prism = gamma * (plan.area - plan.column[0] * plan.column[1]) * cover;
    Some(
        calc.step(
            &HOLDING,
            sum([prism].into_iter().chain(by_friction.into_iter().chain(by_cohesion).reduce(greatest))),
        ),
    )
}
