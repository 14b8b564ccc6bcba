//! 5-5-3: haunches and bent bars at a beam's supports. Neither is counted in its strength.

use crate::codes::prelude::*;
use crate::model::concrete::SingleBeam;
use crate::resistance::concrete::basis::{Strengths, root_stress};
use crate::resistance::concrete::section::CONCRETE_ALONE;
use crate::resistance::concrete::symbols::{EFFECTIVE_DEPTH, SHEAR_STRESS};

symbols! {
    HAUNCH: Length = SIZE, "h_haunch", "h_h", "Depth that the haunch adds", "الارتفاع الذي تضيفه الشطفة";
    HAUNCH_LENGTH: Length = SIZE, "l_haunch", "l_h", "Length of the haunch", "طول الشطفة";
    AT_SUPPORT: Length = SIZE, "h_support", "h_s", "Depth that acts at the support, within a slope of 1 in 3", "الارتفاع الفعال عند المسند ضمن ميل 1 إلى 3";
    BENT_SPACING: Length = SIZE, "s_bent", "s_b", "Spacing of the bent bars", "تباعد القضبان المكسحة";
}

pub fn haunch(calc: &mut Calc, row: &SingleBeam, depth: Length) -> Option<()> {
    row.haunch[0].value.or(row.haunch[1].value)?;
    let (added, length) = (calc.required(&HAUNCH, row.haunch[0]), calc.required(&HAUNCH_LENGTH, row.haunch[1]));
    let acting = calc.step(&AT_SUPPORT, depth + least(added?, length? / 3.0));
    if calc.compare(Role::Guard, acting, Above, 1.5 * depth) {
        calc.warn(label(
            "The haunch is over 1.5 times as deep as the beam, so the analysis that gave the forces must allow for its stiffness.",
            "يزيد الارتفاع عند الشطفة على 1.5 من ارتفاع الجائز، فيجب أن يراعي التحليل الذي أعطى القوى أثرها في العطالة.",
        ));
    }
    Some(())
}

/// It goes on from the design of the section.
pub fn bent_bars(calc: &mut Calc, row: &SingleBeam, strengths: Strengths) -> Option<()> {
    let spacing = calc.optional(&BENT_SPACING, row.bent_bar_spacing)?;
    let depth = EFFECTIVE_DEPTH.of(calc.find(&EFFECTIVE_DEPTH)?.value);
    let stress = SHEAR_STRESS.of(calc.find(&SHEAR_STRESS)?.value);
    let is_high = calc.branch(stress, AtLeast, 1.5 * root_stress(CONCRETE_ALONE, strengths.concrete));
    calc.detail(spacing, if is_high { depth.expr() } else { 1.5 * depth });
    Some(())
}
