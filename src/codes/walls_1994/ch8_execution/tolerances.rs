//! 8-6: how far the built wall may differ from the drawings.

use crate::codes::prelude::*;
use crate::model::symbols::{HEIGHT, THICKNESS, WALL_LENGTH};

pub static RULE: Check = Rule {
    name: "tolerances",
    source: Source::WallCode,
    clause: "8-6",
    chapter: Chapter::Wall(8),
    title: label("Tolerances", "التسامحات في التنفيذ"),
    explanation: label(
        "A dimension may differ by half its cube root, in cm, but a wall is never thinner than drawn (8-1). It may lean by 0.4 times the cube root of its height, or 0.6 if it only braces, and bow by 1/250 of the length measured. Each wall is shown in its shortest storey.",
        "يُسمح في أي بعد بفرق قدره نصف جذره التكعيبي بالسنتيمتر، على ألا تقل السماكة عما في المخططات (8-1). ويُسمح بميل عن الشاقول قدره 0.4 من الجذر التكعيبي للارتفاع، أو 0.6 للجدار الداعم، وبسهم 1/250 من الطول المقيس. يُعرض كل جدار في أقل طوابقه ارتفاعاً.",
    ),
    display: table![IN_THICKNESS, IN_LENGTH, OUT_OF_PLUMB, BOW],
}
.checked_by(run, NO_BUILDING);

symbols! {
    IN_THICKNESS: Length = FINE, "d_thickness", "Δ_t", "tolerance in thickness", "التسامح في السماكة";
    IN_LENGTH: Length = FINE, "d_length", "Δ_L", "tolerance in length", "التسامح في الطول";
    OUT_OF_PLUMB: Length = FINE, "d_plumb", "Δ_v", "tolerance out of plumb", "التسامح في الشاقولية";
    BOW: Length = FINE, "d_bow", "Δ_s", "tolerance in straightness", "التسامح في الاستقامة";
}

fn run(job: &Job, findings: &mut Findings) {
    for row in &job.project.walls {
        let storeys = row
            .storeys
            .iter()
            .filter_map(|storey| job.structure.named(&row.id, storey).filter(|wall| wall.row.id == row.id));
        if let Some(wall) = storeys.min_by(|a, b| a.height.total_cmp(&b.height)) {
            findings.check(wall.subject(), |calc| work(calc, wall));
        }
    }
}

fn work(calc: &mut Calc, wall: &WallStorey) {
    let cube_root = |size: Length| size.in_unit(CM).power(1.0.expr() / 3.0);
    let (thickness, length) = (calc.input(&THICKNESS, wall.row.thickness), WALL_LENGTH.of(wall.axis.length));
    let alpha = if wall.is_bearing() { 0.4 } else { 0.6 };
    calc.step(&IN_THICKNESS, (0.5 * cube_root(thickness)).with_unit(CM));
    calc.step(&IN_LENGTH, (0.5 * cube_root(length)).with_unit(CM));
    calc.step(&OUT_OF_PLUMB, (alpha * cube_root(HEIGHT.of(wall.height))).with_unit(CM));
    calc.step(&BOW, length / 250.0);
}
