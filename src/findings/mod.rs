//! What the checks found. Writers read this and compute nothing.

pub mod choosing;
mod exhibit;
mod ratios;
mod rule;
pub mod sources;
pub mod subject;

use std::sync::Arc;

use crate::calc::prelude::*;
use crate::calc::{Comparison, Missing};

pub use exhibit::{BarSet, Cage, ColumnCage, Item, Listing, Mark, NO_REMEDY, Remedy, StressDiagram};
pub(crate) use rule::table;
pub use rule::{Chapter, Display, Rule};
pub use subject::{Element, LoadCase, Part, SectionLevel, Series, Subject};

/// The outcome for a whole workbook.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Every check passes.
    Pass,
    /// Nothing fails, but a check lacks input.
    Incomplete,
    /// A check fails.
    Fail,
    /// The input cannot be used.
    Invalid,
}

impl Verdict {
    /// The name that the JSON gives it.
    pub fn key(self) -> &'static str {
        match self {
            Verdict::Pass => "pass",
            Verdict::Incomplete => "incomplete",
            Verdict::Fail => "fail",
            Verdict::Invalid => "invalid",
        }
    }

    pub(crate) fn label(self) -> Label {
        match self {
            Verdict::Pass => label("Every check passes", "جميع الاشتراطات المدروسة محققة"),
            Verdict::Incomplete => label("Incomplete: input is missing", "غير مكتمل: توجد معطيات ناقصة"),
            Verdict::Fail => label("Fails", "غير محقق"),
            Verdict::Invalid => label("The input cannot be used", "المعطيات غير صالحة للحساب"),
        }
    }
}

/// One rule applied to one thing.
#[derive(Clone, Debug)]
pub struct Finding {
    pub rule: &'static Rule,
    /// The rule's clause, or the one of its clauses that applies here.
    pub clause: &'static str,
    pub chapter: Chapter,
    pub subject: Subject,
    pub status: Status,
    /// Shared with the stage that worked it.
    pub calc: Arc<Calc>,
    /// The engineer's own words, which turned a breach into a warning.
    pub justification: Option<String>,
    pub diagrams: Vec<StressDiagram>,
    /// For a failure, once they have been sought. An empty list means that no single change cures it.
    pub remedies: Option<Vec<Remedy>>,
}

impl Finding {
    pub fn governing(&self) -> Option<&Comparison> {
        self.calc.governing()
    }

    /// Demand over capacity. None where there is no limit, or where a failure has no ratio to show for it.
    pub fn ratio(&self) -> Option<f64> {
        let limit = self.governing()?;
        limit.ratio().filter(|_| !limit.holds || self.calc.status() != Status::Fail)
    }

    /// Orders findings from the mildest to the worst.
    pub fn compare_severity(&self, other: &Finding) -> std::cmp::Ordering {
        let ratio = |finding: &Finding| {
            finding.ratio().unwrap_or(if finding.status == Status::Fail { f64::INFINITY } else { 0.0 })
        };
        self.status.cmp(&other.status).then_with(|| ratio(self).total_cmp(&ratio(other)))
    }

    /// Files it under another of its rule's clauses.
    pub fn under(&mut self, chapter: Chapter, clause: &'static str) -> &mut Self {
        (self.chapter, self.clause) = (chapter, clause);
        self
    }
}

/// All that one rule found.
#[derive(Clone, Debug)]
pub struct Findings {
    pub rule: &'static Rule,
    pub list: Vec<Finding>,
    pub listings: Vec<Listing>,
    pub marks: Vec<Mark>,
    /// Why it may find nothing to check. None for a clause that is left to the engineer.
    idle: Option<Text>,
}

impl Findings {
    pub(crate) fn new(rule: &'static Rule) -> Self {
        Self { rule, list: Vec::new(), listings: Vec::new(), marks: Vec::new(), idle: None }
    }

    pub fn add(&mut self, subject: Subject, calc: impl Into<Arc<Calc>>) -> &mut Finding {
        let Rule { clause, chapter, .. } = *self.rule;
        let calc = calc.into();
        let finding = Finding {
            rule: self.rule,
            clause,
            chapter,
            subject,
            status: calc.status(),
            calc,
            justification: None,
            diagrams: Vec::new(),
            remedies: None,
        };
        self.list.push(finding);
        let last = self.list.len() - 1;
        &mut self.list[last]
    }

    /// Adds the finding that `work` writes.
    pub fn check(&mut self, subject: Subject, work: impl FnOnce(&mut Calc)) -> &mut Finding {
        let mut calc = Calc::new();
        work(&mut calc);
        self.add(subject, calc)
    }

    /// Of many like findings, takes those that do not pass or, if all do, the one nearest to its limit.
    pub fn keep_telling(&mut self, each: Findings) {
        let nearest = each.worst().filter(|worst| worst.status <= Status::Pass).cloned();
        self.list.extend(each.list.into_iter().filter(|finding| finding.status > Status::Pass).chain(nearest));
    }

    /// Of one member's workings, takes the one that governs.
    pub fn add_worst(&mut self, each: impl IntoIterator<Item = (Subject, Calc)>) {
        let mut all = Findings::new(self.rule);
        each.into_iter().for_each(|(subject, calc)| _ = all.add(subject, calc));
        self.list.extend(all.worst().cloned());
    }

    /// Why the rule finds nothing here, if it does.
    pub fn not_applicable(&mut self, reason: impl Into<Text>) {
        self.idle = Some(reason.into());
    }

    pub fn worst(&self) -> Option<&Finding> {
        self.list.iter().reduce(|worst, next| if next.compare_severity(worst).is_gt() { next } else { worst })
    }

    pub fn coverage(&self) -> Coverage {
        let mut missing: Vec<Missing> = Vec::new();
        for one in self.list.iter().flat_map(|finding| &finding.calc.missing) {
            if !missing.contains(one) {
                missing.push(one.clone());
            }
        }
        match (self.worst(), &self.idle) {
            (None, None) => Coverage::LeftToEngineer,
            (None, Some(idle)) => Coverage::NotApplicable(idle.clone()),
            (Some(_), _) if !missing.is_empty() => Coverage::LacksInput(missing),
            (Some(worst), _) => Coverage::Checked(self.list.len(), worst.status),
        }
    }
}

/// What became of a clause in one job.
#[derive(Clone, Debug, PartialEq)]
pub enum Coverage {
    /// With the number of findings and the worst of them.
    Checked(usize, Status),
    NotApplicable(Text),
    LacksInput(Vec<Missing>),
    LeftToEngineer,
}

impl Coverage {
    pub fn label(&self) -> Label {
        match self {
            Coverage::Checked(..) => label("checked", "جرى التحقق"),
            Coverage::NotApplicable(_) => label("not applicable", "لا ينطبق"),
            Coverage::LacksInput(_) => label("lacks input", "تنقصه معطيات"),
            Coverage::LeftToEngineer => label("left to the engineer", "متروك للمهندس"),
        }
    }
}
