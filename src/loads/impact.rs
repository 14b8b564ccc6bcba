//! Annex 1, 3-5: the force with which a vehicle strikes.

use typenum::{P1, Z0};

use crate::calc::prelude::*;
use crate::model::equipment::{Impact, ImpactPlace};

symbols! {
    pub MASS: Number = Measure::fixed(KG), "m", "m", "mass of the vehicle", "كتلة السيارة";
    pub VELOCITY: Number = SPEED, "v", "v", "speed", "السرعة";
    pub CRUSH: Length = FINE, "delta_c", "δ_c", "crush distance", "انتقال السيارة";
    pub BASIC: Force = TOTAL_FORCE, "F0", "F_0", "force on a parking floor", "قوة الصدم في طابق المرآب";
    pub SHARE_HERE: Number = NUMBER, "k", "k", "factor for the place", "معامل الموقع";
    pub IMPACT: Force = TOTAL_FORCE, "F", "F_v", "force of the impact", "قوة الصدم";
    pub HEIGHT: Length = SIZE, "z", "z", "bumper height", "ارتفاع المصدم" from Input;
    ON_RAMP: Length = SIZE, "z_ramp", "z'", "height at which it strikes on a ramp", "ارتفاع الصدم على المنحدر";
}

/// The length of wall that it acts on, in metres.
pub const STRUCK_LENGTH: f64 = 1.5;

/// With its height above the floor. None where that lacks.
pub fn force(calc: &mut Calc, impact: &Impact) -> Option<(Force, Length)> {
    let mass = calc.input(&MASS, impact.mass);
    let is_usual = impact.speed.value.is_none() && impact.crush.value.is_none();
    let basic = if is_usual && calc.branch(mass, AtMost, constant(1500.0, KG)) {
        calc.cite(&BASIC, 150.0, label("3-5-1", "3-5-1"))
    } else {
        let (speed, crush) = (calc.input_or(&VELOCITY, impact.speed, 4.5), calc.input_or(&CRUSH, impact.crush, 0.1));
        let by_energy = 0.5 * mass.in_unit(KG) * speed.in_unit(M_PER_S).squared() / crush.in_unit(MM);
        calc.equation("3-5-2", &BASIC, greatest(by_energy.with_unit::<P1, Z0>(KN), constant(150.0, KN)))
    };
    let (share, usual_height) = match impact.place {
        ImpactPlace::Floor => (1.0, 0.375),
        ImpactPlace::Ramp => (0.5, 0.61),
        ImpactPlace::LongRampEnd => (2.0, 0.61),
    };
    let place = text!("{place}", "{place}", place = impact.place);
    let share = calc.cite(&SHARE_HERE, share, place.clone());
    let force = calc.step(&IMPACT, share * basic);
    let is_heavy = calc.compare(Role::Guard, mass, Above, constant(2500.0, KG));
    let height = if is_heavy || impact.bumper_height.value.is_some() {
        calc.required(&HEIGHT, impact.bumper_height)
    } else {
        Some(calc.cite(&HEIGHT, usual_height, place))
    };
    let is_raised = impact.place != ImpactPlace::Floor && impact.bumper_height.value.is_some();
    Some((force, if is_raised { calc.step(&ON_RAMP, greatest(height?, constant(61.0, CM))) } else { height? }))
}
