//! The drift of a storey that its frame alone holds, which the check of the walls' drift does not see.

use super::cases;
use super::ends::{on_columns, unit_drifts};
use crate::analysis::system::is_held;
use crate::codes::prelude::*;
use crate::model::symbols::HEIGHT;

pub static RULE: Check = Rule {
    name: "frame-drift",
    source: Source::WallCode,
    clause: "9-6-2, 9-2-2",
    chapter: Chapter::Wall(9),
    title: label("Drift of a framed storey", "انزياح الطابق الهيكلي"),
    explanation: label(
        "Where no walls hold a storey, its drift in the engineer's analysis may not exceed H/n.",
        "إذا لم تثبّت الجدران الطابق وجب ألا يتجاوز انزياحه في تحليل المهندس H/n.",
    ),
    display: table![DRIFT, ALLOWED],
}
.checked_by(run, label("No storey is held by a frame alone.", "لا يوجد طابق يثبّته الهيكل وحده."));

symbols! {
    DRIFT: Length = FINE, "drift", "Δ", "drift of the frame", "انزياح الإطار";
    LEAST_DRIFT: Length = FINE, "drift_min", "Δ_min", "drift of its uncracked columns between rigid beams", "انزياح أعمدته غير المتشققة بين جوائز صلبة" from Statics;
    DIVISOR: Number = NUMBER, "n", "n", "drift limit", "حد الانزياح الطابقي";
    ALLOWED: Length = FINE, "drift_allow", "Δ_allow", "allowable drift", "الانزياح المسموح";
}

fn run(job: &Job, findings: &mut Findings) {
    let (project, limits) = (job.project, &job.project.lateral.stability);
    for (storey, cause) in cases(job).into_iter().filter(|(storey, _)| !is_held(job, *storey)) {
        let row = &project.storeys[storey];
        let given = row.frame_drifts[cause as usize];
        let limit = match cause {
            Cause::Wind => limits.drift_limit,
            Cause::Earthquake => either(limits.seismic_drift_limit, limits.drift_limit),
        };
        findings.check(storey_subject(job, storey).part(cause.part()).cell(given.cell), |calc| {
            if let (Some(drift), Some(divisor)) = (calc.required(&DRIFT, given), calc.required(&DIVISOR, limit)) {
                let height = calc.input(&HEIGHT, row.height);
                let allowed = calc.step(&ALLOWED, height / divisor);
                calc.at_most(drift, allowed);
                if let Some(least) = least_drift(calc, job, storey, cause) {
                    calc.at_most(LEAST_DRIFT.of(least), allowed);
                }
            }
        });
    }
}

/// No analysis can give less.
fn least_drift(calc: &mut Calc, job: &Job, storey: usize, cause: Cause) -> Option<f64> {
    let frame = on_columns(calc, job, storey)?;
    let factor = if cause == Cause::Earthquake { job.earthquake.design?.factor.value() } else { 1.0 };
    let along = |direction: Direction| {
        let shear = factor * job.loadings.get(cause, direction).flow.as_ref()?.storeys[storey].shear;
        unit_drifts(job, storey, &frame, direction).into_iter().map(|drift| shear * drift).reduce(f64::max)
    };
    Some(along(Direction::X)?.max(along(Direction::Y)?))
}
