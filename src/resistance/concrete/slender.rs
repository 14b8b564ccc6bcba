//! 5-4-4: the eccentricities that are added to a member in compression.

use super::symbols::*;
use crate::calc::prelude::*;

symbols! {
    pub BUCKLING_LENGTH: Length = DISTANCE, "L0", "L_0", "Buckling length", "طول التحنيب" from Plan;
    pub SLENDERNESS: Number = NUMBER, "lambda", "λ", "Slenderness", "النحافة";
    pub FIRST_MOMENT: Moment = TOTAL_MOMENT, "Mu0", "M_u0", "Factored moment from the loads", "العزم الحدي من الأحمال" from Statics;
    pub BUCKLING_FACTOR: Number = NUMBER, "Kb", "K_b", "Factor for buckling", "عامل التحنيب";
    APPLIED: Length = SIZE, "e0", "e_0", "Eccentricity of the loads", "اللامركزية الأصلية";
    ACCIDENTAL: Length = SIZE, "ea", "e_a", "Accidental eccentricity", "اللامركزية الطارئة";
    BUCKLING: Length = SIZE, "ec", "e_c", "Eccentricity from buckling", "لامركزية التحنيب";
}

/// A member is long above this slenderness (5-4-2).
pub const SHORT: f64 = 40.0;

/// Table 5-3.
const SLENDERNESSES: [f64; 12] = [40.0, 42.0, 44.0, 46.0, 48.0, 50.0, 55.0, 60.0, 65.0, 70.0, 75.0, 80.0];
const BUCKLING_FACTORS: [f64; 12] = [1.00, 1.02, 1.04, 1.07, 1.10, 1.13, 1.20, 1.35, 1.60, 1.95, 2.40, 3.00];

static LASTING: Reading = Reading::assumed(
    Source::Concrete,
    "5-4-4",
    "β is taken at its greatest, 1.65: dry air, and a moment that is wholly lasting.",
    "أُخذ العامل β بأكبر قيمه 1.65، أي لجو جاف وعزم دائم بكامله.",
);

/// L0/i, across a side of a rectangle or the diameter of a circle.
pub fn slenderness(calc: &mut Calc, length: Length, side: Length, is_round: bool) -> Number {
    let radius = if is_round { side / 4.0 } else { side / 12.0.root() };
    calc.step(&SLENDERNESS, length / radius)
}

#[derive(Clone, Copy)]
pub struct DesignMoment {
    pub whole: Moment,
    /// The eccentricity that a long member adds. Unlike the accidental one, it acts about both axes at once.
    pub buckling: Option<Length>,
}

/// The moment to design for. None, with a failure, for a member that is too slender for the method.
pub fn design_moment(
    calc: &mut Calc,
    axial: Force,
    moment: Option<Moment>,
    [length, side]: [Length; 2],
    is_round: bool,
) -> Option<DesignMoment> {
    let slenderness = slenderness(calc, length, side, is_round);
    if calc.branch(slenderness, Above, 100.0) {
        calc.at_most(slenderness, 100.0);
        calc.note(label(
            "Above 100 the sources ask for an analysis of the second order, and above 150 they allow nothing.",
            "فوق النحافة 100 يلزم تحليل من الدرجة الثانية، ولا يُسمح بتجاوز 150 في أي حال.",
        ));
        return None;
    }
    if axial.value() <= 0.0 {
        return Some(DesignMoment {
            whole: calc.step(&BENDING, moment.unwrap_or(FIRST_MOMENT.of(0.0))),
            buckling: None,
        });
    }
    let applied = moment.map(|moment| calc.step(&APPLIED, moment / axial));
    let accidental = calc.step(&ACCIDENTAL, greatest(greatest(side / 20.0, length / 250.0), constant(25.0, MM)));
    let first = || sum(applied.into_iter().chain([accidental]));
    if !calc.branch(slenderness, Above, SHORT) {
        return Some(DesignMoment {
            whole: calc.step(&BENDING, axial * greatest(first(), side / 12.5)),
            buckling: None,
        });
    }
    calc.relies_on(&LASTING);
    let added = calc.step(&BUCKLING, 1.65 * slenderness.squared() * least(first() + side, 2.0 * side) / 30000.0);
    Some(DesignMoment {
        whole: calc.step(&BENDING, axial * greatest(first() + added, side / 10.0)),
        buckling: Some(added),
    })
}

/// Kb of a long member. None past the table.
pub fn tabled_buckling(calc: &mut Calc, lambda: Number) -> Option<Number> {
    calc.branch(lambda, AtMost, 80.0).then_some(())?;
    let rows = bracket(calc, lambda, &SLENDERNESSES, NONE)?;
    Some(calc.step(&BUCKLING_FACTOR, rows.between(lambda, BUCKLING_FACTORS[rows.low], BUCKLING_FACTORS[rows.high])))
}
