//! The template's lists, notes and instructions, on the user's own sheets wherever their columns stand.

use rust_xlsxwriter::{FormatAlign, Worksheet};

use super::inputs::{InputSheet, Inputs, spot};
use super::look::{Look, Written};
use super::names::Names;
use super::typed::Edits;
use crate::input::grid::ROWS;
use crate::input::schema::Shape;
use crate::workbook::template::LAST_ROW;
use crate::workbook::template::entry::{self, Lists};
use crate::workbook::template::instructions::{self, Listed};

pub struct Guides {
    instructions: Worksheet,
    lists: Lists,
}

impl Guides {
    /// In the language of the user's sheets, since a list's choices are typed into them.
    pub fn new(inputs: &Inputs, look: &Look, names: &mut Names) -> Written<Self> {
        let tongue = inputs.results.project.tongue;
        let mut lists = Lists::new(&names.generated(look.language, Lists::TITLE), tongue)?;
        let mut listed = Vec::new();
        for (input, table) in inputs.sheets.iter().filter_map(|input| Some((input, input.table?))) {
            let headers =
                table.headings.iter().filter_map(|(column, at)| Some((*column, spot((table.header_row, at.1))?)));
            lists.add_sheet(table.sheet, &input.name, headers);
            listed.push(Listed { sheet: table.sheet, name: &input.name, is_hidden: input.is_hidden });
        }
        let name = names.generated(look.language, instructions::TITLE);
        Ok(Self { instructions: instructions::sheet(&name, tongue, &listed)?, lists })
    }

    pub fn add(&mut self, sheet: &mut Worksheet, input: &InputSheet, edits: &mut Edits) -> Written {
        let Some(table) = input.table else { return Ok(()) };
        let last = input.last_row().unwrap_or(0).saturating_add(LAST_ROW).min(ROWS - 1);
        for (column, heading) in table.headings.iter().filter_map(|(column, at)| Some((*column, spot(*at)?))) {
            edits.mark(heading, None, entry::help(column));
            let (rows, index) = match table.sheet.shape {
                Shape::Rows => ((table.header_row + 1, last), heading.1.into()),
                Shape::Items => ((heading.0, heading.0), table.value_column),
            };
            let Some((first, index)) = spot((rows.0, index)) else { continue };
            if table.sheet.shape == Shape::Rows {
                sheet.set_column_format(index, &entry::format(column).set_align(FormatAlign::Center))?;
            }
            if let Some(validation) = self.lists.validation(column, input.scale(&column.name))? {
                sheet.add_data_validation(first, index, rows.1, index, &validation)?;
            }
        }
        Ok(())
    }

    pub fn into_sheets(self) -> [Worksheet; 2] {
        [self.instructions, self.lists.into_sheet()]
    }
}
