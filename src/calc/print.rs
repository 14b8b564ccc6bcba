//! Lines as they are printed: in symbols, with numbers put in, and the result.
//!
//! Each number carries its own unit, so a line can be followed by hand in either system.

use std::fmt;

use super::digits;
use super::expression::{Function, Node, Operator};
use super::line::{Comparison, Relation};
use super::quantity::Named;
use super::units::{Unit, Units};

/// A formula with its brackets decided. `Display` gives it on one line; the book typesets it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Math {
    Symbol {
        base: &'static str,
        subscript: String,
    },
    /// Digits, and a unit that may be empty.
    Number(String, &'static str),
    /// Terms with an operator between each two: where a long line may break.
    Row(Vec<Math>),
    /// `+`, `−`, `×`, or `·` for a product of symbols.
    Operator(&'static str),
    Fraction(Box<[Math; 2]>),
    Power(Box<[Math; 2]>),
    Root(Box<Math>),
    Brackets(Box<Math>),
    /// `min`, `max`, `abs`, `floor`, `sin`, `cos` or `tan`.
    Call(&'static str, Vec<Math>),
    /// An empirical formula, then the unit that it comes out in.
    WithUnit(Box<Math>, &'static str),
}

/// The forms of one value that differ, to be printed with `=` between them. The last is a number.
pub type Chain = Vec<Math>;

pub fn symbol(named: &Named) -> Math {
    let (base, subscript) = named.meaning.math.split_once('_').unwrap_or((named.meaning.math, ""));
    let subscript = match (subscript, named.index) {
        (_, 0) => subscript.to_owned(),
        ("", index) => index.to_string(),
        (_, index) => format!("{subscript},{index}"),
    };
    Math::Symbol { base, subscript }
}

pub fn value(named: &Named, units: Units) -> Math {
    number(named.value, named.meaning.shown.unit(units), digits::USUAL)
}

/// `σ = N / A = 30000 kgf / 3000 cm² = 10 kgf/cm²`
pub fn step(result: &Named, formula: &Node, units: Units) -> Chain {
    let mut chain = vec![symbol(result)];
    chain.extend(side(formula, value(result, units), units, digits::USUAL));
    chain
}

/// A formula in symbols, as it holds for every member of a series.
pub fn in_general(formula: &Node) -> Math {
    fn unindexed(node: &Node) -> Node {
        match node {
            Node::Named(named) => Node::Named(Named { index: 0, ..*named }),
            Node::InUnit(named, unit) => Node::InUnit(Named { index: 0, ..*named }, *unit),
            Node::Constant(..) | Node::Pi => node.clone(),
            Node::Binary(operator, sides) => Node::Binary(*operator, sides.each_ref().map(unindexed).into()),
            Node::Call(function, arguments) => Node::Call(*function, arguments.iter().map(unindexed).collect()),
            Node::WithUnit(inner, unit) => Node::WithUnit(unindexed(inner).into(), *unit),
        }
    }
    Form::Symbols.of(&unindexed(formula))
}

/// Both sides, and the relation that is true of them, with enough digits for the line to agree with it.
pub fn comparison(comparison: &Comparison, units: Units) -> (Chain, Relation, Chain) {
    let unit = comparison.shown.unit(units);
    let found = comparison.found();
    let digits = match found {
        Relation::AtMost | Relation::AtLeast => digits::USUAL,
        Relation::Above | Relation::Below => {
            digits::to_tell_apart(comparison.left.value() / unit.scale, comparison.right.value() / unit.scale)
        }
    };
    let chain = |node: &Node| side(node, number(node.value(), unit, digits), units, digits);
    (chain(&comparison.left), found, chain(&comparison.right))
}

/// A chain on one line.
pub fn plain(chain: &[Math]) -> String {
    chain.iter().map(Math::to_string).collect::<Vec<_>>().join(" = ")
}

fn side(node: &Node, result: Math, units: Units, digits: usize) -> Chain {
    let mut chain = match node {
        Node::Constant(..) => vec![result],
        Node::Named(named) => vec![symbol(named), result],
        _ => vec![Form::Symbols.of(node), Form::Numbers(units, digits).of(node), result],
    };
    chain.dedup();
    chain
}

fn number(value: f64, unit: Unit, digits: usize) -> Math {
    Math::Number(digits::show_with(value / unit.scale, digits).replace('-', "−"), unit.label)
}

#[derive(Clone, Copy)]
enum Form {
    Symbols,
    Numbers(Units, usize),
}

impl Form {
    fn of(self, node: &Node) -> Math {
        match (node, self) {
            (Node::Named(named) | Node::InUnit(named, _), Form::Symbols) => symbol(named),
            (Node::Named(named), Form::Numbers(units, digits)) => {
                number(named.value, named.meaning.shown.unit(units), digits)
            }
            (Node::InUnit(named, unit), Form::Numbers(_, digits)) => {
                number(named.value / unit.scale, super::units::NONE, digits)
            }
            (Node::Constant(figure, unit), _) => number(figure * unit.scale, *unit, 6),
            (Node::Pi, _) => Math::Symbol { base: "π", subscript: String::new() },
            (Node::WithUnit(inner, unit), _) => {
                Math::WithUnit(Box::new(bracketed_if(is_sum, self.of(inner))), unit.label)
            }
            (Node::Binary(operator, sides), _) => self.binary(*operator, self.of(&sides[0]), self.of(&sides[1])),
            (Node::Call(function, arguments), _) => {
                call(*function, arguments.iter().map(|node| self.of(node)).collect())
            }
        }
    }

    fn binary(self, operator: Operator, left: Math, right: Math) -> Math {
        let is_sum_or_negative = |math: &Math| is_sum(math) || is_negative(math);
        match operator {
            Operator::Plus => row(left, "+", bracketed_if(is_negative, right)),
            Operator::Minus => row(left, "−", bracketed_if(is_sum_or_negative, right)),
            Operator::Times => {
                let times = if matches!(self, Form::Symbols) { "·" } else { "×" };
                row(bracketed_if(is_sum, left), times, bracketed_if(is_sum_or_negative, right))
            }
            Operator::Over => Math::Fraction(Box::new([left, right])),
            Operator::Power => Math::Power(Box::new([bracketed_if(|base| !is_atom(base), left), right])),
        }
    }
}

fn call(function: Function, mut arguments: Vec<Math>) -> Math {
    let name = match function {
        Function::Negative => {
            return Math::Row(vec![
                Math::Operator("−"),
                bracketed_if(|math| is_sum(math) || is_negative(math), arguments.remove(0)),
            ]);
        }
        Function::Sqrt => return Math::Root(Box::new(arguments.remove(0))),
        Function::Abs => "abs",
        Function::Min => "min",
        Function::Max => "max",
        Function::Floor => "floor",
        Function::Sin => "sin",
        Function::Cos => "cos",
        Function::Tan => "tan",
    };
    Math::Call(name, arguments)
}

fn row(left: Math, operator: &'static str, right: Math) -> Math {
    let terms = |math: Math| if let Math::Row(terms) = math { terms } else { vec![math] };
    Math::Row([terms(left), vec![Math::Operator(operator)], terms(right)].concat())
}

fn bracketed_if(needs: impl Fn(&Math) -> bool, math: Math) -> Math {
    if needs(&math) { Math::Brackets(Box::new(math)) } else { math }
}

fn is_sum(math: &Math) -> bool {
    matches!(math, Math::Row(terms) if terms.iter().any(|term| matches!(term, Math::Operator("+" | "−"))))
}

fn is_negative(math: &Math) -> bool {
    match math {
        Math::Number(digits, _) => digits.starts_with('−'),
        Math::Row(terms) => terms.first().is_some_and(|first| matches!(first, Math::Operator(_)) || is_negative(first)),
        _ => false,
    }
}

fn is_atom(math: &Math) -> bool {
    match math {
        Math::Number(_, unit) => unit.is_empty() && !is_negative(math),
        Math::Symbol { .. } | Math::Brackets(_) | Math::Call(..) => true,
        _ => false,
    }
}

impl fmt::Display for Math {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let tight = |math: &Math| match math {
            Math::Row(_) | Math::Fraction(_) | Math::WithUnit(..) => format!("({math})"),
            _ => math.to_string(),
        };
        match self {
            Math::Symbol { base, subscript } if subscript.is_empty() => write!(out, "{base}"),
            Math::Symbol { base, subscript } => write!(out, "{base}_{subscript}"),
            Math::Number(digits, "") => write!(out, "{digits}"),
            Math::Number(digits, unit) => write!(out, "{digits} {unit}"),
            Math::Row(terms) => write!(out, "{}", terms.iter().map(Math::to_string).collect::<Vec<_>>().join(" ")),
            Math::Operator(sign) => write!(out, "{sign}"),
            Math::Fraction(parts) => write!(out, "{} / {}", tight(&parts[0]), tight(&parts[1])),
            Math::Power(parts) => write!(out, "{}^{}", parts[0], tight(&parts[1])),
            Math::Root(inner) => write!(out, "√({inner})"),
            Math::Brackets(inner) => write!(out, "({inner})"),
            Math::Call(name, arguments) => {
                write!(out, "{name}({})", arguments.iter().map(Math::to_string).collect::<Vec<_>>().join(", "))
            }
            Math::WithUnit(inner, unit) => write!(out, "{inner} [{unit}]"),
        }
    }
}
