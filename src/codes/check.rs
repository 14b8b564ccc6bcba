//! A rule together with the way that it is checked.

use std::ops::Deref;

use crate::findings::{Findings, Rule};
use crate::job::Job;
use crate::text::Label;

pub type Run = fn(&Job, &mut Findings);

pub struct Check {
    rule: Rule,
    /// With why it may find nothing. None if only the engineer can judge it.
    method: Option<(Run, Label)>,
    /// Whether the code lets a special study stand in for this limit.
    pub special_study: bool,
}

impl Rule {
    /// `idle` says why `run` may find nothing to check.
    pub const fn checked_by(self, run: Run, idle: Label) -> Check {
        Check { rule: self, method: Some((run, idle)), special_study: false }
    }

    /// Its `explanation` says what to look at.
    pub const fn left_to_engineer(self) -> Check {
        Check { rule: self, method: None, special_study: false }
    }
}

impl Check {
    pub const fn or_special_study(self) -> Self {
        Self { special_study: true, ..self }
    }

    pub fn is(&self, rule: &Rule) -> bool {
        std::ptr::eq(&self.rule, rule)
    }

    pub fn is_left_to_engineer(&self) -> bool {
        self.method.is_none()
    }

    pub fn run(&'static self, job: &Job) -> Findings {
        let mut findings = Findings::new(&self.rule);
        if let Some((run, idle)) = self.method {
            findings.not_applicable(idle);
            run(job, &mut findings);
        }
        findings
    }
}

impl Deref for Check {
    type Target = Rule;

    fn deref(&self) -> &Rule {
        &self.rule
    }
}
