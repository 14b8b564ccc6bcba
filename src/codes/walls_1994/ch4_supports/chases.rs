//! 3-7 and 4-8: chases, and the sections that they weaken.

use crate::analysis::slenderness;
use crate::codes::prelude::*;
use crate::model::material::has_stresses;
use crate::model::supports::Chase;
use crate::model::symbols::{LAMBDA, LENGTH, THICKNESS};
use crate::plan::chases::{extent, in_wall, is_vertical};
use crate::resistance::walls::chase_waivers::{DEPTH, WIDTH, is_waived};

pub static RULE: Check = Rule {
    name: "chase",
    source: Source::WallCode,
    clause: "4-8, 3-7",
    chapter: Chapter::Wall(4),
    title: label("Chases and recesses", "الحفر والأثلام"),
    explanation: label(
        "Chases are built in or cut by machine, never by chisel. Horizontal and inclined ones need λ ≤ 14 and t ≥ 25 cm. A small chase needs no proof; any other is taken out of the wall's sections in the checks of stress.",
        "تُشكَّل الأثلام أثناء البناء أو بآلة قاطعة، ولا يجوز استعمال الإزميل. يُشترط للأفقية والمائلة ألا تزيد النحافة على 14 وألا تقل السماكة عن 25 cm. الثلم الصغير لا يحتاج إلى برهان، وما عداه يُحسم من مقاطع الجدار عند تحقيق الإجهادات.",
    ),
    display: table![THICKNESS, DEPTH, WIDTH, LAMBDA],
}
.checked_by(run, label("The workbook lists no chases.", "لا توجد أثلام في المصنف."));
static SIGNS: Reading = Reading::of(
    Source::WallCode,
    "4-8-3",
    "The limits of 4-8-3 are taken as λ ≤ 14 and t ≥ 25 cm; and, for no proof, as at most 6 cm high, 3 cm deep, and at least 50 cm apart.",
    "تُعتمد حدود البند 4-8-3 كما يلي: النحافة لا تزيد على 14 والسماكة لا تقل عن 25 cm، وللإعفاء من البرهان لا يزيد الارتفاع على 6 cm ولا العمق على 3 cm ولا يقل التباعد عن 50 cm.",
);
const THINNEST_WALL: f64 = 25.0;
const MOST_SLENDER: f64 = 14.0;
/// In metres.
const WIDEST_RECESS: f64 = 1.0;

fn run(job: &Job, findings: &mut Findings) {
    for wall in &job.structure.walls {
        for (chase, number) in in_wall(job.project, wall).zip(1..) {
            let subject = wall.subject().part(Part::Numbered(Series::Chase, number)).cell(chase.depth.cell);
            findings.check(subject, |calc| {
                if !is_vertical(chase) {
                    limit_wall(calc, job, wall, chase);
                }
                if is_vertical(chase) && !at_most(chase.width.value, WIDEST_RECESS) && chase.depth.value > wall.thickness / 2.0 {
                    calc.warn(label(
                        "A recess this wide and deep needs a lintel. Give it in Openings, so that the lintel and the layout are checked.",
                        "التجويف بهذا العرض والعمق يحتاج إلى عتب. أدخله في ورقة الفتحات ليُحقق العتب وحدود المسقط.",
                    ));
                }
                match (is_waived(calc, job, wall, chase), has_stresses(job.material(wall))) {
                    (true, _) => calc.pass(label("It needs no proof.", "لا يحتاج إلى برهان حسابي.")),
                    (false, true) => calc.note(label(
                        "So it is taken out of the wall's sections in the checks of stress.",
                        "لذلك يُحسم من مقاطع الجدار عند تحقيق الإجهادات.",
                    )),
                    (false, false) => calc.fail(label(
                        "It needs a proof, which this code cannot give for a wall of this material.",
                        "يحتاج إلى برهان حسابي لا يتيحه هذا الكود لجدار من هذه المادة.",
                    )),
                }
            });
        }
    }
}

/// 4-8-3-a, for the wall and for each pier that the chase crosses.
fn limit_wall(calc: &mut Calc, job: &Job, wall: &WallStorey, chase: &Chase) {
    calc.relies_on(&SIGNS);
    let t = calc.input(&THICKNESS, wall.row.thickness);
    calc.at_least(t, constant(THINNEST_WALL, CM));
    let mut own = Calc::new();
    let mut lambda = slenderness::of_wall(&mut own, job, wall).value();
    for strip in wall.strips().iter().filter(|_| !wall.openings.is_empty()) {
        if strip.pier.within(extent(wall, chase)).length() > 0.0 {
            lambda =
                lambda.max(slenderness::of_pier(&mut own, job, wall, strip, LENGTH.of(strip.pier.length())).value());
        }
    }
    calc.depends_on(&own);
    calc.at_most(LAMBDA.of(lambda), MOST_SLENDER);
}
