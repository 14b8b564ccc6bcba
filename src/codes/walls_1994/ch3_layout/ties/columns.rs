//! 3-4-1-a, c and d: whether each storey has the tie columns that it needs.

use super::demand::{TIE_COLUMNS, wide_bays};
use crate::codes::common::subjects::names;
use crate::codes::prelude::*;
use crate::plan::footprint::standing_storeys;
use crate::plan::tie_provision::Provision;
use crate::plan::ties::{PlacedTie, TIE_SPACING, takes_ties};

pub static RULE: Check = Rule {
    name: "tie-columns",
    source: Source::WallCode,
    clause: "3-4-1",
    chapter: Chapter::Wall(3),
    title: label("Places of the tie columns", "مواضع الروابط الشاقولية"),
    explanation: label(
        "With more than two storeys above ground, and round any bay over 6 m, a tie column stands at each junction and free end of a bearing wall, at most 5 m from the next. Each runs down to the footing.",
        "في البناء الذي تزيد طوابقه فوق الأرض على اثنين، وعلى محيط كل مساحة يزيد تباعد جدرانها على 6 m، يوضع رابط شاقولي عند كل تقاطع ونهاية حرة للجدران الحاملة بتباعد لا يزيد على 5 m، ويستمر حتى الأساس.",
    ),
    display: table![PLACED, GAP],
}
.checked_by(
    run,
    label(
        "No unreinforced wall needs them: that takes over two storeys above ground, or walls over 6 m apart.",
        "لا يحتاج إليها أي جدار غير مسلح، إذ تلزم إذا زادت الطوابق فوق الأرض على اثنين أو عند تباعد يزيد على 6 m.",
    ),
);

static UPPER_STOREYS: Reading = Reading::of(
    Source::WallCode,
    "3-4-1",
    "Paragraph c runs the tie columns to the roof, while d asks for them in the two lower storeys of a building of three or four. There they are required up to the second storey above ground, and their lack higher up is a warning.",
    "تمدّ الفقرة ج الروابط الشاقولية حتى السقف الأخير، وتطلبها الفقرة د في الطابقين السفليين من بناء بثلاثة طوابق أو أربعة. فتُشترط فيه حتى الطابق الثاني فوق الأرض، ويُنبَّه إلى غيابها فوقه.",
);

symbols! {
    PLACED: Number = NUMBER, "n", "n", "tie columns in the storey", "عدد الروابط الشاقولية في الطابق" from Plan;
    GAP: Length = DISTANCE, "s", "s", "greatest distance between them", "أكبر تباعد بين رابطين" from Plan;
}

fn run(job: &Job, findings: &mut Findings) {
    let (project, ties, wide) = (job.project, &job.ties, wide_bays(job));
    let (basements, above_ground) = standing_storeys(job);
    for (storey, placed) in ties.columns.iter().enumerate() {
        let walls = || job.structure.in_storey(storey).iter().filter(|wall| takes_ties(project, wall));
        let all_round = walls().filter(|_| above_ground > 2);
        let all_round: Vec<_> = all_round.map(|wall| (wall, Provision::of(job, wall, &[wall.reach()]))).collect();
        let round_bays = walls().filter(|wall| !wide[wall.index].is_empty());
        let round_bays: Vec<_> = round_bays.map(|wall| (wall, Provision::of(job, wall, &wide[wall.index]))).collect();
        if all_round.is_empty() && round_bays.is_empty() && placed.is_empty() {
            continue;
        }
        let cell = placed
            .first()
            .map_or(Cell::of_sheet(&sheet_names::TIE_COLUMNS), |tie| project.layout.tie_columns[tie.row].cell);
        findings.check(storey_subject(job, storey).cell(cell), |calc| {
            if project.layout.tie_columns.is_empty() {
                return calc.lacks_member(&sheet_names::TIE_COLUMNS, TIE_COLUMNS);
            }
            calc.carry(PLACED.of(placed.len() as f64));
            let is_spared = above_ground <= 4 && storey >= basements + 2;
            if is_spared && !all_round.iter().all(|(_, provision)| provision.is_enough()) {
                calc.relies_on(&UPPER_STOREYS);
                judge(calc, Role::Advice, &all_round);
                judge(calc, Role::Limit, &round_bays);
            } else {
                judge(calc, Role::Limit, if all_round.is_empty() { &round_bays } else { &all_round });
            }
            judge_each(calc, job, placed);
        });
        findings.marks.extend(placed.iter().map(|tie| {
            let row = &project.layout.tie_columns[tie.row];
            Mark::TieColumn { storey, at: tie.at, size: row.width.value.max(row.depth.value) }
        }));
    }
}

fn judge(calc: &mut Calc, role: Role, walls: &[(&WallStorey, Provision)]) {
    let Some(gap) = walls.iter().map(|(_, provision)| provision.longest_gap).reduce(f64::max) else { return };
    let breach = if role == Role::Limit { Calc::fail } else { Calc::warn };
    if !calc.compare(role, GAP.of(gap), AtMost, constant(TIE_SPACING, M)) {
        let far = walls.iter().filter(|(_, provision)| !at_most(provision.longest_gap, TIE_SPACING));
        let walls = names(far.map(|(wall, _)| *wall));
        breach(calc, text!("They are over 5 m apart on {walls}.", "يزيد تباعدها على 5 m في {walls}.", walls));
    }
    let bare = walls.iter().filter(|(_, provision)| !provision.bare.is_empty()).map(|(wall, provision)| {
        text!("{id} at {at} m", "{id} عند {at} m", id = wall.row.id, at = Text::list(&provision.bare))
    });
    let bare: Vec<Text> = bare.collect();
    if !bare.is_empty() {
        let places = Text::list(bare);
        breach(
            calc,
            text!("A junction or free end has none: {places}.", "تقاطع أو نهاية حرة دون رابط: {places}.", places),
        );
    }
}

/// Needed or not, a tie column that is counted on must be in the masonry and reach the footing.
fn judge_each(calc: &mut Calc, job: &Job, placed: &[PlacedTie]) {
    let ties = &job.ties;
    let wall = |tie: &PlacedTie| &job.structure.walls[tie.wall];
    let places = |is_at_fault: &dyn Fn(&PlacedTie) -> bool| {
        let place = |tie: &PlacedTie| {
            text!("{id} at {at} m", "{id} عند {at} m", id = wall(tie).row.id, at = wall(tie).axis.along(tie.at))
        };
        let places: Vec<Text> = placed.iter().filter(|tie| is_at_fault(tie)).map(place).collect();
        (!places.is_empty()).then(|| Text::list(places))
    };
    if let Some(places) = places(&|tie| wall(tie).is_open_at(wall(tie).axis.along(tie.at))) {
        calc.fail(text!("A tie column stands in an opening: {places}.", "رابط شاقولي يقع في فتحة: {places}.", places));
    }
    match places(&|tie| !ties.runs_down(job.project, job.structure, tie)) {
        Some(places) => calc.fail(text!(
            "A tie column has none under it in the storey below: {places}.",
            "رابط شاقولي لا يستمر في الطابق الذي تحته: {places}.",
            places
        )),
        None if placed.is_empty() => {}
        None => calc.pass(label("Each one runs down to the footing.", "يستمر كل رابط حتى الأساس.")),
    }
}
