//! What every file that writes a working needs.

pub use super::Relation::{Above, AtLeast, AtMost, Below};
pub(crate) use super::symbols;
pub use super::units::*;
pub use super::{Area, Force, Length, LineLoad, Moment, Number, Quantity, Stress, Symbol, UnitWeight};
pub use super::{Calc, Cell, Field, Given, Reading, Role, Source, Status};
pub use super::{Expr, Term, at_least, at_most, bracket, constant, either, greatest, least, pi, sum};
pub(crate) use crate::text::text;
pub use crate::text::{Label, Text, label};
