//! A hidden sheet that holds the input as it was checked, so that no result outlives an edit.
//!
//! Column A has what was there at the run, and column B is 1 wherever the workbook now differs from it.

use std::collections::{BTreeMap, BTreeSet};

use rust_xlsxwriter::utility::{cell_range, column_number_to_name};
use rust_xlsxwriter::{Formula, Workbook, Worksheet};

use super::checks::{self, Checks};
use super::inputs::{InputSheet, Inputs, spot};
use super::live::call;
use super::look::{Look, Written};
use super::names::prefix;
use super::sign::Sign;
use super::wording::clip;
use crate::calc::Status;
use crate::input::generated::{self, RESULTS_CURRENT};
use crate::input::grid::Typed;
use crate::input::schema::Shape;

/// A defined name that is true while no input cell has changed. [`RESULTS_CURRENT`] is true while, besides, no
/// value typed over a check's own has changed its result.
pub const INPUT_UNCHANGED: &str = "InputUnchanged";

struct Watch {
    sheet: Worksheet,
    /// The first row that is free.
    row: u32,
}

pub fn write(name: &str, workbook: &mut Workbook, look: &Look, inputs: &Inputs, checks: &Checks) -> Written<Worksheet> {
    let mut watch = Watch { sheet: look.sheet(name)?, row: 2 };
    inputs.sheets.iter().try_for_each(|input| watch.add_sheet(input))?;

    let mut current = vec![INPUT_UNCHANGED.to_owned()];
    for sheet in &checks.sheets {
        let results = whole_column(&sheet.name, checks::VERDICT);
        let count = |sign: Sign| format!("COUNTIF({results},\"{}\")", look.language.show(sign));
        let failures = sheet.findings().filter(|finding| finding.status == Status::Fail).count();
        current.extend([format!("{}=0", count(Sign::Stale)), format!("{}={failures}", count(Sign::FAIL))]);
    }
    let unchanged = format!("SUM({})=0", cell_range(2, 1, watch.row, 1));
    for (row, (defined, formula)) in (0..).zip([(INPUT_UNCHANGED, unchanged), (RESULTS_CURRENT, call("AND", &current))])
    {
        let formula = Formula::new(format!("IFERROR({formula},FALSE)")).set_result("TRUE");
        watch.sheet.write_string(row, 0, defined)?.write_formula(row, 1, formula)?;
        workbook.define_name(defined, &format!("={}$B${}", prefix(name), row + 1))?;
    }
    watch.sheet.set_hidden(true);
    Ok(watch.sheet)
}

impl Watch {
    fn add_sheet(&mut self, input: &InputSheet) -> Written {
        let Some(table) = input.table else { return Ok(()) };
        let read = table.rows.iter().flat_map(|row| &row.values).filter_map(|(_, cell, _)| cell.column);
        let mut watched: BTreeSet<u32> = read.collect();
        // An item's name holds its unit, and a sheet with no rows may get some.
        if table.sheet.shape == Shape::Items || watched.is_empty() {
            watched.extend(0..=watched.last().copied().or(input.last_header()).unwrap_or(0));
        }
        let mut columns: BTreeMap<u16, Vec<(u32, &Typed)>> = BTreeMap::new();
        for ((row, column), entry) in input.cells().filter(|((_, column), _)| watched.contains(&u32::from(*column))) {
            // A time is read as text and written as a number, so the two cannot be compared.
            let is_time = input.grid.times.contains_key(&(row, column.into()));
            columns.entry(column).or_default().push((row, if is_time { &Typed::Unevaluated } else { &entry.value }));
        }
        if table.sheet.shape == Shape::Rows {
            let row = table.header_row;
            // A new column has a new header. Those of the result columns start with their mark.
            let headers = format!("{}${number}:${number}", prefix(&input.name), number = row + 1);
            let typed = input
                .cells()
                .filter(|(at, entry)| at.0 == row && !entry.value.shown().starts_with(&generated::name("")))
                .count();
            self.add_test(format!("COUNTA({headers})-COUNTIF({headers},\"{}*\")<>{typed}", generated::name("")))?;
        }
        for (column, cells) in columns {
            self.add_test(format!("COUNTA({})<>{}", whole_column(&input.name, column), cells.len()))?;
            // A date may be TODAY(), and decides nothing; an error cannot be compared.
            let runs = cells.split(|(_, value)| !matches!(value, Typed::Number(_) | Typed::Text(_) | Typed::Bool(_)));
            for run in runs.flat_map(|run| run.chunk_by(|a, b| a.0 + 1 == b.0)) {
                self.add_run(input, column, run)?;
            }
        }
        Ok(())
    }

    /// Cells that follow each other down a column.
    fn add_run(&mut self, input: &InputSheet, column: u16, run: &[(u32, &Typed)]) -> Written {
        let (top, first, length) = (self.row, run[0].0, run.len() as u32);
        if spot((top + length, 0)).is_none() {
            return Ok(());
        }
        for (row, (_, value)) in (top..).zip(run) {
            match value {
                Typed::Number(number) => self.sheet.write_number(row, 0, *number)?,
                Typed::Text(text) => self.sheet.write_string(row, 0, clip(text.clone()))?,
                other => self.sheet.write_boolean(row, 0, **other == Typed::Bool(true))?,
            };
        }
        let now = prefix(&input.name) + &cell_range(first, column, first + length - 1, column);
        self.add_test(format!("SUMPRODUCT(--({now}<>{}))>0", cell_range(top, 0, top + length - 1, 0)))?;
        self.row = top + length;
        Ok(())
    }

    /// A row or column that is deleted makes `differs` an error, which counts as a change.
    fn add_test(&mut self, differs: String) -> Written {
        self.row += 1;
        let formula = Formula::new(format!("IFERROR(IF({differs},1,0),1)")).set_result("0");
        self.sheet.write_formula(self.row - 1, 1, formula).map(drop)
    }
}

fn whole_column(sheet: &str, column: u16) -> String {
    format!("{}${letters}:${letters}", prefix(sheet), letters = column_number_to_name(column))
}
