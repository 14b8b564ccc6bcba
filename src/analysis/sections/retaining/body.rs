//! The forces on the part of a retaining wall that lies above one level.

use crate::analysis::Analysed;
use crate::calc::prelude::*;
use crate::loads::wall_weight::unit_weight;
use crate::model::concrete::RetainingWall;
use crate::model::symbols::{AXIAL, LENGTH, SHEAR};

symbols! {
    HEIGHT: Length = DISTANCE, "H", "H", "height of the wall", "ارتفاع الجدار";
    pub TOP: Length = SIZE, "a", "a", "width at the top", "العرض العلوي";
    BASE: Length = SIZE, "B", "B", "width of the base", "عرض القاعدة";
    DEPTH: Length = DISTANCE, "z", "z", "depth of the section below the top", "عمق المقطع عن أعلى الجدار" from Plan;
    WIDTH: Length = SIZE, "B_z", "B_z", "width at that depth", "العرض عند ذلك العمق";
    LIGHTER: UnitWeight = UNIT_WEIGHT, "gamma_least", "γ_min", "lower unit weight of the wall", "الوزن الحجمي الأدنى للجدار";
    SOIL: UnitWeight = UNIT_WEIGHT, "gamma_soil", "γ_s", "unit weight of the fill", "الوزن الحجمي للردم";
    COEFFICIENT: Number = NUMBER, "K", "K", "pressure coefficient", "معامل الدفع";
    SURCHARGE: Stress = AREA_LOAD, "q", "q", "surcharge", "الحمل فوق الردم" from Input;
    DEAD: LineLoad = LINE_LOAD, "g", "g", "dead load on its top", "الحمل الميت على أعلى الجدار";
    LIVE: LineLoad = LINE_LOAD, "p", "p", "live load on its top", "الحمل الحي على أعلى الجدار";
    FROM_FILL: Force = FORCE, "E_fill", "E_1", "thrust of the fill", "دفع الردم";
    FROM_SURCHARGE: Force = FORCE, "E_surcharge", "E_2", "thrust of the surcharge", "دفع الحمل فوق الردم";
    UPRIGHT: Force = FORCE, "W_upright", "W_1", "weight of the upright part, with its load", "وزن الجزء المستطيل مع حمله";
    BATTER: Force = FORCE, "W_batter", "W_2", "weight of the sloping part", "وزن الجزء المثلثي";
    pub TIPPING: Moment = MOMENT, "M_overturning", "M_o", "overturning moment about the toe", "عزم الانقلاب حول الحافة الأمامية";
    pub RIGHTING: Moment = MOMENT, "M_righting", "M_r", "righting moment about the toe", "عزم التثبيت حول الحافة الأمامية";
}

static GRAVITY_WALL: Reading = Reading::assumed(
    Source::WallCode,
    "9-8-5",
    "The fill is level and drained, and pushes horizontally with K (q + γ z), with no earthquake. Friction on the wall's back and the soil in front of it are not counted on. Sliding takes the factor of 1.5 of the concrete notes (5-3).",
    "الردم أفقي ومصرَّف، ويدفع أفقياً بضغط K (q + γ z) دون زلزال. لا يُحتسب الاحتكاك على ظهر الجدار ولا مقاومة التربة أمامه. ويؤخذ للانزلاق عامل الأمان 1.5 الوارد في مذكرة الخرسانة (5-3).",
);

/// Which of the loads that come and go are there.
#[derive(Clone, Copy)]
pub struct Acting {
    pub live: bool,
    pub surcharge: bool,
}

/// On one metre, unfactored.
pub struct Body {
    /// The whole wall's height, top width and base width.
    pub outline: [Length; 3],
    /// At this level.
    pub width: Length,
    pub axial: Force,
    pub thrust: Force,
    pub tipping: Moment,
    pub righting: Moment,
    /// How much more it weighs if the higher of Annex 1's unit weights is the true one.
    pub doubt: f64,
}

impl Body {
    /// `depth` is below the top, and None for the base. The weight is the least that can be counted on.
    pub fn above(
        calc: &mut Calc,
        job: &Analysed,
        wall: &RetainingWall,
        present: Acting,
        depth: Option<f64>,
    ) -> Option<Self> {
        calc.relies_on(&GRAVITY_WALL);
        let outline = [calc.input(&HEIGHT, wall.height), calc.input(&TOP, wall.top), calc.input(&BASE, wall.base)];
        let [height, top, base] = outline;
        let (mut gamma, doubt) = unit_weight(calc, &job.project.materials[wall.material.value]);
        let doubt = doubt / (gamma.value() - doubt);
        if doubt > 0.0 {
            let place = label("Annex 1, chapter 1", "الملحق 1، الباب الأول");
            gamma = calc.cite(&LIGHTER, gamma.value() / (1.0 + doubt), place);
        }
        let (soil, k) = (calc.required(&SOIL, wall.soil_weight), calc.required(&COEFFICIENT, wall.coefficient));
        let q = if present.surcharge { calc.required(&SURCHARGE, wall.surcharge)? } else { SURCHARGE.of(0.0) };
        let (soil, k) = (soil?, k?);
        let (z, width) = match depth.map(|depth| DEPTH.of(depth)) {
            Some(z) => (z, calc.step(&WIDTH, top + (base - top) * z / height)),
            None => (height, base),
        };

        let metre = LENGTH.of(1.0);
        let fill = calc.step(&FROM_FILL, k * soil * z.squared() * metre / 2.0);
        let surcharge = calc.step(&FROM_SURCHARGE, k * q * z * metre);
        let thrust = calc.step(&SHEAR, fill + surcharge);
        let tipping = calc.step(&TIPPING, fill * z / 3.0 + surcharge * z / 2.0);

        let acting = |field: Field<f64>| field.given().filter(|given| given.value > 0.0);
        let dead = acting(wall.dead).map(|given| calc.input(&DEAD, given).expr());
        let live = acting(wall.live).filter(|_| present.live).map(|given| calc.input(&LIVE, given).expr());
        let upright = calc.step(&UPRIGHT, sum([gamma * top * z].into_iter().chain(dead).chain(live)) * metre);
        let batter = calc.step(&BATTER, gamma * (width - top) * z * metre / 2.0);
        let axial = calc.step(&AXIAL, upright + batter);
        let righting = calc.step(&RIGHTING, upright * (width - top / 2.0) + 2.0 * batter * (width - top) / 3.0);
        Some(Self { outline, width, axial, thrust, tipping, righting, doubt })
    }
}
