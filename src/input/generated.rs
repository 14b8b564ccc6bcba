//! Sheets and columns that the program writes, and so never reads: the template's instructions and
//! lists, and the checked workbook's summary, check sheets and result columns.

const MARK: char = '»';

/// The name of a generated sheet, or the header of a generated column: `» Summary`.
pub fn name(title: &str) -> String {
    format!("{MARK} {title}")
}

/// Whether a sheet's name or a column's header is one that [`name`] gave.
pub fn is_generated(name: &str) -> bool {
    name.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200e}' | '\u{200f}')).starts_with(MARK)
}
