//! How large a workbook may be. Each limit is far above any real building, and keeps a damaged or
//! hostile file from exhausting time or memory.

use crate::text::{Label, Text, label, text};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limit {
    pub most: usize,
    /// What is counted, in the plural.
    pub what: Label,
}

const fn limit(most: usize, en: &'static str, ar: &'static str) -> Limit {
    Limit { most, what: label(en, ar) }
}

pub const MEGABYTE: usize = 1_000_000;

pub const FILE: Limit = limit(30, "megabytes", "ميغابايت");
pub const UNPACKED: Limit = limit(200, "megabytes when unpacked", "ميغابايت بعد فك الضغط");
pub const PART: Limit = limit(64, "megabytes in one part when unpacked", "ميغابايت في جزء واحد بعد فك الضغط");
pub const PARTS: Limit = limit(5000, "parts", "جزء");
pub const STYLES: Limit = limit(400_000, "style settings", "إعداد تنسيق");
pub const STRINGS: Limit = limit(4_000_000, "pieces of text", "مقطع نصي");
pub const SHEETS: Limit = limit(200, "sheets, besides the program's own", "ورقة، عدا أوراق البرنامج");
pub const CELLS: Limit = limit(500_000, "filled cells", "خلية مملوءة");
pub const MERGES: Limit = limit(20_000, "merged ranges", "نطاق مدموج");
pub const ALL_TEXT: Limit = limit(32, "megabytes of text and formulas", "ميغابايت من النصوص والصيغ");
pub const ROWS: Limit = limit(5000, "rows in one table", "سطر في جدول واحد");
pub const STOREYS: Limit = limit(40, "storeys", "طابقاً");
pub const MEMBERS: Limit =
    limit(10_000, "walls or slabs, each counted once in each storey", "جدار أو بلاطة، بعدّ كل منها مرة في كل طابق");
pub const ID: Limit = limit(60, "characters in an ID", "محرفاً في الرمز");
pub const TEXT: Limit = limit(4000, "characters in a cell", "محرف في الخلية");

/// For the reference page.
#[cfg(test)]
pub const ALL: &[Limit] =
    &[FILE, UNPACKED, PART, PARTS, STYLES, STRINGS, SHEETS, CELLS, MERGES, ALL_TEXT, ROWS, STOREYS, MEMBERS, ID, TEXT];

impl Limit {
    pub fn check(self, count: usize) -> Result<(), Limit> {
        if count <= self.most { Ok(()) } else { Err(self) }
    }

    /// For a limit in megabytes.
    pub fn check_bytes(self, bytes: usize) -> Result<(), Limit> {
        self.check(bytes.div_ceil(MEGABYTE))
    }

    pub fn problem(self) -> Text {
        text!(
            "The limit is {most} {what}, and this has more.",
            "تم تجاوز الحد الأقصى وهو {most} {what}.",
            most = self.most,
            what = self.what
        )
    }
}
