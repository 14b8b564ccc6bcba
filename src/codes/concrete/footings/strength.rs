//! 5-3-5: bearing, punching, shear and bending in a pad.

use super::pressure::{GAMMA, PadShape, THICKNESS};
use super::punching::{PUNCHING_STRESS, punching};
use super::slab::{Cantilever, METRE, PRESSURE, PROJECTION, mesh_for};
use super::{Case, NO_FOOTING, Pad, pads, strips};
use crate::codes::concrete::schedules::{schedule, size_text};
use crate::codes::prelude::*;
use crate::loads::REINFORCED_CONCRETE;
use crate::model::concrete::{FrameCase, LoadFactors, PadKind, Spaced};
use crate::resistance::concrete::basis::{self, Strengths};
use crate::resistance::concrete::beams::cage::spaced_text;
use crate::resistance::concrete::given_forces::Action;
use crate::resistance::concrete::section::ShearCase;
use crate::resistance::concrete::symbols::*;

pub static RULE: Check = Rule {
    name: "footing-strength",
    source: Source::Concrete,
    clause: "5-3-5, 5-3-6",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Strength of pads and reinforced strips", "مقاومة الأساسات المنفردة والشريطية المسلحة"),
    explanation: label(
        "The concrete alone resists the column's bearing, punching, and shear at d/2 from its face. The mesh resists the moment at that face, or at the middle of a masonry wall. The column's bars, or dowels of the same area, run down into the footing.",
        "تقاوم الخرسانة وحدها استناد العمود والثقب والقص على بعد d/2 من وجهه، وتقاوم الشبكة العزم عند وجه العمود أو عند منتصف الجدار الحجري. وتمتد قضبان العمود، أو تشاريك بمساحتها، ضمن الأساس.",
    ),
    display: table![HUNG, BENDING, BENDING_CAPACITY, SHEAR_STRESS, PUNCHING_STRESS],
}
.checked_by(run, NO_FOOTING);

symbols! {
    COLUMN_CONCRETE: Stress = STRESS, "fc_column", "f_cc", "Strength of the column's concrete", "المقاومة المميزة لخرسانة العمود";
    SPREAD: Number = NUMBER, "spread", "k_b", "Increase for the spread under the column", "عامل الزيادة لانتشار الحمل تحت العمود";
    BEARING: Force = TOTAL_FORCE, "N_bearing", "N_b", "Capacity in bearing", "قدرة التحمل على الاستناد";
    HUNG: Stress = STRESS, "sigma_u", "w_u", "Factored weight that hangs", "الوزن المصعّد المعلق";
    BAND: Number = NUMBER, "band", "k_β", "Increase in the band under the column", "عامل تكثيف التسليح في شريحة العمود";
}

static HANGING: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-5",
    "A pad that is pulled, or that lifts in part, gets a top mesh. Its projection hangs from the column with all that lies over it, weighed as concrete.",
    "يُزوَّد الأساس المشدود أو المنفصل جزئياً عن التربة بشبكة علوية، ويُعد بروزه معلقاً بالعمود مع كل ما فوقه محسوباً بوزن الخرسانة.",
);

/// Checks one combination as far as it can without the mesh, and gives what is left for the mesh.
type Loading = fn(&mut Calc, Pad, &PadShape, &Action) -> Option<Cantilever>;

fn run(job: &Job, findings: &mut Findings) {
    let mut rows = Vec::new();
    for pad in pads(job) {
        let (mut cases, row) = (pad.cases(false), pad.row);
        let mut lifting: Vec<Case> = cases.iter().filter(|case| lifts(pad, case)).cloned().collect();
        let mesh = design_mesh(pad, &mut cases, pressed, row.steel.mesh);
        findings.add_worst(cases.into_iter().map(|case| (case.subject, case.calc)));
        let top = design_mesh(pad, &mut lifting, hanging, Spaced::default());
        let of_top = || pad.subject(Some(label("top mesh", "الشبكة العلوية").into()));
        findings.add_worst(lifting.into_iter().map(|case| (of_top(), case.calc)));
        if let Some(column) = pad.column.and_then(|member| member.placed) {
            let (footing, column) = (row.id.clone(), Some(column.index));
            findings.marks.push(Mark::Meshes { footing, column, meshes: [mesh, top] });
        }
        let [width, length] = row.size.map(|side| side.value);
        rows.push(vec![
            Text::same(&row.id).into(),
            pad.column.map_or(Item::Blank, |member| Text::same(&member.row.id).into()),
            if row.kind == PadKind::Strip { strips::width_text(width) } else { size_text(width, length) }.into(),
            THICKNESS.of(row.thickness.value).into(),
            mesh.map_or(Item::Blank, |[bar, spacing]| spaced_text(bar, spacing).into()),
            top.map_or(Item::Blank, |[bar, spacing]| spaced_text(bar, spacing).into()),
        ]);
    }
    strips::check(job, findings, &mut rows);
    let headings = [
        label("Footing", "الأساس"),
        label("Under", "تحت"),
        label("Plan (cm)", "المسقط (cm)"),
        label("Thickness", "السماكة"),
        label("Bottom mesh, each way", "الشبكة السفلية في كل اتجاه"),
        label("Top mesh", "الشبكة العلوية"),
    ];
    schedule(
        findings,
        label("Schedule of pads and reinforced strips", "جدول الأساسات المنفردة والشريطية المسلحة"),
        &headings,
        rows,
    );
}

/// Checks one mesh in every combination, and gives its diameter and spacing.
fn design_mesh(pad: Pad, cases: &mut [Case], loading: Loading, given: Spaced) -> Option<[f64; 2]> {
    let load = |case: &mut Case| case.loaded.and_then(|(plan, action)| loading(&mut case.calc, pad, &plan, &action));
    let loads: Vec<Option<Cantilever>> = cases.iter_mut().map(load).collect();
    let mesh = mesh_for(loads.iter().flatten(), given)?;
    for (case, load) in cases.iter_mut().zip(&loads) {
        let (Some((plan, _)), Some(load)) = (case.loaded, load) else { continue };
        if let Some(depth) = load.check(&mut case.calc, given, mesh) {
            punching(&mut case.calc, pad, &plan, load, depth);
        }
    }
    Some(mesh)
}

fn lifts(pad: Pad, case: &Case) -> bool {
    let Some((plan, action)) = case.loaded.filter(|_| pad.row.kind != PadKind::Plain) else { return false };
    plan.react(&mut Calc::new(), &action)
        .is_some_and(|reaction| action.axial.value() < 0.0 || reaction.contact.is_some())
}

fn hanging(calc: &mut Calc, pad: Pad, plan: &PadShape, action: &Action) -> Option<Cantilever> {
    calc.relies_on(&HANGING);
    let project = pad.job.project;
    let strengths = basis::strengths(calc, project, pad.row.steel.grades)?;
    let pressure = calc.step(&HUNG, LoadFactors::of(project).dead() * GAMMA.of(REINFORCED_CONCRETE) * plan.depth);
    Some(cantilever(calc, pad, plan, action, pressure, strengths))
}

/// Also checks the bearing. A plain footing has no mesh.
fn pressed(calc: &mut Calc, pad: Pad, plan: &PadShape, action: &Action) -> Option<Cantilever> {
    let (project, row) = (pad.job.project, pad.row);
    if row.kind == PadKind::Plain {
        let concrete = calc.required(&CONCRETE, either(row.steel.grades.concrete, project.concrete.grades.concrete))?;
        bearing(calc, pad, plan, action.axial, concrete);
        if action.axial.value() < 0.0 {
            calc.fail(label("A plain footing cannot hold a column down.", "لا يقاوم الأساس الكتلي شد العمود."));
        }
        return None;
    }
    let strengths = basis::strengths(calc, project, row.steel.grades)?;
    let reaction = plan.react(calc, action)?;
    let pressure = match reaction.peak {
        Some(_) => reaction.at_edge((reaction.force + reaction.weight) / plan.area) - reaction.weight / plan.area,
        None => reaction.force / plan.area,
    };
    let is_pulled = action.axial.value() < 0.0;
    let pressure = calc.step(&PRESSURE, if is_pulled { greatest(pressure, constant(0.0, MPA)) } else { pressure });
    if row.kind != PadKind::Strip {
        bearing(calc, pad, plan, action.axial, strengths.concrete);
    }
    Some(cantilever(calc, pad, plan, action, pressure, strengths))
}

fn cantilever(
    calc: &mut Calc,
    pad: Pad,
    plan: &PadShape,
    action: &Action,
    pressure: Stress,
    strengths: Strengths,
) -> Cantilever {
    let [along_x, along_y] = [0, 1].map(|axis| plan.projections(axis)[1].clone());
    let (projection, arms, aspect) = if pad.row.kind == PadKind::Strip {
        // Its wall may be of masonry, so the moment is taken at the middle.
        let projection = calc.step(&PROJECTION, along_x);
        (projection, (projection + plan.column[0] / 2.0).squared(), None)
    } else {
        let projection = calc.step(&PROJECTION, greatest(along_x.clone(), along_y.clone()));
        let ([width, length], [a, b]) = (plan.size, plan.column);
        let arms = if width.value() == length.value() {
            projection.squared()
        } else {
            // The band under the column takes 2/(β + 1) of the short bars; an even mesh must match it.
            let is_wide = width.value() > length.value();
            let (long, short) = if is_wide { (along_x, along_y) } else { (along_y, along_x) };
            let band = calc.step(&BAND, 2.0 * greatest(width, length) / (width + length));
            greatest(long.squared(), band * short.squared())
        };
        (projection, arms, Some(if a.value() <= b.value() { a / b } else { b / a }))
    };
    let moment = calc.step(&BENDING, pressure * METRE.of(1.0) * arms / 2.0);
    let shear_case = ShearCase { earthquake: action.case == Some(FrameCase::Earthquake), critical: false };
    Cantilever { thickness: plan.thickness, pressure, projection, moment, aspect, shear_case, strengths }
}

/// The load spreads at 2 across to 1 down, as far as the nearest edge.
fn bearing(calc: &mut Calc, pad: Pad, plan: &PadShape, axial: Force, concrete: Stress) {
    let project = pad.job.project;
    let widened =
        |axis: usize| 1.0 + 2.0 * least(plan.projections(axis)[0].clone(), 2.0 * plan.thickness) / plan.column[axis];
    let spread = calc.step(&SPREAD, least(least(widened(0), widened(1)), 2.0));
    let of_column = pad.column.and_then(|member| {
        calc.required(&COLUMN_CONCRETE, either(member.row.grades.concrete, project.concrete.grades.concrete))
    });
    let strength = of_column.into_iter().fold(spread * concrete, least);
    let omega = LoadFactors::of(project).compression(calc);
    let capacity = calc.step(&BEARING, omega.expr() * 0.85 * strength * plan.column[0] * plan.column[1]);
    calc.at_most(axial, capacity);
}
