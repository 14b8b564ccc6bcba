//! `jidar check`

use super::{Exit, arguments, files, terminal};
use crate::{json, remedies};

pub fn run(arguments: &arguments::Check) -> Exit {
    let mut results = files::check(&arguments.book);
    if !arguments.no_remedies {
        remedies::seek(&results).attach(&mut results);
    }
    if arguments.json {
        terminal::print(&(json::write(&results) + "\n"));
    } else {
        terminal::print(&terminal::summary(&arguments.book, &results, arguments.lang.map(Into::into)));
    }
    results.verdict().into()
}
