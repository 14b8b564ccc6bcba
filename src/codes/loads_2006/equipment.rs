//! 3-2 to 3-4: machines, lifts and cranes.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::loads::equipment::{MOVING, vertical};
use crate::model::equipment::Equipment;

pub static RULE: Check = Rule {
    name: "equipment-load",
    source: SOURCE,
    clause: "3-2, 3-3, 3-4",
    chapter: CHAPTER,
    title: label("Machines, lifts and cranes", "الآلات والمصاعد والرافعات"),
    explanation: label(
        "What moves is live load, raised for impact and vibration by the code's share or by the maker's figure, whichever is more. A crane also pushes along and across its rails.",
        "ما يتحرك حمل حي يُزاد للصدم والاهتزاز بنسبة الكود أو بقيمة الصانع أيهما أكبر. وتولّد الرافعة قوى أفقية باتجاه سكتها وبالتعامد معها.",
    ),
    display: Display::Worked,
}
.checked_by(run, label("The Equipment sheet has no rows.", "لا توجد أسطر في ورقة التجهيزات."))
.or_special_study();

symbols! {
    TROLLEY: Force = TOTAL_FORCE, "P_trolley", "P_t", "trolley load", "حمل العربة";
    EMPTY: Force = TOTAL_FORCE, "P_empty", "P_v", "empty crane load", "حمل الرافعة الفارغة";
    ALONG: Force = TOTAL_FORCE, "H_along", "H_l", "force along the rail", "القوة الأفقية الطولية";
    ACROSS: Force = TOTAL_FORCE, "H_across", "H_t", "force across the rail", "القوة الأفقية العرضية";
    ON_STOP: Force = TOTAL_FORCE, "H_stop", "H_s", "least force on an end stop", "أقل قوة على المصد الطرفي";
}

fn run(job: &Job, findings: &mut Findings) {
    for one in &job.project.equipment {
        findings.check(Subject::element(&one.id, one.moving.cell), |calc| {
            vertical(calc, one);
            if one.kind.is_crane() {
                horizontal(calc, one);
            }
        });
    }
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
