//! The calculation book. `compose` turns findings into blocks, and `typeset` turns blocks into a PDF.

mod block;
mod compose;
mod figures;
mod script;
pub mod settings;
#[cfg(test)]
mod tests;
mod typeset;

use crate::error::Error;
use crate::options::Style;
use crate::results::Results;

/// The book as PDF/A-3b. The same results and style give the same bytes.
pub fn write(results: &Results, style: Style) -> Result<Vec<u8>, Error> {
    typeset::pdf(compose::book(results, style)).map(|pdf| crate::seal::sealed(&pdf))
}
