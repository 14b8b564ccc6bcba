//! 6-4-2, 6-4-3-d and 7-4-2: the horizontal force that one wall resists.

use crate::codes::common::storey_forces;
use crate::codes::prelude::*;
use crate::model::symbols::AXIAL;
use crate::resistance::earthquake::shear::{F1, F2};
use crate::resistance::earthquake::wall::{F, F3, MODE};

pub static RULE: Check = Rule {
    name: "seismic-wall",
    source: Source::WallCode,
    clause: "6-4-2, 7-4-2",
    chapter: Chapter::Wall(6),
    title: label("Seismic resistance of each wall", "مقاومة الجدران للزلازل"),
    explanation: label(
        "A wall resists the least of three forces: F1 slides it along a joint, F2 cracks it diagonally, and F3/J crushes its toe.",
        "مقاومة الجدار هي أصغر ثلاث قوى: F1 للقص عند الفواصل الأفقية، و F2 للتشقق المائل، و F3/J للانهيار بالضغط اللامركزي.",
    ),
    display: table![AXIAL, F1, F2, F3, F, MODE],
}
.checked_by(
    run,
    label(
        "No masonry or plain concrete wall stands above the ground.",
        "لا توجد فوق الأرض جدران مبنية أو من الخرسانة غير المسلحة.",
    ),
);

fn run(job: &Job, findings: &mut Findings) {
    if !storey_forces::earthquake_applies(job, findings) {
        return;
    }
    for storey in &job.seismic_walls().storeys {
        for resistance in &storey.walls {
            let wall = &job.structure.walls[resistance.wall];
            let finding = findings.add(wall.subject(), resistance.calc.clone());
            // Only the sum of the walls' resistances has a verdict.
            if finding.status == Status::Pass && finding.governing().is_none() {
                finding.status = Status::Info;
            }
            if job.material(wall).kind.is_unreinforced_concrete() {
                finding.under(Chapter::Wall(7), "7-4-2");
            } else {
                finding.under(Chapter::Wall(6), "6-4-2");
            }
        }
    }
}
