//! A worksheet whose rows grow to hold their wrapped text. Excel would fit them on opening, but LibreOffice does not.

use std::collections::HashMap;
use std::ops::{Deref, DerefMut};

use rust_xlsxwriter::Worksheet;

use super::look::{Spot, Written, height_for, lines_for};

pub struct Page {
    sheet: Worksheet,
    widths: HashMap<u16, f64>,
    heights: HashMap<u32, f64>,
}

impl Page {
    pub fn new(sheet: Worksheet) -> Self {
        Self { sheet, widths: HashMap::new(), heights: HashMap::new() }
    }

    pub fn finish(self) -> Worksheet {
        self.sheet
    }

    pub fn set_width(&mut self, column: u16, width: f64) -> Written {
        self.widths.insert(column, width);
        self.sheet.set_column_width(column, width).map(drop)
    }

    /// Makes the row tall enough for `text`, if its column has been given a width.
    pub fn fit(&mut self, (row, column): Spot, text: &str) -> Written {
        let Some(&width) = self.widths.get(&column).filter(|width| lines_for(text, **width) > 1.0) else {
            return Ok(());
        };
        let height = self.heights.entry(row).or_default();
        *height = height.max(height_for(text, width));
        self.sheet.set_row_height(row, *height).map(drop)
    }
}

impl Deref for Page {
    type Target = Worksheet;

    fn deref(&self) -> &Worksheet {
        &self.sheet
    }
}

impl DerefMut for Page {
    fn deref_mut(&mut self) -> &mut Worksheet {
        &mut self.sheet
    }
}
