//! What needs doing, worst first: errors of the input, failures, missing input, warnings.

use serde_json::{Value, json};

use super::places::Places;
use super::{Voice, working};
use crate::book::compose::wording;
use crate::calc::digits::show_ratio;
use crate::calc::{Cell, Status};
use crate::diagnostic::Severity;
use crate::findings::choosing::grouped;
use crate::findings::{Finding, NO_REMEDY};
use crate::results::Results;
use crate::text::{Text, text};

/// Of each kind. The checked workbook has the rest.
const MOST: usize = 150;

pub fn list(results: &Results, voice: Voice) -> Value {
    let list = List { results, places: Places::of(results), voice };
    let lacks = results.findings().flat_map(|finding| finding.calc.missing.iter().map(move |one| (one, finding)));
    let missing = grouped(lacks, |(one, _)| (one.cell, &one.what)).into_iter().take(MOST + 1).map(|group| {
        let (missing, finding) = group[0];
        json!({
            "title": voice.say(missing.what.clone().capitalised()),
            "about": voice.say(wording::titled(finding.rule.title, finding.subject.place().text(&results.project))),
            "cell": list.cell(Some(missing.cell)),
            "target": list.places.target(finding),
        })
    });
    let failures = grouped(results.with_status(Status::Fail), |one| (one.rule.name, &one.subject.element));
    let warnings = grouped(results.with_status(Status::Warn), |one| (one.rule.name, &one.justification));
    let of_groups =
        |groups: Vec<Vec<_>>| groups.iter().take(MOST + 1).map(|group| list.finding(group)).collect::<Vec<_>>();
    let kinds = [
        ("error", list.faults(Severity::Error)),
        (Status::Fail.key(), of_groups(failures)),
        (Status::NeedsInput.key(), missing.collect()),
        (Status::Warn.key(), [list.faults(Severity::Warning), of_groups(warnings)].concat()),
    ];
    let section = |(status, items): (&str, Vec<Value>)| json!({"status": status, "hasMore": items.len() > MOST, "items": items.into_iter().take(MOST).collect::<Value>()});
    kinds.into_iter().filter(|(_, items)| !items.is_empty()).map(section).collect()
}

struct List<'a> {
    results: &'a Results,
    places: Places<'a>,
    voice: Voice,
}

impl<'a> List<'a> {
    fn faults(&self, severity: Severity) -> Vec<Value> {
        let faults = self.results.diagnostics.all().iter().enumerate().filter(|(_, one)| one.severity == severity);
        let items = faults.take(MOST + 1).map(|(index, fault)| {
            let storey =
                fault.spot.map(|(storey, _)| storey).filter(|storey| *storey < self.results.project.storeys.len());
            json!({
                "title": self.voice.say(&fault.problem),
                "about": self.voice.say(&fault.cure),
                "cell": self.cell(fault.cell),
                "target": storey.map(|storey| json!({"level": self.places.level(Some(storey)), "fault": index})),
            })
        });
        items.collect()
    }

    /// The worst of a group stands for it.
    fn finding(&self, group: &[&'a Finding]) -> Value {
        let (worst, voice, project) = (group[0], self.voice, &self.results.project);
        let about = match worst.subject.text(project) {
            subject if group.len() == 1 => subject,
            subject => text!(
                "{subject}: the worst of {cases}",
                "{subject}: الأسوأ من {cases}",
                subject,
                cases = wording::cases(group.len())
            ),
        };
        let hints = worst.calc.reasons.iter().filter(|(status, _)| *status == Status::Info).map(|(_, hint)| hint);
        json!({
            "hints": voice.list(hints),
            "title": voice.say(worst.rule.title),
            "about": voice.say(about),
            "ratio": worst.ratio().filter(|_| worst.status == Status::Fail).map(show_ratio),
            "breach": working::cell(&wording::breach(worst, project.units), voice),
            "cell": self.cell(worst.subject.cell),
            "remedies": worst.remedies.as_deref().map(|remedies| match remedies {
                [] => voice.list([Text::from(NO_REMEDY)]),
                _ => voice.list(remedies.iter().map(|remedy| remedy.text())),
            }),
            "target": self.places.target(worst),
        })
    }

    fn cell(&self, cell: Option<Cell>) -> Option<String> {
        cell.map(|cell| self.voice.say(self.results.project.place(cell)))
    }
}
