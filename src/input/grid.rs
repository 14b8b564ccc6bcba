//! A workbook's cells as they were typed, whatever file they came from.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use chrono::NaiveDate;

#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub sheets: Vec<GridSheet>,
    pub dialect: Dialect,
}

/// The rules by which a workbook's formulas gave their values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    Excel,
    OpenDocument,
    /// Their text was decoded from a binary file, or the workbook calculates by hand, by iteration or to the
    /// digits shown.
    Unknown,
}

/// The size of an Excel sheet.
pub const ROWS: u32 = 1 << 20;
pub const COLUMNS: u32 = 1 << 14;

/// Row, then column, counted from 0.
pub type At = (u32, u32);

/// The first and last cell of `H7`, `$A$1:C9`, `A:C` or `2:5`.
pub fn range(text: &str) -> Option<(At, At)> {
    let end = |text: &str| {
        let text = text.strip_prefix('$').unwrap_or(text);
        let (letters, digits) = text.split_at(text.find(|c: char| !c.is_ascii_uppercase()).unwrap_or(text.len()));
        let column = letters.bytes().take(4).fold(0, |sum, letter| sum * 26 + u32::from(letter - b'A') + 1);
        let row = match digits {
            "" => None,
            _ => Some(digits.strip_prefix('$').unwrap_or(digits).parse::<u32>().ok()?.checked_sub(1)?),
        };
        (column <= COLUMNS && row.is_none_or(|row| row < ROWS)).then_some((row, column.checked_sub(1)))
    };
    let (first, last) = text.split_once(':').unwrap_or((text, text));
    let (rows, columns) = match (end(first)?, end(last)?, text.contains(':')) {
        ((Some(top), Some(left)), (Some(bottom), Some(right)), _) => ((top, bottom), (left, right)),
        ((None, Some(left)), (None, Some(right)), true) => ((0, ROWS - 1), (left, right)),
        ((Some(top), None), (Some(bottom), None), true) => ((top, bottom), (0, COLUMNS - 1)),
        _ => return None,
    };
    Some(((rows.0.min(rows.1), columns.0.min(columns.1)), (rows.0.max(rows.1), columns.0.max(columns.1))))
}

pub fn covers((first, last): (At, At), (row, column): At) -> bool {
    (first.0..=last.0).contains(&row) && (first.1..=last.1).contains(&column)
}

#[derive(Clone, Debug, Default)]
pub struct GridSheet {
    pub name: String,
    /// Sparse, so that one far cell costs one entry.
    pub cells: BTreeMap<At, Entry>,
    /// The first and last cell of each merged range.
    pub merged: Vec<(At, At)>,
    pub hidden_rows: BTreeSet<u32>,
    /// The number format of each filled cell that has one, in Excel's notation.
    pub formats: BTreeMap<At, Arc<str>>,
    /// In days: a time or a duration, which is read as its text, or the part of a date past midnight.
    pub times: BTreeMap<At, f64>,
    /// Cells whose formula is an array's.
    pub arrays: BTreeSet<At>,
    /// Cells that are read as blank, and that a formula can tell from blank.
    pub spaces: BTreeSet<At>,
    /// The totals row of each Excel table.
    pub totals: Vec<(At, At)>,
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
