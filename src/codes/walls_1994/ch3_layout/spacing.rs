//! 3-2-4: the distance between bearing walls.

use super::ties::demand;
use crate::codes::prelude::*;
use crate::plan::bays::Bay;

pub static RULE: Check = Rule {
    name: "wall-spacing",
    source: Source::WallCode,
    clause: "3-2-4",
    chapter: Chapter::Wall(3),
    title: label("Spacing of bearing walls", "تباعد الجدران الحاملة"),
    explanation: label(
        "Bearing walls are at most 6 m apart between centre lines; 8 m with tie columns, and 4 m in dry rubble. A row of bearing columns between them lifts the limit.",
        "لا يزيد البعد بين محوري جدارين حاملين على 6 m، أو 8 m مع روابط شاقولية، أو 4 m للغشيم دون مونة. ويسقط الحد بوجود صف أعمدة حاملة بينهما.",
    ),
    display: table![SPACING, GREATEST],
}
.checked_by(
    run,
    label(
        "No floor spans between two bearing walls without columns between them.",
        "لا يوجد سقف يمتد بين جدارين حاملين دون أعمدة بينهما.",
    ),
)
.or_special_study();

static SPANNED: Reading = Reading::assumed(
    Source::WallCode,
    "3-2-4",
    "The spacing is measured from each bearing wall, across the slabs or beams that it carries, to the next one. A two-way floor is measured both ways unless it is over twice as long as it is wide. Columns lift the limit only where nothing spans past them from wall to wall.",
    "يُقاس التباعد من كل جدار حامل عبر البلاطات أو الجوائز التي يحملها إلى الجدار الحامل التالي. ويُقاس في السقف العامل باتجاهين بالاتجاهين، ما لم يزد طوله على مثلي عرضه. ولا تُسقط الأعمدة الحد إذا امتدت بلاطة أو جائز من الجدار إلى الجدار دون استناد عليها.",
);

/// In metres: with no tie columns, with them, and in dry rubble.
pub const UNTIED: f64 = 6.0;
const TIED: f64 = 8.0;
const DRY: f64 = 4.0;

symbols! {
    SPACING: Length = DISTANCE, "s", "s", "distance between the walls' centre lines", "البعد بين محوري الجدارين" from Plan;
    GREATEST: Length = DISTANCE, "s_max", "s_max", "greatest spacing", "التباعد الأقصى";
}

/// Each storey shows every pair of walls that does not pass or, if all do, the pair nearest to its limit.
fn run(job: &Job, findings: &mut Findings) {
    for (storey, bays) in job.bays.iter().enumerate() {
        let mut pairs: Vec<([usize; 2], Calc)> = Vec::new();
        for bay in bays {
            let pair = [bay.walls[0].min(bay.walls[1]), bay.walls[0].max(bay.walls[1])];
            pairs.push((pair, work(job, storey, bay)));
        }
        let ratio = |calc: &Calc| calc.governing().and_then(|limit| limit.ratio()).unwrap_or(0.0);
        pairs.sort_by(|a, b| b.1.status().cmp(&a.1.status()).then(ratio(&b.1).total_cmp(&ratio(&a.1))));
        let mut shown: Vec<[usize; 2]> = Vec::new();
        for (pair, calc) in pairs {
            if shown.is_empty() || (calc.status() > Status::Pass && !shown.contains(&pair)) {
                shown.push(pair);
                let [first, second] = pair.map(|wall| &job.structure.walls[wall].row);
                let part = text!("{a} to {b}", "بين {a} و {b}", a = first.id, b = second.id);
                findings.add(storey_subject(job, storey).part(Part::Named(part)).cell(first.cell), calc);
            }
        }
    }
}

fn work(job: &Job, storey: usize, bay: &Bay) -> Calc {
    let mut calc = Calc::new();
    calc.relies_on(&SPANNED);
    let is_dry = |&wall: &usize| job.material(&job.structure.walls[wall]).kind == MaterialKind::DryRubble;
    let (greatest, why) = if bay.walls.iter().any(is_dry) {
        (DRY, label("3-2-4, dry rubble", "3-2-4، غشيم دون مونة"))
    } else if at_most(bay.span(), UNTIED) {
        (UNTIED, label("3-2-4", "3-2-4"))
    } else if demand::is_tied(job, storey, bay) || !at_most(bay.span(), TIED) {
        (TIED, label("3-2-4, with tie columns", "3-2-4، مع روابط شاقولية"))
    } else if job.project.layout.tie_columns.is_empty() {
        calc.lacks_member(&sheet_names::TIE_COLUMNS, demand::TIE_COLUMNS);
        (TIED, label("3-2-4, with tie columns", "3-2-4، مع روابط شاقولية"))
    } else {
        (UNTIED, label("3-2-4, with tie columns missing round this bay", "3-2-4، لنقص الروابط الشاقولية على المحيط"))
    };
    let spacing = calc.carry(SPACING.of(bay.span()));
    let greatest = calc.cite(&GREATEST, greatest, why);
    calc.at_most(spacing, greatest);
    calc
}
