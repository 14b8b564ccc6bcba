//! Table 5-13: canopies, whose coefficients hold the wind on both faces.

use super::roof_tables::rows_of;
use super::{DOWN, HEIGHT_RATIO, LOCAL_UP, Net, Shape, UP};
use crate::calc::prelude::*;
use crate::model::wind_bodies::{RoofKind, WindRoof};

symbols! {
    PLAN_RATIO: Number = NUMBER, "l_w", "r_l", "length over width", "نسبة الطول إلى العرض";
    BLOCKAGE: Number = NUMBER, "phi", "φ", "blockage", "نسبة الإصمات";
    OPEN: Number = NUMBER, "Cp_open", "C_0", "uplift coefficient with nothing under it", "معامل الرفع دون عوائق";
    BLOCKED: Number = NUMBER, "Cp_blocked", "C_1", "uplift coefficient when fully blocked", "معامل الرفع مع إصمات كامل";
    LOCAL_OPEN: Number = NUMBER, "Cp_local_open", "C_0,loc", "local uplift coefficient with nothing under it", "معامل الرفع الموضعي دون عوائق";
    LOCAL_BLOCKED: Number = NUMBER, "Cp_local_blocked", "C_1,loc", "local uplift coefficient when fully blocked", "معامل الرفع الموضعي مع إصمات كامل";
    LOCAL_DOWN: Number = NUMBER, "Cp_local_down", "C_d,loc", "local coefficient, downward", "المعامل الموضعي نحو الأسفل";
    SINGLE: Number = NUMBER, "Cp_single", "C_u,s", "uplift coefficient of a single bay", "معامل الرفع لمجاز منفرد";
}

/// The slope; then overall and the worst local value, as sizes: downward, upward when open, and upward when blocked.
const PITCHED: [[f64; 7]; 10] = [
    [-20.0, 0.7, 1.7, 0.7, 1.6, 1.3, 2.4],
    [-15.0, 0.5, 1.5, 0.6, 1.6, 1.4, 2.7],
    [-10.0, 0.4, 1.4, 0.6, 1.5, 1.4, 2.7],
    [-5.0, 0.3, 1.5, 0.5, 1.6, 1.3, 2.4],
    [5.0, 0.3, 1.8, 0.6, 1.4, 1.3, 2.0],
    [10.0, 0.4, 1.8, 0.7, 1.5, 1.3, 2.0],
    [15.0, 0.4, 1.9, 0.8, 1.8, 1.3, 2.2],
    [20.0, 0.6, 1.9, 0.9, 2.0, 1.3, 2.2],
    [25.0, 0.7, 1.9, 1.0, 2.0, 1.3, 2.0],
    [30.0, 0.9, 1.9, 1.0, 2.0, 1.3, 2.0],
];
const MONOPITCH: [[f64; 7]; 7] = [
    [0.0, 0.2, 1.8, 0.6, 1.3, 1.3, 2.2],
    [5.0, 0.4, 2.1, 0.7, 1.8, 1.4, 2.5],
    [10.0, 0.5, 2.4, 0.9, 2.1, 1.4, 2.7],
    [15.0, 0.7, 2.7, 1.1, 2.5, 1.4, 3.0],
    [20.0, 0.8, 2.9, 1.3, 2.9, 1.4, 3.0],
    [25.0, 1.0, 3.1, 1.6, 3.2, 1.4, 2.8],
    [30.0, 1.2, 3.2, 1.8, 3.6, 1.4, 2.7],
];

/// None outside the table.
pub fn net(calc: &mut Calc, roof: &WindRoof, shape: Shape) -> Option<Net> {
    let height = calc.step(&HEIGHT_RATIO, shape.eaves / shape.width);
    let plan = calc.step(&PLAN_RATIO, shape.length / shape.width);
    let limits = [(height, AtLeast, 0.25), (height, AtMost, 1.0), (plan, AtLeast, 1.0), (plan, AtMost, 3.0)];
    limits
        .into_iter()
        .all(|(ratio, relation, limit)| calc.compare(Role::Guard, ratio, relation, limit))
        .then_some(())?;
    let is_monopitch = roof.kind == RoofKind::MonopitchCanopy;
    let table: &[[f64; 7]] = if is_monopitch { &MONOPITCH } else { &PITCHED };
    let rows = rows_of(calc, "table 5-13", shape.slope, table)?;
    let [down, local_down, open, local_open, blocked, local_blocked] =
        [(&DOWN, 1), (&LOCAL_DOWN, 2), (&OPEN, 3), (&LOCAL_OPEN, 4), (&BLOCKED, 5), (&LOCAL_BLOCKED, 6)]
            .map(|(symbol, column)| rows.read(calc, symbol, |row| table[row][column]));
    // Downwind of what blocks it, the canopy is as if open.
    let blockage = calc.input_or(&BLOCKAGE, roof.blockage, 1.0);
    let worse = |open: Number, blocked: Number| greatest(open, open + (blocked - open) * blockage);
    let local_up = calc.step(&LOCAL_UP, worse(local_open, local_blocked));
    let up = if roof.kind == RoofKind::MultiBayCanopy {
        let single = calc.step(&SINGLE, worse(open, blocked));
        calc.note(label(
            "The end bay is worked. Of a single bay's pressure and uplift, the second takes 0.87 and 0.64, and each further one 0.68 and 0.61.",
            "يُحسب المجاز الطرفي. ويأخذ المجاز الثاني 0.87 من ضغط المجاز المنفرد و 0.64 من رفعه، وكل مجاز بعده 0.68 و 0.61.",
        ));
        calc.equation("table 5-13", &UP, 0.81 * single)
    } else {
        calc.step(&UP, worse(open, blocked))
    };
    if is_monopitch {
        calc.note(label(
            "The resultant acts a quarter of the width from the windward edge.",
            "تؤثر المحصلة على بعد ربع العرض من الحافة المواجهة للرياح.",
        ));
    }
    Some(Net { down, up, local_up: Some(local_up), local_down: Some(local_down), sideways: None })
}
