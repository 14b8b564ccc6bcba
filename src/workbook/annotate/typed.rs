//! Writes a sheet that the user typed: every cell in its place, and tidily formatted.

use std::collections::BTreeMap;

use chrono::{Datelike, NaiveDate};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Image, Note, Worksheet};

use super::inputs::{InputSheet, spot};
use super::look::{Look, Spot, Written, lines_for};
use super::page::Page;
use super::portable::is_portable;
use super::sign::Sign;
use super::wording::clip;
use crate::input::grid::{At, Entry, Typed};
use crate::input::load::first_picture;
use crate::input::schema::{Column, Kind};
use crate::input::sheets::building::project;
use crate::results::Results;
use crate::text::{Language, Text, Tongue, text};
use crate::workbook::scripts::directed;

/// The writer fills in every cell of a merged range.
const LARGEST_MERGE: u64 = 100_000;
const MOST_REMARKS_IN_A_NOTE: usize = 5;
const ERRORS: [&str; 7] = ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

/// What is done to the cells of one sheet beyond copying them.
#[derive(Default)]
pub struct Edits {
    /// The worst sign of each marked cell, and what its note says.
    marks: BTreeMap<Spot, (Option<Sign>, Vec<Text>)>,
    pub values: BTreeMap<Spot, Entry>,
    /// The first cell of each merged range that is taken apart.
    pub unmerged: Vec<At>,
}

impl Edits {
    pub fn mark(&mut self, spot: Spot, sign: Option<Sign>, note: Text) {
        let (worst, notes) = self.marks.entry(spot).or_default();
        *worst = sign.max(*worst);
        notes.push(note);
    }
}

pub fn write(input: &InputSheet, results: &Results, look: &Look, mut edits: Edits) -> Written<Page> {
    let mut sheet = Page::new(look.sheet(&input.name)?);
    if look.language == Language::Both {
        sheet.set_right_to_left(results.project.tongue == Tongue::Arabic);
    }
    let formats = Formats::of(input, look);
    let merged = write_merges(&mut sheet, input, &formats, &edits.unmerged);
    let mut cells: BTreeMap<Spot, Option<&Entry>> =
        formats.columns.keys().chain(edits.marks.keys()).map(|at| (*at, None)).collect();
    cells.extend(input.cells().map(|(at, entry)| (at, Some(entry))));
    let values = std::mem::take(&mut edits.values);
    cells.extend(values.iter().map(|(at, entry)| (*at, Some(entry))));

    let mut widths: BTreeMap<u16, usize> = BTreeMap::new();
    for (at, entry) in cells {
        let formula = entry.and_then(|entry| entry.formula.as_deref());
        let kept = formula.filter(|formula| is_portable(formula, results));
        if let (Some(formula), None) = (formula, kept) {
            let note = text!(
                "Only its value is kept. Its formula was: ={formula}",
                "حُفظت قيمة الخلية فقط، وكانت معادلتها: ={formula}",
                formula
            );
            edits.mark(at, None, note);
        }
        let mut format = formats.at(at, entry);
        if let Some((Some(sign), _)) = edits.marks.get(&at) {
            format = sign.tint(format).set_bold();
        }
        write_cell(&mut sheet, at, entry.map(|entry| &entry.value), kept, format)?;
        if !merged.contains(&at) && input.table.is_none_or(|table| at.0 >= table.header_row) {
            let widest = widths.entry(at.1).or_default();
            *widest = (*widest).max(entry.map_or(0, |entry| width(entry, formats.is_header(at))));
        }
    }
    for (column, width) in widths {
        sheet.set_width(column, (width + 3).clamp(10, 44) as f64)?;
    }
    for (at, entry) in input.cells().filter(|(at, _)| formats.is_in_table(*at) && !merged.contains(at)) {
        if let Typed::Text(text) = &entry.value {
            sheet.fit(at, text)?;
        }
    }
    for ((row, column), (_, notes)) in &edits.marks {
        sheet.insert_note(*row, *column, &note(notes, look))?;
    }
    for (row, _) in input.grid.hidden_rows.iter().filter_map(|row| spot((*row, 0))) {
        sheet.set_row_hidden(row)?;
    }
    if let Some(table) = input.table {
        // Under a tall title, frozen rows would fill the window.
        if table.header_row < 8 {
            sheet.set_freeze_panes(table.header_row + 1, 1)?;
        }
        sheet.set_repeat_rows(table.header_row, table.header_row)?;
    }
    if let Some((logo, (row, column))) = logo(input, results).zip(input.last_row().and_then(|last| spot((last + 2, 0))))
    {
        sheet.insert_image(row, column, &logo)?;
    }
    Ok(sheet)
}

/// The picture that the book's cover has, so that the copy gives the same cover.
fn logo(input: &InputSheet, results: &Results) -> Option<Image> {
    results.project.book.logo.as_ref().filter(|_| input.holds(project::SHEET.cell()))?;
    let picture = Image::new_from_buffer(&first_picture(&results.source, &input.grid.name)?).ok()?;
    Some(picture.set_scale_to_size(360, 130, true))
}

/// Gives the first cell of each range that was merged.
fn write_merges(sheet: &mut Worksheet, input: &InputSheet, formats: &Formats, unmerged: &[At]) -> Vec<Spot> {
    let mut room = LARGEST_MERGE;
    let mut merge = |(first, last): (Spot, Spot)| {
        let size = u64::from(last.0.abs_diff(first.0) + 1) * u64::from(last.1.abs_diff(first.1) + 1);
        room = room.checked_sub(size)?;
        // A damaged file may hold ranges that overlap; the first of them stays.
        sheet.merge_range(first.0, first.1, last.0, last.1, "", &formats.at(first, None)).is_ok().then_some(first)
    };
    let ranges = input.grid.merged.iter().filter(|(first, _)| !input.is_stale(*first) && !unmerged.contains(first));
    ranges.filter_map(|(first, last)| merge((spot(*first)?, spot(*last)?))).collect()
}

struct Formats<'a> {
    look: &'a Look,
    /// The last header of the sheet's table, and its last row.
    table: Option<(Spot, u32)>,
    /// The schema's column for each cell that was read.
    columns: BTreeMap<Spot, &'static Column>,
}

impl<'a> Formats<'a> {
    fn of(input: &InputSheet, look: &'a Look) -> Self {
        let values = input.table.into_iter().flat_map(|table| &table.rows).flat_map(|row| &row.values);
        let columns = values.filter_map(|(column, cell, _)| Some((spot((cell.row?, cell.column?))?, *column)));
        let table =
            input.table.and_then(|table| Some((spot((table.header_row, input.last_header()?))?, input.last_row()?)));
        Self { look, table, columns: columns.collect() }
    }

    fn is_header(&self, at: Spot) -> bool {
        self.table.is_some_and(|(end, ..)| at.0 == end.0 && at.1 <= end.1) && !self.columns.contains_key(&at)
    }

    fn is_in_table(&self, at: Spot) -> bool {
        self.table.is_some_and(|(end, last)| (end.0..=last).contains(&at.0) && at.1 <= end.1)
    }

    fn at(&self, at: Spot, entry: Option<&Entry>) -> Format {
        let column = self.columns.get(&at);
        let format = match self.table {
            _ if self.is_header(at) => self.look.header.clone().set_reading_direction(0),
            _ if column.is_some() => self.look.centred.clone().set_reading_direction(0),
            _ if self.is_in_table(at) => self.look.cell.clone().set_text_wrap(),
            Some((end, ..)) if at.0 < end.0 => Format::new().set_bold(),
            _ => Format::new(),
        };
        let format = match entry {
            Some(Entry { value: Typed::Text(text), .. }) => directed(format, text),
            _ => format,
        };
        let holds_names =
            column.is_some_and(|column| matches!(column.kind, Kind::Text | Kind::Id { .. } | Kind::Reference(_)));
        match entry {
            Some(Entry { value: Typed::Date(_), .. }) => format.set_num_format("yyyy-mm-dd"),
            // As text, or Excel turns `1-2` into a date.
            None | Some(Entry { value: Typed::Text(_), formula: None }) if holds_names => format.set_num_format("@"),
            _ => format,
        }
    }
}

fn width(entry: &Entry, is_header: bool) -> usize {
    match &entry.value {
        Typed::Text(text) if is_header => {
            text.split(' ').map(|word| word.chars().count()).fold(text.chars().count() / 2, usize::max)
        }
        Typed::Text(text) => text.chars().count(),
        Typed::Number(number) => number.to_string().len().min(12),
        _ => 10,
    }
}

fn write_cell(
    sheet: &mut Worksheet,
    (row, column): Spot,
    value: Option<&Typed>,
    formula: Option<&str>,
    format: Format,
) -> Written {
    let Some(value) = value else { return sheet.write_blank(row, column, &format).map(drop) };
    let stored = match value {
        // An error, so that it is refused again and not taken for a blank.
        Typed::Unevaluated => "#N/A".to_owned(),
        Typed::Error(error) => if ERRORS.contains(&error.as_str()) { error } else { "#N/A" }.to_owned(),
        Typed::Number(number) => number.to_string(),
        Typed::Bool(truth) => truth.to_string().to_uppercase(),
        Typed::Date(day) => excel_date(*day).map_or(day.to_string(), |date| date.to_excel().to_string()),
        Typed::Text(text) => clip(text.clone()),
    };
    match (formula, value) {
        (Some(formula), _) => {
            // The writer guesses a stored value's type, and would turn the text `01` into a number.
            let looks_typed =
                stored.parse::<f64>().is_ok() || ["TRUE", "FALSE"].contains(&&*stored) || ERRORS.contains(&&*stored);
            let stored = if matches!(value, Typed::Text(_)) && looks_typed { stored + " " } else { stored };
            sheet.write_formula_with_format(row, column, Formula::new(formula).set_result(stored), &format)
        }
        (None, Typed::Unevaluated | Typed::Error(_)) => {
            sheet.write_formula_with_format(row, column, Formula::new(&stored).set_result(stored), &format)
        }
        (None, Typed::Number(number)) => sheet.write_number_with_format(row, column, *number, &format),
        (None, Typed::Bool(truth)) => sheet.write_boolean_with_format(row, column, *truth, &format),
        (None, Typed::Date(day)) => match excel_date(*day) {
            Some(date) => sheet.write_datetime_with_format(row, column, date, &format),
            None => sheet.write_string_with_format(row, column, stored, &format),
        },
        (None, Typed::Text(_)) => sheet.write_string_with_format(row, column, stored, &format),
    }
    .map(drop)
}

/// None for a day that Excel has no number for.
pub fn excel_date(date: NaiveDate) -> Option<ExcelDateTime> {
    ExcelDateTime::from_ymd(u16::try_from(date.year()).ok()?, date.month() as u8, date.day() as u8).ok()
}

fn note(remarks: &[Text], look: &Look) -> Note {
    let mut shown: Vec<Text> = remarks.iter().take(MOST_REMARKS_IN_A_NOTE).cloned().collect();
    if remarks.len() > shown.len() {
        shown.push(text!("The summary has the rest.", "والبقية في الخلاصة."));
    }
    let text = clip(shown.iter().map(|remark| look.language.say(remark)).collect::<Vec<_>>().join("\n\n"));
    let height = 24.0 + 17.0 * lines_for(&text, 56.0).min(40.0);
    Note::new(text)
        .set_author("jidar")
        .add_author_prefix(false)
        .set_font_size(10)
        .set_width(420)
        .set_height(height as u32)
}
