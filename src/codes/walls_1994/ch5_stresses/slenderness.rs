//! 5-3: the slenderness of walls and piers.

use crate::analysis::slenderness::{PANEL, of_section};
use crate::codes::prelude::*;
use crate::model::material::has_stresses;
use crate::model::symbols::{HEIGHT, LAMBDA, THICKNESS};
use crate::resistance::walls::buckling::{LAMBDA_MAX, limit_slenderness};

pub static RULE: Check = Rule {
    name: "slenderness",
    source: Source::WallCode,
    clause: "5-3",
    chapter: Chapter::Wall(5),
    title: label("Slenderness", "نسبة النحافة"),
    explanation: label(
        "A wall's slenderness is that of its worst panel between bracing walls. A wall for which table 5-4 gives no stress is not permitted.",
        "نحافة الجدار هي نحافة أسوأ أجزائه بين الجدران الداعمة. ولا يجوز استعمال جدار لا يعطي له الجدول 5-4 إجهاداً مسموحاً.",
    ),
    display: table![THICKNESS, HEIGHT, PANEL, LAMBDA, LAMBDA_MAX],
}
.checked_by(run, NO_SECTIONS);

fn run(job: &Job, findings: &mut Findings) {
    let mut limit = |subject: Subject, mut calc: Calc, material: usize, lambda: Number| {
        if let Some(grade) = job.grades.get(&mut calc, material) {
            limit_slenderness(&mut calc, grade.sigma_0, lambda);
        }
        findings.add(subject, calc);
    };
    for (wall, own) in job.structure.walls.iter().zip(&job.slenderness) {
        if has_stresses(job.material(wall)) {
            limit(wall.subject(), own.calc.clone(), wall.row.material.value, own.lambda);
        }
    }
    for section in &job.project.sections {
        let mut calc = Calc::new();
        let lambda = of_section(&mut calc, section);
        limit(Subject::element(&section.id, section.thickness.cell), calc, section.material.value, lambda);
    }
}
