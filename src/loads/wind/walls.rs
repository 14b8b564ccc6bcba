//! 5-7-2 and table 5-7: the wind's pressure on external walls.

use crate::calc::prelude::*;
use crate::geometry::Direction;
use crate::loads::Loaded;
use crate::model::SlabUse;
use crate::model::lateral::Wind;

symbols! {
    WIDTH: Length = DISTANCE, "w", "w", "the plan's lesser dimension", "البعد الأصغر للمسقط";
    LENGTH: Length = DISTANCE, "l", "l", "the plan's greater dimension", "البعد الأكبر للمسقط";
    HEIGHT_RATIO: Number = NUMBER, "h_w", "r_h", "height over width", "نسبة الارتفاع إلى العرض";
    PLAN_RATIO: Number = NUMBER, "l_w", "r_l", "length over width", "نسبة الطول إلى العرض";
    pub WINDWARD: Number = NUMBER, "Cpe_windward", "C_pe,w", "external coefficient, windward wall", "معامل الضغط الخارجي للجدار المواجه";
    pub LEEWARD: Number = NUMBER, "Cpe_leeward", "C_pe,l", "external coefficient, leeward wall", "معامل الضغط الخارجي للجدار الخلفي";
    pub SIDE: Number = NUMBER, "Cpe_side", "C_pe,s", "external coefficient, side walls", "معامل الضغط الخارجي للجدران الجانبية";
    LOCAL: Number = NUMBER, "Cpe_local", "C_pe,c", "local coefficient near corners", "المعامل الموضعي قرب الزوايا";
    INSIDE_HIGH: Number = NUMBER, "Cpi_high", "C_pi,max", "internal pressure coefficient", "معامل الضغط الداخلي";
    INSIDE_LOW: Number = NUMBER, "Cpi_low", "C_pi,min", "internal suction coefficient", "معامل المص الداخلي";
    pub NET_FACING: Number = NUMBER, "Cp_facing", "C_p,f", "net coefficient, walls across the wind", "المعامل الصافي للجدران المتعامدة مع الرياح";
    pub NET_SIDE: Number = NUMBER, "Cp_side", "C_p,s", "net coefficient, walls along the wind", "المعامل الصافي للجدران الموازية للرياح";
    pub NET_LOCAL: Number = NUMBER, "Cp_local", "C_p,c", "net coefficient for cladding near corners", "المعامل الصافي للإكساء قرب الزوايا";
    ROOF: Number = NUMBER, "Cpe_roof", "C_pe,r", "external coefficient, roof", "معامل الضغط الخارجي للسطح";
    pub NET_ROOF: Number = NUMBER, "Cp_roof", "C_p,r", "net coefficient, suction on the roof", "المعامل الصافي للمص على السطح" from Rules(&["wind-wall-coefficients", "wind-on-roof"]);
    pub UNDER_EAVES: Number = NUMBER, "Cp_eaves", "ΔC_p,e", "added under eaves, from the wall below them", "الزيادة تحت البروز من ضغط الجدار المجاور" from Rules(&["wind-wall-coefficients"]);
    NET_GIVEN: Number = NUMBER, "Cp_given", "C_p", "wall pressure coefficient", "معامل الضغط على الجدران";
}

static LOCAL_VALUES: Reading = Reading::of(
    Source::Annex1,
    "5-7-2",
    "The local column of table 5-7 is taken as −0.8, −1.0, −1.1, −1.1, −1.2, −1.2. It serves cladding and its fixings, not the bearing walls.",
    "يؤخذ عمود المعامل الموضعي في الجدول 5-7 بالقيم −0.8، −1.0، −1.1، −1.1، −1.2، −1.2، وهو للإكساء ومثبتاته لا للجدران الحاملة.",
);
static CLOSED: Reading = Reading::assumed(
    Source::Annex1,
    "5-7-2",
    "No face has a dominant opening, so the internal coefficient is the worse of +0.2 and −0.3.",
    "لا توجد فتحة مسيطرة في أي واجهة، فيؤخذ معامل الضغط الداخلي الأسوأ من +0.2 و −0.3.",
);

/// Windward, leeward and side with the wind on the long face, the same with it on the short face, and the local coefficient.
type Row = ([f64; 3], [f64; 3], f64);

/// Table 5-7, by h/w and then l/w.
const EXTERNAL: [[Row; 2]; 3] = [
    [([0.7, -0.2, -0.5], [0.7, -0.2, -0.5], -0.8), ([0.7, -0.25, -0.6], [0.7, -0.1, -0.5], -1.0)],
    [([0.7, -0.25, -0.6], [0.7, -0.25, -0.6], -1.1), ([0.7, -0.3, -0.7], [0.7, -0.1, -0.5], -1.1)],
    [([0.8, -0.25, -0.8], [0.8, -0.25, -0.8], -1.2), ([0.7, -0.4, -0.7], [0.8, -0.1, -0.5], -1.2)],
];

/// Table 5-8 at 0°, by h/w.
const FLAT_ROOF: [f64; 3] = [-0.8, -1.0, -0.9];

/// The size of Cpe − Cpi, with the wind from either side.
#[derive(Clone, Copy, Debug)]
pub struct NetCoefficients {
    pub facing: f64,
    pub side: f64,
    /// Upwards.
    pub roof: f64,
    /// What is added to that under eaves, where the windward wall's pressure acts in place of that inside.
    pub eaves: f64,
    /// The pressure that they multiply is that on a whole body, windward and leeward together.
    pub is_total: bool,
}

/// The greatest Cpi and the least.
pub fn internal_coefficients(calc: &mut Calc, wind: &Wind) -> (Number, Number) {
    if wind.internal_pressure.value.is_none() || wind.internal_suction.value.is_none() {
        calc.relies_on(&CLOSED);
    }
    (calc.input_or(&INSIDE_HIGH, wind.internal_pressure, 0.2), calc.input_or(&INSIDE_LOW, wind.internal_suction, -0.3))
}

pub fn net_coefficients(calc: &mut Calc, job: &Loaded, direction: Direction) -> Option<NetCoefficients> {
    let (wind, facade) = (&job.project.lateral.wind, &job.facade);
    let is_pitched = job.project.slabs.iter().any(|slab| slab.usage.value == SlabUse::PitchedRoof);
    let (breadth, depth, height) = facade.sizes(direction);
    let width = calc.step(&WIDTH, least(breadth, depth));
    let length = calc.step(&LENGTH, greatest(breadth, depth));
    let height_ratio = calc.step(&HEIGHT_RATIO, height / width);
    let plan_ratio = calc.step(&PLAN_RATIO, length / width);
    let mut holds = |ratio: Number, relation, limit: f64| calc.compare(Role::Guard, ratio, relation, limit);
    if !(holds(height_ratio, Below, 6.0) && holds(plan_ratio, Below, 4.0)) {
        calc.note(label("The building is outside table 5-7.", "البناء خارج مجال الجدول 5-7."));
        let given = calc.required(&NET_GIVEN, wind.wall_coefficient)?.value();
        return Some(NetCoefficients { facing: given, side: given, roof: given, eaves: 0.0, is_total: false });
    }
    let band = usize::from(holds(height_ratio, Above, 0.5)) + usize::from(holds(height_ratio, Above, 1.5));
    let is_long = usize::from(holds(plan_ratio, Above, 1.5));
    let (on_long_face, on_short_face, local) = EXTERNAL[band][is_long];
    let (angle, [windward, leeward, side]) =
        if calc.compare(Role::Guard, breadth, AtLeast, depth) { (0.0, on_long_face) } else { (90.0, on_short_face) };
    let row = 2 * band + is_long + 1;
    let place = text!("table 5-7, row {row}, α = {angle}°", "الجدول 5-7، السطر {row}، α = {angle}°", row, angle);
    let windward = calc.cite(&WINDWARD, windward, place.clone());
    let leeward = calc.cite(&LEEWARD, leeward, place.clone());
    let side = calc.cite(&SIDE, side, place.clone());
    let local = calc.cite(&LOCAL, local, place);
    calc.relies_on(&LOCAL_VALUES);
    let (high, low) = internal_coefficients(calc, wind);
    let facing = calc.step(&NET_FACING, greatest(windward - low, high - leeward)).value();
    let side = calc.step(&NET_SIDE, high - side).value();
    calc.step(&NET_LOCAL, high - local);
    let roof = if is_pitched {
        calc.cite(&ROOF, -1.2, label("table 5-8, the worst pitch", "الجدول 5-8، أسوأ ميل"))
    } else {
        calc.cite(
            &ROOF,
            FLAT_ROOF[band],
            label("table 5-8, the worst part of a flat roof", "الجدول 5-8، أسوأ جزء من السطح المستوي"),
        )
    };
    let roof = calc.step(&NET_ROOF, high - roof).value();
    let eaves = calc.step(&UNDER_EAVES, greatest(windward - high, 0.0)).value();
    Some(NetCoefficients { facing, side, roof, eaves, is_total: false })
}
