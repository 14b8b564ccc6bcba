//! 5-3-5: a column that punches through its pad.

use super::Pad;
use super::pressure::PadShape;
use super::slab::Cantilever;
use crate::codes::prelude::*;
use crate::model::concrete::ColumnPosition;

symbols! {
    AROUND_X: Length = SIZE, "p_x", "p_x", "Side of the punching perimeter along x", "ضلع محيط الثقب باتجاه x";
    AROUND_Y: Length = SIZE, "p_y", "p_y", "Side of the punching perimeter along y", "ضلع محيط الثقب باتجاه y";
    PERIMETER: Length = SIZE, "b0", "b_0", "Punching perimeter", "محيط الثقب";
    PUNCHING: Force = TOTAL_FORCE, "Vu_p", "V_up", "Punching force", "قوة الثقب";
    pub PUNCHING_STRESS: Stress = STRESS, "tau_p", "τ_p", "Punching stress", "إجهاد الثقب";
    PLACE: Number = NUMBER, "alpha_s", "α_s", "Factor for the column's position", "عامل موقع العمود";
    PUNCHING_STRENGTH: Stress = STRESS, "tau_up", "τ_up", "Punching stress that the concrete carries", "مقاومة الخرسانة للثقب";
}

static PUNCHED: Reading = Reading::of(
    Source::Concrete,
    "5-3-5",
    "Only the soil inside the critical perimeter, (a + d)(b + d), is taken off the punching force, and not (a + 2d)(b + 2d). A side of the perimeter that falls outside the footing does not count.",
    "لا يُطرح من قوة الثقب إلا ضغط التربة داخل المحيط الحرج (a + d)(b + d)، بدل (a + 2d)(b + 2d). ولا يُحتسب ضلع المحيط الواقع خارج الأساس.",
);

pub(super) fn punching(calc: &mut Calc, pad: Pad, plan: &PadShape, load: &Cantilever, depth: Length) -> Option<()> {
    let aspect = load.aspect.clone()?;
    let inside =
        [0, 1].map(|axis| plan.projections(axis).map(|one| calc.compare(Role::Guard, one, Above, depth / 2.0)));
    let [across_x, across_y] = inside.map(|sides| sides.into_iter().filter(|is_inside| *is_inside).count());
    // With no side left in one direction, the one-way check is the only one.
    if across_x == 0 || across_y == 0 {
        return None;
    }
    calc.relies_on(&PUNCHED);
    let [side_x, side_y] = [(&AROUND_X, 0), (&AROUND_Y, 1)].map(|(symbol, axis)| {
        let beyond = if inside[axis][0] { depth.expr() } else { depth / 2.0 + plan.projections(axis)[0].clone() };
        calc.step(symbol, plan.column[axis] + beyond)
    });
    let perimeter = calc.step(&PERIMETER, across_y as f64 * side_x + across_x as f64 * side_y);
    let force = calc.step(&PUNCHING, load.pressure * (plan.area - side_x * side_y));
    let stress = calc.step(&PUNCHING_STRESS, force / (load.shear_case.reduction() * perimeter * depth));
    let by_position = match pad.column.and_then(|member| member.position()) {
        Some(ColumnPosition::Corner) => 2,
        Some(ColumnPosition::Edge) => 3,
        _ => 4,
    };
    let place = calc.cite(&PLACE, 10.0 * (across_x + across_y).min(by_position) as f64, label("5-3-5", "5-3-5"));
    let factor = 0.32 * (0.5 + least(aspect / 3.0, place * depth / (12.0 * perimeter)));
    let strength = calc.step(&PUNCHING_STRENGTH, (factor * load.strengths.concrete.in_unit(MPA).root()).with_unit(MPA));
    calc.at_most(stress, strength);
    Some(())
}
