//! Wall code 6-4-3: the seismic method, and the force that it gives.

use crate::codes::common::storey_forces::{self, earthquake_applies};
use crate::codes::prelude::*;
use crate::loads::earthquake::base_shear::S;
use crate::loads::earthquake::{DEPTH, J, T, W, lacks_method};
use crate::model::lateral::SeismicMethod;

pub static METHOD: Check = Rule {
    name: "seismic-method",
    source: Source::WallCode,
    clause: "6-4",
    chapter: Chapter::Wall(6),
    title: label("The seismic method", "طريقة حساب الزلازل"),
    explanation: label(
        "The wall code takes the seismic force from the Syrian concrete code. The engineer chooses the method and gives its factors.",
        "يأخذ كود الجدران القوة الزلزالية من الكود السوري للخرسانة المسلحة، ويختار المهندس الطريقة ويدخل معاملاتها.",
    ),
    display: Display::Worked,
}
.checked_by(record_method, NOTHING_ABOVE_GROUND);

fn record_method(job: &Job, findings: &mut Findings) {
    let method = job.project.lateral.earthquake.method;
    if job.extents.base.is_none() {
        return;
    }
    findings.check(Subject::building().cell(method.cell), |calc| match method.value {
        None => lacks_method(calc, job),
        Some(method @ SeismicMethod::None) => calc.warn(text!(
            "The seismic method is given as “{method}”. This is the engineer's own statement, and the building is not checked for earthquake.",
            "أُدخلت طريقة حساب الزلازل «{method}». هذا تصريح من المهندس نفسه، ولم يجرِ التحقق من البناء على الزلازل.",
            method
        )),
        Some(method) => calc.note(text!(
            "The seismic method is “{method}”, with the engineer's own factors.",
            "طريقة حساب الزلازل المعتمدة: «{method}»، بمعاملات أدخلها المهندس.",
            method
        )),
    });
}

pub static FORCE_RULE: Check = Rule {
    name: "seismic-force",
    source: Source::WallCode,
    clause: "6-4, 6-4-3",
    chapter: Chapter::Wall(6),
    title: label("Seismic force", "القوة الزلزالية"),
    explanation: label(
        "The base shear S, its share at each floor from the lowest up, the period T, and the factor J that lowers overturning moments.",
        "قوة القص القاعدي S وتوزيعها على الأسقف من الأدنى إلى الأعلى، والدور الأساسي T، والعامل J الذي يخفض عزوم الانقلاب.",
    ),
    display: table![W, S, DEPTH, T, J],
}
.checked_by(report_force, NOTHING_ABOVE_GROUND);

fn report_force(job: &Job, findings: &mut Findings) {
    if earthquake_applies(job, findings) {
        let (earthquake, cell) = (&job.earthquake, job.project.lateral.earthquake.method.cell);
        for (direction, shaking) in Direction::BOTH.into_iter().zip(&earthquake.along) {
            findings.add(Subject::along(direction).cell(cell), shaking.calc.clone());
        }
        findings.listings.extend(job.is_shown.then(|| super::seismic_weight::table(job)).flatten());
        storey_forces::exhibit(job, Cause::Earthquake, findings);
    }
}
