//! What the design of every member starts from: load factors, grades and cover.

use typenum::Integer;

use super::symbols::*;
use crate::calc::prelude::*;
use crate::model::Project;
use crate::model::concrete::Grades;

/// In kN/m².
const MILD_STEEL: f64 = 240e3;
/// In metres.
pub const USUAL_COVER: f64 = 0.025;
/// Of a footing that is cast on blinding (5-3-5).
pub const COVER_BELOW: f64 = 0.05;

pub const CHOSEN: Label = label("chosen by the program", "من اختيار البرنامج");

#[derive(Clone, Copy)]
pub struct Strengths {
    pub concrete: Stress,
    pub steel: Stress,
}

/// A member's own grades, or the project's. None if one is given in neither place.
pub fn strengths(calc: &mut Calc, project: &Project, own: Grades) -> Option<Strengths> {
    let shared = project.concrete.grades;
    let concrete = calc.required(&CONCRETE, either(own.concrete, shared.concrete));
    let steel = calc.required(&YIELD, either(own.steel, shared.steel));
    Some(Strengths { concrete: concrete?, steel: steel? })
}

pub fn stirrup_yield(calc: &mut Calc, project: &Project, strengths: Strengths) -> Stress {
    calc.input_or(&STIRRUP_YIELD, project.concrete.stirrup_yield, MILD_STEEL.min(strengths.steel.value()))
}

pub fn cover(calc: &mut Calc, project: &Project) -> Length {
    calc.input_or(&COVER, project.concrete.cover, USUAL_COVER)
}

/// The area of one bar.
pub fn bar_area(diameter: Length) -> Expr<typenum::Z0, typenum::P2> {
    pi() * diameter.squared() / 4.0
}

/// The same as a plain number, for choosing bars.
pub fn circle(diameter: f64) -> f64 {
    std::f64::consts::FRAC_PI_4 * diameter * diameter
}

/// `factor √f'c`, an empirical stress in MPa.
pub fn root_stress(factor: f64, concrete: Stress) -> Expr<typenum::P1, typenum::N2> {
    (factor * concrete.in_unit(MPA).root()).with_unit(MPA)
}

/// A value that the user gave or, for a blank, the one that the program chose.
pub fn given_or_chosen<F: Integer, L: Integer>(
    calc: &mut Calc,
    symbol: &'static Symbol<Quantity<F, L>>,
    field: Field<f64>,
    chosen: f64,
) -> Quantity<F, L> {
    match field.given() {
        Some(given) => calc.input(symbol, given),
        None => calc.cite(symbol, chosen, CHOSEN),
    }
}

/// A spacing that can be set out: whole centimetres, and no closer than concrete can pass.
pub fn practical_spacing(greatest: f64) -> f64 {
    ((greatest * 100.0 + 1e-6).floor() / 100.0).max(0.05)
}

/// 5-4-3: what a tied section carries in axial compression, before Ke and Kb.
pub fn squash_load(omega: f64, strengths: Strengths, gross: Area, steel: Area) -> Expr<typenum::P1, typenum::Z0> {
    0.8.expr() * omega * (0.85 * strengths.concrete * gross + strengths.steel * steel)
}

/// The axial force is within the capacity in compression or, if it pulls, within that of the bars alone.
pub fn hold_axial(calc: &mut Calc, axial: Force, capacity: Force, strengths: Strengths, steel: Area) {
    if axial.value() < 0.0 {
        calc.at_most(axial.magnitude(), super::section::IN_BENDING * strengths.steel * steel);
    } else {
        calc.at_most(axial, capacity);
    }
}

/// Steel between the two grades of the notes gets the stricter limits of mild steel.
pub fn is_high_yield(calc: &mut Calc, steel_yield: Stress) -> bool {
    calc.compare(Role::Guard, steel_yield, AtLeast, constant(400.0, MPA))
}

/// Ec, for deflection and stiffness (actions notes, 6-2).
pub fn concrete_modulus(concrete: Stress) -> Expr<typenum::P1, typenum::N2> {
    root_stress(4750.0, concrete)
}

/// 5-6-2, for the bars and the stirrups of a beam or a column.
pub fn in_seismic_frame(calc: &mut Calc, [bars, stirrups]: [Stress; 2]) {
    if calc.compare(Role::Guard, greatest(bars, stirrups), Above, constant(400.0, MPA)) {
        calc.warn(label(
            "Steel over 400 MPa may be used in a seismic frame only if it breaks at 1.25 fy or more, with 10% of elongation.",
            "لا يُستعمل في الإطار المقاوم للزلازل فولاذ فوق 400 MPa إلا إذا بلغت مقاومته عند الانقطاع 1.25 fy واستطالته 10%.",
        ));
    }
}
