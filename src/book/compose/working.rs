//! One finding, worked line by line.

use super::{Draft, wording};
use crate::book::block::{Anchor, Entry, Formula, Tone, WorkedLine, Working};
use crate::calc::digits::show_ratio;
use crate::calc::units::Units;
use crate::calc::{Comparison, Line, Named, Origin, Role, print};
use crate::findings::{Finding, Status};
use crate::options::Detail;
use crate::text::{Text, label, text};

pub fn of(draft: &Draft, finding: &Finding) -> Working {
    let subject = match wording::subject(draft.project, finding) {
        whole if whole.en.is_empty() => text!("The building", "المبنى"),
        subject => subject,
    };
    // The heading has the rule's own clause.
    let subject = match finding.clause {
        clause if clause == finding.rule.clause => subject,
        clause => text!("{subject} ({clause})", "{subject} ({clause})", subject, clause),
    };
    let mut lines = lines(draft, finding);
    let calc = &finding.calc;
    lines.extend(calc.reasons.iter().map(|(status, reason)| WorkedLine::Note(reason.clone(), (*status).into())));
    lines.extend(calc.missing.iter().map(|one| WorkedLine::Note(wording::lack(draft.project, one), Tone::Caution)));
    lines.extend(finding.justification.iter().map(|words| WorkedLine::Note(wording::justified(words), Tone::Caution)));
    Working { anchor: Anchor::of(finding), subject, status: finding.status, aside: None, lines }
}

/// Plain givens are gathered at the head of their passage. A note, or a symbol that takes a new value, starts another.
fn lines(draft: &Draft, finding: &Finding) -> Vec<WorkedLine> {
    let units = draft.style.units;
    let (mut lines, mut head, mut in_use) = (Vec::new(), 0, Vec::<print::Math>::new());
    for line in &finding.calc.lines {
        let symbol = line.named().map(print::symbol);
        if symbol.as_ref().is_some_and(|symbol| in_use.contains(symbol)) {
            (head, in_use) = (lines.len(), Vec::new());
        }
        in_use.extend(symbol);
        match line {
            Line::Given(named, Origin::Cited(place)) => {
                lines.push(WorkedLine::Step(given(named, units, Some(place.clone()))))
            }
            Line::Given(named, origin) => {
                let cell = match origin {
                    Origin::Input(cell) if draft.style.detail == Detail::Full => Some(draft.project.place(*cell)),
                    _ => None,
                };
                match lines.get_mut(head) {
                    Some(WorkedLine::Givens(givens)) => givens.push(given(named, units, cell)),
                    _ => lines.insert(head, WorkedLine::Givens(vec![given(named, units, cell)])),
                }
            }
            Line::Step(named, formula, number) => lines.push(WorkedLine::Step(Entry {
                formula: Formula::of(print::step(named, formula, units)),
                ..given(named, units, number.map(wording::reference))
            })),
            Line::Compare(comparison) => lines.extend(compared(comparison, units).map(WorkedLine::Step)),
            Line::Note(note) => {
                lines.push(WorkedLine::Note(note.clone(), Tone::Plain));
                head = lines.len();
            }
        }
    }
    lines
}

fn given(named: &Named, units: Units, remark: Option<Text>) -> Entry {
    let formula = Formula::of(vec![print::symbol(named), print::value(named, units)]);
    Entry { name: named.meaning.name.into(), tone: Tone::Quiet, formula, remark }
}

fn compared(comparison: &Comparison, units: Units) -> Option<Entry> {
    let (name, status) = match (comparison.role, comparison.holds) {
        (Role::Guard, _) => return None,
        (Role::Branch, _) => (label("since", "بما أن"), Status::Info),
        (Role::Limit, true) => (Status::Pass.label(), Status::Pass),
        (Role::Limit, false) => (Status::Fail.label(), Status::Fail),
        (Role::Advice, true) => (label("as advised", "ضمن الموصى به"), Status::Pass),
        (Role::Advice, false) => (label("against the advice", "خارج الموصى به"), Status::Warn),
    };
    let remark = match comparison.ratio() {
        _ if comparison.role != Role::Limit => None,
        Some(ratio) => Some(text!("ratio {ratio}", "النسبة {ratio}", ratio = show_ratio(ratio))),
        None => Some(text!("nothing is provided", "لا تتوفر قدرة تحمّل")),
    };
    let (left, relation, right) = print::comparison(comparison, units);
    let formula = Formula::of(left).then(relation.sign(), right);
    Some(Entry { name: name.into(), tone: status.into(), formula, remark })
}
