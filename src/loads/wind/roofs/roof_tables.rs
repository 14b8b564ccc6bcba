//! Tables 5-8, 5-9, 5-11 and 5-12: the roofs of clad buildings.

use super::{DOWN, HEIGHT_RATIO, LOCAL_UP, Net, Shape, UP};
use crate::calc::Rows;
use crate::calc::prelude::*;
use crate::loads::wind::walls::internal_coefficients;
use crate::model::lateral::Wind;
use crate::model::wind_bodies::RoofKind;

symbols! {
    WINDWARD: Number = NUMBER, "Cpe_windward", "C_pe,w", "external coefficient, windward slope", "معامل الضغط الخارجي للميل المواجه";
    LEEWARD: Number = NUMBER, "Cpe_leeward", "C_pe,l", "external coefficient, leeward slope", "معامل الضغط الخارجي للميل الخلفي";
    ALONG: Number = NUMBER, "Cpe_along", "C_pe,a", "external coefficient, wind along the ridge", "معامل الضغط الخارجي للرياح الموازية للقمة";
    HIGHEST: Number = NUMBER, "Cpe_max", "C_pe,max", "greatest external coefficient", "أكبر معامل ضغط خارجي";
    LOWEST: Number = NUMBER, "Cpe_min", "C_pe,min", "least external coefficient", "أصغر معامل ضغط خارجي";
    LOCAL: Number = NUMBER, "Cpe_local", "C_pe,loc", "local coefficient at edges and ridges", "المعامل الموضعي عند الحواف والقمم";
    SIDEWAYS: Number = NUMBER, "Cp_sideways", "C_h", "difference between the two slopes", "الفرق بين معاملي الميلين";
}

static ZONES: Reading = Reading::of(
    Source::Annex1,
    "tables 5-8 to 5-13",
    "A roof is not divided into zones: the worst zone and direction serve for the whole roof. The tables are interpolated in slope.",
    "لا يُقسم السقف إلى مناطق، بل تُعتمد أسوأ منطقة وأسوأ اتجاه لكامل السقف، مع الاستكمال الخطي لزاوية الميل.",
);
static BANDS: Reading = Reading::of(
    Source::Annex1,
    "table 5-8",
    "The bands of h/w are taken as meeting at 3/2, as in table 5-7, and the local value +1.0 as −1.0.",
    "يؤخذ الحد بين مجالي h/w مساوياً 3/2 كما في الجدول 5-7، وتؤخذ القيمة الموضعية +1.0 بالإشارة السالبة.",
);
static LOW_SPANS: Reading = Reading::of(
    Source::Annex1,
    "tables 5-11 and 5-12",
    "The tables are taken as holding for eaves no higher than the width of one span.",
    "يُطبق الجدولان عندما لا يزيد ارتفاع الإفريز على عرض المجاز الواحد.",
);

/// Table 5-8 by h/w: the slope; the windward and leeward slopes; the worse half with wind along the ridge; the
/// worst local value.
const PITCHED: [&[[f64; 5]]; 3] = [
    &[
        [0.0, -0.8, -0.4, -0.8, -2.0],
        [5.0, -0.9, -0.4, -0.8, -1.4],
        [10.0, -1.2, -0.4, -0.8, -1.4],
        [20.0, -0.4, -0.4, -0.7, -1.2],
        [30.0, 0.0, -0.4, -0.7, -1.1],
        [45.0, 0.3, -0.5, -0.7, -1.1],
        [60.0, 0.7, -0.6, -0.7, -1.1],
    ],
    &[
        [0.0, -0.8, -0.6, -1.0, -2.0],
        [5.0, -0.9, -0.6, -0.9, -2.0],
        [10.0, -1.1, -0.6, -0.8, -2.0],
        [20.0, -0.7, -0.5, -0.8, -1.5],
        [30.0, -0.2, -0.5, -0.8, -1.0],
        [45.0, 0.2, -0.5, -0.8, -0.8],
        [60.0, 0.6, -0.5, -0.8, -0.8],
    ],
    &[
        [0.0, -0.7, -0.6, -0.9, -2.0],
        [5.0, -0.7, -0.6, -0.8, -2.0],
        [10.0, -0.7, -0.6, -0.8, -2.0],
        [20.0, -0.8, -0.6, -0.8, -1.5],
        [30.0, -1.0, -0.5, -0.8, -1.5],
        [40.0, -0.2, -0.5, -0.8, -1.0],
        [50.0, 0.2, -0.5, -0.8, -0.8],
        [60.0, 0.5, -0.5, -0.8, -0.8],
    ],
];

/// Tables 5-9 and 5-11: the slope, then the greatest and the least value in its row.
const MONOPITCH: [[f64; 3]; 6] = [
    [5.0, -0.5, -1.0],
    [10.0, -0.4, -1.0],
    [15.0, -0.3, -1.0],
    [20.0, -0.2, -1.0],
    [25.0, -0.1, -1.0],
    [30.0, 0.0, -1.0],
];
const MULTI_SPAN: [[f64; 3]; 5] =
    [[5.0, -0.2, -0.9], [10.0, -0.2, -1.1], [20.0, -0.2, -0.8], [30.0, -0.2, -0.8], [45.0, 0.3, -0.8]];

/// The greatest coefficient, the least, and the local one.
type External = [Number; 3];

/// None outside the roof's table.
pub fn net(calc: &mut Calc, wind: &Wind, kind: RoofKind, shape: Shape) -> Option<Net> {
    calc.relies_on(&ZONES);
    let mut sideways = None;
    let [highest, lowest, local] = match kind {
        RoofKind::Pitched => {
            let (external, difference) = pitched(calc, shape)?;
            sideways = Some(difference);
            external
        }
        RoofKind::Monopitch => {
            let ratio = calc.step(&HEIGHT_RATIO, shape.eaves / least(shape.width, shape.length));
            calc.branch(ratio, Below, 2.0).then_some(())?;
            envelope(calc, "table 5-9", shape.slope, &MONOPITCH)?
        }
        _ => {
            calc.relies_on(&LOW_SPANS);
            calc.branch(shape.eaves, AtMost, shape.width).then_some(())?;
            if kind == RoofKind::MultiSpan {
                envelope(calc, "table 5-11", shape.slope, &MULTI_SPAN)?
            } else {
                [(&HIGHEST, 0.6), (&LOWEST, -0.8), (&LOCAL, -2.0)]
                    .map(|(symbol, value)| calc.cite(symbol, value, label("table 5-12", "الجدول 5-12")))
            }
        }
    };
    let (high, low) = internal_coefficients(calc, wind);
    let (down, up) = (calc.step(&DOWN, greatest(highest - low, 0.0)), calc.step(&UP, greatest(high - lowest, 0.0)));
    let local_up = Some(calc.step(&LOCAL_UP, high - least(local, lowest)));
    Some(Net { down, up, local_up, local_down: None, sideways })
}

pub fn rows_of<const N: usize>(calc: &mut Calc, name: &'static str, slope: Number, table: &[[f64; N]]) -> Option<Rows> {
    calc.relies_on(&ZONES);
    Rows::find(calc, name, slope, &table.iter().map(|row| row[0]).collect::<Vec<_>>(), DEGREE)
}

fn pitched(calc: &mut Calc, shape: Shape) -> Option<(External, Number)> {
    calc.relies_on(&BANDS);
    let ratio = calc.step(&HEIGHT_RATIO, shape.eaves / least(shape.width, shape.length));
    calc.branch(ratio, Below, 6.0).then_some(())?;
    let table = PITCHED[[0.5, 1.5].into_iter().filter(|&limit| calc.compare(Role::Guard, ratio, Above, limit)).count()];
    let rows = rows_of(calc, "table 5-8", shape.slope, table)?;
    let [windward, leeward, along, local] = [(&WINDWARD, 1), (&LEEWARD, 2), (&ALONG, 3), (&LOCAL, 4)]
        .map(|(symbol, column)| rows.read(calc, symbol, |row| table[row][column]));
    let highest = calc.step(&HIGHEST, greatest(windward, leeward));
    let lowest = calc.step(&LOWEST, least(least(windward, leeward), along));
    Some(([highest, lowest, local], calc.step(&SIDEWAYS, (windward - leeward).magnitude())))
}

fn envelope(calc: &mut Calc, name: &'static str, slope: Number, table: &[[f64; 3]]) -> Option<External> {
    let rows = rows_of(calc, name, slope, table)?;
    let (highest, lowest) =
        (rows.read(calc, &HIGHEST, |row| table[row][1]), rows.read(calc, &LOWEST, |row| table[row][2]));
    Some([highest, lowest, rows.read(calc, &LOCAL, |_| -2.0)])
}
