//! The first page: the verdict, how hard each part of the building works, what stands against it, and what the book
//! does not cover.

use super::selection::{Selection, most_stressed};
use super::{Draft, PAGE, RESULT, STRENGTH, chapters, front, grouped, wording};
use crate::book::block::{Anchor, Block, Cell, Row, Table, Tone};
use crate::calc::{Source, Status};
use crate::codes::actions::seismic_force;
use crate::findings::{Chapter, Coverage, Finding, Findings};
use crate::model::lateral::SeismicMethod;
use crate::model::{Choice, choices};
use crate::results::Results;
use crate::text::{Label, Text, label, text};

pub const TITLE: Label = label("At a glance", "النتيجة في صفحة");
/// Of the rules that fail, lack input or warn. The summary has them all.
const MOST_OBJECTIONS: usize = 7;

choices! {
    pub enum Topic {
        Walls = "Walls under vertical load", "الجدران على الأحمال الشاقولية";
        Earthquake = "Walls under earthquake", "الجدران على الزلازل";
        Wind = "Walls under wind", "الجدران على الرياح";
        Lintels = "Lintels", "الأعتاب";
        Footings = "Footings and soil", "الأساسات والتربة";
        Stability = "Overturning, sliding and drift", "الانقلاب والانزلاق والانزياح";
        Concrete = "Reinforced members", "العناصر المسلحة";
        Other = "Other members", "عناصر أخرى";
        Limits = "Scope, materials and layout", "مجال الكود والمواد والاشتراطات الإنشائية";
    }
}

const FOOTING_RULES: &[&str] = &[
    "footing-dowels",
    "offset-balance",
    "frame-tie",
    "foundation-part-size",
    "strip-footing",
    "founding-soil",
    "soil-pressure-lateral",
    "mixed-footing",
    "weak-soil-ties",
    "pad-soil",
    "footing-strength",
    "footing-size",
    "footing-levels",
    "strap-beam",
    "ground-beam",
];

impl Topic {
    pub fn of(finding: &Finding) -> Self {
        match (finding.rule.name, finding.chapter) {
            (name, _) if FOOTING_RULES.contains(&name) => Self::Footings,
            ("lintel" | "lintel-reinforcement", _) => Self::Lintels,
            ("seismic-method" | "seismic-force" | "seismic-scope" | "seismic-wall" | "seismic-total", _) => {
                Self::Earthquake
            }
            ("building-overturning" | "building-sliding" | "storey-drift" | "frame-drift", _) => Self::Stability,
            ("wind-pressure" | "wind-force" | "wind-force-base-code" | "wind-wall-coefficients", _) => Self::Wind,
            _ if finding.subject.case.as_ref().is_some_and(|case| case.action.has_wind()) => Self::Wind,
            ("cantilever-balance" | "retaining-width" | "retaining-stability", _) => Self::Other,
            (_, Chapter::Wall(1 | 2 | 3 | 8 | 9)) => Self::Limits,
            (_, Chapter::Wall(_)) => Self::Walls,
            (_, Chapter::Appendix(Source::Concrete | Source::ReinforcedMasonry)) => Self::Concrete,
            (_, Chapter::Appendix(_)) => Self::Other,
        }
    }
}

/// Those of a topic that have a verdict.
pub fn findings_of(results: &Results, topic: Topic) -> Vec<&Finding> {
    results.findings().filter(|finding| Topic::of(finding) == topic && finding.status != Status::Info).collect()
}

pub fn add(draft: &mut Draft, selection: &Selection) {
    draft.chapter(TITLE);
    draft.blocks.push(Block::Drawn(front::verdict(draft)));
    no_earthquake(draft);
    topics(draft);
    objections(draft, selection);
    not_covered(draft);
    draft.blocks.push(Block::NewPage);
}

/// The engineer's statement that there is no earthquake check stands right under the verdict.
fn no_earthquake(draft: &mut Draft) {
    if draft.project.lateral.earthquake.method.value != Some(SeismicMethod::None) {
        return;
    }
    for statement in draft.results.findings().filter(|one| seismic_force::METHOD.is(one.rule)) {
        let reasons = statement.calc.reasons.iter().map(|(_, reason)| reason.clone());
        let said = wording::sentences(chapters::notes(statement).chain(reasons));
        draft.blocks.push(Block::Paragraph(said, Tone::Caution));
    }
}

fn topics(draft: &mut Draft) {
    let row = |topic: &Topic| {
        let (own, name) = (findings_of(draft.results, *topic), Cell::Prose(topic.label().into(), Tone::Strong));
        let Some(status) = own.iter().map(|finding| finding.status).max() else {
            let unchecked = Cell::Word(text!("no check", "لم يُدقَّق"), Tone::Caution);
            let is_expected = *topic <= Topic::Footings && !draft.project.walls.is_empty();
            return is_expected.then(|| vec![name, Cell::Blank, Cell::Blank, unchecked].into());
        };
        let Some(most) = most_stressed(&own) else {
            return Some(vec![name, Cell::Blank, Cell::Blank, Cell::status(status)].into());
        };
        let place = Cell::prose(wording::titled(most.rule.title, most.subject.place().text(draft.project)));
        let cells = vec![name, wording::ratio_of(most.strength()), place, Cell::status(status), draft.page()];
        Some(Row::Cells(cells, Some(Anchor::of(most))))
    };
    let headings = [
        label("What is checked", "موضوع التحقق"),
        STRENGTH,
        label("Where it is greatest", "موضع أكبر نسبة"),
        RESULT,
        PAGE,
    ];
    let table = Table::new(headings, Topic::ALL.iter().filter_map(row));
    let key = text!(
        "The strength ratio is the greatest demand over its capacity. The result also takes in the limits of size and detailing.",
        "نسبة المقاومة هي أكبر نسبة للقوة أو الإجهاد إلى المسموح. وتشمل النتيجة حدود الأبعاد والترتيبات الإنشائية أيضاً."
    );
    draft.blocks.extend([Block::Table(table), Block::Paragraph(key, Tone::Quiet)]);
}

/// One line for each rule: failures, then missing input, then justified breaches, then warnings.
fn objections(draft: &mut Draft, selection: &Selection) {
    let of_rules = |status: Status| grouped(draft.results.with_status(status), |finding| finding.rule.name);
    let mut warnings = selection.warnings.clone();
    warnings.sort_by_key(|group| group[0].justification.is_none());
    let all = [of_rules(Status::Fail), of_rules(Status::NeedsInput), warnings].concat();
    let row = |group: &Vec<&Finding>| {
        let first = group[0];
        let (result, anchor) = match first.status {
            _ if first.justification.is_some() => {
                (Cell::Word(text!("justified breach", "مخالفة مبرَّرة"), Tone::Caution), Anchor::of(first))
            }
            Status::Warn => (Cell::status(Status::Warn), Anchor::of(first)),
            status => (Cell::status(status), Anchor::Rule(first.rule.name, first.chapter)),
        };
        let what = wording::titled(first.rule.title, first.subject.place().text(draft.project));
        let why = first.calc.reasons.iter().find(|(status, _)| *status == Status::Warn && first.status == Status::Warn);
        let what = why.map_or(what.clone(), |(_, why)| text!("{what}. {why}", "{what}. {why}", what, why));
        Row::Cells(vec![result, Cell::prose(what), Cell::number(group.len()), draft.page()], Some(anchor))
    };
    let headings = [RESULT, label("Check, and its worst case", "التحقق وأسوأ حالاته"), label("Cases", "الحالات"), PAGE];
    let table = Table::new(headings, all.iter().take(MOST_OBJECTIONS).map(row));
    draft.section(label("What needs attention", "ما يستدعي الانتباه"), table);
    let (further, on_input) = (all.len().saturating_sub(MOST_OBJECTIONS), draft.results.diagnostics.all().len());
    let more = [
        (further > 0)
            .then(|| text!("Further checks, in the summary: {further}.", "عدد الباقي في الخلاصة: {further}.", further)),
        (on_input > 0).then(|| {
            text!("Warnings about the input: {on_input}.", "عدد التنبيهات على المعطيات: {on_input}.", on_input)
        }),
    ];
    if more.iter().any(Option::is_some) {
        draft.blocks.push(Block::Paragraph(wording::sentences(more.into_iter().flatten()), Tone::Caution));
    }
}

fn not_covered(draft: &mut Draft) {
    draft.heading(label("What this book does not cover", "ما لا تشمله هذه المذكرة"));
    draft.paragraph(match draft.project.walls.is_empty() {
        true => label(
            "The structure that these members belong to, and the analysis that gave their forces.",
            "المنشأة التي تتبعها هذه العناصر، والتحليل الذي أُخذت منه قواها.",
        ),
        false => label(
            "The design of slabs, balconies and stairs, which give only their loads here; the study of the soil and of \
             settlement; and the analysis of frames.",
            "تصميم البلاطات والشرفات والأدراج، فلم يؤخذ منها إلا أحمالها؛ ودراسة التربة والهبوط؛ وتحليل الإطارات.",
        ),
    });
    let rules = &draft.results.rules;
    let is_left = |it: &&Findings| {
        it.coverage() == Coverage::LeftToEngineer && !chapters::sections(rules, it.rule.chapter).is_empty()
    };
    let left: Vec<Text> = rules.iter().filter(is_left).map(|findings| findings.rule.title.into()).collect();
    if !left.is_empty() {
        draft.paragraph(text!(
            "Left to the engineer: {left}.",
            "ويُترك للمهندس: {left}.",
            left = wording::semicolons(&left)
        ));
    }
}
