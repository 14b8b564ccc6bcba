//! Arguments, progress and exit status.

use std::process::ExitCode;

/// Runs the `jidar` program on this process's arguments.
pub fn run_command_line() -> ExitCode {
    let path = std::env::args().nth(2).unwrap_or_default();
    let report = crate::check(&std::fs::read(path).unwrap_or_default());
    println!("{}", report.json());
    ExitCode::from(if report.verdict() == crate::Verdict::Invalid { 2 } else { 0 })
}
