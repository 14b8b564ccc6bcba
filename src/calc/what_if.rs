//! A working done again with other input. Every branch, table cell and carried value stays as it was, so it only
//! estimates what a full run would give.

use super::{Calc, Cell, Comparison, Line, Named, Node, Origin};

impl Calc {
    pub fn inputs(&self) -> impl Iterator<Item = Cell> {
        self.lines
            .iter()
            .filter_map(|line| if let Line::Given(_, Origin::Input(cell)) = line { Some(*cell) } else { None })
    }

    /// Whether one of its comparisons would hold if `typed` gave the cells for which it has a value.
    pub fn would_hold(&self, comparison: &Comparison, typed: impl Fn(Cell) -> Option<f64>) -> bool {
        let mut changed: Vec<(&Named, f64)> = Vec::new();
        for line in &self.lines {
            match line {
                Line::Given(named, Origin::Input(cell)) => changed.extend(typed(*cell).map(|value| (named, value))),
                Line::Step(named, formula, _) => changed.push((named, value(formula, &changed))),
                Line::Compare(own) if std::ptr::eq(own, comparison) => break,
                _ => {}
            }
        }
        comparison.relation.holds(value(&comparison.left, &changed), value(&comparison.right, &changed))
    }
}

fn value(node: &Node, changed: &[(&Named, f64)]) -> f64 {
    node.value_with(&|named| changed.iter().rfind(|(old, _)| old.is(named)).map_or(named.value, |(_, new)| *new))
}
