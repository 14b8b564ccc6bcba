//! The factored forces on a span: from its loads, from the engineer's analysis, or the greater of the two.

use typenum::Integer;

use crate::analysis::takedown::beams::SpanForces;
use crate::codes::prelude::*;
use crate::loads::REINFORCED_CONCRETE;
use crate::loads::factors::factored;
use crate::model::concrete::{BeamForces, SingleBeam, SpanKind};
use crate::resistance::concrete::symbols::*;

symbols! {
    pub FLANGE_WIDTH: Length = SIZE, "bf_given", "b_f,0", "Width of the flange as it is built", "عرض الجناح كما يُنفذ";
    FLANGE_THICKNESS: Length = SIZE, "tf", "t_f", "Thickness of the flange", "سماكة الجناح";
    GAMMA: UnitWeight = UNIT_WEIGHT, "gamma", "γ", "Unit weight of the concrete", "الوزن الحجمي للخرسانة";
    GIVEN_DEAD: LineLoad = LINE_LOAD, "g_given", "g_0", "Dead load on the beam", "الحمل الميت على الجائز";
    DEAD: LineLoad = LINE_LOAD, "g", "g", "Dead load, with its own weight", "الحمل الميت مع الوزن الذاتي";
    LIVE: LineLoad = LINE_LOAD, "p", "p", "Live load on the beam", "الحمل الحي على الجائز";
    LOAD: LineLoad = LINE_LOAD, "wu", "w_u", "Factored load", "الحمل المصعّد";
    STATIC: Moment = TOTAL_MOMENT, "M0", "M_0", "Factored moment of a simple span", "العزم الحدي للمجاز البسيط";
    pub HOGGING: Moment = TOTAL_MOMENT, "Mu_support", "M_u,s", "Factored moment over the support", "العزم الحدي السالب";
    HOGGING_DEAD: Moment = TOTAL_MOMENT, "MG_support", "M_s,G", "Support moment from dead load", "عزم المسند من الحمل الميت" from Rules(&["beam-load"]);
    HOGGING_LIVE: Moment = TOTAL_MOMENT, "MP_support", "M_s,P", "Support moment from live load", "عزم المسند من الحمل الحي" from Rules(&["beam-load"]);
    pub GIVEN_SAGGING: Moment = TOTAL_MOMENT, "Mu_given", "M'_u", "Given sagging moment", "العزم الموجب المعطى";
    pub GIVEN_HOGGING: Moment = TOTAL_MOMENT, "Mu_support_given", "M'_u,s", "Given hogging moment", "العزم السالب المعطى";
    pub GIVEN_SHEAR: Force = TOTAL_FORCE, "Vu_given", "V'_u", "Given shear", "قوة القص المعطاة";
}

#[derive(Clone, Copy)]
pub struct Factored {
    pub sagging: Option<Moment>,
    pub hogging: Option<Moment>,
    pub shear: Force,
}

pub fn of_placed(calc: &mut Calc, project: &Project, span: &SpanForces, given: BeamForces) -> Option<Factored> {
    let SpanForces { sagging, hogging, shear, .. } = *span;
    let sagging =
        (!span.is_cantilever).then(|| factored(project, DEAD_MOMENT.of(sagging.dead), LIVE_MOMENT.of(sagging.live)));
    let sagging = greater(calc, [&BENDING, &GIVEN_SAGGING], sagging, given.sagging);
    let hogging = (hogging.total() > 1e-6)
        .then(|| factored(project, HOGGING_DEAD.of(hogging.dead), HOGGING_LIVE.of(hogging.live)));
    let hogging = greater(calc, [&HOGGING, &GIVEN_HOGGING], hogging, given.hogging);
    let shear = factored(project, DEAD_SHEAR.of(shear.dead), LIVE_SHEAR.of(shear.live));
    let shear = no_less_than_statics(calc, shear, given, SPAN.of(span.stretch.length()));
    Some(Factored { sagging, hogging, shear: greater(calc, [&SHEAR, &GIVEN_SHEAR], Some(shear), given.shear)? })
}

/// None if it lacks the loads or forces that its kind of span needs.
pub fn of_single(calc: &mut Calc, project: &Project, row: &SingleBeam, size: [Length; 2]) -> Option<Factored> {
    let (given, span) = (row.forces, calc.input(&SPAN, row.span));
    let is_continuous = matches!(row.kind, SpanKind::End | SpanKind::Inner);
    let has_loads = row.dead.value.or(row.live.value).is_some();
    // Its loads say nothing of what the earthquake does to it.
    let is_shaken = row.in_frame && row.kind != SpanKind::Cantilever;
    let mut is_whole = true;
    if has_loads || !(is_continuous || is_shaken || given.are_given()) {
        is_whole &= calc.required(&GIVEN_DEAD, row.dead).is_some() & calc.required(&LIVE, row.live).is_some();
    }
    if is_continuous || is_shaken || (given.are_given() && !has_loads) {
        is_whole &= row.kind == SpanKind::Cantilever || calc.required(&GIVEN_SAGGING, given.sagging).is_some();
        is_whole &= row.kind == SpanKind::Simple || calc.required(&GIVEN_HOGGING, given.hogging).is_some();
        is_whole &= calc.required(&GIVEN_SHEAR, given.shear).is_some();
    }
    if !is_whole {
        return None;
    }

    let flange = row.flange_width.given().zip(row.slab.given()).map(|(width, thickness)| {
        greatest(calc.input(&FLANGE_WIDTH, width) - size[0], constant(0.0, M))
            * calc.input(&FLANGE_THICKNESS, thickness)
    });
    let load = with_flange(calc, project, size, flange, [row.dead, row.live]);
    let is_cantilever = row.kind == SpanKind::Cantilever;
    let at_root = is_cantilever.then(|| load * span.squared() / 2.0);
    let hogging = greater(calc, [&HOGGING, &GIVEN_HOGGING], at_root, given.hogging);
    let in_span = match hogging.filter(|_| is_continuous) {
        // No analysis can leave the span less than statics does, nor a frame less than half of M0 (5-6-2).
        Some(hogging) => {
            let simple = calc.step(&STATIC, load * span.squared() / 8.0);
            let left = if row.kind == SpanKind::End { simple - hogging / 2.0 } else { simple - hogging };
            Some(if row.in_frame { greatest(left, simple / 2.0) } else { left })
        }
        None => (!is_cantilever).then(|| load * span.squared() / 8.0),
    };
    let sagging = greater(calc, [&BENDING, &GIVEN_SAGGING], in_span, given.sagging);
    let shear = no_less_than_statics(calc, if is_cantilever { load * span } else { load * span / 2.0 }, given, span);
    Some(Factored { sagging, hogging, shear: greater(calc, [&SHEAR, &GIVEN_SHEAR], Some(shear), given.shear)? })
}

/// The moment cannot go from its given sagging to its given hogging within the span under less shear than this.
pub fn no_less_than_statics(
    calc: &mut Calc,
    shear: Expr<typenum::P1, typenum::Z0>,
    given: BeamForces,
    span: Length,
) -> Expr<typenum::P1, typenum::Z0> {
    let swing = given.sagging.or(0.0) + given.hogging.or(0.0);
    if at_most(swing / span.value(), shear.value().max(given.shear.or(0.0))) {
        return shear;
    }
    let moments = [calc.optional(&GIVEN_SAGGING, given.sagging), calc.optional(&GIVEN_HOGGING, given.hogging)];
    greatest(shear, sum(moments.into_iter().flatten()) / span)
}

/// With the beam's own weight. A blank adds nothing.
pub fn line_load(calc: &mut Calc, project: &Project, size: [Length; 2], given: [Field<f64>; 2]) -> LineLoad {
    with_flange(calc, project, size, None, given)
}

/// `flange` is the area of its own flange, outside the web.
fn with_flange(
    calc: &mut Calc,
    project: &Project,
    [width, depth]: [Length; 2],
    flange: Option<Expr<typenum::Z0, typenum::P2>>,
    given: [Field<f64>; 2],
) -> LineLoad {
    let gamma = calc.cite(&GAMMA, REINFORCED_CONCRETE, label("Annex 1, chapter 1", "الملحق 1، الباب الأول"));
    let carried = given[0].given().map(|dead| calc.input(&GIVEN_DEAD, dead).expr());
    let dead = calc
        .step(&DEAD, sum(carried.into_iter().chain([gamma * width * depth]).chain(flange.map(|area| gamma * area))));
    let live = calc.input_or(&LIVE, given[1], 0.0);
    calc.step(&LOAD, factored(project, dead, live))
}

fn greater<F: Integer, L: Integer>(
    calc: &mut Calc,
    [result, of_given]: [&'static Symbol<Quantity<F, L>>; 2],
    own: Option<Expr<F, L>>,
    given: Field<f64>,
) -> Option<Quantity<F, L>> {
    let given = given.given().map(|given| calc.input(of_given, given).expr());
    let formula = own.into_iter().chain(given).reduce(greatest)?;
    Some(calc.step(result, formula))
}
