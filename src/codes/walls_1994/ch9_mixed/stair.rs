//! 9-3-1: the walls of the stair well.

use super::system::NOT_MIXED;
use crate::analysis::system::is_reinforced;
use crate::codes::prelude::*;
use crate::model::symbols::THICKNESS;
use crate::model::{Slab, SlabUse};
use crate::plan::slabs::SlabStorey;

pub static RULE: Check = Rule {
    name: "stair-walls",
    source: Source::WallCode,
    clause: "9-3-1",
    chapter: Chapter::Wall(9),
    title: label("Walls of the stair well", "جدران بيت الدرج"),
    explanation: label(
        "In a mixed system the stair's walls are of reinforced concrete, at least 20 cm thick. They take wind and earthquake by their rigidity.",
        "تُنفَّذ جدران بيت الدرج في الجمل المختلطة من الخرسانة المسلحة بسماكة لا تقل عن 20 cm، وتشارك في مقاومة الرياح والزلازل بنسبة صلابتها.",
    ),
    display: table![THICKNESS],
}
.checked_by(run, NOT_MIXED);

static ROUND_THE_SLAB: Reading = Reading::assumed(
    Source::WallCode,
    "9-3-1",
    "The stair's walls are the bearing walls that run along a slab whose use is stairs, in each storey that the stair leaves or reaches.",
    "جدران بيت الدرج هي الجدران الحاملة المحاذية لبلاطة استعمالها درج، في كل طابق يبدأ منه الدرج أو يصل إليه.",
);

fn is_stair_well(slab: &Slab) -> bool {
    use SlabUse::*;
    slab.stair_well.or(matches!(slab.usage.value, Stairs | PublicStairs | HotelStairs | SchoolStairs | HospitalStairs))
}

fn run(job: &Job, findings: &mut Findings) {
    let storeys = &job.project.storeys;
    if !job.system.is_mixed {
        return;
    }
    let wells: Vec<&SlabStorey> = job.structure.slabs.iter().filter(|slab| is_stair_well(slab)).collect();
    let is_round = |wall: &&WallStorey| {
        let is_reached = |slab: &SlabStorey| (slab.storey..=slab.storey + 1).contains(&wall.storey);
        wall.is_bearing() && wells.iter().any(|slab| is_reached(slab) && wall.runs_along(&slab.outline))
    };
    for wall in job.structure.walls.iter().filter(is_round) {
        let cell = if is_reinforced(job, wall) { wall.row.thickness.cell } else { wall.row.material.cell };
        findings.check(wall.subject().cell(cell), |calc| {
            calc.relies_on(&ROUND_THE_SLAB);
            let thickness = calc.input(&THICKNESS, wall.row.thickness);
            calc.at_least(thickness, constant(20.0, CM));
            if !is_reinforced(job, wall) {
                calc.fail(label(
                    "It runs along the stair well, and is not of reinforced concrete there.",
                    "يحاذي بيت الدرج وليس من الخرسانة المسلحة عنده.",
                ));
            }
        });
    }
    match &storeys[..] {
        _ if !findings.list.is_empty() => {}
        [_, second, ..] => {
            findings.check(Subject::building().cell(second.cell), |calc| {
                calc.warn(label(
                    "No wall runs along a slab whose use is stairs, so the stair's walls are not checked. See that they are of reinforced concrete.",
                    "لا يحاذي أي جدار بلاطةً استعمالها درج، فلم يجرِ التحقق من جدران بيت الدرج. يجب التأكد من أنها من الخرسانة المسلحة.",
                ));
            });
        }
        _ => findings.not_applicable(label("The building has one storey and no stair.", "البناء طابق واحد لا درج فيه.")),
    }
}
