//! Which findings the summary names, which are worked, and which get a row in a table.

use std::collections::HashSet;

use super::glance::{self, Topic};
use super::grouped;
use crate::analysis::sections::wind::face::BOWING;
use crate::book::block::Anchor;
use crate::calc::Status;
use crate::codes::Check;
use crate::codes::walls_1994::ch4_supports::footings;
use crate::codes::walls_1994::ch6_ch7_design::{earthquake, sections};
use crate::findings::choosing::usage;
pub use crate::findings::choosing::{governing, tabulated};
use crate::findings::sources::{Provenance, Sources};
use crate::findings::{Display, Finding, Findings};
use crate::model::Action;
use crate::model::Choice;
use crate::options::Detail;
use crate::results::Results;

/// The summary names this many failures, and the chapters work each of them.
const MOST_FAILURES: usize = 30;
/// A book at summary detail has no tables to leave the rest to.
const MOST_FAILURES_IN_A_SUMMARY: usize = 120;

pub struct Selection<'a> {
    /// The worst for each rule, element and storey, worst first.
    pub failures: Vec<&'a Finding>,
    /// How many more such there are.
    pub further_failures: usize,
    /// In groups of one rule and one justification, or none; each worst first.
    pub warnings: Vec<Vec<&'a Finding>>,
    worked: HashSet<Anchor>,
    /// Those that are worked because a worked one takes a value from them.
    sources: HashSet<Anchor>,
    detail: Detail,
}

impl<'a> Selection<'a> {
    pub fn of(results: &'a Results, sources: &Sources<'a>, detail: Detail) -> Self {
        let places =
            grouped(results.with_status(Status::Fail), |one| (one.rule.name, &one.subject.element, one.subject.storey));
        let most = if detail == Detail::Summary { MOST_FAILURES_IN_A_SUMMARY } else { MOST_FAILURES };
        let failures = with_every_rule(places.iter().map(|place| place[0]).collect(), most);
        let warnings = grouped(results.with_status(Status::Warn), |one| (one.rule.name, &one.justification));
        let governing = results.rules.iter().flat_map(by_chapter).filter_map(|list| governing(&list));
        let of_topics = Topic::ALL.iter().filter_map(|topic| most_stressed(&glance::findings_of(results, *topic)));
        let named = failures.iter().copied().chain(warnings.iter().map(|group| group[0]));
        let always = results.findings().filter(|finding| !matches!(finding.rule.display, Display::Table(_)));
        let chosen: Vec<&Finding> =
            governing.chain(of_topics).chain(named).chain(traced(results)).chain(always).collect();
        let worked = chosen.iter().copied().map(Anchor::of).collect();
        let sources = drawn_on(chosen, sources);
        Self { further_failures: places.len() - failures.len(), failures, warnings, worked, sources, detail }
    }

    pub fn is_worked(&self, finding: &Finding) -> bool {
        self.detail == Detail::Full || self.worked.contains(&Anchor::of(finding)) || self.is_a_source(finding)
    }

    pub fn is_a_source(&self, finding: &Finding) -> bool {
        self.sources.contains(&Anchor::of(finding))
    }
}

/// One pier from slab to soil: the one that wind bends hardest across its face, or else the most stressed. Its worst
/// section under gravity and under wind, and its wall's resistance to earthquake and its footing.
fn traced(results: &Results) -> Vec<&Finding> {
    let of_rule =
        |check: &Check| results.findings().filter(|finding| check.is(finding.rule)).collect::<Vec<&Finding>>();
    let sections = of_rule(&sections::COMPRESSION);
    let among = |wanted: &dyn Fn(&Finding) -> bool| {
        most_stressed(&sections.iter().copied().filter(|it| wanted(it)).collect::<Vec<_>>())
    };
    let is_bowed = |finding: &Finding| finding.calc.find(&BOWING).is_some();
    let is_a_pier =
        |finding: &Finding| finding.subject.wall(&results.structure).is_some_and(|wall| !wall.openings.is_empty());
    let Some(windy) =
        among(&|it| is_bowed(it) && is_a_pier(it)).or_else(|| among(&is_bowed)).or_else(|| among(&|_| true))
    else {
        return Vec::new();
    };
    let own = &windy.subject;
    let is_of_the_wall = |other: &Finding| other.subject.element == own.element && other.subject.storey == own.storey;
    let is_vertical = |other: &Finding| other.subject.case.as_ref().is_some_and(|case| case.action == Action::Vertical);
    let gravity = among(&|other| is_of_the_wall(other) && other.subject.part == own.part && is_vertical(other));
    let lowest = [&earthquake::wall::RULE, &footings::RULE]
        .map(|check| of_rule(check).into_iter().find(|it| it.subject.element == own.element));
    [Some(windy), gravity].into_iter().chain(lowest).flatten().collect()
}

/// Every working that these take a value from, and so on back.
fn drawn_on<'a>(mut open: Vec<&'a Finding>, sources: &Sources<'a>) -> HashSet<Anchor> {
    let mut found = HashSet::new();
    while let Some(finding) = open.pop() {
        for (_, provenance) in sources.givens(finding) {
            if let Some(Provenance::Working(other)) = provenance
                && found.insert(Anchor::of(other))
            {
                open.push(other);
            }
        }
    }
    found
}

/// The first `most` of `failures`, but with the worst of each rule among them whatever its place.
fn with_every_rule(mut failures: Vec<&Finding>, most: usize) -> Vec<&Finding> {
    let rules: HashSet<&str> = failures.iter().map(|one| one.rule.name).collect();
    let (mut seen, mut spare) = (HashSet::new(), 0..most.saturating_sub(rules.len()));
    failures.retain(|one| seen.insert(one.rule.name) || spare.next().is_some());
    failures
}

pub fn by_chapter(findings: &Findings) -> Vec<Vec<&Finding>> {
    grouped(&findings.list, |finding| finding.chapter)
}

/// The one with the greatest ratio of strength. That the loads balance is no such ratio.
pub fn most_stressed<'a>(list: &[&'a Finding]) -> Option<&'a Finding> {
    let stressed = list.iter().copied().filter(|it| it.strength().is_some() && it.rule.name != "load-balance");
    stressed.rev().max_by(|a, b| usage(a.strength()).total_cmp(&usage(b.strength())))
}
