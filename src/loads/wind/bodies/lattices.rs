//! 5-8-3 to 5-8-5: open frames and lattice towers.

use super::{Flow, TABLED, chosen};
use crate::calc::Rows;
use crate::calc::prelude::*;
use crate::model::wind_bodies::{BodyShape, WindBody};

symbols! {
    SOLIDITY: Number = NUMBER, "phi", "φ", "solidity", "نسبة الإصمات";
    DIAMETER: Length = SIZE, "D", "D", "diameter of the main members", "قطر العناصر الرئيسية";
    FLAT_SHARE: Number = NUMBER, "flat_share", "Z_f", "share of flat-sided members", "نسبة العناصر المنبسطة";
    THIN_SHARE: Number = NUMBER, "thin_share", "Z_t", "share of thin round members", "نسبة العناصر الدائرية الرفيعة";
    FLAT: Number = NUMBER, "Cf_flat", "C_flat", "coefficient of flat-sided members", "معامل العناصر المنبسطة";
    THIN: Number = NUMBER, "Cf_sub", "C_sub", "coefficient of round members, subcritical", "معامل العناصر الدائرية تحت الحرج";
    THICK: Number = NUMBER, "Cf_super", "C_sup", "coefficient of round members, supercritical", "معامل العناصر الدائرية فوق الحرج";
    FRAMES: Number = NUMBER, "frames", "n", "number of frames", "عدد الإطارات";
    SPACING: Length = DISTANCE, "s", "s", "frame spacing", "تباعد الإطارات";
    SPACING_RATIO: Number = NUMBER, "spacing_ratio", "r_s", "spacing ratio", "نسبة التباعد";
    AERODYNAMIC: Number = NUMBER, "beta", "β", "aerodynamic solidity", "نسبة الإصمات الهوائي الديناميكي";
    SHIELDING: Number = NUMBER, "eta", "η", "shielding factor", "عامل الحماية";
    ON_ALL: Force = TOTAL_FORCE, "F", "F_all", "wind force on the whole", "قوة الرياح على كامل المنشأة";
}

static MIXED: Reading = Reading::of(
    Source::Annex1,
    "5-8-3",
    "The coefficient of a frame of mixed members is taken as their mean by area. A tower of mixed members counts as two such frames.",
    "يؤخذ معامل الإطار المختلط العناصر وسطياً موزوناً بمساحاتها، ويُعد البرج المختلط العناصر إطارين من هذا النوع.",
);
static TOWER_ROW: Reading = Reading::of(
    Source::Annex1,
    "table 5-23",
    "The first row is taken as a solidity of 0.05. A square tower takes the wind on its corner.",
    "يؤخذ السطر الأول لنسبة الإصمات 0.05، وتؤخذ الرياح على ركن البرج المربع.",
);

/// Table 5-20: flat-sided, round in subcritical flow, and round in supercritical flow.
const FRAME_SOLIDITIES: [f64; 7] = [0.1, 0.2, 0.3, 0.4, 0.5, 0.75, 1.0];
const FRAME: [[f64; 7]; 3] =
    [[1.9, 1.8, 1.7, 1.7, 1.6, 1.6, 2.0], [1.2, 1.2, 1.2, 1.1, 1.1, 1.5, 2.0], [0.7, 0.8, 0.8, 0.8, 0.8, 1.4, 2.0]];

/// Table 5-21, in hundredths.
const SPACING_RATIOS: [f64; 6] = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0];
const BETAS: [f64; 8] = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];
const SHIELDED: [[u8; 8]; 6] = [
    [100, 96, 90, 80, 68, 54, 44, 37],
    [100, 97, 91, 82, 71, 58, 49, 43],
    [100, 97, 92, 84, 74, 63, 54, 48],
    [100, 98, 93, 86, 77, 67, 59, 54],
    [100, 98, 94, 88, 80, 71, 64, 60],
    [100, 99, 95, 90, 83, 75, 69, 66],
];

/// Tables 5-22 to 5-24. Flat-sided members start at the second solidity.
const TOWER_SOLIDITIES: [f64; 6] = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5];
const FLAT_TOWERS: [[f64; 5]; 2] = [[3.8, 3.3, 2.8, 2.3, 2.1], [3.1, 2.7, 2.3, 1.9, 1.5]];
const ROUND_TOWERS: [[[f64; 6]; 2]; 2] = [
    [[2.5, 2.3, 2.1, 1.9, 1.9, 1.9], [1.2, 1.3, 1.6, 1.6, 1.6, 1.6]],
    [[1.8, 1.7, 1.6, 1.5, 1.5, 1.4], [0.8, 0.8, 1.1, 1.1, 1.1, 1.2]],
];
/// On the corner of a square tower, over on its face.
const ON_CORNER: f64 = 1.2;

pub fn force(calc: &mut Calc, body: &WindBody, flow: Flow) -> Option<Force> {
    let solidity = calc.required(&SOLIDITY, body.solidity)?;
    let is_mixed = body.flat_share.or(0.0) + body.thin_share.or(0.0) > 0.0;
    let diameter =
        if is_mixed || body.diameter.value.is_some() { Some(calc.required(&DIAMETER, body.diameter)?) } else { None };
    let is_whole_tower = body.shape != BodyShape::Frame && !is_mixed;
    let tabled = if is_whole_tower {
        of_tower(calc, body.shape, flow, solidity, diameter)
    } else {
        of_frame(calc, body, flow, solidity, diameter)
    };
    if tabled.is_none() {
        calc.note(label("The solidity is outside its table.", "نسبة الإصمات خارج مجال جدولها."));
    }
    let coefficient = chosen(calc, body, tabled)?;
    let first = flow.force(calc, coefficient, solidity * flow.breadth * flow.length);
    let is_single = body.frames.value.map_or(body.frame_spacing.value.is_none(), |frames| frames < 2.0);
    if is_whole_tower || (body.shape == BodyShape::Frame && is_single) {
        return Some(first);
    }
    let (frames, ratio) = if body.shape == BodyShape::Frame {
        let (frames, spacing) = (calc.required(&FRAMES, body.frames)?, calc.required(&SPACING, body.frame_spacing)?);
        (frames, calc.step(&SPACING_RATIO, spacing / least(flow.breadth, flow.length)))
    } else {
        let place = label("a tower's two faces", "وجها البرج");
        (calc.cite(&FRAMES, 2.0, place), calc.cite(&SPACING_RATIO, 1.0, place))
    };
    let all = first * (1.0 + (frames - 1.0) * shielding(calc, flow, solidity, diameter, ratio));
    Some(calc.step(&ON_ALL, if body.shape == BodyShape::SquareTower { ON_CORNER * all } else { all }))
}

fn of_frame(
    calc: &mut Calc,
    body: &WindBody,
    flow: Flow,
    solidity: Number,
    diameter: Option<Length>,
) -> Option<Number> {
    let rows = Rows::find(calc, "table 5-20", solidity, &FRAME_SOLIDITIES, NONE)?;
    let read = |calc: &mut Calc, symbol, kind: usize| rows.read(calc, symbol, |at| FRAME[kind][at]);
    let Some(diameter) = diameter else { return Some(read(calc, &TABLED, 0)) };
    if body.flat_share.or(0.0) + body.thin_share.or(0.0) == 0.0 {
        let of_regime =
            |calc: &mut Calc, symbol, regime: Option<Number>| read(calc, symbol, 1 + usize::from(regime.is_some()));
        return Some(flow.by_regime(calc, diameter, 6.0, of_regime));
    }
    calc.relies_on(&MIXED);
    let flat_share = calc.input_or(&FLAT_SHARE, body.flat_share, 0.0);
    let thin_share = calc.input_or(&THIN_SHARE, body.thin_share, 0.0);
    let (flat, thin) = (read(calc, &FLAT, 0), read(calc, &THIN, 1));
    Some(flow.by_regime(calc, diameter, 6.0, |calc, symbol, regime| {
        if regime.is_none() {
            return calc.step(symbol, flat_share * flat + (1.0 - flat_share) * thin);
        }
        let thick = read(calc, &THICK, 2);
        calc.step(symbol, flat_share * flat + thin_share * thin + (1.0 - flat_share - thin_share) * thick)
    }))
}

fn of_tower(
    calc: &mut Calc,
    shape: BodyShape,
    flow: Flow,
    solidity: Number,
    diameter: Option<Length>,
) -> Option<Number> {
    let is_square = shape == BodyShape::SquareTower;
    let plan = usize::from(!is_square);
    let Some(diameter) = diameter else {
        let rows = Rows::find(calc, "table 5-22", solidity, &TOWER_SOLIDITIES[1..], NONE)?;
        let on_face = rows.read(calc, if is_square { &FLAT } else { &TABLED }, |at| FLAT_TOWERS[plan][at]);
        return Some(if is_square { calc.equation("5-8-5-2", &TABLED, ON_CORNER * on_face) } else { on_face });
    };
    if is_square {
        calc.relies_on(&TOWER_ROW);
    }
    let rows =
        Rows::find(calc, if is_square { "table 5-23" } else { "table 5-24" }, solidity, &TOWER_SOLIDITIES, NONE)?;
    Some(flow.by_regime(calc, diameter, 6.0, |calc, symbol: &'static Symbol<Number>, regime| {
        rows.read(calc, symbol, |at| ROUND_TOWERS[plan][usize::from(regime.is_some())][at])
    }))
}

/// Past a β of 0.8 the last column is kept, which shields less than the frame does.
fn shielding(calc: &mut Calc, flow: Flow, solidity: Number, diameter: Option<Length>, ratio: Number) -> Number {
    let factor = match diameter {
        None => 1.6,
        Some(size) if calc.compare(Role::Guard, size.in_unit(M) * flow.speed.in_unit(M_PER_S), Below, 6.0) => 1.2,
        Some(_) => 0.5,
    };
    let beta = calc.equation("5-8-4", &AERODYNAMIC, factor * solidity);
    let rows = Rows::open_ended(calc, "table 5-21", ratio, &SPACING_RATIOS);
    let columns = Rows::open_ended(calc, "table 5-21", beta, &BETAS);
    rows.read_both_ways(calc, &SHIELDING, columns, |row, column| f64::from(SHIELDED[row][column]) / 100.0)
}
