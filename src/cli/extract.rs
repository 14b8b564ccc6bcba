//! `jidar extract`

use super::{Exit, Outcome, arguments, files, terminal};
use crate::archive::Archived;
use crate::text::text;

pub fn run(arguments: &arguments::Extract) -> Outcome {
    let (extension, workbook) = files::open(&arguments.book, |bytes| Ok(Archived::open(&bytes)?.workbook()?))?;
    // Under the book's own name, a report on it would replace the book.
    let beside = || arguments.book.with_extension(format!("extracted.{extension}"));
    let output = arguments.output.clone().unwrap_or_else(beside);
    if files::identity(&output) == files::identity(&arguments.book) {
        return Err(text!(
            "The workbook would replace the book. Give another name with -o.",
            "سيحل المصنف محل المذكرة. اختر اسماً آخر بالخيار -o."
        ));
    }
    files::require_free(&output, arguments.force)?;
    files::write_unsealed(&output, &workbook)?;
    terminal::tell(&[text!("Wrote {path}", "كُتب الملف {path}", path = files::shown(&output))], None);
    Ok(Exit::Passed)
}
