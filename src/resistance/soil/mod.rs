//! The soil under footings.

pub mod lateral;
pub mod shared;

use crate::calc::prelude::*;
use crate::model::supports::{FootingKind, StripFooting};

symbols! {
    pub SOIL_ALLOW: Stress = STRESS, "soil_allow", "σ_s,p", "allowable soil pressure", "قدرة تحمل التربة";
    GAMMA: UnitWeight = UNIT_WEIGHT, "gamma", "γ", "unit weight of the footing", "الوزن الحجمي للأساس";
    FOUNDING_DEPTH: Length = DISTANCE, "D", "D", "founding depth below the floor", "عمق التأسيس تحت الأرضية";
    OWN: Stress = STRESS, "sigma_own", "σ_f", "weight of the footing and what covers it", "وزن الأساس وما فوقه";
    pub WIDTH: Length = SIZE, "B", "B", "width of the footing", "عرض الأساس";
}

static PRESSURE: Reading = Reading::assumed(
    Source::WallCode,
    "4-9",
    "A footing is sized for its wall's most heavily loaded metre, on centre-line lengths. Its own weight is added to the soil pressure, and all that lies between it and the floor is weighed as concrete.",
    "يُحسب الأساس على أثقل متر من جداره بأطوال المحاور. ويضاف وزنه الذاتي إلى الإجهاد على التربة، ويُحسب كل ما بينه وبين الأرضية بوزن الخرسانة.",
);
pub const THINNEST: f64 = 40.0;
/// In kN/m³.
pub const PLAIN_CONCRETE: f64 = 24.0;

/// The pressure on the soil from the footing and what covers it. Unknown, it is the least that 4-9 allows.
pub fn own_pressure(calc: &mut Calc, footing: Option<&StripFooting>) -> Stress {
    calc.relies_on(&PRESSURE);
    let is_reinforced = footing.is_some_and(|footing| footing.kind.value == FootingKind::Reinforced);
    let gamma = calc.cite(
        &GAMMA,
        if is_reinforced { crate::loads::REINFORCED_CONCRETE } else { PLAIN_CONCRETE },
        label("Annex 1, chapter 1", "الملحق 1، الباب الأول"),
    );
    let depths = footing.into_iter().flat_map(|footing| [footing.thickness.given(), footing.founding_depth.given()]);
    let depth = match depths.flatten().max_by(|a, b| a.value.total_cmp(&b.value)) {
        Some(deepest) => calc.input(&FOUNDING_DEPTH, deepest),
        None => calc.cite(&FOUNDING_DEPTH, THINNEST * CM.scale, label("the least of 4-9", "الحد الأدنى في البند 4-9")),
    };
    calc.step(&OWN, gamma * depth)
}
