//! The table and the diagrams of storey forces.

use crate::analysis::system::has_walls_on_frame;
use crate::codes::prelude::*;
use crate::geometry::tidy;
use crate::loads::earthquake::is_considered;
use crate::loads::wind::method;
use crate::model::lateral::WindMethod;

symbols! {
    STOREY_FORCE: Force = TOTAL_FORCE, "F_storey", "F", "storey force", "القوة الطابقية";
    OVERTURNING: Moment = TOTAL_MOMENT, "M_storey", "M", "overturning moment", "عزم الانقلاب";
    TORQUE: Moment = TOTAL_MOMENT, "M_t", "M_t", "torque", "عزم الفتل";
    pub STOREY_SHEAR: Force = TOTAL_FORCE, "V_storey", "V_s", "storey shear", "قوة القص الطابقية" from Rules(&["wind-force", "seismic-force"]);
}

pub fn exhibit(job: &Job, cause: Cause, findings: &mut Findings) {
    let loadings = &job.loadings;
    let mut rows = Vec::new();
    for direction in Direction::BOTH {
        let loading = loadings.get(cause, direction);
        let storeys = loading.flow.iter().flat_map(|flow| flow.storeys.iter().enumerate().rev());
        for (storey, total) in storeys.filter(|(_, total)| total.shear > 0.0) {
            let force = loading.forces.iter().filter(|one| one.storey == storey).fold(0.0, |sum, one| sum + one.force);
            let cause = cause.along(direction);
            findings.marks.push(Mark::StoreyForce { cause, storey, force });
            rows.push(vec![
                text!("{direction}", "{direction}", direction).into(),
                Text::same(&job.project.storeys[storey].name).into(),
                STOREY_FORCE.of(force).into(),
                STOREY_SHEAR.of(total.shear).into(),
                OVERTURNING.of(total.moment).into(),
                TORQUE.of(tidy(total.torque.abs() + total.accidental)).into(),
            ]);
        }
    }
    let raised = if cause == Cause::Wind && has_walls_on_frame(job) {
        label(", and at least those of 3-1-2-c on the frame", "، وبما لا يقل عن قوة البند 3-1-2-ج على الهيكل")
    } else {
        label("", "")
    };
    findings.listings.extend(Listing::table(
        text!(
            "Storey forces from {cause}{raised}, with no load factor",
            "القوى الطابقية من {cause} دون تصعيد{raised}",
            cause,
            raised
        ),
        &[
            label("Direction", "الاتجاه"),
            label("Storey", "الطابق"),
            STOREY_FORCE.meaning.name,
            STOREY_SHEAR.meaning.name,
            OVERTURNING.meaning.name,
            TORQUE.meaning.name,
        ],
        rows,
    ));
}

/// Whether the workbook's building is worked by this method. If not, `findings` says why.
pub fn is_by(job: &Job, wanted: WindMethod, findings: &mut Findings) -> bool {
    if job.facade.bands.is_empty() {
        return false;
    }
    if method(job) != wanted {
        findings.not_applicable(label("The other wind method is chosen.", "اختيرت الطريقة الأخرى لحساب الرياح."));
    }
    method(job) == wanted
}

/// Adds a finding for each direction, with the table and the diagrams of the storey forces.
pub fn report_wind(job: &Job, findings: &mut Findings) {
    let (load, cell) = (&job.wind, job.project.lateral.wind.speed.cell);
    for direction in Direction::BOTH {
        findings.add(Subject::along(direction).cell(cell), load.blows[direction as usize].calc.clone());
    }
    exhibit(job, Cause::Wind, findings);
}

/// Whether the building is to be checked for earthquake. If the engineer says not, `findings` is told why.
pub fn earthquake_applies(job: &Job, findings: &mut Findings) -> bool {
    let stands = job.extents.base.is_some();
    if stands && !is_considered(job) {
        findings.not_applicable(label(
            "The engineer states that no earthquake need be considered.",
            "يصرّح المهندس بعدم لزوم أخذ الزلازل بالحسبان.",
        ));
    }
    stands && is_considered(job)
}
