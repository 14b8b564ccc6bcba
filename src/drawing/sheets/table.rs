//! Ruled tables, cut into pieces that fit a sheet.

use super::words::{BODY, Lines, STRONG, Type};
use super::{ROOM, Set};
use crate::calc::{digits, print};
use crate::drawing::canvas::Canvas;
use crate::drawing::scene::{Pen, Scene, at};
use crate::findings::{Item, Listing};
use crate::geometry::Rectangle;
use crate::text::{Text, text};

const INSET: f64 = 1.2;
const PADDING: f64 = 0.5;
const HEADER: Type = Type { size: 2.8, is_bold: true };
/// Of a column, where there are several.
const WIDEST: f64 = 55.0;
/// Two tables of this width stand side by side.
const HALF: f64 = 153.0;
/// A taller row is cut, so that a sheet can end inside it.
const MOST_LINES: usize = 20;

pub fn of_listing(set: &Set, listing: &Listing, width: Option<f64>) -> Vec<Scene> {
    let is_used = |column: &usize| listing.rows.iter().any(|row| !matches!(row.get(*column), None | Some(Item::Blank)));
    let columns: Vec<_> =
        (0..listing.column_count()).filter(is_used).map(|it| (it, listing.common_symbol(it))).collect();
    let headings = columns.iter().map(|&(column, symbol)| {
        let name = Text::from(listing.heading(column)).capitalised();
        match symbol.map(|symbol| symbol.meaning.shown.unit(set.units).label) {
            None | Some("") => name,
            Some(unit) => text!("{name} ({unit})", "{name} ({unit})", name, unit),
        }
    });
    let cells = |row: &Vec<Item>| {
        let cell = |&(column, symbol): &(usize, Option<_>)| match row.get(column) {
            Some(Item::Text(text)) => text.clone(),
            Some(Item::Value(named)) if symbol.is_some() => {
                Text::same(digits::show(named.value / named.meaning.shown.unit(set.units).scale))
            }
            Some(Item::Value(named)) => Text::same(print::value(named, set.units).to_string()),
            Some(Item::Blank) | None => Text::default(),
        };
        columns.iter().map(cell).collect()
    };
    let headings: Vec<Text> = headings.collect();
    draw(set, &listing.title, &headings, &listing.rows.iter().map(cells).collect::<Vec<_>>(), width)
}

/// With no `width`, it takes half of a sheet or, if it needs more, the whole.
pub fn draw(set: &Set, title: &Text, headings: &[Text], rows: &[Vec<Text>], width: Option<f64>) -> Vec<Scene> {
    let widths = widths(set, headings, rows, width);
    let set_row = |cells: &[Text], style: Type| -> Vec<Lines> {
        let lines = cells.iter().zip(&widths).map(|(cell, width)| set.words.lines(cell, style, width - 2.0 * INSET));
        lines.map(|lines| if widths.len() > 1 { lines.centred() } else { lines }).collect()
    };
    let (header, whole) = (set_row(headings, HEADER), widths.iter().sum::<f64>());
    let mut rows = rows.iter().flat_map(|row| cut_short(set_row(row, BODY))).peekable();
    let mut pieces = Vec::new();
    while rows.peek().is_some() {
        let mut canvas = Canvas::default();
        let title =
            if pieces.is_empty() { title.clone() } else { text!("{title} (continued)", "{title} (تتمة)", title) };
        let top = set.words.lines(&title, STRONG, whole).centred().write(&mut canvas, at(0.0, 0.0), whole) - 0.6;
        let mut y = draw_row(set, &mut canvas, &header, &widths, top, Some(232));
        while let Some(row) = rows.next_if(|row| height(row) - y <= ROOM.size().y || y > -ROOM.size().y / 2.0) {
            y = draw_row(set, &mut canvas, &row, &widths, y, None);
        }
        canvas.polygon(&Rectangle { low: at(0.0, y), high: at(whole, top) }.corners(), None, Some(Pen::OUTLINE));
        pieces.push(canvas.finish());
    }
    pieces
}

fn widths(set: &Set, headings: &[Text], rows: &[Vec<Text>], width: Option<f64>) -> Vec<f64> {
    let need = |(column, heading): (usize, &Text)| {
        let cells = rows.iter().map(|row| set.words.lines(&row[column], BODY, WIDEST).width());
        cells.fold(set.words.lines(heading, HEADER, 18.0).width(), f64::max) + 2.0 * INSET
    };
    let needs: Vec<f64> = headings.iter().enumerate().map(need).collect();
    let needed: f64 = needs.iter().sum();
    let width = width.unwrap_or(if needed <= HALF { HALF } else { needed.min(ROOM.size().x) });
    needs.into_iter().map(|need| need * width / needed).collect()
}

fn cut_short(mut row: Vec<Lines>) -> Vec<Vec<Lines>> {
    let mut parts = Vec::new();
    while row.iter().any(|cell| cell.lines.len() > MOST_LINES) {
        let rest = |cell: &mut Lines| Lines { lines: cell.lines.split_off(MOST_LINES.min(cell.lines.len())), ..*cell };
        let rest = row.iter_mut().map(rest).collect();
        parts.push(std::mem::replace(&mut row, rest));
    }
    parts.push(row);
    parts
}

fn height(row: &[Lines]) -> f64 {
    row.iter().map(Lines::height).fold(0.0, f64::max) + 2.0 * PADDING
}

/// Gives the level of its foot. A row with no text is not drawn.
fn draw_row(set: &Set, canvas: &mut Canvas, row: &[Lines], widths: &[f64], top: f64, shade: Option<u8>) -> f64 {
    if row.iter().all(|cell| cell.lines.is_empty()) {
        return top;
    }
    let (height, whole, mut used) = (height(row), widths.iter().sum::<f64>(), 0.0);
    for (cell, width) in row.iter().zip(widths) {
        let x = if set.words.is_right_to_left() { whole - used - width } else { used };
        canvas.polygon(
            &Rectangle { low: at(x, top - height), high: at(x + width, top) }.corners(),
            shade,
            Some(Pen::FAINT),
        );
        cell.write(canvas, at(x + INSET, top - (height - cell.height()) / 2.0), width - 2.0 * INSET);
        used += width;
    }
    top - height
}
