//! Raises the sizes that a failure's own working shows to be too small.

use std::collections::HashSet;

use super::member::Member;
use super::proposal::{DialAt, Proposal};
use crate::calc::{Calc, Cell, Comparison, Role, Status};
use crate::findings::Finding;
use crate::remedies::trial::Key;
use crate::results::Results;

/// Kinds of failure for which no wall is thickened and no search is made.
pub type Hopeless = HashSet<Key>;

pub fn kinds(results: &Results) -> Hopeless {
    results.with_status(Status::Fail).iter().map(|failure| Key::of(failure).kind()).collect()
}

impl Proposal<'_> {
    /// Says whether anything was raised.
    pub fn mend(&mut self, now: &Results, hopeless: &Hopeless) -> bool {
        let failures = now.with_status(Status::Fail);
        let cures: Vec<_> =
            failures.iter().map(|failure| (self.cures(failure, hopeless), failure.rule.title)).collect();
        let mut has_moved = false;
        for (cures, reason) in cures {
            for (dial, step) in cures {
                has_moved |= self.dial(dial).raise(step, Some(reason));
            }
        }
        self.settle();
        has_moved
    }

    /// For each breached limit, the least change of one member that would meet it. Walls are the last resort.
    pub fn cures(&self, failure: &Finding, hopeless: &Hopeless) -> Vec<(DialAt, usize)> {
        let (calc, spares_walls) = (&failure.calc, hopeless.contains(&Key::of(failure).kind()));
        let inputs: Vec<Cell> = calc.inputs().collect();
        let cure = |limit: &Comparison| {
            let members =
                self.members.iter().enumerate().rev().filter(|(_, member)| !(spares_walls && member.is_wall()));
            members.into_iter().find_map(|(index, member)| {
                let steps = meeting(member, &inputs, calc, limit)?;
                Some(steps.into_iter().map(move |(dial, step)| ((index, dial), step)))
            })
        };
        calc.comparisons()
            .filter(|limit| limit.role == Role::Limit && !limit.holds)
            .filter_map(cure)
            .flatten()
            .collect()
    }
}

/// The step of each dial with which `limit` would hold: one dial if that will do, and otherwise all together.
fn meeting(member: &Member, inputs: &[Cell], calc: &Calc, limit: &Comparison) -> Option<Vec<(usize, usize)>> {
    let mut dials: Vec<usize> = inputs.iter().filter_map(|cell| member.dial_at(*cell)).collect();
    dials.sort_unstable();
    dials.dedup();
    let raised = |dials: &[usize]| {
        let step =
            |dial: usize, stride: usize| (member.dials[dial].step + stride).min(member.dials[dial].rungs.len() - 1);
        let holds = |stride: &usize| {
            calc.would_hold(limit, |cell| {
                let dial = member.dial_at(cell).filter(|dial| dials.contains(dial))?;
                Some(member.dials[dial].rungs[step(dial, *stride)])
            })
        };
        let room = dials.iter().map(|&dial| member.dials[dial].rungs.len() - 1 - member.dials[dial].step).max()?;
        let stride = (1..=room).find(holds)?;
        // A wall's weight, slenderness and share of the forces all change with it, so each step gets its own run.
        let stride = if member.is_wall() { 1 } else { stride };
        Some(dials.iter().map(|&dial| (dial, step(dial, stride))).collect())
    };
    dials.chunks(1).chain([&dials[..]]).find_map(raised)
}
