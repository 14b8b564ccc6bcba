//! What needs the engineer's attention, worded once for the summary and for the input sheets.

use super::sign::Sign;
use super::wording::{self, joined};
use crate::calc::units::Units;
use crate::calc::{Cell, Missing, Role, Status};
use crate::diagnostic::Severity;
use crate::findings::choosing::grouped;
use crate::findings::{Finding, NO_REMEDY};
use crate::results::Results;
use crate::text::{Text, text};

const MOST_BREACHES: usize = 4;

pub struct Remark<'a> {
    pub sign: Sign,
    pub cell: Option<Cell>,
    /// The worst of the findings that it stands for.
    pub finding: Option<&'a Finding>,
    pub problem: Text,
    /// What to do about it, or the engineer's justification.
    pub answer: Text,
}

/// Input errors, failures from the worst down, missing input, then warnings.
pub fn gather(results: &Results, units: Units) -> Vec<Remark<'_>> {
    let diagnostics = |severity: Severity, sign: Sign| {
        results.diagnostics.all().iter().filter(move |one| one.severity == severity).map(move |one| Remark {
            sign,
            cell: one.cell,
            finding: None,
            problem: one.problem.clone(),
            answer: one.cure.clone(),
        })
    };
    diagnostics(Severity::Error, Sign::Faulty)
        .chain(breaches(results, Status::Fail, units))
        .chain(missing(results))
        .chain(breaches(results, Status::Warn, units))
        .chain(diagnostics(Severity::Warning, Sign::WARN))
        .collect()
}

/// One remark for each rule, element and storey: a wall may fail in twenty strips and cases for one cause.
fn breaches<'a>(results: &'a Results, status: Status, units: Units) -> Vec<Remark<'a>> {
    let kind = |finding: &&'a Finding| {
        let subject = &finding.subject;
        (finding.rule.name, &subject.element, subject.storey, subject.cell, &finding.justification)
    };
    grouped(results.with_status(status), kind).iter().map(|group| breach(group, units)).collect()
}

fn breach<'a>(group: &[&'a Finding], units: Units) -> Remark<'a> {
    let worst = group[0];
    let reasons = worst.calc.reasons.iter().filter(|(status, _)| *status != Status::Pass).map(|(_, why)| why.clone());
    let breached = worst.calc.comparisons().filter(|one| !one.holds && matches!(one.role, Role::Limit | Role::Advice));
    let breached = breached.take(MOST_BREACHES).map(|one| wording::left_to_right(&wording::outcome(one, units)));
    let others = (group.len() > 1).then(|| {
        let count = group.len() - 1;
        text!("Other parts or cases like it: {count}.", "أجزاء أو حالات أخرى مثله: {count}.", count)
    });
    let answer = match (&worst.justification, group.iter().find_map(|finding| finding.remedies.as_deref())) {
        (Some(words), _) => Text::same(words),
        (None, None) => Text::default(),
        (None, Some([])) => NO_REMEDY.into(),
        (None, Some(remedies)) => joined(remedies.iter().map(|one| text!("• {it}", "• {it}", it = one.text())), "\n"),
    };
    let problem = joined(reasons.chain(breached).chain(others), "\n");
    Remark { sign: Sign::Of(worst.status), cell: worst.subject.cell, finding: Some(worst), problem, answer }
}

fn missing(results: &Results) -> Vec<Remark<'_>> {
    let lacking = results
        .findings()
        .flat_map(|finding| finding.calc.missing.iter().map(move |Missing { cell, what }| ((*cell, what), finding)));
    let mut remarks = Vec::new();
    for group in grouped(lacking, |(key, _)| *key) {
        let ((cell, what), group): (_, Vec<&Finding>) =
            (group[0].0, group.iter().map(|(_, finding)| *finding).collect());
        let mut titles: Vec<_> = group.iter().map(|finding| finding.rule.title).collect();
        titles.dedup();
        let (count, titles) = (group.len(), Text::list(titles));
        let answer = text!(
            "Fill it in. Checks that wait for it: {count} ({titles}).",
            "أدخل القيمة. عدد التحقيقات التي تنتظرها: {count} ({titles}).",
            count,
            titles
        );
        remarks.push(Remark {
            sign: Sign::MISSING,
            cell: Some(cell),
            finding: Some(group[0]),
            problem: what.clone(),
            answer,
        });
    }
    remarks
}
