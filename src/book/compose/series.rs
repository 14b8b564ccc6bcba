//! Steps that a working repeats for each pier or opening. Each formula is worked once, and a table has every value.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::grouped;
use crate::book::block::{Cell, Formula, Heading, Table};
use crate::calc::print::{self, Math};
use crate::calc::units::Units;
use crate::calc::{Line, Named, Node, Role, digits};
use crate::text::{Text, label};

/// Fewer are as short to work as to tabulate.
const FEWEST: usize = 3;

/// The lines that are still to be worked, and the table that stands for the others. None if too little repeats.
pub fn folded(passage: &[Line], units: Units) -> Option<(Vec<Line>, Table)> {
    let stepped: BTreeSet<u32> =
        passage.iter().filter(|line| matches!(line, Line::Step(..))).filter_map(index).collect();
    let mut seen = HashSet::new();
    let is_kept = |line: &&Line| match line {
        Line::Step(named, formula, _) if named.index > 0 => seen.insert(in_symbols(named, formula)),
        // The table shows which formula each took.
        Line::Compare(branch) if branch.role == Role::Branch && is_indexed(&branch.left) => {
            let sign = Math::Operator(branch.found().sign());
            seen.insert(vec![print::in_general(&branch.left), sign, print::in_general(&branch.right)])
        }
        _ => true,
    };
    let kept: Vec<Line> = passage.iter().filter(is_kept).cloned().collect();
    if stepped.len() < FEWEST || passage.len() - kept.len() < 2 * FEWEST {
        return None;
    }
    let repeats = |own: &Named| {
        passage
            .iter()
            .filter_map(Line::named)
            .any(|it| it.meaning == own.meaning && ![0, own.index].contains(&it.index))
    };
    let steps = passage.iter().filter_map(|line| match line {
        Line::Step(named, formula, _) if named.index > 0 && repeats(named) => Some((named, in_symbols(named, formula))),
        _ => None,
    });
    let row = |steps: Vec<(&Named, Vec<Math>)>| {
        let (meaning, formula) = (steps[0].0.meaning, Formula::of(steps[0].1.clone()));
        let unit = meaning.shown.unit(units);
        let values: BTreeMap<u32, f64> =
            steps.iter().map(|(named, _)| (named.index, named.value / unit.scale)).collect();
        let value = |index| values.get(index).map_or(Cell::Blank, |value| Cell::number(digits::show(*value)));
        let unit = Cell::number(unit.label);
        [Cell::Formula(formula), unit].into_iter().chain(stepped.iter().map(value)).collect::<Vec<Cell>>()
    };
    let numbers = stepped.iter().map(|index| Heading::from(Text::same(index.to_string())));
    let headings = [label("Formula", "العلاقة"), label("Unit", "الواحدة")].map(Heading::from).into_iter().chain(numbers);
    Some((kept, Table::new(headings, grouped(steps, |(_, formula)| formula.clone()).into_iter().map(row))))
}

fn index(line: &Line) -> Option<u32> {
    Some(line.named()?.index).filter(|index| *index > 0)
}

fn is_indexed(node: &Node) -> bool {
    let mut is_indexed = false;
    node.each_named(&mut |named| is_indexed |= named.index > 0);
    is_indexed
}

fn in_symbols(named: &Named, formula: &Node) -> Vec<Math> {
    vec![print::symbol(&Named { index: 0, ..*named }), print::in_general(formula)]
}
