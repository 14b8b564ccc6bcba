//! The workbooks that are written: the template, and the checked copy.

pub mod annotate;
pub mod scripts;
pub mod template;

use rust_xlsxwriter::{Workbook, XlsxError};

/// The file's bytes, the same on every platform: a zip archive notes which system made each of its parts.
pub fn saved(mut workbook: Workbook) -> Result<Vec<u8>, XlsxError> {
    const SYSTEM_BYTE: usize = 5;
    const UNIX: u8 = 3;
    let mut bytes = workbook.save_to_buffer()?;
    let mut zip = zip::ZipArchive::new(std::io::Cursor::new(&bytes))?;
    let entries = (0..zip.len()).map(|index| Ok(zip.by_index_raw(index)?.central_header_start() as usize));
    for entry in entries.collect::<Result<Vec<usize>, XlsxError>>()? {
        bytes[entry + SYSTEM_BYTE] = UNIX;
    }
    Ok(bytes)
}
