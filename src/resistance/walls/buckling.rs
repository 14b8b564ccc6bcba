//! 5-3-4 and 5-6: the allowable compressive stress, after buckling and with wind.

use crate::calc::both_ways;
use crate::calc::prelude::*;
use crate::model::symbols::SIGMA_ALLOW;
use crate::model::{Action, WITH_WIND};

symbols! {
    pub LAMBDA_MAX: Number = NUMBER, "lambda_max", "λ_max", "greatest slenderness of table 5-4", "أكبر نحافة في الجدول 5-4";
    CELL: Stress = STRESS, "sigma_table", "σ_T", "value in table 5-4", "قيمة من الجدول 5-4";
    IN_ROW: Stress = STRESS, "sigma_row", "σ_λ", "interpolated along a row", "بالتناسب ضمن السطر";
    WITHOUT_WIND: Stress = STRESS, "sigma_buckling", "σ_k", "allowable stress after buckling", "الإجهاد المسموح بعد التحنيب";
}

static TABLE_ENDS: Reading = Reading::of(
    Source::WallCode,
    "5-3-4",
    "Table 5-4 is interpolated both ways. Over λ = 10 a wall is not permitted if its basic stress is under 8 kgf/cm² or an empty cell is needed. A basic stress over 30 uses the last column.",
    "يؤخذ الجدول 5-4 بالتناسب في الاتجاهين. إذا زادت النحافة على 10 فلا يُقبل الجدار الذي يقل إجهاده الأساسي عن 8 kgf/cm² أو يحتاج إلى خانة فارغة. ويُستعمل العمود الأخير لإجهاد أساسي فوق 30.",
);
static WIND_INCREASE: Reading = Reading::of(
    Source::WallCode,
    "5-6",
    "The 25 % for wind raises compression, and tension in concrete. It does not raise shear or tension in masonry.",
    "تشمل زيادة 25 % مع الرياح إجهاد الضغط وإجهاد الشد في الخرسانة، ولا تشمل القص والشد في الجدران المبنية.",
);

/// Table 5-4, in kgf/cm². An empty cell is 0.
const SLENDERNESSES: [f64; 6] = [10.0, 12.0, 14.0, 16.0, 18.0, 20.0];
const BASIC: [f64; 9] = [8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 30.0];
const CELLS: [[f64; 9]; 6] = [
    BASIC,
    [6.0, 7.0, 8.0, 10.0, 11.0, 12.0, 13.0, 15.0, 22.0],
    [4.0, 5.0, 6.0, 7.0, 8.0, 8.0, 9.0, 10.0, 14.0],
    [3.0, 3.0, 4.0, 5.0, 6.0, 6.0, 6.0, 7.0, 10.0],
    [0.0, 0.0, 3.0, 3.0, 4.0, 4.0, 4.0, 5.0, 7.0],
    [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0, 5.0],
];

/// The limit on λ: the last row of table 5-4 that has a stress for this material.
pub fn limit_slenderness(calc: &mut Calc, sigma_0: Stress, lambda: Number) -> bool {
    calc.relies_on(&TABLE_ENDS);
    calc.carry(sigma_0);
    let most = calc.cite(&LAMBDA_MAX, greatest_slenderness(sigma_0), label("table 5-4", "الجدول 5-4"));
    calc.at_most(lambda, most)
}

fn greatest_slenderness(sigma_0: Stress) -> f64 {
    let column = BASIC.iter().rposition(|&basic| at_least(sigma_0.value() / KGF_PER_CM2.scale, basic));
    SLENDERNESSES[column.and_then(|column| CELLS.iter().rposition(|row| row[column] > 0.0)).unwrap_or(0)]
}

/// None, with a failure, where table 5-4 gives no stress.
pub fn allowable_compression(calc: &mut Calc, sigma_0: Stress, lambda: Number, action: Action) -> Option<Stress> {
    if !action.has_wind() {
        return after_buckling(calc, &SIGMA_ALLOW, sigma_0, lambda);
    }
    calc.relies_on(&WIND_INCREASE);
    let without_wind = after_buckling(calc, &WITHOUT_WIND, sigma_0, lambda)?;
    Some(calc.step(&SIGMA_ALLOW, WITH_WIND * without_wind))
}

fn after_buckling(calc: &mut Calc, result: &'static Symbol<Stress>, sigma_0: Stress, lambda: Number) -> Option<Stress> {
    if calc.branch(lambda, AtMost, SLENDERNESSES[0]) {
        return Some(calc.step(result, sigma_0));
    }
    if !at_most(lambda.value(), greatest_slenderness(sigma_0)) {
        limit_slenderness(calc, sigma_0, lambda);
        return None;
    }
    calc.relies_on(&TABLE_ENDS);
    let last = BASIC[BASIC.len() - 1];
    let is_past_the_last = calc.compare(Role::Guard, sigma_0, Above, constant(last, KGF_PER_CM2));
    let basic = if is_past_the_last {
        calc.cite(&CELL, last * KGF_PER_CM2.scale, label("table 5-4, last column", "الجدول 5-4، العمود الأخير"))
    } else {
        sigma_0
    };
    let (Some(rows), Some(columns)) =
        (bracket(calc, lambda, &SLENDERNESSES, NONE), bracket(calc, basic, &BASIC, KGF_PER_CM2))
    else {
        calc.fail(label("Table 5-4 gives no stress here.", "لا يعطي الجدول 5-4 إجهاداً لهذه الحالة."));
        return None;
    };
    let mut cited = 0;
    let cell = |calc: &mut Calc, row: usize, column: usize| {
        cited += 1;
        let place = text!(
            "table 5-4: λ = {row}, σ0 = {column}",
            "الجدول 5-4: λ = {row}، σ0 = {column}",
            row = SLENDERNESSES[row],
            column = BASIC[column]
        );
        calc.cite_indexed(&CELL, cited, CELLS[row][column] * KGF_PER_CM2.scale, place)
    };
    let name_row = |calc: &mut Calc, index, row| {
        if columns.is_one() { row } else { calc.step_indexed(&IN_ROW, index, row).expr() }
    };
    let stress = both_ways(calc, (rows, lambda), (columns, basic), cell, name_row);
    Some(calc.step(result, stress))
}
