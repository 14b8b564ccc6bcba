//! 3-4-2-a: ring beams at the footings, at every floor, and at most 4 m apart.

use crate::codes::common::subjects::names;
use crate::codes::prelude::*;
use crate::model::layout::RingLevel;
use crate::model::symbols::HEIGHT;
use crate::plan::ties::{ring_beam, takes_ties};

pub static RULE: Check = Rule {
    name: "ring-beams",
    source: Source::WallCode,
    clause: "3-4-2",
    chapter: Chapter::Wall(3),
    title: label("Levels of the ring beams", "مناسيب الروابط الأفقية"),
    explanation: label(
        "Every bearing wall has a cast-in-place ring beam on its footing and at each floor, at most 4 m apart.",
        "لكل جدار حامل رابط أفقي (شيناج) مصبوب في المكان عند الأساس وعند كل سقف، بتباعد شاقولي لا يزيد على 4 m.",
    ),
    display: table![APART],
}
.checked_by(run, label("There is no unreinforced bearing wall.", "لا يوجد جدار حامل غير مسلح."));

symbols! {
    APART: Length = DISTANCE, "s", "s", "height between the tops of ring beams", "المسافة الشاقولية بين أعلى رابطين";
}

fn run(job: &Job, findings: &mut Findings) {
    let project = job.project;
    for (index, storey) in project.storeys.iter().enumerate() {
        let walls: Vec<&WallStorey> =
            job.structure.in_storey(index).iter().filter(|wall| takes_ties(project, wall)).collect();
        if walls.is_empty() {
            continue;
        }
        let without = |level: RingLevel| -> Vec<&WallStorey> {
            let needs = |wall: &&WallStorey| level != RingLevel::Footing || wall.is_on_ground();
            walls.iter().copied().filter(needs).filter(|wall| ring_beam(project, wall, level).is_none()).collect()
        };
        let cell = project.layout.ring_beams.first().map_or(Cell::of_sheet(&sheet_names::RING_BEAMS), |beam| beam.cell);
        findings.check(storey_subject(job, index).cell(cell), |calc| {
            if project.layout.ring_beams.is_empty() {
                return calc.lacks(Cell::of_sheet(&sheet_names::RING_BEAMS), label("the ring beams", "الروابط الأفقية"));
            }
            let height = calc.input(&HEIGHT, storey.height);
            let is_halved = without(RingLevel::MidHeight).is_empty();
            let apart = calc.step(&APART, if is_halved { height / 2.0 } else { height.expr() });
            let is_too_far = !calc.at_most(apart, constant(4.0, M));
            let levels = [RingLevel::Footing, RingLevel::Slab].into_iter();
            for level in levels.chain(is_too_far.then_some(RingLevel::MidHeight)) {
                let bare = without(level);
                if !bare.is_empty() {
                    calc.fail(text!(
                        "There is no ring beam at {level} level on {walls}.",
                        "لا يوجد رابط أفقي عند {level} في {walls}.",
                        level,
                        walls = names(bare)
                    ));
                }
            }
        });
    }
}
