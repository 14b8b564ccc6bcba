//! A template that an import has begun: its rows, the cells that are still to be filled in, and what the import said.

use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use super::{Tab, assemble, entry, heading, page, prose, row_height};
use crate::error::Error;
use crate::import::Import;
use crate::import::tables::UNKNOWN_LOAD;
use crate::input::schema::Sheet;
use crate::input::{Value, generated};
use crate::text::{Tongue, label};
use crate::workbook::scripts::{LEFT_TO_RIGHT, keep_order};

const YELLOW: Color = Color::RGB(0xFFEB66);
const WIDTH: u32 = 130;

pub fn write(import: &Import, tongue: Tongue) -> Result<Vec<u8>, Error> {
    let tables = import.tables(tongue);
    let tabs: Vec<Tab> = Sheet::all().filter_map(|sheet| Tab::of(sheet, false, &tables)).collect();
    let finished = || {
        let mut workbook = assemble(tongue, &tabs)?;
        for tab in &tabs {
            mark(tab, workbook.worksheet_from_name(tab.sheet.name.get(tongue))?)?;
        }
        workbook.worksheets_mut().insert(0, notes(import, tongue)?);
        crate::workbook::saved(workbook)
    };
    finished().map_err(crate::error::of_workbook)
}

fn mark(tab: &Tab, page: &mut Worksheet) -> Result<(), XlsxError> {
    for (line, row) in (1..).zip(tab.rows) {
        for (index, &column) in (0..).zip(&tab.columns).filter(|(_, column)| row.has(column)) {
            let shown = match row.value(column) {
                Value::Blank => "",
                Value::Text(text) if text == UNKNOWN_LOAD => text,
                _ => continue,
            };
            let format = entry::format(column).set_align(FormatAlign::Center).set_background_color(YELLOW);
            let format = format.set_border(FormatBorder::Thin).set_border_color(Color::Silver);
            page.write_string_with_format(line, index, shown, &format)?.set_tab_color(YELLOW);
        }
    }
    Ok(())
}

fn notes(import: &Import, tongue: Tongue) -> Result<Worksheet, XlsxError> {
    let mut page = page(&generated::name(label("Import", "الاستيراد").get(tongue)), tongue)?;
    page.set_screen_gridlines(false).set_column_width(0, WIDTH)?;
    let (title, plain) = (prose(heading(false), tongue), prose(Format::new(), tongue));
    let parts = [
        (label("What was taken from the drawing", "ما أُخذ من المخطط"), import.notes()),
        (label("Partitions, which are not in Walls", "القواطع، وهي غير مدرجة في ورقة الجدران"), import.partitions()),
    ];
    let mut line = 0;
    for (name, notes) in parts.iter().filter(|(_, notes)| !notes.is_empty()) {
        page.set_row_height(line, 24)?.write_string_with_format(line, 0, name.get(tongue), &title)?;
        for note in notes.iter().map(|note| note.get(tongue)) {
            line += 1;
            page.set_row_height(line, row_height(note, WIDTH))?;
            // In Arabic, a flag's dashes would be drawn after its name.
            let dashes = if tongue == Tongue::Arabic { format!("{LEFT_TO_RIGHT}--") } else { "--".to_owned() };
            page.write_string_with_format(line, 0, keep_order(note.replace("--", &dashes)), &plain)?;
        }
        line += 2;
    }
    Ok(page)
}
