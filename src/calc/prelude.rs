//! What every file that writes a working needs.

pub use super::expression::{Term, constant, greatest, least, sum};
pub use super::line::Relation::{Above, AtLeast, AtMost, Below};
pub use super::line::Role;
pub(crate) use super::quantity::symbols;
pub use super::quantity::{Area, Force, Length, LineLoad, Moment, Number, Stress, UnitWeight};
pub use super::reading::{Reading, Source};
pub use super::table::bracket;
pub use super::units::*;
pub use super::working::Calc;
pub use crate::text::label;
pub(crate) use crate::text::text;
