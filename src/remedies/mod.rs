//! What to change: cures for each failure, the thinnest walls, and a whole design. Every answer is proved by a full run.

mod additions;
mod descent;
pub mod design;
mod ladders;
mod levers;
mod search;
pub mod size;
mod stacking;
#[cfg(test)]
mod tests;
mod trial;

use std::collections::{BTreeMap, HashMap};

use rayon::prelude::*;

use crate::calc::Status;
use crate::findings::{Finding, Remedy};
use crate::results::Results;
use levers::Lever;
use trial::{Key, Outcome};

/// How much is tried. It goes by the findings of one run and is no clock, so that results repeat.
const LEVERS: Budget = Budget { work: 30_000, least: 6 };
const PROOFS: Budget = Budget { work: 12_000, least: 4 };
const MOST_FAILURES: usize = 200;
const MOST_REMEDIES: usize = 4;

struct Budget {
    work: usize,
    least: usize,
}

impl Budget {
    fn runs(&self, results: &Results) -> usize {
        (self.work / results.findings().count().max(1)).max(self.least)
    }
}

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

/// Works through the failures from the worst, as far as the budget goes. Probes find each lever's lowest cure, and
/// a full run then proves it and shows what it breaks.
pub fn seek(results: &Results) -> Found {
    let failures = results.with_status(Status::Fail);
    if failures.is_empty() {
        return Found::default();
    }
    let (levers, is_searched) = levers_for(results, &failures);
    let before = Outcome::of(results, None);
    let search = |(lever, served): &(Lever, Vec<usize>)| {
        let served: Vec<&Finding> = served.iter().map(|&failure| failures[failure]).collect();
        search::lowest_cures(results, &before, lever, &served)
    };
    let lowest: Vec<Vec<Option<usize>>> = levers.par_iter().map(search).collect();
    let mut hopes: Vec<Vec<Hope>> = vec![Vec::new(); failures.len()];
    for (lever, ((_, served), rungs)) in levers.iter().zip(lowest).enumerate() {
        served.iter().zip(rungs).for_each(|(&failure, rung)| hopes[failure].extend(rung.map(|rung| (lever, rung))));
    }
    let prove = |(lever, rung): Hope| {
        Some(((lever, rung), Outcome::of(&trial::run(results, &levers[lever].0.rungs[rung].edits)?, Some(&before))))
    };
    let proofs: BTreeMap<Hope, Outcome> =
        to_prove(&hopes, PROOFS.runs(results)).into_par_iter().filter_map(prove).collect();

    let mut found = HashMap::new();
    for ((failure, hopes), is_searched) in failures.iter().zip(hopes).zip(is_searched) {
        let key = Key::of(failure);
        // A larger step that was proved for a worse failure serves where the least one was not.
        let remedy = |&(lever, lowest): &Hope| {
            let (&(_, rung), after) =
                proofs.range((lever, lowest)..(lever + 1, 0)).find(|(_, after)| after.cures(&key, &before))?;
            let lever = &levers[lever].0;
            Some(Remedy {
                cell: lever.cell,
                change: lever.rungs[rung].wording.clone(),
                breaks: after.broken_since(&before),
            })
        };
        let mut remedies: Vec<Remedy> = Vec::new();
        for remedy in hopes.iter().filter_map(remedy) {
            if remedies.iter().all(|other| other.change != remedy.change) {
                remedies.push(remedy);
            }
        }
        remedies.sort_by_key(|remedy| remedy.breaks.len());
        remedies.truncate(MOST_REMEDIES);
        if !remedies.is_empty() || (is_searched && hopes.is_empty()) {
            found.insert(key, remedies);
        }
    }
    Found(found)
}

/// A lever, and the lowest of its rungs that cures a failure in a probe.
type Hope = (usize, usize);

/// Each lever with the failures that it may cure, and for each failure whether all its levers are among them.
fn levers_for(results: &Results, failures: &[&Finding]) -> (Vec<(Lever, Vec<usize>)>, Vec<bool>) {
    let (most, mut levers) = (LEVERS.runs(results), Vec::<(Lever, Vec<usize>)>::new());
    let mut is_searched = vec![false; failures.len()];
    for (index, failure) in failures.iter().enumerate().take(MOST_FAILURES) {
        is_searched[index] = true;
        for lever in levers::of(results, failure) {
            match levers.iter().position(|(known, _)| *known == lever) {
                Some(known) => levers[known].1.push(index),
                None if levers.len() < most => levers.push((lever, vec![index])),
                None => is_searched[index] = false,
            }
        }
    }
    (levers, is_searched)
}

/// The worst failure's hopes, then one for each failure whose levers have no proof yet, then the rest.
fn to_prove(hopes: &[Vec<Hope>], most: usize) -> Vec<Hope> {
    let mut chosen: Vec<Hope> =
        hopes.iter().find(|own| !own.is_empty()).into_iter().flatten().take(MOST_REMEDIES).copied().collect();
    for own in hopes {
        let is_served = |hope: &Hope| chosen.iter().any(|known| known.0 == hope.0 && known.1 >= hope.1);
        if !own.iter().any(is_served) {
            chosen.extend(own.first());
        }
    }
    for hope in hopes.iter().flatten() {
        if !chosen.contains(hope) {
            chosen.push(*hope);
        }
    }
    chosen.truncate(most);
    chosen
}
