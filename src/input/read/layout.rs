//! Where a sheet's table stands: its headers, its rows, and the cells that hold its values.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::cells::{Cells, filled, text};
use super::header::{Header, Named, Names};
use super::totals::is_totals;
use super::unit;
use crate::input::generated::is_generated;
use crate::input::grid::{At, GridSheet, Typed};
use crate::input::schema::{Column, ITEM, Shape, VALUE};
use crate::text::spelling::{key, keys};

/// A sheet's first texts, among which its headers are sought.
pub struct Texts(Vec<(At, Header)>);

impl Texts {
    pub fn of(sheet: &GridSheet) -> Self {
        const SEARCHED: usize = 600;
        let texts = sheet.cells.keys().filter_map(|&at| Some((at, text(sheet, at)?)));
        Self(
            texts
                .filter(|(_, text)| !is_generated(text))
                .take(SEARCHED)
                .map(|(at, text)| (at, Header::new(text)))
                .collect(),
        )
    }

    /// The row of headers or, on a sheet of items, the column of their names.
    pub fn headers(&self, names: &Names) -> Option<Line> {
        let line_of = |(row, column): At| if names.sheet.shape == Shape::Rows { row } else { column };
        let mut lines: BTreeMap<u32, Line> = BTreeMap::new();
        for (at, header) in &self.0 {
            let line = lines.entry(line_of(*at)).or_insert_with(|| Line { index: line_of(*at), ..Line::default() });
            line.texts += 1;
            line.known.extend(names.find(header).map(|named| named.column.name.en));
        }
        // The first good line and not the best, or a table above a fuller one would be passed over.
        let best = lines.values().map(|line| line.known.len()).max()?;
        lines.into_values().find(|line| 2 * line.known.len() > best)
    }
}

#[derive(Default)]
pub struct Line {
    pub index: u32,
    pub texts: usize,
    /// The English name of each column that it names.
    pub known: HashSet<&'static str>,
}

/// A header or an item's name.
pub struct Heading<'a> {
    pub at: At,
    pub text: String,
    pub named: Option<Named>,
    /// The first value under or beside it.
    pub first_value: Option<(At, &'a Typed)>,
}

pub struct Layout<'a> {
    pub cells: Cells<'a>,
    pub header_row: u32,
    /// Generated columns are left out.
    pub headings: Vec<Heading<'a>>,
    /// The rows that hold something under a known header. None on a sheet of items.
    pub rows: Vec<u32>,
    /// The column of values, on a sheet of items.
    pub value_column: u32,
    /// The first value in each column that has no header, and each value that has no item.
    pub unheaded: Vec<At>,
    /// Cells among the rows that are no rows themselves.
    pub remarks: Vec<At>,
    /// The first known column of each row of totals.
    pub totals: Vec<At>,
}

impl<'a> Layout<'a> {
    pub fn find(sheet: &'a GridSheet, names: &Names, line: u32) -> Self {
        match names.sheet.shape {
            Shape::Rows => Self::of_rows(sheet, names, line).without_remarks(names),
            Shape::Items => Self::of_items(sheet, names, line),
        }
    }

    pub fn has_values(&self) -> bool {
        self.headings.iter().any(|heading| heading.first_value.is_some())
    }

    pub fn known(&self) -> impl Iterator<Item = (&Heading<'a>, &Named)> {
        self.headings.iter().filter_map(|heading| Some((heading, heading.named.as_ref()?)))
    }

    pub fn has(&self, column: &Column) -> bool {
        self.known().any(|(_, named)| std::ptr::eq(named.column, column))
    }

    fn of_rows(sheet: &'a GridSheet, names: &Names, header_row: u32) -> Self {
        let mut headings: BTreeMap<u32, Heading> =
            sheet.row(header_row).filter_map(|(at, _)| Some((at.1, heading(sheet, names, at)?))).collect();
        // Beside a group of two tiers, a header is merged down from the upper one.
        for &(first, _) in sheet.merged.iter().filter(|(first, last)| first.0 < header_row && header_row <= last.0) {
            headings.extend(heading(sheet, names, first).map(|heading| (first.1, heading)));
        }
        let known: BTreeSet<u32> =
            headings.iter().filter(|(_, one)| one.named.is_some()).map(|(index, _)| *index).collect();
        let body = || sheet.cells.range((header_row + 1, 0)..).filter_map(|(&at, _)| Some((at, filled(sheet, at)?)));
        let mut rows: Vec<u32> = body().filter(|(at, _)| known.contains(&at.1)).map(|(at, _)| at.0).collect();
        rows.dedup();
        let totals: Vec<u32> = rows.extract_if(.., |row| is_totals(sheet, *row, &known)).collect();
        let units_row = rows.first().copied().filter(|&row| take_units(sheet, row, &mut headings));
        let repeats: HashSet<u32> = rows
            .iter()
            .copied()
            .filter(|&row| Some(row) == units_row || repeats_headers(sheet, names, row, &headings))
            .chain(totals.iter().copied())
            .collect();
        rows.retain(|row| !repeats.contains(row));
        let mut unheaded = BTreeMap::new();
        for (at, value) in body().filter(|(at, _)| !repeats.contains(&at.0)) {
            match headings.get_mut(&at.1) {
                Some(heading) => heading.first_value = heading.first_value.or(Some((at, value))),
                None => _ = unheaded.entry(at.1).or_insert(at),
            }
        }
        Self {
            cells: Cells::new(sheet, header_row + 1, &known),
            header_row,
            headings: headings.into_values().filter(|heading| !is_generated(&heading.text)).collect(),
            rows,
            value_column: 0,
            unheaded: unheaded.into_values().collect(),
            remarks: Vec::new(),
            totals: totals.into_iter().filter_map(|row| Some((row, *known.first()?))).collect(),
        }
    }

    fn without_remarks(mut self, names: &Names) -> Self {
        let above = std::iter::once(&self.header_row).chain(&self.rows);
        self.remarks =
            self.rows.iter().zip(above).filter_map(|(&row, above)| self.remark(names, row, row - above - 1)).collect();
        self.rows.retain(|row| self.remarks.binary_search_by_key(row, |at| at.0).is_err());
        self
    }

    /// A remark is one cell that could not make a row, merged across the table or set apart by `gap` empty rows.
    fn remark(&self, names: &Names, row: u32, gap: u32) -> Option<At> {
        const FAR: u32 = 10;
        const SENTENCE: usize = 4;
        let mut cells = self.cells.sheet.row(row).filter_map(|(at, _)| Some((at, filled(self.cells.sheet, at)?)));
        let (at, typed) = cells.next().filter(|_| cells.next().is_none())?;
        let is_banner = self.cells.range(at).is_some_and(|(first, last)| last.1 > first.1);
        let is_sentence = matches!(typed, Typed::Text(text) if text.split_whitespace().count() >= SENTENCE);
        if !(is_banner || gap >= FAR || (gap > 0 && is_sentence)) {
            return None;
        }
        let is_given = |column: &Column| {
            let mut own = self.known().filter(|(_, named)| std::ptr::eq(named.column, column));
            own.any(|(heading, _)| {
                self.cells.get((row, heading.at.1)).is_some_and(|(source, _)| source != at || heading.at.1 == at.1)
            })
        };
        names.sheet.columns().any(|column| column.required && !is_given(column)).then_some(at)
    }

    fn of_items(sheet: &'a GridSheet, names: &Names, column: u32) -> Self {
        let (item, value) = (keys(ITEM), keys(VALUE));
        let is = |at: At, keys: &[String]| text(sheet, at).is_some_and(|text| keys.contains(&key(text)));
        let labels = sheet.cells.keys().filter(|at| at.1 == column && !is(**at, &item));
        let mut headings: Vec<Heading> = labels.filter_map(|&at| heading(sheet, names, at)).collect();
        let first = headings.iter().find(|heading| heading.named.is_some()).map_or(0, |heading| heading.at.0);
        let header =
            sheet.cells.range(..(first, 0)).rev().map(|(at, _)| *at).find(|at| at.1 != column && is(*at, &value));
        let beside =
            sheet.merged.iter().find(|(start, _)| *start == (first, column)).map_or(column, |(_, end)| end.1) + 1;
        let (top, value_column) = header.map_or((first, beside), |(row, column)| (row + 1, column));
        headings.retain(|heading| heading.at.0 >= top && !is_generated(&heading.text));
        let cells = Cells::new(sheet, top, &BTreeSet::from([value_column]));
        let mut units = HashSet::new();
        for heading in &mut headings {
            let at = (heading.at.0, value_column);
            heading.first_value = cells.get(at).filter(|(source, _)| source.1 != column);
            // A unit may have a cell of its own, on either side of the value.
            for beside in
                [value_column + 1, value_column.saturating_sub(1)].into_iter().filter(|other| *other != column)
            {
                if let Some(unit) = text(sheet, (at.0, beside)).filter(|unit| is_unit_of(heading, unit)) {
                    set_unit(heading, unit);
                    units.insert((at.0, beside));
                }
            }
        }
        let header_row = top.saturating_sub(1);
        let mut passed: HashSet<u32> = sheet
            .row(header_row)
            .map(|(at, _)| at)
            .filter(|at| text(sheet, *at).is_some_and(is_generated))
            .map(|at| at.1)
            .collect();
        passed.insert(column);
        let others = sheet
            .cells
            .range((top, 0)..)
            .map(|(at, _)| *at)
            .filter(|at| filled(sheet, *at).is_some() && !units.contains(at));
        let unheaded = others
            .filter(
                |at| if at.1 == value_column { filled(sheet, (at.0, column)).is_none() } else { passed.insert(at.1) },
            )
            .collect();
        Self {
            cells,
            header_row,
            headings,
            rows: Vec::new(),
            value_column,
            unheaded,
            remarks: Vec::new(),
            totals: Vec::new(),
        }
    }
}

fn heading<'a>(sheet: &GridSheet, names: &Names, at: At) -> Option<Heading<'a>> {
    let text = filled(sheet, at)?.shown();
    Some(Heading { at, named: names.find(&Header::new(&text)), text, first_value: None })
}

/// Whether a row only says the headers again, as at a page break or in the other language.
fn repeats_headers(sheet: &GridSheet, names: &Names, row: u32, headings: &BTreeMap<u32, Heading>) -> bool {
    let mut cells =
        sheet.row(row).filter_map(|(at, _)| Some((filled(sheet, at)?, headings.get(&at.1)?.named.as_ref()?)));
    let is_same = |(typed, named): (&Typed, &Named)| {
        matches!(typed, Typed::Text(text) if names.find(&Header::new(text))
            .is_some_and(|again| std::ptr::eq(again.column, named.column) && again.scale == named.scale))
    };
    cells.clone().count() > 1 && cells.all(is_same)
}

/// Takes the units from a row that holds nothing else, and says whether it is one.
fn take_units(sheet: &GridSheet, row: u32, headings: &mut BTreeMap<u32, Heading>) -> bool {
    let known = headings.iter_mut().filter(|(_, heading)| heading.named.is_some());
    let cells = known.filter_map(|(index, heading)| Some((filled(sheet, (row, *index))?.shown(), heading)));
    let cells: Vec<_> = cells.filter(|(text, _)| key(text) != "-").collect();
    let holds_units = cells.iter().all(|(text, heading)| is_unit_of(heading, text));
    if holds_units {
        cells.into_iter().for_each(|(text, heading)| set_unit(heading, &text));
    }
    holds_units
}

fn is_unit_of(heading: &Heading, text: &str) -> bool {
    let range = heading.named.as_ref().and_then(|named| named.column.range());
    text.contains(|c: char| c.is_alphabetic() || c == '%')
        && range.is_some_and(|range| unit::scale(text, range.unit) != Err(unit::Mismatch::Unknown))
}

fn set_unit(heading: &mut Heading, text: &str) {
    if let Some(named) = &mut heading.named {
        named.add_unit(text);
    }
}
