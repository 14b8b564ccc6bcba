//! The permit drawings, as PDF and DXF.

use super::{Notify, Task, files, save};
use crate::findings::Verdict;
use crate::options::Style;
use crate::results::Results;
use crate::text::{Text, text};
use crate::{book, cad};

pub const PDF: &str = ".drawings.pdf";
pub const DXF: &str = ".drawings.dxf";

/// Gives what was done, and what could not be.
pub fn write(task: &Task, results: &Results, style: Style, notify: Notify) -> Vec<Result<Text, Text>> {
    let paths = [PDF, DXF].map(|ending| task.output(ending));
    let mut said = Vec::new();
    if let Some(drawings) = book::drawings(results, style) {
        let (pdf, dxf) = rayon::join(|| book::write_drawings(results, style, &drawings), || cad::write(&drawings));
        said.extend([save(&paths[0], pdf, notify), save(&paths[1], Ok(dxf), notify)]);
    } else if !results.tables.is_empty() {
        said.extend((results.verdict() != Verdict::Invalid).then(|| {
            Err(text!(
                "The workbook has no walls or placed columns, so there is nothing to draw.",
                "ليس في المصنف جدران ولا أعمدة في المسقط، فلا يوجد ما يُرسم."
            ))
        }));
        // Earlier sheets must not be taken for current ones.
        said.extend(paths.iter().filter(|path| files::is_untouched_output(path)).map(|path| {
            match files::set_aside(path, "outdated") {
                Ok(aside) => Ok(text!(
                    "The earlier drawings are now {path}.",
                    "صار اسم المخططات السابقة {path}.",
                    path = files::shown(&aside)
                )),
                Err(_) => Err(text!(
                    "{path} holds earlier drawings. Do not use them.",
                    "في الملف {path} مخططات سابقة، فلا تعتمدها.",
                    path = files::shown(path)
                )),
            }
        }));
    }
    said
}
