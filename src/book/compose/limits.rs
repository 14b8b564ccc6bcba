//! A chapter's limits that are plainly met, in one table in place of a working and a table for each.

use super::chapters::Section;
use super::selection::governing;
use super::{Draft, SIZE_RATIO, wording, working};
use crate::book::block::{Anchor, Block, Cell, Formula, Row, Table, Tone};
use crate::calc::{Line, Origin, Role, Status, print};
use crate::findings::Finding;
use crate::options::Detail;
use crate::text::{Text, label, text};

/// A longer working is no plain limit.
const MOST_STEPS: usize = 2;

/// Its governing case, if every case passes, and on size or number alone.
pub fn plainly_met<'a>(draft: &Draft, section: &Section<'a>) -> Option<&'a Finding> {
    let is_plain = |finding: &&Finding| finding.status == Status::Pass && finding.strength().is_none();
    let has_table = section.findings.listings.iter().any(|listing| !listing.is_schedule);
    let is_bare = draft.style.detail == Detail::Standard && !has_table && section.list.iter().all(is_plain);
    let steps = |finding: &Finding| finding.calc.lines.iter().filter(|line| matches!(line, Line::Step(..))).count();
    governing(&section.list).filter(|finding| is_bare && steps(finding) <= MOST_STEPS && finding.size_limit().is_some())
}

pub fn add(draft: &mut Draft, met: &[(&Section, &Finding)]) {
    draft.blocks.extend(
        met.iter().map(|(section, finding)| Block::Target(Anchor::Rule(section.findings.rule.name, finding.chapter))),
    );
    let rows: Vec<Row> = met.iter().flat_map(|(section, finding)| rows(draft, section, finding)).collect();
    let table =
        Table::new([label("What is limited", "الشرط"), label("Governing case", "الحالة الحاكمة"), SIZE_RATIO], rows);
    draft.section(label("Limits that are met", "الاشتراطات المحققة"), table);
}

fn rows(draft: &Draft, section: &Section, finding: &Finding) -> Vec<Row> {
    let (units, title, clause) = (draft.style.units, finding.rule.title, section.clause());
    let mut band = text!("{title} ({clause})", "{title} ({clause})", title, clause);
    if !finding.subject.is_the_building() {
        band = wording::titled(band, finding.subject.text(draft.project));
    }
    if section.list.len() > 1 {
        band = text!(
            "{band}; the worst of {cases}",
            "{band}؛ وهي الأسوأ من {cases}",
            band,
            cases = wording::cases(section.list.len())
        );
    }
    let worked = |name: Text, formula: Formula| vec![Cell::prose(name), Cell::Formula(formula)];
    let line = |line: &Line| match line {
        Line::Given(named, Origin::Cited(place)) => {
            let name = text!("{name} ({place})", "{name} ({place})", name = named.meaning.name, place);
            Some(Row::from(worked(name, Formula::of(working::stated(named, units)))))
        }
        Line::Step(named, formula, _) => {
            Some(worked(named.meaning.name.into(), Formula::of(print::step(named, formula, units))).into())
        }
        Line::Compare(limit) if limit.role != Role::Guard => {
            let ratio = wording::ratio_of(Some(limit).filter(|limit| limit.may_govern()));
            Some([worked(wording::limit(limit), wording::in_full(limit, units)), vec![ratio]].concat().into())
        }
        Line::Note(note) => Some(Row::Across(note.clone(), Tone::Plain, None)),
        Line::Given(..) | Line::Compare(_) => None,
    };
    let reasons = finding.calc.reasons.iter().map(|(status, why)| Row::Across(why.clone(), (*status).into(), None));
    let band = Row::Across(band, Tone::Strong, Some(Anchor::of(finding)));
    [band, Row::Across(finding.rule.explanation.into(), Tone::Quiet, None)]
        .into_iter()
        .chain(finding.calc.lines.iter().filter_map(line))
        .chain(reasons)
        .chain(super::provenance::sentence(draft, finding).map(|sources| Row::Across(sources, Tone::Quiet, None)))
        .collect()
}
