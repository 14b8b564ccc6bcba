//! Holds the samples to their verdicts. Each is kept as plain text under `samples/source`.

use std::path::{Path, PathBuf};

use super::read;
use crate::calc::units::Units;
use crate::calc::{Status, reread};
use crate::findings::{Finding, Verdict};
use crate::results::Results;
use crate::workbook::template;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Each sample's name and text.
pub fn all() -> Vec<(String, String)> {
    let mut paths: Vec<PathBuf> =
        root().join("samples/source").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.push(root().join("templates/example.txt"));
    paths
        .iter()
        .map(|path| (path.file_stem().unwrap().to_str().unwrap().to_owned(), std::fs::read_to_string(path).unwrap()))
        .collect()
}

pub fn text(wanted: &str) -> String {
    all().into_iter().find(|(name, _)| name == wanted).unwrap().1
}

pub fn results(name: &str) -> Results {
    read(&text(name))
}

#[test]
fn each_has_its_verdict_and_no_warning_about_its_input() {
    let mut faults = Vec::new();
    for (name, text) in all() {
        let results = read(&text);
        faults.extend(results.diagnostics.all().iter().map(|one| format!("{name}: {}", one.problem.en)));
        if name == "failing" {
            assert_eq!(results.verdict(), Verdict::Fail, "{faults:#?}");
        }
        let is_fault = |status| status == Status::NeedsInput || (status == Status::Fail && name != "failing");
        for findings in &results.rules {
            if let Some(worst) = findings.worst().filter(|worst| is_fault(worst.status)) {
                let missing: Vec<_> = worst.calc.missing.iter().map(|one| &one.what.en).collect();
                let subject = (&worst.subject.element, worst.subject.storey);
                faults.push(format!(
                    "{name}: {} {subject:?} {:?} {:?} {missing:?}",
                    worst.rule.name,
                    worst.status,
                    worst.ratio()
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_printed_line_follows_from_its_printed_numbers() {
    for (name, text) in all() {
        let results = read(&text);
        let lines = |units| results.findings().map(|finding| reread::follow(&finding.calc, units)).sum::<usize>();
        assert!(lines(Units::Kgf) > 20 && lines(Units::Si) > 20, "{name}");
    }
}

/// `JIDAR_REWRITE=1 cargo test` makes the workbooks anew.
#[test]
fn each_workbook_gives_what_its_text_does() {
    let outcome = |results: &Results| -> Vec<_> {
        let ratio = |finding: &Finding| finding.ratio().map(|ratio| format!("{ratio:.6}"));
        results.findings().map(|finding| (finding.rule.name, finding.status, ratio(finding))).collect()
    };
    for (name, text) in all().into_iter().filter(|(name, _)| name != "example") {
        let (source, path) = (read(&text), root().join(format!("samples/{name}.xlsx")));
        if std::env::var_os("JIDAR_REWRITE").is_some() {
            std::fs::write(&path, template::write(source.project.tongue, false, &source.tables).unwrap()).unwrap();
        }
        let saved = Results::of_bytes(&std::fs::read(&path).unwrap());
        assert!(saved.diagnostics.all().is_empty(), "{name}: {:#?}", saved.diagnostics.all());
        assert!(outcome(&saved) == outcome(&source), "{name}.xlsx is out of date");
    }
}

/// The sign of a zero may depend on the platform, and a ratio of −0 would print as -0.00.
#[test]
fn no_result_is_a_negative_zero() {
    for (name, text) in all() {
        let json = crate::json::write(&super::read(&text));
        assert!(!json.contains("-0.0,") && !json.contains("-0.0}"), "{name}");
    }
}
