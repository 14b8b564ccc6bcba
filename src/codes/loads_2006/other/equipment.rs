//! 3-2 to 3-4: machines, lifts and cranes.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::model::other_loads::{Equipment, EquipmentKind};

pub static RULE: Rule = Rule {
    name: "equipment-load",
    source: SOURCE,
    clause: "3-2, 3-3, 3-4",
    chapter: CHAPTER,
    title: label("Machines, lifts and cranes", "الآلات والمصاعد والرافعات"),
    explanation: label(
        "What moves is live load, raised for impact and vibration by the code's share or by the maker's figure, whichever is more. A crane also pushes along and across its rails.",
        "ما يتحرك حمل حي يُزاد للصدم والاهتزاز بنسبة الكود أو بقيمة الصانع أيهما أكبر. وتولّد الرافعة قوى أفقية باتجاه سكتها وبالتعامد معها.",
    ),
    method: Method::Checked {
        run, idle: label("The Equipment sheet has no rows.", "لا توجد أسطر في ورقة التجهيزات.")
    },
    display: Display::Worked,
    special_study: true,
};

symbols! {
    FIXED: Force = TOTAL_FORCE, "G", "G", "fixed weight", "الوزن الثابت";
    MOVING: Force = TOTAL_FORCE, "P_rest", "P_0", "moving load, at rest", "الحمل المتحرك في حالة السكون";
    MAKERS: Force = TOTAL_FORCE, "P_maker", "P_m", "the maker's dynamic load", "الحمل الديناميكي من الصانع";
    LIVE: Force = TOTAL_FORCE, "P", "P", "live load, with any dynamic increase", "الحمل الحي مع الزيادة الديناميكية";
    INCREASE: Number = NUMBER, "alpha", "α", "dynamic increase", "معامل الزيادة الديناميكية";
    MEMBER_LENGTH: Length = DISTANCE, "L", "L", "length of the member under it", "طول العنصر الحامل";
    MEMBER_DEAD: Force = TOTAL_FORCE, "G_member", "G_e", "dead load on that member", "الحمل الميت على العنصر الحامل";
    MEMBER_LIVE: Force = TOTAL_FORCE, "P_member", "P_e", "other live load on that member", "باقي الحمل الحي على العنصر الحامل";
    TROLLEY: Force = TOTAL_FORCE, "P_trolley", "P_t", "trolley load", "حمل العربة";
    EMPTY: Force = TOTAL_FORCE, "P_empty", "P_v", "empty crane load", "حمل الرافعة الفارغة";
    ALONG: Force = TOTAL_FORCE, "H_along", "H_l", "force along the rail", "القوة الأفقية الطولية";
    ACROSS: Force = TOTAL_FORCE, "H_across", "H_t", "force across the rail", "القوة الأفقية العرضية";
    ON_STOP: Force = TOTAL_FORCE, "H_stop", "H_s", "least force on an end stop", "أقل قوة على المصد الطرفي";
}

static MACHINE: Reading = Reading::of(
    SOURCE,
    "3-2",
    "The second term of α is read as 0.6/(1 + 4G/P), which is what gives the worked example of the actions notes.",
    "يُقرأ الحد الثاني في علاقة α بالشكل 0.6/(1 + 4G/P)، وهو ما يوافق المثال المحلول في مذكرة الأفعال.",
);

fn run(job: &Job, findings: &mut Findings) {
    for one in &job.project.other_loads.equipment {
        findings.check(Subject::element(&one.id, one.moving.cell), |calc| {
            vertical(calc, one);
            if one.kind.is_crane() {
                horizontal(calc, one);
            }
        });
    }
}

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

fn horizontal(calc: &mut Calc, crane: &Equipment) {
    let moving = calc.input(&MOVING, crane.moving);
    calc.equation("3-4-2", &ALONG, 0.2 * moving);
    if let Some(trolley) = calc.required(&TROLLEY, crane.trolley) {
        calc.equation("3-4-3", &ACROSS, 0.2 * trolley);
    }
    if let Some(empty) = calc.required(&EMPTY, crane.empty_crane) {
        calc.equation("3-4-4", &ON_STOP, 0.5 * empty);
    }
    if crane.destination.is_some() {
        calc.fail(label(
            "Only the crane's vertical load reaches the building in this book. A study must show what carries its horizontal forces.",
            "لا يصل إلى البناء في هذه المذكرة إلا الحمل الشاقولي للرافعة، وتلزم دراسة تبيّن ما يتحمل قواها الأفقية.",
        ));
    }
}
