//! The checked workbook.

use crate::Error;
use crate::options::Style;
use crate::results::Results;

pub fn write(_results: &Results, _style: Style) -> Result<Vec<u8>, Error> {
    Err(Error::Workbook("not built".to_owned()))
}
