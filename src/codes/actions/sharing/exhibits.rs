//! The table and the diagrams of storey forces.

use super::shares::STOREY_SHEAR;
use super::{Cause, Loadings};
use crate::analysis::horizontal::Direction;
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch9_mixed::has_walls_on_frame;
use crate::text::Text;

symbols! {
    STOREY_FORCE: Force = TOTAL_FORCE, "F_storey", "F", "storey force", "القوة الطابقية";
    OVERTURNING: Moment = TOTAL_MOMENT, "M_storey", "M", "overturning moment", "عزم الانقلاب";
    TORQUE: Moment = TOTAL_MOMENT, "M_t", "M_t", "torque", "عزم الفتل";
}

pub fn exhibit(job: &Job, cause: Cause, findings: &mut Findings) {
    let loadings = job.shared(Loadings::of);
    let mut rows = Vec::new();
    for direction in Direction::BOTH {
        let loading = loadings.get(cause, direction);
        let storeys = loading.flow.iter().flat_map(|flow| flow.storeys.iter().enumerate().rev());
        for (storey, total) in storeys.filter(|(_, total)| total.shear > 0.0) {
            let force = loading.forces.iter().filter(|one| one.storey == storey).fold(0.0, |sum, one| sum + one.force);
            let cause = text!("{cause} {direction}", "{cause} {direction}", cause, direction);
            findings.marks.push(Mark::StoreyForce { cause, storey, force });
            rows.push(vec![
                text!("{direction}", "{direction}", direction).into(),
                Text::same(&job.project.storeys[storey].name).into(),
                STOREY_FORCE.of(force).into(),
                STOREY_SHEAR.of(total.shear).into(),
                OVERTURNING.of(total.moment).into(),
                TORQUE.of(crate::analysis::geometry::tidy(total.torque.abs() + total.accidental)).into(),
            ]);
        }
    }
    let raised = if cause == Cause::Wind && has_walls_on_frame(job) {
        label(", and at least those of 3-1-2-c on the frame", "، وبما لا يقل عن قوة البند 3-1-2-ج على الهيكل")
    } else {
        label("", "")
    };
    if !rows.is_empty() {
        findings.listings.push(Listing {
            title: text!(
                "Storey forces from {cause}{raised}, with no load factor",
                "القوى الطابقية من {cause} دون تصعيد{raised}",
                cause,
                raised
            ),
            headings: vec![
                label("Direction", "الاتجاه"),
                label("Storey", "الطابق"),
                STOREY_FORCE.meaning.name,
                STOREY_SHEAR.meaning.name,
                OVERTURNING.meaning.name,
                TORQUE.meaning.name,
            ],
            rows,
            is_schedule: false,
        });
    }
}
