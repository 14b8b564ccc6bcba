//! Books that are kept: what they carry, whether they are still true, and how two of them differ.

mod changes;
mod inputs;
mod pdf;
mod record;
pub mod register;
#[cfg(test)]
mod tests;
mod verify;

use crate::text::{Text, text};

pub use changes::{Side, changes};
pub use pdf::{Archived, is_pdf};
pub use verify::verify;

/// What a comparison found, a line for each thing.
pub struct Comparison {
    pub is_same: bool,
    pub lines: Vec<Text>,
}

fn indented(line: Text) -> Text {
    text!("  {line}", "  {line}", line)
}
