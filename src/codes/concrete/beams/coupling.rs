//! 5-8-4: the beam that couples two shear walls.

use super::forces::{GIVEN_HOGGING, GIVEN_SAGGING, GIVEN_SHEAR, line_load};
use super::proportions::deep_lever;
use super::skin::{SKIN_HEADING, skin_bars};
use crate::calc::cell;
use crate::codes::concrete::schedules::{schedule, size_text};
use crate::codes::prelude::*;
use crate::model::concrete::BeamForces;
use crate::model::concrete::{Bars, BeamSteel, SingleBeam, SpanKind};
use crate::resistance::concrete::basis::{self, Strengths, bar_area};
use crate::resistance::concrete::beams::{BarSet, Cage, Demand, design};
use crate::resistance::concrete::section::{Section, ShearCase};
use crate::resistance::concrete::symbols::*;

pub static RULE: Check = Rule {
    name: "coupling-beam",
    source: Source::Concrete,
    clause: "5-8-4",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Coupling beams", "جوائز الربط بين جدران القص"),
    explanation: label(
        "The top and bottom bars are alike, and closed stirrups carry all of the shear. Crossed diagonals, if it has them, each take V/(2 sin α) in their place.",
        "يتماثل التسليحان العلوي والسفلي، وتتحمل الأساور المغلقة كامل القص. وإذا وُجد تسليح قطري متصالب تحمّل كل قطر القوة V/(2 sin α) بدلاً منها.",
    ),
    display: table![SPAN, BENDING, SHEAR, DIAGONAL_FORCE, STEEL],
}
.checked_by(run, label("No coupling beam is given.", "لم يُدخل جائز ربط."));

symbols! {
    DIAGONAL_COUNT: Number = NUMBER, "n_diagonal", "n_d", "Bars in each diagonal", "عدد القضبان في كل قطر";
    DIAGONAL_BAR: Length = FINE, "phi_diagonal", "φ_d", "Diameter of those bars", "قطر القضبان القطرية";
    COUPLED: Force = TOTAL_FORCE, "Vu_coupled", "V_u,c", "Shear that its given moments need", "القص الذي تقتضيه عزومه المعطاة";
    RISE: Length = SIZE, "rise", "z_d", "Rise of a diagonal", "الارتفاع بين طرفي القطر";
    SINE: Number = NUMBER, "sin_alpha", "s_α", "Sine of its slope", "جيب زاوية ميل القطر";
    DIAGONAL_FORCE: Force = TOTAL_FORCE, "Tb", "T_b", "Force in each diagonal", "القوة في كل قطر";
    DIAGONAL_CAPACITY: Force = TOTAL_FORCE, "TbR", "T_bR", "Capacity of a diagonal", "قدرة تحمل القطر";
    MOMENT_LEFT: Moment = TOTAL_MOMENT, "Mu_left", "M_u,r", "Moment that the diagonals leave", "العزم الباقي بعد التسليح القطري";
    SHEAR_LEFT: Force = TOTAL_FORCE, "Vu_left", "V_u,r", "Shear that the diagonals leave", "القص الباقي بعد التسليح القطري";
    ANCHORAGE: Length = SIZE, "l_anchor", "l_b", "Anchorage of the top and bottom bars in each wall", "طول إرساء التسليح الطولي في كل جدار";
}

const CASE: ShearCase = ShearCase { earthquake: true, critical: true };

static DIAGONALS: Reading = Reading::assumed(
    Source::Concrete,
    "5-8-4",
    "The diagonals run between the corners, with their centres 6 bar diameters inside the cover. Only their steel counts, in tension and in compression, with Ω = 0.75.",
    "يمتد التسليحان القطريان بين الزوايا، ويقع مركز كل منهما على بعد 6 أقطار داخل التغطية. ولا يُحتسب إلا فولاذهما في الشد والضغط، مع Ω = 0.75.",
);

fn run(job: &Job, findings: &mut Findings) {
    let mut rows = Vec::new();
    for row in job.project.concrete.single_beams.iter().filter(|row| row.kind == SpanKind::Coupling) {
        findings.check(Subject::element(&row.id, row.depth.cell), |calc| {
            let Some(cage) = work(calc, job.project, row) else { return };
            let diagonal = row.diagonal.count.value.zip(row.diagonal.diameter.value);
            let mut items = vec![Text::same(&row.id).into(), size_text(row.width.value, row.depth.value).into()];
            items.extend(cage.items());
            items.push(skin_bars(calc, [WIDTH.of(row.width.value), DEPTH.of(row.depth.value)], &cage));
            items.push(
                diagonal.map_or(Item::Blank, |(count, diameter)| BarSet { count, diameter, layers: 1.0 }.text().into()),
            );
            rows.push(items);
        });
    }
    let named = [label("Beam", "الجائز"), SECTION_HEADING];
    let headings = [&named[..], &Cage::HEADINGS, &[SKIN_HEADING, label("Each diagonal", "كل قطر")]].concat();
    schedule(findings, label("Schedule of coupling beams", "جدول جوائز الربط"), &headings, rows);
}

fn work(calc: &mut Calc, project: &Project, row: &SingleBeam) -> Option<Cage> {
    let (span, size) = (calc.input(&SPAN, row.span), [calc.input(&WIDTH, row.width), calc.input(&DEPTH, row.depth)]);
    let (strengths, given) = (basis::strengths(calc, project, row.steel.grades), row.forces);
    let (coupled, strengths) = (calc.required(&GIVEN_SHEAR, given.shear)?, strengths?);
    // Its two ends bend alike, in opposite senses. What the span's own load gives is no part of that.
    let is_loaded = row.dead.value.or(row.live.value).is_some();
    let ends = if given.sagging.or(0.0) > given.hogging.or(0.0) { given.sagging } else { given.hogging };
    let swung = if is_loaded { given } else { BeamForces { sagging: ends, hogging: ends, ..given } };
    let at_least = super::forces::no_less_than_statics(calc, coupled.expr(), swung, span);
    let coupled = if at_least.value() > coupled.value() { calc.step(&COUPLED, at_least) } else { coupled };
    let (mut shear, mut moment) = (coupled.expr(), coupled * span / 2.0);
    if is_loaded {
        let load = line_load(calc, project, size, [row.dead, row.live]);
        (shear, moment) = (shear + load * span / 2.0, moment + load * span.squared() / 12.0);
    }
    for (symbol, field) in [(&GIVEN_SAGGING, given.sagging), (&GIVEN_HOGGING, given.hogging)] {
        moment = field.given().into_iter().fold(moment, |moment, given| greatest(moment, calc.input(symbol, given)));
    }
    let (mut shear, mut moment) = (calc.step(&SHEAR, shear), calc.step(&BENDING, moment));
    if row.diagonal.count.value.or(row.diagonal.diameter.value).is_some() {
        diagonals(calc, project, row.diagonal, [span, size[0], size[1]], strengths, [coupled, shear])?;
        moment = calc.step(&MOMENT_LEFT, moment - coupled * span / 2.0);
        shear = calc.step(&SHEAR_LEFT, shear - coupled);
    }

    let demand = Demand {
        sagging: Some(moment),
        hogging: Some(moment),
        shear_case: CASE,
        lever: deep_lever(calc, span.expr(), size[1]),
        ..Demand::of_shear(shear)
    };
    // Bars that are given for one face serve the other too.
    let or_other = |own: Bars, other: Bars| Bars {
        count: cell::either(own.count, other.count),
        diameter: cell::either(own.diameter, other.diameter),
    };
    let BeamSteel { bottom, top, .. } = row.steel;
    let steel = BeamSteel { bottom: or_other(bottom, top), top: or_other(top, bottom), ..row.steel };
    let cage = design(calc, project, size, &steel, &demand)?;
    if cage.top != cage.bottom {
        calc.fail(label("The top and bottom bars must be alike.", "يجب أن يتماثل التسليحان العلوي والسفلي."));
    }
    calc.step(&ANCHORAGE, size[1] / 4.0 + 50.0 * BAR.of(cage.bottom.diameter));
    Some(cage)
}

/// They take the coupling shear. The concrete must still suit the whole shear.
fn diagonals(
    calc: &mut Calc,
    project: &Project,
    bars: Bars,
    [span, width, depth]: [Length; 3],
    strengths: Strengths,
    [coupled, whole]: [Force; 2],
) -> Option<()> {
    calc.relies_on(&DIAGONALS);
    let (count, bar) = (calc.required(&DIAGONAL_COUNT, bars.count), calc.required(&DIAGONAL_BAR, bars.diameter));
    let (count, bar, cover) = (count?, bar?, basis::cover(calc, project));
    let rise = calc.step(&RISE, depth - 2.0 * (cover + 6.0 * bar));
    if !calc.compare(Role::Guard, rise, Above, constant(0.0, CM)) {
        calc.fail(label("The beam is too shallow for diagonals.", "ارتفاع الجائز لا يتسع للتسليح القطري."));
        return None;
    }
    let effective_depth = calc.step(&EFFECTIVE_DEPTH, (depth + rise) / 2.0);
    Section { width, effective_depth, strengths }.shear_on_steel(calc, whole, CASE);
    let sine = calc.step(&SINE, rise / (rise.squared() + span.squared()).root());
    let force = calc.step(&DIAGONAL_FORCE, coupled / (2.0 * sine));
    let capacity = calc.step(&DIAGONAL_CAPACITY, CASE.reduction() * count * bar_area(bar) * strengths.steel);
    calc.at_most(force, capacity);
    calc.note(label(
        "Tie each diagonal as a column, and anchor it in the walls for 1.5 times the basic length.",
        "يُطوَّق كل قطر بأساور كالعمود، ويُرسى في الجدارين مرة ونصفاً من طول التثبيت الأساسي.",
    ));
    Some(())
}
