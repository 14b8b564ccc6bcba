//! 4-9: the ground under the footings, and the ties that settling soil calls for.

use crate::codes::common::subjects::names;
use crate::codes::prelude::*;
use crate::model::layout::{Cage, RingLevel};
use crate::model::supports::Ground;
use crate::plan::footings::grounded;
use crate::plan::tie_provision::is_tied_throughout;
use crate::plan::ties::{ring_beam, takes_ties};

pub static RULE: Check = Rule {
    name: "founding-soil",
    source: Source::WallCode,
    clause: "4-9",
    chapter: Chapter::Wall(4),
    title: label("Founding soil", "تربة التأسيس"),
    explanation: label(
        "Footings stand on sound natural soil. Where it may settle, the walls need ring beams, the first right on the footings, and tie columns, with 0.25 % of mild steel or 0.20 % of high-yield steel.",
        "تستند الأساسات على تربة طبيعية صالحة. وإذا كان يُخشى هبوطها وجبت روابط أفقية، أولها على ظهر الأساس مباشرة، وروابط شاقولية، بنسبة تسليح 0.25 % من الفولاذ العادي أو 0.20 % من عالي المقاومة.",
    ),
    display: table![RATIO, LEAST_RATIO],
}
.checked_by(run, NO_FOOTINGS);

symbols! {
    BARS: Number = NUMBER, "bars", "n", "number of bars", "عدد القضبان";
    DIAMETER: Length = FINE, "diameter", "φ", "bar diameter", "قطر القضيب";
    YIELD: Stress = STRESS, "fy", "f_y", "yield stress", "إجهاد الخضوع";
    WIDTH: Length = SIZE, "b", "b", "width of the tie", "عرض الرابط";
    DEPTH: Length = SIZE, "h", "h", "depth of the tie", "ارتفاع مقطع الرابط";
    RATIO: Number = SHARE, "rho", "μ", "steel ratio", "نسبة التسليح";
    LEAST_RATIO: Number = SHARE, "rho_min", "μ_min", "least steel ratio", "نسبة التسليح الدنيا";
}

/// Yield stresses in kgf/cm², each with its least steel ratio.
const MILD: (f64, f64) = (2400.0, 0.0025);
const HIGH_YIELD: (f64, f64) = (4000.0, 0.002);
/// 4-9-b: a building this low may resonate with rock.
const LOW_BUILDING: usize = 2;

fn run(job: &Job, findings: &mut Findings) {
    if grounded(job).next().is_none() {
        return;
    }
    let ground = job.project.supports.ground;
    findings.check(Subject::building().cell(ground.cell), |calc| match ground.value {
        None => calc.lacks(ground.cell, label("the kind of founding soil", "نوع تربة التأسيس")),
        Some(Ground::Fill) => calc.fail(label("Footings may not stand on fill.", "لا يجوز التأسيس على الردميات.")),
        Some(Ground::Rock) if job.project.storeys_above_ground() <= LOW_BUILDING => calc.warn(label(
            "The code advises against founding a building of one or two storeys on rock, for fear of resonance in an earthquake.",
            "ينصح الكود بعدم تأسيس بناء من طابق أو طابقين على الصخر، تجنباً للطنين عند الزلازل.",
        )),
        Some(Ground::Firm | Ground::Rock) => {
            calc.pass(label("The footings stand on sound natural ground.", "تستند الأساسات على تربة طبيعية صالحة."));
        }
        Some(Ground::Settling) => ties_are_there(calc, job),
    });
    if ground.value == Some(Ground::Settling) {
        steel_of_ties(job, findings);
    }
}

/// The ties stand where 3-4 would put them in a taller building.
fn ties_are_there(calc: &mut Calc, job: &Job) {
    let (project, layout) = (job.project, &job.project.layout);
    let without = |has: &dyn Fn(&WallStorey) -> bool| -> Vec<&WallStorey> {
        job.structure.walls.iter().filter(|wall| takes_ties(project, wall) && !has(wall)).collect()
    };
    let has_ring = |wall: &WallStorey, level: RingLevel| ring_beam(project, wall, level).is_some();
    let rings = (layout.ring_beams.is_empty(), &sheet_names::RING_BEAMS);
    let needs = [
        (
            label("ring beams on the footings", "الروابط الأفقية على ظهر الأساس"),
            rings,
            without(&|wall| !wall.is_on_ground() || has_ring(wall, RingLevel::Footing)),
        ),
        (
            label("ring beams under the slabs", "الروابط الأفقية عند السقف"),
            rings,
            without(&|wall| has_ring(wall, RingLevel::Slab)),
        ),
        (
            label("tie columns at the junctions and every 5 m", "الروابط الشاقولية عند التقاطعات وكل 5 m"),
            (layout.tie_columns.is_empty(), &sheet_names::TIE_COLUMNS),
            without(&|wall| is_tied_throughout(job, wall)),
        ),
    ];
    if needs.iter().all(|(.., walls)| walls.is_empty()) {
        calc.pass(label(
            "The soil may settle, and the walls are tied both ways.",
            "التربة معرضة للهبوط، والجدران مربوطة أفقياً وشاقولياً.",
        ));
    }
    for (ties, (is_blank, sheet), walls) in needs.into_iter().filter(|(.., walls)| !walls.is_empty()) {
        if is_blank {
            calc.lacks_member(sheet, ties);
        } else {
            calc.fail(text!(
                "The soil may settle, and these walls lack {ties}: {walls}.",
                "التربة معرضة للهبوط، وتنقص {ties} في الجدران: {walls}.",
                ties,
                walls = names(walls)
            ));
        }
    }
}

fn steel_of_ties(job: &Job, findings: &mut Findings) {
    for ring in &job.project.layout.ring_beams {
        let walls = job.structure.walls.iter().filter(|wall| ring.reach.over(&wall.row.id, wall.storey).is_some());
        let Some(thickest) = walls.map(|wall| wall.row.thickness).max_by(|a, b| a.value.total_cmp(&b.value)) else {
            continue;
        };
        findings.check(Subject::element(&ring.id, ring.cage.bars.cell), |calc| {
            let sides = [calc.input(&WIDTH, ring.width.given().unwrap_or(thickest)), calc.input(&DEPTH, ring.depth)];
            steel(calc, &ring.cage, sides);
        });
    }
    for column in &job.project.layout.tie_columns {
        findings.check(Subject::element(&column.id, column.cage.bars.cell), |calc| {
            let sides = [calc.input(&WIDTH, column.width), calc.input(&DEPTH, column.depth)];
            steel(calc, &column.cage, sides);
        });
    }
}

fn steel(calc: &mut Calc, cage: &Cage, [width, depth]: [Length; 2]) {
    let (bars, diameter) = (calc.input(&BARS, cage.bars), calc.input(&DIAMETER, cage.bar_diameter));
    let ratio = calc.step(&RATIO, bars * pi() * diameter.squared() / (4.0 * width * depth));
    let fy = calc.input(&YIELD, cage.steel_yield);
    calc.at_least(fy, constant(MILD.0, KGF_PER_CM2));
    let (_, least) = if calc.branch(fy, AtLeast, constant(HIGH_YIELD.0, KGF_PER_CM2)) { HIGH_YIELD } else { MILD };
    let least = calc.cite(&LEAST_RATIO, least, label("4-9", "البند 4-9"));
    calc.at_least(ratio, least);
}
