//! What a sheet's hatches, lines and marks mean.

use std::collections::BTreeSet;

use super::Set;
use super::words::SMALL;
use crate::drawing::canvas::Canvas;
use crate::drawing::layer::Layer;
use crate::drawing::scene::{Fill, Pen, Scene, at};
use crate::geometry::{Polygon, Rectangle};
use crate::text::Text;
use crate::works::{Kind, Solid};

const SWATCH: f64 = 10.0;

pub enum Entry {
    Fill(Fill, Text),
    Line(Pen, Text),
    Note(Text),
}

/// The hatch of each substance among them.
pub fn substances<'a>(set: &Set, solids: impl IntoIterator<Item = &'a Solid>) -> Vec<Entry> {
    let used: BTreeSet<_> = solids.into_iter().filter(|it| it.kind != Kind::Opening).map(|it| it.substance).collect();
    used.into_iter().map(|one| Entry::Fill(set.fills[&one], one.text(set.project).capitalised())).collect()
}

/// It hangs from the origin, by its left corner.
pub fn draw(set: &Set, entry: &Entry, width: f64) -> Scene {
    let mut canvas = Canvas::default();
    let (Entry::Fill(_, text) | Entry::Line(_, text) | Entry::Note(text)) = entry;
    let taken = if matches!(entry, Entry::Note(_)) { 0.0 } else { SWATCH + 2.0 };
    let lines = set.words.lines(text, SMALL, width - taken);
    let (text_x, middle) =
        if set.words.is_right_to_left() { (0.0, width - SWATCH / 2.0) } else { (taken, SWATCH / 2.0) };
    lines.write(&mut canvas, at(text_x, 0.0), width - taken);
    let swatch = Rectangle::centred(at(middle, -lines.height() / 2.0), at(SWATCH, 4.0));
    match entry {
        Entry::Fill(fill, _) => {
            canvas.polygon(&swatch.corners(), None, Some(Pen::THIN));
            canvas.on(Layer::Hatch).fill(Polygon::of(swatch.corners()), *fill);
        }
        Entry::Line(pen, _) => canvas.line(&[swatch.low.x, swatch.high.x].map(|x| at(x, swatch.centre().y)), *pen),
        Entry::Note(_) => {}
    }
    canvas.finish()
}
