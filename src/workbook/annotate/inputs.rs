//! The sheets that the user typed, and how the other sheets refer to their cells.

use std::collections::{BTreeMap, BTreeSet};

use super::look::Spot;
use super::names::{Names, reference};
use crate::calc::Cell;
use crate::calc::units::Unit;
use crate::input::generated::{self, EarlierResults, RESULT_HEADERS, is_generated};
use crate::input::grid::{At, COLUMNS, Entry, GridSheet, ROWS, Typed};
use crate::input::read::Table;
use crate::input::schema::{Shape, tidy};
use crate::results::Results;
use crate::text::Label;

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
    /// The label that the copy gives each row of totals.
    pub totals: BTreeMap<At, Entry>,
    pub is_hidden: bool,
    earlier: EarlierResults,
}

impl<'a> Inputs<'a> {
    pub fn of(results: &'a Results, names: &mut Names) -> Self {
        let typed = results.grid.sheets.iter().enumerate().filter(|(_, grid)| !is_generated(&grid.name));
        let sheets = typed.map(|(index, grid)| {
            let table = results.tables.iter().find(|table| table.grid_index == index);
            let label = || Typed::Text(generated::name(generated::TOTALS.get(results.project.tongue))).into();
            let totals = table.iter().flat_map(|table| &table.totals).map(|at| (*at, label())).collect();
            let earlier = table.map(|table| EarlierResults::of(grid, table.header_row)).unwrap_or_default();
            InputSheet { name: names.take(&grid.name), grid, table, totals, is_hidden: false, earlier }
        });
        Self { results, sheets: sheets.collect() }
    }

    /// Hides the sheets that have nothing but their headers, and none of the `wanted` cells.
    pub fn hide_empty(&mut self, wanted: &[Cell]) {
        for sheet in &mut self.sheets {
            let header_row = sheet.table.filter(|table| table.sheet.shape == Shape::Rows).map(|table| table.header_row);
            let is_empty = sheet.cells().all(|((row, _), _)| Some(row) <= header_row);
            sheet.is_hidden = is_empty && !wanted.iter().any(|cell| sheet.holds(*cell));
        }
    }

    /// A reference to `cell` or, if it does not exist yet, to its row or its sheet.
    pub fn target(&self, cell: Cell) -> Option<String> {
        let sheet = self.sheets.iter().find(|sheet| sheet.holds(cell) && !sheet.is_hidden)?;
        let row = cell.row.or(sheet.table.map(|table| table.header_row))?;
        Some(reference(&sheet.name, spot((row, cell.column.unwrap_or(0)))?))
    }

    /// The formula that gives `value`, in `shown`, from the cell where it was typed. None unless the cell
    /// holds a plain number that is that value in its column's unit.
    pub fn link(&self, cell: Cell, value: f64, shown: Unit) -> Option<String> {
        let sheet = self.sheets.iter().find(|sheet| sheet.holds(cell))?;
        let at = (cell.row?, cell.column?);
        let (Typed::Number(typed), scale) = (&sheet.grid.cells.get(&at)?.value, sheet.scale(cell.heading?)?) else {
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

    /// The size of the unit in which a plain number under `heading` is read.
    pub fn scale(&self, heading: &Label) -> Option<f64> {
        self.table?.scales.iter().find(|(known, _)| *known == heading).map(|(_, scale)| *scale)
    }

    /// Every cell but an earlier run's results.
    pub fn cells(&self) -> impl Iterator<Item = (Spot, &Entry)> {
        let kept = self.grid.cells.iter().filter(|(at, _)| !self.is_stale(**at) && !self.totals.contains_key(at));
        kept.chain(&self.totals).filter_map(|(at, entry)| Some((spot(*at)?, entry)))
    }

    pub fn is_stale(&self, at: At) -> bool {
        self.earlier.holds(self.grid, at)
    }

    /// The first of enough columns for the results, after the table, that hold nothing of the user's.
    pub fn result_column(&self) -> Option<u16> {
        let (header_row, count) = (self.table?.header_row, RESULT_HEADERS.len() as u32);
        let mut taken: BTreeSet<u32> = self.cells().map(|((_, column), _)| u32::from(column)).collect();
        for (first, last) in
            self.grid.merged.iter().filter(|(first, last)| last.0 >= header_row && !self.is_stale(*first))
        {
            taken.extend(first.1..=last.1.min(COLUMNS));
        }
        let last_read = self.table?.headings.iter().map(|(_, at)| at.1).fold(self.table?.value_column, u32::max);
        let mut starts = self.last_header()?.max(last_read) + 1..=COLUMNS - count;
        starts.find(|first| taken.range(*first..first + count).next().is_none()).map(|first| first as u16)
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
