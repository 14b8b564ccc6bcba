//! 3-4-1-b to e: the section and steel of a tie column.

use super::demand::wide_bays;
use super::{BARS, CAGE_HEADINGS, DEPTH, DIAMETER, WIDTH, cage_items, least_cage, walls_item};
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch3_layout::storey_range;
use crate::model::Storeys;
use crate::model::layout::TieColumn;
use crate::model::symbols::THICKNESS;
use crate::plan::footprint::standing_storeys;
use crate::plan::ties::{LAP, TieOnWall, sites};

pub static RULE: Check = Rule {
    name: "tie-column-section",
    source: Source::WallCode,
    clause: "3-4-1",
    chapter: Chapter::Wall(3),
    title: label("Section of the tie columns", "مقطع الروابط الشاقولية وتسليحها"),
    explanation: label(
        "A tie column has sides of 15 cm and 400 cm² of concrete of 150 kgf/cm², with four plain bars of 10 mm or high-yield bars of 8, and 6 mm stirrups every 25 cm. Over four storeys, or from three round a bay over 6 m, 6 mm bars run 1 m into the bed joints every 60 cm.",
        "لا يقل ضلع الرابط عن 15 cm ولا مساحته عن 400 cm² من خرسانة 150 kgf/cm²، بأربعة قضبان ملساء قطر 10 mm أو عالية المقاومة قطر 8، وأساور 6 mm كل 25 cm. وإذا زادت طوابق البناء على أربعة، أو بلغت ثلاثة وكان الرابط على محيط مساحة يزيد تباعد جدرانها على 6 m، تمتد منه قضبان 6 mm متراً بين المداميك كل 60 cm.",
    ),
    display: table![WIDTH, DEPTH, BARS, DIAMETER],
}
.checked_by(run, label("No tie columns are given.", "لم تُدخل روابط شاقولية."));

symbols! {
    SECTION: Area = SECTION_AREA, "A", "A", "area of the section", "مساحة المقطع";
    ANCHORAGE: Length = SIZE, "l_anchor", "l_b", "length of laps and anchorages", "طول التراكب والتثبيت";
    JOINT_BAR: Length = FINE, "phi_joint", "φ_j", "diameter of the bed-joint bars", "قطر قضبان المداميك";
    JOINT_SPACING: Length = SIZE, "s_joint", "s_j", "spacing of the bed-joint bars", "تباعد قضبان المداميك";
    JOINT_LENGTH: Length = SIZE, "l_joint", "l_j", "length of the bed-joint bars on each side", "بروز قضبان المداميك من كل جهة";
}

fn run(job: &Job, findings: &mut Findings) {
    let (project, ties, wide) = (job.project, &job.ties, wide_bays(job));
    let rows = &project.layout.tie_columns;
    let (mut thinnest, mut is_round_bay) = (vec![f64::INFINITY; rows.len()], vec![false; rows.len()]);
    for tie in ties.columns.iter().flatten() {
        thinnest[tie.row] = thinnest[tie.row].min(job.structure.walls[tie.wall].thickness);
    }
    for (wall, stretches) in job.structure.walls.iter().zip(&wide) {
        for tie in &ties.on_wall[wall.index] {
            is_round_bay[tie.row] |= stretches.iter().any(|stretch| stretch.widened(wall.thickness).contains(tie.at));
        }
    }
    let (_, storeys) = standing_storeys(job);
    for (index, row) in rows.iter().enumerate() {
        findings.check(Subject::element(&row.id, row.cell), |calc| {
            section(calc, row, thinnest[index]);
            if storeys > 4 || (storeys >= 3 && is_round_bay[index]) {
                joint_bars(calc, row);
            }
            if storeys > 4 {
                calc.note(label(
                    "Over four storeys the tie columns are also calculated for horizontal force: see 6-4.",
                    "إذا زادت طوابق البناء على أربعة تُحسب الروابط على القوى الأفقية أيضاً: انظر البند 6-4.",
                ));
            }
        });
    }
    findings.listings.extend(schedule(job).into_iter().chain(between_junctions(job)));
}

fn section(calc: &mut Calc, row: &TieColumn, thinnest: f64) {
    let (width, depth) = (calc.input(&WIDTH, row.width), calc.input(&DEPTH, row.depth));
    calc.at_least(least(width, depth), constant(15.0, CM));
    let area = calc.step(&SECTION, width * depth);
    calc.at_least(area, constant(400.0, CM2));
    if thinnest.is_finite() && !at_most(depth.value(), thinnest) {
        calc.compare(Role::Advice, depth, AtMost, THICKNESS.of(thinnest));
        calc.warn(label("It stands out of its thinnest wall.", "يبرز الرابط عن أرقّ جدرانه."));
    }
    let steel = least_cage(calc, &row.cage);
    if let Some(spacing) = steel.stirrup_spacing {
        calc.at_most(spacing, constant(25.0, CM));
    }
    calc.step(&ANCHORAGE, LAP * steel.diameter);
    calc.note(label(
        "Double the stirrups over the laps. In masonry, build the wall first, with toothed courses, and cast the column against it.",
        "تُضاعف الأساور في مناطق التراكب. وفي الجدران المبنية يُبنى الجدار أولاً بمداميك مسننة ثم يُصب الرابط.",
    ));
}

fn joint_bars(calc: &mut Calc, row: &TieColumn) {
    if let Some(diameter) = calc.required(&JOINT_BAR, row.joint_bar_diameter) {
        calc.at_least(diameter, constant(6.0, MM));
    }
    if let Some(spacing) = calc.required(&JOINT_SPACING, row.joint_bar_spacing) {
        calc.at_most(spacing, constant(60.0, CM));
    }
    if let Some(length) = calc.required(&JOINT_LENGTH, row.joint_bar_length) {
        calc.at_least(length, constant(100.0, CM));
    }
}

fn schedule(job: &Job) -> Option<Listing> {
    let row = |tie: &TieColumn| {
        let joint_bars = (|| {
            Some(text!(
                "Ø{diameter} / {spacing} cm, {length} cm each side",
                "Ø{diameter} / {spacing} cm، ببروز {length} cm",
                diameter = tie.joint_bar_diameter.value? / MM.scale,
                spacing = tie.joint_bar_spacing.value? / CM.scale,
                length = tie.joint_bar_length.value? / CM.scale
            ))
        })();
        let mut row =
            vec![Text::same(&tie.id).into(), storey_range(job, tie.reach.storeys), walls_item(tie.reach.wall.as_ref())];
        row.extend([WIDTH.of(tie.width.value).into(), DEPTH.of(tie.depth.value).into()]);
        row.extend(cage_items(&tie.cage));
        row.push(joint_bars.map_or(Item::Blank, Item::Text));
        row
    };
    let mut headings = vec![label("Tie column", "الرابط"), label("Storeys", "الطوابق"), label("Walls", "الجدران")];
    headings.extend([label("Width", "العرض"), label("Depth", "العمق")]);
    headings.extend(CAGE_HEADINGS);
    headings.push(label("Bed-joint bars", "قضبان المداميك"));
    Listing::schedule(
        label("Schedule of tie columns", "جدول الروابط الشاقولية"),
        &headings,
        job.project.layout.tie_columns.iter().map(row).collect(),
    )
}

/// The draughtsman cannot tell these from the plan, since the program or the engineer chose their places.
fn between_junctions(job: &Job) -> Option<Listing> {
    let ties = &job.ties;
    let row = |wall: &WallStorey| {
        let sites = sites(wall);
        let is_between = |tie: &&TieOnWall| sites.iter().all(|at| (at - tie.at).abs() > wall.thickness);
        let place = |tie: &TieOnWall| {
            text!("{id} at {at} m", "{id} عند {at} m", id = job.project.layout.tie_columns[tie.row].id, at = tie.at)
        };
        let places: Vec<Text> = ties.on_wall[wall.index].iter().filter(is_between).map(place).collect();
        let storey = storey_range(job, Storeys::only(wall.storey));
        (!places.is_empty()).then(|| vec![Text::same(&wall.row.id).into(), storey, Text::list(places).into()])
    };
    let rows: Vec<Vec<Item>> = job.structure.walls.iter().filter_map(row).collect();
    Listing::schedule(
        label("Tie columns between junctions", "الروابط الشاقولية بين التقاطعات"),
        &[
            label("Wall", "الجدار"),
            label("Storey", "الطابق"),
            label("From the wall's first point", "البعد عن النقطة الأولى للجدار"),
        ],
        rows,
    )
}
