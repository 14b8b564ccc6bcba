//! A rectangular section in bending and in shear (5-5-3).

use super::basis::{Strengths, root_stress};
use super::symbols::*;
use crate::calc::prelude::*;

/// Ω in bending (actions notes, 6-4-4).
pub const IN_BENDING: f64 = 0.9;
/// Times √f'c in MPa: the shear stress that concrete carries alone.
pub const CONCRETE_ALONE: f64 = 0.23;
/// The same for the most that a section carries, whatever its stirrups.
pub const CRUSHING_SHEAR: f64 = 0.65;

pub static STRESS_BLOCK: Reading = Reading::assumed(
    Source::Concrete,
    "5-5-3",
    "The sources give the balanced ratio but no formula for bending. The stress block that this ratio implies is used: 0.85 f'c over 0.85 of the compressed depth, a crushing strain of 0.003 and Es = 210000 MPa. Above 30 MPa the 0.85 of the depth falls by 0.05 for each 7 MPa.",
    "تعطي المراجع النسبة التوازنية دون علاقة للانعطاف، فاعتُمد مستطيل الإجهادات الموافق لها: 0.85 f'c على 0.85 من عمق المنطقة المضغوطة، وتشوه حدي 0.003، وEs = 210000 MPa. وفوق 30 MPa تُنقص نسبة العمق 0.05 لكل 7 MPa.",
);
pub static SHEAR_STRENGTH: Reading = Reading::assumed(
    Source::Concrete,
    "5-5-3",
    "The sources give no shear strength for beams, columns or walls; these figures are from a secondary source. τu is at most 0.65 √f'c. Concrete alone carries up to 0.23 √f'c (MPa). Above that, and in critical zones, the steel carries all of it.",
    "لا تعطي المراجع مقاومة القص للجوائز والأعمدة والجدران، والقيم هنا من مرجع ثانوي: لا يتجاوز τu القيمة 0.65 √f'c، وتتحمل الخرسانة وحدها حتى 0.23 √f'c (MPa)، وفوق ذلك وفي المناطق الحرجة يتحمل التسليح كامل القص.",
);

#[derive(Clone, Copy)]
pub struct Section {
    pub width: Length,
    pub effective_depth: Length,
    pub strengths: Strengths,
}

symbols! {
    OVERHANGS: Force = TOTAL_FORCE, "Cf", "C_f", "Force in the flange beside the web", "قوة الضغط في الجناح خارج الجسد";
    BLOCK_RATIO: Number = SHARE, "mu_block", "μ'", "Steel ratio of the width that the block ends in", "نسبة التسليح المكافئة لمقطع مستطيل";
}

/// The slab that works with a beam in compression.
#[derive(Clone, Copy)]
pub struct Flange {
    pub width: Length,
    pub thickness: Length,
}

impl Flange {
    /// As [`steel_for`], with a web of `web`.
    pub fn steel_for(self, moment: f64, web: f64, effective_depth: f64, strengths: Strengths) -> Option<f64> {
        let (width, thickness, fy) = (self.width.value(), self.thickness.value(), strengths.steel.value());
        let on_each_metre = 0.85 * strengths.concrete.value() * thickness;
        let as_rectangle = steel_for(moment, width, effective_depth, strengths)?;
        if as_rectangle * fy <= on_each_metre * width {
            return Some(as_rectangle);
        }
        let overhangs = on_each_metre * (width - web);
        let rest = moment - IN_BENDING * overhangs * (effective_depth - thickness / 2.0);
        Some(overhangs / fy + steel_for(rest, web, effective_depth, strengths)?)
    }
}

/// What the shear acts with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ShearCase {
    pub earthquake: bool,
    /// The steel carries it all (5-6-2).
    pub critical: bool,
}

impl ShearCase {
    /// Ω (actions notes, 6-4-4).
    pub fn reduction(self) -> f64 {
        if self.earthquake { 0.75 } else { 0.85 }
    }
}

impl Section {
    /// Holds while the bars yield, which the limit on the steel ratio ensures. `face` counts from 1, or is 0.
    pub fn bending_capacity(self, calc: &mut Calc, face: usize, steel: Area) -> Moment {
        calc.relies_on(&STRESS_BLOCK);
        let Strengths { concrete, steel: fy } = self.strengths;
        let block = calc.step_indexed(&BLOCK, face, steel * fy / (0.85 * concrete * self.width));
        calc.step_indexed(&BENDING_CAPACITY, face, IN_BENDING * steel * fy * (self.effective_depth - block / 2.0))
    }

    /// The capacity of a T, and the steel ratio that is to be held against the balanced one.
    pub fn with_flange(self, calc: &mut Calc, flange: Flange, steel: Area) -> (Moment, Number) {
        let (Strengths { concrete, steel: fy }, depth) = (self.strengths, self.effective_depth);
        if calc.branch(steel * fy, AtMost, 0.85 * concrete * flange.width * flange.thickness) {
            let capacity = Section { width: flange.width, ..self }.bending_capacity(calc, 0, steel);
            return (capacity, calc.step(&BLOCK_RATIO, steel / (flange.width * depth)));
        }
        calc.relies_on(&STRESS_BLOCK);
        let overhangs = calc.step(&OVERHANGS, 0.85 * concrete * (flange.width - self.width) * flange.thickness);
        let in_web = || steel * fy - overhangs;
        let block = calc.step(&BLOCK, in_web() / (0.85 * concrete * self.width));
        let inner = overhangs * (depth - flange.thickness / 2.0) + in_web() * (depth - block / 2.0);
        (
            calc.step(&BENDING_CAPACITY, IN_BENDING * inner),
            calc.step(&BLOCK_RATIO, in_web() / (fy * self.width * depth)),
        )
    }

    pub fn steel_ratio(self, calc: &mut Calc, face: usize, steel: Area) -> Number {
        calc.step_indexed(&STEEL_RATIO, face, steel / (self.width * self.effective_depth))
    }

    /// Checks that the section is large enough, and gives the stress that its steel must carry, if any.
    pub fn shear_on_steel(self, calc: &mut Calc, shear: Force, case: ShearCase) -> Option<Stress> {
        calc.relies_on(&SHEAR_STRENGTH);
        let omega = calc.cite(&OMEGA_SHEAR, case.reduction(), text!("concrete code, 6-4-4", "كود الخرسانة، 6-4-4"));
        let stress = calc.step(&SHEAR_STRESS, shear / (omega * self.width * self.effective_depth));
        let most = calc.step(&GREATEST_SHEAR, root_stress(CRUSHING_SHEAR, self.strengths.concrete));
        calc.at_most(stress, most);
        if case.critical {
            return Some(stress);
        }
        let alone = calc.step(&CONCRETE_SHEAR, root_stress(CONCRETE_ALONE, self.strengths.concrete));
        calc.branch(stress, Above, alone).then_some(stress)
    }

    /// Stirrups carry `stress`, and never less than the 0.35 MPa of the least stirrups.
    pub fn stirrups(self, calc: &mut Calc, stress: Option<Stress>, legs: Area, spacing: Length, fyt: Stress) {
        let carried = calc.step(&STEEL_SHEAR, legs * fyt / (self.width * spacing));
        match stress {
            Some(stress) => _ = calc.at_least(carried, greatest(stress, constant(0.35, MPA))),
            None => calc.detail(constant(0.35, MPA), carried),
        }
    }
}

pub fn balanced_ratio(calc: &mut Calc, Strengths { concrete, steel }: Strengths) -> Number {
    calc.step(&BALANCED_RATIO, 455.0 / (630.0 + steel.in_unit(MPA)) * (concrete / steel))
}

/// The steel that a moment needs, as a plain number for choosing bars. None if no amount would do.
pub fn steel_for(moment: f64, width: f64, effective_depth: f64, strengths: Strengths) -> Option<f64> {
    let crushing = 0.85 * strengths.concrete.value() * width;
    let rest = effective_depth * effective_depth - 2.0 * moment / (IN_BENDING * crushing);
    (rest >= 0.0).then(|| crushing * (effective_depth - rest.sqrt()) / strengths.steel.value())
}
