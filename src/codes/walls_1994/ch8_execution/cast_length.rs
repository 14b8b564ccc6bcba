//! 8-4-2-d: the length of a concrete wall, against shrinkage cracks.

use crate::codes::prelude::*;

pub static RULE: Check = Rule {
    name: "cast-length",
    source: Source::WallCode,
    clause: "8-4-2",
    chapter: Chapter::Wall(8),
    title: label("Length of a concrete wall", "طول الجدار الخرساني"),
    explanation: label(
        "A bearing wall of plain or cyclopean concrete is at most 15 m long, to keep down shrinkage cracks.",
        "لا يزيد طول الجدار الحامل من الخرسانة العادية أو المغموسة على 15 m، للحد من شقوق الانكماش.",
    ),
    display: table![CAST],
}
.checked_by(
    run,
    label("No bearing wall is of plain or cyclopean concrete.", "لا يوجد جدار حامل من الخرسانة العادية أو المغموسة."),
);

static SHRINKAGE_JOINTS: Reading = Reading::assumed(
    Source::WallCode,
    "8-4-2",
    "The 15 m is measured between a wall's shrinkage joints. They are taken to pass shear, so the other checks treat the wall as whole; the drawings must detail them so.",
    "يُقاس الطول 15 m بين فواصل الانكماش في الجدار. ويُفترض أنها تنقل القص، فيبقى الجدار واحداً في بقية التحقيقات، ويجب تفصيلها على المخططات وفق ذلك.",
);

symbols! {
    CAST: Length = DISTANCE, "L", "L", "length cast in one piece", "الطول المصبوب قطعة واحدة" from Input;
}

fn run(job: &Job, findings: &mut Findings) {
    let is_cast = |wall: &WallStorey| job.material(wall).kind.is_unreinforced_concrete();
    for wall in job.structure.walls.iter().filter(|wall| wall.is_bearing() && is_cast(wall)) {
        findings.check(wall.subject().cell(wall.row.cell), |calc| {
            let length = match wall.row.cast_length.given() {
                Some(given) => {
                    calc.relies_on(&SHRINKAGE_JOINTS);
                    calc.input(&CAST, given)
                }
                None => CAST.of(job.structure.line_of(wall, is_cast).outer().length()),
            };
            calc.at_most(length, constant(15.0, M));
        });
    }
}
