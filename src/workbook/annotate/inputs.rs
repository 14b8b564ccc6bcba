//! The sheets that the user typed, and how the other sheets refer to their cells.

use std::collections::BTreeSet;

use super::look::Spot;
use super::names::{Names, reference};
use crate::calc::Cell;
use crate::calc::units::Unit;
use crate::input::generated::is_generated;
use crate::input::grid::{At, Entry, GridSheet, Typed};
use crate::input::read::Table;
use crate::input::schema::tidy;
use crate::results::Results;

/// The size of an Excel sheet.
const ROWS: u32 = 1 << 20;
pub const COLUMNS: u32 = 1 << 14;

pub struct Inputs<'a> {
    pub results: &'a Results,
    pub sheets: Vec<InputSheet<'a>>,
}

pub struct InputSheet<'a> {
    /// The user's own, unless Excel would refuse that.
    pub name: String,
    pub grid: &'a GridSheet,
    /// None for a sheet that the program does not read.
    pub table: Option<&'a Table>,
    /// The columns that an earlier run wrote.
    stale_columns: BTreeSet<u32>,
}

impl<'a> Inputs<'a> {
    pub fn of(results: &'a Results, names: &mut Names) -> Self {
        let typed = results.grid.sheets.iter().enumerate().filter(|(_, grid)| !is_generated(&grid.name));
        let sheets = typed.map(|(index, grid)| {
            let table = results.tables.iter().find(|table| table.grid_index == index);
            let headers = table.into_iter().flat_map(|table| grid.row(table.header_row));
            let stale = headers.filter(|(_, entry)| matches!(&entry.value, Typed::Text(text) if is_generated(text)));
            InputSheet { name: names.take(&grid.name), grid, table, stale_columns: stale.map(|(at, _)| at.1).collect() }
        });
        Self { results, sheets: sheets.collect() }
    }

    /// A reference to `cell` or, if it does not exist yet, to its row or its sheet.
    pub fn target(&self, cell: Cell) -> Option<String> {
        let sheet = self.sheets.iter().find(|sheet| sheet.holds(cell))?;
        let row = cell.row.or(sheet.table.map(|table| table.header_row))?;
        Some(reference(&sheet.name, spot((row, cell.column.unwrap_or(0)))?))
    }

    /// The formula that gives `value`, in `shown`, from the cell where it was typed. None unless the cell
    /// holds a plain number that is that value in its column's unit.
    pub fn link(&self, cell: Cell, value: f64, shown: Unit) -> Option<String> {
        let sheet = self.sheets.iter().find(|sheet| sheet.holds(cell))?;
        let at = (cell.row?, cell.column?);
        let (Typed::Number(typed), scale) = (&sheet.grid.cells.get(&at)?.value, sheet.scale(cell)?) else {
            return None;
        };
        let factor = ((typed * scale - value).abs() <= 1e-11 * value.abs()).then_some(scale / shown.scale)?;
        let source = reference(&sheet.name, spot(at)?);
        Some(match tidy(factor) {
            1.0 => source,
            more if more > 1.0 => format!("{source}*{more}"),
            _ => format!("{source}/{}", tidy(1.0 / factor)),
        })
    }
}

impl InputSheet<'_> {
    pub fn holds(&self, cell: Cell) -> bool {
        self.table.is_some_and(|table| table.sheet.name == *cell.sheet)
    }

    /// The size of the unit in which a plain number in `cell` is read.
    pub fn scale(&self, cell: Cell) -> Option<f64> {
        self.table?.scales.iter().find(|(heading, _)| Some(*heading) == cell.heading).map(|(_, scale)| *scale)
    }

    /// Every cell but an earlier run's results.
    pub fn cells(&self) -> impl Iterator<Item = (Spot, &Entry)> {
        let kept = self.grid.cells.iter().filter(|(at, _)| !self.is_stale(**at));
        kept.filter_map(|(at, entry)| Some((spot(*at)?, entry)))
    }

    pub fn is_stale(&self, (row, column): At) -> bool {
        self.stale_columns.contains(&column) && self.table.is_some_and(|table| row >= table.header_row)
    }

    /// The last column that has a header.
    pub fn last_header(&self) -> Option<u32> {
        let headers = self.grid.row(self.table?.header_row).filter(|(at, _)| !self.is_stale(*at));
        // A stray cell far along the header's row is no header.
        headers.map(|(at, _)| at.1).reduce(|last, next| if next - last <= 8 { next } else { last })
    }

    /// The last row that was read.
    pub fn last_row(&self) -> Option<u32> {
        let table = self.table?;
        let rows = table.rows.iter().flat_map(|row| &row.values).filter_map(|(_, cell, _)| cell.row);
        Some(rows.fold(table.header_row, u32::max))
    }
}

/// None outside an Excel sheet.
pub fn spot((row, column): At) -> Option<Spot> {
    (row < ROWS && column < COLUMNS).then_some((row, column as u16))
}
