//! The lines of a working, as the writers get them.

use super::cell::Cell;
use super::expression::Node;
use super::quantity::Named;
use super::units::Shown;
use super::{at_least, at_most};
use crate::text::Text;

#[derive(Clone, Debug)]
pub enum Line {
    /// A value that is not worked out here.
    Given(Named, Origin),
    /// `symbol = expression`, with the source's equation or table number, if it has one.
    Step(Named, Node, Option<&'static str>),
    Compare(Comparison),
    Note(Text),
}

impl Line {
    pub fn named(&self) -> Option<&Named> {
        match self {
            Line::Given(named, _) | Line::Step(named, ..) => Some(named),
            Line::Compare(_) | Line::Note(_) => None,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Origin {
    /// Typed in the workbook.
    Input(Cell),
    /// From the geometry, the load flow or another check.
    Carried,
    /// From a table or clause, or a default; the text names it, with the row and column.
    Cited(Text),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    AtLeast,
    Above,
    Below,
}

impl Relation {
    pub fn sign(self) -> &'static str {
        match self {
            Relation::AtMost => "≤",
            Relation::AtLeast => "≥",
            Relation::Above => ">",
            Relation::Below => "<",
        }
    }

    pub fn opposite(self) -> Self {
        match self {
            Relation::AtMost => Relation::Above,
            Relation::AtLeast => Relation::Below,
            Relation::Above => Relation::AtMost,
            Relation::Below => Relation::AtLeast,
        }
    }

    /// Never true of a value that is infinite or not a number.
    pub fn holds(self, left: f64, right: f64) -> bool {
        left.is_finite()
            && right.is_finite()
            && match self {
                Relation::AtMost => at_most(left, right),
                Relation::AtLeast => at_least(left, right),
                Relation::Above => !at_most(left, right),
                Relation::Below => !at_least(left, right),
            }
    }
}

/// Why two values are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A limit of the code; a breach fails.
    Limit,
    /// Advice of the code; a breach warns.
    Advice,
    /// It chose which formula follows.
    Branch,
    /// It chose a table's row or column. The book leaves it out; the workbook watches it.
    Guard,
}

#[derive(Clone, Debug)]
pub struct Comparison {
    pub role: Role,
    pub left: Node,
    /// What is asked, whether or not it holds.
    pub relation: Relation,
    pub right: Node,
    pub holds: bool,
    /// A limit on a size or spacing, which is often met exactly.
    pub is_detail: bool,
    /// The units in which both sides are shown.
    pub shown: Shown,
}

impl Comparison {
    /// Whether its ratio may stand for its check's. That of a detail does so only if it is breached.
    pub fn may_govern(&self) -> bool {
        self.role == Role::Limit && !(self.is_detail && self.holds)
    }

    /// The side that must be the smaller, then the other.
    pub fn demand_and_capacity(&self) -> (&Node, &Node) {
        match self.relation {
            Relation::AtMost | Relation::Below => (&self.left, &self.right),
            Relation::AtLeast | Relation::Above => (&self.right, &self.left),
        }
    }

    /// Demand over capacity, for display. None without a capacity above zero.
    pub fn ratio(&self) -> Option<f64> {
        let (demand, capacity) = self.demand_and_capacity();
        let (demand, capacity) = (demand.value(), capacity.value());
        // Against a capacity that is only rounding, a ratio would mean nothing.
        (capacity > 1e-4 * demand.max(0.0) && capacity.is_finite() && demand.is_finite())
            .then(|| if demand > 0.0 { demand / capacity } else { 0.0 })
    }

    /// The relation that is true of the two sides.
    pub fn found(&self) -> Relation {
        if self.holds { self.relation } else { self.relation.opposite() }
    }
}
