//! One workbook, through to its two outputs.

use std::path::Path;

use super::{Exit, arguments, files, terminal};
use crate::calc::Status;
use crate::error::Error;
use crate::findings::{Finding, Verdict};
use crate::outputs::{self, mark_outdated};
pub use crate::outputs::{CHECKED, Task};
use crate::results::Results;
use crate::text::{Text, Tongue};
use crate::workbook::annotate;
use crate::{book, remedies};

pub struct Done {
    pub verdict: Verdict,
    pub failures: usize,
    pub worst_ratio: Option<f64>,
    pub tongue: Tongue,
    /// What the terminal should say.
    pub summary: String,
    /// Whether every output that was due has been written.
    pub is_written: bool,
}

impl Done {
    pub fn exit(&self) -> Exit {
        if self.is_written { self.verdict.into() } else { Exit::Unusable }
    }
}

pub fn run(task: &Task, arguments: &arguments::Report) -> Done {
    let mut results = files::check(&task.input);
    let style = arguments.options().style(&results.project);
    let is_usable = results.verdict() != Verdict::Invalid;
    // The search and the book each take every core, and together they would take twice the memory.
    let found = if arguments.no_remedies { remedies::Found::default() } else { remedies::seek(&results) };
    // The book is the record, so it holds no remedies. With none to add, the workbook need not wait for it.
    let (book, early) = rayon::join(
        || is_usable.then(|| book::write(&results, style)),
        || (found.is_empty() && !results.tables.is_empty()).then(|| annotate::write(&results, style)),
    );
    found.attach(&mut results);
    let checked = early.or_else(|| (!results.tables.is_empty()).then(|| annotate::write(&results, style)));

    let mut said = Vec::new();
    said.extend(checked.map(|bytes| save(&task.output(CHECKED), bytes)));
    let book = book.map(|bytes| save(&task.output(".pdf"), bytes));
    let has_book = matches!(book, Some(Ok(_)));
    said.extend(book);
    if !has_book && !results.tables.is_empty() {
        said.extend(mark_outdated(&task.output(".pdf")));
    }
    conclude(&task.input, &results, arguments.tongue(), said)
}

pub fn conclude(input: &Path, results: &Results, tongue: Option<Tongue>, said: Vec<Result<Text, Text>>) -> Done {
    let mut summary = terminal::summary(input, results, tongue);
    let tongue = tongue.unwrap_or(results.project.tongue);
    let is_written = said.iter().all(Result::is_ok);
    for Ok(text) | Err(text) in said {
        summary += &terminal::indented(&text, tongue);
    }
    let failures = results.with_status(Status::Fail);
    let worst_ratio = match failures.first() {
        Some(worst) => worst.ratio(),
        None => results
            .findings()
            .filter(|finding| finding.justification.is_none())
            .filter_map(Finding::ratio)
            .reduce(f64::max),
    };
    Done { verdict: results.verdict(), failures: failures.len(), worst_ratio, tongue, summary, is_written }
}

fn save(path: &Path, bytes: Result<Vec<u8>, Error>) -> Result<Text, Text> {
    outputs::save(path, bytes, &terminal::complain)
}
