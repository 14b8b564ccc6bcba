//! Failures whose workings name no size that would cure them, as in an earthquake. Changes are tried, and the one that
//! gains most for its cost is kept; the next round goes on from there, so that they add up.

use rayon::prelude::*;

use super::mending::{Hopeless, kinds};
use super::prices::Prices;
use super::proposal::{DialAt, Proposal};
use crate::calc::Status;
use crate::codes::walls_1994::ch3_layout::rigidity_centre;
use crate::codes::walls_1994::ch6_ch7_design::earthquake::{scope, total};
use crate::findings::{Chapter, Element, Finding};
use crate::input::sheets::layout::{cage, ring_beams};
use crate::input::sheets::supports::footings;
use crate::remedies::trial::{self, Key};
use crate::results::{Probe, Results};
use crate::text::Label;

/// A limit may give nothing until it is met.
const LONG_STRIDES: [usize; 3] = [2, 4, 8];
const TO_THE_END: usize = 100;
/// A change that gains less than this, in the units of [`trial::excess`], is no gain.
const LEAST_GAIN: f64 = 0.002;

/// Dials that rise together, and the title of the rule for which they do.
type Group = (Vec<DialAt>, Label);

impl<'a> Proposal<'a> {
    /// None if no change brings the failures nearer to passing.
    pub fn improved(&self, now: &Results, hopeless: &Hopeless) -> Option<Self> {
        let failures = self.stubborn(now, hopeless);
        let mut probe = Probe::of(&failures);
        probe.rules.extend([&rigidity_centre::RULE, &scope::RULE].map(|check| check.name));
        let score = |proposal: &Self| {
            let probed = trial::probe(self.given, &proposal.edits(), &probe)?;
            Some(
                proposal
                    .stubborn(&probed, hopeless)
                    .into_iter()
                    .map(|failure| trial::excess(failure.ratio()))
                    .sum::<f64>(),
            )
        };
        let start = failures.first().and_then(|_| score(self))?;
        let prices = Prices::of(now);
        let cost = prices.of_all(self);
        let best = |candidates: Vec<Self>| {
            let worth = |one: Self| {
                let gain = Some(start - score(&one)?).filter(|gain| *gain > LEAST_GAIN)?;
                Some((gain / (prices.of_all(&one) - cost).max(1e-3), one))
            };
            let gainful: Vec<(f64, Self)> = candidates.into_par_iter().filter_map(worth).collect();
            gainful.into_iter().reduce(|a, b| if b.0 > a.0 { b } else { a }).map(|(_, proposal)| proposal)
        };
        let is_off_centre = failures.iter().any(|failure| rigidity_centre::RULE.is(failure.rule));
        let single_walls = if is_off_centre { self.single_walls(&failures) } else { Vec::new() };
        let groups = [self.member_groups(&failures), self.wall_groups(now, &failures), single_walls].concat();
        best(self.with_ties(now, &failures).into_iter().collect())
            .or_else(|| best(self.raised(&groups, &[1])))
            .or_else(|| best(self.raised(&groups, &LONG_STRIDES)))
            .or_else(|| best(self.raised(&self.single_walls(&failures), &[1, 2])))
    }

    /// The earthquake's failures that the heaviest ties do not cure, with walls of any thickness. A search for them would
    /// take every step in vain. Tie columns are added all the same, since they ease it.
    pub fn give_up(&mut self, now: &Results) -> Hopeless {
        let mut failures = now.with_status(Status::Fail);
        failures.retain(|failure| total::RULE.is(failure.rule));
        let tied = self.with_ties(now, &failures).unwrap_or_else(|| self.clone());
        let ties =
            (tied.member_groups(&failures).into_iter().flat_map(|(dials, _)| dials).collect(), total::RULE.title);
        let heaviest = tied.raised(&[ties], &[TO_THE_END]).pop().unwrap_or_else(|| tied.clone());
        let mut boldest = heaviest.raised(&self.wall_groups(now, &failures), &[1, 2, 4, 8, TO_THE_END]);
        boldest.extend(failures.first().map(|_| heaviest));
        let probe = Probe::of(&failures);
        let left = |bold: Self| Some(kinds(&trial::probe(self.given, &bold.edits(), &probe)?));
        let each: Vec<Hopeless> = boldest.into_par_iter().filter_map(left).collect();
        let hopeless: Hopeless = each.into_iter().reduce(|a, b| &a & &b).unwrap_or_default();
        if !hopeless.is_empty() {
            *self = tied;
        }
        hopeless
    }

    /// No size brings a building into the scope of chapter 1, or betters its materials.
    fn stubborn<'r>(&self, now: &'r Results, hopeless: &Hopeless) -> Vec<&'r Finding> {
        let is_open = |failure: &&Finding| {
            !matches!(failure.chapter, Chapter::Wall(1 | 2 | 8))
                && !hopeless.contains(&Key::of(failure).kind())
                && self.cures(failure, hopeless).is_empty()
        };
        now.with_status(Status::Fail).into_iter().filter(is_open).collect()
    }

    fn raised(&self, groups: &[Group], strides: &[usize]) -> Vec<Self> {
        let raised = |(dials, reason): &Group, stride: usize| {
            let (mut next, mut has_moved) = (self.clone(), false);
            for &at in dials {
                let dial = next.dial(at);
                has_moved |= dial.raise(dial.step + stride, Some(*reason));
            }
            next.settle();
            has_moved.then_some(next)
        };
        groups.iter().flat_map(|group| strides.iter().filter_map(move |&stride| raised(group, stride))).collect()
    }

    fn with_ties(&self, now: &Results, failures: &[&Finding]) -> Option<Self> {
        let failure = failures.iter().find(|failure| total::RULE.is(failure.rule) || scope::RULE.is(failure.rule))?;
        let mut next = self.clone();
        next.add_ties(&now.project, failure.rule.title);
        (next.members.len() > self.members.len()).then_some(next)
    }

    /// Each size of a member that a failure names; for an earthquake, the ties; for the whole building, the footings.
    fn member_groups(&self, failures: &[&Finding]) -> Vec<Group> {
        let mut groups = Vec::new();
        for failure in failures {
            let cells: Vec<_> = failure.subject.cell.into_iter().chain(failure.calc.inputs()).collect();
            for (index, member) in self.members.iter().enumerate().filter(|(_, member)| !member.is_wall()) {
                let dials: Vec<usize> = if cells.iter().any(|cell| member.owns(*cell)) {
                    (0..member.dials.len()).collect()
                } else if total::RULE.is(failure.rule) {
                    [
                        &cage::BAR_DIAMETER,
                        &cage::BARS,
                        &cage::STIRRUP_DIAMETER,
                        &cage::STIRRUP_SPACING,
                        &ring_beams::DEPTH,
                    ]
                    .iter()
                    .filter_map(|it| member.dial_of(it))
                    .collect()
                } else {
                    Vec::new()
                };
                // A beam is as strong as the weaker of its bars and its stirrups, so they are also raised together.
                for together in dials.chunks(1).chain([&dials[..]]) {
                    note(&mut groups, together.iter().map(|&dial| (index, dial)).collect(), failure);
                }
                if let Some(depth) = member.dial_of(&ring_beams::DEPTH).filter(|depth| dials.contains(depth)) {
                    note(
                        &mut groups,
                        dials.iter().filter(|&&dial| dial != depth).map(|&dial| (index, dial)).collect(),
                        failure,
                    );
                }
            }
            if matches!(failure.chapter, Chapter::Appendix(_)) && failure.subject.id().is_none() {
                let widths = self
                    .members
                    .iter()
                    .enumerate()
                    .filter_map(|(index, it)| Some((index, it.dial_of(&footings::WIDTH)?)));
                note(&mut groups, widths.collect(), failure);
            }
        }
        groups
    }

    /// The wall that a failure names; or the walls along its direction, those across it, and all.
    fn wall_groups(&self, now: &Results, failures: &[&Finding]) -> Vec<Group> {
        let mut groups = Vec::new();
        for failure in failures {
            let of_rows = |wanted: &dyn Fn(&crate::model::Wall) -> bool| -> Vec<DialAt> {
                let rows: Vec<_> = now.project.walls.iter().filter(|wall| wanted(wall)).collect();
                self.walls()
                    .filter(|(member, _)| rows.iter().any(|wall| self.members[*member].owns(wall.cell)))
                    .collect()
            };
            if let Some(Element::Direction(way)) = failure.subject.element {
                let is_along = |wall: &crate::model::Wall| way.of(wall.end - wall.start).abs() > wall.length() / 2.0;
                note(&mut groups, of_rows(&is_along), failure);
                note(&mut groups, of_rows(&|wall| !is_along(wall)), failure);
            }
            match failure.subject.id() {
                Some(_) => note(&mut groups, of_rows(&|wall| Key::of(failure).is_about(wall)), failure),
                None => note(&mut groups, self.walls().collect(), failure),
            }
        }
        groups
    }

    /// One wall alone may move the centre of rigidity.
    fn single_walls(&self, failures: &[&Finding]) -> Vec<Group> {
        let general = failures.iter().find(|failure| failure.subject.id().is_none());
        general.into_iter().flat_map(|failure| self.walls().map(|wall| (vec![wall], failure.rule.title))).collect()
    }

    fn walls(&self) -> impl Iterator<Item = DialAt> {
        (0..self.members.len()).filter(|&member| self.members[member].is_wall()).map(|member| (member, 0))
    }
}

fn note(groups: &mut Vec<Group>, dials: Vec<DialAt>, failure: &Finding) {
    if groups.iter().all(|(known, _)| *known != dials) {
        groups.push((dials, failure.rule.title));
    }
}
