//! 5-5-3 and 5-6-2: the strength and steel of each span, whether it stands alone or is placed in the plan.

use super::forces::{self, Factored, HOGGING};
use super::proportions::{self, CROSSING};
use super::skin::{SKIN_HEADING, skin_bars};
use crate::analysis::takedown::arching::relieved_spans;
use crate::analysis::takedown::beams::SpanForces;
use crate::codes::concrete::schedules::{schedule, size_text, storey_name};
use crate::codes::prelude::*;
use crate::model::concrete::{BeamForces, BeamSteel, SingleBeam, SpanKind};
use crate::plan::frame::{BeamStorey, Rest};
use crate::resistance::concrete::basis;
use crate::resistance::concrete::beams::design::TOP_STEEL;
use crate::resistance::concrete::beams::{Cage, Demand, design};
use crate::resistance::concrete::section::ShearCase;
use crate::resistance::concrete::symbols::*;

pub const NO_BEAM: Label = label("There is no reinforced concrete beam.", "لا يوجد جائز من الخرسانة المسلحة.");

pub static RULE: Check = Rule {
    name: "beam-strength",
    source: Source::Concrete,
    clause: "5-5-3, 5-6-2",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Beams in bending and shear", "الجوائز على الانعطاف والقص"),
    explanation: label(
        "Each span resists its factored moments and shear, with steel between the least and the greatest. In a frame that resists earthquakes the stirrups are closer, and carry all of the shear.",
        "يتحمل كل مجاز عزومه وقصه الحديين بتسليح بين الحدين الأدنى والأقصى. وفي الإطار المقاوم للزلازل تُكثَّف الأساور وتتحمل وحدها كامل القص.",
    ),
    display: table![SPAN, BENDING, HOGGING, SHEAR, STEEL, TOP_STEEL],
}
.checked_by(run, NO_BEAM);

static PLACED: Reading = Reading::assumed(
    Source::Concrete,
    "5-5-3",
    "A placed beam is designed as a rectangle, with the same bars and stirrups along each span. In seismic zones, one that rests on a column gets the details of 5-6-2.",
    "يُحسب جائز المسقط مقطعاً مستطيلاً بتسليح وأساور ثابتة على طول كل مجاز. وفي المناطق الزلزالية تطبق ترتيبات 5-6-2 على الجائز المستند على عمود.",
);

/// What the checks need of a span, wherever it comes from.
pub struct Span<'a> {
    pub subject: Subject,
    pub width: Given<f64>,
    pub depth: Given<f64>,
    pub kind: SpanKind,
    /// No deeper than its slab.
    pub hidden: bool,
    /// Nothing holds its compressed edge sideways.
    pub unbraced: bool,
    in_frame: bool,
    pub steel: BeamSteel,
    given: BeamForces,
    origin: Origin<'a>,
}

enum Origin<'a> {
    Single(&'a SingleBeam),
    /// With whether the wall above relieves it (wall code 9-6-2).
    Placed(SpanForces, bool),
}

pub fn spans<'a>(job: &'a Job) -> impl Iterator<Item = Span<'a>> {
    let singles = job.project.concrete.single_beams.iter().filter(|row| row.kind != SpanKind::Coupling);
    job.structure.beams.iter().flat_map(|beam| placed(job, beam)).chain(singles.map(single))
}

fn placed<'a>(job: &'a Job, beam: &'a BeamStorey) -> impl Iterator<Item = Span<'a>> {
    let (project, row) = (job.project, &beam.row);
    let given = row.concrete;
    let slab = beam.slabs.iter().map(|share| job.structure.slabs[share.slab].thickness.value).fold(0.0, f64::max);
    let on_column = beam.supports.iter().any(|support| matches!(support.on, Rest::Column(_)));
    let relieved = relieved_spans(job, beam);
    let is_relieved = relieved.is_some();
    relieved.unwrap_or_else(|| job.takedown.beams[beam.index].spans.clone()).into_iter().enumerate().map(
        move |(index, span)| {
            let supported = beam.supported();
            let inner_ends =
                usize::from(span.stretch.from > supported.from) + usize::from(span.stretch.to < supported.to);
            let continuous = [SpanKind::Simple, SpanKind::End, SpanKind::Inner][inner_ends];
            Span {
                subject: beam.subject().part(Part::Numbered(Series::Span, index + 1)),
                width: row.width,
                depth: row.depth,
                kind: if span.is_cantilever { SpanKind::Cantilever } else { continuous },
                hidden: at_most(row.depth.value, slab),
                unbraced: span.is_cantilever || beam.slabs.is_empty(),
                in_frame: on_column && project.concrete.is_seismic(),
                steel: given.steel,
                given: given.frame,
                origin: Origin::Placed(span, is_relieved),
            }
        },
    )
}

fn single(row: &SingleBeam) -> Span<'_> {
    Span {
        subject: Subject::element(&row.id, row.depth.cell),
        width: row.width,
        depth: row.depth,
        kind: row.kind,
        hidden: at_most(row.depth.value, row.slab.or(0.0)),
        unbraced: row.unbraced,
        in_frame: row.in_frame,
        steel: row.steel,
        given: row.forces,
        origin: Origin::Single(row),
    }
}

fn run(job: &Job, findings: &mut Findings) {
    let (mut rows, mut marks) = (Vec::new(), Vec::new());
    for span in spans(job) {
        findings.check(span.subject.clone(), |calc| {
            let Some((cage, skin)) = span.work(calc, job) else { return };
            let Subject { storey, part, .. } = span.subject.clone();
            if let (Origin::Placed(forces, _), Some(id), Some(storey)) = (&span.origin, span.subject.id(), storey) {
                marks.push(Mark::SpanCage { beam: id.to_owned(), storey, stretch: forces.stretch, cage });
            }
            let mut row = vec![
                Text::same(span.subject.id().unwrap_or_default()).into(),
                storey_name(job, storey),
                part.map_or(Item::Blank, |part| part.text().into()),
                size_text(span.width.value, span.depth.value).into(),
            ];
            row.extend(cage.items());
            let crossing = calc.find(&CROSSING).map(|steel| CROSSING.of(steel.value));
            row.extend([skin, crossing.map_or(Item::Blank, Item::from)]);
            rows.push(row);
        });
    }
    findings.marks.extend(marks);
    let named = [label("Beam", "الجائز"), label("Storey", "الطابق"), label("Span", "المجاز"), SECTION_HEADING];
    let headings = [
        &named[..],
        &Cage::HEADINGS,
        &[SKIN_HEADING, label("Slab steel across it, per metre", "تسليح البلاطة العابر في المتر")],
    ]
    .concat();
    schedule(findings, label("Schedule of beams", "جدول الجوائز"), &headings, rows);
}

impl Span<'_> {
    pub fn length(&self, calc: &mut Calc) -> Length {
        match self.origin {
            Origin::Single(row) => calc.input(&SPAN, row.span),
            Origin::Placed(span, _) => calc.carry(SPAN.of(span.stretch.length())),
        }
    }

    /// Gives its steel, and the shrinkage bars on each side if it needs them.
    pub(super) fn work(&self, calc: &mut Calc, job: &Job) -> Option<(Cage, Item)> {
        let (project, length) = (job.project, self.length(calc));
        let size = [calc.input(&WIDTH, self.width), calc.input(&DEPTH, self.depth)];
        let strengths = basis::strengths(calc, project, self.steel.grades);
        let forces = match self.origin {
            Origin::Single(row) => forces::of_single(calc, project, row, size),
            Origin::Placed(span, is_relieved) => {
                if is_relieved {
                    calc.note(label(
                        "A third of the wall's load is left out, by 9-6-2 of the wall code.",
                        "خُفِّض ثلث حمل الجدار وفق البند 9-6-2 من كود الجدران.",
                    ));
                }
                calc.relies_on(&PLACED);
                calc.lacks_all(&job.missing_loads);
                forces::of_placed(calc, project, &span, self.given)
            }
        };
        let (Factored { sagging, hogging, shear }, strengths) = (forces?, strengths?);
        let flange = match self.origin {
            Origin::Single(row) if sagging.is_some() => {
                proportions::flange(calc, row, [length, size[0], size[1]], shear, strengths)
            }
            _ => None,
        };
        let demand = Demand {
            sagging,
            hogging,
            // Given forces on a seismic frame are taken to hold the earthquake.
            shear_case: ShearCase { earthquake: self.in_frame && self.given.are_given(), critical: self.in_frame },
            hidden: self.hidden,
            in_frame: self.in_frame,
            flange,
            buckling: self.buckling_factor(calc, length, size[0])?,
            lever: proportions::deep_lever(calc, self.free_length(length), size[1]),
            ..Demand::of_shear(shear)
        };
        let cage = design(calc, project, size, &self.steel, &demand)?;
        if self.in_frame {
            let stirrups = basis::stirrup_yield(calc, project, strengths);
            in_frame(calc, [strengths.steel, stirrups], length);
        }
        if let Origin::Single(row) = self.origin {
            super::ends::haunch(calc, row, size[1]);
            super::ends::bent_bars(calc, row, strengths);
        }
        Some((cage, skin_bars(calc, size, &cage)))
    }
}

/// What 5-6-2 and 5-5-3 ask of the drawings and of the steel.
fn in_frame(calc: &mut Calc, yields: [Stress; 2], span: Length) {
    calc.note(label(
        "Use closed stirrups, the first within 5 cm of the support. Keep this spacing for at least twice the depth from each support, and run the bars 70 diameters past each critical section.",
        "تُستعمل أساور مغلقة، وتوضع الأولى على بعد لا يزيد على 5 cm من المسند. يُحافظ على هذا التباعد لمسافة لا تقل عن ضعفي الارتفاع من كل مسند، وتُمد القضبان 70 مرة قطرها بعد كل مقطع حرج.",
    ));
    basis::in_seismic_frame(calc, yields);
    if calc.compare(Role::Guard, span, Above, constant(10.0, M)) {
        calc.note(label(
            "Each end joint needs diagonal bars: 15% of the top steel at a span of 10 m, rising to 30% at 30 m.",
            "تحتاج كل عقدة طرفية إلى تسليح مائل: 15% من التسليح العلوي لمجاز 10 m، ويزداد إلى 30% لمجاز 30 m.",
        ));
    }
}
