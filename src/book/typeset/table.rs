//! Sets a table. A narrow one runs in two or three lanes side by side, and one that is too wide in parts.

use super::columns::{self, Need};
use super::formula;
use super::galley::Galley;
use super::ink::{Ink, Type, grey};
use super::pages::{LANE_GAP, Link, Run, Strip, WIDTH};
use super::press::Press;
use super::row::{Align, Line, Place, short_text};
use crate::book::block::{Anchor, Cell, Heading, Row, Table, Tone};
use crate::text::{Language, Text};

pub const BODY: Type = Type { size: 9.0, tone: Tone::Plain };
pub const HEADER: Type = Type { size: 9.0, tone: Tone::Plain };
/// Between a cell's text and its edge.
pub const INSET: f64 = 2.8;
const PADDING: f64 = 0.5;
/// A lane is worth its header only with this many rows.
const ROWS_FOR_A_LANE: usize = 3;
/// The columns that name a row, which each part of a wide table repeats.
const NAMING_COLUMNS: usize = 2;

pub fn set(press: &mut Press, galley: &mut Galley, table: &Table) {
    let needs: Vec<Need> = (0..table.headings.len()).map(|column| Need::of(press, table, column)).collect();
    if needs.is_empty() {
        return;
    }
    let lane_width = |lanes: usize| (WIDTH + LANE_GAP) / lanes as f64 - LANE_GAP;
    let is_plain = table.rows.iter().all(|row| matches!(row, Row::Cells(_, None)));
    let suits = |&lanes: &usize| {
        is_plain && table.rows.len() >= lanes * ROWS_FOR_A_LANE && columns::are_comfortable(&needs, lane_width(lanes))
    };
    let lanes = [3, 2].into_iter().find(suits).unwrap_or(1);
    let width = lane_width(lanes);
    for part in columns::parts(&needs, width, NAMING_COLUMNS) {
        let widths = columns::fit(&part.iter().map(|&column| &needs[column]).collect::<Vec<_>>(), width);
        let mut used = 0.0;
        let place = |(&column, own): (&usize, f64)| {
            used += own;
            let x = if press.is_right_to_left() { width - used } else { used - own };
            (column, Place { x, width: own }.inset(INSET))
        };
        let places: Vec<(usize, Place)> = part.iter().zip(widths).map(place).collect();
        let head = header(press, table, &places, width);
        // Without rules, the two wordings of one cell could not be told from those of the next.
        let has_prose = |&column: &usize| table.column(column).any(|cell| matches!(cell, Cell::Prose(..)));
        let is_ruled = press.language == Language::Both && part.iter().any(has_prose);
        let rows = table.rows.iter().flat_map(|row| strips(press, row, &places, width, is_ruled)).collect();
        galley.run(Run { head, rows, lanes, space: 3.0 });
    }
}

fn header(press: &mut Press, table: &Table, places: &[(usize, Place)], width: f64) -> Ink {
    let mut line = Line::default();
    for &(column, place) in places {
        line.add(place.aligned(heading(press, &table.headings[column], place.width), Align::Centre));
    }
    let mut head = Ink::default();
    for part in line.finish(width, 0.0) {
        head.put(0.0, head.descent + part.ascent, part);
    }
    if !head.items.is_empty() {
        head.ascent += 1.0;
        head.descent += 1.0;
        head.shade(grey(236));
        head.rule_under(0.5, grey(60));
    }
    head
}

fn heading(press: &mut Press, heading: &Heading, width: f64) -> Vec<Ink> {
    let mut lines = short_text(press, &heading.name, HEADER, width);
    lines.extend(heading.symbol.iter().map(|symbol| spaced(formula::set(symbol, BODY), BODY)));
    if !heading.unit.is_empty() {
        let unit = spaced(Ink::number(heading.unit, HEADER), HEADER);
        let beside = Ink::number(&format!(" ({})", heading.unit), HEADER);
        match &mut lines[..] {
            [symbol] if heading.name.en.is_empty() && symbol.width + beside.width <= width => symbol.append(beside),
            _ => lines.push(unit),
        }
    }
    lines.into_iter().map(|line| line.within(width)).collect()
}

fn spaced(ink: Ink, style: Type) -> Ink {
    let (ascent, descent) = style.edges();
    Ink { ascent, descent, ..ink }
}

fn rule_columns(row: &mut Ink, places: &[(usize, Place)]) {
    for x in places.iter().map(|(_, place)| place.x - INSET).filter(|&x| x > 1.0) {
        row.rule_across(x, grey(190));
    }
}

fn strips(press: &mut Press, row: &Row, places: &[(usize, Place)], width: f64, is_ruled: bool) -> Vec<Strip> {
    let (cells, anchor) = match row {
        Row::Cells(cells, anchor) => (cells, *anchor),
        Row::Band(title) => return across(press, title, Tone::Strong, None, width),
        Row::Across(text, tone, anchor) => return across(press, text, *tone, *anchor, width),
    };
    let (mut line, mut number_at) = (Line::default(), None);
    for &(column, place) in places {
        let toned = |tone: &Tone| Type { tone: *tone, ..BODY };
        let lines = match &cells[column] {
            Cell::Blank => continue,
            Cell::Prose(text, tone) => {
                line.prose(press, text, toned(tone), place);
                continue;
            }
            Cell::Page => {
                number_at = Some(place.x + place.width / 2.0);
                continue;
            }
            Cell::Word(text, tone) => short_text(press, text, toned(tone), place.width),
            Cell::Number(digits, tone) => vec![spaced(Ink::number(digits, toned(tone)), BODY).within(place.width)],
            Cell::Formula(one) => formula::lines(one, BODY, place.width),
        };
        line.add(place.aligned(lines, Align::Centre));
    }
    let mut parts = line.finish(width, PADDING);
    if is_ruled {
        parts.iter_mut().for_each(|part| rule_columns(part, places));
    }
    if let Some(last) = parts.last_mut() {
        last.rule_under(0.25, grey(190));
    }
    let strip = |ink| Strip { link: anchor.map(|to| Link { to, number_at: number_at.take() }), ..Strip::of(ink) };
    parts.into_iter().map(strip).collect()
}

/// In the strong tone it is a title: shaded, and kept with the row under it.
fn across(press: &mut Press, text: &Text, tone: Tone, mut anchor: Option<Anchor>, width: f64) -> Vec<Strip> {
    let (mut line, is_title) = (Line::default(), tone == Tone::Strong);
    line.prose(press, text, Type { tone, ..BODY }, Place { x: 0.0, width }.inset(INSET));
    let strip = |mut ink: Ink| {
        if is_title {
            ink.shade(grey(246));
        }
        ink.rule_under(0.25, grey(190));
        Strip { stays_with_next: is_title, anchor: anchor.take(), ..Strip::of(ink) }
    };
    line.finish(width, 1.0).into_iter().map(strip).collect()
}
