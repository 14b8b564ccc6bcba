//! 9-8-1 to 9-8-3: the footings of a mixed system, and the ties between its pads.

use super::system::NOT_MIXED;
use crate::analysis::system::is_reinforced;
use crate::codes::prelude::*;
use crate::model::concrete::{PadKind, TieBeam};
use crate::model::supports::FootingKind;
use crate::model::symbols::THICKNESS;
use crate::plan::footings;
use crate::plan::leaves::overall_thickness;
use crate::resistance::concrete::basis::bar_area;
use crate::resistance::soil::{SOIL_ALLOW, WIDTH};

pub static RULE: Check = Rule {
    name: "mixed-footing",
    source: Source::WallCode,
    clause: "9-8-1, 9-8-2",
    chapter: Chapter::Wall(9),
    title: label("Footings of a mixed system", "أساسات الجمل المختلطة"),
    explanation: label(
        "A bearing wall's footing projects at least 20 cm from each face and, unless reinforced, is at least 40 cm thick. Columns and reinforced walls stand on reinforced footings.",
        "لا يقل بروز أساس الجدار الحامل عن 20 cm من كل وجه، ولا سماكته عن 40 cm إن لم يكن مسلحاً. وتستند الأعمدة والجدران المسلحة على أساسات مسلحة.",
    ),
    display: table![WIDTH, THICKNESS, PROJECTION],
}
.checked_by(run, NOT_MIXED);

pub static TIES: Check = Rule {
    name: "weak-soil-ties",
    source: Source::WallCode,
    clause: "9-8-3",
    chapter: Chapter::Wall(9),
    title: label("Tie beams on weak soil", "الشيناجات الأرضية على الترب الضعيفة"),
    explanation: label(
        "On soil that bears less than 2 kgf/cm², beams tie the pads along every axis. Each has at least 1200 cm² of concrete, with 0.4% of steel at the top and as much at the bottom. The beams are not placed in the plan: see on the drawings that every axis has one.",
        "إذا قلت قدرة تحمل التربة عن 2 kgf/cm² رُبطت الأساسات المنفردة على جميع المحاور بشيناجات لا يقل مقطعها عن 1200 cm² ولا تسليحها عن 0.4% لكل من العلوي والسفلي. ولا تُحدَّد مواضع الشيناجات في المسقط، فيُدقَّق على المخططات وجودها على كل محور.",
    ),
    display: table![TIE_AREA, BOTTOM_RATIO, TOP_RATIO],
}
.checked_by(
    ties,
    label(
        "No pad of a mixed system stands on soil that bears less than 2 kgf/cm².",
        "لا يوجد في جملة مختلطة أساس منفرد على تربة يقل تحملها عن 2 kgf/cm².",
    ),
);

static EACH_SIDE: Reading = Reading::of(
    Source::WallCode,
    "9-8-1",
    "4-9 asks for a footing 20 cm wider than its wall. In a mixed system each projection is 20 cm. Plain concrete is accepted where the clause names cyclopean.",
    "يطلب البند 4-9 أن يزيد عرض الأساس على الجدار 20 cm، أما في الجمل المختلطة فلا يقل كل بروز عن 20 cm. وتُقبل الخرسانة العادية حيث يذكر البند المغموسة.",
);

symbols! {
    OFFSET: Length = SIZE, "e", "e", "offset of the wall", "انزياح الجدار عن محور الأساس";
    PROJECTION: Length = SIZE, "c", "c", "lesser projection", "البروز الأصغر";
    DEPTH: Length = SIZE, "h", "h", "thickness of the footing", "سماكة الأساس";
    TIE_WIDTH: Length = SIZE, "b", "b", "width of the tie beam", "عرض الشيناج";
    TIE_DEPTH: Length = SIZE, "h", "h", "depth of the tie beam", "ارتفاع الشيناج";
    TIE_AREA: Area = SECTION_AREA, "A", "A", "area of the tie beam", "مساحة مقطع الشيناج";
    BOTTOM_COUNT: Number = NUMBER, "n_bottom", "n_b", "number of bottom bars", "عدد القضبان السفلية";
    BOTTOM_BAR: Length = FINE, "phi_bottom", "φ_b", "diameter of the bottom bars", "قطر القضبان السفلية";
    BOTTOM_RATIO: Number = SHARE, "mu_bottom", "μ_b", "ratio of the bottom steel", "نسبة التسليح السفلي";
    TOP_COUNT: Number = NUMBER, "n_top", "n_t", "number of top bars", "عدد القضبان العلوية";
    TOP_BAR: Length = FINE, "phi_top", "φ_t", "diameter of the top bars", "قطر القضبان العلوية";
    TOP_RATIO: Number = SHARE, "mu_top", "μ_t", "ratio of the top steel", "نسبة التسليح العلوي";
}

/// In kgf/cm².
const WEAK_SOIL: f64 = 2.0;

fn run(job: &Job, findings: &mut Findings) {
    let is_mixed = job.system.is_mixed;
    for wall in footings::grounded(job).filter(|wall| is_mixed && wall.is_bearing()) {
        let (mut calc, mut subject) = (Calc::new(), wall.subject());
        strip(&mut calc, job, wall, &mut subject);
        findings.add(subject, calc);
    }
    for (column, pad) in footings::on_pads(job).filter(|_| is_mixed) {
        let subject = Subject::element(&column.id, pad.map_or(column.cell, |pad| pad.cell)).storey(column.storey);
        findings.check(subject, |calc| match pad {
            Some(pad) => must_be_reinforced(calc, pad.kind != PadKind::Plain),
            None => {
                calc.lacks_member(&sheet_names::PAD_FOOTINGS, label("a footing under each column", "أساس تحت كل عمود"))
            }
        });
    }
}

fn must_be_reinforced(calc: &mut Calc, is_reinforced: bool) {
    if is_reinforced {
        calc.pass(label("Its footing is of reinforced concrete.", "أساسه من الخرسانة المسلحة."));
    } else {
        calc.fail(label("Its footing is not of reinforced concrete.", "ليس أساسه من الخرسانة المسلحة."));
    }
}

fn strip(calc: &mut Calc, job: &Job, wall: &WallStorey, subject: &mut Subject) -> Option<()> {
    let footing = footings::under(calc, job, wall)?;
    let has_steel = footing.kind.value == FootingKind::Reinforced;
    if is_reinforced(job, wall) {
        subject.cell = Some(footing.kind.cell);
        must_be_reinforced(calc, has_steel);
        return None;
    }
    subject.cell = Some(footing.width.cell);
    calc.relies_on(&EACH_SIDE);
    if !has_steel && let Some(depth) = calc.required(&DEPTH, footing.thickness) {
        calc.at_least(depth, constant(40.0, CM));
    }
    let centred = (calc.required(&WIDTH, footing.width)? - overall_thickness(calc, job.project, &wall.row)) / 2.0;
    let offset = calc.above_zero(&OFFSET, footing.offset);
    let projection = calc.step(&PROJECTION, offset.into_iter().fold(centred, |centred, offset| centred - offset));
    calc.at_least(projection, constant(20.0, CM));
    Some(())
}

fn ties(job: &Job, findings: &mut Findings) {
    let (soil, rows) = (job.project.soil_pressure, &job.project.concrete.tie_beams);
    let is_firm = soil.value.is_some_and(|allowed| at_least(allowed, WEAK_SOIL * KGF_PER_CM2.scale));
    if is_firm || !job.system.is_mixed || footings::on_pads(job).next().is_none() {
        return;
    }
    if soil.value.is_none() || rows.is_empty() {
        findings.check(Subject::building().cell(soil.cell), |calc| {
            if calc.required(&SOIL_ALLOW, soil).is_some() {
                calc.lacks(
                    Cell::of_sheet(&sheet_names::TIE_BEAMS),
                    label("the tie beams between the pads", "الشيناجات بين الأساسات المنفردة"),
                );
            }
        });
        return;
    }
    for row in rows {
        findings.check(Subject::element(&row.id, row.depth.cell), |calc| tie(calc, row));
    }
}

fn tie(calc: &mut Calc, row: &TieBeam) {
    let section = calc.input(&TIE_WIDTH, row.width) * calc.input(&TIE_DEPTH, row.depth);
    let area = calc.step(&TIE_AREA, section);
    calc.at_least(area, constant(1200.0, CM2));
    let bottom = (row.steel.bottom, &BOTTOM_COUNT, &BOTTOM_BAR, &BOTTOM_RATIO);
    for (bars, count, bar, ratio) in [bottom, (row.steel.top, &TOP_COUNT, &TOP_BAR, &TOP_RATIO)] {
        if let (Some(count), Some(bar)) = (calc.required(count, bars.count), calc.required(bar, bars.diameter)) {
            let ratio = calc.step(ratio, count * bar_area(bar) / area);
            calc.at_least(ratio, constant(0.4, PERCENT));
        }
    }
}
