//! 6-4-2-c: the moment that a wall or pier resists in eccentric compression.

use super::shear::FY;
use super::steel::Bars;
use crate::calc::prelude::*;

symbols! {
    TRIAL: Length = DISTANCE, "y_small", "y'", "compressed depth at small eccentricity", "عمق المنطقة المضغوطة للامركزية الصغيرة";
    Y: Length = DISTANCE, "y", "y", "compressed depth", "عمق المنطقة المضغوطة";
    E0: Length = DISTANCE, "e0", "e_0", "eccentricity at failure", "اللامركزية عند الانهيار";
    BLOCK: Force = TOTAL_FORCE, "C", "C", "force in the compressed depth", "محصلة الضغط في المنطقة المضغوطة";
    TENSION: Area = STEEL_AREA, "As", "A_s", "tension steel", "تسليح الشد";
    COMPRESSION: Area = STEEL_AREA, "As_c", "A'_s", "compression steel", "تسليح الضغط";
    TENSION_ARM: Length = DISTANCE, "es", "e_s", "from the middle to the tension steel", "بعد تسليح الشد عن المركز";
    COMPRESSION_ARM: Length = DISTANCE, "es_c", "e'_s", "from the middle to the compression steel", "بعد تسليح الضغط عن المركز";
}

static CASES: Reading = Reading::of(
    Source::WallCode,
    "6-4-2-c",
    "fc is the lesser of the mortar's and the unit's strength, or the concrete's own. Small eccentricity is tried first; if neither case holds, y = L/2. A section with y ≥ L resists no moment.",
    "fc هي الأصغر من مقاومتي المونة والحجر، أو مقاومة الخرسانة نفسها. تُجرب اللامركزية الصغيرة أولاً، وإذا لم تتحقق أي من الحالتين يؤخذ y = L/2. لا يقاوم المقطع أي عزم إذا كان y ≥ L.",
);

#[derive(Clone, Copy)]
pub struct Section {
    /// Numbers a pier, or is 0 for the whole wall.
    pub index: usize,
    pub axial: Force,
    pub length: Length,
    /// ⅔ fc t.
    pub crushing: LineLoad,
    pub bars: Option<Bars>,
}

/// e0: how far from the middle the vertical load can stand.
pub fn eccentricity(calc: &mut Calc, section: Section) -> Length {
    calc.relies_on(&CASES);
    let Section { index, axial, length, crushing, bars } = section;
    if let Some(bars) = bars {
        return with_ties(calc, section, bars);
    }
    let trial = calc.equation_indexed("6-12", &TRIAL, index, axial / (0.35 * crushing));
    let depth = if calc.branch(trial, AtLeast, 0.5 * length) {
        trial
    } else {
        calc.equation_indexed("6-15", &Y, index, axial / (0.45 * crushing))
    };
    if calc.compare(Role::Guard, depth, AtLeast, length) {
        return crushed(calc, index);
    }
    calc.equation_indexed("6-13", &E0, index, 0.5 * length - 0.5 * depth)
}

fn with_ties(calc: &mut Calc, Section { index, axial, length, crushing, .. }: Section, bars: Bars) -> Length {
    let fy = FY.of(bars.steel_yield);
    let (pulled, pushed) = (TENSION.of(bars.tension).indexed(index), COMPRESSION.of(bars.compression).indexed(index));
    let pulled_arm = TENSION_ARM.of(bars.tension_arm).indexed(index);
    let pushed_arm = COMPRESSION_ARM.of(bars.compression_arm).indexed(index);

    let mut depth = calc.equation_indexed("6-16", &TRIAL, index, (axial / 0.35 - 0.9 * pushed * fy) / crushing);
    if calc.branch(depth, Below, 0.5 * length) {
        let large = calc.equation_indexed("6-18", &Y, index, (axial / 0.45 + 0.9 * fy * (pulled - pushed)) / crushing);
        if calc.branch(large, Below, 0.5 * length) {
            let block = calc.step_indexed(&BLOCK, index, crushing * large);
            let moment = block * (0.5 * length - 0.5 * large) + 0.9 * fy * (pushed * pushed_arm + pulled * pulled_arm);
            return calc.equation_indexed("6-19", &E0, index, moment / (block + 0.9 * fy * (pushed - pulled)));
        }
        depth = calc.step_indexed(&Y, index, 0.5 * length);
    } else if calc.compare(Role::Guard, depth, AtLeast, length) {
        return crushed(calc, index);
    }
    let block = calc.step_indexed(&BLOCK, index, crushing * depth);
    let moment = block * (0.5 * length - 0.5 * depth) + 0.9 * pushed * fy * pushed_arm;
    calc.equation_indexed("6-17", &E0, index, moment / (block + 0.9 * pushed * fy))
}

fn crushed(calc: &mut Calc, index: usize) -> Length {
    calc.cite_indexed(
        &E0,
        index,
        0.0,
        label("y ≥ L: the vertical load takes the whole section", "y ≥ L: يستهلك الحمل الشاقولي كامل المقطع"),
    )
}
