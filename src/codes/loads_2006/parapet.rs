//! The weight of the parapet round the roof.

use crate::codes::prelude::*;
use crate::model::equipment::Barrier;
use crate::plan::footprint::main_storeys;

pub static RULE: Check = Rule {
    name: "parapet-weight",
    source: Source::Annex1,
    clause: "1-2",
    chapter: Chapter::Wall(4),
    title: label("Weight of the parapet", "وزن التصوينة"),
    explanation: label(
        "The parapet's weight follows from its height and thickness, and stands on the edges of the roof.",
        "يُحسب وزن التصوينة من ارتفاعها وسماكتها، ويوضع على حواف السطح.",
    ),
    display: Display::Worked,
}
.checked_by(
    run,
    label(
        "There is no parapet, or its weight is given in Loads or Barriers.",
        "لا توجد تصوينة، أو أُدخل وزنها في ورقة الأحمال أو الحواجز.",
    ),
);

fn run(job: &Job, findings: &mut Findings) {
    let (project, top) = (job.project, main_storeys(job).saturating_sub(1));
    let (height, thickness) = (project.lateral.wind.parapet, project.parapet_thickness);
    let is_on_roof = |barrier: &Barrier| barrier.destination.as_ref().is_some_and(|to| to.storeys.highest >= top);
    let mut loads = project.line_loads.iter().filter(|load| load.storeys.highest >= top);
    let has_slabs = !job.structure.slabs_in(top).is_empty();
    let is_twice = project.barriers.iter().any(is_on_roof) || loads.clone().any(|load| load.live == 0.0);
    let is_given = is_twice || loads.any(|_| !has_slabs);
    let subject = Subject::building().cell(thickness.cell);
    match &job.intensities.parapet {
        _ if job.structure.walls.is_empty() => {}
        Some(parapet) => {
            let mut calc = parapet.calc.clone();
            if parapet.parcels.is_empty() {
                calc.warn(label(
                    "No slab is a flat roof, so the parapet is not weighed.",
                    "لا توجد بلاطة سطح مستوٍ، فلم يُحسب وزن التصوينة.",
                ));
            }
            if is_twice {
                calc.warn(label(
                    "A row of Loads or Barriers also stands on the roof. If it is this parapet, remove it, or the weight counts twice.",
                    "يوجد على السطح أيضاً سطر من ورقة الأحمال أو الحواجز. فإن كان لهذه التصوينة فاحذفه كي لا يُحسب وزنها مرتين.",
                ));
            }
            findings.add(subject, calc);
            findings.marks.extend(parapet.edges.iter().map(|&(storey, edge)| Mark::Parapet { storey, edge }));
        }
        None if thickness.value.is_some() => {
            findings
                .check(subject, |calc| calc.lacks(height.cell, label("the height of the parapet", "ارتفاع التصوينة")));
        }
        None if height.or(0.0) > 0.0 && !is_given => {
            findings.check(subject, |calc| {
                calc.warn(label(
                    "The parapet has a height but no weight. Give Parapet thickness, or its weight in Loads or Barriers.",
                    "للتصوينة ارتفاع وليس لها وزن. أدخل سماكة التصوينة، أو وزنها في ورقة الأحمال أو الحواجز.",
                ));
            });
        }
        None => {}
    }
}
