//! Gathers the cells that a format's reader finds, within the limits.

use std::sync::Arc;

use calamine::{Data, ExcelDateTime};
use chrono::NaiveDate;

use super::Refusal;
use crate::input::grid::{At, COLUMNS, Dialect, Entry, Grid, GridSheet, ROWS, Typed};
use crate::input::{generated, limits};

#[derive(Default)]
pub struct Collector {
    pub grid: Grid,
    cells: usize,
    spaces: usize,
    merges: usize,
    text: usize,
}

impl Collector {
    /// Starts a sheet, and says whether its cells are wanted.
    pub fn start_sheet(&mut self, name: &str) -> Result<bool, Refusal> {
        limits::TEXT.check(name.len())?;
        let is_wanted = !generated::is_generated(name);
        if is_wanted {
            self.grid.sheets.push(GridSheet { name: name.to_owned(), ..GridSheet::default() });
        }
        limits::SHEETS.check(self.grid.sheets.len())?;
        Ok(is_wanted)
    }

    /// A cell as calamine gives it.
    pub fn put_data(&mut self, at: At, data: Data, formula: Option<String>) -> Result<(), Refusal> {
        let days = if let Data::DateTime(date) = &data { date.as_f64() } else { f64::NAN };
        let value = typed(data);
        let time = if matches!(value, Some(Typed::Date(_))) {
            Some(days.fract()).filter(|time| *time > 0.0)
        } else {
            Some(days)
        };
        self.put(at, value, formula)?;
        self.sheet()?.times.extend(time.filter(|time| time.is_finite()).map(|time| (at, time)));
        Ok(())
    }

    pub fn put(&mut self, at: At, value: Option<Typed>, formula: Option<String>) -> Result<(), Refusal> {
        let value = match value {
            None if formula.is_none() => return Ok(()),
            Some(Typed::Text(text)) if formula.is_none() && text.trim().is_empty() => return self.put_spaces(at),
            value => value.unwrap_or(Typed::Unevaluated),
        };
        if at.0 >= ROWS || at.1 >= COLUMNS {
            return Err(Refusal::Damaged);
        }
        let formula = formula.filter(|formula| !formula.is_empty());
        self.cells += 1;
        self.text += formula.as_ref().map_or(0, String::len);
        if let Typed::Text(text) | Typed::Error(text) = &value {
            self.text += text.len();
        }
        limits::CELLS.check(self.cells)?;
        limits::ALL_TEXT.check_bytes(self.text)?;
        self.sheet()?.cells.insert(at, Entry { value, formula });
        Ok(())
    }

    fn put_spaces(&mut self, at: At) -> Result<(), Refusal> {
        self.spaces += 1;
        match limits::CELLS.check(self.spaces) {
            Ok(()) => _ = self.sheet()?.spaces.insert(at),
            Err(_) => self.grid.dialect = Dialect::Unknown,
        }
        Ok(())
    }

    pub fn merge(&mut self, first: At, last: At) -> Result<(), Refusal> {
        self.merges += 1;
        limits::MERGES.check(self.merges)?;
        if first != last && first.0 <= last.0 && first.1 <= last.1 && last.0 < ROWS && last.1 < COLUMNS {
            self.sheet()?.merged.push((first, last));
        }
        Ok(())
    }

    /// Call it once the row's cells are in: an empty row that is hidden is of no interest.
    pub fn hide_row(&mut self, row: u32) -> Result<(), Refusal> {
        let sheet = self.sheet()?;
        if sheet.row(row).next().is_some() {
            sheet.hidden_rows.insert(row);
        }
        Ok(())
    }

    /// Call it once the cell is in.
    pub fn format(&mut self, at: At, code: Option<Arc<str>>) -> Result<(), Refusal> {
        let sheet = self.sheet()?;
        if let Some(code) = code.filter(|_| sheet.cells.contains_key(&at)) {
            sheet.formats.insert(at, code);
        }
        Ok(())
    }

    /// Call it once the cell is in.
    pub fn mark_array(&mut self, at: At) -> Result<(), Refusal> {
        let sheet = self.sheet()?;
        if sheet.cells.contains_key(&at) {
            sheet.arrays.insert(at);
        }
        Ok(())
    }

    /// An Excel table that ends in a row of totals.
    pub fn table_with_totals(&mut self, (first, last): (At, At)) -> Result<(), Refusal> {
        let totals = &mut self.sheet()?.totals;
        totals.push(((last.0, first.1), last));
        Ok(limits::PARTS.check(totals.len())?)
    }

    fn sheet(&mut self) -> Result<&mut GridSheet, Refusal> {
        self.grid.sheets.last_mut().ok_or(Refusal::Damaged)
    }
}

fn typed(data: Data) -> Option<Typed> {
    Some(match data {
        Data::Empty => return None,
        Data::Int(number) => Typed::Number(number as f64),
        Data::Float(value) => number(value),
        Data::Bool(value) => Typed::Bool(value),
        Data::String(text) | Data::DurationIso(text) => Typed::Text(text),
        Data::DateTime(date) => serial_date(date),
        Data::DateTimeIso(text) => iso_date(text),
        Data::Error(error) => Typed::Error(error.to_string()),
    })
}

pub fn number(value: f64) -> Typed {
    if value.is_finite() { Typed::Number(value) } else { Typed::Error("#NUM!".to_owned()) }
}

pub fn iso_date(text: String) -> Typed {
    text.get(..10).and_then(|day| day.parse().ok()).map_or(Typed::Text(text), Typed::Date)
}

/// A time of day or a duration is kept as the text that Excel shows, which no number column takes.
fn serial_date(date: ExcelDateTime) -> Typed {
    const LAST_DAY: f64 = 2_957_003.0;
    let day = (date.is_datetime() && (1.0..=LAST_DAY).contains(&date.as_f64())).then(|| date.to_ymd_hms_milli());
    match day.and_then(|(year, month, day, ..)| NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())) {
        Some(day) => Typed::Date(day),
        None => {
            let minutes = (date.as_f64() * 24.0 * 60.0).round() as i64;
            Typed::Text(format!("{}:{:02}", minutes / 60, minutes % 60))
        }
    }
}
