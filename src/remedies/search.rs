//! The lowest rung of one lever that cures each failure, found by probes of the failing checks alone.

use std::collections::HashMap;

use super::levers::Lever;
use super::trial::{self, Key, Outcome};
use crate::findings::Finding;
use crate::results::{Probe, Results};

/// Each rung is probed at most once for all the failures.
struct Search<'a> {
    results: &'a Results,
    before: &'a Outcome,
    lever: &'a Lever,
    probe: Probe<'a>,
    tried: HashMap<usize, Option<Outcome>>,
}

pub fn lowest_cures(results: &Results, before: &Outcome, lever: &Lever, failures: &[&Finding]) -> Vec<Option<usize>> {
    let mut search = Search { results, before, lever, probe: Probe::of(failures), tried: HashMap::new() };
    failures.iter().map(|failure| search.lowest_cure(&Key::of(failure), failure.ratio())).collect()
}

impl Search<'_> {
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
            let after = trial::probe(self.results, &self.lever.rungs[rung].edits, &self.probe)?;
            Some(Outcome::of(&after, Some(self.before)))
        };
        self.tried.entry(rung).or_insert_with(run).as_ref()
    }
}
