//! The stress at the edge of a rectangle whose force is off its centre.

use typenum::{N2, P1, P2, Z0};

use crate::calc::prelude::*;

/// That stress over the mean, while the whole rectangle is compressed.
pub fn edge_factor(e: Length, side: Length) -> Expr<Z0, Z0> {
    1.0 + 6.0 * e / side
}

/// Past the middle third, with no tension: a triangle of stress whose centre lies under the force.
pub fn triangle_peak(force: Force, e: Length, side: Length, breadth: Length) -> Expr<P1, N2> {
    2.0 * force / (3.0 * (side / 2.0 - e) * breadth)
}

/// By whichever of the two holds. `area` is the side times the breadth.
pub fn peak(
    calc: &mut Calc,
    (force, e): (Force, Length),
    [side, breadth]: [Length; 2],
    area: impl Term<F = Z0, L = P2>,
) -> Expr<P1, N2> {
    if calc.branch(e, AtMost, side / 6.0) {
        force / area * edge_factor(e, side)
    } else {
        triangle_peak(force, e, side, breadth)
    }
}

/// The same over the mean stress, for a force that may be off centre the other way too.
pub fn over_the_mean(calc: &mut Calc, e: Length, side: Length) -> Expr<Z0, Z0> {
    if calc.branch(e, AtMost, side / 6.0) { edge_factor(e, side) } else { 2.0 * side / (3.0 * (side / 2.0 - e)) }
}
