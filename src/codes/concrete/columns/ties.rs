//! The ties of a column: those given, and for each blank the lightest that meets the details and the shear.

use super::Member;
use super::shape::Shape;
use crate::analysis::system::is_under_walls;
use crate::codes::prelude::*;
use crate::model::concrete::FrameCase;
use crate::model::concrete::LoadFactors;
use crate::resistance::concrete::basis::{self, circle, given_or_chosen, practical_spacing};
use crate::resistance::concrete::section::{CONCRETE_ALONE, ShearCase};
use crate::resistance::concrete::symbols::*;

symbols! {
    pub END_SPACING: Length = SIZE, "s_end", "s'", "Spacing of ties in the critical zones", "تباعد الأساور في المناطق الحرجة";
}

/// In metres.
const SIZES: [f64; 3] = [0.008, 0.010, 0.012];

#[derive(Clone, Copy)]
pub struct Ties {
    pub diameter: Length,
    pub spacing: Length,
    /// None where the zone asks for no critical zones.
    pub at_ends: Option<Length>,
    pub strength: Stress,
    pub cover: Length,
}

impl Ties {
    pub fn of(calc: &mut Calc, member: Member, shape: &Shape) -> Self {
        let (project, row) = (member.job.project, member.row);
        let (strength, cover) = (basis::stirrup_yield(calc, project, shape.strengths), basis::cover(calc, project));
        let with = |size: f64| widest(member, shape, row.ties.diameter.or(size), strength.value(), cover.value());
        let closest = if row.spiral { 0.05 } else { 0.09 };
        let is_roomy = |size: &f64| 3.0 * size >= shape.bar.value() && with(*size).iter().all(|step| *step >= closest);
        let size = SIZES.into_iter().find(is_roomy).unwrap_or(SIZES[2]);
        let [usual, at_ends] = with(size).map(practical_spacing);
        let diameter = given_or_chosen(calc, &STIRRUP, row.ties.diameter, size);
        let spacing = given_or_chosen(calc, &STIRRUP_SPACING, row.ties.spacing, usual);
        let at_ends = (project.concrete.is_seismic() && !row.spiral)
            .then(|| given_or_chosen(calc, &END_SPACING, row.end_tie_spacing, at_ends.min(spacing.value())));
        Self { diameter, spacing, at_ends, strength, cover }
    }

    /// From a face to the centre of the bars.
    pub fn inset(&self, shape: &Shape) -> f64 {
        self.cover.value() + self.diameter.value() + shape.bar.value() / 2.0
    }
}

/// A short column, or one that carries walls over an open storey, is critical for its whole height (5-4-8).
pub fn is_wholly_critical(member: Member, shape: &Shape) -> bool {
    let height = member.clear_height().unwrap_or(shape.length.value());
    let is_soft = |column| is_under_walls(member.job, column);
    member.job.project.concrete.is_seismic()
        && (at_most(height, 4.0 * shape.by_size()[1].value()) || member.placed.is_some_and(is_soft))
}

/// The widest spacing away from the ends, and at them.
fn widest(member: Member, shape: &Shape, tie: f64, strength: f64, cover: f64) -> [f64; 2] {
    let ([least_side, long_side], bar) = (shape.by_size().map(Length::value), shape.bar.value());
    let carried = 2.0 * circle(tie) * strength;
    let mut usual = least_side.min(15.0 * bar).min(0.25).min(carried / (350.0 * long_side));
    let mut at_ends = (least_side / 2.0).min(8.0 * bar).min(20.0 * tie).min(0.15);
    if member.row.spiral {
        usual = usual.min((least_side - 2.0 * cover - tie) / 5.0).min(0.08);
    }
    let alone = CONCRETE_ALONE * (shape.strengths.concrete.value() * MPA.scale).sqrt();
    for forces in member.forces() {
        let omega = ShearCase { earthquake: forces.case == FrameCase::Earthquake, critical: false }.reduction();
        let strut = forces.strut.or(0.0) / libm::hypot(forces.strut_slope.or(0.0), 1.0);
        for axis in 0..2 {
            let side = shape.sides[axis].value();
            let (shear, depth) = if shape.is_round {
                (libm::hypot(forces.shears[0].or(0.0), forces.shears[1].or(0.0)), 0.8 * side)
            } else {
                (forces.shears[axis].or(0.0), side - cover - tie - bar / 2.0)
            };
            let flow = shear.max(strut) / (omega * depth);
            at_ends = at_ends.min(carried / flow);
            if forces.axial.value < 0.0 || flow > alone * shape.sides[1 - axis].value() {
                usual = usual.min(carried / flow);
            }
        }
    }
    let project = member.job.project;
    let impacts = project.impacts.iter().filter(|impact| member.is_struck_by(impact));
    for (force, _) in impacts.filter_map(|impact| crate::loads::impact::force(&mut Calc::new(), impact)) {
        let depth = ShearCase { earthquake: false, critical: false }.reduction()
            * (0.8 * least_side).min(least_side - cover - tie - bar / 2.0);
        usual = usual.min(carried * depth / (LoadFactors::of(project).live() * force.value()));
    }
    [if is_wholly_critical(member, shape) { usual.min(at_ends) } else { usual }, at_ends]
}
