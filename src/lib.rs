//! Checks load-bearing walls to the Syrian code: a workbook in, a checked workbook and a calculation book out.
//!
//! ```no_run
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let report = jidar::check(&std::fs::read("house.xlsx")?);
//! println!("{}", report.verdict().key());
//! # #[cfg(feature = "book")]
//! std::fs::write("house.pdf", report.book(&jidar::Options::default())?)?;
//! # Ok(())
//! # }
//! ```

#![warn(missing_docs)]
// Remedies, the template and the drawings are built and tested without the outputs that call them.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod analysis;
#[cfg(feature = "cli")]
mod archive;
#[cfg(feature = "book")]
mod book;
mod cad;
mod calc;
#[cfg(feature = "cli")]
mod cli;
mod codes;
mod diagnostic;
mod drawing;
mod error;
mod findings;
mod geometry;
mod import;
mod input;
mod job;
mod json;
mod loads;
mod model;
mod options;
#[cfg(feature = "cli")]
mod outputs;
#[cfg(feature = "cli")]
mod page;
mod picture;
mod plan;
mod remedies;
mod resistance;
mod results;
#[cfg(feature = "book")]
mod seal;
#[cfg(test)]
mod testing;
mod text;
mod workbook;
mod works;

pub use calc::units::Units;
#[cfg(feature = "cli")]
pub use cli::run_command_line;
pub use error::Error;
pub use findings::Verdict;
pub use options::{Detail, Options};
pub use text::Language;

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Everything that was found in one workbook.
pub struct Report(results::Results);

/// Reads a workbook and runs every check. Input that cannot be used gives [`Verdict::Invalid`].
pub fn check(workbook: &[u8]) -> Report {
    Report(results::Results::of_bytes(workbook))
}

impl Report {
    /// The outcome for the whole workbook.
    pub fn verdict(&self) -> Verdict {
        self.0.verdict()
    }

    /// Every result and diagnostic, in JSON format 1.
    pub fn json(&self) -> String {
        json::write(&self.0)
    }

    /// The checked workbook, as `.xlsx`. For input that cannot be used, it marks the faulty cells.
    pub fn checked_workbook(&self, options: &Options) -> Result<Vec<u8>, Error> {
        workbook::annotate::write(&self.0, options.style(&self.0.project))
    }

    /// The calculation book, as PDF.
    #[cfg(feature = "book")]
    pub fn book(&self, options: &Options) -> Result<Vec<u8>, Error> {
        match self.verdict() {
            Verdict::Invalid => Err(Error::UnusableInput),
            _ => book::write(&self.0, options.style(&self.0.project)),
        }
    }
}
