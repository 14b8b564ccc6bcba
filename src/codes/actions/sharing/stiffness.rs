//! Each wall's rigidity, and each storey's centre of rigidity.

use crate::analysis::horizontal::stiffness::{SUM_X, SUM_Y};
use crate::analysis::system::is_frame;
use crate::analysis::weights::load_centre;
use crate::codes::prelude::*;

symbols! {
    pub TORSIONAL: Moment = TOTAL_MOMENT, "J_t", "J_t", "rigidity in torsion, Σ R d²", "صلابة الفتل Σ R d²" from Rules(&["wall-share"]);
    CENTRE_X: Length = DISTANCE, "x_r", "x_r", "centre of rigidity, x", "مركز الصلابة x" from Rules(&["wall-share"]);
    CENTRE_Y: Length = DISTANCE, "y_r", "y_r", "centre of rigidity, y", "مركز الصلابة y" from Rules(&["wall-share"]);
}

pub static RULE: Check = Rule {
    name: "storey-rigidity",
    source: Source::WallCode,
    clause: "4-1, 9-4-3",
    chapter: Chapter::Wall(4),
    title: label("Rigidity of each storey", "صلابة الطوابق"),
    explanation: label(
        "The walls must hold each slab in both directions and against turning. Chapter 9 checks a frame under the walls or over them.",
        "يجب أن تثبّت الجدران كل بلاطة في الاتجاهين وضد الدوران. أما الطابق الهيكلي تحت الجدران أو فوقها فيُحقَّق في الفصل التاسع.",
    ),
    display: table![SUM_X, SUM_Y, CENTRE_X, CENTRE_Y, TORSIONAL],
}
.checked_by(run, NOTHING_ABOVE_GROUND)
.or_special_study();

fn run(job: &Job, findings: &mut Findings) {
    let (plan, stiffness) = (&job.extents, &job.stiffness);
    if plan.base.is_none() {
        return;
    }
    for (storey, diaphragm) in stiffness.diaphragms.iter().enumerate().take(plan.by_storey.len()) {
        findings.check(Subject::building().storey(storey).cell(job.project.storeys[storey].cell), |calc| {
            calc.depends_on(&stiffness.basis);
            for direction in Direction::BOTH {
                calc.carry(stiffness.along(storey, direction));
            }
            if diaphragm.is_held {
                calc.carry(CENTRE_X.of(diaphragm.centre.x));
                calc.carry(CENTRE_Y.of(diaphragm.centre.y));
                calc.carry(TORSIONAL.of(diaphragm.torsional));
                calc.pass(label("The walls hold the slab.", "تثبّت الجدران البلاطة."));
            } else if is_frame(job, storey) {
                calc.note(label(
                    "This storey is a frame, whose horizontal force chapter 9 checks.",
                    "هذا الطابق جملة هيكلية، وتُحقَّق قوته الأفقية في الفصل التاسع.",
                ));
            } else {
                calc.fail(label(
                    "The walls do not hold the slab in both directions and against turning, so its horizontal force is not all checked.",
                    "لا تثبّت الجدران البلاطة في الاتجاهين وضد الدوران، فلم يجرِ التحقق من كامل قوتها الأفقية.",
                ));
            }
        });
        findings.marks.extend(diaphragm.is_held.then_some(Mark::RigidityCentre { storey, at: diaphragm.centre }));
        findings.marks.extend(load_centre(job, storey).map(|at| Mark::MassCentre { storey, at }));
    }
}
