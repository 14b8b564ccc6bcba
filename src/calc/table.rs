//! Reading between the rows of a table.

use typenum::{Integer, Z0};

use super::expression::{Expr, Term};
use super::line::Relation;
use super::prelude::*;
use super::quantity::{Quantity, Symbol};
use super::{at_least, at_most};

/// The two headings of a table between which a value lies; the same one twice if it lies on it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bracket {
    pub low: usize,
    pub high: usize,
    headings: (f64, f64),
    unit: Unit,
}

/// Where `x` lies among rising `headings` in `unit`. None outside them: a table is never extrapolated.
pub fn bracket<F: Integer, L: Integer>(
    calc: &mut Calc,
    x: Quantity<F, L>,
    headings: &[f64],
    unit: Unit,
) -> Option<Bracket> {
    let at = x.value() / unit.scale;
    let low = headings.iter().rposition(|&heading| at_least(at, heading))?;
    let high = headings.iter().position(|&heading| at_most(at, heading))?;
    calc.compare(Role::Guard, x, Relation::AtLeast, constant(headings[low], unit));
    calc.compare(Role::Guard, x, Relation::AtMost, constant(headings[high], unit));
    Some(Bracket { low, high, headings: (headings[low], headings[high]), unit })
}

impl Bracket {
    /// The straight line through the two cells, at `x`.
    pub fn between<F: Integer, L: Integer, Y: Term + Clone>(
        self,
        x: Quantity<F, L>,
        low: Y,
        high: Y,
    ) -> Expr<Y::F, Y::L> {
        if self.low == self.high {
            return low.expr();
        }
        let (from, to) = self.headings;
        let share = (x.in_unit(self.unit) - from) / (to.expr() - from);
        low.clone().expr() + (high.expr() - low).scaled(share)
    }
}

/// The row of a table on which a value lies, or the two between which it does.
#[derive(Clone, Copy)]
pub struct Rows {
    table: &'static str,
    at: Number,
    low: usize,
    between: Option<Bracket>,
}

impl Rows {
    /// `table` is its name in English, as `table 5-8`. None outside its rising `headings`.
    pub fn find(calc: &mut Calc, table: &'static str, at: Number, headings: &[f64], unit: Unit) -> Option<Self> {
        let found = bracket(calc, at, headings, unit)?;
        Some(Self { table, at, low: found.low, between: Some(found).filter(|_| found.low != found.high) })
    }

    /// For a table whose first and last rows also serve the values beyond them.
    pub fn open_ended(calc: &mut Calc, table: &'static str, at: Number, headings: &[f64]) -> Self {
        Self::find(calc, table, at, headings, NONE).unwrap_or_else(|| {
            let last = headings.len() - 1;
            let is_below = calc.compare(Role::Guard, at, Below, headings[0]);
            calc.compare(Role::Guard, at, Above, headings[last]);
            Self { table, at, low: if is_below { 0 } else { last }, between: None }
        })
    }

    /// Reads the column whose figure in each row is `cell`.
    pub fn read(self, calc: &mut Calc, symbol: &'static Symbol<Number>, cell: impl Fn(usize) -> f64) -> Number {
        self.read_indexed(calc, symbol, 0, cell)
    }

    pub fn read_indexed(
        self,
        calc: &mut Calc,
        symbol: &'static Symbol<Number>,
        index: usize,
        cell: impl Fn(usize) -> f64,
    ) -> Number {
        calc.equation_indexed(self.table, symbol, index, self.line(cell))
    }

    /// Reads a table that has two headings: these are its rows, and `columns` its columns.
    pub fn read_both_ways(
        self,
        calc: &mut Calc,
        symbol: &'static Symbol<Number>,
        columns: Rows,
        cell: impl Fn(usize, usize) -> f64,
    ) -> Number {
        let Some(rows) = self.between else { return columns.read(calc, symbol, |column| cell(self.low, column)) };
        let low = columns.read_indexed(calc, symbol, 1, |column| cell(rows.low, column));
        let high = columns.read_indexed(calc, symbol, 2, |column| cell(rows.high, column));
        calc.step(symbol, rows.between(self.at, low, high))
    }

    /// The straight line through the column's two cells.
    pub fn line(self, cell: impl Fn(usize) -> f64) -> Expr<Z0, Z0> {
        match self.between.filter(|rows| cell(rows.low) != cell(rows.high)) {
            Some(rows) => rows.between(self.at, cell(rows.low), cell(rows.high)),
            None => cell(self.low).expr(),
        }
    }
}
