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

/// Reads a table that has two headings: along each row that counts, and then between those rows. `cell` gives a
/// cell by its row and column. Where two rows count, `name_row` may name the value of each, counted from 1.
pub fn both_ways<Y: Term + Clone>(
    calc: &mut Calc,
    (rows, row_value): (Bracket, Number),
    (columns, column_value): (Bracket, Quantity<impl Integer, impl Integer>),
    mut cell: impl FnMut(&mut Calc, usize, usize) -> Y,
    name_row: impl Fn(&mut Calc, usize, Expr<Y::F, Y::L>) -> Expr<Y::F, Y::L>,
) -> Expr<Y::F, Y::L> {
    let mut along = |calc: &mut Calc, row: usize| {
        let low = cell(calc, row, columns.low);
        let high = if columns.is_one() { low.clone() } else { cell(calc, row, columns.high) };
        columns.between(column_value, low, high)
    };
    if rows.is_one() {
        return along(calc, rows.low);
    }
    let [low, high] = [(1, rows.low), (2, rows.high)].map(|(index, row)| {
        let value = along(calc, row);
        name_row(calc, index, value)
    });
    rows.between(row_value, low, high)
}

impl Bracket {
    /// The first or last heading, for a value beyond it.
    pub fn at(heading: usize) -> Self {
        Self { low: heading, high: heading, headings: (0.0, 0.0), unit: NONE }
    }

    pub fn is_one(self) -> bool {
        self.low == self.high
    }

    /// The straight line through the two cells, at `x`.
    pub fn between<F: Integer, L: Integer, Y: Term + Clone>(
        self,
        x: Quantity<F, L>,
        low: Y,
        high: Y,
    ) -> Expr<Y::F, Y::L> {
        if self.is_one() {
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
    found: Bracket,
}

impl Rows {
    /// `table` is its name in English, as `table 5-8`. None outside its rising `headings`.
    pub fn find(calc: &mut Calc, table: &'static str, at: Number, headings: &[f64], unit: Unit) -> Option<Self> {
        Some(Self { table, at, found: bracket(calc, at, headings, unit)? })
    }

    /// For a table whose first and last rows also serve the values beyond them.
    pub fn open_ended(calc: &mut Calc, table: &'static str, at: Number, headings: &[f64]) -> Self {
        Self::find(calc, table, at, headings, NONE).unwrap_or_else(|| {
            let last = headings.len() - 1;
            let is_below = calc.compare(Role::Guard, at, Below, headings[0]);
            calc.compare(Role::Guard, at, Above, headings[last]);
            Self { table, at, found: Bracket::at(if is_below { 0 } else { last }) }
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
        let name_row = |calc: &mut Calc, index, row| calc.equation_indexed(columns.table, symbol, index, row).expr();
        let value = both_ways(
            calc,
            (self.found, self.at),
            (columns.found, columns.at),
            |_, row, column| cell(row, column),
            name_row,
        );
        if self.found.is_one() { calc.equation(self.table, symbol, value) } else { calc.step(symbol, value) }
    }

    /// The straight line through the column's two cells.
    pub fn line(self, cell: impl Fn(usize) -> f64) -> Expr<Z0, Z0> {
        let (low, high) = (cell(self.found.low), cell(self.found.high));
        if low == high { low.expr() } else { self.found.between(self.at, low, high) }
    }
}
