//! A workbook's cells as they were typed, whatever file they came from.

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;

#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub sheets: Vec<GridSheet>,
}

/// Row, then column, counted from 0.
pub type At = (u32, u32);

#[derive(Clone, Debug, Default)]
pub struct GridSheet {
    pub name: String,
    /// Sparse, so that one far cell costs one entry.
    pub cells: BTreeMap<At, Entry>,
    /// The first and last cell of each merged range.
    pub merged: Vec<(At, At)>,
    pub hidden_rows: BTreeSet<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub value: Typed,
    /// Without its `=`.
    pub formula: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Typed {
    /// A formula that was saved with no value.
    Unevaluated,
    Number(f64),
    Text(String),
    Bool(bool),
    Date(NaiveDate),
    /// `#REF!`
    Error(String),
}

impl Typed {
    /// As Excel shows it in a cell with no format.
    pub fn shown(&self) -> String {
        match self {
            Self::Unevaluated => String::new(),
            Self::Number(number) if *number != 0.0 && !(1e-9..1e16).contains(&number.abs()) => format!("{number:.3e}"),
            Self::Number(number) if number.fract() == 0.0 => (number + 0.0).to_string(),
            Self::Number(number) => super::schema::tidy(*number).to_string(),
            Self::Text(text) | Self::Error(text) => text.clone(),
            Self::Bool(value) => value.to_string().to_uppercase(),
            Self::Date(date) => date.to_string(),
        }
    }
}

impl GridSheet {
    pub fn row(&self, row: u32) -> impl Iterator<Item = (At, &Entry)> + Clone {
        self.cells.range((row, 0)..=(row, u32::MAX)).map(|(at, entry)| (*at, entry))
    }
}

impl From<Typed> for Entry {
    fn from(value: Typed) -> Self {
        Self { value, formula: None }
    }
}

impl Grid {
    /// Reads the plain form in which the example, the samples and the tests are kept: `[Sheet]` starts a
    /// sheet, `|` parts cells, and `#` starts a comment line. A sheet that is named again goes on.
    pub fn from_plain(text: &str) -> Self {
        let mut grid = Self::default();
        let mut current = 0;
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#')) {
            if let Some(name) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
                current = grid.sheets.iter().position(|sheet| sheet.name == name).unwrap_or_else(|| {
                    grid.sheets.push(GridSheet { name: name.to_owned(), ..GridSheet::default() });
                    grid.sheets.len() - 1
                });
            } else if let Some(sheet) = grid.sheets.get_mut(current) {
                let row = sheet.cells.keys().next_back().map_or(0, |(row, _)| row + 1);
                for (column, cell) in (0..).zip(line.split('|').map(str::trim)).filter(|(_, cell)| !cell.is_empty()) {
                    let number = cell.parse().ok().filter(|number: &f64| number.is_finite());
                    let value = number.map(Typed::Number).or_else(|| cell.parse().ok().map(Typed::Date));
                    sheet.cells.insert((row, column), value.unwrap_or_else(|| Typed::Text(cell.to_owned())).into());
                }
            }
        }
        grid
    }
}
