//! The results as JSON, format 1. It holds no path and no clock time.

use serde_json::{Map, Value, json};

use crate::calc::{Cell, Line, Missing};
use crate::diagnostic::{Diagnostic, Severity};
use crate::findings::Part;
use crate::findings::{Coverage, Element, Finding, Findings, Remedy};
use crate::model::{Choice, Project};
use crate::results::Results;

pub const FORMAT: u32 = 1;

/// One result at a time: as a tree, a large building's would take ten times the memory of their text.
pub fn write(results: &Results) -> String {
    let (version, verdict) = (json!(crate::VERSION), json!(results.verdict().key()));
    let mut text = format!(r#"{{"format":{FORMAT},"version":{version},"verdict":{verdict},"results":["#);
    for (index, one) in results.findings().enumerate() {
        text += if index == 0 { "" } else { "," };
        text += &finding(results, one).to_string();
    }
    let diagnostics: Value = results.diagnostics.all().iter().map(|one| diagnostic(&results.project, one)).collect();
    let coverage: Value = results.rules.iter().map(coverage).collect();
    text += &format!(r#"],"diagnostics":{diagnostics},"coverage":{coverage}}}"#);
    text
}

fn finding(results: &Results, finding: &Finding) -> Value {
    let (project, subject, calc) = (&results.project, &finding.subject, &finding.calc);
    let is_whole = subject.section.is_none() && !matches!(subject.part, Some(Part::Numbered(..)));
    let joined = subject.wall(&results.structure).filter(|wall| is_whole && wall.parts.len() > 1);
    let values = calc.lines.iter().filter_map(Line::named).map(|named| {
        let unit = named.meaning.shown.json;
        (named.key(), json!({"value": rounded(named.value / unit.scale), "unit": unit.ascii()}))
    });
    let missing = |one: &Missing| with_place(project, Some(one.cell), json!({"what": one.what.en}));
    let remedy = |one: &Remedy| {
        let breaks: Value = one.breaks.iter().map(|title| title.en).collect();
        with_place(project, Some(one.cell), json!({"change": one.change.en, "breaks": breaks}))
    };
    let fields = json!({
    "rule": finding.rule.name, "clause": finding.clause,
        "element": subject.element.as_ref().map(Element::name),
        "elements": joined.map(|wall| wall.parts.iter().map(|part| &part.id).collect::<Vec<_>>()),
        "storey": subject.storey.map(|storey| &project.storeys[storey].name),
        "part": subject.part.as_ref().map(|part| part.text().en),
        "section": subject.section.map(|level| level.label().en),
        "case": subject.case.as_ref().map(|case| case.action.label().en),
        "variant": subject.case.as_ref().and_then(|case| case.variant.as_ref()).map(|variant| &variant.en),
        "status": finding.status.key(),
        "ratio": finding.ratio().map(rounded),
        "values": values.collect::<Map<String, Value>>(),
        "reasons": unless_empty(calc.reasons.iter().map(|(_, reason)| json!(reason.en))),
        "missing": unless_empty(calc.missing.iter().map(missing)),
        "justification": finding.justification,
        "remedies": finding.remedies.as_ref().map(|remedies| remedies.iter().map(remedy).collect::<Value>()),
    });
    with_place(project, subject.cell, fields)
}

fn diagnostic(project: &Project, diagnostic: &Diagnostic) -> Value {
    let severity = match diagnostic.severity {
        Severity::Warning => "warning",
        Severity::Error => "error",
    };
    let message = format!("{} {}", diagnostic.problem.get(project.tongue), diagnostic.cure.get(project.tongue));
    with_place(project, diagnostic.cell, json!({"severity": severity, "message": message}))
}

fn coverage(findings: &Findings) -> Value {
    let state = match findings.coverage() {
        Coverage::Checked(..) => "checked",
        Coverage::NotApplicable(_) => "not-applicable",
        Coverage::LacksInput(_) => "lacks-input",
        Coverage::LeftToEngineer => "left-to-engineer",
    };
    json!({"rule": findings.rule.name, "clause": findings.rule.clause, "state": state})
}

/// Adds `sheet` and `cell`, and drops the fields that do not apply.
fn with_place(project: &Project, cell: Option<Cell>, mut fields: Value) -> Value {
    if let Some(cell) = cell {
        fields["sheet"] = json!(project.sheet_name(cell.sheet));
        fields["cell"] = json!(cell.address());
        fields["column"] = json!(cell.heading.map(|heading| heading.en));
    }
    if let Some(map) = fields.as_object_mut() {
        map.retain(|_, value| !value.is_null());
    }
    fields
}

fn unless_empty(items: impl Iterator<Item = Value>) -> Option<Vec<Value>> {
    Some(items.collect::<Vec<Value>>()).filter(|items| !items.is_empty())
}

/// To ten digits: the last bits differ between platforms, and mean nothing.
fn rounded(value: f64) -> f64 {
    format!("{value:.9e}").parse().unwrap_or(value)
}
