//! Why an output could not be made.

/// An output could not be made. Faults of the input are not errors: they are in the report.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input cannot be used, so there is nothing to write.
    #[error("the input cannot be used")]
    UnusableInput,
    /// The workbook writer refused.
    #[error("the workbook could not be written: {0}")]
    Workbook(String),
    /// The typesetter refused.
    #[error("the book could not be typeset: {0}")]
    Book(String),
}

pub(crate) fn of_workbook(error: rust_xlsxwriter::XlsxError) -> Error {
    Error::Workbook(error.to_string())
}
