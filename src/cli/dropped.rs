//! Files that are given with no command, as when they are dropped on the program.

use std::path::{Path, PathBuf};

use super::arguments::{self, Command};
use super::{Exit, Outcome, console, files, serve, tasks, terminal, verify};
use crate::archive;
use crate::text::{Text, Tongue};

/// One workbook or drawing that is dropped on the program's icon goes on to the page.
pub fn run(arguments: arguments::Report) -> Outcome {
    match &arguments.books.clone()[..] {
        [file] if console::is_from_the_desktop() && files::has_extension(file, "dxf") => {
            serve::dropped(file).map(|()| Exit::Passed)
        }
        [file] if console::is_from_the_desktop() && files::is_workbook(file) && file.is_file() => {
            let exit = verify_or_report(arguments)?;
            serve::dropped(file).map(|()| exit)
        }
        _ => verify_or_report(arguments),
    }
}

/// Verifies the books, and reports on the rest.
fn verify_or_report(mut arguments: arguments::Report) -> Outcome {
    let is_book = |path: &Path| path.is_file() && files::read(path).is_ok_and(|bytes| archive::is_pdf(&bytes));
    let mut books: Vec<PathBuf> = Vec::new();
    // A wildcard among the workbooks stays as it is, so that a watch finds new ones.
    arguments.books.retain(|path| {
        let (found, others): (Vec<_>, Vec<_>) = tasks::matching(path).into_iter().partition(|one| is_book(one));
        if others.is_empty() {
            books.extend(found);
        }
        !others.is_empty()
    });
    let mut exit = Exit::Passed;
    for book in &books {
        terminal::tell(&[Text::same(format!("{}:", files::shown(book)))], Some(Tongue::English));
        exit = exit.max(verify::one(book, arguments.tongue()).unwrap_or_else(super::refused));
    }
    if arguments.books.is_empty() { Ok(exit) } else { Ok(exit.max(super::run(Command::Report(arguments))?)) }
}
