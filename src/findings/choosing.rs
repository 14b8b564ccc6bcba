//! Of many findings, those that stand for the rest.

use std::cmp::Ordering;

use super::Finding;
use crate::calc::{Comparison, Status};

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

/// Below any ratio with no limit, and above any with no capacity.
pub fn usage(limit: Option<&Comparison>) -> f64 {
    limit.map_or(-1.0, |limit| limit.ratio().unwrap_or(if limit.holds { 0.0 } else { f64::INFINITY }))
}

/// All but the passes that a worse finding of the same element, storey and part stands for.
pub fn tabulated<'a>(list: &[&'a Finding]) -> Vec<&'a Finding> {
    let places = grouped(list.iter().copied(), |one| (&one.subject.element, one.subject.storey, &one.subject.part));
    let keep = |mut place: Vec<&'a Finding>| {
        let governing = governing(&place);
        let is_a_case = |one: &Finding| one.subject.case.is_some() || one.subject.section.is_some();
        place.retain(|one| {
            one.status != Status::Pass || !is_a_case(one) || governing.is_some_and(|it| std::ptr::eq(it, *one))
        });
        place
    };
    places.into_iter().flat_map(keep).collect()
}

/// The items in groups of one key. Groups and their items keep the order in which they came.
pub fn grouped<T, K: std::hash::Hash + Eq>(items: impl IntoIterator<Item = T>, key: impl Fn(&T) -> K) -> Vec<Vec<T>> {
    let (mut groups, mut places) = (Vec::<Vec<T>>::new(), std::collections::HashMap::new());
    for item in items {
        let place = *places.entry(key(&item)).or_insert(groups.len());
        groups.resize_with(groups.len().max(place + 1), Vec::new);
        groups[place].push(item);
    }
    groups
}
