//! Arguments, progress and exit status.

use std::process::ExitCode;

/// Runs the `jidar` program on this process's arguments.
pub fn run_command_line() -> ExitCode {
    ExitCode::from(2)
}
