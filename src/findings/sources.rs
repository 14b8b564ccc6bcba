//! Where each given of a working comes from.

use std::collections::HashMap;

use super::{Display, Element, Finding, Findings, Item, Listing};
use crate::calc::units::Kind;
use crate::calc::{Cell, Line, Meaning, Named, Origin, Whence};

#[derive(Clone, Copy)]
pub enum Provenance<'a> {
    /// With its cell, if one holds it.
    Input(Option<Cell>),
    Plan,
    Statics,
    Bars,
    Working(&'a Finding),
    Table(&'a Listing),
    /// In the table of a rule's results.
    Tabulated(&'a Findings),
    /// It is made up from many of a rule's results.
    Rule(&'a Findings),
}

type Place<'a> = (&'a Option<Element>, Option<usize>);
/// What a value measures, and about seven of its digits, since a sum may be taken in another order.
type Digits = (Kind, u32);

pub struct Sources<'a> {
    rules: &'a [Findings],
    at_place: HashMap<Place<'a>, Vec<&'a Finding>>,
    /// These two leave out the sections of walls, which are many and serve only their own place.
    by_symbol: HashMap<(*const Meaning, Digits), Provenance<'a>>,
    by_rule: HashMap<(&'static str, Digits), Provenance<'a>>,
}

impl<'a> Sources<'a> {
    pub fn of(rules: &'a [Findings]) -> Self {
        let (at_place, by_symbol, by_rule) = Default::default();
        let mut sources = Self { rules, at_place, by_symbol, by_rule };
        for findings in rules {
            for finding in &findings.list {
                sources.at_place.entry(place(finding)).or_default().push(finding);
                for (named, found) in own_values(finding).filter(|_| finding.subject.section.is_none()) {
                    sources.by_symbol.entry((std::ptr::from_ref(named.meaning), digits(named))).or_insert(found);
                    sources.by_rule.entry((findings.rule.name, digits(named))).or_insert(Provenance::Working(finding));
                }
            }
            for listing in findings.listings.iter().filter(|listing| !listing.is_schedule) {
                for item in listing.rows.iter().flatten() {
                    if let Item::Value(named) = item {
                        sources
                            .by_rule
                            .entry((findings.rule.name, digits(named)))
                            .or_insert(Provenance::Table(listing));
                    }
                }
            }
        }
        sources
    }

    /// Each given that is not cited where it stands. One with no provenance is an orphan, which is a fault.
    pub fn givens<'f>(&self, finding: &'f Finding) -> impl Iterator<Item = (&'f Named, Option<Provenance<'a>>)> {
        finding.calc.lines.iter().filter_map(move |line| match line {
            Line::Given(named, Origin::Input(cell)) => Some((named, Some(Provenance::Input(Some(*cell))))),
            Line::Given(named, Origin::Carried) => Some((named, self.carried(finding, named))),
            _ => None,
        })
    }

    fn carried(&self, finding: &Finding, named: &Named) -> Option<Provenance<'a>> {
        let mut near: Vec<&'a Finding> = self.at_place.get(&place(finding)).cloned().unwrap_or_default();
        near.sort_by_key(|other| (other.subject != finding.subject, other.subject.section.is_some()));
        // Another section's value may be the same by chance.
        near.retain(|other| other.subject.section.is_none() || other.subject == finding.subject);
        let is_same = |own: &Named| std::ptr::eq(own.meaning, named.meaning) && digits(own) == digits(named);
        let beside =
            near.iter().flat_map(|other| own_values(other)).find(|(own, _)| is_same(own)).map(|(_, found)| found);
        let anywhere = || self.by_symbol.get(&(std::ptr::from_ref(named.meaning), digits(named))).copied();
        let found = match named.meaning.whence {
            Some(Whence::Plan) => Some(Provenance::Plan),
            Some(Whence::Statics) => Some(Provenance::Statics),
            Some(Whence::Bars) => Some(Provenance::Bars),
            Some(Whence::Sheet(sheet)) => Some(Provenance::Input(Some(Cell::of_sheet(sheet)))),
            Some(Whence::Input) => beside.or(Some(Provenance::Input(None))),
            Some(Whence::Rules(names)) => self.in_rules(names, finding, named, &near).or(beside).or_else(anywhere),
            None => beside.or_else(anywhere),
        };
        found.map(|found| self.or_its_table(found, finding, named))
    }

    /// A rule's table serves for a value that it shows of another storey, or of one of a series, whose working would add little.
    fn or_its_table(&self, found: Provenance<'a>, finding: &Finding, named: &Named) -> Provenance<'a> {
        let Provenance::Working(other) = found else { return found };
        let Display::Table(shown) = other.rule.display else { return found };
        let is_shown =
            shown.iter().filter_map(|meaning| other.calc.find_key(meaning.key)).any(|own| digits(own) == digits(named));
        let is_repeated =
            other.subject.storey.is_some() && (named.index > 0 || other.subject.storey != finding.subject.storey);
        let findings = self.rules.iter().find(|findings| std::ptr::eq(findings.rule, other.rule));
        findings.filter(|_| is_shown && is_repeated).map_or(found, Provenance::Tabulated)
    }

    /// Best is the element's own table or working that has the value; then any that has it; then the rule as a whole.
    fn in_rules(
        &self,
        names: &[&'static str],
        finding: &Finding,
        named: &Named,
        near: &[&'a Finding],
    ) -> Option<Provenance<'a>> {
        let rules = || names.iter().filter_map(|name| self.rules.iter().find(|findings| findings.rule.name == *name));
        let near =
            || near.iter().copied().filter(|other| names.contains(&other.rule.name) && !std::ptr::eq(*other, finding));
        let is_about =
            |listing: &&Listing| finding.subject.id().is_some_and(|id| listing.about.iter().any(|own| own == id));
        let own_table = rules().flat_map(|findings| &findings.listings).find(is_about).map(Provenance::Table);
        let has_value = |other: &&Finding| own_values(other).any(|(own, _)| digits(own) == digits(named));
        let elsewhere =
            || names.iter().find_map(|name| self.by_rule.get(&(*name, digits(named))).filter(|_| named.value != 0.0));
        own_table
            .or_else(|| near().find(has_value).map(Provenance::Working))
            .or_else(|| elsewhere().copied())
            .or_else(|| rules().find(|findings| !findings.list.is_empty()).map(Provenance::Rule))
    }
}

fn place(finding: &Finding) -> Place<'_> {
    (&finding.subject.element, finding.subject.storey)
}

fn digits(named: &Named) -> Digits {
    (named.meaning.shown.si.kind, (named.value as f32).to_bits())
}

/// What a working reads, cites or works out for itself.
fn own_values(finding: &Finding) -> impl Iterator<Item = (&Named, Provenance<'_>)> {
    finding.calc.lines.iter().filter_map(move |line| match line {
        Line::Given(named, Origin::Input(cell)) => Some((named, Provenance::Input(Some(*cell)))),
        Line::Given(named, Origin::Cited(_)) | Line::Step(named, ..) => Some((named, Provenance::Working(finding))),
        _ => None,
    })
}
