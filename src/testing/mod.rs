//! What the tests share: workbooks in their plain form, and ways to ask what was found.

pub mod house;
pub mod hut;
mod layers;
mod monotony;
pub mod properties;
mod reference;
pub mod samples;
mod snapshots;
mod tracing;
mod typings;
pub mod walls;

use crate::calc::units::Units;
use crate::calc::{Status, reread};
use crate::diagnostic::Diagnostics;
use crate::findings::{Element, Finding};
use crate::input::grid::Grid;
use crate::results::Results;

/// Runs a workbook in its plain form, whether or not it can be used.
pub fn read(plain: &str) -> Results {
    Results::of_grid(Grid::from_plain(plain), Diagnostics::default())
}

/// Runs a workbook that must be usable, and follows every printed line from its printed numbers, and
/// every given to its source.
pub fn run(plain: &str) -> Results {
    let results = read(plain);
    assert!(!results.diagnostics.has_errors(), "{:#?}", results.diagnostics.all());
    let sources = crate::findings::sources::Sources::of(&results.rules);
    for findings in &results.rules {
        let (first, last) = (findings.list.first(), findings.list.last());
        for finding in [first, findings.worst(), last].into_iter().flatten() {
            reread::follow(&finding.calc, Units::Kgf);
            reread::follow(&finding.calc, Units::Si);
            tracing::follow(&sources, finding);
        }
    }
    results
}

/// A sheet of one row, from `Heading=value` pairs. A later pair replaces an earlier one.
pub fn sheet(name: &str, pairs: &str) -> String {
    let mut cells: Vec<(&str, &str)> = Vec::new();
    for (heading, value) in pairs.split('|').filter_map(|cell| cell.split_once('=')) {
        cells.retain(|(known, _)| *known != heading);
        cells.push((heading, value));
    }
    let (headings, values): (Vec<&str>, Vec<&str>) = cells.into_iter().unzip();
    format!("[{name}]\n{}\n{}\n", headings.join("|"), values.join("|"))
}

/// Within 0.2 %.
#[track_caller]
pub fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 2e-3 * expected.abs() + 1e-9, "found {found}, expected {expected}");
}

impl Results {
    #[track_caller]
    pub fn of_rule(&self, rule: &str) -> &[Finding] {
        &self.rules.iter().find(|findings| findings.rule.name == rule).expect("no such rule").list
    }

    /// The worst status that a rule found. None if it found nothing.
    #[track_caller]
    pub fn status(&self, rule: &str) -> Option<Status> {
        self.of_rule(rule).iter().map(|finding| finding.status).max()
    }

    /// The rule's first finding whose element, storey, part, section, case or variant holds each of `names`.
    #[track_caller]
    pub fn find(&self, rule: &str, names: &[&str]) -> &Finding {
        let is_named = |finding: &&Finding| {
            let subject = &finding.subject;
            let own = [
                subject.element.as_ref().map(Element::name),
                subject.storey.map(|storey| self.project.storeys[storey].name.clone()),
                subject.part.as_ref().map(|part| part.text().en.into()),
                subject.section.map(|level| level.label().en.into()),
                subject.case.as_ref().map(|case| crate::model::Choice::label(case.action).en.into()),
                subject.case.as_ref().and_then(|case| case.variant.as_ref()).map(|variant| variant.en.to_string()),
            ];
            names.iter().all(|name| own.iter().flatten().any(|known| known == name))
        };
        self.of_rule(rule).iter().find(is_named).unwrap_or_else(|| panic!("no {rule} for {names:?}"))
    }
}

impl Finding {
    /// A value by its JSON key, in its JSON unit.
    #[track_caller]
    pub fn value(&self, key: &str) -> f64 {
        let all = self.calc.lines.iter().rev().filter_map(crate::calc::Line::named);
        let named = all
            .into_iter()
            .find(|named| named.key() == key)
            .unwrap_or_else(|| panic!("{} has no {key}", self.rule.name));
        named.value / named.meaning.shown.json.scale
    }
}
