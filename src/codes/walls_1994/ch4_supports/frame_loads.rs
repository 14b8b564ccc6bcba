//! 4-5: the loads that beams and placed columns carry.

use crate::analysis::span::{Effect, Loading};
use crate::analysis::takedown::beams::{BeamLoads, SpanForces};
use crate::codes::prelude::*;
use crate::model::symbols::{DEAD, LIVE};
use crate::plan::frame::{BeamStorey, Rest};

pub static BEAMS: Check = Rule {
    name: "beam-load",
    source: Source::WallCode,
    clause: "4-5",
    chapter: Chapter::Wall(4),
    title: label("Loads carried by the beams", "الأحمال المنقولة إلى الجوائز"),
    explanation: label(
        "Each span carries its own weight and the slabs, walls, columns and beams that rest on it, with no reduction of live load. A cantilever may not lift the beam off the support behind it.",
        "يحمل كل مجاز وزنه الذاتي وما يستند عليه من بلاطات وجدران وأعمدة وجوائز، دون تخفيض الحمل الحي. ويجب ألا يرفع الظفر الجائز عن المسند الذي خلفه.",
    ),
    display: table![SPAN, DEAD, LIVE, SAGGING, HOGGING, SHEAR],
}
.checked_by(beams, label("The workbook has no beams.", "لا توجد جوائز في المصنف."));

pub static COLUMNS: Check = Rule {
    name: "column-load",
    source: Source::WallCode,
    clause: "4-5",
    chapter: Chapter::Wall(4),
    title: label("Loads carried by the columns", "الأحمال المنقولة إلى الأعمدة"),
    explanation: label(
        "A column carries the column above, the beams of its ceiling and its own weight. The totals stand at its base.",
        "يحمل العمود العمودَ الذي فوقه وجوائز سقفه ووزنه الذاتي. المجاميع عند أسفله.",
    ),
    display: table![DEAD_ABOVE, DEAD_FLOOR, OWN, DEAD, LIVE],
}
.checked_by(columns, label("No column is placed in the plan.", "لا توجد أعمدة محددة المواضع في المسقط."));

symbols! {
    SPAN: Length = DISTANCE, "L", "L", "span", "المجاز" from Plan;
    PIECE: Length = DISTANCE, "c", "c", "length of a piece of the load, in order", "طول جزء من مخطط الحمل، بالترتيب" from Plan;
    G_START: LineLoad = LINE_LOAD, "g", "g", "dead load at its start", "الحمل الميت عند بدايته" from Rules(&["slab-load", "wall-load"]);
    G_END: LineLoad = LINE_LOAD, "g_end", "g'", "dead load at its end", "الحمل الميت عند نهايته" from Rules(&["slab-load", "wall-load"]);
    P_START: LineLoad = LINE_LOAD, "p", "p", "live load at its start", "الحمل الحي عند بدايته" from Rules(&["slab-load", "wall-load"]);
    P_END: LineLoad = LINE_LOAD, "p_end", "p'", "live load at its end", "الحمل الحي عند نهايته" from Rules(&["slab-load", "wall-load"]);
    PLACE: Length = DISTANCE, "x", "x", "from the span's start to a point load", "بعد الحمل المركز عن بداية المجاز" from Plan;
    POINT_DEAD: Force = TOTAL_FORCE, "G_point", "G_c", "its dead load", "حمله الميت" from Rules(&["beam-load", "column-load"]);
    POINT_LIVE: Force = TOTAL_FORCE, "P_point", "P_c", "its live load", "حمله الحي" from Rules(&["beam-load", "column-load"]);
    SAGGING_DEAD: Moment = TOTAL_MOMENT, "M_G", "M_G", "span moment from dead load", "عزم المجاز من الحمل الميت" from Statics;
    SAGGING_LIVE: Moment = TOTAL_MOMENT, "M_P", "M_P", "span moment from live load", "عزم المجاز من الحمل الحي" from Statics;
    SAGGING: Moment = TOTAL_MOMENT, "M", "M", "moment in the span", "العزم في المجاز";
    HOGGING_DEAD: Moment = TOTAL_MOMENT, "M_support_G", "M_s,G", "support moment from dead load", "عزم المسند من الحمل الميت" from Statics;
    HOGGING_LIVE: Moment = TOTAL_MOMENT, "M_support_P", "M_s,P", "support moment from live load", "عزم المسند من الحمل الحي" from Statics;
    HOGGING: Moment = TOTAL_MOMENT, "M_support", "M_s", "moment over the support", "العزم عند المسند";
    SHEAR_DEAD: Force = TOTAL_FORCE, "V_G", "Q_G", "shear from dead load", "قوة القص من الحمل الميت" from Statics;
    SHEAR_LIVE: Force = TOTAL_FORCE, "V_P", "Q_P", "shear from live load", "قوة القص من الحمل الحي" from Statics;
    SHEAR: Force = TOTAL_FORCE, "V", "Q", "shear force", "قوة القص";
    BACK_SPAN: Length = DISTANCE, "L_back", "L_b", "span behind the cantilever", "المجاز خلف الظفر" from Plan;
    HOLDING: Force = TOTAL_FORCE, "R_holding", "R_G", "dead load on the support behind", "الحمل الميت على المسند الخلفي" from Statics;
    DEAD_ABOVE: Force = TOTAL_FORCE, "G_above", "G_a", "dead load from the column above", "الحمل الميت من العمود الأعلى" from Rules(&["column-load"]);
    DEAD_FLOOR: Force = TOTAL_FORCE, "G_floor", "G_f", "dead load from this ceiling", "الحمل الميت من سقف الطابق" from Rules(&["beam-load"]);
    LIVE_ABOVE: Force = TOTAL_FORCE, "P_above", "P_a", "live load from the column above", "الحمل الحي من العمود الأعلى" from Rules(&["column-load"]);
    LIVE_FLOOR: Force = TOTAL_FORCE, "P_floor", "P_f", "live load from this ceiling", "الحمل الحي من سقف الطابق" from Rules(&["beam-load"]);
    OWN: Force = TOTAL_FORCE, "G_own", "G_c", "own weight", "الوزن الذاتي" from Plan;
}

static SPANS: Reading = Reading::assumed(
    Source::WallCode,
    "4-5",
    "A beam's span moments are those of simple spans. Over an inner support it is taken as fixed. Each support moment adds M/L to that support and relieves no other. Torsion is not worked out.",
    "تُحسب عزوم مجازات الجائز كمجازات بسيطة، ويُعدّ موثوقاً عند المساند الداخلية. يضيف عزم كل مسند M/L إلى رد فعله ولا يخفف غيره. ولا يُحسب الفتل.",
);

fn beams(job: &Job, findings: &mut Findings) {
    let mut reactions = Vec::new();
    for beam in (0..job.project.storeys.len()).rev().flat_map(|storey| job.structure.beams_in(storey)) {
        let loads = &job.takedown.beams[beam.index];
        for (index, span) in loads.spans.iter().enumerate() {
            findings.check(beam.subject().part(Part::Numbered(Series::Span, index + 1)), |calc| {
                calc.lacks_all(&job.missing_loads);
                forces(calc, beam, loads, span);
            });
        }
        for (support, load) in beam.supports.iter().zip(&loads.reactions) {
            reactions.push(vec![
                Text::same(&beam.row.id).into(),
                Text::same(&job.project.storeys[beam.storey].name).into(),
                name(job, support.on).into(),
                DEAD.of(load.dead).into(),
                LIVE.of(load.variable()).into(),
            ]);
        }
        let (row, storey) = (&beam.row, beam.storey);
        findings.marks.push(Mark::Beam {
            id: row.id.clone(),
            storey,
            start: row.start,
            end: row.end,
            width: row.width.value,
        });
    }
    findings.listings.extend(Listing::table(
        text!("Reactions of the beams", "ردود أفعال الجوائز"),
        &[label("Beam", "الجائز"), label("Storey", "الطابق"), label("Support", "المسند"), label("", ""), label("", "")],
        reactions,
    ));
}

fn name(job: &Job, rest: Rest) -> Text {
    let structure = job.structure;
    match rest {
        Rest::Column(column) => text!("column {id}", "العمود {id}", id = structure.columns[column].id),
        Rest::Wall(contact) => text!("wall {id}", "الجدار {id}", id = structure.walls[contact.wall].row.id),
        Rest::Beam { beam, .. } => text!("beam {id}", "الجائز {id}", id = structure.beams[beam].row.id),
    }
}

fn forces(calc: &mut Calc, beam: &BeamStorey, loads: &BeamLoads, span: &SpanForces) {
    calc.relies_on(&SPANS);
    calc.carry(SPAN.of(span.stretch.length()));
    list_loads(calc, &loads.loading, span.stretch, beam.reach());
    calc.carry(DEAD.of(span.load.dead));
    calc.carry(LIVE.of(span.load.live));
    added(calc, [&SHEAR, &SHEAR_DEAD, &SHEAR_LIVE], span.shear);
    if !span.is_cantilever {
        added(calc, [&SAGGING, &SAGGING_DEAD, &SAGGING_LIVE], span.sagging);
    }
    if span.hogging.total() <= 1e-6 {
        return;
    }
    let hogging = added(calc, [&HOGGING, &HOGGING_DEAD, &HOGGING_LIVE], span.hogging);
    if span.is_cantilever {
        let last = beam.supports.len() - 1;
        let (root, behind) = if span.stretch.middle() < beam.supported().from { (0, 1) } else { (last, last - 1) };
        let back = BACK_SPAN.of((beam.supports[root].at - beam.supports[behind].at).abs());
        // Bars can hold a beam down to a column or another beam; masonry cannot.
        let role = if matches!(beam.supports[behind].on, Rest::Wall(_)) { Role::Limit } else { Role::Advice };
        calc.compare(role, hogging / back, AtMost, HOLDING.of(loads.reactions[behind].helping()));
    }
}

/// Each piece of the load diagram and each point load, so that the span's forces can be followed.
fn list_loads(calc: &mut Calc, loading: &Loading, stretch: Stretch, reach: Stretch) {
    let mut numbers = 1..;
    let pieces = loading.diagram(stretch).into_iter().filter(|(piece, _)| piece.length() > TOLERANCE);
    for ((piece, ends), number) in pieces.zip(&mut numbers) {
        calc.carry(PIECE.of(piece.length()).indexed(number));
        let [start, end] = ends.map(Effect::from);
        for (at_start, at_end, values) in
            [(&G_START, &G_END, [start.dead, end.dead]), (&P_START, &P_END, [start.live, end.live])]
        {
            calc.carry(at_start.of(values[0]).indexed(number));
            if (values[1] - values[0]).abs() > 1e-6 {
                calc.carry(at_end.of(values[1]).indexed(number));
            }
        }
    }
    // What rests on a cantilever's tip may lie just past it.
    let is_on_it = |at: f64| stretch.contains(reach.clamp(at));
    for ((at, load), number) in loading.points.iter().filter(|(at, _)| is_on_it(*at)).zip(numbers) {
        let load = Effect::from(*load);
        calc.carry(PLACE.of(at - stretch.from).indexed(number));
        calc.carry(POINT_DEAD.of(load.dead).indexed(number));
        calc.carry(POINT_LIVE.of(load.live).indexed(number));
    }
}

fn added<F: typenum::Integer, L: typenum::Integer>(
    calc: &mut Calc,
    [total, dead, live]: [&'static Symbol<Quantity<F, L>>; 3],
    effect: Effect,
) -> Quantity<F, L> {
    calc.step(total, dead.of(effect.dead) + live.of(effect.live))
}

fn columns(job: &Job, findings: &mut Findings) {
    for column in (0..job.project.storeys.len()).rev().flat_map(|storey| job.structure.columns_in(storey)) {
        let loads = &job.takedown.columns[column.index];
        findings.check(Subject::element(&column.id, column.cell).storey(column.storey), |calc| {
            calc.lacks_all(&job.missing_loads);
            calc.step(
                &DEAD,
                DEAD_ABOVE.of(loads.above.dead) + DEAD_FLOOR.of(loads.floor.dead) + OWN.of(loads.own.dead),
            );
            calc.step(&LIVE, LIVE_ABOVE.of(loads.above.variable()) + LIVE_FLOOR.of(loads.floor.variable()));
        });
    }
}
