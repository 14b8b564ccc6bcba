//! 5-3-5: bearing, punching, shear and bending in a pad.

use super::pressure::{Plan, THICKNESS};
use super::slab::{Cantilever, METRE, PRESSURE, PROJECTION, mesh_for};
use super::{Action, NO_FOOTING, Pad, pads, strips};
use crate::codes::concrete::basis::{self, either};
use crate::codes::concrete::report::{add_worst, schedule, size_text, spaced_text};
use crate::codes::concrete::section::ShearCase;
use crate::codes::concrete::symbols::*;
use crate::codes::prelude::*;
use crate::model::concrete::{ColumnPosition, FrameCase, LoadFactors, PadKind};
use crate::text::Text;

pub static RULE: Rule = Rule {
    name: "footing-strength",
    source: Source::Concrete,
    clause: "5-3-5, 5-3-6",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Strength of pads and reinforced strips", "مقاومة الأساسات المنفردة والشريطية المسلحة"),
    explanation: label(
        "The concrete alone resists the column's bearing, punching, and shear at d/2 from its face. The mesh resists the moment at that face, or at the middle of a masonry wall. The column's bars, or dowels of the same area, run down into the footing.",
        "تقاوم الخرسانة وحدها استناد العمود والثقب والقص على بعد d/2 من وجهه، وتقاوم الشبكة العزم عند وجه العمود أو عند منتصف الجدار الحجري. وتمتد قضبان العمود، أو تشاريك بمساحتها، ضمن الأساس.",
    ),
    method: Method::Checked { run, idle: NO_FOOTING },
    display: Display::Table(&["sigma_u", "Mu", "MuR", "tau_u", "tau_p"]),
    special_study: false,
};

symbols! {
    COLUMN_CONCRETE: Stress = STRESS, "fc_column", "f_cc", "Strength of the column's concrete", "المقاومة المميزة لخرسانة العمود";
    SPREAD: Number = NUMBER, "spread", "k_b", "Increase for the spread under the column", "عامل الزيادة لانتشار الحمل تحت العمود";
    BEARING: Force = TOTAL_FORCE, "N_bearing", "N_b", "Capacity in bearing", "قدرة التحمل على الاستناد";
    BAND: Number = NUMBER, "band", "k_β", "Increase in the band under the column", "عامل تكثيف التسليح في شريحة العمود";
    AROUND_X: Length = SIZE, "p_x", "p_x", "Side of the punching perimeter along x", "ضلع محيط الثقب باتجاه x";
    AROUND_Y: Length = SIZE, "p_y", "p_y", "Side of the punching perimeter along y", "ضلع محيط الثقب باتجاه y";
    PERIMETER: Length = SIZE, "b0", "b_0", "Punching perimeter", "محيط الثقب";
    PUNCHING: Force = TOTAL_FORCE, "Vu_p", "V_up", "Punching force", "قوة الثقب";
    PUNCHING_STRESS: Stress = STRESS, "tau_p", "τ_p", "Punching stress", "إجهاد الثقب";
    PLACE: Number = NUMBER, "alpha_s", "α_s", "Factor for the column's position", "عامل موقع العمود";
    PUNCHING_STRENGTH: Stress = STRESS, "tau_up", "τ_up", "Punching stress that the concrete carries", "مقاومة الخرسانة للثقب";
}

static PUNCHED: Reading = Reading::of(
    Source::Concrete,
    "5-3-5",
    "Only the soil inside the critical perimeter, (a + d)(b + d), is taken off the punching force, and not (a + 2d)(b + 2d). A side of the perimeter that falls outside the footing does not count.",
    "لا يُطرح من قوة الثقب إلا ضغط التربة داخل المحيط الحرج (a + d)(b + d)، بدل (a + 2d)(b + 2d). ولا يُحتسب ضلع المحيط الواقع خارج الأساس.",
);

fn run(job: &Job, findings: &mut Findings) {
    let mut rows = Vec::new();
    for pad in pads(job) {
        let mut cases = pad.cases(false);
        let loads: Vec<Option<Cantilever>> = cases
            .iter_mut()
            .map(|case| case.loaded.and_then(|(plan, action)| load(&mut case.calc, pad, &plan, &action)))
            .collect();
        let (given, row) = (pad.row.steel.mesh, pad.row);
        let mesh = mesh_for(loads.iter().flatten(), given);
        for (case, load) in cases.iter_mut().zip(&loads) {
            let (Some((plan, _)), Some(load), Some(mesh)) = (case.loaded, load, mesh) else { continue };
            if let Some(depth) = load.check(&mut case.calc, given, mesh) {
                punching(&mut case.calc, pad, &plan, load, depth);
            }
        }
        add_worst(findings, cases.into_iter().map(|case| (case.subject, case.calc)));
        let [width, length] = row.size.map(|side| side.value);
        rows.push(vec![
            Text::same(&row.id).into(),
            pad.column.map_or(Item::Blank, |member| Text::same(&member.row.id).into()),
            if row.kind == PadKind::Strip { strips::width_text(width) } else { size_text(width, length) }.into(),
            THICKNESS.of(row.thickness.value).into(),
            mesh.map_or(Item::Blank, |[bar, spacing]| spaced_text(bar, spacing).into()),
        ]);
    }
    strips::check(job, findings, &mut rows);
    let headings = [
        label("Footing", "الأساس"),
        label("Under", "تحت"),
        label("Plan (cm)", "المسقط (cm)"),
        label("Thickness", "السماكة"),
        label("Bottom mesh, each way", "الشبكة السفلية في كل اتجاه"),
    ];
    schedule(
        findings,
        label("Schedule of pads and reinforced strips", "جدول الأساسات المنفردة والشريطية المسلحة"),
        &headings,
        rows,
    );
}

/// Checks the bearing, and gives what is left for the mesh. A plain footing has none.
fn load(calc: &mut Calc, pad: Pad, plan: &Plan, action: &Action) -> Option<Cantilever> {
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
    if action.axial.value() < 0.0 {
        calc.warn(label(
            "The column pulls, so the footing hangs from it. It needs a top mesh, which is not designed here.",
            "العمود مشدود والأساس معلق به، فيلزمه شبكة علوية لم تُحسب هنا.",
        ));
    }
    let pressure = match reaction.peak {
        Some(_) => reaction.at_edge((reaction.force + reaction.weight) / plan.area) - reaction.weight / plan.area,
        None => reaction.force / plan.area,
    };
    let pressure = calc.step(&PRESSURE, pressure);
    let [along_x, along_y] = [0, 1].map(|axis| plan.projections(axis)[1].clone());
    let (projection, arms, aspect) = if row.kind == PadKind::Strip {
        // Its wall may be of masonry, so the moment is taken at the middle.
        let projection = calc.step(&PROJECTION, along_x);
        (projection, (projection + plan.column[0] / 2.0).squared(), None)
    } else {
        bearing(calc, pad, plan, action.axial, strengths.concrete);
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
    Some(Cantilever { thickness: plan.thickness, pressure, projection, moment, aspect, shear_case, strengths })
}

/// The load spreads at 2 across to 1 down, as far as the nearest edge.
fn bearing(calc: &mut Calc, pad: Pad, plan: &Plan, axial: Force, concrete: Stress) {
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

fn punching(calc: &mut Calc, pad: Pad, plan: &Plan, load: &Cantilever, depth: Length) -> Option<()> {
    let aspect = load.aspect.clone()?;
    let inside =
        [0, 1].map(|axis| plan.projections(axis).map(|one| calc.compare(Role::Guard, one, Above, depth / 2.0)));
    let [across_x, across_y] = inside.map(|sides| sides.into_iter().filter(|is_inside| *is_inside).count());
    // With no side left in one direction, the one-way check is the only one.
    if across_x == 0 || across_y == 0 {
        return None;
    }
    calc.relies_on(&PUNCHED);
    let [side_x, side_y] = [(&AROUND_X, 0), (&AROUND_Y, 1)].map(|(symbol, axis)| {
        let beyond = if inside[axis][0] { depth.expr() } else { depth / 2.0 + plan.projections(axis)[0].clone() };
        calc.step(symbol, plan.column[axis] + beyond)
    });
    let perimeter = calc.step(&PERIMETER, across_y as f64 * side_x + across_x as f64 * side_y);
    let force = calc.step(&PUNCHING, load.pressure * (plan.area - side_x * side_y));
    let stress = calc.step(&PUNCHING_STRESS, force / (load.shear_case.reduction() * perimeter * depth));
    let by_position = match pad.column.and_then(|member| member.position()) {
        Some(ColumnPosition::Corner) => 2,
        Some(ColumnPosition::Edge) => 3,
        _ => 4,
    };
    let place = calc.cite(&PLACE, 10.0 * (across_x + across_y).min(by_position) as f64, label("5-3-5", "5-3-5"));
    let factor = 0.32 * (0.5 + least(aspect / 3.0, place * depth / (12.0 * perimeter)));
    let strength = calc.step(&PUNCHING_STRENGTH, (factor * load.strengths.concrete.in_unit(MPA).root()).with_unit(MPA));
    calc.at_most(stress, strength);
    Some(())
}
