//! 4-8: the chases that need no proof.

use crate::analysis::Analysed;
use crate::calc::prelude::*;
use crate::geometry::Stretch;
use crate::model::supports::{Chase, ChaseDirection};
use crate::model::symbols::{HEIGHT, THICKNESS};
use crate::plan::WallStorey;
use crate::plan::chases::{SHALLOW, extent, in_wall, is_vertical};

symbols! {
    pub DEPTH: Length = SIZE, "depth", "d", "depth of the chase", "عمق الثلم";
    pub WIDTH: Length = SIZE, "width", "w", "width of the chase", "عرض الثلم";
    POSITION: Length = DISTANCE, "position", "x", "position of the chase", "موضع الثلم";
    CLEARANCE: Length = SIZE, "clearance", "s", "to the nearest opening, junction or end", "البعد عن أقرب فتحة أو تقاطع أو طرف" from Plan;
    COUNT: Number = NUMBER, "count", "n", "number of such chases", "عدد الأثلام المماثلة" from Plan;
    LEVEL: Length = DISTANCE, "level", "z", "level of its lower edge", "منسوب حافته السفلى";
    SPACING: Length = SIZE, "spacing", "s", "clear distance to the other chase", "البعد الصافي عن الثلم الآخر" from Plan;
}

static TABLE_4_1: Reading = Reading::of(
    Source::WallCode,
    "4-8-2",
    "Table 4-1 cannot be read. The proof is waived only for one vertical chase in a panel, at most 3 cm deep, no wider than the wall is thick, and at least 40 cm from openings and junctions.",
    "الجدول 4-1 غير مقروء، فلم يُعفَ من البرهان إلا ثلم شاقولي واحد في كل جزء من الجدار، لا يزيد عمقه على 3 cm ولا عرضه على سماكة الجدار، ويبعد 40 cm على الأقل عن الفتحات والتقاطعات.",
);

/// In cm.
const HIGHEST: f64 = 6.0;
const CLEAR_OF_EDGES: f64 = 40.0;
const APART: f64 = 50.0;

/// Whether the chase may be left out of the wall's sections.
pub fn is_waived(calc: &mut Calc, job: &Analysed, wall: &WallStorey, chase: &Chase) -> bool {
    let (depth, width) = (calc.input(&DEPTH, chase.depth), calc.input(&WIDTH, chase.width));
    match chase.direction.value {
        ChaseDirection::Inclined => false,
        ChaseDirection::Vertical => {
            calc.relies_on(&TABLE_4_1);
            let t = calc.input(&THICKNESS, wall.row.thickness);
            calc.required(&POSITION, chase.position).is_some()
                && calc.branch(depth, AtMost, constant(SHALLOW, CM))
                && calc.branch(width, AtMost, t)
                && calc.branch(CLEARANCE.of(clearance(job, wall, chase)), AtLeast, constant(CLEAR_OF_EDGES, CM))
                && calc.branch(COUNT.of(in_same_panel(job, wall, chase)), AtMost, 1.0)
        }
        ChaseDirection::Horizontal => {
            calc.branch(depth, AtMost, constant(SHALLOW, CM))
                && calc.branch(width, AtMost, constant(HIGHEST, CM))
                && is_well_placed(calc, job, wall, chase, width)
        }
    }
}

fn clearance(job: &Analysed, wall: &WallStorey, chase: &Chase) -> f64 {
    let own = extent(wall, chase);
    let crossings = wall
        .junctions
        .iter()
        .map(|junction| Stretch::around(junction.at, job.structure.walls[junction.other].thickness));
    let ends = [0.0, wall.axis.length].map(|end| Stretch::around(end, 0.0));
    let others = wall.openings.iter().map(|hole| hole.stretch).chain(crossings).chain(ends);
    others.map(|other| (other.from - own.to).max(own.from - other.to).max(0.0)).fold(f64::INFINITY, f64::min)
}

fn in_same_panel(job: &Analysed, wall: &WallStorey, chase: &Chase) -> f64 {
    let middle = extent(wall, chase).middle();
    let panels = job.structure.bracing(job.project, wall).panels;
    let panel =
        panels.iter().map(|panel| panel.stretch).find(|panel| panel.contains(middle)).unwrap_or(wall.axis.whole());
    in_wall(job.project, wall)
        .filter(|other| is_vertical(other) && extent(wall, other).within(panel).length() > 0.0)
        .count() as f64
}

/// 4-8-3-b: at most two, well apart, in the top or bottom third.
fn is_well_placed(calc: &mut Calc, job: &Analysed, wall: &WallStorey, chase: &Chase, width: Length) -> bool {
    let others: Vec<&Chase> =
        in_wall(job.project, wall).filter(|other| !is_vertical(other) && !std::ptr::eq(*other, chase)).collect();
    let Some(level) = calc.optional(&LEVEL, chase.level) else {
        calc.note(label("Its level is not given.", "منسوبه غير محدد."));
        return false;
    };
    let gap = |other: &&Chase| {
        let other_level = other.level.value.filter(|_| other.direction.value == ChaseDirection::Horizontal);
        other_level
            .map_or(0.0, |at| (at - level.value() - width.value()).max(level.value() - at - other.width.value).max(0.0))
    };
    let height = HEIGHT.of(wall.height);
    let is_in_a_third = if at_most(level.value(), wall.height / 2.0) {
        calc.branch(level + width, AtMost, height / 3.0)
    } else {
        calc.branch(level, AtLeast, 2.0 * height / 3.0)
    };
    is_in_a_third
        && at_least(wall.thickness, 0.24)
        && calc.branch(COUNT.of(1.0 + others.len() as f64), AtMost, 2.0)
        && others.first().map(gap).is_none_or(|gap| calc.branch(SPACING.of(gap), AtLeast, constant(APART, CM)))
}
