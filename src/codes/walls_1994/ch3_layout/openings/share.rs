//! 3-5-1-c and d: how much wall the openings leave.

use super::NO_OPENINGS;
use crate::analysis::system::is_frame;
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch3_layout::unreinforced_walls;
use crate::geometry::tidy;
use crate::model::symbols::{FLOOR_AREA, WALL_LENGTH};
use crate::plan::leaves::carrying_thickness;

pub static SHARE_OF_LENGTH: Check = Rule {
    name: "opening-share",
    source: Source::WallCode,
    clause: "3-5-1",
    chapter: Chapter::Wall(3),
    title: label("Openings' share of a wall", "نسبة الفتحات من طول الجدار"),
    explanation: label(
        "Openings take at most half of a bearing wall's length to the outer faces. Rows that carry on in line are one wall.",
        "لا يزيد مجموع عروض الفتحات على نصف طول الجدار الحامل حتى وجهيه الخارجيين. والجدران المتصلة على استقامة واحدة جدار واحد.",
    ),
    display: table![OPEN, WALL_LENGTH],
}
.checked_by(share, NO_OPENINGS)
.or_special_study();

pub static WALL_AREA: Check = Rule {
    name: "wall-area",
    source: Source::WallCode,
    clause: "3-5-1",
    chapter: Chapter::Wall(3),
    title: label("Net area of the bearing walls", "المساحة الصافية للجدران الحاملة"),
    explanation: label(
        "Cut through all their openings, the bearing walls cover at least 7% of the storey. A free-standing reinforced column counts six times; a tie column does not.",
        "لا تقل مساحة الجدران الحاملة في مقطع يمر بجميع الفتحات عن 7% من مساحة الطابق. يُحسب العمود المسلح المستقل بستة أمثال مساحته، ولا يسري ذلك على الروابط الشاقولية.",
    ),
    display: table![NET, FLOOR_AREA, COVERED],
}
.checked_by(wall_area, NO_BUILDING)
.or_special_study();

symbols! {
    WIDTH: Length = DISTANCE, "b", "b", "width of an opening", "عرض الفتحة" from Plan;
    OPEN: Length = DISTANCE, "b_sum", "Σb", "widths of the openings, added up", "مجموع عروض الفتحات";
    ADDED_UP: Area = PLAN_AREA, "A_walls", "ΣA", "bearing walls less openings, each to its outer faces", "مجموع مساحات الجدران الحاملة دون الفتحات" from Plan;
    SHARED: Area = PLAN_AREA, "A_junctions", "A_j", "area counted twice at junctions", "المساحة المكررة عند التقاطعات" from Plan;
    LEAVES: Area = PLAN_AREA, "A_leaves", "A_o", "other leaves that bear", "مساحة الشرائح الحاملة الأخرى" from Plan;
    NET: Area = PLAN_AREA, "A_net", "A_net", "net area of the bearing walls", "المساحة الصافية للجدران الحاملة";
    COLUMNS: Area = PLAN_AREA, "A_columns", "A_c", "area of the free-standing reinforced columns", "مساحة الأعمدة المسلحة المستقلة" from Plan;
    COVERED: Number = SHARE, "share", "ρ", "share of the storey's area", "النسبة من مساحة الطابق";
}

fn share(job: &Job, findings: &mut Findings) {
    for wall in unreinforced_walls(job) {
        let Some(first) = wall.openings.first() else { continue };
        let line = job.structure.line_of(wall, WallStorey::is_bearing);
        findings.check(wall.subject().cell(job.project.openings[first.opening].width.cell), |calc| {
            let widths =
                line.holes().into_iter().zip(1..).map(|(hole, at)| WIDTH.of(hole.stretch.length()).indexed(at));
            let open = calc.step(&OPEN, sum(widths));
            calc.at_most(open, WALL_LENGTH.of(tidy(line.outer().length())) / 2.0);
        });
    }
}

fn wall_area(job: &Job, findings: &mut Findings) {
    for (storey, plan) in job.footprints.with_walls().filter(|(storey, _)| !is_frame(job, *storey)) {
        findings.check(storey_subject(job, storey), |calc| {
            let twice = tidy(plan.walls_added_up - plan.net_wall_area).max(0.0);
            let inner = ADDED_UP.of(plan.walls_added_up) - SHARED.of(twice);
            let leaves = Some(other_leaves(job, storey)).filter(|&area| area > 0.0);
            let net = calc.step(&NET, sum([inner].into_iter().chain(leaves.map(|area| LEAVES.of(area).expr()))));
            let columns = Some(free_columns(job, storey)).filter(|&area| area > 0.0);
            let counted = columns.map_or(net.expr(), |area| net + 6.0 * COLUMNS.of(area));
            let share = calc.step(&COVERED, counted / FLOOR_AREA.of(plan.area));
            calc.at_least(share, constant(7.0, PERCENT));
        });
    }
}

fn other_leaves(job: &Job, storey: usize) -> f64 {
    let area = |wall: &WallStorey| {
        let open: f64 = wall.openings.iter().map(|hole| hole.stretch.length()).sum();
        (carrying_thickness(job.project, &wall.row) - wall.thickness) * (wall.axis.length - open)
    };
    job.structure.in_storey(storey).iter().filter(|wall| wall.is_bearing() && !wall.is_outside).map(area).sum()
}

/// A column inside a bearing wall only stiffens it, and gets no credit.
fn free_columns(job: &Job, storey: usize) -> f64 {
    let walls = job.structure.in_storey(storey);
    let is_free = |at: Point| !walls.iter().any(|wall| wall.is_bearing() && wall.place_of(at).is_some());
    let free = job
        .structure
        .columns_in(storey)
        .iter()
        .filter(|column| is_free(column.at) && !job.structure.is_idle(job.project, column));
    free.map(|column| column.size.x * column.size.y).sum()
}
