//! The calculation core: a formula is written once, as an expression over named quantities, and
//! gives its value, its printed line, its Excel formula and its JSON.

pub mod cell;
pub mod digits;
pub mod excel;
mod expression;
mod line;
pub mod prelude;
pub mod print;
mod quantity;
mod reading;
#[cfg(test)]
pub mod reread;
mod status;
mod table;
#[cfg(test)]
mod tests;
pub mod units;
mod what_if;
mod working;

pub use cell::{Cell, Field, Given, either};
pub use expression::{Expr, Function, Node, Term, constant, greatest, least, pi, sum};
pub use line::{Comparison, Line, Origin, Relation, Role};
pub(crate) use quantity::symbols;
pub use quantity::*;
pub use reading::{Reading, ReadingKind, Source};
pub use status::{Missing, Status};
pub use table::{Bracket, Rows, both_ways, bracket};
pub use working::Calc;

/// Two values this close, relative to their size, are equal: 3.0 m over 0.3 m is 10, not just over.
const ROUNDING: f64 = 1e-9;

/// `a ≤ b`, allowing for floating point. False if either is not a number.
pub fn at_most(a: f64, b: f64) -> bool {
    a <= b || (a.is_finite() && b.is_finite() && a - b <= ROUNDING * a.abs().max(b.abs()).max(1e-3))
}

/// `a ≥ b`, allowing for floating point. False if either is not a number.
pub fn at_least(a: f64, b: f64) -> bool {
    at_most(b, a)
}

/// Halves `[low, high]` as often as `times`, keeping the place where `is_below` turns false.
pub fn bisect([mut low, mut high]: [f64; 2], times: usize, is_below: impl Fn(f64) -> bool) -> [f64; 2] {
    for _ in 0..times {
        let middle = (low + high) / 2.0;
        *(if is_below(middle) { &mut low } else { &mut high }) = middle;
    }
    [low, high]
}
