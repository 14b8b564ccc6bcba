//! Follows printed lines as a reviewer would, from their characters alone.
//!
//! Each printed number stands for the range that rounds to it, and the ranges are carried through.

use super::line::{Line, Relation};
use super::print::{self, Chain};
use super::units::{self, Units};
use super::working::Calc;

/// Panics on the first line whose numbers do not give its result. Returns how many it followed.
pub fn follow(calc: &Calc, units: Units) -> usize {
    let mut followed = 0;
    for line in &calc.lines {
        match line {
            Line::Step(result, formula, _) if result.value.is_finite() => {
                followed += follow_chain(&print::step(result, formula, units))
            }
            Line::Compare(comparison) if comparison.ratio().is_some() => {
                let (left, relation, right) = print::comparison(comparison, units);
                followed += follow_chain(&left) + follow_chain(&right);
                let [a, b] = [&left, &right].map(|chain| {
                    let last = chain.last().unwrap().to_string().replace('−', "-");
                    last.split(' ').next().unwrap().parse::<f64>().unwrap()
                });
                let slack = 1.001e-3 * a.abs().max(b.abs());
                let agrees = match relation {
                    Relation::AtMost => {
                        a <= b || (a - b <= slack && super::at_least(comparison.left.value(), comparison.right.value()))
                    }
                    Relation::AtLeast => {
                        a >= b || (b - a <= slack && super::at_most(comparison.left.value(), comparison.right.value()))
                    }
                    Relation::Above => a > b,
                    Relation::Below => a < b,
                };
                assert!(agrees, "{} {} {}", print::plain(&left), relation.sign(), print::plain(&right));
            }
            _ => {}
        }
    }
    followed
}

fn follow_chain(chain: &Chain) -> usize {
    let [.., numbers, result] = chain.as_slice() else { return 0 };
    if matches!(numbers, print::Math::Symbol { .. }) {
        return 0;
    }
    let (got, printed) = (evaluate(&numbers.to_string()), evaluate(&result.to_string()));
    assert!(got.0 <= printed.1 + 1e-10 && printed.0 <= got.1 + 1e-10, "{} gives {got:?}", print::plain(chain));
    1
}

type Range = (f64, f64);

fn spread(a: Range, b: Range, operation: impl Fn(f64, f64) -> f64) -> Range {
    let corners = [operation(a.0, b.0), operation(a.0, b.1), operation(a.1, b.0), operation(a.1, b.1)];
    (corners.into_iter().fold(f64::INFINITY, f64::min), corners.into_iter().fold(f64::NEG_INFINITY, f64::max))
}

fn evaluate(text: &str) -> Range {
    let mut reader = Reader(text);
    let range = reader.sum();
    assert!(reader.0.is_empty(), "cannot read `{}` in `{text}`", reader.0);
    range
}

struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn take(&mut self, token: &str) -> bool {
        let rest = self.0.trim_start().strip_prefix(token);
        self.0 = rest.unwrap_or(self.0);
        rest.is_some()
    }

    fn sum(&mut self) -> Range {
        let mut total = self.product();
        loop {
            total = if self.take("+") {
                spread(total, self.product(), |a, b| a + b)
            } else if self.take("−") {
                spread(total, self.product(), |a, b| a - b)
            } else {
                return total;
            };
        }
    }

    fn product(&mut self) -> Range {
        let mut total = self.power();
        loop {
            total = if self.take("×") || self.take("·") {
                spread(total, self.power(), |a, b| a * b)
            } else if self.take("/") {
                spread(total, self.power(), |a, b| a / b)
            } else if self.take("[") {
                let (label, rest) = self.0.split_once(']').unwrap();
                self.0 = rest;
                let scale = units::ALL.iter().find(|unit| unit.label == label).unwrap().scale;
                (total.0 * scale, total.1 * scale)
            } else {
                return total;
            };
        }
    }

    fn power(&mut self) -> Range {
        if self.take("−") {
            let (low, high) = self.power();
            return (-high, -low);
        }
        let base = self.atom();
        if !self.take("^") {
            return base;
        }
        let exponent = self.power();
        let middle = (exponent.0 + exponent.1) / 2.0;
        let exponent = if (middle - middle.round()).abs() < 1e-9 { (middle.round(), middle.round()) } else { exponent };
        spread(base, exponent, libm::pow)
    }

    fn atom(&mut self) -> Range {
        type Apply = fn(f64, f64) -> f64;
        let functions: [(&str, Apply); 9] = [
            ("(", |a, _| a),
            ("√(", |a, _| a.max(0.0).sqrt()),
            ("abs(", |a, _| a.abs()),
            ("floor(", |a, _| a.floor()),
            ("sin(", |a, _| libm::sin(a)),
            ("cos(", |a, _| libm::cos(a)),
            ("tan(", |a, _| libm::tan(a)),
            ("min(", f64::min),
            ("max(", f64::max),
        ];
        for (opening, apply) in functions {
            if self.take(opening) {
                let first = self.sum();
                let mut range = spread(first, first, apply);
                if opening == "abs(" && first.0 < 0.0 && first.1 > 0.0 {
                    range.0 = 0.0;
                }
                while self.take(",") {
                    range = spread(range, self.sum(), apply);
                }
                assert!(self.take(")"));
                return range;
            }
        }
        if self.take("π") {
            return (std::f64::consts::PI, std::f64::consts::PI);
        }
        self.number()
    }

    fn number(&mut self) -> Range {
        let text = self.0.trim_start();
        let end = text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len());
        let figure: f64 = text[..end].parse().unwrap_or_else(|_| panic!("no number at `{text}`"));
        self.0 = &text[end..];
        let half_digit = (0.5 * libm::pow(10.0, libm::log10(figure).floor() - 3.0)).min(0.5);
        let word = self.0.strip_prefix(' ').and_then(|rest| rest.split([' ', ')', ',']).next()).unwrap_or("");
        let unit = units::ALL.iter().find(|unit| unit.label == word).unwrap_or(&units::NONE);
        self.take(unit.label);
        ((figure - half_digit) * unit.scale, (figure + half_digit) * unit.scale)
    }
}
