//! Checks load-bearing walls to the Syrian code: a workbook in, a checked workbook and a calculation book out.
//!
//! ```no_run
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let report = jidar::check(&std::fs::read("house.xlsx")?);
//! println!("{}", report.verdict().key());
//! std::fs::write("house.pdf", report.book(&jidar::Options::default())?)?;
//! # Ok(())
//! # }
//! ```

#![warn(missing_docs)]

mod analysis;
mod archive;
mod book;
mod calc;
mod cli;
mod codes;
mod diagnostic;
mod drawing;
mod error;
mod findings;
mod json;
mod model;
mod options;
#[cfg(test)]
mod properties;
#[cfg(test)]
mod reference;
mod remedies;
mod results;
#[cfg(test)]
mod samples;
#[cfg(test)]
mod testing;
mod text;
mod workbook;

pub use calc::units::Units;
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
    pub fn book(&self, options: &Options) -> Result<Vec<u8>, Error> {
        match self.verdict() {
            Verdict::Invalid => Err(Error::UnusableInput),
            _ => book::write(&self.0, options.style(&self.0.project)),
        }
    }
}
