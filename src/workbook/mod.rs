//! Workbooks: the sheets' schema, and the reader, template and annotator that it drives.

pub mod annotate;
#[cfg(test)]
pub mod fixtures;
pub mod generated;
pub mod grid;
pub mod limits;
pub mod load;
pub mod read;
mod row;
pub mod schema;
pub mod scripts;
pub mod sheets;
pub mod template;

pub use row::{Row, Value};
