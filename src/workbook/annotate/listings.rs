//! The tables that are no checks: loads and forces on one sheet, and the draughtsman's schedules on another.

use rust_xlsxwriter::Worksheet;

use super::look::{Look, Spot, Written};
use super::page::Page;
use super::wording;
use crate::calc::print;
use crate::findings::{Item, Listing};
use crate::text::{Label, label};

pub const TABLES: Label = label("Load tables", "جداول الأحمال");
pub const SCHEDULES: Label = label("Schedules", "جداول التنفيذ");

const WIDTH: f64 = 18.0;
/// Columns past this are left out, as Excel has no more.
const MOST_COLUMNS: usize = 16_000;

pub fn write(name: &str, title: Label, look: &Look, listings: &[&Listing]) -> Written<Worksheet> {
    let widest = listings.iter().map(|listing| column_count(listing)).max().unwrap_or(0);
    let mut sheet = look.page(name, title, &vec![WIDTH; widest.max(4)])?;
    let mut row = 2;
    for listing in listings {
        // One with no headings is a list of sentences.
        let count = if listing.headings.is_empty() { widest } else { column_count(listing) };
        let (last, heading) = (count.max(2) as u16 - 1, look.language.say_inline(&listing.title));
        look.write_across(&mut sheet, (row, last), &heading, WIDTH * count.max(2) as f64, &look.band)?;
        if listing.headings.is_empty() {
            for (row, item) in (row + 1..).zip(listing.rows.iter().flatten()) {
                let Item::Text(text) = item else { continue };
                look.write_across(
                    &mut sheet,
                    (row, last),
                    &look.language.say(text.clone()),
                    WIDTH * count as f64,
                    &look.text,
                )?;
            }
        } else {
            (0..count as u16).try_for_each(|column| write_column(&mut sheet, look, (row + 1, column), listing))?;
        }
        row += listing.rows.len() as u32 + 3;
    }
    Ok(sheet.finish())
}

fn column_count(listing: &Listing) -> usize {
    listing.column_count().min(MOST_COLUMNS)
}

fn write_column(sheet: &mut Page, look: &Look, (top, column): Spot, listing: &Listing) -> Written {
    let index = usize::from(column);
    let symbol = listing.common_symbol(index);
    let mut header = look.language.say(listing.heading(index));
    if let Some(named) = &symbol {
        header = format!("{header}\n{}", wording::left_to_right(&wording::symbol_and_unit(named, look.units)).ar);
    }
    sheet.fit((top, column), &header)?;
    sheet.write_string_with_format(top, column, header, &look.header)?;
    for (row, items) in (top + 1..).zip(&listing.rows) {
        match items.get(index) {
            Some(Item::Text(text)) => look.write(sheet, (row, column), text, &look.centred)?,
            Some(Item::Value(named)) if symbol.is_some() && named.value.is_finite() => {
                let value = named.value / named.meaning.shown.unit(look.units).scale;
                sheet.write_number_with_format(row, column, value, look.number(value))?;
            }
            Some(Item::Value(named)) => {
                look.write(sheet, (row, column), print::value(named, look.units).to_string(), &look.latin)?;
            }
            Some(Item::Blank) | None => look.write(sheet, (row, column), "", &look.cell)?,
        }
    }
    Ok(())
}
