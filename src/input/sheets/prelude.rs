//! What every sheet's file needs.

pub use super::Reading;
pub use super::common::{FROM_STOREY, ID, MATERIAL, TO_STOREY, WALL, coordinate};
pub use crate::calc::units::*;
pub use crate::calc::{Cell, Field, Given};
pub use crate::input::Row;
pub use crate::input::schema::{Column, Cure, Kind, Shape, Sheet, Topic};
pub use crate::model::sheet_names;
pub use crate::text::label;
pub(crate) use crate::text::text;
