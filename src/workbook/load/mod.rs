//! From a file's bytes to its cells.

use calamine::{Data, Reader};

use super::grid::{Grid, GridSheet, Typed};
use crate::diagnostic::Diagnostics;
use crate::text::text;

/// None, with an error, if the bytes are no workbook that can be read.
pub fn load(bytes: &[u8], diagnostics: &mut Diagnostics) -> Option<Grid> {
    let Ok(mut workbook) = calamine::open_workbook_auto_from_rs(std::io::Cursor::new(bytes)) else {
        diagnostics.error(
            None,
            text!("The file is not a workbook.", "الملف ليس مصنف Excel."),
            text!("Save it as .xlsx.", "احفظه بصيغة xlsx."),
        );
        return None;
    };
    let mut grid = Grid::default();
    for (name, range) in workbook.worksheets() {
        let mut sheet = GridSheet { name, ..GridSheet::default() };
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let value = match data {
                Data::Float(number) => Typed::Number(*number),
                Data::Int(number) => Typed::Number(*number as f64),
                Data::DateTime(date) => {
                    let (year, month, day, ..) = date.to_ymd_hms_milli();
                    Typed::Date(chrono::NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())?)
                }
                other => Typed::Text(other.to_string()),
            };
            sheet.cells.insert((top + row as u32, left + column as u32), value.into());
        }
        grid.sheets.push(sheet);
    }
    Some(grid)
}
