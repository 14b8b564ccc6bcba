//! Expressions as Excel formulas over cells that hold each value in its shown unit.

use super::expression::{Function, Node, Operator};
use super::quantity::Named;
use super::units::{Unit, Units};

/// The formula, without `=`, that gives `node` in `unit`. `address` names the cell of each value.
pub fn formula(node: &Node, unit: Unit, units: Units, address: &dyn Fn(&Named) -> String) -> String {
    Writer { units, address }.part(node).in_scale(unit.scale).text
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

/// A piece of a formula, whose value times `scale` is in kN, m and s.
struct Part {
    text: String,
    scale: f64,
    binding: Binding,
}

impl Part {
    fn atom(text: String, scale: f64) -> Self {
        Self { text, scale, binding: Binding::Atom }
    }

    fn bound(&self, at_least: Binding) -> String {
        if self.binding < at_least { format!("({})", self.text) } else { self.text.clone() }
    }

    fn in_scale(self, scale: f64) -> Self {
        let factor = self.scale / scale;
        if (factor - 1.0).abs() < 1e-12 {
            return Self { scale, ..self };
        }
        let text = match self.text.parse::<f64>() {
            Ok(figure) => return Self::atom(tidy(figure * factor), scale),
            Err(_) if factor > 1.0 => format!("{}*{}", self.bound(Binding::Product), tidy(factor)),
            Err(_) => format!("{}/{}", self.bound(Binding::Product), tidy(1.0 / factor)),
        };
        Self { text, scale, binding: Binding::Product }
    }
}

/// A figure without the noise that binary fractions leave in its last digits.
fn tidy(figure: f64) -> String {
    let figure: f64 = format!("{figure:.13e}").parse().unwrap_or(figure);
    if figure < 0.0 { format!("({figure})") } else { figure.to_string() }
}

struct Writer<'a> {
    units: Units,
    address: &'a dyn Fn(&Named) -> String,
}

impl Writer<'_> {
    fn part(&self, node: &Node) -> Part {
        let cell = |named: &Named| Part::atom((self.address)(named), named.meaning.shown.unit(self.units).scale);
        match node {
            Node::Named(named) => cell(named),
            Node::Constant(figure, unit) => Part::atom(tidy(*figure), unit.scale),
            Node::Pi => Part::atom("PI()".to_owned(), 1.0),
            Node::InUnit(named, unit) => Part { scale: 1.0, ..cell(named).in_scale(unit.scale) },
            Node::WithUnit(inner, unit) => Part { scale: unit.scale, ..self.part(inner).in_scale(1.0) },
            Node::Binary(operator, sides) => self.binary(*operator, &sides[0], &sides[1]),
            Node::Call(function, arguments) => self.call(*function, arguments),
        }
    }

    fn binary(&self, operator: Operator, left: &Node, right: &Node) -> Part {
        let (a, b) = (self.part(left), self.part(right));
        let (text, scale, binding) = match operator {
            Operator::Plus | Operator::Minus => {
                let scale = if matches!(left, Node::Constant(..)) && a.scale != 1.0 { b.scale } else { a.scale };
                let sign = if operator == Operator::Plus { '+' } else { '-' };
                let text = format!("{}{sign}{}", a.in_scale(scale).text, b.in_scale(scale).bound(Binding::Product));
                (text, scale, Binding::Sum)
            }
            Operator::Times => (
                format!("{}*{}", a.bound(Binding::Product), b.bound(Binding::Product)),
                a.scale * b.scale,
                Binding::Product,
            ),
            Operator::Over => (
                format!("{}/{}", a.bound(Binding::Product), b.bound(Binding::Power)),
                a.scale / b.scale,
                Binding::Product,
            ),
            Operator::Power => {
                let (a, scale) = match right {
                    Node::Constant(2.0, _) => {
                        let scale = a.scale * a.scale;
                        (a, scale)
                    }
                    _ => (a.in_scale(1.0), 1.0),
                };
                (format!("{}^{}", a.bound(Binding::Atom), b.in_scale(1.0).bound(Binding::Atom)), scale, Binding::Power)
            }
        };
        Part { text, scale, binding }
    }

    fn call(&self, function: Function, arguments: &[Node]) -> Part {
        let parts: Vec<Part> = arguments.iter().map(|node| self.part(node)).collect();
        let first = parts.first().map_or(1.0, |part| part.scale);
        // The scale that the arguments are brought to, and that of the result.
        let (open, close, inner, outer) = match function {
            Function::Negative => ("(-(", "))", first, first),
            Function::Sqrt => ("SQRT(", ")", first, first.sqrt()),
            Function::Abs => ("ABS(", ")", first, first),
            Function::Min => ("MIN(", ")", first, first),
            Function::Max => ("MAX(", ")", first, first),
            Function::Floor => ("INT(", "+1E-9)", 1.0, 1.0),
            Function::Sin => ("SIN(", ")", 1.0, 1.0),
            Function::Cos => ("COS(", ")", 1.0, 1.0),
            Function::Tan => ("TAN(", ")", 1.0, 1.0),
        };
        let list: Vec<String> = parts.into_iter().map(|part| part.in_scale(inner).text).collect();
        Part::atom(format!("{open}{}{close}", list.join(",")), outer)
    }
}
