//! Arguments, progress and exit status.

mod arguments;
mod batch;
mod check;
mod console;
mod design;
mod diff;
mod drawings;
mod dropped;
mod extract;
mod files;
mod import;
mod index;
mod progress;
mod report;
mod rules;
mod serve;
mod size;
mod tasks;
mod template;
mod terminal;
mod verify;
mod watch;

use std::process::ExitCode;

use clap::CommandFactory;

use crate::findings::Verdict;
use crate::text::Text;
use arguments::{Arguments, Command};

/// How the program ends, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Passed = 0,
    /// A check fails or lacks input; or two things differ.
    Failed = 1,
    Unusable = 2,
}

impl From<Verdict> for Exit {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Pass => Exit::Passed,
            Verdict::Incomplete | Verdict::Fail => Exit::Failed,
            Verdict::Invalid => Exit::Unusable,
        }
    }
}

/// A command's exit status, or why it could not do its job.
type Outcome = Result<Exit, Text>;

/// Runs the `jidar` program on this process's arguments.
pub fn run_command_line() -> ExitCode {
    let mut words: Vec<_> = std::env::args_os().collect();
    if words.len() == 1 && console::is_from_the_desktop() {
        words.extend(["serve", "--until-closed"].map(Into::into));
    }
    let exit = match arguments::parse(words) {
        Ok(command) => run(command).unwrap_or_else(refused),
        Err(message) => {
            // With nowhere to print, the exit status is all that is left to say.
            let _ = message.print();
            if message.use_stderr() { Exit::Unusable } else { Exit::Passed }
        }
    };
    console::keep_open();
    ExitCode::from(exit as u8)
}

fn refused(problem: Text) -> Exit {
    terminal::complain(&problem);
    Exit::Unusable
}

fn run(command: Command) -> Outcome {
    match command {
        Command::Serve(arguments) => serve::run(&arguments),
        Command::Report(arguments) if arguments.watch => watch::run(&arguments),
        Command::Report(arguments) => batch::run(&arguments),
        Command::Dropped(arguments) => dropped::run(arguments),
        Command::Check(arguments) => Ok(check::run(&arguments)),
        Command::Template(arguments) => template::run(&arguments),
        Command::Import(arguments) => import::run(&arguments),
        Command::Design(arguments) => design::run(&arguments),
        Command::Size(arguments) => size::run(&arguments),
        Command::Drawings(arguments) => drawings::run(&arguments),
        Command::Verify(arguments) => verify::run(&arguments),
        Command::Extract(arguments) => extract::run(&arguments),
        Command::Diff(arguments) => diff::run(&arguments),
        Command::Index(arguments) => index::run(&arguments),
        Command::Rules(arguments) => rules::run(&arguments),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "jidar", &mut script);
            terminal::print(&String::from_utf8_lossy(&script));
            Ok(Exit::Passed)
        }
    }
}
