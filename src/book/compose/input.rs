//! The input as it was read, sheet by sheet, in the units of the standard headers.

use super::Draft;
use crate::book::block::{Cell, Heading, Table};
use crate::calc::digits;
use crate::input::schema::{Column, ITEM, Kind, Shape, VALUE};
use crate::input::sheets::book::remarks;
use crate::input::{Row, Value, read};
use crate::text::{Label, Text, label};

pub const TITLE: Label = label("Input", "المعطيات");
/// Enough for whatever was typed, and too few to show what a change of unit leaves behind.
const DIGITS: usize = 10;

pub fn add(draft: &mut Draft) {
    draft.appendix(TITLE);
    let results = draft.results;
    for table in results.tables.iter().filter(|table| *table.sheet != remarks::SHEET) {
        let set_out = match table.sheet.shape {
            Shape::Items => items(table.rows.iter().flat_map(filled)),
            Shape::Rows => rows(table),
        };
        draft.section(table.sheet.name, set_out);
    }
}

pub fn filled(row: &Row) -> impl Iterator<Item = (&'static Column, Cell)> {
    row.values.iter().map(|(column, _, value)| (*column, cell(column, value))).filter(|(_, cell)| *cell != Cell::Blank)
}

pub fn items(values: impl Iterator<Item = (&'static Column, Cell)>) -> Table {
    let row = |(column, cell): (&Column, Cell)| {
        let value = match cell {
            Cell::Number(digits, tone) => {
                Cell::Number(format!("{digits} {}", unit(column)).trim_end().to_owned(), tone)
            }
            other => other,
        };
        vec![Cell::prose(column.name), value]
    };
    Table::new([ITEM, VALUE], values.map(row))
}

fn rows(table: &read::Table) -> Table {
    const ROW: Label = label("Row", "السطر");
    let columns = || table.sheet.columns();
    let heading = |column: &Column| Heading { unit: unit(column), ..column.name.into() };
    let row = |row: &Row| {
        let value = |column| row.values.iter().find(|(known, ..)| std::ptr::eq(*known, column));
        let cells = columns().map(|column| value(column).map_or(Cell::Blank, |(.., value)| cell(column, value)));
        std::iter::once(Cell::number(row.index.unwrap_or(0) + 1)).chain(cells).collect::<Vec<Cell>>()
    };
    Table::new(std::iter::once(ROW.into()).chain(columns().map(heading)), table.rows.iter().map(row))
}

fn unit(column: &Column) -> &'static str {
    column.range().map_or("", |range| range.unit.label)
}

fn cell(column: &Column, value: &Value) -> Cell {
    match (value, column.kind) {
        (Value::Number(number), _) => {
            Cell::number(digits::show_with(number / column.range().map_or(1.0, |range| range.unit.scale), DIGITS))
        }
        (Value::Text(text), _) => Cell::word(Text::same(text)),
        (Value::Date(date), _) => Cell::word(Text::same(date.to_string())),
        (Value::Choice(index), Kind::Choice(list)) => list.get(*index).map_or(Cell::Blank, |one| Cell::word(one.label)),
        _ => Cell::Blank,
    }
}
