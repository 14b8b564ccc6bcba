//! Annex 1, 3-2 to 3-4: the loads of tanks, machines, lifts and cranes.

use crate::calc::prelude::*;
use crate::model::equipment::{Equipment, EquipmentKind};

symbols! {
    pub TROLLEY: Force = TOTAL_FORCE, "P_trolley", "P_t", "trolley load", "حمل العربة";
    pub EMPTY: Force = TOTAL_FORCE, "P_empty", "P_v", "empty crane load", "حمل الرافعة الفارغة";
    pub ALONG: Force = TOTAL_FORCE, "H_along", "H_l", "force along the rail", "القوة الأفقية الطولية";
    pub ACROSS: Force = TOTAL_FORCE, "H_across", "H_t", "force across the rail", "القوة الأفقية العرضية";
    pub ON_STOP: Force = TOTAL_FORCE, "H_stop", "H_s", "least force on an end stop", "أقل قوة على المصد الطرفي";
    FIXED: Force = TOTAL_FORCE, "G", "G", "fixed weight", "الوزن الثابت";
    pub MOVING: Force = TOTAL_FORCE, "P_rest", "P_0", "moving load, at rest", "الحمل المتحرك في حالة السكون";
    MAKERS: Force = TOTAL_FORCE, "P_maker", "P_m", "the maker's dynamic load", "الحمل الديناميكي من الصانع";
    LIVE: Force = TOTAL_FORCE, "P", "P", "live load, with any dynamic increase", "الحمل الحي مع الزيادة الديناميكية";
    INCREASE: Number = NUMBER, "alpha", "α", "dynamic increase", "معامل الزيادة الديناميكية";
    MEMBER_LENGTH: Length = DISTANCE, "L", "L", "length of the member under it", "طول العنصر الحامل";
    MEMBER_DEAD: Force = TOTAL_FORCE, "G_member", "G_e", "dead load on that member", "الحمل الميت على العنصر الحامل";
    MEMBER_LIVE: Force = TOTAL_FORCE, "P_member", "P_e", "other live load on that member", "باقي الحمل الحي على العنصر الحامل";
}

static MACHINE: Reading = Reading::of(
    Source::Annex1,
    "3-2",
    "The second term of α is taken as 0.6/(1 + 4G/P), which is what gives the worked example of the actions notes.",
    "يؤخذ الحد الثاني في علاقة α بالشكل 0.6/(1 + 4G/P)، وهو ما يوافق المثال المحلول في المراجع.",
);

/// The dead load and the live. While input is missing they are the least that they can be.
pub fn vertical(calc: &mut Calc, one: &Equipment) -> (Force, Force) {
    let (fixed, moving) = (calc.input_or(&FIXED, one.fixed, 0.0), calc.input(&MOVING, one.moving));
    let place = text!("{kind}", "{kind}", kind = one.kind);
    let mut cited = |share: f64| calc.cite(&INCREASE, share, place.clone());
    let increase = match one.kind {
        EquipmentKind::Static => cited(0.0),
        EquipmentKind::Lift => cited(2.0),
        EquipmentKind::HandCrane => cited(0.1),
        EquipmentKind::MediumCrane => cited(0.25),
        EquipmentKind::HeavyCrane => cited(0.35),
        EquipmentKind::Machine => of_machine(calc, one, moving)
            .unwrap_or_else(|| calc.cite(&INCREASE, 0.3, label("the member is not given", "لم يُعطَ العنصر الحامل"))),
    };
    let is_asked = one.kind == EquipmentKind::Lift || one.makers_dynamic.value.is_some();
    let live = match is_asked.then(|| calc.required(&MAKERS, one.makers_dynamic)).flatten() {
        Some(makers) => moving + greatest(increase * moving, makers),
        None => (1.0 + increase) * moving,
    };
    (fixed, calc.step(&LIVE, live))
}

fn of_machine(calc: &mut Calc, one: &Equipment, moving: Force) -> Option<Number> {
    let is_described = [one.member_length, one.member_dead, one.member_live].iter().any(|field| field.value.is_some());
    if !is_described || moving.value() <= 0.0 {
        return None;
    }
    calc.relies_on(&MACHINE);
    let (length, dead) =
        (calc.required(&MEMBER_LENGTH, one.member_length), calc.required(&MEMBER_DEAD, one.member_dead));
    let live = moving + calc.input_or(&MEMBER_LIVE, one.member_live, 0.0);
    Some(calc.equation("3-2", &INCREASE, 0.4 / (1.0 + length?.in_unit(M) / 5.0) + 0.6 / (1.0 + 4.0 * dead? / live)))
}

static CRANE: Reading = Reading::assumed(
    Source::Annex1,
    "3-4",
    "A crane's wall takes all of the force along the rail or on the stop, and spans its storey under the force across. Both forces also join the wind on the whole building.",
    "يأخذ جدار الرافعة كامل القوة الطولية أو قوة المصد، ويعمل بين أرضية الطابق وسقفه تحت القوة العرضية. وتُضاف القوتان أيضاً إلى الرياح على البناء كله.",
);

/// Of a crane: the forces along the rail, on an end stop, and across the rail. None where input lacks.
pub fn horizontal(calc: &mut Calc, crane: &Equipment) -> Option<[Force; 3]> {
    let moving = calc.input(&MOVING, crane.moving);
    let along = calc.equation("3-4-2", &ALONG, 0.2 * moving);
    let across = calc.required(&TROLLEY, crane.trolley).map(|trolley| calc.equation("3-4-3", &ACROSS, 0.2 * trolley));
    let on_stop = calc.required(&EMPTY, crane.empty_crane).map(|empty| calc.equation("3-4-4", &ON_STOP, 0.5 * empty));
    if crane.destination.is_some() {
        calc.relies_on(&CRANE);
    }
    Some([along, on_stop?, across?])
}
