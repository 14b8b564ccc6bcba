//! The rules: a folder for each source and edition, and a file for each clause or small group.

pub mod actions;
pub mod concrete;
pub mod csa_s304_2004;
mod job;
pub mod justifications;
pub mod loads_2006;
pub mod walls_1994;

use std::sync::LazyLock;

pub use job::Job;

use crate::findings::{Rule, Source};

/// What every clause file needs.
pub mod prelude {
    pub use super::Job;
    pub use crate::calc::Relation::{Above, AtLeast, AtMost, Below};
    pub(crate) use crate::calc::symbols;
    pub use crate::calc::units::*;
    pub use crate::calc::{
        Area, Calc, Force, Length, LineLoad, Moment, Number, Role, Stress, Term, UnitWeight, bracket, constant,
        greatest, least, sum,
    };
    pub use crate::findings::{
        Chapter, Display, Findings, Item, Listing, Mark, Method, Part, Reading, Rule, Source, Subject,
    };
    pub use crate::text::label;
    pub(crate) use crate::text::text;
}

/// The registry, in the book's order: by chapter, with the loads of other sources ahead of the wall
/// code's clauses that use them, then by clause.
pub static RULES: LazyLock<Vec<&'static Rule>> = LazyLock::new(|| {
    let sources = [walls_1994::RULES, loads_2006::RULES, actions::RULES, &[concrete::RULES, csa_s304_2004::RULES]];
    let mut rules: Vec<&Rule> = sources.into_iter().flatten().copied().flatten().copied().collect();
    rules.sort_by_key(|rule| (rule.chapter, rule.source != Source::Annex1, rule.source, clause_order(rule.clause)));
    rules
});

/// `5-3-2, 5-4` sorts as [5, 3, 2].
pub fn clause_order(clause: &str) -> Vec<u32> {
    clause.split([',', ' ']).next().unwrap_or_default().split(['-', '.']).map_while(|part| part.parse().ok()).collect()
}
