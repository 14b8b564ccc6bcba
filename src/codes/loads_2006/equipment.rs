//! 3-2 to 3-4: machines, lifts and cranes.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::loads::equipment::vertical;
use crate::model::equipment::{Carrier, Destination};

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

/// In kN: three cubic metres of water.
const HEAVY: f64 = 30.0;

fn run(job: &Job, findings: &mut Findings) {
    for one in &job.project.equipment {
        findings.check(Subject::element(&one.id, one.moving.cell), |calc| {
            vertical(calc, one);
            super::warn_if_unplaced(calc, job, &one.destination);
            let is_anywhere = |to: &Destination| matches!(to.on, Carrier::Slab(_)) && to.at.is_none();
            let has_beams = |to: &Destination| to.storeys.iter().any(|storey| !job.structure.beams_in(storey).is_empty());
            let may_do_more = |to: &Destination| has_beams(to) || !at_most(one.moving.value, HEAVY);
            if one.destination.as_ref().is_some_and(|to| is_anywhere(to) && may_do_more(to)) {
                calc.warn(label(
                    "With no X and Y it is spread along each support. A beam or a lintel close to it may take more: give its place.",
                    "دون X و Y يوزَّع الحمل على طول كل مسند، وقد يأخذ الجائز أو العتب القريب منه أكثر من ذلك، فحدّد موضعه.",
                ));
            }
            if one.kind.is_crane() {
                crate::loads::equipment::horizontal(calc, one);
            }
        });
    }
}
