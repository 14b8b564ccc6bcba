//! 5-5-3: what a beam's proportions allow: its least depth, its flange, and its freedom from buckling.

use super::spans::{NO_BEAM, Span, spans};
use crate::codes::prelude::*;
use crate::model::concrete::{SingleBeam, SpanKind};
use crate::resistance::concrete::basis::Strengths;
use crate::resistance::concrete::section::Flange;
use crate::resistance::concrete::symbols::*;

pub static RULE: Check = Rule {
    name: "beam-depth",
    source: Source::Concrete,
    clause: "5-5-3",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Least depth of beams", "الارتفاع الأدنى للجوائز"),
    explanation: label(
        "A beam is as deep as table 5-4 asks. A shallower one, a span over 15 m, or one with over half of the balanced steel needs its deflection worked out, which the engineer records as a justification.",
        "لا يقل ارتفاع الجائز عما في الجدول 5-4. وإذا قلّ عنه أو زاد المجاز على 15 m أو تجاوز التسليح نصف التوازني وجب حساب السهم، ويسجّل المهندس ذلك في التبريرات.",
    ),
    display: table![SPAN, DIVISOR, LEAST_DEPTH, DEPTH],
}
.checked_by(run, NO_BEAM)
.or_special_study();

symbols! {
    DIVISOR: Number = NUMBER, "K", "K", "Greatest span over depth", "أكبر نسبة للمجاز إلى الارتفاع";
    LEAST_DEPTH: Length = SIZE, "h_min", "h_min", "Least depth", "الارتفاع الأدنى";
    NARROWNESS: Number = NUMBER, "L_b", "λ_b", "Free length over width", "نسبة الطول الحر إلى العرض";
    BUCKLING: Number = NUMBER, "k_lateral", "k_b", "Reduction for lateral buckling", "عامل التخفيض للتحنيب العرضي";
    SLAB: Length = SIZE, "tf", "t_f", "Thickness of the flange", "سماكة الجناح";
    BEAM_SPACING: Length = DISTANCE, "beam_spacing", "s_b", "Spacing of the beams", "تباعد الجوائز";
    FLANGE: Length = SIZE, "bf", "b_f", "Effective width of the flange", "العرض الفعال للجناح";
    pub CROSSING: Area = STEEL_AREA, "Act", "A_ct", "Slab steel that must cross the web, in each metre", "تسليح البلاطة الواجب عبوره الجسد في المتر" from Bars;
    LEVER: Length = SIZE, "z_max", "z_max", "Greatest lever arm of a deep beam", "أكبر ذراع رافعة للجائز العميق";
}

/// Table 5-4, for a beam below its slab and a hidden one: simple, end, inner and cantilever; f'c under 20 MPa, then not.
const SPAN_OVER_DEPTH: [[[f64; 2]; 4]; 2] =
    [[[12.0, 14.0], [13.0, 15.0], [14.0, 16.0], [6.0, 6.0]], [[14.0, 16.0], [16.0, 18.0], [18.0, 20.0], [8.0, 8.0]]];

static DEEP: Reading = Reading::assumed(
    Source::Concrete,
    "5-8-4",
    "The sources give no rule for deep beams. In a span under 2.5 times the depth, the lever arm is kept within 0.2 (L + 1.5 h) and half of the span.",
    "لا تعطي المراجع قاعدة للجوائز العميقة، فإذا قل المجاز عن 2.5 مرة الارتفاع حُدَّ ذراع الرافعة بالقيمة 0.2 (L + 1.5 h) وبنصف المجاز.",
);

fn run(job: &Job, findings: &mut Findings) {
    for span in spans(job) {
        findings.check(span.subject.clone(), |calc| {
            let (length, depth) = (span.length(calc), calc.input(&DEPTH, span.depth));
            if calc.compare(Role::Guard, length, Above, constant(15.0, M)) {
                calc.at_most(length, constant(15.0, M));
            }
            let given = either(span.steel.grades.concrete, job.project.concrete.grades.concrete);
            let Some(concrete) = calc.required(&CONCRETE, given) else { return };
            let is_strong = calc.compare(Role::Guard, concrete, AtLeast, constant(20.0, MPA));
            let shape = if span.hidden { label("hidden", "مخفي") } else { label("drop beam", "متدلٍّ") };
            let place = text!("table 5-4: {shape}, {kind}", "الجدول 5-4: {shape}، {kind}", shape, kind = span.kind);
            let divisor = SPAN_OVER_DEPTH[usize::from(span.hidden)][span.kind as usize][usize::from(is_strong)];
            let divisor = calc.cite(&DIVISOR, divisor, place);
            let needed = calc.step(&LEAST_DEPTH, length / divisor);
            calc.at_least(depth, needed);
            if span.work(&mut Calc::new(), job).is_some_and(|(cage, _)| cage.is_heavy) {
                calc.fail(label(
                    "It has over half of the balanced steel, so its deflection must be worked out.",
                    "تسليحه يتجاوز نصف التوازني، فيجب حساب سهمه.",
                ));
            }
        });
    }
}

impl Span<'_> {
    /// A cantilever counts twice its length.
    pub(super) fn free_length(&self, length: Length) -> Expr<typenum::Z0, typenum::P1> {
        if self.kind == SpanKind::Cantilever { 2.0 * length } else { length.expr() }
    }

    /// Table 5-5, which is a straight line; nothing where it reduces nothing. None, with a failure, past its end.
    pub(super) fn buckling_factor(&self, calc: &mut Calc, length: Length, width: Length) -> Option<Option<Number>> {
        if !self.unbraced || !calc.compare(Role::Guard, self.free_length(length) / width, Above, 30.0) {
            return Some(None);
        }
        let narrowness = calc.step(&NARROWNESS, self.free_length(length) / width);
        if !calc.compare(Role::Guard, narrowness, AtMost, 60.0) {
            calc.at_most(narrowness, 60.0);
            calc.note(label("The beam is outside table 5-5.", "الجائز خارج مجال الجدول 5-5."));
            return None;
        }
        Some(Some(calc.step(&BUCKLING, 1.0 - (narrowness - 30.0) / 40.0)))
    }
}

pub fn deep_lever(calc: &mut Calc, span: Expr<typenum::Z0, typenum::P1>, depth: Length) -> Option<Length> {
    calc.compare(Role::Guard, span.clone(), Below, 2.5 * depth).then(|| {
        calc.relies_on(&DEEP);
        calc.step(&LEVER, least(0.2 * (span.clone() + 1.5 * depth), span / 2.0))
    })
}

/// The slab on both sides of a beam that stands alone, where it may count.
pub fn flange(
    calc: &mut Calc,
    row: &SingleBeam,
    [span, width, depth]: [Length; 3],
    shear: Force,
    strengths: Strengths,
) -> Option<Flange> {
    if let Some(given) = row.flange_width.given().filter(|_| row.kind != SpanKind::Cantilever) {
        return isolated_flange(calc, row, given, [width, depth]);
    }
    let spacing = calc.input(&BEAM_SPACING, row.beam_spacing.given().filter(|_| row.kind != SpanKind::Cantilever)?);
    let thickness = calc.required(&SLAB, row.slab)?;
    if !(calc.branch(thickness, AtLeast, depth / 10.0) && calc.compare(Role::Guard, thickness, Below, depth)) {
        return None;
    }
    let between_zeros = match row.kind {
        SpanKind::End => 0.87 * span,
        SpanKind::Inner => 0.76 * span,
        _ => span.expr(),
    };
    // Given forces may come from point loads.
    let by_span = between_zeros / if row.forces.are_given() { 5.0 } else { 4.0 };
    let flange = calc.step(&FLANGE, greatest(least(least(by_span, width + 12.0 * thickness), spacing), width));
    // The factored shear stands for the service one, and 0.85 h for the effective depth.
    let by_shear = 1.7 * shear * (flange - width) / (2.0 * 0.85.expr() * depth * strengths.steel * flange);
    let metre: Expr<typenum::Z0, typenum::P1> = constant(1.0, M);
    calc.step(&CROSSING, greatest(by_shear, 0.003 * thickness) * metre);
    Some(Flange { width: flange, thickness })
}

/// The flange of a T beam that stands free counts up to five webs wide, and only if it is half a web thick.
fn isolated_flange(
    calc: &mut Calc,
    row: &SingleBeam,
    given: Given<f64>,
    [width, depth]: [Length; 2],
) -> Option<Flange> {
    let (given, thickness) = (calc.input(&super::forces::FLANGE_WIDTH, given), calc.required(&SLAB, row.slab)?);
    let counts = calc.branch(thickness, AtLeast, width / 2.0) && calc.compare(Role::Guard, thickness, Below, depth);
    counts.then(|| Flange { width: calc.step(&FLANGE, greatest(least(given, 5.0 * width), width)), thickness })
}
