//! 5-3-7: the ground beams that tie the pads.

use super::{Case, pads};
use crate::codes::concrete::beams::{SKIN_HEADING, line_load, skin_bars};
use crate::codes::concrete::schedules::{schedule, size_text};
use crate::codes::prelude::*;
use crate::model::concrete::FrameCase;
use crate::model::concrete::{LoadFactors, PadKind, TieBeam};
use crate::plan::frame::ColumnStorey;
use crate::resistance::concrete::basis::{self, squash_load};
use crate::resistance::concrete::beams::{Cage, Demand, design};
use crate::resistance::concrete::given_forces::Action;
use crate::resistance::concrete::section::ShearCase;
use crate::resistance::concrete::slender::{BUCKLING_FACTOR, SHORT, slenderness, tabled_buckling};
use crate::resistance::concrete::symbols::*;

pub static RULE: Check = Rule {
    name: "ground-beam",
    source: Source::Concrete,
    clause: "5-3-7",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Tie beams between pads", "الشيناجات بين الأساسات المنفردة"),
    explanation: label(
        "In seismic zones the pads should be tied both ways. A tie beam carries what stands on it, with a pull or push of a tenth of the heaviest column's load.",
        "يُنصح في المناطق الزلزالية بربط الأساسات المنفردة بالاتجاهين. يتحمل الشيناج ما فوقه مع قوة شد أو ضغط تساوي عُشر حمل أثقل عمود.",
    ),
    display: table![PULL, BENDING, SHEAR, STEEL],
}
.checked_by(run, label("There are no pads to tie.", "لا توجد أساسات منفردة تُربط."));

symbols! {
    HEAVIEST: Force = TOTAL_FORCE, "Nu_max", "N_u,max", "Greatest factored load on a pad", "أكبر حمل حدي على أساس منفرد" from Rules(&["column-load", "pad-soil"]);
    GAP: Length = DISTANCE, "L_gap", "L_g", "Longest gap from a column to the nearest column or wall", "أطول مسافة بين عمود وأقرب عمود أو جدار" from Plan;
    THRUST: Force = TOTAL_FORCE, "H_frame", "H_u", "Greatest thrust of a frame under vertical load", "أكبر رفس للإطار تحت الأحمال الشاقولية" from Input;
    PULL: Force = TOTAL_FORCE, "Tu", "T_u", "Pull or push in the tie beam", "قوة الشد أو الضغط في الشيناج";
    ALL_STEEL: Area = STEEL_AREA, "As_all", "A_s,all", "Top and bottom bars together", "مجموع التسليحين العلوي والسفلي" from Bars;
}

static PULLED: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-7",
    "A tie beam spans simply, clear of the soil. Each face is designed for that moment and half of the pull, which is added as the moment T h/2. The frame's moments stay on the pads.",
    "يعمل الشيناج مجازاً بسيطاً غير مستند على التربة، ويُحسب كل من وجهيه على هذا العزم مع نصف قوة الشد مضافةً عزماً T h/2. وتبقى عزوم الإطار على الأساسات.",
);

pub(super) fn list(findings: &mut Findings, title: Label, rows: Vec<Vec<Item>>) {
    let headings = [&[label("Beam", "الجائز"), SECTION_HEADING][..], &Cage::HEADINGS, &[SKIN_HEADING]].concat();
    schedule(findings, title, &headings, rows);
}

/// A beam's line in its schedule, with the shrinkage bars that it needs.
pub(super) fn row(calc: &mut Calc, name: Text, size: [Length; 2], cage: Cage) -> Vec<Item> {
    let named = [name.into(), size_text(size[0].value(), size[1].value()).into()];
    named.into_iter().chain(cage.items()).chain([skin_bars(calc, size, &cage)]).collect()
}

fn run(job: &Job, findings: &mut Findings) {
    let concrete = &job.project.concrete;
    if concrete.tie_beams.is_empty() {
        if concrete.is_seismic() && pads(job).any(|pad| pad.column.is_some_and(|member| member.placed.is_some())) {
            findings.check(Subject::building().cell(Cell::of_sheet(&sheet_names::PAD_FOOTINGS)), |calc| {
                calc.warn(label("No tie beams are given between the pads.", "لم تُدخل شيناجات بين الأساسات المنفردة."));
            });
        }
        return;
    }
    let mut rows = Vec::new();
    for tie in &concrete.tie_beams {
        let mut calc = Calc::new();
        if let Some((row, cage)) = tie_beam(&mut calc, job, tie) {
            rows.push(row);
            findings.marks.push(Mark::TieBeamCage { id: tie.id.clone(), cage });
        }
        findings.add(Subject::element(&tie.id, tie.depth.cell), calc);
    }
    as_long_as_the_plan(job, findings);
    list(findings, label("Schedule of tie beams", "جدول الشيناجات الأرضية"), rows);
}

/// Checks a tie beam, and gives its line in the schedule and its steel. None where input lacks.
fn tie_beam(calc: &mut Calc, job: &Job, tie: &TieBeam) -> Option<(Vec<Item>, Cage)> {
    calc.relies_on(&PULLED);
    let (project, span) = (job.project, calc.input(&SPAN, tie.span));
    let size = [calc.input(&WIDTH, tie.width), calc.input(&DEPTH, tie.depth)];
    let cases: Vec<Case> =
        pads(job).filter(|pad| pad.row.kind != PadKind::Strip).flat_map(|pad| pad.cases(false)).collect();
    cases.iter().for_each(|case| calc.depends_on(&case.calc));
    if cases.is_empty() {
        calc.lacks_member(&sheet_names::PAD_FOOTINGS, label("the pads that it ties", "الأساسات التي يربطها الشيناج"));
    }
    let heaviest =
        cases.iter().filter_map(|case| case.loaded).map(|(_, action)| action.axial.value()).fold(0.0, f64::max);
    let is_vertical = |action: &Action| action.case == Some(FrameCase::Vertical);
    let thrusts = cases.iter().filter_map(|case| case.loaded).filter(|(_, action)| is_vertical(action));
    let thrust = thrusts.flat_map(|(_, action)| action.shears).flatten().map(Force::value).reduce(f64::max);
    let pull = calc.step(
        &PULL,
        thrust.into_iter().fold(0.1 * HEAVIEST.of(heaviest), |pull, thrust| greatest(pull, THRUST.of(thrust))),
    );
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
    let buckling = (!tie.is_held).then(|| buckling(calc, span, size)).flatten();
    let capacity =
        buckling.into_iter().fold(squash_load(omega, strengths, gross, steel), |whole, factor| whole / factor);
    let capacity = calc.step(&AXIAL_CAPACITY, capacity);
    calc.at_most(pull, capacity);
    Some((row(calc, Text::same(&tie.id), size, cage), cage))
}

/// 5-4-4 limits the slenderness of any member in compression. Gives Kb of a long one.
fn buckling(calc: &mut Calc, span: Length, [width, depth]: [Length; 2]) -> Option<Number> {
    let lambda = slenderness(calc, span, if width.value() <= depth.value() { width } else { depth }, false);
    calc.detail(lambda, 100.0);
    if !calc.branch(lambda, Above, SHORT) {
        return None;
    }
    // Past table 5-3, its last factor grows as Euler's load falls.
    tabled_buckling(calc, lambda).or_else(|| Some(calc.step(&BUCKLING_FACTOR, 3.0 * (lambda / 80.0).squared())))
}

/// Each placed column is tied to something, so some tie beam spans at least the gap to its nearest neighbour.
fn as_long_as_the_plan(job: &Job, findings: &mut Findings) -> Option<()> {
    use crate::plan::footings::{grounded, on_pads};
    let longest = job.project.concrete.tie_beams.iter().max_by(|a, b| a.span.value.total_cmp(&b.span.value))?;
    let half = |column: &ColumnStorey| column.size.x.max(column.size.y) / 2.0;
    let gap = |(own, _): (&ColumnStorey, _)| {
        let columns = on_pads(job)
            .filter(|(other, _)| other.index != own.index)
            .map(|(other, _)| (other.at - own.at).length() - half(other));
        let walls = grounded(job).map(|wall| wall.axis.distance(own.at) - wall.thickness / 2.0);
        columns.chain(walls).reduce(f64::min).map(|gap| gap - half(own))
    };
    let gap = on_pads(job).filter_map(gap).reduce(f64::max).filter(|gap| !at_most(*gap, longest.span.value))?;
    findings.check(
        Subject::element(&longest.id, longest.span.cell).part(Part::named(label("in the plan", "في المسقط"))),
        |calc| {
            let span = calc.input(&SPAN, longest.span);
            calc.at_least(span, GAP.of(gap));
        },
    );
    Some(())
}
