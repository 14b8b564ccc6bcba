//! A copy of the input alone, with some values changed.

use super::inputs::{InputSheet, Inputs, spot};
use super::look::{Look, Written};
use super::names::Names;
use super::sign::Sign;
use super::typed::{Content, Copier, Edits};
use crate::calc::Cell;
use crate::error::Error;
use crate::input::grid::{self, Typed};
use crate::input::schema::tidy;
use crate::options::Style;
use crate::results::Results;
use crate::text::{Text, label, text};

/// The input sheets, with each of `changes` (in kN, m and s) written in its column's own unit and marked with a
/// note of the old value, after a generated sheet that holds `notes`.
pub fn copy(results: &Results, style: Style, changes: &[(Cell, f64)], notes: &[Text]) -> Result<Vec<u8>, Error> {
    marked_copy(results, style, changes, &[], notes)
}

/// The same, with more to say on the cells of `marks`.
pub(super) fn marked_copy(
    results: &Results,
    style: Style,
    changes: &[(Cell, f64)],
    marks: &[(Cell, Text)],
    notes: &[Text],
) -> Result<Vec<u8>, Error> {
    let mut names = Names::default();
    let (inputs, look) = (Inputs::of(results, &mut names), Look::new(style));
    let mut edits: Vec<Edits> = inputs.sheets.iter().map(|_| Edits::default()).collect();
    for &(cell, value) in changes {
        let mut sheets = inputs.sheets.iter().zip(&mut edits);
        sheets
            .find(|(input, _)| input.holds(cell))
            .and_then(|(input, edits)| change(input, edits, cell, value))
            .ok_or_else(|| Error::Workbook(format!("{} does not exist", results.project.place(cell).en)))?;
    }
    for (cell, note) in marks {
        let sheet = inputs.sheets.iter().position(|input| input.holds(*cell));
        if let Some((sheet, at)) = sheet.zip(cell.row.zip(cell.column).and_then(spot)) {
            edits[sheet].mark(at, Some(Sign::WARN), note.clone());
        }
    }
    let mut write = || -> Written<Vec<u8>> {
        let mut workbook = super::workbook(results)?;
        let title = label("Changes", "التعديلات");
        let mut sheet = look.page(&names.generated(look.language, title), title, &[130.0, 2.0])?;
        for (row, note) in (1..).zip(notes) {
            look.write(&mut sheet, (row, 0), note, &look.text)?;
        }
        workbook.push_worksheet(sheet.finish());
        let mut copier = Copier::new(&inputs, &look, &edits, &mut names)?;
        for (input, edits) in inputs.sheets.iter().zip(edits.drain(..)) {
            workbook.push_worksheet(copier.write(input, edits)?.finish());
        }
        copier.finish().into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
        crate::workbook::saved(workbook)
    };
    write().map_err(crate::error::of_workbook)
}

fn change(input: &InputSheet, edits: &mut Edits, cell: Cell, value: f64) -> Option<()> {
    let at = (cell.row?, cell.column?);
    // A cell of a merged range is parted from it, and the others keep the value that they shared.
    let merged = input.grid.merged.iter().find(|range| grid::covers(**range, at));
    let old = input.grid.cells.get(&merged.map_or(at, |(first, _)| *first));
    if let (Some(&(first, last)), Some(_)) = (merged, old) {
        edits.unmerged.push(first);
        for row in first.0..=last.0.min(input.last_row()?) {
            for column in first.1..=last.1.min(input.last_header()?.max(at.1)) {
                edits.values.entry(spot((row, column))?).or_insert(Content::Like(first));
            }
        }
    }
    let old = old.map_or(text!("blank", "فارغة"), |old| Text::same(old.value.shown()));
    edits.values.insert(spot(at)?, Content::Value(Typed::Number(tidy(value / input.scale(cell.heading?)?))));
    edits.mark(spot(at)?, Some(Sign::WARN), text!("Changed. It was: {old}", "عُدّلت، وكانت: {old}", old));
    Some(())
}
