//! Tables 1-1 and 1-7: the weight of each kind of wall.

use crate::codes::prelude::*;
use crate::loads::wall_weight::{GAMMA, WEIGHT, load};
use crate::model::symbols::THICKNESS;

pub static RULE: Check = Rule {
    name: "wall-weight",
    source: Source::Annex1,
    clause: "1-2",
    chapter: Chapter::Wall(4),
    title: label("Own weight of the walls", "الوزن الذاتي للجدران"),
    explanation: label(
        "A wall weighs its unit weight times its thickness, and its plaster, over the full storey height less its openings.",
        "وزن الجدار هو وزنه الحجمي مضروباً بسماكته مع وزن الطينة، على كامل ارتفاع الطابق بعد طرح الفتحات.",
    ),
    display: table![GAMMA, THICKNESS, WEIGHT],
}
.checked_by(run, label("The workbook has no walls.", "لا توجد جدران في المصنف."));

fn run(job: &Job, findings: &mut Findings) {
    let mut seen = Vec::new();
    for wall in &job.project.walls {
        let leaves = wall.leaves;
        let leaves = leaves.map(|one| (one.material.value, one.thickness.value, one.inner_facing.map(|own| own.value)));
        let kind = (wall.material.value, wall.thickness.value, wall.plastered_faces.value, leaves);
        if !seen.contains(&kind) {
            seen.push(kind);
            let material = &job.project.materials[wall.material.value];
            let size =
                Part::Named(Text::same(format!("{} cm", crate::calc::digits::show(wall.thickness.value / CM.scale))));
            findings.check(Subject::element(&material.id, material.unit_weight.cell).part(size), |calc| {
                load(calc, job.project, wall);
            });
        }
    }
}
