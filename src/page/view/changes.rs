//! What got better or worse with a save.

use std::cmp::Ordering;

use serde_json::{Value, json};

use super::{Voice, telling_ratio};
use crate::book::compose::wording;
use crate::calc::Status;
use crate::calc::digits::show_ratio;
use crate::findings::choosing::grouped;
use crate::findings::{Element, Finding, Verdict};
use crate::results::Results;
use crate::text::{Label, Text};

const MOST_TOLD: usize = 40;
/// A ratio that moves by less is no news.
const LEAST_MOVE: f64 = 0.01;

/// The worst of each rule for each element: little enough to keep when the results have gone.
pub struct Standing {
    verdict: Verdict,
    outcomes: Vec<(Key, Outcome)>,
}

type Key = (&'static str, Label, Option<Element>);

#[derive(Clone, Copy)]
struct Outcome {
    status: Status,
    ratio: Option<f64>,
}

pub struct Changes {
    /// If it was another.
    earlier_verdict: Option<Verdict>,
    /// The greatest first.
    list: Vec<Change>,
}

struct Change {
    name: Text,
    /// None where the check does not arise.
    outcomes: [Option<Outcome>; 2],
    /// By how many steps of status, and by how much of a ratio. Below zero is better.
    worsening: (i8, f64),
}

impl Standing {
    pub fn of(results: &Results) -> Self {
        let outcome = |group: Vec<&Finding>| {
            let status = group.iter().map(|finding| finding.status).max()?;
            let ratio = group.iter().filter_map(|finding| telling_ratio(finding)).reduce(f64::max);
            let Finding { rule, subject, .. } = group[0];
            Some(((rule.name, rule.title, subject.element.clone()), Outcome { status, ratio }))
        };
        let groups = grouped(results.findings(), |one| (one.rule.name, &one.subject.element));
        Self { verdict: results.verdict(), outcomes: groups.into_iter().filter_map(outcome).collect() }
    }

    pub fn since(&self, before: &Self) -> Changes {
        let both = before.outcomes.iter().map(|one| (0, one)).chain(self.outcomes.iter().map(|one| (1, one)));
        let change = |pair: Vec<(usize, &(Key, Outcome))>| {
            let outcomes = [0, 1].map(|wanted| pair.iter().find(|(side, _)| *side == wanted).map(|(_, one)| one.1));
            let [old, new] = outcomes.map(|one| one.map_or(Status::Pass, |one| one.status.max(Status::Pass)) as i8);
            let [from, to] = outcomes.map(|one| one?.ratio);
            let worsening = (new - old, from.zip(to).map_or(0.0, |(from, to)| to - from));
            let (_, title, element) = &pair[0].1.0;
            let name = || element.as_ref().map_or((*title).into(), |element| wording::titled(element.text(), title));
            (worsening.0 != 0 || worsening.1.abs() >= LEAST_MOVE).then(|| Change { name: name(), outcomes, worsening })
        };
        let mut list: Vec<Change> = grouped(both, |(_, one)| &one.0).into_iter().filter_map(change).collect();
        let size = |change: &Change| (change.worsening.0.abs(), change.worsening.1.abs());
        list.sort_by(|a, b| size(b).partial_cmp(&size(a)).unwrap_or(Ordering::Equal));
        Changes { earlier_verdict: Some(before.verdict).filter(|earlier| *earlier != self.verdict), list }
    }
}

impl Changes {
    pub fn told(&self, voice: Voice) -> Value {
        let (worse, better): (Vec<&Change>, Vec<&Change>) = self.list.iter().partition(|one| one.worsening > (0, 0.0));
        let outcome = |one: Outcome| json!({"status": one.status.key(), "ratio": one.ratio.map(show_ratio)});
        let item = |change: &&Change| {
            let [from, to] = change.outcomes.map(|one| one.map(outcome));
            json!({"name": voice.say(&change.name), "from": from, "to": to})
        };
        let side = |all: Vec<&Change>| json!({"count": all.len(), "items": all.iter().take(MOST_TOLD).map(item).collect::<Value>()});
        json!({
            "earlierVerdict": self.earlier_verdict.map(|verdict| voice.say(verdict.label())),
            "worse": side(worse),
            "better": side(better),
        })
    }
}
