//! 3-7 and 4-8: chases, and the sections that they weaken.

use crate::analysis::WallStorey;
use crate::analysis::geometry::Stretch;
use crate::calc::{at_least, at_most};
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch5_stresses::basic_stress::has_stresses;
use crate::codes::walls_1994::ch5_stresses::slenderness;
use crate::codes::walls_1994::symbols::{HEIGHT, LAMBDA, LENGTH, THICKNESS};
use crate::model::supports::{Chase, ChaseDirection};

pub static RULE: Rule = Rule {
    name: "chase",
    source: Source::WallCode,
    clause: "4-8, 3-7",
    chapter: Chapter::Wall(4),
    title: label("Chases and recesses", "الحفر والأثلام"),
    explanation: label(
        "Chases are built in or cut by machine, never by chisel. Horizontal and inclined ones need λ ≤ 14 and t ≥ 25 cm. A small chase needs no proof; any other is taken out of the wall's sections in the checks of stress.",
        "تُشكَّل الأثلام بروابط الأحجار أو بآلة قاطعة، ولا يجوز استعمال الإزميل. يُشترط للأفقية والمائلة ألا تزيد النحافة على 14 وألا تقل السماكة عن 25 cm. الثلم الصغير لا يحتاج إلى برهان، وما عداه يُحسم من مقاطع الجدار عند تحقيق الإجهادات.",
    ),
    method: Method::Checked {
        run, idle: label("The workbook lists no chases.", "لا توجد أثلام في المصنف.")
    },
    display: Display::Table(&["t", "depth", "width", "lambda"]),
    special_study: false,
};

symbols! {
    pub DEPTH: Length = SIZE, "depth", "d", "depth of the chase", "عمق الثلم";
    WIDTH: Length = SIZE, "width", "w", "width of the chase", "عرض الثلم";
    POSITION: Length = DISTANCE, "position", "x", "position of the chase", "موضع الثلم";
    CLEARANCE: Length = SIZE, "clearance", "s", "to the nearest opening, junction or end", "البعد عن أقرب فتحة أو وصلة أو طرف";
    COUNT: Number = NUMBER, "count", "n", "number of such chases", "عدد الأثلام المماثلة";
    LEVEL: Length = DISTANCE, "level", "z", "level of its lower edge", "منسوب حافته السفلى";
    SPACING: Length = SIZE, "spacing", "s", "clear distance to the other chase", "البعد الصافي عن الثلم الآخر";
}

static TABLE_4_1: Reading = Reading::of(
    Source::WallCode,
    "4-8-2",
    "Table 4-1 cannot be read. The proof is waived only for one vertical chase in a panel, at most 3 cm deep, no wider than the wall is thick, and at least 40 cm from openings and junctions.",
    "الجدول 4-1 غير مقروء، فلم يُعفَ من البرهان إلا ثلم شاقولي واحد في كل جزء من الجدار، لا يزيد عمقه على 3 cm ولا عرضه على سماكة الجدار، ويبعد 40 cm على الأقل عن الفتحات والوصلات.",
);
static SIGNS: Reading = Reading::of(
    Source::WallCode,
    "4-8-3",
    "The signs of 4-8-3 are mirrored in our copy. They are read as λ ≤ 14 and t ≥ 25 cm; and, for no proof, as at most 6 cm high, 3 cm deep, and at least 50 cm apart.",
    "إشارات البند 4-8-3 معكوسة في نسختنا، وقد قُرئت: النحافة لا تزيد على 14 والسماكة لا تقل عن 25 cm، وللإعفاء من البرهان لا يزيد الارتفاع على 6 cm ولا العمق على 3 cm ولا يقل التباعد عن 50 cm.",
);

/// In cm.
const DEEPEST: f64 = 3.0;
const HIGHEST: f64 = 6.0;
const CLEAR_OF_EDGES: f64 = 40.0;
const APART: f64 = 50.0;
const THINNEST_WALL: f64 = 25.0;
const MOST_SLENDER: f64 = 14.0;

fn run(job: &Job, findings: &mut Findings) {
    for wall in &job.structure.walls {
        for (chase, number) in in_wall(job, wall).zip(1..) {
            let subject = wall.subject().part(Part::numbered(label("chase", "الثلم"), number)).cell(chase.depth.cell);
            findings.check(subject, |calc| {
                if !is_vertical(chase) {
                    limit_wall(calc, job, wall, chase);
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

pub fn in_wall<'a>(job: &Job<'a>, wall: &'a WallStorey) -> impl Iterator<Item = &'a Chase> + use<'a> {
    job.project.supports.chases.iter().filter(|chase| chase.wall == wall.row.id && chase.storeys.contains(&wall.storey))
}

pub fn is_vertical(chase: &Chase) -> bool {
    chase.direction.value == ChaseDirection::Vertical
}

/// Where it lies along the wall. A vertical chase with no position may be anywhere.
pub fn extent(wall: &WallStorey, chase: &Chase) -> Stretch {
    let from = chase.position.or(0.0);
    let length =
        if is_vertical(chase) { chase.position.value.and(Some(chase.width.value)) } else { chase.length.value };
    Stretch { from, to: length.map_or(wall.axis.length, |length| from + length) }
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

/// Whether the chase may be left out of the wall's sections.
pub fn is_waived(calc: &mut Calc, job: &Job, wall: &WallStorey, chase: &Chase) -> bool {
    let (depth, width) = (calc.input(&DEPTH, chase.depth), calc.input(&WIDTH, chase.width));
    match chase.direction.value {
        ChaseDirection::Inclined => false,
        ChaseDirection::Vertical => {
            calc.relies_on(&TABLE_4_1);
            let t = calc.input(&THICKNESS, wall.row.thickness);
            calc.required(&POSITION, chase.position).is_some()
                && calc.branch(depth, AtMost, constant(DEEPEST, CM))
                && calc.branch(width, AtMost, t)
                && calc.branch(CLEARANCE.of(clearance(job, wall, chase)), AtLeast, constant(CLEAR_OF_EDGES, CM))
                && calc.branch(COUNT.of(in_same_panel(job, wall, chase)), AtMost, 1.0)
        }
        ChaseDirection::Horizontal => {
            calc.branch(depth, AtMost, constant(DEEPEST, CM))
                && calc.branch(width, AtMost, constant(HIGHEST, CM))
                && is_well_placed(calc, job, wall, chase, width)
        }
    }
}

fn clearance(job: &Job, wall: &WallStorey, chase: &Chase) -> f64 {
    let own = extent(wall, chase);
    let crossings = wall
        .junctions
        .iter()
        .map(|junction| Stretch::around(junction.at, job.structure.walls[junction.other].thickness));
    let ends = [0.0, wall.axis.length].map(|end| Stretch::around(end, 0.0));
    let others = wall.openings.iter().map(|hole| hole.stretch).chain(crossings).chain(ends);
    others.map(|other| (other.from - own.to).max(own.from - other.to).max(0.0)).fold(f64::INFINITY, f64::min)
}

fn in_same_panel(job: &Job, wall: &WallStorey, chase: &Chase) -> f64 {
    let middle = extent(wall, chase).middle();
    let panels = job.structure.bracing(job.project, wall).panels;
    let panel =
        panels.iter().map(|panel| panel.stretch).find(|panel| panel.contains(middle)).unwrap_or(wall.axis.whole());
    in_wall(job, wall).filter(|other| is_vertical(other) && extent(wall, other).within(panel).length() > 0.0).count()
        as f64
}

/// 4-8-3-b: at most two, well apart, in the top or bottom third.
fn is_well_placed(calc: &mut Calc, job: &Job, wall: &WallStorey, chase: &Chase, width: Length) -> bool {
    let others: Vec<&Chase> =
        in_wall(job, wall).filter(|other| !is_vertical(other) && !std::ptr::eq(*other, chase)).collect();
    let Some(level) = chase.level.given().map(|level| calc.input(&LEVEL, level)) else {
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
