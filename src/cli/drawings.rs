//! `jidar drawings`

use super::{Outcome, arguments, files, report, terminal};
use crate::outputs::{Task, drawings};

pub fn run(arguments: &arguments::Drawings) -> Outcome {
    let (task, results) = (Task::of(&arguments.book, arguments.output.as_deref()), files::check(&arguments.book));
    let style = arguments.wording.options().style(&results.project);
    let said = drawings::write(&task, &results, style, &terminal::complain);
    let done = report::conclude(&task.input, &results, arguments.wording.tongue(), said);
    terminal::print(&done.summary);
    Ok(done.exit())
}
