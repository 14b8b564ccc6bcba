//! Files as the commands write them: the terminal is told of one that had to make way.

use std::path::{Path, PathBuf};

use super::terminal;
pub use crate::outputs::files::*;
use crate::text::{Text, text};

pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Text> {
    crate::outputs::files::write(path, bytes, &terminal::complain)
}

pub fn write_unsealed(path: &Path, bytes: &[u8]) -> Result<(), Text> {
    crate::outputs::files::write_unsealed(path, bytes, &terminal::complain)
}

/// As [`write`], but nothing is done to a file that exists unless `force`.
pub fn write_new(path: &Path, bytes: &[u8], force: bool) -> Result<(), Text> {
    require_free(path, force)?;
    write(path, bytes)
}

pub fn require_free(path: &Path, force: bool) -> Result<(), Text> {
    if !force && path.exists() {
        return Err(text!(
            "{path} exists already. Give another name with -o, or take this one with --force.",
            "الملف {path} موجود مسبقاً. اختر اسماً آخر بالخيار -o، أو أضف الخيار --force للكتابة بهذا الاسم.",
            path = shown(path)
        ));
    }
    Ok(())
}

/// Where a changed copy of a workbook goes: at `chosen`, or beside it with this ending.
pub fn copy_of(book: &Path, chosen: Option<PathBuf>, ending: &str) -> Result<PathBuf, Text> {
    let output = chosen.unwrap_or_else(|| book.with_extension(&ending[1..]));
    if identity(&output) == identity(book) {
        return Err(text!(
            "The copy cannot replace the workbook itself. Give another name with -o.",
            "لا يجوز أن تحل النسخة محل المصنف نفسه. اختر اسماً آخر بالخيار -o."
        ));
    }
    Ok(output)
}
