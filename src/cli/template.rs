//! `jidar template`

use super::{Exit, Outcome, arguments, files, terminal};
use crate::outputs::fresh;
use crate::text::text;

pub fn run(arguments: &arguments::Template) -> Outcome {
    let tongue = arguments.lang.into();
    let bytes = fresh::template(tongue, arguments.full, arguments.example)?;
    files::write_new(&arguments.output, &bytes, arguments.force)?;
    terminal::print(&terminal::line(
        &text!("Wrote {path}", "كُتب الملف {path}", path = files::shown(&arguments.output)),
        tongue,
    ));
    Ok(Exit::Passed)
}
