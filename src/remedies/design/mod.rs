//! From a plan and its loads to members that pass. What is missing is added and what fails is enlarged; nothing that
//! was typed is made smaller, and the site, the loads, the materials and the plan are left as they are.

pub mod account;
mod lacking;
mod member;
mod mending;
mod prices;
mod proposal;
mod sizes;
#[cfg(test)]
mod tests;
mod trimming;
mod trying;
mod types;

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::input::Value;
use crate::input::schema::{Column, Sheet};
use crate::results::Results;
use crate::text::{Label, Text, text};
use mending::{Hopeless, kinds};
use proposal::Proposal;

/// Rounds of trial and error, times the findings of one run. It bounds the wait, and is no clock, so that results repeat.
const ROUNDS: super::Budget = super::Budget { work: 300_000, least: 12 };

/// One row that is added or changed.
pub struct Revision {
    pub sheet: &'static Sheet,
    /// The index of a row that was typed.
    pub row: Option<u32>,
    /// Each with the title of the rule that asks for it.
    pub cells: Vec<(&'static Column, Value, Label)>,
}

/// `progress` is told of each round.
pub fn design(given: &Results, progress: &(dyn Fn(Text) + Sync)) -> Vec<Revision> {
    let rounds = AtomicUsize::new(0);
    let tried = || {
        let count = rounds.fetch_add(1, Ordering::Relaxed) + 1;
        progress(text!("Designing: trial {count}", "التصميم: المحاولة {count}", count));
    };
    let designed = || {
        let (mut proposal, now) = mended(Proposal::of(given), &Hopeless::new(), 0, &tried)?;
        // The loads on the ground are known once the rest has its sizes.
        proposal.add_footings(&now);
        let hopeless = proposal.give_up(&now);
        drop(now);
        let rounds = ROUNDS.runs(given);
        let first = mended(proposal, &hopeless, rounds, &tried)?;
        let (proposal, now) = without_waste(&first, &hopeless, rounds, &tried).unwrap_or(first);
        Some(trimming::trimmed(proposal, now, &tried))
    };
    designed().iter().flat_map(|proposal| &proposal.members).flat_map(revisions).collect()
}

/// Adds and enlarges until nothing more helps, with up to `rounds` of trial and error. A change that makes the input
/// unusable ends it at the state before.
fn mended<'a>(
    mut proposal: Proposal<'a>,
    hopeless: &Hopeless,
    rounds: usize,
    tried: &dyn Fn(),
) -> Option<(Proposal<'a>, Results)> {
    let (mut now, mut rounds) = (proposal.run()?, 0..rounds);
    loop {
        tried();
        let mut next = proposal.clone();
        let is_changed = next.complete(&now) || next.mend(&now, hopeless);
        let next = if is_changed { Some(next) } else { rounds.next().and_then(|_| proposal.improved(&now, hopeless)) };
        match next.and_then(|next| Some((next.run()?, next))) {
            Some(better) => (now, proposal) = better,
            None => return Some((proposal, now)),
        }
    }
}

/// What grew for a failure that it never cured is waste, so the sizes are found again without that failure.
fn without_waste<'a>(
    (proposal, now): &(Proposal<'a>, Results),
    given_up: &Hopeless,
    rounds: usize,
    tried: &dyn Fn(),
) -> Option<(Proposal<'a>, Results)> {
    let hopeless = Some(kinds(now)).filter(|kinds| !kinds.is_subset(given_up))?;
    let mut start = proposal.clone();
    start.members.iter_mut().flat_map(|member| &mut member.dials).for_each(|dial| dial.step = 0);
    mended(start, &hopeless, rounds, tried).filter(|(_, leaner)| kinds(leaner).is_subset(&hopeless))
}

fn revisions(member: &member::Member) -> Vec<Revision> {
    let changed = member.dials.iter().filter(|dial| dial.is_changed());
    let sizes: Vec<_> =
        changed.filter_map(|dial| Some((dial.column, Value::Number(dial.value()), dial.reason?))).collect();
    let revision = |row, cells| Revision { sheet: member.sheet, row, cells };
    match &member.added {
        None if sizes.is_empty() => Vec::new(),
        None => member.rows.iter().map(|&row| revision(Some(row), sizes.clone())).collect(),
        Some(added) if added.is_dropped => Vec::new(),
        Some(added) => {
            let cells = |row: &member::Cells| {
                row.iter().map(|(column, value)| (*column, value.clone(), added.reason)).chain(sizes.clone()).collect()
            };
            added.rows.iter().map(|row| revision(None, cells(row))).collect()
        }
    }
}
