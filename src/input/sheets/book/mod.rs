//! Input that only the book uses: revisions, remarks and the logo.

pub mod logo;
pub mod remarks;
mod revisions;

use crate::input::schema::Topic;

pub static TOPIC: Topic = Topic { sheets: &[&revisions::SHEET, &remarks::SHEET], columns: &[], read_items: |_, _| {} };
