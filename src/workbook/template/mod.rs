//! The workbook that an engineer fills in.

pub mod draft;
pub mod entry;
pub mod instructions;
#[cfg(test)]
mod tests;

use chrono::Datelike;
use rust_xlsxwriter::{
    Color, DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, FormatUnderline, Workbook, Worksheet,
    XlsxError,
};

use super::scripts::{directed, keep_order};
use crate::calc::units::PERCENT;
use crate::error::Error;
use crate::input::read::Table;
use crate::input::schema::{Column, ITEM, Shape, Sheet, VALUE};
use crate::input::{Row, Value, generated};
use crate::text::{Tongue, label};
use entry::Lists;
use instructions::Listed;

/// The last row that has drop-down lists and ranges.
pub const LAST_ROW: u32 = 2000;
const DARK: Color = Color::RGB(0x1F3A5F);
const LIGHT: Color = Color::RGB(0xDCE6F1);
const GREY: Color = Color::RGB(0x595959);

/// A sheet as this template has it.
struct Tab<'a> {
    sheet: &'static Sheet,
    columns: Vec<&'static Column>,
    rows: &'a [Row],
}

/// The standard sheets and columns or, if `full`, all of them. `filled` gives rows to put in, and
/// brings in any other sheet or column that it uses.
pub fn write(tongue: Tongue, full: bool, filled: &[Table]) -> Result<Vec<u8>, Error> {
    let tabs: Vec<Tab> = Sheet::all().filter_map(|sheet| Tab::of(sheet, full, filled)).collect();
    assemble(tongue, &tabs).and_then(crate::workbook::saved).map_err(crate::error::of_workbook)
}

fn assemble(tongue: Tongue, tabs: &[Tab]) -> Result<Workbook, XlsxError> {
    let mut workbook = workbook()?;
    let listed: Vec<Listed> = tabs
        .iter()
        .map(|tab| Listed { sheet: tab.sheet, name: tab.sheet.name.get(tongue), is_hidden: false })
        .collect();
    workbook.push_worksheet(instructions::sheet(&generated::name(instructions::TITLE.get(tongue)), tongue, &listed)?);
    let mut lists = Lists::new(&generated::name(Lists::TITLE.get(tongue)), tongue)?;
    for tab in tabs {
        let headers = tab.columns.iter().zip(0..).map(|(column, index)| (*column, (0, index)));
        lists.add_sheet(tab.sheet, tab.sheet.name.get(tongue), headers);
    }
    for tab in tabs {
        let mut page = page(tab.sheet.name.get(tongue), tongue)?;
        page.set_freeze_panes(1, 1)?.set_repeat_rows(0, 0)?;
        match tab.sheet.shape {
            Shape::Rows => tab.write_rows(&mut page, &mut lists, tongue)?,
            Shape::Items => tab.write_items(&mut page, &mut lists, tongue)?,
        }
        workbook.push_worksheet(page);
    }
    workbook.push_worksheet(lists.into_sheet());
    Ok(workbook)
}

/// An empty workbook with a fixed time of creation, since the clock would change its bytes from run to run.
pub fn workbook() -> Result<Workbook, XlsxError> {
    let mut workbook = Workbook::new();
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    Ok(workbook)
}

pub fn page(name: &str, tongue: Tongue) -> Result<Worksheet, XlsxError> {
    const A4: u8 = 9;
    let mut page = Worksheet::new();
    page.set_name(name)?.set_right_to_left(tongue == Tongue::Arabic).set_default_note_author("jidar");
    page.set_paper_size(A4).set_landscape().set_print_fit_to_pages(1, 0);
    Ok(page)
}

pub fn heading(required: bool) -> Format {
    let format = Format::new().set_bold().set_text_wrap().set_align(FormatAlign::VerticalCenter);
    let format = format.set_border(FormatBorder::Thin).set_border_color(Color::Silver);
    if required {
        format.set_background_color(DARK).set_font_color(Color::White).set_underline(FormatUnderline::Single)
    } else {
        format.set_background_color(LIGHT)
    }
}

/// For the help beside an item.
pub fn aside(format: Format, tongue: Tongue) -> Format {
    prose(format.set_font_color(GREY), tongue)
}

/// Prose starts at the sheet's own side, whichever script it opens with.
fn prose(format: Format, tongue: Tongue) -> Format {
    let format = format.set_text_wrap().set_align(FormatAlign::VerticalCenter);
    match tongue {
        Tongue::Arabic => format.set_reading_direction(2).set_align(FormatAlign::Right),
        Tongue::English => format.set_align(FormatAlign::Left),
    }
}

/// The height in points of a row whose longest text wraps in a column of `width` characters.
fn row_height(text: &str, width: u32) -> u32 {
    5 + 15 * (text.chars().count() as u32).div_ceil(width).max(1)
}

impl<'a> Tab<'a> {
    fn of(sheet: &'static Sheet, full: bool, filled: &'a [Table]) -> Option<Self> {
        let rows = filled.iter().find(|table| table.sheet == sheet).map_or(&[][..], |table| &table.rows);
        let is_used = |column: &'static Column| rows.iter().any(|row| *row.value(column) != Value::Blank);
        let columns = sheet.columns().filter(|column| full || column.standard || column.required || is_used(column));
        (full || sheet.standard || sheet.columns().any(is_used)).then(|| Self {
            sheet,
            columns: columns.collect(),
            rows,
        })
    }

    fn write_rows(&self, page: &mut Worksheet, lists: &mut Lists, tongue: Tongue) -> Result<(), XlsxError> {
        page.set_row_height(0, 48)?;
        for (index, &column) in (0..).zip(&self.columns) {
            let format = entry::format(column).set_align(FormatAlign::Center);
            let header = directed(heading(column.required).set_align(FormatAlign::Center), &column.header(tongue));
            page.set_column_format(index, &format)?.set_column_width(index, entry::width(column, tongue))?;
            page.write_string_with_format(0, index, column.header(tongue), &header)?;
            page.insert_note(0, index, &entry::note(column, tongue))?;
            if let Some(validation) = lists.validation(column, None)? {
                page.add_data_validation(1, index, LAST_ROW, index, &validation)?;
            }
            for (line, row) in (1..).zip(self.rows) {
                write_value(page, (line, index), column, row.value(column), &format, tongue)?;
            }
        }
        Ok(())
    }

    fn write_items(&self, page: &mut Worksheet, lists: &mut Lists, tongue: Tongue) -> Result<(), XlsxError> {
        const HELP_WIDTH: u32 = 90;
        let help = generated::name(label("Help", "الشرح").get(tongue));
        for (index, (header, width)) in
            (0..).zip([(ITEM.get(tongue), 38), (VALUE.get(tongue), 34), (&help, HELP_WIDTH)])
        {
            page.set_column_width(index, width)?;
            page.write_string_with_format(0, index, header, &prose(heading(false), tongue))?;
        }
        let aside = aside(Format::new(), tongue);
        for (line, &column) in (1..).zip(&self.columns) {
            let name = directed(prose(heading(column.required), tongue).unset_bold(), &column.header(tongue));
            let format = entry::format(column).set_border(FormatBorder::Thin).set_border_color(Color::Silver);
            let format = format.set_align(FormatAlign::Center).set_align(FormatAlign::VerticalCenter);
            page.set_row_height(line, row_height(column.help.get(tongue), HELP_WIDTH))?;
            page.write_string_with_format(line, 0, column.header(tongue), &name)?;
            page.insert_note(line, 0, &entry::note(column, tongue))?;
            page.write_blank(line, 1, &format)?.write_string_with_format(
                line,
                2,
                keep_order(column.help.get(tongue).to_owned()),
                &aside,
            )?;
            if let Some(validation) = lists.validation(column, None)? {
                page.add_data_validation(line, 1, line, 1, &validation)?;
            }
            if let Some(row) = self.rows.first() {
                write_value(page, (line, 1), column, row.value(column), &format, tongue)?;
            }
        }
        Ok(())
    }
}

fn write_value(
    page: &mut Worksheet,
    (line, index): (u32, u16),
    column: &Column,
    value: &Value,
    format: &Format,
    tongue: Tongue,
) -> Result<(), XlsxError> {
    match value {
        Value::Blank | Value::Faulty => return Ok(()),
        Value::Number(number)
            if column.range().is_some_and(|range| range.unit == PERCENT)
                && column.may_be_a_share(column.in_own_unit(*number)) =>
        {
            page.write_string_with_format(line, index, format!("{}%", column.in_own_unit(*number)), format)
        }
        Value::Number(number) => page.write_number_with_format(line, index, column.in_own_unit(*number), format),
        Value::Text(text) => page.write_string_with_format(line, index, text, format),
        Value::Choice(choice) => {
            page.write_string_with_format(line, index, column.spellings()[*choice].label.get(tongue), format)
        }
        Value::Date(date) => {
            let date = ExcelDateTime::from_ymd(date.year() as u16, date.month() as u8, date.day() as u8)?;
            page.write_datetime_with_format(line, index, date, format)
        }
    }
    .map(drop)
}
