//! 5-4-3: a column under vertical load, by the factors Ke and Kb.

use super::shape::Shape;
use super::ties::Ties;
use super::{Member, NO_COLUMN, eccentric, members};
use crate::codes::prelude::*;
use crate::model::concrete::{ColumnPosition, FrameForces, LoadFactors};
use crate::resistance::concrete::basis::{self, bar_area};
use crate::resistance::concrete::slender::{BUCKLING_FACTOR, SHORT, SLENDERNESS, slenderness, tabled_buckling};
use crate::resistance::concrete::symbols::*;

pub static RULE: Check = Rule {
    name: "column-axial",
    source: Source::Concrete,
    clause: "5-4-3",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Columns under vertical load", "الأعمدة تحت الأحمال الشاقولية"),
    explanation: label(
        "The factored load is within the axial capacity, divided by Ke for the moments that the beams bring and by Kb for buckling. A column outside the range of Kb is designed for eccentric compression.",
        "لا تتجاوز القوة المصعّدة قدرة التحمل على الضغط البسيط مقسومة على عامل التكافؤ Ke وعامل التحنيب Kb. والعمود الخارج عن مجال Kb يُحسب على الضغط اللامركزي.",
    ),
    display: table![SLENDERNESS, EQUIVALENCE, BUCKLING_FACTOR, AXIAL, AXIAL_CAPACITY],
}
.checked_by(run, NO_COLUMN);

symbols! {
    EQUIVALENCE: Number = NUMBER, "Ke", "K_e", "Factor for the beams' moments", "عامل التكافؤ";
    RAISED: Force = TOTAL_FORCE, "Nu_Ke", "N'_u", "Factored force times Ke", "القوة الحدية مضروبة بعامل التكافؤ";
    TIED: Force = TOTAL_FORCE, "N_tied", "N_t", "Capacity with ties", "قدرة التحمل بأساور عادية";
    CORE: Length = SIZE, "dk", "d_k", "Diameter of the core", "قطر النواة المطوقة";
    CORE_AREA: Area = SECTION_AREA, "Ak", "A_k", "Area of the core", "مساحة النواة المطوقة";
    SPIRAL_RATIO: Number = SHARE, "mu_sp", "μ_sp", "Ratio of the spiral", "نسبة التسليح الحلزوني";
    SPIRAL_MOST: Number = SHARE, "mu_sp_max", "μ_sp,max", "Greatest ratio that counts", "أكبر نسبة حلزون تدخل في الحساب";
}

/// Table 5-2, by level: interior; edge, and with a cantilever; corner, and with a cantilever.
const FRAME_FACTORS: [[f64; 5]; 3] =
    [[1.30, 1.60, 1.50, 2.00, 1.60], [1.10, 1.40, 1.30, 1.70, 1.40], [1.00, 1.15, 1.10, 1.30, 1.20]];

static TABLES: Reading = Reading::of(
    Source::Concrete,
    "5-4-3",
    "Table 5-2 has one column too many. Ke is read, for the top storey, the one below and the rest, as 1.30, 1.10, 1.00 inside; 1.60, 1.40, 1.15 at an edge (1.50, 1.30, 1.10 with a cantilever); 2.00, 1.70, 1.30 at a corner (1.60, 1.40, 1.20). A'c is the gross area, which near full axial load gives up to 19% more moment than the net area does. Kb is interpolated about the weak axis.",
    "في الجدول 5-2 عمود قيم زائد، فتُعتمد قيم Ke للطابق الأخير فالذي تحته فباقي الطوابق: 1.30 و1.10 و1.00 للوسطي، و1.60 و1.40 و1.15 للطرفي (1.50 و1.30 و1.10 مع ظفر)، و2.00 و1.70 و1.30 للركني (1.60 و1.40 و1.20 مع ظفر). A'c هي المساحة الكلية، ويؤخذ Kb بالتوسط الخطي حول المحور الضعيف. ويعطي المقطع الكلي قرب الحمل المحوري الأقصى عزماً يزيد حتى 19% على ما يعطيه المقطع الصافي.",
);
static OUT_OF_RANGE: Reading = Reading::assumed(
    Source::Concrete,
    "5-4-4",
    "Where Kb does not serve and no frame moments are given, Ke still raises the force, and the eccentricities of 5-4-4 are added to it.",
    "حين لا يصح استعمال Kb ولم تُدخل عزوم الإطار، تبقى القوة مضروبة بالعامل Ke وتُضاف إليها لامركزيات البند 5-4-4.",
);

fn run(job: &Job, findings: &mut Findings) {
    for member in members(job) {
        if member.has_loads() {
            findings.check(member.subject(), |calc| _ = work(calc, member));
        }
    }
}

/// Gives Nu Ke Kb, where those factors serve.
pub(super) fn work(calc: &mut Calc, member: Member) -> Option<f64> {
    let (shape, axial) = (Shape::of(calc, member), member.factored_load(calc));
    under(calc, member, shape, axial)
}

/// The same, under any factored force that comes with no moment.
pub(super) fn under(calc: &mut Calc, member: Member, shape: Option<Shape>, axial: Option<Force>) -> Option<f64> {
    let frame = frame_factor(calc, member, axial);
    let (shape, axial, frame) = (shape?, axial?, frame?);
    let Some(buckling) = buckling_factor(calc, &shape) else {
        calc.relies_on(&OUT_OF_RANGE);
        calc.note(label(
            "Kb does not serve here, so the column is designed for eccentric compression (5-4-4).",
            "لا يصح هنا استعمال Kb، فيُحسب العمود على الضغط اللامركزي (5-4-4).",
        ));
        let (raised, ties) = (calc.step(&RAISED, axial * frame), Ties::of(calc, member, &shape));
        eccentric::bend(calc, member, (&shape, &ties), raised, [None; 2]);
        return None;
    };
    let tied = shape.squash_load(calc, member);
    let whole = if member.row.spiral {
        let tied = calc.step(&TIED, tied);
        with_spiral(calc, member, &shape, tied)?
    } else {
        tied
    };
    let capacity = calc.step(&AXIAL_CAPACITY, whole / (frame * buckling));
    calc.at_most(axial, capacity);
    Some(axial.value() * frame.value() * buckling.value())
}

/// Ke stands for the beams' moments, unless they are given with a force that is no less than the column's own.
fn frame_factor(calc: &mut Calc, member: Member, axial: Option<Force>) -> Option<Number> {
    let covers = |forces: &FrameForces| axial.is_none_or(|own| at_least(forces.axial.value, own.value()));
    if member.framed().filter(|forces| forces.bends()).any(covers) {
        return Some(calc.cite(&EQUIVALENCE, 1.0, label("the frame's moments are given", "عزوم الإطار معطاة")));
    }
    calc.relies_on(&TABLES);
    let (row, position, level) = (member.row, member.position(), member.level());
    if position.is_none() {
        calc.lacks(row.position.cell, label("The column's position", "موقع العمود"));
    }
    if level.is_none() {
        calc.lacks(row.level.cell, label("The column's level", "طابق العمود"));
    }
    let (position, level) = (position?, level?);
    let is_balanced = position != ColumnPosition::Interior && row.cantilever.or(false);
    let column = (2 * position as usize).saturating_sub(1) + usize::from(is_balanced);
    let balance = if is_balanced { label(", with a cantilever", "، مع ظفر") } else { label("", "") };
    let place = text!(
        "table 5-2: {position}, {level}{balance}",
        "الجدول 5-2: {position}، {level}{balance}",
        position,
        level,
        balance
    );
    Some(calc.cite(&EQUIVALENCE, FRAME_FACTORS[level as usize][column], place))
}

/// None outside table 5-3, or without the steel that it asks for on each face.
pub(super) fn buckling_factor(calc: &mut Calc, shape: &Shape) -> Option<Number> {
    let [weak, _] = shape.by_size();
    let lambda = slenderness(calc, shape.length, weak, shape.is_round);
    if !calc.branch(lambda, Above, SHORT) {
        return Some(calc.cite(&BUCKLING_FACTOR, 1.0, label("a short column", "عمود قصير")));
    }
    calc.branch(shape.face_steel(), AtLeast, 0.003 * shape.gross).then(|| tabled_buckling(calc, lambda)).flatten()
}

fn with_spiral(calc: &mut Calc, member: Member, shape: &Shape, tied: Force) -> Option<Expr<typenum::P1, typenum::Z0>> {
    let (project, turns) = (member.job.project, member.row.ties);
    let (wire, pitch) = (calc.required(&STIRRUP, turns.diameter), calc.required(&STIRRUP_SPACING, turns.spacing));
    let (wire, pitch, fc, fy) = (wire?, pitch?, shape.strengths.concrete, shape.strengths.steel);
    let (fyt, cover) = (basis::stirrup_yield(calc, project, shape.strengths), basis::cover(calc, project));
    let core = calc.step(&CORE, shape.sides[0] - 2.0 * cover - wire);
    let area = calc.step(&CORE_AREA, bar_area(core));
    let ratio = calc.step(&SPIRAL_RATIO, pi() * core * bar_area(wire) / (pitch * area));
    calc.detail(0.45 * (fc / fyt) * (shape.gross / area - 1.0), ratio);
    let most = 0.34 * ((1.412 * shape.gross / area - 1.0) * (fc / fyt) + 0.484 * (shape.steel / area) * (fy / fyt));
    let most = calc.step(&SPIRAL_MOST, most);
    let inner = 0.85 * fc * area + fy * shape.steel + 2.5 * fyt * least(ratio, most) * area;
    Some(least(0.85.expr() * LoadFactors::of(project).compression(calc) * inner, 1.5 * tied))
}
