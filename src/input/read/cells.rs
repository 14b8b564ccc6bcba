//! A sheet's cells as they look to the user.

use std::collections::{BTreeMap, BTreeSet};

use crate::input::grid::{At, GridSheet, Typed};
use crate::text::spelling::is_blank;

/// What a cell holds, unless it looks empty.
pub fn filled(sheet: &GridSheet, at: At) -> Option<&Typed> {
    sheet.cells.get(&at).map(|entry| &entry.value).filter(|value| !matches!(value, Typed::Text(text) if is_blank(text)))
}

pub fn text(sheet: &GridSheet, at: At) -> Option<&str> {
    if let Typed::Text(text) = filled(sheet, at)? { Some(text) } else { None }
}

/// A table's cells as they look: every cell of a merged range has the value of its first.
pub struct Cells<'a> {
    pub sheet: &'a GridSheet,
    /// Each merged range, by column and first row.
    merged: BTreeMap<(u32, u32), (At, At)>,
}

impl<'a> Cells<'a> {
    pub fn new(sheet: &'a GridSheet, top: u32, columns: &BTreeSet<u32>) -> Self {
        const WIDEST: usize = 100;
        let ranges = sheet.merged.iter().filter(|(first, last)| first.0 >= top && first.1 <= last.1);
        let merged = ranges.flat_map(|&(first, last)| {
            columns.range(first.1..=last.1).take(WIDEST).map(move |&column| ((column, first.0), (first, last)))
        });
        Self { sheet, merged: merged.collect() }
    }

    /// The first and last cell of the merged range that covers a cell.
    pub fn range(&self, (row, column): At) -> Option<(At, At)> {
        let (_, &(first, last)) = self.merged.range((column, 0)..=(column, row)).next_back()?;
        (row <= last.0).then_some((first, last))
    }

    pub fn format(&self, at: At) -> Option<&'a str> {
        self.sheet.formats.get(&at).map(AsRef::as_ref)
    }

    /// The value, and the cell in which it is typed.
    pub fn get(&self, at: At) -> Option<(At, &'a Typed)> {
        let source = self.range(at).map_or(at, |(first, _)| first);
        Some((source, filled(self.sheet, source)?))
    }
}
