//! Shear in a column: from its frame, and from an infill wall (5-7).

use super::shape::Shape;
use super::ties::{Ties, is_wholly_critical};
use super::{Member, members};
use crate::codes::prelude::*;
use crate::model::concrete::FrameCase;
use crate::resistance::concrete::basis::bar_area;
use crate::resistance::concrete::section::{Section, ShearCase};
use crate::resistance::concrete::symbols::*;

pub static INFILL: Check = Rule {
    name: "infill-shear",
    source: Source::Concrete,
    clause: "5-7",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Shear from infill walls", "القص الناتج عن جدران الملء"),
    explanation: label(
        "An infill wall acts as a strut only at a slope from 1/2 to 2. If it slips under the beam, the column takes the strut's whole horizontal force as shear.",
        "لا يعمل جدار الملء جذعاً مضغوطاً إلا بميل من 1/2 إلى 2. وإذا انزلق تحت الجائز تحمّل العمود كامل المركبة الأفقية للجذع قصاً.",
    ),
    display: table![STRUT, SHEAR, SHEAR_STRESS],
}
.checked_by(infill, label("No infill strut is given.", "لم تُدخل قوة جذع لجدار ملء."));

symbols! {
    pub STRUT: Force = TOTAL_FORCE, "strut", "C_s", "Force in the infill strut", "القوة في جذع جدار الملء";
    pub SLOPE: Number = NUMBER, "slope", "m", "Slope of the strut", "ميل الجذع";
}

/// Only the two legs of the outer tie count. Concrete in tension carries none of it.
pub(super) fn shear(
    calc: &mut Calc,
    member: Member,
    (shape, ties): (&Shape, &Ties),
    axis: usize,
    force: Force,
    (axial, case): (f64, FrameCase),
) {
    let side = shape.sides[axis];
    let depth = if shape.is_round { 0.8 * side } else { side - ties.cover - ties.diameter - shape.bar / 2.0 };
    let effective_depth = calc.step(&EFFECTIVE_DEPTH, depth);
    let section = Section { width: shape.sides[1 - axis], effective_depth, strengths: shape.strengths };
    let has_zones = member.job.project.concrete.is_seismic();
    let critical = axial < 0.0 || is_wholly_critical(member, shape) || (has_zones && ties.at_ends.is_none());
    let stress = section.shear_on_steel(calc, force, ShearCase { earthquake: case == FrameCase::Earthquake, critical });
    let legs = calc.step(&STIRRUP_STEEL, 2.0 * bar_area(ties.diameter));
    section.stirrups(calc, stress, legs, ties.spacing, ties.strength);
    if let Some((spacing, whole)) = ties.at_ends.zip(calc.find(&SHEAR_STRESS).copied()) {
        calc.at_least(legs * ties.strength / (section.width * spacing), SHEAR_STRESS.of(whole.value));
    }
}

fn infill(job: &Job, findings: &mut Findings) {
    for member in members(job) {
        for forces in member.forces().filter(|forces| forces.strut.value.or(forces.strut_slope.value).is_some()) {
            findings.check(member.under(forces), |calc| {
                let (shape, slope) = (Shape::of(calc, member), calc.required(&SLOPE, forces.strut_slope));
                let strut = calc.required(&STRUT, forces.strut);
                let (Some(shape), Some(slope), Some(strut)) = (shape, slope, strut) else { return };
                calc.detail(0.5, slope);
                calc.detail(slope, 2.0);
                let force = calc.step(&SHEAR, strut / (1.0 + slope.squared()).root());
                // The wall's direction is not asked for, so the weaker one is taken.
                let axis = usize::from(shape.sides[1].value() < shape.sides[0].value());
                let ties = Ties::of(calc, member, &shape);
                shear(calc, member, (&shape, &ties), axis, force, (forces.axial.value, forces.case));
            });
        }
    }
}
