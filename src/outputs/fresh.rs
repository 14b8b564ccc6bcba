//! A new workbook: the template, the example, or the walls of a drawing.

use std::path::{Path, PathBuf};

use super::{Notify, files};
use crate::diagnostic::Diagnostics;
use crate::import::Import;
use crate::input::grid::Grid;
use crate::input::read;
use crate::picture;
use crate::text::{Text, Tongue, text};
use crate::workbook::template::{self, draft};

const EXAMPLE: &str = include_str!("../../templates/example.txt");

pub fn template(tongue: Tongue, is_full: bool, is_example: bool) -> Result<Vec<u8>, Text> {
    let filled = is_example.then(|| read::read(&Grid::from_plain(EXAMPLE), &mut Diagnostics::default()).tables);
    template::write(tongue, is_full, &filled.unwrap_or_default()).map_err(|error| Text::same(error.to_string()))
}

pub fn overlay_of(workbook: &Path) -> PathBuf {
    workbook.with_extension("overlay.svg")
}

/// Writes the workbook and its picture, and says so.
pub fn write_import(import: &Import, workbook: &Path, tongue: Tongue, notify: Notify) -> Result<Text, Text> {
    let overlay = overlay_of(workbook);
    let (bytes, svg) = rayon::join(|| draft::write(import, tongue), || picture::of_import(import, tongue));
    files::write(workbook, &bytes.map_err(|error| Text::same(error.to_string()))?, notify)?;
    files::write(&overlay, svg.as_bytes(), notify)?;
    Ok(text!(
        "Wrote {workbook} and the picture {overlay}",
        "كُتب المصنف {workbook} والصورة {overlay}",
        workbook = files::shown(workbook),
        overlay = files::shown(&overlay)
    ))
}
