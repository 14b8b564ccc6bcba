//! 1-5-3: the block's plan.

use crate::codes::prelude::*;
use crate::model::symbols::FLOOR_AREA;
use crate::plan::footprint::{Footprint, STAIR_HEAD, main_storeys};

pub static SHAPE: Check = Rule {
    name: "plan-shape",
    source: Source::WallCode,
    clause: "1-5-3",
    chapter: Chapter::Wall(1),
    title: label("Regular plan", "انتظام المسقط"),
    explanation: label(
        "The block is a rectangle or near to one. Joints divide an L, T or H into rectangles.",
        "تكون الكتلة مستطيلة أو قريبة من ذلك، وتُقسم الأشكال L و T و H بفواصل إلى مستطيلات.",
    ),
    display: Display::Worked,
}
.checked_by(shape, NO_BUILDING)
.or_special_study();

pub static ONE_BLOCK: Check = Rule {
    name: "single-block",
    source: Source::WallCode,
    clause: "1-5-3",
    chapter: Chapter::Wall(1),
    title: label("One block to a workbook", "كتلة واحدة في المصنف"),
    explanation: label(
        "The checks take the walls of a storey to act together, so each block between joints is calculated by itself.",
        "يفترض الحساب أن جدران الطابق تعمل معاً، فتُحسب كل كتلة بين الفواصل وحدها.",
    ),
    display: Display::Worked,
}
.checked_by(one_block, label("No storey falls into separate parts.", "لا ينقسم أي طابق إلى أجزاء منفصلة."));

pub static ASPECT: Check = Rule {
    name: "plan-aspect",
    source: Source::WallCode,
    clause: "1-5-3",
    chapter: Chapter::Wall(1),
    title: label("Length against width", "نسبة طول الكتلة إلى عرضها"),
    explanation: label(
        "A block is at most 3.5 times as long as it is wide.",
        "لا يزيد طول الكتلة على ثلاثة أمثال ونصف من عرضها.",
    ),
    display: Display::Worked,
}
.checked_by(aspect, NO_BUILDING)
.or_special_study();

pub static PLAN_LENGTH: Check = Rule {
    name: "plan-length",
    source: Source::WallCode,
    clause: "1-5-3",
    chapter: Chapter::Wall(1),
    title: label("Length between joints", "طول الكتلة بين الفواصل"),
    explanation: label("A block is at most 30 m long.", "لا يزيد البعد الأكبر للكتلة في المسقط على 30 m."),
    display: Display::Worked,
}
.checked_by(length, NO_BUILDING)
.or_special_study();

pub static SETBACK: Check = Rule {
    name: "setback",
    source: Source::WallCode,
    clause: "1-5-3",
    chapter: Chapter::Wall(1),
    title: label("Setbacks", "التراجعات"),
    explanation: label(
        "A storey steps back by at most 25% of the area of the one below. One that juts out is judged by 3-1-2.",
        "لا تزيد مساحة تراجع الطابق على 25% من مساحة الطابق الذي تحته. أما البروز فيحكمه البند 3-1-2.",
    ),
    display: table![SET_BACK, FLOOR_AREA],
}
.checked_by(setback, label("No storey stands on another.", "لا يوجد طابق يعلو طابقاً آخر."))
.or_special_study();

static NEARLY_RECTANGULAR: Reading = Reading::assumed(
    Source::WallCode,
    "1-5-3",
    "In place of figure 1-1, a partly irregular plan is accepted if at most 15% of the rectangle round it is empty, and is taken as a rectangle if at most 2% is.",
    "بدلاً من الشكل 1-1، يُقبل المسقط غير المنتظم جزئياً إذا لم يزد الفراغ في المستطيل المحيط به على 15%، ويُعد مستطيلاً إذا لم يزد على 2%.",
);

/// 1-5-3-j.
const SETBACK_SHARE: f64 = 0.25;

symbols! {
    BLOCK_LENGTH: Length = DISTANCE, "L", "L", "length of the block, to the outer faces", "طول الكتلة حتى الأوجه الخارجية" from Plan;
    BLOCK_WIDTH: Length = DISTANCE, "B", "B", "width of the block, to the outer faces", "عرض الكتلة حتى الأوجه الخارجية" from Plan;
    RATIO: Number = NUMBER, "aspect", "r", "length over width", "نسبة الطول إلى العرض";
    EMPTY: Number = SHARE, "empty", "k", "empty share of the rectangle round the plan", "نسبة الفراغ في المستطيل المحيط بالمسقط";
    SET_BACK: Area = PLAN_AREA, "A_back", "A_back", "area of the storey below that this one leaves bare", "مساحة تراجع الطابق عن الذي تحته" from Plan;
}

/// The storeys above ground together, and each that steps back by more than a setback may. A cellar is no block.
fn blocks(job: &Job) -> Vec<(usize, Footprint)> {
    let main = job.footprints.each().filter(|(storey, _)| *storey < main_storeys(job));
    let (cellars, above): (Vec<_>, Vec<_>) = main.partition(|(storey, _)| job.project.storeys[*storey].basement);
    let storeys = if above.is_empty() { cellars } else { above };
    let whole =
        storeys.first().map(|(lowest, _)| (*lowest, Footprint::of_block(storeys.iter().map(|storey| storey.1))));
    let own =
        storeys.windows(2).filter(|pair| !at_most(pair[0].1.area_outside(pair[1].1), SETBACK_SHARE * pair[0].1.area));
    whole.into_iter().chain(own.map(|pair| (pair[1].0, pair[1].1.clone()))).collect()
}

/// Works each outline, and keeps the worst: these limits are on the block as a whole.
fn worst_of(
    job: &Job,
    findings: &mut Findings,
    outlines: Vec<(usize, Footprint)>,
    work: impl Fn(&mut Calc, &Footprint),
) {
    let main = main_storeys(job);
    let mut each = Findings::new(findings.rule);
    for (storey, footprint) in outlines {
        each.check(storey_subject(job, storey), |calc| {
            work(calc, &footprint);
            if main < job.project.storeys.len() {
                calc.relies_on(&STAIR_HEAD);
            }
        });
    }
    if let Some(worst) = each.worst() {
        findings.add(Subject { storey: None, ..worst.subject.clone() }, worst.calc.clone());
    }
}

fn shape(job: &Job, findings: &mut Findings) {
    worst_of(job, findings, blocks(job), |calc, footprint| {
        let (length, width) = (BLOCK_LENGTH.of(footprint.length()), BLOCK_WIDTH.of(footprint.width()));
        let area = FLOOR_AREA.of(footprint.area);
        calc.relies_on(&NEARLY_RECTANGULAR);
        if at_least(area.value(), 0.98 * length.value() * width.value()) {
            calc.at_least(area, 0.85 * length * width);
        } else {
            let empty = calc.step(&EMPTY, 1.0 - area / (length * width));
            if calc.at_most(empty, constant(15.0, PERCENT)) {
                calc.warn(label(
                    "The plan is partly irregular. The code accepts that where it is needed, if 3-1-1 is met.",
                    "المسقط غير منتظم جزئياً، ويقبله الكود عند الضرورة إذا تحقق البند 3-1-1.",
                ));
            }
        }
    });
}

/// Parts that stand apart share no rigid floor, so no study can excuse this.
fn one_block(job: &Job, findings: &mut Findings) {
    let main = main_storeys(job);
    for (storey, footprint) in job.footprints.each().filter(|(storey, _)| *storey < main) {
        let blocks = footprint.blocks();
        // Basements that stand apart are joined by the floor over them.
        if blocks > 1 && !job.project.storeys[storey].basement {
            findings.check(storey_subject(job, storey), |calc| {
                calc.fail(text!(
                    "The plan falls into {blocks} parts that do not touch. Give each block its own workbook.",
                    "يتألف المسقط من أجزاء غير متصلة عددها {blocks}، فاجعل لكل كتلة مصنفاً.",
                    blocks
                ));
            });
        }
    }
}

fn aspect(job: &Job, findings: &mut Findings) {
    worst_of(job, findings, blocks(job), |calc, footprint| {
        let ratio = calc.step(&RATIO, BLOCK_LENGTH.of(footprint.length()) / BLOCK_WIDTH.of(footprint.width()));
        calc.at_most(ratio, 3.5);
    });
}

fn length(job: &Job, findings: &mut Findings) {
    let storeys = job.footprints.each().filter(|(storey, _)| *storey < main_storeys(job));
    worst_of(job, findings, storeys.map(|(storey, plan)| (storey, plan.clone())).collect(), |calc, footprint| {
        calc.at_most(BLOCK_LENGTH.of(footprint.length()), constant(30.0, M));
    });
}

fn setback(job: &Job, findings: &mut Findings) {
    let plans = &job.footprints;
    for (storey, footprint) in plans.each().filter(|(storey, _)| (1..main_storeys(job)).contains(storey)) {
        let Some(below) = &plans.storeys[storey - 1] else { continue };
        findings.check(storey_subject(job, storey), |calc| {
            calc.at_most(SET_BACK.of(below.area_outside(footprint)), SETBACK_SHARE * FLOOR_AREA.of(below.area));
        });
    }
}
