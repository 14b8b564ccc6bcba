//! Problems with the input, each with its place and its cure.

use crate::calc::Cell;
use crate::geometry::Point;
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
    /// Where it lies in the plan: the storey, and a point on the building's own axes.
    pub spot: Option<(usize, Point)>,
}

#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    all: Vec<Diagnostic>,
    /// The one that was last told, for the first time or again.
    last: usize,
}

impl Diagnostics {
    pub fn error(&mut self, cell: impl Into<Option<Cell>>, problem: impl Into<Text>, cure: impl Into<Text>) {
        self.add(Diagnostic {
            severity: Severity::Error,
            cell: cell.into(),
            problem: problem.into(),
            cure: cure.into(),
            spot: None,
        });
    }

    pub fn warn(&mut self, cell: impl Into<Option<Cell>>, problem: impl Into<Text>, cure: impl Into<Text>) {
        self.add(Diagnostic {
            severity: Severity::Warning,
            cell: cell.into(),
            problem: problem.into(),
            cure: cure.into(),
            spot: None,
        });
    }

    /// A row that stands for several storeys has its problem told once.
    pub fn add(&mut self, diagnostic: Diagnostic) {
        let is_same = |known: &Diagnostic| {
            (known.severity, known.cell, &known.problem, &known.cure)
                == (diagnostic.severity, diagnostic.cell, &diagnostic.problem, &diagnostic.cure)
        };
        let known = self.all.iter().enumerate().rev().take(2000).find(|(_, known)| is_same(known));
        self.last = known.map_or(self.all.len(), |(at, _)| at);
        if self.last == self.all.len() {
            self.all.push(diagnostic);
        }
    }

    /// Says where in the plan the last one lies.
    pub fn mark(&mut self, storey: usize, point: Point) {
        if let Some(last) = self.all.get_mut(self.last) {
            last.spot.get_or_insert((storey, point));
        }
    }

    /// The reader marks points as they were typed. This puts them on the building's own axes.
    pub fn turn_marks(&mut self, turn: crate::geometry::Turn) {
        self.all.iter_mut().filter_map(|one| one.spot.as_mut()).for_each(|(_, point)| *point = turn.own(*point));
    }

    pub fn has_errors(&self) -> bool {
        self.all.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    pub fn all(&self) -> &[Diagnostic] {
        &self.all
    }
}
