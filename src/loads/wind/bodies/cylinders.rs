//! Table 5-15: the pressure round a cylinder, for the design of its shell.

use super::Flow;
use crate::calc::Rows;
use crate::calc::prelude::*;
use crate::findings::Listing;
use crate::loads::wind::walls::internal_coefficients;
use crate::model::Project;
use crate::model::wind_bodies::{BodyShape, WindBody};

symbols! {
    PLACE: Number = ANGLE, "theta", "θ", "angle from the wind", "الزاوية عن اتجاه الرياح";
    EXTERNAL: Number = NUMBER, "Cpe", "C_pe", "external coefficient", "معامل الضغط الخارجي";
    LEAST: Number = NUMBER, "Cpe_min", "C_pe,min", "greatest suction round it", "معامل أكبر مص على المحيط";
    INSIDE: Number = NUMBER, "Cpi", "C_pi", "internal coefficient of an open cylinder", "معامل الضغط الداخلي لأسطوانة مفتوحة";
    OUTSIDE: Stress = AREA_LOAD, "pe", "p_e", "external pressure", "الضغط الخارجي";
    INWARD: Stress = AREA_LOAD, "p_in", "p_in", "greatest net pressure on the shell", "أكبر ضغط صافٍ على القشرة";
    OUTWARD: Stress = AREA_LOAD, "p_out", "p_out", "greatest net suction on the shell", "أكبر مص صافٍ على القشرة";
}

static HEADINGS: Reading = Reading::of(
    Source::Annex1,
    "table 5-15",
    "The second column of each surface is taken as h/D ≤ 2.5. A cylinder with h/D over 10 takes the column for 10.",
    "يؤخذ العمود الثاني لكل سطح للنسبة h/D ≤ 2.5، ويؤخذ عمود النسبة 10 لما زاد عليها.",
);

/// The angle, then Cpe of a rough surface at h/D = 2.5 and 10, and the same of a smooth one.
const ROUND: [(f64, [f64; 4]); 15] = [
    (0.0, [1.0; 4]),
    (10.0, [0.9; 4]),
    (20.0, [0.7; 4]),
    (30.0, [0.4, 0.4, 0.35, 0.35]),
    (40.0, [0.0; 4]),
    (50.0, [-0.4, -0.5, -0.5, -0.7]),
    (60.0, [-0.8, -0.95, -1.05, -1.2]),
    (70.0, [-1.1, -1.25, -1.25, -1.4]),
    (80.0, [-1.05, -1.2, -1.3, -1.45]),
    (90.0, [-0.85, -1.0, -1.2, -1.4]),
    (100.0, [-0.65, -0.8, -0.85, -1.1]),
    (120.0, [-0.35, -0.5, -0.4, -0.6]),
    (140.0, [-0.3, -0.4, -0.25, -0.35]),
    (160.0, [-0.3, -0.4, -0.25, -0.35]),
    (180.0, [-0.3, -0.4, -0.25, -0.35]),
];

/// None for another shape, or a diameter of up to 0.3 m.
pub fn round_it(calc: &mut Calc, project: &Project, body: &WindBody, flow: Flow) -> Option<Listing> {
    let first = match body.shape {
        BodyShape::RoughCylinder => 0,
        BodyShape::SmoothCylinder => 2,
        _ => return None,
    };
    if !calc.compare(Role::Guard, flow.breadth, Above, constant(0.3, M)) {
        return None;
    }
    calc.relies_on(&HEADINGS);
    let columns = Rows::open_ended(calc, "table 5-15", flow.slenderness, &[2.5, 10.0]);
    let least = columns.read(calc, &LEAST, |at| ROUND.iter().map(|(_, row)| row[first + at]).fold(0.0, f64::min));
    let (high, low) = if body.is_hollow {
        let inside = if calc.branch(flow.slenderness, AtLeast, 0.3) { -0.8 } else { -0.5 };
        let inside = calc.cite(&INSIDE, inside, label("table 5-15", "الجدول 5-15"));
        (inside, inside)
    } else {
        internal_coefficients(calc, &project.lateral.wind)
    };
    calc.step(&INWARD, (1.0 - low) * flow.dynamic * flow.pressure);
    calc.step(&OUTWARD, (high - least) * flow.dynamic * flow.pressure);
    let row = |(angle, cells): &(f64, [f64; 4])| {
        let coefficient = columns.line(|at| cells[first + at]).node().value();
        let pressure = coefficient * flow.dynamic.value() * flow.pressure.value();
        vec![PLACE.of(angle * DEGREE.scale).into(), EXTERNAL.of(coefficient).into(), OUTSIDE.of(pressure).into()]
    };
    Listing::table(
        text!("Pressure round {id}, by table 5-15", "توزع الضغط حول {id} وفق الجدول 5-15", id = body.id),
        &[PLACE.meaning.name, EXTERNAL.meaning.name, OUTSIDE.meaning.name],
        ROUND.iter().map(row).collect(),
    )
}
