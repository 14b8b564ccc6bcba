//! `jidar report --watch`
//!
//! It looks at each workbook's size and time, and not at the system's file events: that is the same for
//! a save in place, a save by rename, and a network folder, which sends no events.

use std::collections::HashMap;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use super::files::{Stamp, stamp};
use super::report::{self, Task};
use super::{Outcome, arguments, tasks, terminal};
use crate::text::text;

/// A file is read once it has stayed the same for this long, so a save in progress is left alone.
const LOOK_EVERY: Duration = Duration::from_millis(150);
const RETRY_EVERY: Duration = Duration::from_secs(2);

#[derive(Default)]
struct Watched {
    last_seen: Stamp,
    /// What the file was at its last run. None before the first.
    reported: Option<Stamp>,
    /// When an output could not be written, and what was said of it.
    refused: Option<(Instant, String)>,
}

pub fn run(arguments: &arguments::Report) -> Outcome {
    let mut watched: HashMap<PathBuf, Watched> = HashMap::new();
    let mut tasks = tasks::list(arguments)?;
    let notice = text!("Watching for saves. Press Ctrl+C to stop.", "بانتظار حفظ المصنف. اضغط Ctrl+C للإيقاف.");
    terminal::print(&terminal::line(&notice, arguments.tongue().unwrap_or_default()));
    loop {
        watched.retain(|input, _| tasks.iter().any(|task| task.input == *input));
        for task in &tasks {
            watched.entry(task.input.clone()).or_default().look(task, arguments);
        }
        std::thread::sleep(LOOK_EVERY);
        // A folder that is out of reach for a moment keeps its list.
        tasks = tasks::list(arguments).unwrap_or(tasks);
    }
}

impl Watched {
    fn look(&mut self, task: &Task, arguments: &arguments::Report) {
        let now = stamp(&task.input);
        let is_still = std::mem::replace(&mut self.last_seen, now) == now;
        // In a save by rename the file is absent for a moment.
        let is_new = self.reported != Some(now) && (now.is_some() || self.reported.is_none());
        let is_due_again = self.refused.as_ref().is_some_and(|(at, _)| at.elapsed() >= RETRY_EVERY);
        if !is_still || !(is_new || is_due_again) {
            return;
        }
        let done = report::run(task, arguments);
        if is_new || self.refused.as_ref().is_none_or(|(_, said)| *said != done.summary) {
            terminal::print(&format!("\n{}", done.summary));
        }
        self.reported = Some(now);
        self.refused = (!done.is_written).then(|| (Instant::now(), done.summary));
    }
}
