//! `jidar template`

use super::{Exit, Outcome, arguments, files, terminal};
use crate::diagnostic::Diagnostics;
use crate::input::grid::Grid;
use crate::input::read;
use crate::text::{Text, text};
use crate::workbook::template;

const EXAMPLE: &str = include_str!("../../templates/example.txt");

pub fn run(arguments: &arguments::Template) -> Outcome {
    let tongue = arguments.lang.into();
    let filled = if arguments.example {
        read::read(&Grid::from_plain(EXAMPLE), &mut Diagnostics::default()).tables
    } else {
        Vec::new()
    };
    let bytes = template::write(tongue, arguments.full, &filled).map_err(|error| Text::same(error.to_string()))?;
    files::write_new(&arguments.output, &bytes, arguments.force)?;
    terminal::print(&terminal::line(
        &text!("Wrote {path}", "كُتب الملف {path}", path = files::shown(&arguments.output)),
        tongue,
    ));
    Ok(Exit::Passed)
}
