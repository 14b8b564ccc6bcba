//! 5-3-4 and 5-3-7: strap beams, and the ground beams that tie the pads.

use super::pressure::{Plan, Strap};
use super::{Action, Case, Pad, pads};
use crate::codes::concrete::basis::{self, squash_load};
use crate::codes::concrete::beams::{Cage, Demand, design, line_load};
use crate::codes::concrete::report::{schedule, size_text};
use crate::codes::concrete::section::ShearCase;
use crate::codes::concrete::symbols::*;
use crate::codes::prelude::*;
use crate::model::Field;
use crate::model::concrete::{BeamSteel, FrameCase, LoadFactors, PadKind, TieBeam};
use crate::text::{Label, Text};

pub static STRAPS: Rule = Rule {
    name: "strap-beam",
    source: Source::Concrete,
    clause: "5-3-4",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Strap beams", "جوائز التقويم"),
    explanation: label(
        "A strap balances the moment of an offset column, so that the soil is pressed evenly. The column at its far end must be heavy enough to hold it down.",
        "يوازن جائز التقويم عزم العمود المنزاح فينتظم الضغط على التربة. ويجب أن يكفي حمل العمود عند طرفه الآخر لتثبيته.",
    ),
    method: Method::Checked {
        run: straps, idle: label("No footing has a strap beam.", "لا يوجد أساس له جائز تقويم.")
    },
    display: Display::Table(&["Mu", "Vu", "uplift", "As_top"]),
    special_study: false,
};

pub static GROUND_BEAMS: Rule = Rule {
    name: "ground-beam",
    source: Source::Concrete,
    clause: "5-3-7",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Tie beams between pads", "الشيناجات بين الأساسات المنفردة"),
    explanation: label(
        "In seismic zones the pads should be tied both ways. A tie beam carries what stands on it, with a pull or push of a tenth of the heaviest column's load.",
        "يُنصح في المناطق الزلزالية بربط الأساسات المنفردة بالاتجاهين. يتحمل الشيناج ما فوقه مع قوة شد أو ضغط تساوي عُشر حمل أثقل عمود.",
    ),
    method: Method::Checked {
        run: ground_beams,
        idle: label("There are no pads to tie.", "لا توجد أساسات منفردة تُربط."),
    },
    display: Display::Table(&["Tu", "Mu", "Vu", "As"]),
    special_study: false,
};

symbols! {
    STRAP_WIDTH: Length = SIZE, "b", "b", "Width of the strap beam", "عرض جائز التقويم";
    STRAP_DEPTH: Length = SIZE, "h_strap", "h_s", "Depth of the strap beam", "ارتفاع جائز التقويم";
    UPLIFT: Force = TOTAL_FORCE, "uplift", "ΔR", "Factored uplift at the far column", "قوة الرفع الحدية عند العمود البعيد";
    HEAVIEST: Force = TOTAL_FORCE, "Nu_max", "N_u,max", "Greatest factored load on a pad", "أكبر حمل حدي على أساس منفرد";
    PULL: Force = TOTAL_FORCE, "Tu", "T_u", "Pull or push in the tie beam", "قوة الشد أو الضغط في الشيناج";
    ALL_STEEL: Area = STEEL_AREA, "As_all", "A_s,all", "Top and bottom bars together", "مجموع التسليحين العلوي والسفلي";
}

static PULLED: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-7",
    "A tie beam spans simply, clear of the soil. Each face is designed for that moment and half of the pull, which is added as the moment T h/2. The frame's moments stay on the pads.",
    "يعمل الشيناج مجازاً بسيطاً غير مستند على التربة، ويُحسب كل من وجهيه على هذا العزم مع نصف قوة الشد مضافةً عزماً T h/2. وتبقى عزوم الإطار على الأساسات.",
);

fn list(findings: &mut Findings, title: Label, rows: Vec<Vec<Item>>) {
    let headings = [&[label("Beam", "الجائز"), SECTION_HEADING][..], &Cage::HEADINGS].concat();
    schedule(findings, title, &headings, rows);
}

fn row(name: Text, [width, depth]: [f64; 2], cage: Cage) -> Vec<Item> {
    [name.into(), size_text(width, depth).into()].into_iter().chain(cage.items()).collect()
}

fn straps(job: &Job, findings: &mut Findings) {
    let mut rows = Vec::new();
    for pad in pads(job).filter(|pad| pad.row.strap.iter().any(|field| field.value.is_some())) {
        let cases = pad.cases(false);
        let earthquake = pad.forces().iter().any(|forces| forces.case == FrameCase::Earthquake);
        let load = |case: &Case| case.loaded.map_or(f64::INFINITY, |(_, action)| action.axial.value());
        let Some(mut case) = cases.into_iter().max_by(|a, b| load(a).total_cmp(&load(b))) else { continue };
        if let Some(cage) =
            case.loaded.and_then(|(plan, action)| strap(&mut case.calc, pad, &plan, &action, earthquake))
        {
            let [_, width, depth] = pad.row.strap.map(|field| field.or(0.0));
            rows.push(row(pad.subject(None).text(job.project), [width, depth], cage));
        }
        findings.add(case.subject.cell(pad.row.strap[2].cell), case.calc);
    }
    list(findings, label("Schedule of strap beams", "جدول جوائز التقويم"), rows);
}

fn strap(calc: &mut Calc, pad: Pad, plan: &Plan, action: &Action, earthquake: bool) -> Option<Cage> {
    let Some(Strap { axis, span, offset }) = plan.strap else {
        calc.lacks(
            pad.row.offset[0].cell,
            label("the offset that the strap balances", "الانزياح الذي يوازنه جائز التقويم"),
        );
        return None;
    };
    let size = [calc.required(&STRAP_WIDTH, pad.row.strap[1]), calc.required(&STRAP_DEPTH, pad.row.strap[2])];
    let (size, axial) = ([size[0]?, size[1]?], action.axial);
    let uplift = calc.step(&UPLIFT, axial * offset / (span - offset));
    let moment = calc.step(&BENDING, axial * offset);
    // At the column's inner face, the soil under it has taken only its own part of the reaction.
    let behind = (plan.projections(axis)[0].clone() + plan.column[axis]) / plan.size[axis];
    let shear = calc.step(&SHEAR, greatest(axial - (axial + uplift) * behind, uplift));
    let shear_case = ShearCase { earthquake, critical: false };
    let demand = Demand { hogging: Some(moment), shear_case, ..Demand::of_shear(shear) };
    design(calc, pad.job.project, size, &BeamSteel { grades: pad.row.steel.grades, ..BeamSteel::default() }, &demand)
}

fn ground_beams(job: &Job, findings: &mut Findings) {
    let concrete = &job.project.concrete;
    if concrete.tie_beams.is_empty() {
        if concrete.is_seismic() && pads(job).any(|pad| pad.column.is_some_and(|member| member.placed.is_some())) {
            findings.check(Subject::building().cell(concrete.pads_sheet.cell), |calc| {
                calc.warn(label("No tie beams are given between the pads.", "لم تُدخل شيناجات بين الأساسات المنفردة."));
            });
        }
        return;
    }
    let mut rows = Vec::new();
    for tie in &concrete.tie_beams {
        findings.check(Subject::element(&tie.id, tie.depth.cell), |calc| {
            let sizes = [tie.width.value, tie.depth.value];
            rows.extend(tie_beam(calc, job, tie).map(|cage| row(Text::same(&tie.id), sizes, cage)));
        });
    }
    list(findings, label("Schedule of tie beams", "جدول الشيناجات الأرضية"), rows);
}

/// Checks a tie beam, and gives its steel. None where input lacks.
fn tie_beam(calc: &mut Calc, job: &Job, tie: &TieBeam) -> Option<Cage> {
    calc.relies_on(&PULLED);
    let (project, span) = (job.project, calc.input(&SPAN, tie.span));
    let size = [calc.input(&WIDTH, tie.width), calc.input(&DEPTH, tie.depth)];
    let cases: Vec<Case> =
        pads(job).filter(|pad| pad.row.kind != PadKind::Strip).flat_map(|pad| pad.cases(false)).collect();
    cases.iter().for_each(|case| calc.depends_on(&case.calc));
    if cases.is_empty() {
        calc.lacks(project.concrete.pads_sheet.cell, label("the pads that it ties", "الأساسات التي يربطها الشيناج"));
    }
    let heaviest =
        cases.iter().filter_map(|case| case.loaded).map(|(_, action)| action.axial.value()).fold(0.0, f64::max);
    let pull = calc.step(&PULL, 0.1 * HEAVIEST.of(heaviest));
    let load = line_load(calc, project, size, [tie.dead, Field::default()]);
    let moment = calc.step(&BENDING, load * span.squared() / 8.0 + pull * size[1] / 2.0);
    let demand = Demand {
        sagging: Some(moment),
        hogging: Some(moment),
        // Concrete in tension is not counted on for shear.
        shear_case: ShearCase { earthquake: true, critical: true },
        ..Demand::of_shear(calc.step(&SHEAR, load * span / 2.0))
    };
    let cage = design(calc, project, size, &tie.steel, &demand)?;
    let (strengths, omega) =
        (basis::strengths(calc, project, tie.steel.grades)?, LoadFactors::of(project).compression(calc));
    let (gross, steel) = (calc.step(&GROSS, size[0] * size[1]), ALL_STEEL.of(cage.bottom.area() + cage.top.area()));
    let capacity = calc.step(&AXIAL_CAPACITY, squash_load(omega, strengths, gross, steel));
    calc.at_most(pull, capacity);
    Some(cage)
}
