//! A row whose cells have been checked against the schema.

use chrono::NaiveDate;

use super::schema::{Column, Sheet};
use crate::calc::{Cell, Field};
use crate::model::{Choice, YesNo};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Blank,
    /// Something is typed, and an error has been reported for it.
    Faulty,
    /// In kN, m and s.
    Number(f64),
    /// For a reference, the ID as its own sheet spells it.
    Text(String),
    /// An index into the column's spellings.
    Choice(usize),
    Date(NaiveDate),
}

#[derive(Clone)]
pub struct Row {
    pub sheet: &'static Sheet,
    /// Counted from 0. None for a sheet of items.
    pub index: Option<u32>,
    /// One for each column that the workbook has.
    pub values: Vec<(&'static Column, Cell, Value)>,
}

impl Row {
    /// The cell that names the row.
    pub fn cell(&self) -> Cell {
        self.sheet.own_columns.first().map_or(self.sheet.cell(), |first| self.cell_of(first))
    }

    /// What this row became, for columns that are read after its sheet. None if it was dropped for a fault.
    pub fn built<'a, T>(&self, all: &'a mut [T], cell_of: fn(&T) -> Cell) -> Option<&'a mut T> {
        let cell = self.cell();
        all.iter_mut().find(|one| cell_of(one) == cell)
    }

    pub fn cell_of(&self, column: &'static Column) -> Cell {
        self.field(column, |_| None::<()>).cell
    }

    /// Blank for a column that the workbook does not have.
    pub fn value(&self, column: &Column) -> &Value {
        self.values.iter().find(|(known, ..)| std::ptr::eq(*known, column)).map_or(&Value::Blank, |(.., value)| value)
    }

    /// Whether the workbook has the column at all.
    pub fn has(&self, column: &Column) -> bool {
        self.values.iter().any(|(known, ..)| std::ptr::eq(*known, column))
    }

    pub fn is_faulty(&self, column: &'static Column) -> bool {
        self.field(column, |value| (*value == Value::Faulty).then_some(())).value.is_some()
    }

    pub fn number(&self, column: &'static Column) -> Field<f64> {
        self.field(column, |value| if let Value::Number(number) = value { Some(*number) } else { None })
    }

    pub fn text(&self, column: &'static Column) -> Field<String> {
        self.field(column, |value| if let Value::Text(text) = value { Some(text.clone()) } else { None })
    }

    pub fn choice<C: Choice>(&self, column: &'static Column) -> Field<C> {
        self.field(column, |value| if let Value::Choice(index) = value { C::ALL.get(*index).copied() } else { None })
    }

    pub fn flag(&self, column: &'static Column) -> Field<bool> {
        self.choice(column).map(|answer: YesNo| answer == YesNo::Yes)
    }

    pub fn date(&self, column: &'static Column) -> Field<NaiveDate> {
        self.field(column, |value| if let Value::Date(date) = value { Some(*date) } else { None })
    }

    fn field<T>(&self, column: &'static Column, take: impl Fn(&Value) -> Option<T>) -> Field<T> {
        match self.values.iter().find(|(known, ..)| std::ptr::eq(*known, column)) {
            Some((_, cell, value)) => Field { value: take(value), cell: *cell },
            None => {
                debug_assert!(
                    self.sheet.columns().any(|known| std::ptr::eq(known, column)),
                    "{} has no {}",
                    self.sheet.name.en,
                    column.name.en
                );
                Field { value: None, cell: Cell { heading: Some(&column.name), row: self.index, ..self.sheet.cell() } }
            }
        }
    }
}
