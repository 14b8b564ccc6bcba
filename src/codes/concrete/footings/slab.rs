//! 5-3-5 and 5-3-6-b: one metre of a footing's projection, in bending and shear, and its mesh.

use crate::codes::prelude::*;
use crate::model::concrete::Spaced;
use crate::resistance::concrete::basis::{
    self, COVER_BELOW, Strengths, bar_area, circle, given_or_chosen, practical_spacing,
};
use crate::resistance::concrete::section::{Section, ShearCase, balanced_ratio, steel_for};
use crate::resistance::concrete::symbols::*;

symbols! {
    pub PRESSURE: Stress = STRESS, "sigma_u", "σ_u", "Factored net pressure of the soil", "ضغط التربة الحدي الصافي";
    pub PROJECTION: Length = SIZE, "c", "c", "Longest projection", "أكبر بروز للأساس";
    pub METRE: Length = DISTANCE, "b", "b", "Width of the strip that is worked", "عرض الشريحة المدروسة" from Plan;
    FOOTING_COVER: Length = SIZE, "cover", "c_0", "Cover", "سماكة التغطية";
}

/// In metres.
const BARS: [f64; 6] = [0.012, 0.014, 0.016, 0.018, 0.020, 0.025];

static ONE_WAY: Reading = Reading::of(
    Source::Concrete,
    "5-3-5",
    "A footing is designed for its greatest pressure over the whole projection, with 5 cm of cover on blinding. One-way shear is held to 0.23 √f'c and not 0.31, and to 0.16 √f'c under a wall, where a/b is nil.",
    "يُحسب الأساس على ضغطه الأعظمي معمماً على كامل البروز، بتغطية 5 cm فوق خرسانة النظافة. ويُحدّ القص باتجاه واحد بالقيمة 0.23 √f'c بدل 0.31، وبالقيمة 0.16 √f'c تحت الجدار حيث تنعدم النسبة a/b.",
);

/// What one combination asks of a footing.
#[derive(Clone)]
pub struct Cantilever {
    pub thickness: Length,
    pub pressure: Stress,
    /// From the face of the column or wall.
    pub projection: Length,
    /// On one metre.
    pub moment: Moment,
    /// The column's shorter side over its longer. None under a wall.
    pub aspect: Option<Expr<typenum::Z0, typenum::Z0>>,
    pub shear_case: ShearCase,
    pub strengths: Strengths,
}

impl Cantilever {
    /// Under a column the upper layer of the mesh governs.
    fn bars_below(&self) -> f64 {
        if self.aspect.is_some() { 1.5 } else { 0.5 }
    }

    /// The diameter and spacing: those given, and for a blank the thinnest bars that lie 10 cm apart or more.
    pub fn choose(&self, given: Spaced) -> [f64; 2] {
        let thickness = self.thickness.value();
        let widest = |bar: f64| {
            let depth = thickness - COVER_BELOW - self.bars_below() * bar;
            let needed = steel_for(self.moment.value(), 1.0, depth, self.strengths).unwrap_or(0.0);
            (circle(bar) / needed.max(0.0012 * thickness)).min(0.20)
        };
        let suits = |bar: &f64| at_least(widest(*bar), given.spacing.or(0.10));
        let bar = given.diameter.or(BARS.into_iter().find(suits).unwrap_or(BARS[5]));
        [bar, given.spacing.or(practical_spacing(widest(bar)))]
    }

    /// Gives the effective depth. None, with a failure, if the mesh leaves none.
    pub fn check(&self, calc: &mut Calc, given: Spaced, [bar, spacing]: [f64; 2]) -> Option<Length> {
        calc.relies_on(&ONE_WAY);
        let (strengths, width) = (self.strengths, METRE.of(1.0));
        let bar = given_or_chosen(calc, &BAR, given.diameter, bar);
        let spacing = given_or_chosen(calc, &BAR_SPACING, given.spacing, spacing);
        let cover = calc.cite(&FOOTING_COVER, COVER_BELOW, label("5-3-5", "5-3-5"));
        let depth = calc.step(&EFFECTIVE_DEPTH, self.thickness - cover - self.bars_below() * bar);
        if !calc.compare(Role::Guard, depth, Above, cover) {
            calc.fail(label("The mesh does not fit in this thickness.", "لا تتسع السماكة لشبكة التسليح."));
            return None;
        }
        let section = Section { width, effective_depth: depth, strengths };
        let steel = calc.step(&STEEL, bar_area(bar) * width / spacing);
        let capacity = section.bending_capacity(calc, 0, steel);
        calc.at_most(self.moment, capacity);
        let (ratio, balanced) = (section.steel_ratio(calc, 0, steel), balanced_ratio(calc, strengths));
        calc.at_most(ratio, 0.5 * balanced);
        let is_high_yield = basis::is_high_yield(calc, strengths.steel);
        let fewest = if is_high_yield { 0.001 } else { 0.0012 } * width * self.thickness;
        if calc.branch(steel, Below, fewest) {
            calc.at_most(1.33 * self.moment, capacity);
        }
        calc.detail(constant(if is_high_yield { 10.0 } else { 12.0 }, MM), bar);
        calc.detail(spacing, constant(20.0, CM));

        if calc.compare(Role::Guard, self.projection, Above, depth / 2.0) {
            let shear = calc.step(&SHEAR, self.pressure * width * (self.projection - depth / 2.0));
            let stress = calc.step(&SHEAR_STRESS, shear / (self.shear_case.reduction() * width * depth));
            let factor = self.aspect.clone().map_or(0.16.expr(), |aspect| least(0.16 + aspect / 3.0, 0.23));
            let allowed = calc.step(&CONCRETE_SHEAR, (factor * strengths.concrete.in_unit(MPA).root()).with_unit(MPA));
            calc.at_most(stress, allowed);
        }
        Some(depth)
    }
}

/// The mesh for the greatest moment among them.
pub fn mesh_for<'a>(each: impl Iterator<Item = &'a Cantilever>, given: Spaced) -> Option<[f64; 2]> {
    Some(each.max_by(|a, b| a.moment.value().total_cmp(&b.moment.value()))?.choose(given))
}
