//! Lowers each size that was raised until one step less would fail, and drops what turned out not to be needed.

use std::collections::HashSet;

use super::member::Member;
use super::proposal::{DialAt, Proposal};
use crate::calc::{Status, at_least};
use crate::input::sheets::layout::tie_columns;
use crate::input::sheets::supports::{footings, lintels, pads};
use crate::remedies::descent;
use crate::remedies::trial::Outcome;
use crate::results::Results;

#[derive(Clone, Copy)]
enum Trim {
    Lower(DialAt),
    Drop(usize),
}

struct Checked<'a> {
    proposal: Proposal<'a>,
    outcome: Outcome,
}

/// `now` has the results of `proposal`. `tried` is called before each run.
pub fn trimmed<'a>(proposal: Proposal<'a>, now: Results, tried: &(dyn Fn() + Sync)) -> Proposal<'a> {
    // A member that still fails would shrink to nothing with no new failure.
    let failures = now.with_status(Status::Fail);
    let failing: HashSet<_> =
        failures.iter().flat_map(|it| it.subject.cell.into_iter().chain(it.calc.inputs())).collect();
    let is_sound = |member: &Member| member.is_wall() || !failing.iter().any(|cell| member.owns(*cell));
    let mut trims = Vec::new();
    for (index, member) in proposal.members.iter().enumerate().filter(|(_, member)| is_sound(member)) {
        trims.extend((0..member.dials.len()).map(|dial| Trim::Lower((index, dial))));
        trims.extend(member.added.as_ref().map(|_| Trim::Drop(index)));
    }
    let start = Checked { proposal, outcome: Outcome::of(&now, None) };
    drop(now);
    let lower = |from: &Checked<'a>, some: &[usize]| {
        let some: Vec<Trim> = some.iter().map(|&index| trims[index]).collect();
        let proposal = applied(&from.proposal, &some)?;
        tried();
        let outcome = Outcome::of(&proposal.run()?, None);
        // Ties that ease an earthquake which they cannot cure are kept.
        let is_no_worse = |(key, failure): (_, &crate::remedies::trial::Failure)| {
            from.outcome.ratio(key).zip(failure.ratio).is_none_or(|(before, after)| at_least(before, after))
        };
        let drops = some.iter().any(|trim| matches!(trim, Trim::Drop(_)));
        let holds =
            outcome.broken_since(&from.outcome).is_empty() && (!drops || outcome.failures.iter().all(is_no_worse));
        holds.then_some(Checked { proposal, outcome })
    };
    descent::lowest(start, trims.len(), lower).proposal
}

fn applied<'a>(from: &Proposal<'a>, trims: &[Trim]) -> Option<Proposal<'a>> {
    let mut next = from.clone();
    for &trim in trims {
        match trim {
            Trim::Lower(at) => {
                let step = next.dial(at).step.checked_sub(1).filter(|_| !next.members[at.0].is_dropped())?;
                next.dial(at).step = step;
            }
            Trim::Drop(member) if may_go(&next, member) => next.members[member].added.as_mut()?.is_dropped = true,
            Trim::Drop(_) => return None,
        }
    }
    (!next.settle()).then_some(next)
}

/// Ties and pads may not be needed after all, and a type goes if the one that would serve in its place is the same.
fn may_go(proposal: &Proposal, index: usize) -> bool {
    let member = &proposal.members[index];
    let mut later =
        proposal.members[index + 1..].iter().filter(|other| other.sheet == member.sheet && !other.is_dropped());
    let sizes = |member: &Member| member.dials.iter().map(|dial| (dial.column.name, dial.step)).collect::<Vec<_>>();
    let is_same = |other: &Member| sizes(other) == sizes(member);
    match member.sheet {
        _ if member.is_dropped() => false,
        sheet if *sheet == lintels::SHEET => later.next().is_some_and(is_same),
        sheet if *sheet == footings::SHEET => later.next_back().is_some_and(is_same),
        sheet => [&tie_columns::SHEET, &pads::SHEET].contains(&sheet),
    }
}
