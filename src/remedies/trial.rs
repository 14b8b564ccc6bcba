//! Runs the checks on changed input, and says what that changed.

use std::collections::{HashMap, HashSet};

use crate::calc::{Cell, Status};
use crate::diagnostic::Diagnostics;
use crate::findings::{Finding, Subject, Verdict};
use crate::input::read::{Input, Table};
use crate::input::schema::{Column, Sheet};
use crate::input::{Row, Value, sheets};
use crate::model::{Project, Wall};
use crate::results::{Probe, Purpose, Results};
use crate::text::Label;

#[derive(Clone)]
pub enum Edit {
    /// A number, in kN, m and s, for a cell of a row that exists. The cell's heading names its column.
    Set(Cell, f64),
    AddRow(&'static Sheet, Vec<(&'static Column, Value)>),
}

/// None if the changed input cannot be used.
pub fn run(results: &Results, edits: &[Edit]) -> Option<Results> {
    changed(results, edits, Purpose::Trial)
}

/// The same, with only the checks of `probe`.
pub fn probe(results: &Results, edits: &[Edit], probe: &Probe) -> Option<Results> {
    changed(results, edits, Purpose::Probe(probe))
}

fn changed(results: &Results, edits: &[Edit], purpose: Purpose) -> Option<Results> {
    let mut tables = results.tables.clone();
    edits.iter().try_for_each(|edit| apply(edit, &mut tables))?;
    let mut project = Project {
        tongue: results.project.tongue,
        sheet_names: results.project.sheet_names.clone(),
        ..Project::default()
    };
    let mut diagnostics = Diagnostics::default();
    let plan_is_whole = sheets::build(&mut project, &tables, &mut diagnostics);
    Some(Results::of_input(Input { project, tables, plan_is_whole }, diagnostics, purpose))
        .filter(|after| after.verdict() != Verdict::Invalid)
}

/// The index that the next row of a sheet gets in a trial.
pub fn next_row(tables: &[Table], sheet: &Sheet) -> u32 {
    let last = tables.iter().find(|table| table.sheet == sheet).and_then(|table| table.rows.last()?.index);
    last.map_or(1, |last| last + 1)
}

fn apply(edit: &Edit, tables: &mut Vec<Table>) -> Option<()> {
    match edit {
        Edit::Set(cell, number) => {
            let row = tables
                .iter_mut()
                .filter(|table| table.sheet.name == *cell.sheet)
                .flat_map(|table| &mut table.rows)
                .find(|row| row.index == cell.row)?;
            let column = row.sheet.columns().find(|column| Some(&column.name) == cell.heading)?;
            row.values.retain(|(known, ..)| !std::ptr::eq(*known, column));
            row.values.push((column, *cell, Value::Number(*number)));
        }
        Edit::AddRow(sheet, values) => {
            if tables.iter().all(|table| table.sheet != *sheet) {
                tables.push(Table { sheet, rows: Vec::new(), ..tables.first()?.clone() });
            }
            let index = Some(next_row(tables, sheet));
            let rows = &mut tables.iter_mut().find(|table| table.sheet == *sheet)?.rows;
            let placed = |(column, value): &(&'static Column, Value)| {
                (*column, Cell { heading: Some(&column.name), row: index, ..sheet.cell() }, value.clone())
            };
            rows.push(Row { sheet, index, values: values.iter().map(placed).collect() });
        }
    }
    Some(())
}

/// What names a finding from one run to the next.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Key {
    rule: &'static str,
    subject: Subject,
}

impl Key {
    pub fn of(finding: &Finding) -> Self {
        Self { rule: finding.rule.name, subject: Subject { cell: None, ..finding.subject.clone() } }
    }

    pub fn is_about(&self, wall: &Wall) -> bool {
        self.subject.id() == Some(&wall.id) && self.subject.storey.is_none_or(|storey| wall.storeys.contains(storey))
    }

    /// The same for every part, section and case of its element in its storey.
    pub fn kind(&self) -> Self {
        Self { rule: self.rule, subject: self.subject.place() }
    }

    /// The same rule on the same element in the same storey.
    fn is_akin_to(&self, other: &Key) -> bool {
        self.rule == other.rule
            && self.subject.element == other.subject.element
            && self.subject.storey == other.subject.storey
    }
}

/// What one run did not pass.
pub struct Outcome {
    pub failures: HashMap<Key, Failure>,
    /// Cells whose input is missing, with the title of a rule that lacks it.
    missing: HashMap<(Label, Option<Label>, Option<u32>), Label>,
    /// Those of an earlier run's failures that are still checked, and no longer fail.
    mended: HashSet<Key>,
}

#[derive(Clone, Copy)]
pub struct Failure {
    title: Label,
    pub ratio: Option<f64>,
    pub cell: Option<Cell>,
}

impl Outcome {
    pub fn of(results: &Results, before: Option<&Outcome>) -> Self {
        let failed_rules: HashSet<&str> =
            before.iter().flat_map(|before| before.failures.keys()).map(|key| key.rule).collect();
        let mut outcome = Self { failures: HashMap::new(), missing: HashMap::new(), mended: HashSet::new() };
        for finding in results.findings() {
            for cell in finding.calc.missing.iter().map(|missing| missing.cell) {
                outcome.missing.entry((*cell.sheet, cell.heading.copied(), cell.row)).or_insert(finding.rule.title);
            }
            if finding.status == Status::Fail {
                outcome.failures.insert(
                    Key::of(finding),
                    Failure { title: finding.rule.title, ratio: finding.ratio(), cell: finding.subject.cell },
                );
            } else if failed_rules.contains(finding.rule.name) {
                outcome.mended.extend(
                    Some(Key::of(finding)).filter(|key| before.is_some_and(|before| before.failures.contains_key(key))),
                );
            }
        }
        outcome
    }

    pub fn ratio(&self, key: &Key) -> Option<f64> {
        self.failures.get(key)?.ratio
    }

    /// A failure that only changes its name, as when a solid wall's strips are numbered anew, is not cured.
    pub fn cures(&self, key: &Key, before: &Outcome) -> bool {
        let mut akin = self.failures.keys().filter(|other| other.is_akin_to(key));
        akin.all(|other| other != key && self.mended.contains(key) && before.failures.contains_key(other))
    }

    /// The titles of the rules that fail, or lack input, somewhere new.
    pub fn broken_since(&self, before: &Outcome) -> Vec<Label> {
        let failing = self
            .failures
            .iter()
            .filter(|(key, _)| !before.failures.contains_key(key))
            .map(|(_, failure)| failure.title);
        let lacking =
            self.missing.iter().filter(|(cell, _)| !before.missing.contains_key(cell)).map(|(_, title)| *title);
        let mut titles: Vec<Label> = failing.chain(lacking).collect();
        titles.sort_by_key(|title| title.en);
        titles.dedup();
        titles
    }
}

/// A failure counts 1, and up to 1 more by how far it is over its limit.
pub fn excess(ratio: Option<f64>) -> f64 {
    2.0 - ratio.map_or(0.0, |ratio| 1.0 / ratio.max(1.0))
}
