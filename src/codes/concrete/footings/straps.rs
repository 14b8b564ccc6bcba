//! 5-3-4: the strap beam that balances an offset pad.

use super::pressure::{PadShape, Strap};
use super::ties::{list, row};
use super::{Case, Pad, pads};
use crate::codes::prelude::*;
use crate::model::concrete::{BeamSteel, FrameCase};
use crate::plan::frame::ColumnStorey;
use crate::resistance::concrete::beams::design::TOP_STEEL;
use crate::resistance::concrete::beams::{Cage, Demand, design};
use crate::resistance::concrete::given_forces::Action;
use crate::resistance::concrete::section::ShearCase;
use crate::resistance::concrete::symbols::*;

pub static RULE: Check = Rule {
    name: "strap-beam",
    source: Source::Concrete,
    clause: "5-3-4",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Strap beams", "جوائز التقويم"),
    explanation: label(
        "A strap balances the moment of an offset column, so that the soil is pressed evenly. The column at its far end must be heavy enough to hold it down.",
        "يوازن جائز التقويم عزم العمود المنزاح فينتظم الضغط على التربة. ويجب أن يكفي حمل العمود عند طرفه الآخر لتثبيته.",
    ),
    display: table![BENDING, SHEAR, UPLIFT, COUNTERWEIGHT, TOP_STEEL],
}
.checked_by(run, label("No footing has a strap beam.", "لا يوجد أساس له جائز تقويم."));

symbols! {
    STRAP_WIDTH: Length = SIZE, "b", "b", "Width of the strap beam", "عرض جائز التقويم";
    STRAP_DEPTH: Length = SIZE, "h_strap", "h_s", "Depth of the strap beam", "ارتفاع جائز التقويم";
    UPLIFT: Force = TOTAL_FORCE, "uplift", "ΔR", "Factored uplift at the far column", "قوة الرفع الحدية عند العمود البعيد";
    COUNTERWEIGHT: Force = TOTAL_FORCE, "G_far", "G_2", "Dead load at the strap's far end", "الحمل الميت عند الطرف الآخر لجائز التقويم";
    PULL: Force = TOTAL_FORCE, "Tu", "T_u", "Greatest pull of the column", "أكبر قوة شد في العمود" from Input;
    REVERSED: Moment = TOTAL_MOMENT, "Mu_pull", "M_u,t", "Factored moment from that pull", "العزم الحدي الناتج عن الشد";
}

static HELD_DOWN: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-4",
    "The factored uplift of a strap is at most 0.9 of the dead load at its far end, and does not relieve the footing there.",
    "لا تتجاوز قوة الرفع الحدية لجائز التقويم 0.9 من الحمل الميت عند طرفه الآخر، ولا تُطرح من حمل الأساس هناك.",
);

fn run(job: &Job, findings: &mut Findings) {
    let mut rows = Vec::new();
    let has_strap = |pad: &Pad| pad.row.strap.iter().chain([&pad.row.counterweight]).any(|one| one.value.is_some());
    for pad in pads(job).filter(has_strap) {
        let load = |case: &Case| case.loaded.map_or(f64::INFINITY, |(_, action)| action.axial.value());
        let Some(mut case) = pad.cases(false).into_iter().max_by(|a, b| load(a).total_cmp(&load(b))) else { continue };
        if let Some((row, cage)) = case.loaded.and_then(|(plan, action)| strap(&mut case.calc, pad, &plan, &action)) {
            rows.push(row);
            let placed = pad.column.and_then(|member| member.placed);
            findings.marks.extend(placed.map(|column| Mark::StrapCage { column: column.index, cage }));
        }
        findings.add(case.subject.cell(pad.row.strap[2].cell), case.calc);
    }
    list(findings, label("Schedule of strap beams", "جدول جوائز التقويم"), rows);
}

/// Checks it under its column's greatest load, and gives its line in the schedule and its steel.
fn strap(calc: &mut Calc, pad: Pad, plan: &PadShape, action: &Action) -> Option<(Vec<Item>, Cage)> {
    let size = [calc.required(&STRAP_WIDTH, pad.row.strap[1]), calc.required(&STRAP_DEPTH, pad.row.strap[2])];
    let Some(strap @ Strap { axis, span, offset }) = plan.strap else {
        if size.iter().all(Option::is_some) {
            let what = label("the offset that the strap balances", "الانزياح الذي يوازنه جائز التقويم");
            calc.lacks(pad.row.offset[0].cell, what);
        }
        return None;
    };
    let (size, axial, forces) = ([size[0]?, size[1]?], action.axial, pad.forces());
    let uplift = calc.step(&UPLIFT, axial * offset / (span - offset));
    if let Some(weight) = counterweight(calc, pad, strap) {
        calc.relies_on(&HELD_DOWN);
        calc.at_most(uplift, 0.9 * weight);
    }
    let moment = calc.step(&BENDING, axial * offset);
    let pull = forces.iter().map(|forces| -forces.axial.value).filter(|pull| *pull > 0.0).reduce(f64::max);
    let sagging = pull.map(|pull| calc.step(&REVERSED, PULL.of(pull) * offset));
    // At the column's inner face, the soil under it has taken only its own part of the reaction.
    let behind = (plan.projections(axis)[0].clone() + plan.column[axis]) / plan.size[axis];
    let shear = calc.step(&SHEAR, greatest(axial - (axial + uplift) * behind, uplift));
    let earthquake = forces.iter().any(|forces| forces.case == FrameCase::Earthquake);
    let shear_case = ShearCase { earthquake, critical: false };
    let demand = Demand { sagging, hogging: Some(moment), shear_case, ..Demand::of_shear(shear) };
    let steel = BeamSteel { grades: pad.row.steel.grades, ..BeamSteel::default() };
    let cage = design(calc, pad.job.project, size, &steel, &demand)?;
    Some((row(calc, pad.subject(None).text(pad.job.project), size, cage), cage))
}

/// As given or, for a blank, that of the placed column that the strap ends under.
fn counterweight(calc: &mut Calc, pad: Pad, strap: Strap) -> Option<Force> {
    match (pad.row.counterweight, far_column(pad, strap)) {
        (Field { value: None, .. }, Some(far)) => {
            let load = pad.job.takedown.columns[far.index].total();
            Some(calc.cite(&COUNTERWEIGHT, load.helping(), text!("column {id}", "العمود {id}", id = far.id)))
        }
        (given, _) => calc.required(&COUNTERWEIGHT, given),
    }
}

fn far_column<'a>(pad: Pad<'a>, strap: Strap) -> Option<&'a ColumnStorey> {
    let own = pad.column?.placed?;
    let reach = strap.span.value().copysign(pad.row.offset[strap.axis].value?);
    let end = own.at + if strap.axis == 0 { Point { x: reach, y: 0.0 } } else { Point { x: 0.0, y: reach } };
    let covers = |far: &&ColumnStorey| {
        let apart = far.at - end;
        far.stands_on.is_none() && apart.x.abs() <= far.size.x / 2.0 && apart.y.abs() <= far.size.y / 2.0
    };
    pad.job.structure.columns_in(own.storey).iter().find(covers)
}
