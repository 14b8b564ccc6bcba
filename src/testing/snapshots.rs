//! A snapshot of each sample's results. A change that moves one shows in the diff of `samples/results`.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::{read, samples};
use crate::findings::{Display, Finding, Findings};
use crate::results::Results;

/// Of a rule that has no table, this many of the last values are the main ones.
const LAST_VALUES: usize = 4;

#[test]
fn each_sample_gives_its_kept_results() {
    let folder = samples::root().join("samples/results");
    insta::with_settings!({ snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true }, {
        for (name, text) in samples::all() {
            insta::assert_snapshot!(name, describe(&read(&text)));
        }
    });
}

fn describe(results: &Results) -> String {
    let mut text = format!("verdict: {}\n", results.verdict().key());
    for findings in &results.rules {
        let Some(worst) = findings.worst() else { continue };
        let (name, subject) = (findings.rule.name, worst.subject.text(&results.project));
        writeln!(text, "{name}: {}", counts(findings)).unwrap();
        if !main_values(worst).is_empty() {
            writeln!(text, "    worst ({}): {}", subject.en, listed(main_values(worst))).unwrap();
        }
        // The totals move with any finding, so the others need no line each.
        if findings.list.len() > 1 && !totals(findings).is_empty() {
            writeln!(text, "    totals: {}", listed(totals(findings))).unwrap();
        }
    }
    text
}

fn counts(findings: &Findings) -> String {
    let mut counts = BTreeMap::new();
    findings.list.iter().for_each(|finding| *counts.entry(finding.status).or_insert(0) += 1);
    counts.iter().map(|(status, count)| format!("{count} {}", status.key())).collect::<Vec<_>>().join(", ")
}

/// The ratio, and the values that the book tabulates, in the JSON's units.
fn main_values(finding: &Finding) -> Vec<(String, f64)> {
    let named: Vec<_> = match finding.rule.display {
        Display::Table(columns) => columns.iter().filter_map(|column| finding.calc.find_key(column.key)).collect(),
        Display::Worked | Display::Notes => {
            let all: Vec<_> = finding.calc.lines.iter().filter_map(|line| line.named()).collect();
            all[all.len().saturating_sub(LAST_VALUES)..].to_vec()
        }
    };
    let values = named.into_iter().map(|named| (named.key(), named.value / named.meaning.shown.json.scale));
    finding.ratio().map(|ratio| ("ratio".to_owned(), ratio)).into_iter().chain(values).collect()
}

fn totals(findings: &Findings) -> Vec<(String, f64)> {
    let mut totals: Vec<(String, f64)> = Vec::new();
    for (key, value) in findings.list.iter().flat_map(main_values) {
        match totals.iter_mut().find(|(known, _)| *known == key) {
            Some((_, total)) => *total += value,
            None => totals.push((key, value)),
        }
    }
    totals
}

/// To five digits. Rounding to nine first keeps a value such as 1.23455 on one side on every platform.
fn listed(values: Vec<(String, f64)>) -> String {
    let round = |value: f64, decimals: usize| format!("{value:.decimals$e}").parse::<f64>().unwrap();
    let shown = |value: f64| if value.abs() < 1e-9 { 0.0 } else { round(round(value, 8), 4) };
    values.into_iter().map(|(key, value)| format!("{key} {}", shown(value))).collect::<Vec<_>>().join(", ")
}
