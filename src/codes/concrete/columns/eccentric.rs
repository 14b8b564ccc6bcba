//! 5-4-4, 5-4-5 and 5-7: a column under the forces of a frame.

use super::shape::Shape;
use super::ties::{Ties, is_wholly_critical};
use super::{Member, members};
use crate::codes::concrete::basis::bar_area;
use crate::codes::concrete::section::{Section, ShearCase};
use crate::codes::concrete::slender::{FIRST_MOMENT, design_moment};
use crate::codes::concrete::symbols::*;
use crate::codes::prelude::*;
use crate::model::Field;
use crate::model::concrete::{FrameCase, FrameForces};

pub static RULE: Rule = Rule {
    name: "column-eccentric",
    source: Source::Concrete,
    clause: "5-4-4, 5-4-5",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Columns in eccentric compression and shear", "الأعمدة على الضغط اللامركزي والقص"),
    explanation: label(
        "Under each given combination the section resists the moment, with the accidental and buckling eccentricities, and the ties resist the shear.",
        "يتحمل المقطع في كل تركيب معطى العزم مع اللامركزية الطارئة ولامركزية التحنيب، وتتحمل الأساور القص.",
    ),
    method: Method::Checked { run, idle: label("No frame forces are given.", "لم تُدخل قوى إطارات.") },
    display: Display::Table(&["Nu", "NuR", "use_x", "use_y", "tau_u"]),
    special_study: false,
};

pub static INFILL: Rule = Rule {
    name: "infill-shear",
    source: Source::Concrete,
    clause: "5-7",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Shear from infill walls", "القص الناتج عن جدران الملء"),
    explanation: label(
        "An infill wall acts as a strut only at a slope from 1/2 to 2. If it slips under the beam, the column takes the strut's whole horizontal force as shear.",
        "لا يعمل جدار الملء جذعاً مضغوطاً إلا بميل من 1/2 إلى 2. وإذا انزلق تحت الجائز تحمّل العمود كامل المركبة الأفقية للجذع قصاً.",
    ),
    method: Method::Checked {
        run: infill, idle: label("No infill strut is given.", "لم تُدخل قوة جذع لجدار ملء.")
    },
    display: Display::Table(&["strut", "Vu", "tau_u"]),
    special_study: false,
};

symbols! {
    USE_X: Number = NUMBER, "use_x", "u_x", "Moment over capacity along x", "نسبة العزم إلى العزم المقاوم باتجاه x";
    USE_Y: Number = NUMBER, "use_y", "u_y", "Moment over capacity along y", "نسبة العزم إلى العزم المقاوم باتجاه y";
    MOMENT_X: Moment = TOTAL_MOMENT, "Mux", "M_ux", "Factored moment along x", "العزم الحدي باتجاه x";
    MOMENT_Y: Moment = TOTAL_MOMENT, "Muy", "M_uy", "Factored moment along y", "العزم الحدي باتجاه y";
    SHEAR_X: Force = TOTAL_FORCE, "Vux", "V_ux", "Factored shear along x", "القص الحدي باتجاه x";
    SHEAR_Y: Force = TOTAL_FORCE, "Vuy", "V_uy", "Factored shear along y", "القص الحدي باتجاه y";
    STRUT: Force = TOTAL_FORCE, "strut", "C_s", "Force in the infill strut", "القوة في جذع جدار الملء";
    SLOPE: Number = NUMBER, "slope", "m", "Slope of the strut", "ميل الجذع";
}

static BOTH_WAYS: Reading = Reading::assumed(
    Source::Concrete,
    "5-4-8",
    "With moments about both axes, the two ratios of moment to capacity add up to at most 1, which is on the safe side.",
    "عند وجود عزمين حول المحورين لا يتجاوز مجموع نسبتي العزم إلى العزم المقاوم الواحد، وهذا في جانب الأمان.",
);

fn subject(member: Member, forces: &FrameForces) -> Subject {
    member.subject().part(Part(forces.name()))
}

fn run(job: &Job, findings: &mut Findings) {
    for member in members(job) {
        for forces in member.forces() {
            findings.check(subject(member, forces), |calc| {
                let Some(shape) = Shape::of(calc, member) else { return };
                let (ties, axial) = (Ties::of(calc, member, &shape), calc.input(&AXIAL, forces.axial));
                let acting = |field: Field<f64>| field.given().filter(|given| given.value > 0.0);
                let moments = [(&MOMENT_X, 0), (&MOMENT_Y, 1)]
                    .map(|(symbol, axis)| acting(forces.moments[axis]).map(|given| calc.input(symbol, given)));
                bend(calc, member, (&shape, &ties), axial, moments);
                let shears = [(&SHEAR_X, 0), (&SHEAR_Y, 1)]
                    .map(|(symbol, axis)| acting(forces.shears[axis]).map(|given| calc.input(symbol, given)));
                let shears = match shears {
                    [Some(x), Some(y)] if shape.is_round => {
                        [Some(calc.step(&SHEAR, (x.squared() + y.squared()).root())), None]
                    }
                    both => both,
                };
                for (axis, force) in shears.into_iter().enumerate() {
                    force.inspect(|force| shear(calc, member, (&shape, &ties), axis, *force, forces.case));
                }
            });
        }
    }
}

/// The axial force with the moments along x and along y.
pub(super) fn bend(
    calc: &mut Calc,
    member: Member,
    (shape, ties): (&Shape, &Ties),
    axial: Force,
    moments: [Option<Moment>; 2],
) {
    if shape.count.value() < 4.0 || 4.0 * ties.inset(shape) > 2.0 * shape.by_size()[0].value() {
        calc.fail(text!(
            "These bars do not make a cage in this section.",
            "لا تشكّل هذه القضبان قفص تسليح في هذا المقطع."
        ));
        return;
    }
    let squash = shape.squash_load(calc, member);
    let capacity = calc.step(&AXIAL_CAPACITY, squash);
    calc.at_most(axial, capacity);
    let moments = match moments {
        [Some(x), Some(y)] if shape.is_round => {
            [Some(calc.step(&FIRST_MOMENT, (x.squared() + y.squared()).root())), None]
        }
        [None, only] if shape.is_round => [only, None],
        both => both,
    };
    let mut uses = Vec::new();
    for (axis, symbol) in [&USE_X, &USE_Y].into_iter().enumerate().take(if shape.is_round { 1 } else { 2 }) {
        if !shape.is_round {
            calc.note([label("Along x:", "باتجاه x:"), label("Along y:", "باتجاه y:")][axis]);
        }
        let lengths = [shape.length, shape.sides[axis]];
        let Some(moment) = design_moment(calc, axial, moments[axis], lengths, shape.is_round) else { return };
        let Some(resisted) = shape.bent(axis, ties.inset(shape)).capacity(calc, axial) else { return };
        calc.at_most(moment, resisted);
        uses.push(calc.step(symbol, moment / resisted));
    }
    if moments.iter().all(Option::is_some) {
        calc.relies_on(&BOTH_WAYS);
        calc.at_most(sum(uses), 1.0);
    }
}

/// Only the two legs of the outer tie count.
fn shear(calc: &mut Calc, member: Member, (shape, ties): (&Shape, &Ties), axis: usize, force: Force, case: FrameCase) {
    let side = shape.sides[axis];
    let depth = if shape.is_round { 0.8 * side } else { side - ties.cover - ties.diameter - shape.bar / 2.0 };
    let effective_depth = calc.step(&EFFECTIVE_DEPTH, depth);
    let section = Section { width: shape.sides[1 - axis], effective_depth, strengths: shape.strengths };
    let has_zones = member.job.project.concrete.is_seismic();
    let critical = is_wholly_critical(member, shape) || (has_zones && ties.at_ends.is_none());
    let stress = section.shear_on_steel(calc, force, ShearCase { earthquake: case == FrameCase::Earthquake, critical });
    let legs = calc.step(&STIRRUP_STEEL, 2.0 * bar_area(ties.diameter));
    section.stirrups(calc, stress, legs, ties.spacing, ties.strength);
    if let Some((spacing, whole)) = ties.at_ends.zip(calc.find(SHEAR_STRESS.meaning.key).copied()) {
        calc.at_least(legs * ties.strength / (section.width * spacing), SHEAR_STRESS.of(whole.value));
    }
}

fn infill(job: &Job, findings: &mut Findings) {
    for member in members(job) {
        for (forces, strut) in member.forces().filter_map(|forces| Some((forces, forces.strut.given()?))) {
            findings.check(subject(member, forces), |calc| {
                let (shape, slope) = (Shape::of(calc, member), calc.required(&SLOPE, forces.strut_slope));
                let (Some(shape), Some(slope)) = (shape, slope) else { return };
                calc.detail(0.5, slope);
                calc.detail(slope, 2.0);
                let strut = calc.input(&STRUT, strut);
                let force = calc.step(&SHEAR, strut / (1.0 + slope.squared()).root());
                // The wall's direction is not asked for, so the weaker one is taken.
                let axis = usize::from(shape.sides[1].value() < shape.sides[0].value());
                let ties = Ties::of(calc, member, &shape);
                shear(calc, member, (&shape, &ties), axis, force, forces.case);
            });
        }
    }
}
