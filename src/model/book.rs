//! Input that only the book uses: revisions and remarks.

#[derive(Clone, Debug, Default)]
pub struct BookInput {}
