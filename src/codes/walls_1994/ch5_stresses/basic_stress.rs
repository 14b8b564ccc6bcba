//! 5-2: the basic allowable stress in compression.

use crate::codes::prelude::*;

pub static RULE: Check = Rule {
    name: "basic-stress",
    source: Source::WallCode,
    clause: "5-2",
    chapter: Chapter::Wall(5),
    title: label("Basic allowable stress", "القيم الأساسية للإجهادات المسموحة"),
    explanation: label(
        "Tables 5-1 and 5-2 give it for masonry, by the unit and the mortar. For concrete it is a share of the strength.",
        "يعطي الجدولان 5-1 و 5-2 الإجهاد الأساسي للجدران المبنية تبعاً للحجر والمونة، وهو في الجدران الخرسانية نسبة من المقاومة.",
    ),
    display: Display::Worked,
}
.checked_by(run, label("The workbook has no unreinforced material.", "لا توجد في المصنف مادة غير مسلحة."));

fn run(job: &Job, findings: &mut Findings) {
    for (index, (material, (calc, _))) in job.project.materials.iter().zip(&job.grades.worked).enumerate() {
        if material.kind != MaterialKind::ReinforcedConcrete && job.project.uses_material(index) {
            findings.add(Subject::element(&material.id, material.strength.cell), calc.clone());
        }
    }
}
