//! Writes a sheet that the user typed: every cell in its place, and tidily formatted.

use std::collections::BTreeMap;

use chrono::{Datelike, NaiveDate};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Image, Note, Worksheet};

use super::formats::{Formats, width};
use super::guides::Guides;
use super::inputs::{InputSheet, Inputs, spot};
use super::look::{Look, Spot, Written, lines_for};
use super::names::Names;
use super::page::Page;
use super::portable::Portable;
use super::sign::Sign;
use super::wording::clip;
use crate::input::grid::{At, Typed};
use crate::input::load::first_picture;
use crate::input::sheets::building::project;
use crate::results::Results;
use crate::text::{Language, Text, Tongue, text};

/// The writer fills in every cell of a merged range.
const LARGEST_MERGE: u64 = 100_000;
const MOST_REMARKS_IN_A_NOTE: usize = 5;
pub const ERRORS: [&str; 7] = ["#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"];

/// What is done to the cells of one sheet beyond copying them.
#[derive(Default)]
pub struct Edits {
    /// The worst sign of each marked cell, and what its note says.
    marks: BTreeMap<Spot, (Option<Sign>, Vec<Text>)>,
    pub values: BTreeMap<Spot, Content>,
    /// The first cell of each merged range that is taken apart.
    pub unmerged: Vec<At>,
}

/// What a cell is given in place of its own.
pub enum Content {
    Value(Typed),
    /// The value and the format of another cell of the sheet.
    Like(At),
}

impl Edits {
    pub fn mark(&mut self, spot: Spot, sign: Option<Sign>, note: Text) {
        let (worst, notes) = self.marks.entry(spot).or_default();
        *worst = sign.max(*worst);
        notes.push(note);
    }
}

/// Writes the input sheets of one new workbook.
pub struct Copier<'a> {
    pub results: &'a Results,
    pub look: &'a Look,
    portable: Portable,
    guides: Guides,
}

/// A cell as it is written.
#[derive(Clone, Copy)]
pub struct Copied<'a> {
    pub value: &'a Typed,
    pub formula: Option<&'a str>,
    pub format: Option<&'a str>,
    pub time: Option<f64>,
}

impl<'a> Copier<'a> {
    /// `edits` has the values that will change on each sheet, or is empty.
    pub fn new(inputs: &Inputs<'a>, look: &'a Look, edits: &[Edits], names: &mut Names) -> Written<Self> {
        let (portable, guides) = (Portable::of(inputs, edits), Guides::new(inputs, look, names)?);
        Ok(Self { results: inputs.results, look, portable, guides })
    }

    pub fn write(&mut self, input: &InputSheet, mut edits: Edits) -> Written<Page> {
        let mut sheet = Page::new(self.look.sheet(&input.name)?);
        sheet.set_hidden(input.is_hidden);
        if self.look.language == Language::Both {
            sheet.set_right_to_left(self.results.project.tongue == Tongue::Arabic);
        }
        self.guides.add(&mut sheet, input, &mut edits)?;
        let values = std::mem::take(&mut edits.values);
        let cells = self.cells(input, &values, &mut edits);
        fill(&mut sheet, input, &Formats::of(input, self.look, self.results.project.tongue), &cells, &edits)?;
        arrange(&mut sheet, input, self.results)?;
        Ok(sheet)
    }

    /// The sheets that the input sheets lean on.
    pub fn finish(self) -> [Worksheet; 2] {
        self.guides.into_sheets()
    }

    /// Each filled cell. What one loses is noted in `edits`.
    fn cells<'b>(
        &self,
        input: &'b InputSheet,
        values: &'b BTreeMap<Spot, Content>,
        edits: &mut Edits,
    ) -> BTreeMap<Spot, Copied<'b>> {
        let grid = input.grid;
        let bare = |value| Copied { value, formula: None, format: None, time: None };
        let dressed = |at: At, value| Copied {
            format: grid.formats.get(&at).map(AsRef::as_ref),
            time: grid.times.get(&at).copied(),
            ..bare(value)
        };
        let mut cells = BTreeMap::new();
        for (spot, entry) in input.cells() {
            let at = (spot.0, spot.1.into());
            let own = grid.cells.get(&at);
            let formula = own.and_then(|own| own.formula.as_deref()).filter(|formula| !ERRORS.contains(formula));
            let is_label = input.totals.contains_key(&at);
            let is_replaced = is_label || values.contains_key(&spot);
            let kept = formula.filter(|formula| !is_replaced && self.portable.keeps(input, at, formula));
            if let Some(old) = own.filter(|own| is_label && own.value != entry.value) {
                let note = text!(
                    "A row of totals, which is not read. This cell was: {old}",
                    "سطر مجاميع لا يُقرأ، وكانت هذه الخلية: {old}",
                    old = old.value.shown()
                );
                edits.mark(spot, None, note);
            }
            if let (Some(formula), None) = (formula, kept) {
                let note = text!(
                    "It is now a fixed value, which follows no other cell. Its formula was: ={formula}",
                    "صارت الخلية قيمة ثابتة لا تتبع غيرها، وكانت معادلتها: \u{200E}={formula}",
                    formula
                );
                edits.mark(spot, None, note);
            }
            cells.insert(
                spot,
                if is_label { bare(&entry.value) } else { Copied { formula: kept, ..dressed(at, &entry.value) } },
            );
        }
        for (spot, content) in values {
            // A new value is in its header's unit, so it must not take a format that shows another.
            let copied = match content {
                Content::Value(value) => Some(bare(value)),
                Content::Like(at) => grid.cells.get(at).map(|entry| dressed(*at, &entry.value)),
            };
            cells.extend(copied.map(|copied| (*spot, copied)));
        }
        cells
    }
}

fn fill(
    sheet: &mut Page,
    input: &InputSheet,
    formats: &Formats,
    filled: &BTreeMap<Spot, Copied>,
    edits: &Edits,
) -> Written {
    let merged = write_merges(sheet, input, formats, &edits.unmerged);
    let mut cells: BTreeMap<Spot, Option<Copied>> =
        formats.columns.keys().chain(edits.marks.keys()).map(|at| (*at, None)).collect();
    cells.extend(filled.iter().map(|(at, cell)| (*at, Some(*cell))));

    let mut widths: BTreeMap<u16, usize> = BTreeMap::new();
    for (at, cell) in cells {
        let mut format = formats.at(at, cell);
        if let Some((Some(sign), _)) = edits.marks.get(&at) {
            format = sign.tint(format).set_bold();
        }
        write_cell(sheet, at, cell, format)?;
        if !merged.contains(&at) && input.table.is_none_or(|table| at.0 >= table.header_row) {
            let widest = widths.entry(at.1).or_default();
            *widest = (*widest).max(cell.map_or(0, |cell| width(cell, formats.is_header(at))));
        }
    }
    for (column, width) in widths {
        sheet.set_width(column, (width + 3).clamp(10, 44) as f64)?;
    }
    for (at, entry) in filled.iter().filter(|(at, _)| formats.is_in_table(**at) && !merged.contains(at)) {
        if let Typed::Text(text) = entry.value {
            sheet.fit(*at, text)?;
        }
    }
    for ((row, column), (_, notes)) in &edits.marks {
        sheet.insert_note(*row, *column, &note(notes, formats.look))?;
    }
    Ok(())
}

fn arrange(sheet: &mut Page, input: &InputSheet, results: &Results) -> Written {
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
    Ok(())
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

fn write_cell(sheet: &mut Worksheet, (row, column): Spot, cell: Option<Copied>, format: Format) -> Written {
    let Some(Copied { value, formula, time, .. }) = cell else {
        return sheet.write_blank(row, column, &format).map(drop);
    };
    let number = match value {
        Typed::Number(number) => Some(*number),
        Typed::Date(day) => excel_date(*day).map(|date| date.to_excel() + time.unwrap_or(0.0)),
        _ => time,
    };
    let stored = match (number, value) {
        (Some(number), _) => number.to_string(),
        (_, Typed::Error(error)) if ERRORS.contains(&error.as_str()) => error.clone(),
        // An error, so that it is refused again and not taken for a blank.
        (_, Typed::Unevaluated | Typed::Error(_)) => "#N/A".to_owned(),
        _ => clip(value.shown()),
    };
    let formula = formula.or(match value {
        Typed::Unevaluated | Typed::Error(_) => Some(&stored),
        // A formula can tell empty text from a blank.
        Typed::Text(text) if text.is_empty() => Some("\"\""),
        _ => None,
    });
    match (formula, number, value) {
        (Some(formula), ..) => {
            // The writer guesses a stored value's type, and would turn the text `01` into a number.
            let looks_typed =
                stored.parse::<f64>().is_ok() || ["TRUE", "FALSE"].contains(&&*stored) || ERRORS.contains(&&*stored);
            let is_text = number.is_none() && matches!(value, Typed::Text(_));
            let result =
                if is_text && (looks_typed || stored.is_empty()) { format!("{stored} ") } else { stored.clone() };
            sheet.write_formula_with_format(row, column, Formula::new(formula).set_result(result), &format)
        }
        (_, Some(number), _) => sheet.write_number_with_format(row, column, number, &format),
        (.., Typed::Bool(truth)) => sheet.write_boolean_with_format(row, column, *truth, &format),
        _ => sheet.write_string_with_format(row, column, &stored, &format),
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
