//! 6-4-2-c: the moment that a wall or pier resists in eccentric compression.

use typenum::P1;

use super::shear::FY;
use super::steel::Bars;
use crate::calc::prelude::*;
use crate::model::sheet_names;

symbols! {
    TRIAL: Length = DISTANCE, "y_small", "y'", "compressed depth at small eccentricity", "عمق المنطقة المضغوطة للامركزية الصغيرة";
    Y: Length = DISTANCE, "y", "y", "compressed depth", "عمق المنطقة المضغوطة";
    E0: Length = DISTANCE, "e0", "e_0", "eccentricity at failure", "اللامركزية عند الانهيار";
    BLOCK: Force = TOTAL_FORCE, "C", "C", "force in the compressed depth", "محصلة الضغط في المنطقة المضغوطة";
    PULL: Force = TOTAL_FORCE, "T_steel", "T_s", "force in the tension steel, short of its yield", "القوة في تسليح الشد دون حد الخضوع";
    TENSION: Area = STEEL_AREA, "As", "A_s", "tension steel", "تسليح الشد" from Sheet(&sheet_names::TIE_COLUMNS);
    COMPRESSION: Area = STEEL_AREA, "As_c", "A'_s", "compression steel", "تسليح الضغط" from Sheet(&sheet_names::TIE_COLUMNS);
    TENSION_ARM: Length = DISTANCE, "es", "e_s", "from the middle to the tension steel", "بعد تسليح الشد عن المركز" from Plan;
    COMPRESSION_ARM: Length = DISTANCE, "es_c", "e'_s", "from the middle to the compression steel", "بعد تسليح الضغط عن المركز" from Plan;
}

static CASES: Reading = Reading::of(
    Source::WallCode,
    "6-4-2-c",
    "fc is the lesser of the mortar's and the unit's strength, or the concrete's own. Small eccentricity is tried first. If neither case holds, y = L/2 and the tension steel takes what equilibrium leaves to it. A section with y ≥ L resists no moment.",
    "fc هي الأصغر من مقاومتي المونة والحجر، أو مقاومة الخرسانة. تُجرب اللامركزية الصغيرة أولاً، وإذا لم تتحقق أي من الحالتين يؤخذ y = L/2 ويأخذ تسليح الشد ما يقتضيه التوازن. ولا يقاوم المقطع عزماً إذا كان y ≥ L.",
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

impl Section {
    /// The vertical load under which equation 6-12 or 6-16 gives this share of its length.
    pub fn load_at_depth(&self, share: f64) -> f64 {
        let steel = self.bars.map_or(0.0, |bars| 0.9 * bars.compression * bars.steel_yield);
        0.35 * (self.crushing.value() * self.length.value() * share + steel)
    }
}

/// N e0, with e0 how far from the middle the vertical load can stand.
pub fn moment(calc: &mut Calc, section: Section) -> Expr<P1, P1> {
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
        return axial * crushed(calc, index);
    }
    axial * calc.equation_indexed("6-13", &E0, index, 0.5 * length - 0.5 * depth)
}

fn with_ties(calc: &mut Calc, Section { index, axial, length, crushing, .. }: Section, bars: Bars) -> Expr<P1, P1> {
    let fy = FY.of(bars.steel_yield);
    let (pulled, pushed) = (TENSION.of(bars.tension).indexed(index), COMPRESSION.of(bars.compression).indexed(index));
    let pulled_arm = TENSION_ARM.of(bars.tension_arm).indexed(index);
    let pushed_arm = COMPRESSION_ARM.of(bars.compression_arm).indexed(index);

    let depth = calc.equation_indexed("6-16", &TRIAL, index, (axial / 0.35 - 0.9 * pushed * fy) / crushing);
    if calc.branch(depth, Below, 0.5 * length) {
        let large = calc.equation_indexed("6-18", &Y, index, (axial / 0.45 + 0.9 * fy * (pulled - pushed)) / crushing);
        let yields = calc.branch(large, Below, 0.5 * length);
        let depth = if yields { large } else { calc.step_indexed(&Y, index, 0.5 * length) };
        let block = calc.step_indexed(&BLOCK, index, crushing * depth);
        let of_block = block * (0.5 * length - 0.5 * depth);
        let (moment, force) = if yields {
            (of_block + 0.9 * fy * (pushed * pushed_arm + pulled * pulled_arm), block + 0.9 * fy * (pushed - pulled))
        } else {
            let pull = calc.step_indexed(&PULL, index, block + 0.9 * fy * pushed - axial / 0.45);
            (of_block + 0.9 * fy * pushed * pushed_arm + pull * pulled_arm, block + 0.9 * fy * pushed - pull)
        };
        // A pier that coupling has all but lifted has no e0 to speak of, but its steel still holds a moment.
        let is_lifted = axial.value() < 0.01 * block.value();
        return if is_lifted {
            0.45 * moment
        } else {
            axial * calc.equation_indexed("6-19", &E0, index, moment / force)
        };
    }
    if calc.compare(Role::Guard, depth, AtLeast, length) {
        return axial * crushed(calc, index);
    }
    let block = calc.step_indexed(&BLOCK, index, crushing * depth);
    let moment = block * (0.5 * length - 0.5 * depth) + 0.9 * pushed * fy * pushed_arm;
    axial * calc.equation_indexed("6-17", &E0, index, moment / (block + 0.9 * pushed * fy))
}

fn crushed(calc: &mut Calc, index: usize) -> Length {
    calc.cite_indexed(
        &E0,
        index,
        0.0,
        label("y ≥ L: the vertical load takes the whole section", "y ≥ L: يستهلك الحمل الشاقولي كامل المقطع"),
    )
}
