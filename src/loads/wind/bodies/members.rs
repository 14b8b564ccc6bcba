//! 5-8-2 and 5-10: single bars, wires and cables.

use super::{CF, Flow, chosen};
use crate::calc::Rows;
use crate::calc::prelude::*;
use crate::model::wind_bodies::{BodyShape, WindBody};

symbols! {
    FREE_RATIO: Number = NUMBER, "l_j", "r_K", "length over breadth, for K", "نسبة الطول إلى العرض لحساب K";
    FINITE: Number = NUMBER, "K", "K", "reduction for a finite length", "عامل تخفيض الطول المحدود";
    REYNOLDS: Number = NUMBER, "Re", "Re", "Reynolds number", "رقم رينولدز";
    NORMAL: Number = NUMBER, "Cfn", "C_fn", "normal force coefficient", "معامل القوة الناظمية";
    TRANSVERSE: Number = NUMBER, "Cft", "C_ft", "transverse force coefficient", "معامل القوة العرضية";
    ACROSS: Force = TOTAL_FORCE, "Ft", "F_t", "transverse force", "القوة العرضية";
}

static WIRES: Reading = Reading::of(
    Source::Annex1,
    "table 5-19",
    "The last row is taken as DVs ≥ 6 m²/s. A wire or cable gets no reduction for its length.",
    "يؤخذ السطر الأخير للقيمة DVs ≥ 6 m²/s، ولا يُخفَّض حمل السلك أو الحبل لطوله.",
);

/// Table 5-16: round in subcritical flow, round in supercritical flow, and flat.
const RATIOS: [f64; 7] = [2.0, 5.0, 10.0, 20.0, 40.0, 50.0, 100.0];
const REDUCTIONS: [[f64; 7]; 3] = [
    [0.58, 0.62, 0.68, 0.74, 0.82, 0.87, 0.98],
    [0.80, 0.80, 0.82, 0.90, 0.98, 0.99, 1.0],
    [0.62, 0.66, 0.69, 0.81, 0.87, 0.90, 0.95],
];

pub fn force(calc: &mut Calc, body: &WindBody, flow: Flow) -> Option<Force> {
    let area = || flow.breadth * flow.length;
    let (critical, slow, fast) = match body.shape {
        BodyShape::FlatMember => return flat_sided(calc, body, flow),
        BodyShape::RoundMember => {
            let tabled = round(calc, body, flow);
            let coefficient = chosen(calc, body, Some(tabled))?;
            return Some(flow.force(calc, coefficient, area()));
        }
        BodyShape::SmoothWire => (6.0, 1.2, 0.5),
        BodyShape::CoatedWire => (6.0, 1.2, 0.7),
        BodyShape::FineCable => (0.6, 1.2, 0.9),
        _ => (0.6, 1.3, 1.1),
    };
    calc.relies_on(&WIRES);
    let tabled = flow.by_regime(calc, flow.breadth, critical, |calc, symbol, regime| {
        calc.cite(symbol, if regime.is_some() { fast } else { slow }, label("table 5-19", "الجدول 5-19"))
    });
    let coefficient = chosen(calc, body, Some(tabled))?;
    Some(flow.force(calc, coefficient, area()))
}

/// Our copy lacks the sections that head table 5-17, so its coefficients are inputs.
fn flat_sided(calc: &mut Calc, body: &WindBody, flow: Flow) -> Option<Force> {
    let (normal, transverse) = (calc.required(&NORMAL, body.coefficient), calc.required(&TRANSVERSE, body.transverse));
    let (normal, transverse, columns) = (normal?, transverse?, free_length(calc, body, flow));
    let finite = reduction(calc, columns, 2, 0);
    let coefficient = calc.step(&CF, finite * normal);
    let force = flow.force(calc, coefficient, flow.breadth * flow.length);
    calc.step(&ACROSS, force * transverse / normal);
    Some(force)
}

fn round(calc: &mut Calc, body: &WindBody, flow: Flow) -> Number {
    calc.equation("5-10", &REYNOLDS, flow.breadth.in_unit(M) * flow.speed.in_unit(M_PER_S) / 1.46e-5);
    let columns = free_length(calc, body, flow);
    flow.by_regime(calc, flow.breadth, 6.0, |calc, symbol, regime| {
        let endless = match regime {
            None => 1.2,
            Some(regime) if calc.compare(Role::Guard, regime, Below, 12.0) => 0.6,
            Some(regime) if calc.compare(Role::Guard, regime, Below, 33.0) => 0.7,
            Some(_) => 0.8,
        };
        let row = usize::from(regime.is_some());
        let finite = reduction(calc, columns, row, row + 1);
        calc.equation("table 5-18", symbol, endless * finite)
    })
}

/// The columns of table 5-16. None for a member that counts as endless.
fn free_length(calc: &mut Calc, body: &WindBody, flow: Flow) -> Option<Rows> {
    let ratio = match body.closed_ends.or(2.0) {
        0.0 => flow.slenderness,
        1.0 => calc.step(&FREE_RATIO, 2.0 * flow.slenderness),
        _ => return None,
    };
    calc.compare(Role::Guard, ratio, AtMost, 100.0).then(|| Rows::open_ended(calc, "table 5-16", ratio, &RATIOS))
}

fn reduction(calc: &mut Calc, columns: Option<Rows>, row: usize, index: usize) -> Number {
    match columns {
        Some(columns) => columns.read_indexed(calc, &FINITE, index, |at| REDUCTIONS[row][at]),
        None => calc.cite_indexed(&FINITE, index, 1.0, label("it counts as endless", "يُعد غير محدود الطول")),
    }
}
