//! The number format of each cell style, as the three Excel formats all keep it.

use std::collections::HashMap;
use std::sync::Arc;

use super::Refusal;
use crate::input::limits;

/// The formats that a file need not spell out (ECMA-376, 18.8.30). 14, the reader's own short date, is left out.
const BUILT_IN: &[(u16, &str)] = &[
    (1, "0"),
    (2, "0.00"),
    (3, "#,##0"),
    (4, "#,##0.00"),
    (9, "0%"),
    (10, "0.00%"),
    (11, "0.00E+00"),
    (12, "# ?/?"),
    (13, "# ??/??"),
    (15, "d-mmm-yy"),
    (16, "d-mmm"),
    (17, "mmm-yy"),
    (18, "h:mm AM/PM"),
    (19, "h:mm:ss AM/PM"),
    (20, "h:mm"),
    (21, "h:mm:ss"),
    (22, "yyyy-mm-dd h:mm"),
    (37, "#,##0 ;(#,##0)"),
    (38, "#,##0 ;[Red](#,##0)"),
    (39, "#,##0.00;(#,##0.00)"),
    (40, "#,##0.00;[Red](#,##0.00)"),
    (45, "mm:ss"),
    (46, "[h]:mm:ss"),
    (47, "mm:ss.0"),
    (48, "##0.0E+0"),
    (49, "@"),
];

pub struct Styles {
    codes: HashMap<u16, Arc<str>>,
    /// The number of each style's format.
    formats: Vec<u16>,
}

impl Styles {
    pub fn new() -> Self {
        Self { codes: BUILT_IN.iter().map(|&(id, code)| (id, code.into())).collect(), formats: Vec::new() }
    }

    pub fn define(&mut self, id: u16, code: &str) -> Result<(), Refusal> {
        limits::TEXT.check(code.len())?;
        match code.eq_ignore_ascii_case("general") || code.is_empty() {
            true => self.codes.remove(&id),
            false => self.codes.insert(id, code.into()),
        };
        Ok(())
    }

    /// Styles are numbered in the order in which they are added.
    pub fn add(&mut self, format: u16) -> Result<(), Refusal> {
        self.formats.push(format);
        Ok(limits::STYLES.check(self.formats.len())?)
    }

    pub fn code(&self, style: usize) -> Option<Arc<str>> {
        self.codes.get(self.formats.get(style)?).cloned()
    }
}
