//! One workbook, through to its two outputs.

use std::path::{Path, PathBuf};

use super::{Exit, arguments, files, terminal};
use crate::archive::Archived;
use crate::calc::Status;
use crate::error::Error;
use crate::findings::{Finding, Verdict};
use crate::results::Results;
use crate::text::{Text, Tongue, text};
use crate::workbook::annotate;
use crate::{book, remedies};

pub const CHECKED: &str = ".checked.xlsx";

/// A workbook, and the path of its outputs without their endings.
#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub input: PathBuf,
    pub stem: PathBuf,
}

impl Task {
    pub fn output(&self, ending: &str) -> PathBuf {
        let mut path = self.stem.clone().into_os_string();
        path.push(ending);
        path.into()
    }
}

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
    let sought = || if arguments.no_remedies { remedies::Found::default() } else { remedies::seek(&results) };
    // The book is the record, so it holds no remedies. With none to add, the workbook need not wait for it.
    let (book, (found, early)) = rayon::join(
        || is_usable.then(|| book::write(&results, style)),
        || {
            let found = sought();
            let early = (found.is_empty() && !results.tables.is_empty()).then(|| annotate::write(&results, style));
            (found, early)
        },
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

pub fn save(path: &Path, bytes: Result<Vec<u8>, Error>) -> Result<Text, Text> {
    let failed = |error: Error| {
        text!(
            "{path} was not made: {error}",
            "تعذّر إنشاء {path}: {error}",
            path = files::shown(path),
            error = error.to_string()
        )
    };
    files::write(path, &bytes.map_err(failed)?)?;
    Ok(text!("Wrote {path}", "كُتب الملف {path}", path = files::shown(path)))
}

/// An earlier book must not be taken for a current one; but it may be signed, so it is never deleted.
fn mark_outdated(book: &Path) -> Option<Result<Text, Text>> {
    files::open(book, |bytes| Ok(Archived::open(&bytes)?)).ok()?;
    Some(match files::set_aside(book, "outdated") {
        Ok(aside) => {
            Ok(text!("The earlier book is now {path}.", "صار اسم المذكرة السابقة {path}.", path = files::shown(&aside)))
        }
        Err(_) => Err(text!(
            "{path} is an earlier book. Do not use it.",
            "الملف {path} مذكرة سابقة، فلا تعتمدها.",
            path = files::shown(book)
        )),
    })
}
