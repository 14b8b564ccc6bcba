//! 3-3 and 1-3-2: walls that only brace.

use crate::codes::prelude::*;
use crate::model::symbols::{THICKNESS, WALL_LENGTH};

pub static RULE: Check = Rule {
    name: "bracing-wall",
    source: Source::WallCode,
    clause: "3-3",
    chapter: Chapter::Wall(3),
    title: label("Bracing walls", "الجدران الداعمة"),
    explanation: label(
        "A bracing wall carries only its own storey's weight. It is 15 cm thick (20 in block or rubble) and a fifth as long as it is high, and beside the braced wall it keeps a fifth of any opening's height. A bearing wall that falls short of this is not counted as a brace; table 3-1 is applied with the slenderness.",
        "لا يحمل الجدار الداعم إلا وزنه في طابقه. لا تقل سماكته عن 15 cm (و 20 للبلوك والغشيم) ولا طوله عن خُمس ارتفاعه الحر، ويبقى منه بجوار الجدار المدعوم خُمس ارتفاع الفتحة. الجدار الحامل الذي لا يحقق ذلك لا يُعد داعماً، ويُطبق الجدول 3-1 مع النحافة.",
    ),
    display: table![THICKNESS, WALL_LENGTH],
}
.checked_by(run, label("Every wall is a bearing wall.", "جميع الجدران حاملة."))
.or_special_study();

symbols! {
    CLEAR: Length = DISTANCE, "H_clear", "H_c", "clear height", "الارتفاع الحر" from Plan;
    STUB: Length = DISTANCE, "stub", "a", "length left beside the braced wall", "الطول المتبقي بجوار الجدار المدعوم" from Plan;
    BESIDE: Length = DISTANCE, "h", "h", "height of the opening there, or of the wall", "ارتفاع الفتحة المجاورة أو الجدار" from Plan;
}

fn run(job: &Job, findings: &mut Findings) {
    for wall in job.structure.walls.iter().filter(|wall| !wall.is_bearing() && !wall.is_outside) {
        findings.check(wall.subject(), |calc| work(calc, job, wall));
    }
}

fn work(calc: &mut Calc, job: &Job, wall: &WallStorey) {
    let thickness = calc.input(&THICKNESS, wall.row.thickness);
    // 2-3-2-b and 2-4-1-a allow no thinner stone or block, and 3-2-1-a no thinner dry wall.
    let least = match job.material(wall).kind {
        MaterialKind::DryRubble => 50.0,
        MaterialKind::ConcreteBlock | MaterialKind::Rubble => 20.0,
        _ => 15.0,
    };
    calc.at_least(thickness, constant(least, CM));
    calc.at_least(WALL_LENGTH.of(wall.axis.length), CLEAR.of(wall.tallest_clear) / 5.0);

    let braced = wall.junctions.iter().map(|junction| (&job.structure.walls[junction.other], junction.at));
    let stubs =
        braced.filter(|(other, _)| other.is_bearing()).map(|(other, at)| wall.stub(job.project, at, other.thickness));
    match stubs.min_by(|a, b| (a.0 / a.1).total_cmp(&(b.0 / b.1))) {
        Some((stub, height)) => {
            calc.at_least(STUB.of(stub), BESIDE.of(height) / 5.0);
        }
        None => calc.warn(label(
            "It meets no bearing wall, so it braces nothing. If it is a partition, give it as a load on the slab.",
            "لا يلاقي جداراً حاملاً فلا يدعم شيئاً. وإن كان قاطعاً فأدخله حملاً على البلاطة.",
        )),
    }
    let loads = job.loads(wall);
    if loads.above.iter().chain(&loads.floor).any(|patch| patch.within(wall.axis.whole()).total() > 0.0) {
        calc.fail(label(
            "It carries more than its own weight, so it is a bearing wall: change its role.",
            "يحمل أكثر من وزنه الذاتي فهو جدار حامل: غيّر وظيفته.",
        ));
    }
}
