//! Sheets and columns that the program writes, and so never reads: the template's instructions and
//! lists, and the checked workbook's summary, check sheets and result columns.

use std::collections::BTreeSet;

use super::grid::{At, GridSheet, Typed};
use crate::text::spelling::clean;
use crate::text::{Label, label};

const MARK: char = '»';

/// The columns that stand beside the rows of an input sheet.
pub const RESULT_HEADERS: [Label; 4] = [
    label("Result", "النتيجة"),
    label("Ratio", "النسبة"),
    label("Governing check", "التحقيق الحاكم"),
    label("What was found", "البيان"),
];
/// A defined name, which is in the formula of every cell of those columns.
pub const RESULTS_CURRENT: &str = "ResultsCurrent";
/// A result starts with one of these.
pub const RESULT_MARKS: [char; 6] = ['·', '✓', '△', '□', '✗', '↻'];
/// Marks a row of totals in a copy, which has no Excel table to say so.
pub const TOTALS: Label = label("Totals", "المجاميع");

/// The name of a generated sheet, or the header of a generated column: `» Summary`.
pub fn name(title: &str) -> String {
    format!("{MARK} {title}")
}

/// Whether a sheet's name or a column's header is one that [`name`] gave.
pub fn is_generated(name: &str) -> bool {
    name.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200e}' | '\u{200f}')).starts_with(MARK)
}

/// Whether it is the generated name of `title`, in either language or in both.
pub fn is_named(text: &str, title: Label) -> bool {
    is_generated(text)
        && clean(text).lines().next().is_some_and(|first| [title.en, title.ar].map(name).contains(&first.to_owned()))
}

/// The result columns that an earlier run wrote on an input sheet.
#[derive(Default)]
pub struct EarlierResults {
    header_row: u32,
    columns: BTreeSet<u32>,
    /// False for those of release 0.2, and for those that were pasted as values or saved in a binary file.
    are_formulas: bool,
}

impl EarlierResults {
    pub fn of(sheet: &GridSheet, header_row: u32) -> Self {
        let is_header = |text: &str| RESULT_HEADERS.iter().any(|header| is_named(text, *header));
        let headers =
            sheet.row(header_row).filter(|(_, entry)| matches!(&entry.value, Typed::Text(text) if is_header(text)));
        let mut results = Self { header_row, columns: headers.map(|(at, _)| at.1).collect(), are_formulas: false };
        let first = results.columns.first().copied();
        let are_formulas = results.body(sheet).any(|at| Some(at.1) != first && is_result_formula(sheet, at));
        results.are_formulas = are_formulas;
        results
    }

    /// Whether the program wrote this cell.
    pub fn holds(&self, sheet: &GridSheet, at: At) -> bool {
        let has_result = || {
            let first = self.columns.first().and_then(|column| sheet.cells.get(&(at.0, *column)));
            first.is_some_and(|entry| entry.value.shown().starts_with(RESULT_MARKS))
        };
        self.columns.contains(&at.1)
            && at.0 >= self.header_row
            && (at.0 == self.header_row || is_result_formula(sheet, at) || (!self.are_formulas && has_result()))
    }

    /// The first cell that the user typed in each column.
    pub fn typed_over(&self, sheet: &GridSheet) -> Vec<At> {
        let mut seen = BTreeSet::new();
        self.body(sheet).filter(|at| !self.holds(sheet, *at) && seen.insert(at.1)).collect()
    }

    pub fn are_plain_values(&self, sheet: &GridSheet) -> bool {
        self.body(sheet).any(|at| self.holds(sheet, at) && !is_result_formula(sheet, at))
    }

    fn body(&self, sheet: &GridSheet) -> impl Iterator<Item = At> {
        sheet.cells.range((self.header_row + 1, 0)..).map(|(at, _)| *at).filter(|at| self.columns.contains(&at.1))
    }
}

fn is_result_formula(sheet: &GridSheet, at: At) -> bool {
    sheet
        .cells
        .get(&at)
        .and_then(|entry| entry.formula.as_ref())
        .is_some_and(|formula| formula.contains(RESULTS_CURRENT))
}
