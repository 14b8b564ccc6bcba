//! Factored forces from the engineer's own analysis.

use super::symbols::AXIAL;
use crate::calc::prelude::*;
use crate::model::concrete::{FrameCase, FrameForces};

symbols! {
    MOMENT_X: Moment = TOTAL_MOMENT, "Mux", "M_ux", "Factored moment along x", "العزم الحدي باتجاه x";
    MOMENT_Y: Moment = TOTAL_MOMENT, "Muy", "M_uy", "Factored moment along y", "العزم الحدي باتجاه y";
    SHEAR_X: Force = TOTAL_FORCE, "Vux", "V_ux", "Factored shear along x", "القص الحدي باتجاه x";
    SHEAR_Y: Force = TOTAL_FORCE, "Vuy", "V_uy", "Factored shear along y", "القص الحدي باتجاه y";
}

/// One combination. Moments and shears are sizes, along x and along y.
#[derive(Clone, Copy)]
pub struct Action {
    pub axial: Force,
    pub moments: [Option<Moment>; 2],
    pub shears: [Option<Force>; 2],
    /// None for dead and live load in service; anything else is factored.
    pub case: Option<FrameCase>,
}

impl Action {
    pub fn of(calc: &mut Calc, forces: &FrameForces) -> Self {
        let axial = calc.input(&AXIAL, forces.axial);
        let [(moment_x, shear_x), (moment_y, shear_y)] =
            [(&MOMENT_X, &SHEAR_X, 0), (&MOMENT_Y, &SHEAR_Y, 1)].map(|(moment, shear, axis)| {
                in_one_plane(calc, forces.case, (moment, forces.moments[axis]), (shear, forces.shears[axis]))
            });
        Self { axial, moments: [moment_x, moment_y], shears: [shear_x, shear_y], case: Some(forces.case) }
    }
}

/// Wind and earthquake bend a member by shearing it, so with one of the two a blank for the other is not taken as 0.
pub fn in_one_plane(
    calc: &mut Calc,
    case: FrameCase,
    (of_moment, moment): (&'static Symbol<Moment>, Field<f64>),
    (of_shear, shear): (&'static Symbol<Force>, Field<f64>),
) -> (Option<Moment>, Option<Force>) {
    if case != FrameCase::Vertical && moment.or(0.0) + shear.or(0.0) > 0.0 {
        for (field, name) in [(moment, of_moment.meaning.name), (shear, of_shear.meaning.name)] {
            if field.value.is_none() {
                calc.lacks(field.cell, name);
            }
        }
    }
    (calc.above_zero(of_moment, moment), calc.above_zero(of_shear, shear))
}
