//! A table's row of totals, which is no row of input.

use std::collections::BTreeSet;

use super::cells::filled;
use crate::input::generated::{self, TOTALS};
use crate::input::grid::{self, At, Entry, GridSheet, Typed};

/// `known` are the columns that are read. A row with more typed in it than a label is input, wherever it stands.
pub fn is_totals(sheet: &GridSheet, row: u32, known: &BTreeSet<u32>) -> bool {
    let cells = sheet.row(row).filter(|(at, _)| known.contains(&at.1) && filled(sheet, *at).is_some());
    let first = known.first().and_then(|column| filled(sheet, (row, *column)));
    if matches!(first, Some(Typed::Text(text)) if generated::is_named(text, TOTALS)) {
        return true;
    }
    let mut typed = cells.clone().filter(|(_, entry)| entry.formula.is_none());
    let is_labelled =
        typed.next().is_none_or(|(_, entry)| matches!(entry.value, Typed::Text(_))) && typed.next().is_none();
    is_labelled
        && (cells.clone().any(|cell| sums_its_column(sheet, cell))
            || sheet.totals.iter().any(|totals| cells.clone().all(|(at, _)| grid::covers(*totals, at))))
}

/// All that is left of a table's totals in an .xls or .ods file: `SUBTOTAL(109,G2:G7)` in G8.
fn sums_its_column(sheet: &GridSheet, ((row, column), entry): (At, &Entry)) -> bool {
    let summed = || {
        let (_, cells) = entry.formula.as_ref()?.strip_prefix("SUBTOTAL(")?.strip_suffix(')')?.split_once(',')?;
        let own = cells.rsplit_once('!').filter(|(name, _)| name.trim_matches('\'') == sheet.name);
        grid::range(own.map_or(cells, |(_, cells)| cells))
    };
    summed().is_some_and(|(first, last)| first.1 == column && (last.0 + 1, last.1) == (row, column))
}
