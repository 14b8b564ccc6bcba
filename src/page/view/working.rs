//! One check, with the lines that the book gives it at full detail.

use serde_json::{Value, json};

use super::{Voice, shapes};
use crate::book::block::{Block, Cell, Entry, Formula, Tone, WorkedLine};
use crate::book::compose::{Draft, working};
use crate::calc::print::Math;
use crate::findings::sources::Sources;
use crate::options::{Detail, Options};
use crate::results::Results;

/// Of the finding at this place among them all. Null if there is none.
pub fn of(results: &Results, index: usize, voice: Voice) -> Value {
    let Some(finding) = results.findings().nth(index) else { return Value::Null };
    let style = Options { detail: Detail::Full, ..Options::default() }.style(&results.project);
    // The table of sources is not shown, so none are gathered.
    let sources = Sources::of(&[]);
    let mut draft = Draft { results, project: &results.project, style, blocks: Vec::new(), sources, appendices: 0 };
    working::add(&mut draft, finding);
    let Some(Block::Working(working)) = draft.blocks.first() else { return Value::Null };
    let line = |line: &WorkedLine| match line {
        WorkedLine::Givens(all) => json!({"givens": all.iter().map(|one| entry(one, voice)).collect::<Value>()}),
        WorkedLine::Step(one) => json!({"step": entry(one, voice)}),
        WorkedLine::Note(note, own) => json!({"note": voice.say(note), "tone": tone(*own)}),
    };
    json!({
        "lines": working.lines.iter().map(line).collect::<Value>(),
        "diagram": working.aside.as_ref().map(shapes::scene),
    })
}

/// A formula or a sentence from one of the book's tables.
pub fn cell(cell: &Cell, voice: Voice) -> Value {
    match cell {
        Cell::Formula(own) => json!({"formula": formula(own)}),
        Cell::Prose(text, _) => json!({"text": voice.say(text)}),
        _ => Value::Null,
    }
}

fn entry(entry: &Entry, voice: Voice) -> Value {
    json!({
        "name": voice.say(&entry.name),
        "tone": tone(entry.tone),
        "formula": formula(&entry.formula),
        "remark": entry.remark.as_ref().map(|remark| voice.say(remark)),
    })
}

fn tone(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain | Tone::Quiet | Tone::Strong => "plain",
        Tone::Good => "pass",
        Tone::Caution => "warn",
        Tone::Bad => "fail",
    }
}

fn formula(formula: &Formula) -> Value {
    formula.0.iter().map(|(sign, form)| json!({"sign": sign, "math": math(form)})).collect()
}

pub fn math(form: &Math) -> Value {
    let (kind, text, parts): (&str, &str, &[Math]) = match form {
        Math::Symbol { base, subscript } => return json!({"kind": "symbol", "text": base, "after": subscript}),
        Math::Number(digits, unit) => return json!({"kind": "number", "text": digits, "after": unit}),
        Math::Operator(sign) => ("operator", sign, &[]),
        Math::Row(terms) => ("row", "", terms),
        Math::Fraction(parts) => ("fraction", "", &parts[..]),
        Math::Power(parts) => ("power", "", &parts[..]),
        Math::Root(inner) => ("root", "", std::slice::from_ref(&**inner)),
        Math::Brackets(inner) => ("call", "", std::slice::from_ref(&**inner)),
        Math::Call(name, arguments) => ("call", name, arguments),
        Math::WithUnit(inner, unit) => ("unit", unit, std::slice::from_ref(&**inner)),
    };
    json!({"kind": kind, "text": text, "parts": parts.iter().map(math).collect::<Value>()})
}
