//! The closing notes: the width of a seismic joint, and when it may be less than Annex 2 asks.

use super::{CHAPTER, SOURCE};
use crate::codes::prelude::*;
use crate::model::deformations::SeismicJoint;

pub static RULE: Check = Rule {
    name: "seismic-joint",
    source: SOURCE,
    clause: "7-11-10",
    chapter: CHAPTER,
    title: label("Width of seismic joints", "عرض الفواصل الزلزالية"),
    explanation: label(
        "Clause 7-11-10 of Annex 2 asks for a width of ΔMT, and the additions that close Annex 1 ease it. With level slabs and rubber pads, it may be 0.75 of that if the seismic force is raised by 10%, or half if by 15%.",
        "يطلب البند 7-11-10 من الملحق 2 عرضاً قدره ΔMT، وتخففه الإضافات في ختام الملحق 1. فعند توافق مناسيب البلاطات ووجود وسائد مطاطية يجوز تخفيضه إلى 0.75 منه بزيادة القوة الزلزالية 10%، أو إلى نصفه بزيادتها 15%.",
    ),
    display: table![WIDTH, SEPARATION, INCREASE],
}
.checked_by(
    |job, findings| {
        for joint in &job.project.seismic_joints {
            findings.check(Subject::element(&joint.id, joint.width.cell), |calc| check(calc, job, joint));
        }
    },
    label("The Seismic joints sheet has no rows.", "لا توجد أسطر في ورقة الفواصل الزلزالية."),
);

symbols! {
    WIDTH: Length = SIZE, "delta", "δ", "width of the joint", "عرض الفاصل";
    SEPARATION: Length = SIZE, "Delta_MT", "Δ_MT", "separation needed", "التباعد اللازم";
    INCREASE: Number = SHARE, "increase", "k", "increase of the seismic force", "زيادة القوة الزلزالية";
}

fn check(calc: &mut Calc, job: &Job, joint: &SeismicJoint) {
    let (width, separation) = (calc.input(&WIDTH, joint.width), calc.input(&SEPARATION, joint.separation));
    let conditions = [
        (joint.same_levels, label("whether the slabs are level", "توافق مناسيب البلاطات")),
        (joint.has_pads, label("whether there are rubber pads", "وجود الوسائد المطاطية")),
    ];
    if conditions.iter().any(|(field, _)| field.value == Some(false))
        || calc.compare(Role::Guard, width, AtLeast, separation)
    {
        calc.at_least(width, separation);
        return;
    }
    if !calc.at_least(width, 0.5 * separation) {
        return;
    }
    for (field, what) in conditions.into_iter().filter(|(field, _)| field.value.is_none()) {
        calc.lacks(field.cell, what);
    }
    let needed = if calc.branch(width, AtLeast, 0.75 * separation) { 10.0 } else { 15.0 };
    if let Some(increase) = calc.required(&INCREASE, joint.force_increase) {
        calc.at_least(increase, constant(needed, PERCENT));
        if !job.project.walls.is_empty() {
            calc.warn(label(
                "This book does not raise the seismic force. The factors given in Project must already hold the increase.",
                "لا تزيد هذه المذكرة القوة الزلزالية، فيجب أن تتضمن المعاملات المدخلة في ورقة المشروع هذه الزيادة.",
            ));
        }
    }
}
