//! From a file's bytes to its cells. The format is told by content, never by the file's name.

mod collect;
mod ods;
mod ods_styles;
mod package;
mod picture;
mod styles;
#[cfg(test)]
mod tests;
mod xls;
mod xlsb;
mod xlsx;

use super::grid::Grid;
use super::limits::{self, Limit};
use crate::diagnostic::Diagnostics;
use crate::text::{Text, text};
use collect::Collector;
use package::Package;

pub use picture::first_picture;

const ZIP: &[u8] = b"PK";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

/// Why a file gives no cells at all.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Refusal {
    Empty,
    Foreign,
    Damaged,
    Password,
    Past(Limit),
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Self::Past(limit)
    }
}

fn damaged<E>(_: E) -> Refusal {
    Refusal::Damaged
}

/// None, with an error, if the bytes are no workbook that can be read. Generated sheets are left out.
pub fn load(bytes: &[u8], diagnostics: &mut Diagnostics) -> Option<Grid> {
    // The parsers are other people's code, and a damaged file must not end a run over a whole folder.
    let loaded = std::panic::catch_unwind(|| grid(bytes)).unwrap_or(Err(Refusal::Damaged));
    loaded.map_err(Refusal::wording).map_err(|(problem, cure)| diagnostics.error(None, problem, cure)).ok()
}

fn grid(bytes: &[u8]) -> Result<Grid, Refusal> {
    limits::FILE.check_bytes(bytes.len())?;
    let mut collector = Collector::default();
    if bytes.starts_with(COMPOUND_FILE) {
        xls::read(bytes, &mut collector)?;
    } else if bytes.starts_with(ZIP) {
        let mut package = Package::open(bytes)?;
        match package.workbook_part()? {
            Some(part) if part.ends_with(".bin") => xlsb::read(bytes, &mut package, &part, &mut collector)?,
            Some(part) => xlsx::read(bytes, &mut package, &part, &mut collector)?,
            None => ods::read(&mut package, &mut collector)?,
        }
    } else {
        return Err(if bytes.is_empty() { Refusal::Empty } else { Refusal::Foreign });
    }
    Ok(collector.grid)
}

impl Refusal {
    /// The problem and its cure.
    fn wording(self) -> (Text, Text) {
        let again = text!(
            "Copy it again from its source, or save it again from Excel.",
            "انسخه من مصدره مرة أخرى، أو أعد حفظه من Excel."
        );
        match self {
            Self::Empty => (text!("The file is empty.", "الملف فارغ."), again),
            Self::Damaged => (text!("The file is damaged or cut short.", "الملف تالف أو ناقص."), again),
            Self::Foreign => (
                text!("The file is not a workbook.", "الملف ليس مصنف Excel."),
                text!(
                    "Give a workbook saved as .xlsx, .xlsm, .xlsb, .xls or .ods.",
                    "استعمل مصنفاً محفوظاً بإحدى الصيغ xlsx أو xlsm أو xlsb أو xls أو ods."
                ),
            ),
            Self::Password => (
                text!("The workbook is protected by a password.", "المصنف محمي بكلمة مرور."),
                text!("Save a copy without the password.", "احفظ نسخة منه دون كلمة مرور."),
            ),
            Self::Past(limit) => (
                limit.problem(),
                text!("Copy the input sheets alone into a new workbook.", "انسخ أوراق المعطيات وحدها إلى مصنف جديد."),
            ),
        }
    }
}
