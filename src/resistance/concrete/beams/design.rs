//! The design of a beam's section: bending, shear, and the least and greatest steel (5-5-3, 5-6-2).

use super::choice::{GAP, Outline};
use super::{BarSet, Cage};
use crate::calc::prelude::*;
use crate::model::Project;
use crate::model::concrete::{Bars, BeamSteel};
use crate::resistance::concrete::basis::{self, Strengths, bar_area, given_or_chosen};
use crate::resistance::concrete::section::{Flange, IN_BENDING, Section, ShearCase, balanced_ratio};
use crate::resistance::concrete::symbols::*;

symbols! {
    TOP_COUNT: Number = NUMBER, "n_top", "n_top", "Number of top bars", "عدد القضبان العلوية";
    TOP_BAR: Length = FINE, "phi_top", "φ_top", "Diameter of the top bars", "قطر القضبان العلوية";
    pub TOP_STEEL: Area = STEEL_AREA, "As_top", "A_s,top", "Area of the top bars", "مساحة التسليح العلوي";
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
    /// It helps in sagging only.
    pub flange: Option<Flange>,
    /// What lateral buckling leaves of the capacity in bending.
    pub buckling: Option<Number>,
    /// The greatest lever arm, in a deep beam.
    pub lever: Option<Length>,
}

impl Demand {
    /// Shear under vertical load, and nothing else.
    pub fn of_shear(shear: Force) -> Self {
        Self {
            sagging: None,
            hogging: None,
            shear,
            shear_case: ShearCase::default(),
            hidden: false,
            in_frame: false,
            flange: None,
            buckling: None,
            lever: None,
        }
    }

    /// A simple span under vertical load, such as a lintel.
    pub fn simple(sagging: Moment, shear: Force) -> Self {
        Self { sagging: Some(sagging), ..Self::of_shear(shear) }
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
    let mut cage = outline.choose(given, demand);
    let stirrup = given_or_chosen(calc, &STIRRUP, given.stirrups.diameter, cage.stirrup);
    let beam = Beam { width, depth, cover, stirrup, strengths, demand };
    let bottom = beam.face(calc, false, given.bottom, cage.bottom);
    let top = beam.face(calc, true, given.top, cage.top);
    if !calc.branch(least(bottom.depth, top.depth), Above, depth / 2.0) {
        calc.fail(text!("The bars do not fit in this section.", "لا يتسع المقطع لقضبان التسليح."));
        return Some(cage);
    }

    let balanced = balanced_ratio(calc, strengths);
    let mut pressed = Vec::new();
    if let Some(moment) = demand.sagging {
        pressed.extend(beam.bend(calc, 0, (moment, demand.flange), [bottom, top], balanced));
        calc.detail(demand.hanger_share() * bottom.steel, top.steel);
        calc.detail(greatest(0.5 * bottom.bar, constant(8.0, MM)), top.bar);
    }
    // Like faces under one moment need one working.
    let is_mirrored = cage.top == cage.bottom
        && demand.flange.is_none()
        && demand.sagging.zip(demand.hogging).is_some_and(|(one, other)| one.named().is(&other.named()));
    if let Some(moment) = demand.hogging.filter(|_| !is_mirrored) {
        let index = if demand.sagging.is_some() { 2 } else { 0 };
        pressed.extend(beam.bend(calc, index, (moment, None), [top, bottom], balanced));
        calc.detail(demand.bottom_share() * top.steel, bottom.steel);
    }

    let effective_depth = if top.depth.value() < bottom.depth.value() { top.depth } else { bottom.depth };
    let section = Section { width, effective_depth, strengths };
    let stress = section.shear_on_steel(calc, demand.shear, demand.shear_case);
    let legs = given_or_chosen(calc, &LEGS, given.legs, cage.legs);
    let spacing = given_or_chosen(calc, &STIRRUP_SPACING, given.stirrups.spacing, cage.spacing);
    let area = calc.step(&STIRRUP_STEEL, legs * bar_area(stirrup));
    section.stirrups(calc, stress, area, spacing, fyt);
    let by_depth = if demand.hidden { 2.0 * effective_depth / 3.0 } else { effective_depth / 2.0 };
    calc.detail(spacing, least(by_depth, constant(30.0, CM)));
    calc.detail(greatest(greatest(bottom.bar, top.bar) / 3.0, constant(6.0, MM)), stirrup);
    calc.detail((width - 2.0 * cover - stirrup) / (legs - 1.0), constant(30.0, CM));
    calc.detail(legs, least(bottom.count, top.count));
    cage.is_heavy = !pressed.is_empty();
    for bar in pressed {
        calc.detail(spacing, least(15.0 * bar, constant(20.0, CM)));
    }
    if demand.in_frame {
        let by_depth = depth / if demand.hidden { 2.0 } else { 3.0 };
        let by_bars = least(10.0 * least(bottom.bar, top.bar), 25.0 * stirrup);
        calc.detail(spacing, least(least(by_bars, by_depth), constant(20.0, CM)));
    }
    Some(cage)
}

struct Beam<'a> {
    width: Length,
    depth: Length,
    cover: Length,
    stirrup: Length,
    strengths: Strengths,
    demand: &'a Demand,
}

#[derive(Clone, Copy)]
struct Face {
    count: Number,
    bar: Length,
    steel: Area,
    depth: Length,
}

impl Beam<'_> {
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

    /// The bars in compression add nothing to the capacity, which is on the safe side. Gives their diameter if the
    /// section needs them, to stay within the greatest steel.
    fn bend(
        &self,
        calc: &mut Calc,
        index: usize,
        (moment, flange): (Moment, Option<Flange>),
        [pulled, pressed]: [Face; 2],
        balanced: Number,
    ) -> Option<Length> {
        let section = Section { width: self.width, effective_depth: pulled.depth, strengths: self.strengths };
        let mut ratio = section.steel_ratio(calc, index, pulled.steel);
        calc.detail(0.9 / self.strengths.steel.in_unit(MPA), ratio);
        let capacity = match flange {
            Some(flange) => {
                let capacity;
                (capacity, ratio) = section.with_flange(calc, flange, pulled.steel);
                capacity
            }
            None => section.bending_capacity(calc, index, pulled.steel),
        };
        let by_lever = self.demand.lever.map(|lever| IN_BENDING * pulled.steel * self.strengths.steel * lever);
        let capacity = by_lever.into_iter().fold(capacity.expr(), least);
        calc.at_most(moment, self.demand.buckling.into_iter().fold(capacity, |capacity, factor| factor * capacity));
        let is_heavy = calc.branch(ratio, Above, 0.5 * balanced);
        if is_heavy {
            let net = ratio * (1.0 - pressed.steel / pulled.steel);
            if calc.at_most(ratio, 0.75 * balanced) & calc.at_most(net, 0.5 * balanced) {
                calc.warn(text!(
                    "With over half of the balanced steel, work out the deflection, and do not redistribute moments.",
                    "التسليح يتجاوز نصف التوازني، فيجب حساب السهم وعدم إعادة توزيع العزوم."
                ));
            }
        }
        calc.detail(constant(12.0, MM), pulled.bar);
        calc.detail(
            (self.width - 2.0 * (self.cover + self.stirrup) - pulled.bar) / (pulled.count - 1.0),
            constant(30.0, CM),
        );
        is_heavy.then_some(pressed.bar)
    }
}
