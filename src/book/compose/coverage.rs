//! What became of every clause: checked, not applicable, lacking input, or left to the engineer.

use super::chapters::{self, CHAPTERS};
use super::{Draft, distinct, grouped, wording};
use crate::book::block::{Block, Cell, Row, Table, Tone};
use crate::calc::Status;
use crate::findings::{Chapter, Coverage, Rule};
use crate::options::Detail;
use crate::text::{Text, label, text};

type Covered = (&'static Rule, Coverage);

pub fn add(draft: &mut Draft) {
    draft.appendix(label("Coverage of the clauses", "استيفاء البنود"));
    let mut rows = Vec::new();
    for (chapter, _) in CHAPTERS {
        let own = draft.results.rules.iter().filter(|findings| findings.rule.chapter == chapter);
        let mut covered: Vec<Covered> = own.map(|findings| (findings.rule, findings.coverage())).collect();
        covered.sort_by_key(|(_, coverage)| rank(coverage));
        // A chapter that the job never touches needs no row for each of its clauses.
        let is_brief =
            draft.style.detail != Detail::Full && chapters::sections(&draft.results.rules, chapter).is_empty();
        let key = |(rule, coverage): &Covered| match coverage {
            Coverage::NotApplicable(reason) if !is_brief => (rank(coverage), Some(reason.clone())),
            Coverage::LacksInput(_) => (rank(coverage), Some(Text::same(rule.name))),
            Coverage::LeftToEngineer if !is_brief => (rank(coverage), Some(Text::same(rule.name))),
            _ => (rank(coverage), None),
        };
        rows.extend((!covered.is_empty()).then(|| Row::Band(chapters::name(chapter))));
        rows.extend(grouped(covered, key).iter().map(|group| row(draft, group, is_brief)));
    }
    let headings = [label("State", "الحالة"), label("Clauses, and why", "البنود والسبب")];
    draft.blocks.push(Block::Table(Table::new(headings, rows)));
}

fn rank(coverage: &Coverage) -> u8 {
    match coverage {
        Coverage::Checked(_, Status::Fail) => 0,
        Coverage::LacksInput(_) => 1,
        Coverage::Checked(..) => 2,
        Coverage::LeftToEngineer => 3,
        Coverage::NotApplicable(_) => 4,
    }
}

fn row(draft: &Draft, group: &[Covered], is_brief: bool) -> Row {
    let (rule, coverage) = &group[0];
    let title = |covered: &Covered| {
        text!(
            "{title} ({clause})",
            "{title} ({clause})",
            title = covered.0.title,
            clause = clauses(std::slice::from_ref(covered))
        )
    };
    let titles = wording::semicolons(&group.iter().map(title).collect::<Vec<_>>());
    let reasons = group
        .iter()
        .filter_map(|(_, one)| if let Coverage::NotApplicable(why) = one { Some(why.clone()) } else { None });
    let (state, tone, account) = match coverage {
        Coverage::Checked(_, Status::Fail) => (text!("checked: fails", "جرى التحقق: غير محقق"), Tone::Bad, titles),
        Coverage::Checked(..) => (coverage.label().into(), Tone::Good, titles),
        Coverage::LacksInput(missing) => {
            let lacks = wording::sentences(missing.iter().map(|one| wording::lack(draft.project, one)));
            (coverage.label().into(), Tone::Caution, text!("{titles}. {lacks}", "{titles}. {lacks}", titles, lacks))
        }
        Coverage::LeftToEngineer if is_brief => (coverage.label().into(), Tone::Plain, titles),
        Coverage::LeftToEngineer => (coverage.label().into(), Tone::Plain, wording::titled(titles, rule.explanation)),
        Coverage::NotApplicable(_) if is_brief => (
            coverage.label().into(),
            Tone::Quiet,
            wording::titled(clauses(group), wording::sentences(distinct(reasons))),
        ),
        Coverage::NotApplicable(reason) => (coverage.label().into(), Tone::Quiet, wording::titled(titles, reason)),
    };
    vec![Cell::Word(state, tone), Cell::prose(account)].into()
}

/// Each source is named once, before its clauses.
fn clauses(group: &[Covered]) -> Text {
    let of_a_source = |rules: Vec<&Covered>| {
        let clauses = distinct(rules.iter().flat_map(|(rule, _)| rule.clause.split(", "))).join(", ");
        match rules[0].0.chapter {
            Chapter::Appendix(own) if own == rules[0].0.source => Text::same(clauses),
            _ => wording::clause(rules[0].0.source, &clauses),
        }
    };
    wording::list(grouped(group, |(rule, _)| rule.source).into_iter().map(of_a_source).collect())
}
