//! From bytes to cells to the model: the loaders, the schema of the sheets, and the reader.

pub mod dxf;
#[cfg(test)]
pub mod fixtures;
pub mod generated;
pub mod grid;
pub mod limits;
pub mod load;
pub mod read;
mod row;
pub mod schema;
pub mod sheets;

pub use row::{Row, Value};
