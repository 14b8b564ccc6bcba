//! 3-1-1-a and b: bearing walls both ways.

use crate::analysis::system::is_frame;
use crate::codes::prelude::*;

pub static RULE: Check = Rule {
    name: "walls-both-ways",
    source: Source::WallCode,
    clause: "3-1-1",
    chapter: Chapter::Wall(3),
    title: label("Bearing walls both ways", "توزيع الجدران الحاملة بالاتجاهين"),
    explanation: label(
        "Bearing walls run in two directions at right angles, and stiffen the building each way by themselves.",
        "توزَّع الجدران الحاملة باتجاهين متعامدين، وتؤمّن وحدها صلابة البناء في كل اتجاه.",
    ),
    display: table![ALONG_X, ALONG_Y],
}
.checked_by(run, NO_BUILDING)
.or_special_study();

static TWO_LINES: Reading = Reading::assumed(
    Source::WallCode,
    "3-1-1",
    "The code gives no figure for an even spread of walls. Each storey needs bearing walls on at least two lines each way; a wall within 30° of a direction counts for it.",
    "لا يعطي الكود رقماً لانتظام توزيع الجدران. يُشترط في كل طابق جدران حاملة على محورين على الأقل في كل اتجاه، ويُحسب للاتجاه كل جدار لا يميل عنه أكثر من 30°.",
);

symbols! {
    ALONG_X: Number = NUMBER, "n_x", "n_x", "lines of bearing walls along x", "عدد محاور الجدران الحاملة بالاتجاه x" from Plan;
    ALONG_Y: Number = NUMBER, "n_y", "n_y", "lines of bearing walls along y", "عدد محاور الجدران الحاملة بالاتجاه y" from Plan;
}

fn run(job: &Job, findings: &mut Findings) {
    let plans = &job.footprints;
    for (storey, _) in plans.with_walls().filter(|(storey, _)| !is_frame(job, *storey)) {
        findings.check(storey_subject(job, storey), |calc| {
            calc.relies_on(&TWO_LINES);
            for (symbol, direction) in [&ALONG_X, &ALONG_Y].into_iter().zip(Direction::BOTH.map(Direction::unit)) {
                calc.at_least(symbol.of(lines(job.structure.in_storey(storey), direction) as f64), 2.0);
            }
        });
    }
}

fn lines(walls: &[WallStorey], direction: Point) -> usize {
    let along = walls
        .iter()
        .filter(|wall| wall.is_bearing() && !wall.is_outside && wall.axis.direction.cross(direction).abs() <= 0.5);
    let mut offsets: Vec<(f64, f64)> =
        along.map(|wall| (direction.cross(wall.axis.at(wall.axis.length / 2.0)), wall.thickness)).collect();
    offsets.sort_by(|a, b| a.0.total_cmp(&b.0));
    offsets.dedup_by(|a, b| a.0 - b.0 <= (a.1 + b.1) / 2.0 + TOLERANCE);
    offsets.len()
}
