//! Which findings the summary names, which are worked, and which get a row in a table.

use std::cmp::Ordering;
use std::collections::HashSet;

use super::glance::{self, Topic};
use super::grouped;
use crate::book::block::Anchor;
use crate::calc::{Comparison, Status};
use crate::findings::{Display, Finding, Findings};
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
    detail: Detail,
}

impl<'a> Selection<'a> {
    pub fn of(results: &'a Results, detail: Detail) -> Self {
        let places =
            grouped(results.with_status(Status::Fail), |one| (one.rule.name, &one.subject.element, one.subject.storey));
        let most = if detail == Detail::Summary { MOST_FAILURES_IN_A_SUMMARY } else { MOST_FAILURES };
        let failures = with_every_rule(places.iter().map(|place| place[0]).collect(), most);
        let warnings = grouped(results.with_status(Status::Warn), |one| (one.rule.name, &one.justification));
        let governing = results.rules.iter().flat_map(by_chapter).filter_map(|list| governing(&list));
        let of_topics = Topic::ALL.iter().filter_map(|topic| most_stressed(&glance::findings_of(results, *topic)));
        let named = failures.iter().copied().chain(warnings.iter().map(|group| group[0]));
        let worked = governing.chain(of_topics).chain(named).map(Anchor::of).collect();
        Self { further_failures: places.len() - failures.len(), failures, warnings, worked, detail }
    }

    pub fn is_worked(&self, finding: &Finding) -> bool {
        self.detail == Detail::Full
            || !matches!(finding.rule.display, Display::Table(_))
            || self.worked.contains(&Anchor::of(finding))
    }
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

/// The worst that fails or lacks input. Failing that, the one that works hardest or comes nearest to its limit: a
/// warning does not displace it. Of equals, the first.
pub fn governing<'a>(list: &[&'a Finding]) -> Option<&'a Finding> {
    let rank = |it: &Finding| (usage(it.strength()), usage(it.size_limit()), it.status);
    let compare = |a: &&Finding, b: &&Finding| match a.status.max(b.status) >= Status::NeedsInput {
        true => a.compare_severity(b),
        false => rank(a).partial_cmp(&rank(b)).unwrap_or(Ordering::Equal),
    };
    list.iter().copied().rev().max_by(compare)
}

/// The one with the greatest ratio of strength. That the loads balance is no such ratio.
pub fn most_stressed<'a>(list: &[&'a Finding]) -> Option<&'a Finding> {
    let stressed = list.iter().copied().filter(|it| it.strength().is_some() && it.rule.name != "load-balance");
    stressed.rev().max_by(|a, b| usage(a.strength()).total_cmp(&usage(b.strength())))
}

/// Below any ratio with no limit, and above any with no capacity.
fn usage(limit: Option<&Comparison>) -> f64 {
    limit.map_or(-1.0, |limit| limit.ratio().unwrap_or(if limit.holds { 0.0 } else { f64::INFINITY }))
}

/// A wall's seismic resistance has no verdict of its own: only the sum of them has.
pub fn shown_status(finding: &Finding) -> Status {
    let is_part_of_a_sum = finding.rule.name == "seismic-wall" && finding.governing().is_none();
    if is_part_of_a_sum && finding.status == Status::Pass { Status::Info } else { finding.status }
}

/// All but the passes that a worse finding of the same element, storey and part stands for.
pub fn tabulated<'a>(list: &[&'a Finding]) -> Vec<&'a Finding> {
    let places = grouped(list.iter().copied(), |one| (&one.subject.element, one.subject.storey, &one.subject.part));
    let keep = |mut place: Vec<&'a Finding>| {
        let governing = governing(&place).map(Anchor::of);
        let is_a_case = |one: &Finding| one.subject.case.is_some() || one.subject.section.is_some();
        place.retain(|one| one.status != Status::Pass || !is_a_case(one) || Some(Anchor::of(one)) == governing);
        place
    };
    places.into_iter().flat_map(keep).collect()
}
