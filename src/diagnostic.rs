//! Problems with the input, each with its place and its cure.

use crate::calc::Cell;
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Warning,
    /// The input cannot be used.
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub severity: Severity,
    /// None for a problem with the file as a whole.
    pub cell: Option<Cell>,
    pub problem: Text,
    pub cure: Text,
}

#[derive(Clone, Debug, Default)]
pub struct Diagnostics(Vec<Diagnostic>);

impl Diagnostics {
    pub fn error(&mut self, cell: impl Into<Option<Cell>>, problem: impl Into<Text>, cure: impl Into<Text>) {
        self.add(Diagnostic {
            severity: Severity::Error,
            cell: cell.into(),
            problem: problem.into(),
            cure: cure.into(),
        });
    }

    pub fn warn(&mut self, cell: impl Into<Option<Cell>>, problem: impl Into<Text>, cure: impl Into<Text>) {
        self.add(Diagnostic {
            severity: Severity::Warning,
            cell: cell.into(),
            problem: problem.into(),
            cure: cure.into(),
        });
    }

    /// A row that stands for several storeys has its problem told once.
    pub fn add(&mut self, diagnostic: Diagnostic) {
        if !self.0.iter().rev().take(2000).any(|known| *known == diagnostic) {
            self.0.push(diagnostic);
        }
    }

    pub fn has_errors(&self) -> bool {
        self.0.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    pub fn all(&self) -> &[Diagnostic] {
        &self.0
    }
}
