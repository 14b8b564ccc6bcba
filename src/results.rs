//! The way through: from a workbook's cells to everything that was found.

use std::collections::HashSet;

use crate::calc::Status;
use crate::codes::{Check, RULES, justifications};
use crate::diagnostic::Diagnostics;
use crate::findings::{Finding, Findings, Mark, Verdict};
use crate::input::grid::Grid;
use crate::input::load;
use crate::input::read::{self, Input, Table};
use crate::input::sheets::book::logo;
use crate::job::Job;
use crate::model::Project;
use crate::plan::{Structure, WallStorey, settle};
use crate::text::text;

/// All that the writers get. If the input cannot be used, only its cells, its diagnostics and what
/// could be found of its plan are filled in.
#[derive(Default)]
pub struct Results {
    /// The workbook's exact bytes.
    pub source: Vec<u8>,
    pub grid: Grid,
    pub tables: Vec<Table>,
    pub project: Project,
    pub diagnostics: Diagnostics,
    pub structure: Structure,
    /// One for each rule of the registry, in its order.
    pub rules: Vec<Findings>,
}

#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    Report,
    /// Every check, but not the longest tables.
    Trial,
    Probe(&'a Probe<'a>),
}

/// The few checks that a search watches. A probe's results are no verdict on the building.
pub struct Probe<'a> {
    pub rules: HashSet<&'static str>,
    /// The walls whose sections are wanted, by ID and storey.
    walls: HashSet<(&'a str, usize)>,
}

impl<'a> Probe<'a> {
    pub fn of(failures: &[&'a Finding]) -> Self {
        let wall = |failure: &&'a Finding| failure.subject.id().zip(failure.subject.storey);
        Self {
            rules: failures.iter().map(|failure| failure.rule.name).collect(),
            walls: failures.iter().filter_map(wall).collect(),
        }
    }
}

impl Results {
    pub fn of_bytes(bytes: &[u8]) -> Self {
        let mut diagnostics = Diagnostics::default();
        let mut results = match load::load(bytes, &mut diagnostics) {
            Some(grid) => Self::of_grid(grid, diagnostics),
            None => Self { diagnostics, ..Self::default() },
        };
        logo::read(bytes, &mut results.project, &mut results.diagnostics);
        Self { source: bytes.to_vec(), ..results }
    }

    pub fn of_grid(grid: Grid, mut diagnostics: Diagnostics) -> Self {
        let input = read::read(&grid, &mut diagnostics);
        Self { grid, ..Self::of_input(input, diagnostics, Purpose::Report) }
    }

    pub fn of_input(
        Input { mut project, tables, plan_is_whole }: Input,
        mut diagnostics: Diagnostics,
        purpose: Purpose,
    ) -> Self {
        settle(&mut project);
        diagnostics.turn_marks(project.turn);
        let structure = Structure::find(&project, plan_is_whole, &mut diagnostics);
        if diagnostics.has_errors() {
            return Self { tables, project, diagnostics, structure, ..Self::default() };
        }
        let mut rules = findings(&project, &structure, purpose);
        justifications::apply(&project, &structure, &mut rules, &mut diagnostics);
        if !matches!(purpose, Purpose::Probe(_)) && rules.iter().all(|findings| findings.list.is_empty()) {
            diagnostics.error(
                None,
                text!("The workbook holds nothing to check.", "لا يحوي المصنف ما يمكن التحقق منه."),
                text!(
                    "Fill in its walls or single members. `jidar template --example` shows how.",
                    "أدخل الجدران أو العناصر المنفردة، ويبيّن الأمر jidar template --example طريقة ذلك."
                ),
            );
            rules.clear();
        }
        Self { tables, project, diagnostics, structure, rules, ..Self::default() }
    }

    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        self.rules.iter().flat_map(|findings| &findings.list)
    }

    /// The findings of one status, worst first.
    pub fn with_status(&self, status: Status) -> Vec<&Finding> {
        let mut found: Vec<&Finding> = self.findings().filter(|finding| finding.status == status).collect();
        found.sort_by(|a, b| b.compare_severity(a));
        found
    }

    pub fn marks(&self) -> impl Iterator<Item = &Mark> {
        self.rules.iter().flat_map(|findings| &findings.marks)
    }

    pub fn verdict(&self) -> Verdict {
        match self.findings().map(|finding| finding.status).max() {
            _ if self.diagnostics.has_errors() => Verdict::Invalid,
            Some(Status::Fail) => Verdict::Fail,
            Some(Status::NeedsInput) => Verdict::Incomplete,
            _ => Verdict::Pass,
        }
    }
}

fn findings(project: &Project, structure: &Structure, purpose: Purpose) -> Vec<Findings> {
    let probe = if let Purpose::Probe(probe) = purpose { Some(probe) } else { None };
    let wanted = |wall: &WallStorey| {
        probe.is_none_or(|probe| wall.parts.iter().any(|part| probe.walls.contains(&(&*part.id, wall.storey))))
    };
    let job = Job::new(project, structure, matches!(purpose, Purpose::Report), &wanted);
    let is_run = |check: &Check| probe.is_none_or(|probe| probe.rules.contains(check.name));
    RULES.iter().map(|check| if is_run(check) { check.run(&job) } else { Findings::new(check) }).collect()
}
