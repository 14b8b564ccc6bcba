//! `jidar report`: which workbooks are meant, what their outputs are called, and running them on threads.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use indicatif::ProgressBar;

use super::report::{self, CHECKED, Done, Task};
use super::{Exit, Outcome, arguments, files, terminal};
use crate::calc::digits::show_ratio;
use crate::findings::Verdict;
use crate::text::{Text, Tongue, label, text};

const EXTENSIONS: [&str; 5] = ["xlsx", "xlsm", "xlsb", "xls", "ods"];
const OUTPUTS: [&str; 3] = [CHECKED, super::size::SIZED, super::index::REGISTER];
/// Each book in the making holds a few hundred megabytes.
const MOST_AT_ONCE: usize = 4;

pub fn run(arguments: &arguments::Report) -> Outcome {
    let tasks = tasks(arguments)?;
    if let [only] = tasks.as_slice() {
        let done = report::run(only, arguments);
        terminal::print(&done.summary);
        return Ok(done.exit());
    }
    if tasks.is_empty() {
        return Err(text!("There is no workbook in the folder.", "لا يوجد أي مصنف في المجلد."));
    }
    let done = on_threads(&tasks, arguments);
    for one in done.iter().filter(|one| one.verdict == Verdict::Invalid || !one.is_written) {
        terminal::print(&one.summary);
    }
    terminal::print(&table(&tasks, &done));
    Ok(done.iter().map(Done::exit).max().unwrap_or(Exit::Unusable))
}

pub fn tasks(arguments: &arguments::Report) -> Result<Vec<Task>, Text> {
    let mut inputs = Vec::new();
    for path in &arguments.books {
        inputs.extend(if path.is_dir() { workbooks_in(path)? } else { vec![path.clone()] });
    }
    let mut seen = HashSet::new();
    inputs.retain(|input| seen.insert(input.canonicalize().unwrap_or_else(|_| input.clone())));
    Ok(name_outputs(inputs, arguments.output.as_deref()))
}

fn workbooks_in(folder: &Path) -> Result<Vec<PathBuf>, Text> {
    let unreadable = |error: std::io::Error| {
        text!(
            "{path} cannot be read: {error}",
            "تعذّرت قراءة {path}: {error}",
            path = files::shown(folder),
            error = error.to_string()
        )
    };
    let entries = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.map_err(unreadable)?;
    paths.retain(|path| is_input(path) && path.is_file());
    paths.sort();
    Ok(paths)
}

/// A workbook that is neither a lock file, nor hidden, nor an output of ours.
fn is_input(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.rsplit_once('.').is_some_and(|(_, extension)| EXTENSIONS.contains(&extension))
        && !name.starts_with(['~', '.'])
        && !OUTPUTS.iter().any(|ending| name.ends_with(ending))
}

/// Where two outputs would share a name, or one would replace an input, the extension or the folder tells them apart.
fn name_outputs(inputs: Vec<PathBuf>, folder: Option<&Path>) -> Vec<Task> {
    let named = |input: &Path, suffix: &str| {
        let mut name = input.file_stem().unwrap_or_default().to_owned();
        name.push(suffix);
        Task { input: input.to_owned(), stem: folder.or(input.parent()).unwrap_or(Path::new("")).join(name) }
    };
    let identity = |task: &Task| files::identity(&task.output(CHECKED));
    let plain: Vec<PathBuf> = inputs.iter().map(|input| identity(&named(input, ""))).collect();
    let mut taken: HashSet<PathBuf> = inputs.iter().map(|input| files::identity(input)).collect();
    let mut tasks = Vec::new();
    for (input, own) in inputs.iter().zip(&plain) {
        let twins: Vec<&PathBuf> = inputs
            .iter()
            .zip(&plain)
            .filter(|(other, theirs)| *theirs == own && *other != input)
            .map(|(other, _)| other)
            .collect();
        let mark = if twins.iter().any(|twin| twin.extension() == input.extension()) {
            files::folder_of(input).file_name()
        } else {
            input.extension()
        };
        let first =
            mark.filter(|_| !twins.is_empty()).map(|mark| format!("-{}", mark.to_string_lossy())).unwrap_or_default();
        let suffixes = std::iter::once(first.clone()).chain((2..).map(|number| format!("{first}-{number}")));
        tasks.extend(suffixes.map(|suffix| named(input, &suffix)).find(|task| taken.insert(identity(task))));
    }
    tasks
}

/// In the order of `tasks`.
fn on_threads(tasks: &[Task], arguments: &arguments::Report) -> Vec<Done> {
    let progress = ProgressBar::new(tasks.len() as u64);
    let next = AtomicUsize::new(0);
    let work = || {
        let mut done = Vec::new();
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(task) = tasks.get(index) else { return done };
            done.push((
                index,
                std::panic::catch_unwind(|| report::run(task, arguments)).unwrap_or_else(|_| broke_down(task)),
            ));
            progress.inc(1);
        }
    };
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(MOST_AT_ONCE);
    let mut done: Vec<(usize, Done)> = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap_or_default()).collect()
    });
    progress.finish_and_clear();
    done.sort_by_key(|(index, _)| *index);
    done.into_iter().map(|(_, done)| done).collect()
}

/// A fault of the program with one workbook must not stop the others.
fn broke_down(task: &Task) -> Done {
    let summary =
        format!("{}: jidar broke down on this workbook. تعطّل البرنامج عند هذا المصنف.\n", files::shown(&task.input));
    Done {
        verdict: Verdict::Invalid,
        failures: 0,
        worst_ratio: None,
        tongue: Tongue::default(),
        summary,
        is_written: false,
    }
}

fn table(tasks: &[Task], done: &[Done]) -> String {
    let in_arabic = done.iter().filter(|one| one.tongue == Tongue::Arabic).count();
    let tongue = if 2 * in_arabic > done.len() { Tongue::Arabic } else { Tongue::English };
    let headings = [
        label("Workbook", "المصنف"),
        label("Failures", "غير محقق"),
        label("Worst ratio", "أسوأ نسبة"),
        label("Book", "المذكرة"),
        label("Verdict", "النتيجة"),
    ];
    let row = |(task, one): (&Task, &Done)| {
        let has_book = one.is_written && one.verdict != Verdict::Invalid;
        let book = if has_book { files::shown(&task.output(".pdf")) } else { "—".to_owned() };
        [
            files::shown(&task.input),
            one.failures.to_string(),
            show_ratio(one.worst_ratio.unwrap_or(f64::NAN)),
            book,
            terminal::verdict(one.verdict, tongue),
        ]
    };
    let rows: Vec<[String; 5]> = std::iter::once(headings.map(|one| one.get(tongue).to_owned()))
        .chain(tasks.iter().zip(done).map(row))
        .collect();
    let [a, b, c, d] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    rows.iter()
        .map(|[input, failures, ratio, book, verdict]| {
            format!("{input:a$}  {failures:>b$}  {ratio:>c$}  {book:d$}  {verdict}\n")
        })
        .collect()
}
