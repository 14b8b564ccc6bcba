//! The calculation book. `compose` turns findings into blocks, and `typeset` turns blocks into a PDF.

pub mod block;
pub mod compose;
mod figures;
pub mod script;
pub mod settings;
#[cfg(test)]
mod tests;
mod typeset;

use crate::drawing::sheets::{self, Drawings};
use crate::error::Error;
use crate::options::Style;
use crate::results::Results;
use compose::front;

/// The book as PDF/A-3b. The same results and style give the same bytes.
pub fn write(results: &Results, style: Style) -> Result<Vec<u8>, Error> {
    typeset::pdf(compose::book(results, style)).map(|pdf| crate::seal::sealed(&pdf))
}

/// The sheets, with the same fingerprint as the book of the same input.
pub fn drawings(results: &Results, style: Style) -> Option<Drawings> {
    sheets::draw(results, style, &front::fingerprint(&results.source)[..front::DIGITS_ON_EACH_PAGE])
}

pub fn write_drawings(results: &Results, style: Style, drawings: &Drawings) -> Result<Vec<u8>, Error> {
    typeset::sheets_pdf(&front::about(&results.project.title, style.language, sheets::TITLE), &drawings.sheets)
}
