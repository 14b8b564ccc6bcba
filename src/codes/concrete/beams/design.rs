//! The design of a beam's section: bending, shear, and the least and greatest steel (5-5-3, 5-6-2).

use super::choice::{GAP, Outline};
use crate::codes::concrete::basis::{self, Strengths, bar_area, circle, given_or_chosen};
use crate::codes::concrete::section::{Section, ShearCase, balanced_ratio};
use crate::codes::concrete::symbols::*;
use crate::codes::prelude::*;
use crate::model::Project;
use crate::model::concrete::{Bars, BeamSteel};
use crate::text::Text;

symbols! {
    TOP_COUNT: Number = NUMBER, "n_top", "n_top", "Number of top bars", "عدد القضبان العلوية";
    TOP_BAR: Length = FINE, "phi_top", "φ_top", "Diameter of the top bars", "قطر القضبان العلوية";
    TOP_STEEL: Area = STEEL_AREA, "As_top", "A_s,top", "Area of the top bars", "مساحة التسليح العلوي";
    TOP_DEPTH: Length = SIZE, "d_top", "d_top", "Effective depth of the top bars", "الارتفاع الفعال للتسليح العلوي";
}

/// Factored forces, without their signs, and the kind of beam that they act on.
#[derive(Clone, Copy)]
pub struct Demand {
    pub sagging: Option<Moment>,
    pub hogging: Option<Moment>,
    pub shear: Force,
    pub shear_case: ShearCase,
    /// No deeper than its slab.
    pub hidden: bool,
    /// Part of a frame that resists earthquakes (5-6-2).
    pub in_frame: bool,
}

impl Demand {
    /// A simple span under vertical load, such as a lintel.
    pub fn simple(sagging: Moment, shear: Force) -> Self {
        let shear_case = ShearCase::default();
        Self { sagging: Some(sagging), hogging: None, shear, shear_case, hidden: false, in_frame: false }
    }

    /// The least top steel, as a share of the bottom steel.
    pub(super) fn hanger_share(&self) -> f64 {
        if self.in_frame { 0.2 } else { 0.15 }
    }

    /// The least bottom steel, as a share of the top steel.
    pub(super) fn bottom_share(&self) -> f64 {
        if self.in_frame { 0.5 } else { 0.15 }
    }
}

/// The steel of a section, whether given or chosen. Lengths are in metres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cage {
    pub bottom: BarSet,
    pub top: BarSet,
    pub stirrup: f64,
    pub legs: f64,
    pub spacing: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BarSet {
    pub count: f64,
    pub diameter: f64,
    pub layers: f64,
}

impl BarSet {
    pub fn area(self) -> f64 {
        self.count * circle(self.diameter)
    }

    /// `3 Ø14`
    pub fn text(self) -> Text {
        let bars = Text::same(format!("{} Ø{:.0}", self.count, self.diameter * 1000.0));
        if self.layers > 1.0 {
            text!("{bars} in {layers} layers", "{bars} على {layers} صفوف", bars, layers = self.layers)
        } else {
            bars
        }
    }
}

impl Cage {
    /// `Ø8 / 15 cm`
    pub fn stirrup_text(&self) -> Text {
        let stirrups = spaced_text(self.stirrup, self.spacing);
        if self.legs > 2.0 {
            text!("{stirrups}, {legs} legs", "{stirrups}، {legs} فروع", stirrups, legs = self.legs)
        } else {
            stirrups
        }
    }
}

pub fn spaced_text(diameter: f64, spacing: f64) -> Text {
    text!("Ø{bar} / {step} cm", "Ø{bar} / {step} cm", bar = diameter * 1000.0, step = spacing * 100.0)
}

/// Checks a section, after choosing whatever steel is not given. None if its grades are missing.
pub fn design(
    calc: &mut Calc,
    project: &Project,
    [width, depth]: [Length; 2],
    given: &BeamSteel,
    demand: &Demand,
) -> Option<Cage> {
    let strengths = basis::strengths(calc, project, given.grades)?;
    let fyt = basis::stirrup_yield(calc, project, strengths);
    let cover = basis::cover(calc, project);
    let outline = Outline {
        width: width.value(),
        depth: depth.value(),
        cover: cover.value(),
        strengths,
        stirrup_yield: fyt.value(),
    };
    let cage = outline.choose(given, demand);
    let stirrup = given_or_chosen(calc, &STIRRUP, given.stirrups.diameter, cage.stirrup);
    let beam = Beam { width, depth, cover, stirrup, strengths };
    let bottom = beam.face(calc, false, given.bottom, cage.bottom);
    let top = beam.face(calc, true, given.top, cage.top);
    if !calc.branch(least(bottom.depth, top.depth), Above, depth / 2.0) {
        calc.fail(text!("The bars do not fit in this section.", "لا يتسع المقطع لقضبان التسليح."));
        return Some(cage);
    }

    let balanced = balanced_ratio(calc, strengths);
    if let Some(moment) = demand.sagging {
        beam.bend(calc, 0, moment, [bottom, top], balanced);
        calc.at_least(top.steel, demand.hanger_share() * bottom.steel);
        calc.at_least(top.bar, greatest(0.5 * bottom.bar, constant(8.0, MM)));
    }
    if let Some(moment) = demand.hogging {
        beam.bend(calc, if demand.sagging.is_some() { 2 } else { 0 }, moment, [top, bottom], balanced);
        calc.at_least(bottom.steel, demand.bottom_share() * top.steel);
    }

    let effective_depth = if top.depth.value() < bottom.depth.value() { top.depth } else { bottom.depth };
    let section = Section { width, effective_depth, strengths };
    let stress = section.shear_on_steel(calc, demand.shear, demand.shear_case);
    let legs = given_or_chosen(calc, &LEGS, given.legs, cage.legs);
    let spacing = given_or_chosen(calc, &STIRRUP_SPACING, given.stirrups.spacing, cage.spacing);
    let area = calc.step(&STIRRUP_STEEL, legs * bar_area(stirrup));
    section.stirrups(calc, stress, area, spacing, fyt);
    let by_depth = if demand.hidden { 2.0 * effective_depth / 3.0 } else { effective_depth / 2.0 };
    detail(calc, spacing, least(by_depth, constant(30.0, CM)));
    detail(calc, greatest(greatest(bottom.bar, top.bar) / 3.0, constant(6.0, MM)), stirrup);
    detail(calc, (width - 2.0 * cover - stirrup) / (legs - 1.0), constant(30.0, CM));
    if demand.in_frame {
        let by_depth = depth / if demand.hidden { 2.0 } else { 3.0 };
        let by_bars = least(10.0 * least(bottom.bar, top.bar), 25.0 * stirrup);
        detail(calc, spacing, least(least(by_bars, by_depth), constant(20.0, CM)));
    }
    Some(cage)
}

/// A limit on size or spacing. Such limits are often met exactly, so one that holds is shown but does
/// not stand for the member's ratio.
pub fn detail<A: Term + Clone>(calc: &mut Calc, smaller: A, larger: impl Term<F = A::F, L = A::L> + Clone) {
    let holds = AtMost.holds(smaller.clone().node().value(), larger.clone().node().value());
    calc.compare(if holds { Role::Advice } else { Role::Limit }, smaller, AtMost, larger);
}

struct Beam {
    width: Length,
    depth: Length,
    cover: Length,
    stirrup: Length,
    strengths: Strengths,
}

#[derive(Clone, Copy)]
struct Face {
    count: Number,
    bar: Length,
    steel: Area,
    depth: Length,
}

impl Beam {
    fn face(&self, calc: &mut Calc, is_top: bool, given: Bars, set: BarSet) -> Face {
        let (count, bar, steel, depth) = if is_top {
            (&TOP_COUNT, &TOP_BAR, &TOP_STEEL, &TOP_DEPTH)
        } else {
            (&BAR_COUNT, &BAR, &STEEL, &EFFECTIVE_DEPTH)
        };
        let count = given_or_chosen(calc, count, given.count, set.count);
        let bar = given_or_chosen(calc, bar, given.diameter, set.diameter);
        let to_centre = if set.layers > 1.0 {
            (set.layers * bar + constant((set.layers - 1.0) * GAP * 1000.0, MM)) / 2.0
        } else {
            bar / 2.0
        };
        let steel = calc.step(steel, count * bar_area(bar));
        Face { count, bar, steel, depth: calc.step(depth, self.depth - self.cover - self.stirrup - to_centre) }
    }

    /// The bars in compression add nothing to the capacity, which is on the safe side.
    fn bend(&self, calc: &mut Calc, index: usize, moment: Moment, [pulled, pressed]: [Face; 2], balanced: Number) {
        let section = Section { width: self.width, effective_depth: pulled.depth, strengths: self.strengths };
        let capacity = section.bending_capacity(calc, index, pulled.steel);
        calc.at_most(moment, capacity);
        let ratio = section.steel_ratio(calc, index, pulled.steel);
        detail(calc, 0.9 / self.strengths.steel.in_unit(MPA), ratio);
        if calc.branch(ratio, Above, 0.5 * balanced) {
            let net = (pulled.steel - pressed.steel) / (self.width * pulled.depth);
            if calc.at_most(ratio, 0.75 * balanced) & calc.at_most(net, 0.5 * balanced) {
                calc.warn(text!(
                    "With over half of the balanced steel, work out the deflection, do not redistribute moments, and keep stirrups within 20 cm and 15 diameters of the bars in compression.",
                    "التسليح يتجاوز نصف التوازني، فيجب حساب السهم وعدم إعادة توزيع العزوم، وألا يزيد تباعد الأساور على 20 cm ولا على 15 مرة قطر القضبان المضغوطة."
                ));
            }
        }
        detail(calc, constant(12.0, MM), pulled.bar);
        detail(
            calc,
            (self.width - 2.0 * (self.cover + self.stirrup) - pulled.bar) / (pulled.count - 1.0),
            constant(30.0, CM),
        );
    }
}
