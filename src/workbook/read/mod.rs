//! From cells to the project: the one place where what people type is interpreted.

use super::grid::{Grid, GridSheet, Typed};
use super::schema::{Column, Kind, Shape, Sheet};
use super::{Row, Value, sheets};
use crate::diagnostic::Diagnostics;
use crate::model::{Cell, Project};
use crate::text::{Label, text};

/// A sheet of the schema, as it was found in the user's workbook.
#[derive(Clone)]
pub struct Table {
    pub sheet: &'static Sheet,
    /// Index into the grid's sheets.
    pub grid_index: usize,
    pub header_row: u32,
    pub rows: Vec<Row>,
}

pub struct Input {
    pub project: Project,
    pub tables: Vec<Table>,
    /// Whether every row that gives the plan was read, so that the plan's own faults are worth reporting.
    pub plan_is_whole: bool,
}

pub fn read(grid: &Grid, diagnostics: &mut Diagnostics) -> Input {
    let mut project = Project::default();
    let mut tables: Vec<Table> = Vec::new();
    for sheet in Sheet::all() {
        if let Some(grid_index) = grid.sheets.iter().position(|typed| is(&typed.name, sheet.name)) {
            project.sheet_names.insert(sheet.name, grid.sheets[grid_index].name.clone());
            let rows = rows(sheet, &grid.sheets[grid_index], &tables, diagnostics);
            tables.push(Table { sheet, grid_index, header_row: 0, rows });
        }
    }
    let plan_is_whole = sheets::build(&mut project, &tables, diagnostics);
    Input { project, tables, plan_is_whole }
}

fn is(typed: &str, name: Label) -> bool {
    let typed = typed.split(" (").next().unwrap_or(typed);
    typed == name.en || typed == name.ar
}

fn rows(sheet: &'static Sheet, typed: &GridSheet, tables: &[Table], diagnostics: &mut Diagnostics) -> Vec<Row> {
    let column_at = |at| match &typed.cells.get(&at)?.value {
        Typed::Text(header) => sheet.columns().find(|column| is(header, column.name)),
        _ => None,
    };
    let mut value = |column: &'static Column, (row, index): (u32, u32)| {
        let cell = Cell { heading: Some(&column.name), row: Some(row), column: Some(index), ..sheet.cell() };
        let value = interpret(column, typed.cells.get(&(row, index)).map(|entry| &entry.value), tables);
        if value == Value::Faulty {
            diagnostics.error(cell, text!("The value cannot be read.", "تعذّرت قراءة القيمة."), column.help);
        }
        (column, cell, value)
    };
    let last = typed.cells.keys().next_back().map_or(0, |at| at.0);
    match sheet.shape {
        Shape::Items => vec![Row {
            sheet,
            index: None,
            values: (1..=last).filter_map(|row| Some(value(column_at((row, 0))?, (row, 1)))).collect(),
        }],
        Shape::Rows => (1..=last)
            .map(|row| Row {
                sheet,
                index: Some(row),
                values: (0..60).filter_map(|index| Some(value(column_at((0, index))?, (row, index)))).collect(),
            })
            .collect(),
    }
}

fn interpret(column: &Column, typed: Option<&Typed>, tables: &[Table]) -> Value {
    let pick = |list: &[crate::model::Spelling], text: &str| list.iter().position(|one| is(text, one.label));
    let value = match (column.kind, typed) {
        (_, None) => (!column.required).then_some(Value::Blank),
        (Kind::Number(range) | Kind::Count(range) | Kind::NumberOrName(range, ..), Some(Typed::Number(number))) => {
            (range.least..=range.most).contains(number).then_some(Value::Number(number * range.unit.scale))
        }
        (Kind::NumberOrName(range, list, figures), Some(Typed::Text(text))) => {
            pick(list, text).map(|index| Value::Number(figures[index] * range.unit.scale))
        }
        (Kind::Choice(list), Some(Typed::Text(text))) => pick(list, text).map(Value::Choice),
        (Kind::Date, Some(Typed::Date(date))) => Some(Value::Date(*date)),
        (Kind::Text | Kind::Id { .. }, Some(Typed::Text(text))) => Some(Value::Text(text.clone())),
        (Kind::Text | Kind::Id { .. }, Some(Typed::Number(number))) => Some(Value::Text(number.to_string())),
        (Kind::Reference(targets), Some(Typed::Text(text))) => tables
            .iter()
            .filter(|table| targets.contains(&table.sheet))
            .flat_map(|table| &table.rows)
            .filter_map(|row| row.text(row.sheet.own_columns[0]).value)
            .find(|id| id == text)
            .map(Value::Text),
        _ => None,
    };
    value.unwrap_or(Value::Faulty)
}
