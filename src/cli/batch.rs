//! `jidar report`: one workbook, or many on threads with a table at the end.

use std::sync::atomic::{AtomicUsize, Ordering};

use indicatif::ProgressBar;

use super::progress::Progress;
use super::report::{self, Done, Task};
use super::{Exit, Outcome, arguments, files, tasks, terminal};
use crate::calc::digits::show_ratio;
use crate::findings::Verdict;
use crate::text::{Tongue, label, text};

/// Each book in the making holds a few hundred megabytes.
const MOST_AT_ONCE: usize = 4;

pub fn run(arguments: &arguments::Report) -> Outcome {
    let tasks = tasks::list(arguments)?;
    if let [only] = tasks.as_slice() {
        let progress = Progress::new(
            arguments.tongue().unwrap_or_default(),
            text!("Checking, and writing the outputs", "التحقق وكتابة المخرجات"),
        );
        let done = report::run(only, arguments);
        drop(progress);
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
    let of_headings = if terminal::needs_english(tongue) { Tongue::English } else { tongue };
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
    let rows: Vec<[String; 5]> = std::iter::once(headings.map(|one| one.get(of_headings).to_owned()))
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
