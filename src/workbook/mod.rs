//! The workbooks that are written: the template, and the checked copy.

pub mod annotate;
pub mod scripts;
pub mod template;
