//! The columns that the workings of one rule share, so that a symbol stands in one column on every row.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem::discriminant;

use crate::calc::{Line, Node, Role};
use crate::findings::Finding;

/// What a line is, whatever its numbers, and how many like it came before in its working.
type Key = (u64, u32);

/// Excel has 16384 columns. A working that needs more is shown by its result alone.
const MOST: usize = 16_000;

pub struct Columns<'a> {
    /// The first line that asked for each column. One column stands for all of a working's guards.
    pub heads: Vec<&'a Line>,
    /// For each finding, and each of its lines but the notes, an index into `heads`.
    pub of_lines: Vec<Vec<Option<usize>>>,
}

impl<'a> Columns<'a> {
    pub fn of(findings: &[&'a Finding]) -> Self {
        let mut known: HashMap<Key, usize> = HashMap::new();
        let mut heads: Vec<&Line> = Vec::new();
        let mut order: Vec<usize> = Vec::new();
        let mut of_lines = Vec::with_capacity(findings.len());
        for finding in findings {
            let lines = if heads.len() + finding.calc.lines.len() <= MOST { &finding.calc.lines[..] } else { &[] };
            let mut seen: HashMap<u64, u32> = HashMap::with_capacity(lines.len());
            let mut previous = None;
            let mut column = |line: &'a Line| {
                let kind = kind(line)?;
                let repeat = seen.entry(kind).and_modify(|count| *count += u32::from(!is_guard(line))).or_default();
                let head = *known.entry((kind, *repeat)).or_insert_with(|| {
                    let after = order.iter().position(|head| Some(*head) == previous);
                    order.insert(after.map_or(0, |place| place + 1), heads.len());
                    heads.push(line);
                    heads.len() - 1
                });
                if !is_guard(line) {
                    previous = Some(head);
                }
                Some(head)
            };
            of_lines.push(lines.iter().map(&mut column).collect::<Vec<_>>());
        }
        order.sort_by_key(|head| is_guard(heads[*head]));
        let mut places = vec![0; order.len()];
        order.iter().enumerate().for_each(|(place, head)| places[*head] = place);
        of_lines.iter_mut().flatten().flatten().for_each(|head| *head = places[*head]);
        Self { heads: order.into_iter().map(|head| heads[head]).collect(), of_lines }
    }
}

fn is_guard(line: &Line) -> bool {
    matches!(line, Line::Compare(comparison) if comparison.role == Role::Guard)
}

fn kind(line: &Line) -> Option<u64> {
    let mut hasher = DefaultHasher::new();
    match line {
        Line::Note(_) => return None,
        Line::Given(named, _) | Line::Step(named, ..) => shape(&Node::Named(*named), &mut hasher),
        Line::Compare(_) if is_guard(line) => {}
        Line::Compare(comparison) => {
            (discriminant(&comparison.role), discriminant(&comparison.relation)).hash(&mut hasher);
            shape(&comparison.left, &mut hasher);
            shape(&comparison.right, &mut hasher);
        }
    }
    Some(hasher.finish())
}

fn shape(node: &Node, hasher: &mut DefaultHasher) {
    discriminant(node).hash(hasher);
    match node {
        Node::Named(named) | Node::InUnit(named, _) => (std::ptr::from_ref(named.meaning), named.index).hash(hasher),
        Node::Constant(figure, unit) => (figure * unit.scale).to_bits().hash(hasher),
        Node::Pi => {}
        Node::WithUnit(inner, _) => shape(inner, hasher),
        Node::Binary(operator, sides) => {
            discriminant(operator).hash(hasher);
            sides.iter().for_each(|side| shape(side, hasher));
        }
        Node::Call(function, arguments) => {
            (discriminant(function), arguments.len()).hash(hasher);
            arguments.iter().for_each(|argument| shape(argument, hasher));
        }
    }
}
