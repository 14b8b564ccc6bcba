//! The dead and live load on a square metre of slab.

use super::live_loads::live_load;
use super::{build_up, partitions, snow};
use crate::calc::Function;
use crate::calc::prelude::*;
use crate::loads::wall_weight::GAMMA;
use crate::loads::{Load, REINFORCED_CONCRETE};
use crate::model::slab_details::{LayerRole, SlabDetail};
use crate::model::{Slab, SlabUse};
use crate::plan::Planned;
use crate::plan::slabs::SlabStorey;

symbols! {
    pub DEPTH: Length = SIZE, "ts", "t_s", "slab thickness", "سماكة البلاطة";
    pub SELF_WEIGHT: Stress = AREA_LOAD, "g_slab", "g_s", "own weight", "الوزن الذاتي" from Input;
    pub FINISHES: Stress = AREA_LOAD, "g_finishes", "g_f", "finishes", "التغطية";
    PARTITIONS: Stress = AREA_LOAD, "g_partitions", "g_p", "heavy partitions", "القواطع الثقيلة";
    OTHER_FINISHES: Stress = AREA_LOAD, "g_other", "g_o", "finishes beside the layers", "التغطية عدا الطبقات";
    SLOPE: Number = ANGLE, "alpha", "α", "slope", "زاوية الميل";
    pub DEAD_LOAD: Stress = AREA_LOAD, "g", "g", "dead load", "الحمل الميت";
    VARIABLE: Stress = AREA_LOAD, "q", "q", "live load and snow", "الحمل الحي والثلج";
    pub TOTAL: Stress = AREA_LOAD, "w", "w", "total load", "الحمل الكلي";
}

static SNOW_WITH_LIVE: Reading = Reading::assumed(
    Source::Annex1,
    "4-2",
    "Every roof carries its live load and snow together. A balcony carries the greater of the two.",
    "يحمل كل سطح حمله الحي والثلج معاً، وتحمل الشرفة الأكبر منهما.",
);
/// 1-3, in kN/m².
const ROOF_FINISHES: f64 = 3.0;
const FLOOR_FINISHES: f64 = 2.0;

pub fn load(calc: &mut Calc, job: &Planned, slab: &SlabStorey) -> Load {
    let (usage, detail) = (slab.usage.value, &slab.detail);
    let slope = calc.optional(&SLOPE, detail.slope);
    if usage == SlabUse::PitchedRoof && slope.is_none() {
        calc.warn(label(
            "The pitched roof has no Slope, so its weights are taken as if it were level.",
            "لم يُدخل ميل السقف المائل، فأُخذت أوزانه كما لو كان أفقياً.",
        ));
    }
    let partitions = partitions::carried(calc, slab, detail);
    let built = sum([own_weight(calc, slab, detail), finishes(calc, slab, detail)]);
    let built = match slope {
        Some(slope) => built / slope.through(Function::Cos),
        None => built,
    };
    let standing = calc.optional(&PARTITIONS, slab.partitions).into_iter().chain(partitions.dead);
    let dead = calc.step(&DEAD_LOAD, sum([built].into_iter().chain(standing.map(Term::expr))));

    let live = live_load(calc, job.structure, slab);
    let imposed = sum([live].into_iter().chain(counted(calc, live, partitions.live, detail)));
    let without_snow = imposed.clone().node().value();
    let variable = if usage.is_roof() || usage.is_balcony() {
        calc.relies_on(&SNOW_WITH_LIVE);
        let snow = snow::carried(calc, job.project, slope);
        if usage.is_roof() { imposed + snow } else { greatest(imposed, snow) }
    } else {
        imposed
    };
    let variable = calc.step(&VARIABLE, variable);
    calc.step(&TOTAL, dead + variable);
    Load {
        dead: dead.value(),
        live: without_snow,
        snow: variable.value() - without_snow,
        dead_surcharge: partitions.dead.map_or(0.0, |even| even.value() - partitions.weight),
        doubtful: build_up::doubt(detail) / libm::cos(detail.slope.or(0.0)) + partitions.weight,
        stored: if usage.is_store() || detail.has_layers(LayerRole::Stored) { without_snow } else { 0.0 },
        ..Load::default()
    }
}

/// 2-4: light partitions are left out under a live load of more than 6 kN/m². The rows of `Partitions`
/// may hold heavy ones, and always count.
fn counted(calc: &mut Calc, live: Stress, movable: Option<Stress>, detail: &SlabDetail) -> Option<Stress> {
    let movable = movable?;
    if detail.partitions.is_empty() && calc.compare(Role::Guard, live, Above, constant(6.0, KN_PER_M2)) {
        calc.note(label(
            "Light partitions are left out, since the live load is over 6 kN/m² (2-4).",
            "أُهملت القواطع الخفيفة لأن الحمل الحي يزيد على 6 kN/m² (2-4).",
        ));
        return None;
    }
    Some(movable)
}

/// Of a square metre of its own surface. It is 0 while input is missing.
pub fn own_weight(calc: &mut Calc, slab: &Slab, detail: &SlabDetail) -> Stress {
    if let Some(given) = calc.optional(&SELF_WEIGHT, slab.self_weight) {
        return given;
    }
    if detail.has_blocks() {
        let mut own = Calc::new();
        let weight = build_up::hollow_blocks(&mut own, slab, detail);
        calc.depends_on(&own);
        return calc.carry(weight.unwrap_or(SELF_WEIGHT.of(0.0)));
    }
    let depth = calc.input(&DEPTH, slab.thickness);
    let gamma = calc.cite(&GAMMA, REINFORCED_CONCRETE, label("reinforced concrete", "خرسانة مسلحة"));
    calc.step(&SELF_WEIGHT, gamma * depth)
}

fn finishes(calc: &mut Calc, slab: &Slab, detail: &SlabDetail) -> Stress {
    let usage = slab.usage.value;
    let mut own = Calc::new();
    let layers = build_up::layers(&mut own, detail, LayerRole::Finish);
    calc.depends_on(&own);
    let finishes = match layers {
        Some(layers) => {
            let given = calc.optional(&OTHER_FINISHES, slab.finishes);
            calc.step(&FINISHES, sum([layers].into_iter().chain(given)))
        }
        None => calc.input_or(&FINISHES, slab.finishes, if usage.is_roof() { ROOF_FINISHES } else { FLOOR_FINISHES }),
    };
    let is_flat_roof = usage.is_roof() && usage != SlabUse::PitchedRoof;
    if is_flat_roof && !at_least(finishes.value(), ROOF_FINISHES) {
        calc.warn(label(
            "A flat roof's finishes, with the layer that gives its falls, should weigh at least 3 kN/m² (1-3).",
            "ينبغي ألا يقل وزن تغطية السطح النهائي مع طبقة الميول عن 3 kN/m² (1-3).",
        ));
    }
    finishes
}
