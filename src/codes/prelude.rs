//! What every clause file needs.

pub use crate::calc::prelude::*;
pub use crate::findings::{Chapter, Display, Findings, Item, Listing, Mark, Method, Part, Rule, Subject};
pub use crate::job::Job;
