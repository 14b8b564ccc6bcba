//! `jidar drawings`

use super::report::{self, Task};
use super::{Outcome, arguments, files};
use crate::findings::Verdict;
use crate::text::text;
use crate::{book, cad};

const PDF: &str = ".drawings.pdf";
const DXF: &str = ".drawings.dxf";

pub fn run(arguments: &arguments::Drawings) -> Outcome {
    let (input, results) = (&arguments.book, files::check(&arguments.book));
    let folder = arguments.output.as_deref().or(input.parent()).unwrap_or(".".as_ref());
    let task = Task { input: input.clone(), stem: folder.join(input.file_stem().unwrap_or_default()) };
    let (style, paths) =
        (arguments.wording.options().style(&results.project), [PDF, DXF].map(|ending| task.output(ending)));
    let mut said = Vec::new();
    if let Some(drawings) = book::drawings(&results, style) {
        let (pdf, dxf) = rayon::join(|| book::write_drawings(&results, style, &drawings), || cad::write(&drawings));
        said.extend([report::save(&paths[0], pdf), report::save(&paths[1], Ok(dxf))]);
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
    let done = report::conclude(input, &results, arguments.wording.tongue(), said);
    super::terminal::print(&done.summary);
    Ok(done.exit())
}
