//! Section 3: bending in the wall's plane, with axial load.

use super::section::*;
use super::{CHAPTER, NO_WALLS, SOURCE, each_wall};
use crate::codes::prelude::*;
use crate::model::reinforced_masonry::ReinforcedWall;

symbols! {
    NET_THICKNESS: Length = SIZE, "te", "t_e", "effective thickness", "السماكة الفعالة";
    BETA: Number = NUMBER, "beta1", "β_1", "depth of the stress block over c", "نسبة عمق المستطيل المكافئ إلى c";
    MASONRY_STRESS: Stress = STRESS, "f_masonry", "f_md", "masonry strength in use", "مقاومة الحجر المعتمدة";
    STEEL_STRESS: Stress = STRESS, "f_steel", "f_sd", "steel stress in use", "إجهاد الفولاذ المعتمد";
    END_FORCE: Force = TOTAL_FORCE, "T1", "T_1", "force in the steel of one end", "القوة في تسليح النهاية";
    WEB_FORCE: Force = TOTAL_FORCE, "T2", "T_2", "force in the distributed steel", "القوة في التسليح الموزع";
    COMPRESSION: Force = TOTAL_FORCE, "Cm", "C_m", "compression in the masonry", "قوة الضغط في الحجر";
    BLOCK: Length = DISTANCE, "a", "a", "depth of the stress block", "عمق المستطيل المكافئ";
    OMEGA: Number = NUMBER, "omega", "ω", "mechanical steel ratio", "نسبة التسليح الميكانيكية";
    ALPHA: Number = NUMBER, "alpha", "α", "axial load ratio", "نسبة القوة المحورية";
    pub AXIS: Length = DISTANCE, "c", "c", "depth of the neutral axis", "عمق المحور المحايد";
    STEEL_DEPTH: Length = DISTANCE, "d", "d", "depth of the tension steel", "عمق تسليح الشد";
    SQUAT_DEPTH: Length = DISTANCE, "d_squat", "d_sq", "effective depth of a squat wall", "العمق الفعال للجدار القصير";
    BALANCED: Length = DISTANCE, "c_b", "c_b", "depth of the neutral axis at balance", "عمق المحور المحايد التوازني";
    MR: Moment = TOTAL_MOMENT, "Mr", "M_r", "factored moment of resistance", "العزم المقاوم المصعّد";
    MN: Moment = TOTAL_MOMENT, "Mn", "M_n", "nominal moment of resistance", "العزم المقاوم الاسمي";
    MP: Moment = TOTAL_MOMENT, "Mp", "M_p", "probable moment of resistance", "العزم المقاوم المحتمل";
}

static BLOCK_READING: Reading = Reading::of(
    SOURCE,
    "3",
    "Cm is read with the product t·a. Over 20 MPa, β1 = 0.8 − 0.01 (f'm − 20). A partly grouted wall has the thickness t Ae/Ag.",
    "تُطبق علاقة Cm بالجداء t·a. وفوق 20 MPa يكون β1 = 0.8 − 0.01 (f'm − 20). وسماكة الجدار المملوء جزئياً هي t Ae/Ag.",
);
static STEEL_YIELDS: Reading = Reading::assumed(
    SOURCE,
    "3",
    "The formulas take the tension steel to yield, so the limit on c/d of 10.7.4.6.5 is held at any axial load, with d = 0.8 lw where there is no end steel.",
    "تفترض العلاقات خضوع تسليح الشد، لذا يُطبَّق حد النسبة c/d الوارد في 10.7.4.6.5 مهما كانت القوة المحورية، مع d = 0.8 lw عند غياب تسليح النهايات.",
);

pub static RULE: Check = Rule {
    name: "rm-flexure",
    source: SOURCE,
    clause: "3",
    chapter: CHAPTER,
    title: label("Flexure of reinforced masonry", "مقاومة الجدار الحجري المسلح للانعطاف"),
    explanation: label(
        "The moment of resistance under the axial load must reach the factored moment, and the tension steel must yield before the masonry crushes.",
        "يجب ألا يقل العزم المقاوم تحت القوة المحورية عن العزم المصعّد، وأن يخضع تسليح الشد قبل انسحاق الحجر.",
    ),
    display: table![AXIAL, BENDING, AXIS, MR],
}
.checked_by(|job, findings| each_wall(job, findings, |_| true, check), NO_WALLS);

/// The three levels of resistance of capacity design.
#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Factored,
    Nominal,
    Probable,
}

pub struct Flexure {
    pub moment: Moment,
    pub neutral_axis: Length,
}

/// The section and its load, with the strengths of one level.
#[derive(Clone, Copy)]
struct Loaded {
    result: &'static Symbol<Moment>,
    length: Length,
    thickness: Length,
    masonry: Stress,
    steel: Stress,
    beta: Number,
    axial: Force,
    web: Force,
}

fn check(calc: &mut Calc, wall: &ReinforcedWall) -> Option<()> {
    let moment = calc.required(&BENDING, wall.moment);
    if wall.moment.value == Some(0.0) && wall.shear.or(0.0) > 0.0 {
        calc.lacks(wall.moment.cell, label("the moment that goes with the shear", "العزم المرافق لقوة القص"));
    }
    let flexure = resistance(calc, wall, Level::Factored)?;
    let length = calc.input(&LENGTH, wall.length);
    let depth = if wall.end_steel.or(0.0) > 0.0 {
        length - calc.required(&END_DISTANCE, wall.end_distance)?
    } else {
        0.8 * length
    };
    let depth = calc.step(&STEEL_DEPTH, depth);
    let steel_yield = calc.input(&YIELD, wall.steel_yield);
    let balanced = calc.step(&BALANCED, 600.0 / (600.0 + steel_yield.in_unit(MPA)) * depth);
    calc.relies_on(&STEEL_YIELDS);
    calc.at_most(flexure.neutral_axis, balanced);
    calc.at_most(moment?, flexure.moment);
    Some(())
}

/// None where input is lacking or the section is outside the formulas; `calc` then says which.
pub fn resistance(calc: &mut Calc, wall: &ReinforcedWall, level: Level) -> Option<Flexure> {
    calc.relies_on(&BLOCK_READING);
    let (steel, axial) = (vertical_steel(calc, wall), calc.required(&AXIAL, wall.axial));
    let ((end, distributed), axial) = (steel?, axial?);
    let (length, mut thickness) = (calc.input(&LENGTH, wall.length), calc.input(&THICKNESS, wall.thickness));
    if let Some(share) = wall.grouted_share.map(|share| calc.input(&GROUTED, share)) {
        thickness = calc.step(&NET_THICKNESS, share * thickness);
    }
    let (strength, steel_yield) = (calc.input(&STRENGTH, wall.strength), calc.input(&YIELD, wall.steel_yield));
    let (result, masonry, steel) = match level {
        Level::Factored => {
            let (phi_m, phi_s) = resistance_factors(calc);
            (&MR, calc.step(&MASONRY_STRESS, phi_m * strength), calc.step(&STEEL_STRESS, phi_s * steel_yield))
        }
        Level::Nominal => (&MN, strength, steel_yield),
        Level::Probable => (&MP, strength, calc.step(&STEEL_STRESS, 1.25 * steel_yield)),
    };
    let beta = calc.step(&BETA, least(0.8, 0.8 - 0.01 * (strength.in_unit(MPA) - 20.0)));
    let web = calc.step(&WEB_FORCE, steel * distributed);
    if calc.compare(Role::Guard, axial + web, Below, constant(0.0, KN)) {
        calc.fail(label(
            "The pull is more than the distributed steel can hold, which the formulas do not cover.",
            "قوة الشد أكبر مما يتحمله التسليح الموزع، وهذه حالة لا تشملها العلاقات.",
        ));
        return None;
    }
    let section = Loaded { result, length, thickness, masonry, steel, beta, axial, web };
    // The formula with end steel is the simpler and the safer one. A wall resists no less for having that steel.
    let with_ends = (end.value() > 0.0).then(|| section.with_end_steel(&mut Calc::new(), wall, end));
    let alone = section.with_distributed_steel(&mut Calc::new()).moment.value();
    let is_better_alone = |with_ends: &Flexure| level == Level::Factored && alone > with_ends.moment.value();
    let flexure = match with_ends {
        Some(with_ends) if !with_ends.as_ref().is_some_and(is_better_alone) => {
            section.with_end_steel(calc, wall, end)?
        }
        _ => section.with_distributed_steel(calc),
    };
    if calc.compare(Role::Guard, flexure.neutral_axis, AtLeast, length) {
        calc.fail(label(
            "The axial load compresses the whole section, which leaves it no moment of resistance by these formulas.",
            "تضغط القوة المحورية كامل المقطع، فلا يبقى له عزم مقاوم وفق هذه العلاقات.",
        ));
        return None;
    }
    Some(flexure)
}

impl Loaded {
    fn with_end_steel(self, calc: &mut Calc, wall: &ReinforcedWall, end: Area) -> Option<Flexure> {
        let length = self.length;
        let cover = calc.required(&END_DISTANCE, wall.end_distance)?;
        let height = calc.input(&HEIGHT, wall.height);
        let end_force = calc.step(&END_FORCE, self.steel * end);
        let compression = calc.step(&COMPRESSION, self.axial + self.web);
        let block = calc.step(&BLOCK, compression / (0.85 * self.masonry * self.thickness));
        let neutral_axis = calc.step(&AXIS, block / self.beta);
        let of_masonry = compression * (length - block) / 2.0;
        // The short lever arm is a safe estimate of resistance, so it is no bound on what the wall can develop.
        let formula = if std::ptr::eq(self.result, &MR) && calc.branch(height, Below, length) {
            let depth = calc.step(&SQUAT_DEPTH, least(least(0.67 * length, 0.7 * height), length - cover));
            of_masonry + end_force * (length / 2.0 - cover) + end_force * (depth - length / 2.0)
        } else {
            of_masonry + 2.0 * end_force * (length / 2.0 - cover)
        };
        Some(Flexure { moment: calc.step(self.result, formula), neutral_axis })
    }

    fn with_distributed_steel(self, calc: &mut Calc) -> Flexure {
        let length = self.length;
        let omega = calc.step(&OMEGA, self.web / (self.masonry * length * self.thickness));
        let alpha = calc.step(&ALPHA, self.axial / (self.masonry * length * self.thickness));
        let neutral_axis = calc.step(&AXIS, (omega + alpha) / (2.0 * omega + 0.85 * self.beta) * length);
        let moment = calc.step(self.result, 0.5 * (self.web + self.axial) * (length - neutral_axis));
        Flexure { moment, neutral_axis }
    }
}
