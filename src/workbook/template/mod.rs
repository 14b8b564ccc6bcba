//! The workbook that an engineer fills in.

use super::read::Table;
use crate::Error;
use crate::text::Tongue;

/// The standard sheets and columns or, if `full`, all of them. `filled` gives rows to put in, and
/// brings in any other sheet or column that it uses.
pub fn write(_tongue: Tongue, _full: bool, _filled: &[Table]) -> Result<Vec<u8>, Error> {
    Err(Error::Workbook("not built".to_owned()))
}
