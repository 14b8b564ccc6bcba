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
    BELOW_FLOOR: Length = DISTANCE, "z_ring", "z_r", "from the floor down to the top of the lowest ring beam", "عمق أعلى الرابط السفلي تحت الأرضية";
    APART: Length = DISTANCE, "s", "s", "height between the tops of ring beams", "المسافة الشاقولية بين ظهري رابطين متتاليين";
}

/// In metres.
pub const MOST_APART: f64 = 4.0;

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
                return calc.lacks_member(&sheet_names::RING_BEAMS, label("the ring beams", "الروابط الأفقية"));
            }
            let height = calc.input(&HEIGHT, storey.height);
            let is_halved = without(RingLevel::MidHeight).is_empty();
            let in_storey = if is_halved { height / 2.0 } else { height.expr() };
            let below = lowest_ring(calc, job, &walls, MOST_APART - in_storey.value());
            let apart = calc.step(&APART, below.into_iter().fold(in_storey.clone(), |apart, below| apart + below));
            let is_too_far = !calc.at_most(apart, constant(MOST_APART, M)) && !at_most(in_storey.value(), MOST_APART);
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

/// How far under the floor the deepest ring beam's top lies. One whose level is blank may lie anywhere down to its
/// footing, so its level is asked for if that is further than `room`.
fn lowest_ring(calc: &mut Calc, job: &Job, walls: &[&WallStorey], room: f64) -> Option<Length> {
    let mut deepest: Option<(f64, Field<f64>)> = None;
    for wall in walls {
        let Some(ring) = ring_beam(job.project, wall, RingLevel::Footing) else { continue };
        let footing = crate::plan::footings::under(&mut Calc::new(), job, wall);
        let on_footing =
            footing.map_or(0.0, |row| row.founding_depth.or(0.0) - row.thickness.or(0.0) - ring.depth.value);
        let depth = ring.below_floor.or(on_footing);
        if ring.below_floor.value.is_none() && room >= 0.0 && !at_most(depth, room) {
            calc.required(&BELOW_FLOOR, ring.below_floor);
        } else if depth > deepest.map_or(1e-9, |(known, _)| known) {
            deepest = Some((depth, ring.below_floor));
        }
    }
    deepest.map(|(depth, field)| match field.given() {
        Some(given) => calc.input(&BELOW_FLOOR, given),
        None => calc.cite(&BELOW_FLOOR, depth, label("as it lies on the footing", "باستناده على الأساس")),
    })
}
