//! What to change: cures for each failure, and the thinnest walls. Every answer is proved by running the checks again.

mod additions;
mod ladders;
mod levers;
pub mod size;
#[cfg(test)]
mod tests;
mod trial;

use std::collections::HashMap;

use rayon::prelude::*;

use crate::calc::Status;
use crate::findings::{Finding, Remedy};
use crate::results::Results;
use levers::Lever;
use trial::{Key, Outcome};

/// Levers tried, times the findings of one run. It bounds the wait, and is no clock, so that results repeat.
const BUDGET: usize = 120_000;
const FEWEST_LEVERS: usize = 6;
const MOST_REMEDIES: usize = 4;

/// The remedies of each failure for which the search was finished.
#[derive(Default)]
pub struct Found(HashMap<Key, Vec<Remedy>>);

impl Found {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn attach(self, results: &mut Results) {
        for finding in results
            .rules
            .iter_mut()
            .flat_map(|findings| &mut findings.list)
            .filter(|finding| finding.status == Status::Fail)
        {
            finding.remedies = self.0.get(&Key::of(finding)).cloned();
        }
    }
}

/// Works through the failures from the worst, as far as the budget goes.
pub fn seek(results: &Results) -> Found {
    let failures = results.with_status(Status::Fail);
    let most_levers = (BUDGET / results.findings().count().max(1)).max(FEWEST_LEVERS);
    let mut levers: Vec<(Lever, Vec<&Finding>)> = Vec::new();
    let mut found: HashMap<Key, Vec<Remedy>> = HashMap::new();
    for failure in failures {
        let mut has_tried_all = true;
        for lever in levers::of(results, failure) {
            match levers.iter().position(|(known, _)| *known == lever) {
                Some(known) => levers[known].1.push(failure),
                None if levers.len() < most_levers => levers.push((lever, vec![failure])),
                None => has_tried_all = false,
            }
        }
        if has_tried_all {
            found.entry(Key::of(failure)).or_default();
        }
    }
    if levers.is_empty() {
        return Found(found);
    }
    let before = Outcome::of(results, None);
    let cures: Vec<Vec<(Key, Remedy)>> =
        levers.par_iter().map(|(lever, failures)| Search::new(results, &before, lever).cures(failures)).collect();
    for (key, remedy) in cures.into_iter().flatten() {
        let known = found.entry(key).or_default();
        if known.iter().all(|other| other.change != remedy.change) {
            known.push(remedy);
        }
    }
    for remedies in found.values_mut() {
        remedies.sort_by_key(|remedy| remedy.breaks.len());
        remedies.truncate(MOST_REMEDIES);
    }
    Found(found)
}

/// One lever's rungs, each run at most once for all the failures that it might cure.
struct Search<'a> {
    results: &'a Results,
    before: &'a Outcome,
    lever: &'a Lever,
    tried: HashMap<usize, Option<Outcome>>,
}

impl<'a> Search<'a> {
    fn new(results: &'a Results, before: &'a Outcome, lever: &'a Lever) -> Self {
        Self { results, before, lever, tried: HashMap::new() }
    }

    fn cures(mut self, failures: &[&Finding]) -> Vec<(Key, Remedy)> {
        let cure = |failure: &&Finding| {
            let key = Key::of(failure);
            let rung = self.lowest_cure(&key, failure.ratio())?;
            let before = self.before;
            let breaks = self.outcome(rung)?.broken_since(before);
            Some((key, Remedy { cell: self.lever.cell, change: self.lever.rungs[rung].wording.clone(), breaks }))
        };
        failures.iter().filter_map(cure).collect()
    }

    /// Takes ever longer strides until a rung cures, and then halves back to the lowest that does.
    fn lowest_cure(&mut self, key: &Key, ratio: Option<f64>) -> Option<usize> {
        let last = self.lever.rungs.len().checked_sub(1)?;
        let (mut low, mut high) = (0, 0);
        while !self.is_cured(key, high) {
            let now = self.outcome(high).and_then(|outcome| outcome.ratio(key));
            let does_no_good = high > 0 && ratio.zip(now).is_some_and(|(ratio, now)| now >= ratio);
            if high == last || does_no_good {
                return None;
            }
            (low, high) = (high + 1, (2 * high + 1).min(last));
        }
        while low < high {
            let middle = (low + high) / 2;
            (low, high) = if self.is_cured(key, middle) { (low, middle) } else { (middle + 1, high) };
        }
        Some(high)
    }

    fn is_cured(&mut self, key: &Key, rung: usize) -> bool {
        let before = self.before;
        self.outcome(rung).is_some_and(|outcome| outcome.cures(key, before))
    }

    /// None if the change makes the input unusable.
    fn outcome(&mut self, rung: usize) -> Option<&Outcome> {
        let run = || {
            trial::run(self.results, &self.lever.rungs[rung].edits).map(|after| Outcome::of(&after, Some(self.before)))
        };
        self.tried.entry(rung).or_insert_with(run).as_ref()
    }
}
