//! The rules: a folder for each source and edition, and a file for each clause or small group.

pub mod actions;
mod check;
mod common;
pub mod concrete;
pub mod csa_s304_2004;
pub mod justifications;
pub mod loads_2006;
pub mod prelude;
pub mod walls_1994;

use std::sync::LazyLock;

use crate::calc::Source;

pub use check::Check;

/// The registry, in the book's order: by chapter, with the loads of other sources ahead of the wall
/// code's clauses that use them, then by clause.
pub static RULES: LazyLock<Vec<&'static Check>> = LazyLock::new(|| {
    let others = [loads_2006::RULES, actions::RULES, concrete::RULES, csa_s304_2004::RULES];
    let mut rules: Vec<&Check> = walls_1994::RULES.iter().chain(&others).copied().flatten().copied().collect();
    rules.sort_by_key(|rule| (rule.chapter, rule.source != Source::Annex1, rule.source, clause_order(rule.clause)));
    rules
});

/// `5-3-2, 5-4` sorts as [5, 3, 2].
pub fn clause_order(clause: &str) -> Vec<u32> {
    clause.split([',', ' ']).next().unwrap_or_default().split(['-', '.']).map_while(|part| part.parse().ok()).collect()
}
