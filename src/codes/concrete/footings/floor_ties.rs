//! 5-3-4: an offset that the column or wall balances, between the soil's friction and a floor or tie above.

use super::{Case, Pad, pads};
use crate::codes::concrete::columns::eccentric;
use crate::codes::prelude::*;
use crate::plan::footings::{grounded, under};

pub static RULE: Check = Rule {
    name: "offset-balance",
    source: Source::Concrete,
    clause: "5-3-4",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Offsets that a column or wall balances", "الانزياحات التي يوازنها العمود أو الجدار"),
    explanation: label("The column or wall takes the offset's moment. Friction under the footing, with a safety factor of 1.5, and the floor or tie above give the couple that answers it.", "يأخذ العمود أو الجدار عزم الانزياح. وتنشأ المزدوجة التي توازنه من الاحتكاك تحت الأساس، بعامل أمان 1.5، ومن البلاطة أو الشداد فوقه."),
    display: table![OFFSET_MOMENT, TIE_FORCE],
}
.checked_by(run, label("No offset is balanced by a column or a wall.", "لا يوجد انزياح يوازنه عمود أو جدار."));

symbols! {
    OFFSET_MOMENT: Moment = TOTAL_MOMENT, "Mu_offset", "M_u,e", "Factored moment of the offset", "عزم الانزياح المصعد";
    TIE_FORCE: Force = TOTAL_FORCE, "Hu", "H_u", "Factored force in the tie, and on the soil", "القوة المصعدة في الشداد وعلى التربة";
    RESISTED: Moment = TOTAL_MOMENT, "Mu_member", "M_ur", "Moment that the column or wall resists", "العزم الذي يقاومه العمود أو الجدار";
    IN_COLUMN: Moment = TOTAL_MOMENT, "Mu_column", "M_u,c", "Factored moment in the column, along x (1) or y (2)", "العزم المصعد في العمود باتجاه x (1) أو y (2)";
    FRICTION: Number = NUMBER, "friction", "f", "Friction on the soil", "الاحتكاك مع التربة";
    OFFSET: Length = SIZE, "e", "e", "Offset of the wall", "انزياح الجدار عن محور الأساس";
    STOREY: Length = DISTANCE, "h_tie", "h_t", "Height of the floor that holds the wall", "ارتفاع البلاطة التي تمسك الجدار" from Plan;
}

fn run(job: &Job, findings: &mut Findings) {
    for pad in pads(job) {
        findings.add_worst(pad.cases(false).into_iter().filter_map(|case| of_pad(pad, case)));
    }
    // The wall itself is checked with its other sections.
    for wall in grounded(job) {
        let footing = under(&mut Calc::new(), job, wall).filter(|row| row.is_balanced);
        let Some(offset) = footing.and_then(|row| row.offset.given()).filter(|offset| offset.value > 0.0) else {
            continue;
        };
        findings.check(wall.subject().cell(offset.cell), |calc| {
            let slope = calc.input(&OFFSET, offset) / STOREY.of(wall.height);
            if let Some(friction) = calc.required(&FRICTION, job.project.lateral.stability.base_friction) {
                calc.at_most(slope, friction / 1.5);
            }
            if wall.floor_on(wall.axis.whole()) != crate::plan::tops::Floored::Wholly {
                calc.fail(label("No floor holds the top of the wall.", "لا توجد بلاطة تمسك أعلى الجدار."));
            }
        });
    }
}

fn of_pad(pad: Pad, Case { subject, mut calc, loaded }: Case) -> Option<(Subject, Calc)> {
    let (plan, action) = loaded?;
    let (height, axial) = (plan.tie?, action.axial);
    let each = [0, 1].map(|axis| {
        plan.offset[axis].map(|offset| calc.step_indexed(&OFFSET_MOMENT, axis + 1, axial.magnitude() * offset))
    });
    let whole = calc.step(&OFFSET_MOMENT, sum(each.into_iter().flatten().map(Term::squared)).root());
    let force = calc.step(&TIE_FORCE, whole / height);
    if let Some(friction) = calc.required(&FRICTION, pad.job.project.lateral.stability.base_friction) {
        calc.at_most(sum([force].into_iter().chain(action.shears.into_iter().flatten())), friction * axial / 1.5);
    }
    let with_frame = |axis: usize| each[axis].into_iter().chain(action.moments[axis]);
    match pad.column {
        Some(member) => {
            let moments = [0, 1].map(|axis| {
                with_frame(axis).next().map(|_| calc.step_indexed(&IN_COLUMN, axis + 1, sum(with_frame(axis))))
            });
            eccentric::under(&mut calc, member, axial, moments, each.map(|moment| moment.map(|_| force)));
        }
        None => {
            if let Some(resisted) = calc.required(&RESISTED, pad.row.member_moment) {
                calc.at_most(sum([whole].into_iter().chain(action.moments.into_iter().flatten())), resisted);
            }
        }
    }
    Some((subject, calc))
}
