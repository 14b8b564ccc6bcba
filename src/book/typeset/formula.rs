//! Sets formulas, and breaks a long one at an `=` or an operator, which Typst's own equations cannot do.

use super::ink::{Ink, Type, colour};
use super::world::Face;
use crate::book::block::Formula;
use crate::calc::print::Math;

/// The height of a fraction's bar over the baseline, as a share of the size.
const AXIS: f64 = 0.26;
const BAR: f64 = 0.4;
/// How far the later lines of a formula are set in.
const INDENT: f64 = 10.0;

pub fn width(formula: &Formula, style: Type) -> f64 {
    formula.0.iter().map(|(sign, math)| operator(sign, style).width + set(math, style).width).sum()
}

pub fn lines(formula: &Formula, style: Type, width: f64) -> Vec<Ink> {
    let mut lines = vec![Ink::default()];
    for (index, (sign, math)) in formula.0.iter().enumerate() {
        let room = if index == 0 { width + 0.01 } else { width - INDENT };
        for piece in pieces(operator(sign, style), math, style, room) {
            match lines.last_mut() {
                Some(line) if line.items.is_empty() || line.width + piece.width <= width + 0.01 => line.append(piece),
                _ => {
                    let mut line = Ink::default();
                    line.put(INDENT, 0.0, piece);
                    lines.push(line);
                }
            }
        }
    }
    let (ascent, descent) = style.edges();
    let spaced =
        |line: Ink| Ink { ascent: ascent.max(line.ascent + 0.5), descent: descent.max(line.descent + 0.5), ..line };
    lines.into_iter().map(|line| spaced(line).within(width)).collect()
}

/// `lead` and `math` as one piece if they fit in `room`, or else as pieces between which a line may break.
fn pieces(lead: Ink, math: &Math, style: Type, room: f64) -> Vec<Ink> {
    let whole = set(math, style);
    let enclosed = |lead: Ink, open: &str, inner: &Math, close: &str| {
        let mut all = pieces(joined([lead, upright(open, style)]), inner, style, room - style.size);
        if let Some(last) = all.last_mut() {
            last.append(upright(close, style));
        }
        all
    };
    match math {
        _ if lead.width + whole.width <= room => vec![joined([lead, whole])],
        Math::Row(terms) => {
            let (mut all, mut lead) = (Vec::new(), lead);
            for term in terms {
                match term {
                    Math::Operator(sign) => lead.append(operator(sign, style)),
                    _ => all.extend(pieces(std::mem::take(&mut lead), term, style, room)),
                }
            }
            all
        }
        Math::Brackets(inner) => enclosed(lead, "(", inner, ")"),
        Math::Root(inner) => enclosed(lead, "√(", inner, ")"),
        Math::Fraction(parts) => {
            [enclosed(lead, "(", &parts[0], ")"), enclosed(operator("/", style), "(", &parts[1], ")")].concat()
        }
        Math::Power(parts) => {
            [pieces(lead, &parts[0], style, room), enclosed(Ink::default(), "^(", &parts[1], ")")].concat()
        }
        Math::WithUnit(inner, unit) => enclosed(lead, "", inner, &format!(" [{unit}]")),
        Math::Call(name, arguments) => {
            let mut lead = joined([lead, upright(&format!("{name}("), style)]);
            let close = |index: usize| if index + 1 == arguments.len() { ")" } else { ", " };
            let each = |(index, argument)| enclosed(std::mem::take(&mut lead), "", argument, close(index));
            arguments.iter().enumerate().flat_map(each).collect()
        }
        Math::Symbol { .. } | Math::Number(..) | Math::Operator(_) => vec![joined([lead, whole])],
    }
}

pub fn set(math: &Math, style: Type) -> Ink {
    match math {
        Math::Symbol { base, subscript } => symbol(base, subscript, style),
        Math::Number(digits, unit @ ("" | "%" | "°")) => upright(&format!("{digits}{unit}"), style),
        Math::Number(digits, unit) => upright(&format!("{digits} {unit}"), style),
        Math::Operator(sign) => operator(sign, style),
        Math::Row(terms) => joined(terms.iter().enumerate().map(|(index, term)| match term {
            Math::Operator(sign) if index == 0 => upright(sign, style),
            _ => set(term, style),
        })),
        Math::Fraction(parts) => fraction(&parts[0], &parts[1], style),
        Math::Power(parts) => {
            let (mut base, exponent) = (set(&parts[0], style), set(&parts[1], style.scaled(0.72)));
            base.put(base.width + 0.3, 0.4 * style.size - base.ascent - exponent.descent / 2.0, exponent);
            base
        }
        Math::Root(inner) => root(set(inner, style), style),
        Math::Brackets(inner) => fenced("(", set(inner, style), ")", style),
        Math::Call(name, arguments) => {
            let list = joined(arguments.iter().flat_map(|one| [operator(",", style), set(one, style)]).skip(1));
            match *name {
                "abs" => fenced("|", list, "|", style),
                _ => joined([upright(name, style), fenced("(", list, ")", style)]),
            }
        }
        Math::WithUnit(inner, unit) => joined([set(inner, style), upright(&format!(" [{unit}]"), style)]),
    }
}

fn upright(text: &str, style: Type) -> Ink {
    Ink::glyphs(text, Face::Regular, style)
}

fn operator(sign: &str, style: Type) -> Ink {
    match sign {
        "" => Ink::default(),
        "," => upright(", ", style),
        _ => upright(&format!(" {sign} "), style),
    }
}

fn joined(parts: impl IntoIterator<Item = Ink>) -> Ink {
    let mut all = Ink::default();
    parts.into_iter().for_each(|part| all.append(part));
    all
}

fn symbol(base: &str, subscript: &str, style: Type) -> Ink {
    let mut ink = Ink::default();
    for part in base.split_inclusive(['\'', '′']) {
        let letters = part.trim_end_matches(['\'', '′']);
        ink.append(Ink::glyphs(letters, Face::Italic, style));
        if letters.len() < part.len() {
            ink.put(ink.width + 0.15 * style.size, 0.0, upright("′", style));
        }
    }
    if subscript.is_empty() {
        // An italic letter leans past its own width.
        ink.width += 0.08 * style.size;
    } else {
        ink.put(ink.width, 0.17 * style.size, upright(subscript, style.scaled(0.74)));
    }
    ink
}

fn fraction(over: &Math, under: &Math, style: Type) -> Ink {
    let smaller = style.scaled(0.94);
    let (over, under) = (set(over, smaller), set(under, smaller));
    let (width, bar, gap) = (over.width.max(under.width) + 3.0, -AXIS * style.size, 0.9);
    let mut ink = Ink { width, ..Ink::default() };
    ink.put((width - over.width) / 2.0, bar - gap - over.descent, over);
    ink.stroke(&[(0.7, bar), (width - 0.7, bar)], BAR, colour(style.tone));
    ink.put((width - under.width) / 2.0, bar + gap + under.ascent, under);
    ink
}

fn root(inner: Ink, style: Type) -> Ink {
    let (em, top, bottom) = (style.size, -inner.ascent - 1.0, inner.descent * 0.7);
    let end = 0.7 * em + inner.width + 1.0;
    let hook = bottom - 0.4 * em;
    let mut ink = Ink { width: end + 0.5, ascent: BAR - top, ..Ink::default() };
    let sign = [(0.05 * em, hook + 0.6), (0.17 * em, hook), (0.35 * em, bottom), (0.62 * em, top), (end, top)];
    ink.stroke(&sign, BAR, colour(style.tone));
    ink.put(0.7 * em, 0.0, inner);
    ink
}

fn fenced(open: &str, inner: Ink, close: &str, style: Type) -> Ink {
    let (ascent, height) = (inner.ascent, inner.height());
    let fence = |sign: &str| {
        let plain = upright(sign, style);
        let factor = height / plain.height();
        if factor < 1.5 {
            return plain;
        }
        let (tall, mut ink) = (plain.stretched(1.2, factor), Ink::default());
        ink.put(0.0, tall.ascent - ascent, tall);
        ink
    };
    joined([fence(open), inner, fence(close)])
}
