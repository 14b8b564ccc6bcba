//! Sets a worked check: each formula once, between its English name and its Arabic one.

use std::collections::HashMap;

use super::formula;
use super::galley::Galley;
use super::ink::{Ink, Type, grey};
use super::pages::{Run, Strip, WIDTH};
use super::press::Press;
use super::row::{Align, Line, Place, short_text};
use crate::book::block::{Entry, Tone, WorkedLine, Working};
use crate::calc::Status;
use crate::text::{Language, Text, Tongue, text};

const FORMULA: Type = Type { size: 10.0, tone: Tone::Plain };
const NAME: Type = Type { size: 9.0, tone: Tone::Quiet };
const SUBJECT: Type = Type { size: 10.0, tone: Tone::Strong };
const INSET: f64 = 3.0;
const GAP: f64 = 5.0;
/// What a long formula leaves for each name in a bilingual book.
const NARROWEST_NAME: f64 = 84.0;
/// The share of a line that a step's name takes in a book of one language.
const NAME_SHARE: f64 = 0.3;
/// A check that is shorter than this is kept on one page.
const KEPT_WHOLE: f64 = 130.0;

/// The lines that have been set. Checks of one wall share most of theirs, which then take memory only once.
pub type Known = HashMap<WorkedLine, Vec<Ink>>;

pub fn set(press: &mut Press, galley: &mut Galley, known: &mut Known, working: Working) {
    let head = header(press, &working.subject, working.status);
    let mut lines = working.lines.into_iter();
    let mut rows: Vec<Ink> = Vec::new();
    if let Some(scene) = &working.aside {
        let drawing = super::scene::draw(press, scene).within(WIDTH / 3.0);
        rows.extend(beside(press, drawing, &mut lines));
    }
    for line in lines {
        let set = |line: &WorkedLine| worked_line(press, line, WIDTH).into_iter().map(Ink::grouped).collect();
        rows.extend(known.entry(line).or_insert_with_key(set).iter().cloned());
    }
    if let Some(last) = rows.last_mut() {
        last.rule_under(0.5, grey(60));
    }
    let (is_short, count) = (rows.iter().map(Ink::height).sum::<f64>() < KEPT_WHOLE, rows.len());
    let strip = |(index, ink)| Strip {
        anchor: (index == 0).then_some(working.anchor),
        stays_with_next: is_short && index + 1 < count,
        ..Strip::of(ink)
    };
    let mut rows: Vec<Strip> = rows.into_iter().enumerate().map(strip).collect();
    if rows.is_empty() {
        rows.push(strip((0, Ink::default())));
    }
    galley.run(Run { head, rows, lanes: 1, space: 4.0 });
}

/// The drawing, with as many lines beside it as its height takes.
fn beside(press: &mut Press, drawing: Ink, lines: &mut impl Iterator<Item = WorkedLine>) -> Vec<Ink> {
    let width = WIDTH - drawing.width - 2.0 * GAP;
    let (text_x, drawing_x) = if press.is_right_to_left() { (WIDTH - width, GAP) } else { (0.0, width + GAP) };
    let mut rows = vec![Ink { width: WIDTH, ..Ink::default() }];
    while rows[0].descent < drawing.height()
        && let Some(line) = lines.next()
    {
        for row in worked_line(press, &line, width) {
            if rows[0].descent >= drawing.height() {
                rows.push(Ink::default());
            }
            if let Some(last) = rows.last_mut() {
                last.put(text_x, last.descent + row.ascent, row);
            }
        }
    }
    rows[0].put(drawing_x, 2.0, drawing);
    rows
}

fn header(press: &mut Press, subject: &Text, status: Status) -> Ink {
    let (mut line, whole) = (Line::default(), Place { x: 0.0, width: WIDTH }.inset(INSET));
    let verdict = match status {
        Status::Info => Vec::new(),
        _ => short_text(press, &status.label().into(), Type { tone: status.into(), ..SUBJECT }, WIDTH),
    };
    let taken = verdict.first().map_or(0.0, |ink| ink.width);
    match press.language {
        Language::Both => between_names(press, &mut line, subject, SUBJECT, verdict, whole),
        _ => {
            let (start, end) = from_start(press, whole, whole.width - taken - GAP);
            line.prose(press, subject, SUBJECT, start);
            line.add(end.aligned(verdict, Align::Centre));
        }
    }
    let mut head = line.finish(WIDTH, 1.2).swap_remove(0);
    head.shade(grey(236));
    head
}

fn worked_line(press: &mut Press, worked: &WorkedLine, width: f64) -> Vec<Ink> {
    let whole = Place { x: 0.0, width }.inset(INSET);
    let finish = |line: Line| {
        let mut parts = line.finish(width, 0.4);
        if let Some(last) = parts.last_mut() {
            last.rule_under(0.25, grey(215));
        }
        parts
    };
    let mut line = Line::default();
    match worked {
        WorkedLine::Note(note, tone) => line.prose(press, note, Type { tone: *tone, size: 10.0 }, whole),
        WorkedLine::Step(step) => entry(press, &mut line, step, whole, NAME_SHARE * whole.width),
        WorkedLine::Givens(givens) => {
            let narrowest = if press.language == Language::Both { 260.0 } else { 210.0 };
            let across = ((whole.width / narrowest) as usize).max(1);
            let each = (whole.width + 3.0 * GAP) / across as f64 - 3.0 * GAP;
            let row = |some: &[Entry]| {
                let (mut line, mut rest) = (Line::default(), whole);
                if let [alone] = some {
                    entry(press, &mut line, alone, whole, NAME_SHARE * whole.width);
                    return finish(line);
                }
                for given in some {
                    let own;
                    (own, rest) = from_start(press, rest, each + 2.0 * GAP);
                    let own = from_start(press, own, each).0;
                    let for_name = (each - GAP - formula::width(&given.formula, FORMULA) - 1.0).min(0.58 * each);
                    entry(press, &mut line, given, own, for_name.max(0.3 * each));
                }
                let mut parts = finish(line);
                for x in (1..across).map(|place| whole.x + place as f64 * (each + 3.0 * GAP) - 1.5 * GAP) {
                    parts.iter_mut().for_each(|part| part.rule_across(x, grey(215)));
                }
                parts
            };
            return givens.chunks(across).flat_map(row).collect();
        }
    }
    finish(line)
}

/// A part of this width on the side where reading starts, and the rest.
fn from_start(press: &Press, place: Place, width: f64) -> (Place, Place) {
    if press.is_right_to_left() {
        let (left, right) = place.split_right(width, GAP);
        (right, left)
    } else {
        place.split(width, GAP)
    }
}

fn entry(press: &mut Press, line: &mut Line, entry: &Entry, place: Place, name_width: f64) {
    let style = Type { tone: entry.tone, ..NAME };
    let named = || match &entry.remark {
        Some(remark) => text!("{name} ({remark})", "{name} ({remark})", name = entry.name, remark),
        None => entry.name.clone(),
    };
    if press.language == Language::Both {
        let room = place.width - 2.0 * (NARROWEST_NAME.min(place.width / 4.5) + GAP);
        return between_names(press, line, &named(), style, formula::lines(&entry.formula, FORMULA, room), place);
    }
    let (for_name, rest) = from_start(press, place, name_width);
    let lines = formula::lines(&entry.formula, FORMULA, rest.width);
    let (for_formula, for_remark) = from_start(press, rest, widest(&lines));
    line.add(for_formula.aligned(lines, Align::Left));
    match &entry.remark {
        Some(remark) if for_remark.width > NARROWEST_NAME => {
            line.prose(press, &entry.name, style, for_name);
            line.prose(press, &text!("({remark})", "({remark})", remark), style, for_remark.inset(GAP));
        }
        _ => line.prose(press, &named(), style, for_name),
    }
}

fn between_names(press: &mut Press, line: &mut Line, name: &Text, style: Type, middle: Vec<Ink>, place: Place) {
    let side = (place.width - widest(&middle)) / 2.0 - GAP;
    let (left, rest) = place.split(side, GAP);
    let (centre, right) = rest.split_right(side, GAP);
    line.add(centre.aligned(middle, Align::Left));
    for (tongue, place) in [(Tongue::English, left), (Tongue::Arabic, right)] {
        line.add(place.aligned(press.lines(name.get(tongue), tongue, style, side), tongue.into()));
    }
}

fn widest(lines: &[Ink]) -> f64 {
    lines.iter().map(|line| line.width).fold(0.0, f64::max)
}
