//! The moment that a section resists under a given axial force, by strain compatibility.

use super::basis::Strengths;
use super::section::STRESS_BLOCK;
use super::symbols::*;
use crate::calc::Function::{Cos, Sin};
use crate::calc::prelude::*;

symbols! {
    CONCRETE_FORCE: Force = TOTAL_FORCE, "Nc", "N_c", "Strength of the concrete alone", "مقاومة المقطع الخرساني وحده";
    NEUTRAL: Length = SIZE, "x", "x", "Depth of the neutral axis", "عمق المحور المحايد";
    HALF_ANGLE: Number = ANGLE, "theta", "θ", "Half of the angle that the stress block spans", "نصف الزاوية المركزية لمنطقة الضغط";
    BLOCK_FORCE: Force = TOTAL_FORCE, "C", "C", "Force in the concrete", "قوة الضغط في الخرسانة";
    LAYER_STEEL: Area = STEEL_AREA, "A", "A", "Steel in a layer", "مساحة تسليح الصف" from Bars;
    LAYER_DEPTH: Length = SIZE, "y", "y", "Depth of a layer", "بعد الصف عن الليف المضغوط" from Bars;
    LAYER_FORCE: Force = TOTAL_FORCE, "F", "F", "Force in a layer, positive in compression", "القوة في الصف، والضغط موجب";
    BALANCE: Force = TOTAL_FORCE, "N_inner", "N_int", "Sum of the inner forces, which equals Nu", "محصلة القوى الداخلية، وتساوي Nu";
}

/// Es times the crushing strain, in MPa.
const ELASTIC_LIMIT: f64 = 630.0;

static REDUCTION: Reading = Reading::of(
    Source::Actions,
    "6-4-4",
    "In eccentric compression Ω is taken as 0.9 − 0.5 Nu/Nc, kept between 0.65 and 0.9.",
    "يؤخذ العامل Ω في الضغط اللامركزي 0.9 − 0.5 Nu/Nc، على أن يبقى بين 0.65 و0.9.",
);

/// Bars at one distance from the compressed edge.
#[derive(Clone, Copy, Debug)]
pub struct Layer {
    pub area: f64,
    pub depth: f64,
}

pub struct Bent {
    /// None for a round section.
    pub width: Option<Length>,
    /// In the plane of bending.
    pub depth: Length,
    pub gross: Area,
    pub layers: Vec<Layer>,
    pub strengths: Strengths,
}

impl Bent {
    /// None, with a failure, if the section cannot carry the force at all.
    pub fn capacity(&self, calc: &mut Calc, axial: Force) -> Option<Moment> {
        calc.relies_on(&STRESS_BLOCK);
        calc.relies_on(&REDUCTION);
        let (Strengths { concrete, steel: fy }, depth) = (self.strengths, self.depth);
        let alone = calc.step(&CONCRETE_FORCE, 0.85 * concrete * self.gross);
        let omega = calc.step(&OMEGA, greatest(least(0.9 - 0.5 * axial / alone, 0.9), 0.65));
        let Some(found) = self.neutral_axis(axial.value() / omega.value()) else {
            calc.fail(text!("The section cannot carry this axial force.", "لا يتحمل المقطع هذه القوة الناظمية."));
            return None;
        };
        let neutral =
            calc.cite(&NEUTRAL, found, text!("by trial, until the forces balance", "بالتجريب حتى توازن القوى"));
        let block = calc.step(&BLOCK, least(self.block_share() * neutral, depth));
        let (pressed, of_block) = match self.width {
            Some(width) => {
                let pressed = calc.step(&BLOCK_FORCE, 0.85 * concrete * width * block);
                (pressed, pressed * (depth - block) / 2.0)
            }
            None => {
                let angle = calc.cite(
                    &HALF_ANGLE,
                    self.half_angle(block.value()),
                    label("cos θ = 1 − 2a/D", "cos θ = 1 − 2a/D"),
                );
                let segment = depth.squared() * (angle - angle.through(Sin) * angle.through(Cos)) / 4.0;
                let first_moment = depth.squared() * depth * angle.through(Sin).power(3.0) / 12.0;
                (calc.step(&BLOCK_FORCE, 0.85 * concrete * segment), 0.85 * concrete * first_moment)
            }
        };
        let mut layer = |(index, layer): (usize, &Layer)| {
            let (area, at) = (LAYER_STEEL.of(layer.area).indexed(index), LAYER_DEPTH.of(layer.depth).indexed(index));
            let elastic = (ELASTIC_LIMIT * (1.0 - at / neutral)).with_unit(MPA);
            (calc.step_indexed(&LAYER_FORCE, index, area * greatest(least(fy, elastic), -fy)), at)
        };
        let forces: Vec<(Force, Length)> = (1..).zip(&self.layers).map(&mut layer).collect();
        calc.step(&BALANCE, omega * sum([pressed].into_iter().chain(forces.iter().map(|(force, _)| *force))));
        let of_layers = forces.iter().map(|&(force, at)| force * (depth / 2.0 - at));
        Some(calc.step(&BENDING_CAPACITY, omega * sum([of_block].into_iter().chain(of_layers))))
    }

    /// β1
    fn block_share(&self) -> f64 {
        let excess = (self.strengths.concrete.value() / MPA.scale - 30.0).max(0.0);
        (0.85 - 0.05 * excess / 7.0).max(0.65)
    }

    fn half_angle(&self, block: f64) -> f64 {
        libm::acos((1.0 - 2.0 * block / self.depth.value()).clamp(-1.0, 1.0))
    }

    /// The inner force rises with the depth of the neutral axis, so halving finds it.
    fn neutral_axis(&self, force: f64) -> Option<f64> {
        let (depth, fy) = (self.depth.value(), self.strengths.steel.value());
        let inner = |neutral: f64| {
            let block = (self.block_share() * neutral).min(depth);
            let area = self.width.map(|width| width.value() * block).unwrap_or_else(|| {
                let angle = self.half_angle(block);
                depth * depth * (angle - libm::sin(angle) * libm::cos(angle)) / 4.0
            });
            let stress = |layer: &Layer| (ELASTIC_LIMIT * MPA.scale * (1.0 - layer.depth / neutral)).min(fy).max(-fy);
            0.85 * self.strengths.concrete.value() * area
                + self.layers.iter().map(|layer| layer.area * stress(layer)).sum::<f64>()
        };
        let (low, high) = (1e-4 * depth, 10.0 * depth);
        let holds = (inner(low)..=inner(high)).contains(&force);
        holds.then(|| crate::calc::bisect([low, high], 45, |neutral| inner(neutral) < force)[1])
    }
}
