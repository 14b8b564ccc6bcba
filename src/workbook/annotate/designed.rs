//! A copy of the input with a design's rows added and its cells changed, each marked with its reason.

use super::copy::marked_copy;
use crate::calc::Cell;
use crate::diagnostic::Diagnostics;
use crate::error::Error;
use crate::input::Value;
use crate::input::grid::{Grid, GridSheet, Typed};
use crate::input::read::{self, Input, Table};
use crate::input::schema::{Column, Sheet, tidy};
use crate::options::Style;
use crate::remedies::design::Revision;
use crate::results::Results;
use crate::text::{Text, Tongue, text};

pub fn designed(given: &Results, style: Style, revisions: &[Revision], notes: &[Text]) -> Result<Vec<u8>, Error> {
    let (mut grid, tongue) = (given.grid.clone(), given.project.tongue);
    let (mut changes, mut marks) = (Vec::new(), Vec::new());
    for sheet in Sheet::all().filter(|sheet| revisions.iter().any(|revision| revision.sheet == *sheet)) {
        let mut table = Extended::of(&mut grid, given, sheet);
        for revision in revisions.iter().filter(|revision| revision.sheet == sheet) {
            let row = revision.row.unwrap_or_else(|| table.free_row());
            for (column, value, reason) in &revision.cells {
                let (index, scale) = table.column(column, tongue);
                let cell = Cell { heading: Some(&column.name), row: Some(row), column: Some(index), ..sheet.cell() };
                if let (Some(_), Value::Number(number)) = (revision.row, value) {
                    changes.push((cell, *number));
                    marks.push((cell, text!("For: {reason}.", "السبب: {reason}.", reason)));
                } else if let Some(typed) = typed(column, value, scale, tongue) {
                    table.cells.cells.insert((row, index), typed.into());
                    marks.push((cell, text!("Added. For: {reason}.", "أُضيفت. السبب: {reason}.", reason)));
                }
            }
        }
    }
    let Input { mut project, tables, .. } = read::read(&grid, &mut Diagnostics::default());
    project.book.logo = given.project.book.logo.clone();
    let extended = Results { source: given.source.clone(), grid, tables, project, ..Results::default() };
    marked_copy(&extended, style, &changes, &marks, notes)
}

fn typed(column: &Column, value: &Value, scale: f64, tongue: Tongue) -> Option<Typed> {
    match value {
        Value::Number(number) => Some(Typed::Number(tidy(number / scale))),
        Value::Text(text) => Some(Typed::Text(text.clone())),
        Value::Choice(choice) => Some(Typed::Text(column.spellings()[*choice].label.get(tongue).to_owned())),
        Value::Blank | Value::Faulty | Value::Date(_) => None,
    }
}

/// A sheet that gains rows and columns, past all that the user has on it.
struct Extended<'a> {
    cells: &'a mut GridSheet,
    header_row: u32,
    /// Each with its index, and the size of the unit in which it is typed.
    columns: Vec<(&'static Column, u32, f64)>,
}

impl<'a> Extended<'a> {
    /// A sheet that is absent or empty gets the template's headers.
    fn of(grid: &'a mut Grid, given: &Results, sheet: &'static Sheet) -> Self {
        let tongue = given.project.tongue;
        if let Some(table) = given.tables.iter().find(|table| table.sheet == sheet) {
            return Self::of_table(&mut grid.sheets[table.grid_index], table);
        }
        let name = given.project.sheet_names.get(&sheet.name).map_or(sheet.name.get(tongue), String::as_str);
        let index = grid.sheets.iter().position(|own| own.name == name).unwrap_or_else(|| {
            grid.sheets.push(GridSheet { name: name.to_owned(), ..GridSheet::default() });
            grid.sheets.len() - 1
        });
        let mut new = Self { cells: &mut grid.sheets[index], header_row: 0, columns: Vec::new() };
        new.header_row = new.free_row();
        sheet.columns().filter(|column| column.standard).for_each(|column| _ = new.column(column, tongue));
        new
    }

    fn of_table(cells: &'a mut GridSheet, table: &Table) -> Self {
        // Of two headers of one name, the rows know which is read.
        let read = table
            .rows
            .iter()
            .take(1)
            .flat_map(|row| &row.values)
            .filter_map(|(column, cell, _)| Some((*column, cell.column?)));
        let headed = read.chain(table.headings.iter().map(|(column, at)| (*column, at.1)));
        let scaled = |(column, index): (&'static Column, u32)| {
            Some((column, index, table.scales.iter().find(|(name, _)| **name == column.name)?.1))
        };
        Self { cells, header_row: table.header_row, columns: headed.filter_map(scaled).collect() }
    }

    fn used(&self) -> impl Iterator<Item = (u32, u32)> {
        self.cells.cells.keys().copied().chain(self.cells.merged.iter().map(|(_, last)| *last))
    }

    fn free_row(&self) -> u32 {
        let first = self.used().map(|at| at.0 + 1).max().unwrap_or(0);
        (first..u32::MAX).find(|row| !self.cells.hidden_rows.contains(row)).unwrap_or(first)
    }

    fn column(&mut self, column: &'static Column, tongue: Tongue) -> (u32, f64) {
        if let Some(&(_, index, scale)) = self.columns.iter().find(|(known, ..)| std::ptr::eq(*known, column)) {
            return (index, scale);
        }
        let index = self.used().filter(|at| at.0 >= self.header_row).map(|at| at.1 + 1).max().unwrap_or(0);
        let scale = column.range().map_or(1.0, |range| range.unit.scale);
        self.cells.cells.insert((self.header_row, index), Typed::Text(column.header(tongue)).into());
        self.columns.push((column, index, scale));
        (index, scale)
    }
}
