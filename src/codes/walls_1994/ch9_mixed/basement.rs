//! 9-8-4 and 9-8-5: the basement walls of a mixed system that retain earth.

use super::thickness::LEAST;
use crate::analysis::system::has_walls_on_frame;
use crate::codes::prelude::*;
use crate::loads::earth;
use crate::model::symbols::{HEIGHT, THICKNESS};

pub static RULE: Check = Rule {
    name: "basement-wall",
    source: Source::WallCode,
    clause: "9-8-4, 9-8-5",
    chapter: Chapter::Wall(9),
    title: label("Basement walls of a mixed system", "جدران القبو الاستنادية في الجمل المختلطة"),
    explanation: label(
        "A wall that retains earth is of reinforced concrete, at least 25 cm thick. Unless walls stand on a frame, it may be 50 cm of cyclopean concrete or 60 cm of stone. Its stresses are checked under the case “earth”.",
        "يُنفَّذ الجدار الساند للتربة من الخرسانة المسلحة بسماكة لا تقل عن 25 cm. وإن لم تكن الجدران محمولة على هيكل جاز أن يكون 50 cm من الخرسانة المغموسة أو 60 cm من الحجر. وتُحقَّق إجهاداته بحالة التحميل «تربة».",
    ),
    display: table![THICKNESS, LEAST],
}
.checked_by(run, label("No basement wall of a mixed system retains earth.", "لا يسند التربة جدارُ قبو في جملة مختلطة."));

static KINDS: Reading = Reading::of(
    Source::WallCode,
    "9-8-5",
    "Plain concrete counts as cyclopean, and rubble in mortar as stone. Blocks, bricks and dry rubble are not named, and may not retain earth. The least width holds at every level.",
    "تُعامل الخرسانة العادية كالمغموسة، والحجر الغشيم مع المونة كالحجر. ولم يُذكر البلوك ولا الآجر ولا الغشيم دون مونة، فلا تُقبل لسند التربة. ويسري العرض الأدنى على كامل الارتفاع.",
);

static EVERY_SYSTEM: Reading = Reading::of(
    Source::WallCode,
    "9-8-4",
    "The 25 cm is written for basements under walls on a frame. It is applied to every reinforced wall that retains earth in a mixed system.",
    "وردت السماكة 25 cm لأقبية الجدران المحمولة على هيكل، وتُطبَّق على كل جدار مسلح يسند التربة في الجمل المختلطة.",
);

/// The least width of an unreinforced retaining wall. None, with a failure, for a material that may not retain earth.
pub fn least_width(calc: &mut Calc, kind: MaterialKind) -> Option<Length> {
    calc.relies_on(&KINDS);
    let least = match kind {
        MaterialKind::PlainConcrete | MaterialKind::CyclopeanConcrete => 50.0,
        MaterialKind::Rubble | MaterialKind::DressedStone => 60.0,
        _ => {
            calc.fail(text!(
                "9-8-5 has walls of cyclopean concrete or stone, and none of {kind}.",
                "يجيز البند 9-8-5 الخرسانة المغموسة والحجر، ولا يشمل مادة «{kind}».",
                kind
            ));
            return None;
        }
    };
    Some(calc.cite(&LEAST, least * CM.scale, text!("9-8-5, {kind}", "9-8-5، {kind}", kind)))
}

fn run(job: &Job, findings: &mut Findings) {
    let system = &job.system;
    for wall in job.structure.walls.iter().filter(|_| system.is_mixed) {
        // What the pressure lacks is asked for by its own check, and does not change the least thickness.
        let mut pressure = Calc::new();
        if earth::on_wall(&mut pressure, job, wall).is_none() && pressure.missing.is_empty() {
            continue;
        }
        let kind = job.material(wall).kind;
        findings.check(wall.subject(), |calc| {
            let thickness = calc.input(&THICKNESS, wall.row.thickness);
            if kind == MaterialKind::ReinforcedConcrete {
                calc.relies_on(&EVERY_SYSTEM);
                let least = calc.cite(&LEAST, 25.0 * CM.scale, text!("9-8-4, {kind}", "9-8-4، {kind}", kind));
                calc.at_least(thickness, least);
                let height = calc.input(&HEIGHT, job.project.storeys[wall.storey].height);
                if !calc.branch(height, AtMost, constant(3.5, M)) {
                    calc.warn(label(
                        "9-8-4 gives no least thickness for a wall deeper than 3.5 m: its design alone decides.",
                        "لا يعطي البند 9-8-4 سماكة دنيا لجدار يزيد عمقه على 3.5 m، فالحكم لتصميمه وحده.",
                    ));
                }
            } else if has_walls_on_frame(job) {
                calc.fail(label(
                    "Where bearing walls stand on a frame, the basement's retaining walls are of reinforced concrete.",
                    "حين ترتكز الجدران الحاملة على هيكل تُنفَّذ جدران القبو الاستنادية من الخرسانة المسلحة.",
                ));
            } else if let Some(least) = least_width(calc, kind) {
                calc.at_least(thickness, least);
            }
        });
    }
}
