//! What every clause file needs.

pub use super::Check;
pub use super::common::idle::*;
pub use super::common::subjects::storey_subject;
pub use crate::calc::prelude::*;
pub(crate) use crate::findings::table;
pub use crate::findings::{Chapter, Display, Findings, Item, Listing, Mark, Part, Rule, Series, Subject};
pub use crate::geometry::{Direction, Point, Stretch, TOLERANCE};
pub use crate::job::Job;
pub use crate::loads::{Cause, Load};
pub use crate::model::{Choice, MaterialKind, Project, sheet_names};
pub use crate::plan::{Footing, WallStorey};
