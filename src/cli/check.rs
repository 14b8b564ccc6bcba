//! `jidar check`

use super::progress::Progress;
use super::{Exit, arguments, files, terminal};
use crate::text::text;
use crate::{json, remedies};

pub fn run(arguments: &arguments::Check) -> Exit {
    let mut results = files::check(&arguments.book);
    if !arguments.no_remedies {
        let _progress = Progress::new(results.project.tongue, text!("Seeking remedies", "البحث عن العلاجات"));
        remedies::seek(&results).attach(&mut results);
    }
    if arguments.json {
        terminal::print(&(json::write(&results) + "\n"));
    } else {
        terminal::print(&terminal::summary(&arguments.book, &results, arguments.lang.map(Into::into)));
    }
    results.verdict().into()
}
