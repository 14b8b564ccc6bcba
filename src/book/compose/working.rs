//! One finding, worked line by line.

use std::collections::HashSet;

use super::{Draft, grouped, series, wording};
use crate::book::block::{Anchor, Block, Entry, Formula, Table, Tone, WorkedLine, Working};
use crate::book::figures;
use crate::calc::digits::show_ratio;
use crate::calc::print::{self, Chain, Math};
use crate::calc::units::Units;
use crate::calc::{Comparison, Line, Named, Origin, Role, Status};
use crate::findings::Finding;
use crate::options::Detail;
use crate::text::{Text, label, text};

/// Parts the values of a series.
const WIDE_SPACE: &str = "  ";

/// The working, and after it a table of whatever it repeats for each pier.
pub fn add(draft: &mut Draft, finding: &Finding) {
    let subject = finding.subject.text(draft.project);
    let subject = if finding.subject.element.is_none() { subject.capitalised() } else { subject };
    // The heading has the rule's own clause.
    let subject = match finding.clause {
        clause if clause == finding.rule.clause => subject,
        clause => text!("{subject} ({clause})", "{subject} ({clause})", subject, clause),
    };
    let (mut lines, tables) = lines(draft, finding);
    let calc = &finding.calc;
    lines.extend(calc.reasons.iter().map(|(status, reason)| WorkedLine::Note(reason.clone(), (*status).into())));
    lines.extend(calc.missing.iter().map(|one| WorkedLine::Note(wording::lack(draft.project, one), Tone::Caution)));
    lines.extend(finding.justification.iter().map(|words| WorkedLine::Note(wording::justified(words), Tone::Caution)));
    let aside = figures::beside_working(draft, finding);
    let working = Working { anchor: Anchor::of(finding), subject, status: finding.status, aside, lines };
    draft.blocks.push(Block::Working(working));
    super::provenance::add(draft, finding);
    if !tables.is_empty() {
        figures::beside_series(draft, finding);
    }
    for table in tables {
        let lead = text!(
            "Each formula is worked above for the first part that takes it. Here are its values for every part, by number.",
            "حُسبت كل علاقة أعلاه لأول جزء تنطبق عليه، وهذه قيمها لجميع الأجزاء بحسب أرقامها."
        );
        draft.blocks.extend([Block::Lead(lead, Tone::Quiet), Block::Table(table)]);
    }
}

/// Plain givens are gathered at the head of their passage.
fn lines(draft: &Draft, finding: &Finding) -> (Vec<WorkedLine>, Vec<Table>) {
    let units = draft.style.units;
    let (mut lines, mut tables) = (Vec::new(), Vec::new());
    for passage in passages(&finding.calc.lines) {
        let (kept, table) =
            (draft.style.detail != Detail::Full).then(|| series::folded(passage, units)).flatten().unzip();
        let passage = kept.as_deref().unwrap_or(passage);
        tables.extend(table);
        let worked = |line: &Line| match line {
            Line::Given(named, Origin::Cited(place)) => Some(entry(named, stated(named, units), Some(place.clone()))),
            Line::Step(named, formula, number) => {
                Some(entry(named, print::step(named, formula, units), number.map(wording::reference)))
            }
            Line::Compare(comparison) => compared(finding, comparison, units),
            Line::Given(..) | Line::Note(_) => None,
        };
        if let [Line::Note(note), ..] = passage {
            lines.push(WorkedLine::Note(note.clone(), Tone::Plain));
        }
        lines.extend(givens(draft, passage));
        lines.extend(passage.iter().filter_map(worked).map(WorkedLine::Step));
    }
    (lines, tables)
}

/// A note starts a passage, and so does a symbol that takes a new value.
fn passages(lines: &[Line]) -> Vec<&[Line]> {
    let (mut all, mut start, mut in_use) = (Vec::new(), 0, HashSet::new());
    for (index, line) in lines.iter().enumerate() {
        let symbol = line.named().map(|named| (named.meaning.math, named.index));
        if matches!(line, Line::Note(_)) || symbol.is_some_and(|symbol| in_use.contains(&symbol)) {
            all.push(&lines[start..index]);
            start = index;
            in_use.clear();
        }
        in_use.extend(symbol);
    }
    all.push(&lines[start..]);
    all
}

/// The single values several to a line, then each series (W₁, W₂) on a line of its own.
fn givens(draft: &Draft, passage: &[Line]) -> Vec<WorkedLine> {
    let units = draft.style.units;
    let plain = passage.iter().filter_map(|line| match line {
        Line::Given(named, Origin::Input(cell)) => {
            Some((named, Some(*cell).filter(|_| draft.style.detail == Detail::Full)))
        }
        Line::Given(named, Origin::Carried) => Some((named, None)),
        _ => None,
    });
    let (mut singles, mut lines) = (Vec::new(), Vec::new());
    for series in grouped(plain, |(named, _)| std::ptr::from_ref(named.meaning)) {
        let (first, cell) = series[0];
        if series.len() == 1 {
            singles.push(entry(first, stated(first, units), cell.map(|cell| draft.project.place(cell))));
        } else {
            let one = |(named, _): (&Named, _)| {
                Math::Row(vec![print::symbol(named), Math::Operator("="), print::value(named, units)])
            };
            let formula = Formula(
                std::iter::once("").chain(std::iter::repeat(WIDE_SPACE)).zip(series.into_iter().map(one)).collect(),
            );
            lines.push(WorkedLine::Step(Entry { formula, ..entry(first, Vec::new(), None) }));
        }
    }
    (!singles.is_empty()).then_some(WorkedLine::Givens(singles)).into_iter().chain(lines).collect()
}

pub fn stated(named: &Named, units: Units) -> Chain {
    vec![print::symbol(named), print::value(named, units)]
}

fn entry(named: &Named, chain: Chain, remark: Option<Text>) -> Entry {
    Entry { name: named.meaning.name.into(), tone: Tone::Quiet, formula: Formula::of(chain), remark }
}

fn compared(finding: &Finding, comparison: &Comparison, units: Units) -> Option<Entry> {
    let (result, status) = match (comparison.role, comparison.holds) {
        (Role::Guard, _) => return None,
        (Role::Branch, _) => (None, Status::Info),
        (Role::Limit, true) => (Some(Status::Pass.label()), Status::Pass),
        (Role::Limit, false) => (Some(Status::Fail.label()), Status::Fail),
        (Role::Advice, true) => (Some(label("as advised", "ضمن الموصى به")), Status::Pass),
        (Role::Advice, false) => (Some(label("against the advice", "خارج الموصى به")), Status::Warn),
    };
    let ratio = match comparison.ratio().map(show_ratio) {
        _ if !comparison.may_govern() => None,
        None => Some(text!("nothing is provided", "لا تتوفر قدرة تحمّل")),
        Some(ratio) if finding.is_of_strength(comparison) => {
            Some(text!("strength ratio {ratio}", "نسبة المقاومة {ratio}", ratio))
        }
        Some(ratio) => Some(text!("limit ratio {ratio}", "نسبة الحد {ratio}", ratio)),
    };
    let remark = result.map(|result| Text::list(std::iter::once(result.into()).chain(ratio)));
    Some(Entry {
        name: wording::limit(comparison),
        tone: status.into(),
        formula: wording::in_full(comparison, units),
        remark,
    })
}
