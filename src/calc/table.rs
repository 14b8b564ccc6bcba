//! Reading between the rows of a table.

use typenum::Integer;

use super::expression::{Expr, Term, constant};
use super::line::{Relation, Role};
use super::quantity::Quantity;
use super::units::Unit;
use super::{Calc, at_least, at_most};

/// The two headings of a table between which a value lies; the same one twice if it lies on it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bracket {
    pub low: usize,
    pub high: usize,
    headings: (f64, f64),
    unit: Unit,
}

/// Where `x` lies among rising `headings` in `unit`. None outside them: a table is never extrapolated.
pub fn bracket<F: Integer, L: Integer>(
    calc: &mut Calc,
    x: Quantity<F, L>,
    headings: &[f64],
    unit: Unit,
) -> Option<Bracket> {
    let at = x.value() / unit.scale;
    let low = headings.iter().rposition(|&heading| at_least(at, heading))?;
    let high = headings.iter().position(|&heading| at_most(at, heading))?;
    calc.compare(Role::Guard, x, Relation::AtLeast, constant(headings[low], unit));
    calc.compare(Role::Guard, x, Relation::AtMost, constant(headings[high], unit));
    Some(Bracket { low, high, headings: (headings[low], headings[high]), unit })
}

impl Bracket {
    /// The straight line through the two cells, at `x`.
    pub fn between<F: Integer, L: Integer, Y: Term + Clone>(
        self,
        x: Quantity<F, L>,
        low: Y,
        high: Y,
    ) -> Expr<Y::F, Y::L> {
        if self.low == self.high {
            return low.expr();
        }
        let (from, to) = self.headings;
        let share = (x.in_unit(self.unit) - from) / (to.expr() - from);
        low.clone().expr() + (high.expr() - low).scaled(share)
    }
}
