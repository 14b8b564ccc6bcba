//! How each cell of an input sheet is set out in a copy.

use std::collections::BTreeMap;

use rust_xlsxwriter::{Format, FormatAlign, FormatUnderline};

use super::inputs::{InputSheet, spot};
use super::look::{Look, Spot};
use super::typed::Copied;
use crate::input::generated::is_generated;
use crate::input::grid::Typed;
use crate::input::schema::{Column, Kind};
use crate::text::Tongue;
use crate::workbook::scripts::directed;
use crate::workbook::template;

pub struct Formats<'a> {
    pub look: &'a Look,
    /// The columns of help, and their format.
    help: (Vec<u16>, Format),
    /// The last header of the sheet's table, and its last row.
    table: Option<(Spot, u32)>,
    /// The schema's column for each cell that was read.
    pub columns: BTreeMap<Spot, &'static Column>,
    /// The headings of the columns that must be filled in.
    required: Vec<Spot>,
}

impl<'a> Formats<'a> {
    pub fn of(input: &InputSheet, look: &'a Look, tongue: Tongue) -> Self {
        let values = input.table.into_iter().flat_map(|table| &table.rows).flat_map(|row| &row.values);
        let columns = values.filter_map(|(column, cell, _)| Some((spot((cell.row?, cell.column?))?, *column)));
        let table =
            input.table.and_then(|table| Some((spot((table.header_row, input.last_header()?))?, input.last_row()?)));
        let headings = input.table.into_iter().flat_map(|table| &table.headings);
        let required = headings.filter(|(column, _)| column.required).filter_map(|(_, at)| spot(*at)).collect();
        let headers = input.cells().filter(|(at, _)| input.table.is_some_and(|table| table.header_row == at.0));
        let help = headers.filter(|(_, entry)| is_generated(&entry.value.shown())).map(|(at, _)| at.1).collect();
        Self {
            look,
            help: (help, template::aside(look.cell.clone(), tongue)),
            table,
            columns: columns.collect(),
            required,
        }
    }

    pub fn is_header(&self, at: Spot) -> bool {
        self.table.is_some_and(|(end, ..)| at.0 == end.0 && at.1 <= end.1) && !self.columns.contains_key(&at)
    }

    pub fn is_in_table(&self, at: Spot) -> bool {
        self.table.is_some_and(|(end, last)| (end.0..=last).contains(&at.0) && at.1 <= end.1)
    }

    pub fn at(&self, at: Spot, cell: Option<Copied>) -> Format {
        let column = self.columns.get(&at);
        let format = match self.table {
            _ if self.is_header(at) => self.look.header.clone().set_reading_direction(0),
            _ if column.is_some() => self.look.centred.clone().set_reading_direction(0),
            _ if self.is_in_table(at) => self.look.cell.clone().set_text_wrap(),
            Some((end, ..)) if at.0 < end.0 => Format::new().set_bold(),
            // With no format at all, a cell would take its column's.
            _ => Format::new().set_align(FormatAlign::VerticalCenter),
        };
        let format = if self.required.contains(&at) { format.set_underline(FormatUnderline::Single) } else { format };
        let format = match cell {
            _ if self.help.0.contains(&at.1) && self.is_in_table(at) && !self.is_header(at) => self.help.1.clone(),
            Some(Copied { value: Typed::Text(text), .. }) => directed(format, text),
            _ => format,
        };
        let holds_names = column.is_some_and(|column| {
            matches!(column.kind, Kind::Text | Kind::Id { .. } | Kind::Reference(_) | Kind::Choice(_))
        });
        let code = match cell {
            // A formula in a cell of text turns into text when it is edited.
            Some(Copied { format: Some("@"), formula: Some(_), .. }) => return format,
            Some(Copied { format: Some(code), .. }) => code,
            Some(Copied { value: Typed::Date(_), .. }) => "yyyy-mm-dd",
            Some(Copied { time: Some(_), .. }) => "[h]:mm",
            // As text, or Excel turns `1-2` into a date.
            None | Some(Copied { value: Typed::Text(_), formula: None, .. }) if holds_names => "@",
            _ => return format,
        };
        format.set_num_format(code)
    }
}

/// In characters.
pub fn width(cell: Copied, is_header: bool) -> usize {
    let words = cell.format.map_or(0, |code| code.chars().filter(|c| !"\"\\".contains(*c)).count().min(16));
    match cell.value {
        Typed::Text(text) if is_header => {
            text.split(' ').map(|word| word.chars().count()).fold(text.chars().count() / 2, usize::max)
        }
        Typed::Text(text) => text.chars().count(),
        Typed::Number(number) => number.to_string().len().min(12) + words,
        _ => words.max(10),
    }
}
