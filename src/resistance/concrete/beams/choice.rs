//! Chooses the bars and stirrups that a row leaves blank. The choice is then checked like any other.

use super::design::Demand;
use super::{BarSet, Cage};
use crate::calc::{Calc, Moment, Number};
use crate::model::concrete::{Bars, BeamSteel};
use crate::resistance::concrete::basis::{Strengths, circle, practical_spacing};
use crate::resistance::concrete::section::{CONCRETE_ALONE, Flange, IN_BENDING, balanced_ratio, steel_for};

/// In metres, as are the others.
const BARS: [f64; 7] = [0.012, 0.014, 0.016, 0.018, 0.020, 0.022, 0.025];
const STIRRUPS: [f64; 3] = [0.008, 0.010, 0.012];
/// Between bars, and between the legs of stirrups (5-5-3).
const WIDEST: f64 = 0.30;
/// Between bars and between layers, for the concrete to pass.
pub const GAP: f64 = 0.025;

/// Between bars, where a choice allows it, for a poker to pass.
const POKER: f64 = 0.04;

pub struct Outline {
    pub width: f64,
    pub depth: f64,
    pub cover: f64,
    pub strengths: Strengths,
    pub stirrup_yield: f64,
}

impl Outline {
    pub fn choose(&self, given: &BeamSteel, demand: &Demand) -> Cage {
        let with = |stirrup: f64| self.with_stirrup(given, demand, given.stirrups.diameter.or(stirrup));
        let mut cages = STIRRUPS.into_iter().map(with);
        cages.find(|(_, is_roomy)| *is_roomy).unwrap_or_else(|| with(STIRRUPS[2])).0
    }

    /// Also says whether stirrups of this size suit the bars and leave room between them.
    fn with_stirrup(&self, given: &BeamSteel, demand: &Demand, stirrup: f64) -> (Cage, bool) {
        let inside = self.width - 2.0 * self.cover - stirrup;
        let legs = given.legs.or((inside / WIDEST - 1e-9).ceil().max(1.0) + 1.0);
        let face = |bars: Bars, moment: Option<Moment>, flange: Option<Flange>, [least, thinnest]: [f64; 2]| {
            let needed =
                |depth: f64| moment.map_or(0.0, |moment| self.needed(demand, moment, flange, depth)).max(least);
            self.bars(bars, stirrup, legs.min(20.0), thinnest, needed)
        };
        let over = |bottom: BarSet| {
            face(given.top, demand.hogging, None, [demand.hanger_share() * bottom.area(), bottom.diameter / 2.0])
        };
        let under = |least: f64| face(given.bottom, demand.sagging, demand.flange, [least, 0.0]);
        let bottom = under(demand.bottom_share() * over(under(0.0)).area());
        let top = over(bottom);

        let depth = self.effective_depth(bottom, stirrup).min(self.effective_depth(top, stirrup));
        let stress = demand.shear.value() / (demand.shear_case.reduction() * self.width * depth);
        let alone = 1000.0 * CONCRETE_ALONE * (self.strengths.concrete.value() / 1000.0).sqrt();
        let on_steel = if demand.shear_case.critical || stress > alone { stress.max(350.0) } else { 350.0 };
        let by_strength = legs * circle(stirrup) * self.stirrup_yield / (self.width * on_steel);
        let mut by_detail = (depth * if demand.hidden { 2.0 / 3.0 } else { 0.5 }).min(0.20);
        let thinnest = bottom.diameter.min(top.diameter);
        let balanced = balanced_ratio(&mut Calc::new(), self.strengths).value();
        if bottom.area().max(top.area()) > 0.5 * balanced * self.width * depth {
            by_detail = by_detail.min(15.0 * thinnest);
        }
        if demand.in_frame {
            by_detail = by_detail.min(self.depth / if demand.hidden { 2.0 } else { 3.0 });
            by_detail = by_detail.min(10.0 * thinnest).min(25.0 * stirrup);
        }
        let spacing = given.stirrups.spacing.or(practical_spacing(by_strength.min(by_detail)));
        let is_roomy = by_strength >= given.stirrups.spacing.or(by_detail.min(0.10))
            && 3.0 * stirrup >= bottom.diameter.max(top.diameter);
        (Cage { bottom, top, stirrup, legs, spacing, is_heavy: false }, is_roomy)
    }

    /// Where no steel would do, more would only hide that the section is too small, so it gets the least.
    fn needed(&self, demand: &Demand, moment: Moment, flange: Option<Flange>, depth: f64) -> f64 {
        let (moment, fy) = (moment.value() / demand.buckling.map_or(1.0, Number::value), self.strengths.steel.value());
        let by_block = match flange {
            Some(flange) => flange.steel_for(moment, self.width, depth, self.strengths),
            None => steel_for(moment, self.width, depth, self.strengths),
        };
        let by_lever = demand.lever.map_or(0.0, |lever| moment / (IN_BENDING * fy * lever.value()));
        by_block.unwrap_or(0.0).max(by_lever).max(900.0 / fy * self.width * depth)
    }

    /// `needed` gives the area for an effective depth. The thinnest bars that lie in one layer, or failing that in the fewest.
    fn bars(&self, given: Bars, stirrup: f64, legs: f64, thinnest: f64, needed: impl Fn(f64) -> f64) -> BarSet {
        let of_size = |diameter: f64| {
            let inside = self.width - 2.0 * (self.cover + stirrup) - diameter;
            let in_layer = ((inside / (diameter + GAP.max(diameter)) + 1e-9).floor() + 1.0).max(1.0);
            let set = |count: f64| BarSet { count, diameter, layers: (count / in_layer).ceil() };
            let fewest = ((inside / WIDEST - 1e-9).ceil() + 1.0).max(legs).max(2.0);
            let is_enough = |set: &BarSet| set.area() >= needed(self.effective_depth(*set, stirrup));
            let mut sets = (0..60).map(|more| set(fewest + f64::from(more)));
            given.count.value.map(set).or_else(|| sets.find(is_enough)).map(|set| (set, is_enough(&set)))
        };
        let sets = BARS
            .into_iter()
            .filter(|diameter| *diameter >= thinnest)
            .filter_map(|diameter| of_size(given.diameter.or(diameter)));
        let is_crowded = |set: &BarSet| {
            let in_layer = (set.count / set.layers).ceil();
            in_layer * (set.diameter + POKER) - POKER > self.width - 2.0 * (self.cover + stirrup)
        };
        let best = sets.min_by_key(|(set, is_enough)| (!is_enough, set.layers as usize, is_crowded(set)));
        best.map_or(BarSet { count: 2.0, diameter: given.diameter.or(BARS[0]), layers: 1.0 }, |(set, _)| set)
    }

    fn effective_depth(&self, bars: BarSet, stirrup: f64) -> f64 {
        self.depth - self.cover - stirrup - (bars.layers * bars.diameter + (bars.layers - 1.0) * GAP) / 2.0
    }
}
