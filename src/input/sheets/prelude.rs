//! What every sheet's file needs.

pub use super::Reading;
pub use super::common::{FROM_STOREY, ID, TO_STOREY};
pub use crate::calc::units::*;
pub use crate::input::Row;
pub use crate::input::schema::{Column, Cure, Kind, Shape, Sheet, Topic};
pub use crate::text::label;
pub(crate) use crate::text::text;
