//! Bars, stirrups and meshes in a detail, and the notes that lead to them. Places are in metres.

use super::{measure_beside, measure_under};
use crate::calc::digits::show;
use crate::drawing::canvas::Canvas;
use crate::drawing::layer::Layer;
use crate::drawing::scene::{Pen, at};
use crate::drawing::sheets::{Set, paint};
use crate::drawing::tag::Tag;
use crate::findings::BarSet;
use crate::geometry::{Axis, Point, Polygon, Rectangle, Stretch};
use crate::resistance::concrete::basis::COVER_BELOW;
use crate::resistance::concrete::beams::cage::spaced_text;
use crate::works::{Layout, Section};

pub const BAR: Pen = Pen { width: 0.5, ..Pen::THIN };
pub const STIRRUP: Pen = Pen { width: 0.25, ..Pen::THIN };
/// A bar is drawn no thinner than this on paper.
const SMALLEST_RADIUS: f64 = 0.5;

pub fn bars_text(set: BarSet) -> String {
    format!("{} Ø{}", set.count, show(1000.0 * set.diameter))
}

pub fn spacing_text([diameter, spacing]: [f64; 2]) -> String {
    spaced_text(diameter, spacing).en.into_owned()
}

pub fn bar(canvas: &mut Canvas, points: &[Point], pen: Pen) {
    let points: Vec<Point> = points.iter().map(|point| canvas.paper(*point)).collect();
    canvas.on(Layer::Bars).line(&points, pen);
}

fn bar_end(canvas: &mut Canvas, centre: Point, diameter: f64) {
    let dot = Polygon::circle(canvas.paper(centre), SMALLEST_RADIUS.max(canvas.factor * diameter / 2.0));
    canvas.on(Layer::Bars).polygon(&dot.corners().step_by(4).collect::<Vec<_>>(), Some(0), None);
}

/// Across a member at `spacing`, over a stretch of its centre line.
pub fn stirrups(canvas: &mut Canvas, axis: &Axis, stretch: Stretch, width: f64, spacing: f64) {
    let count = (stretch.length() / spacing + 1e-6).floor();
    for step in 0..=count as u32 {
        let middle = axis.at(stretch.middle() + (f64::from(step) - count / 2.0) * spacing);
        bar(canvas, &[-0.5, 0.5].map(|side| middle + axis.normal() * (side * width)), STIRRUP);
    }
}

/// To the right of `right`, as near to the level of `anchor` as there is room.
pub fn note(canvas: &mut Canvas, text: String, anchor: Point, right: f64) {
    let (tag, start) = (Tag::new(text), canvas.paper(at(right, anchor.y)));
    let poses =
        [2.0, 0.0, -2.0, 5.5, -5.5, 9.0, -9.0, 12.5].map(|up| (start + at(5.0 + tag.size().x / 2.0, up), false));
    let anchor = canvas.paper(anchor);
    canvas.on(Layer::Text).lead(&tag, anchor, poses);
}

/// The bars and the stirrup of a section, with their notes to the right of `right`.
pub fn draw(set: &Set, canvas: &mut Canvas, section: &Section, centre: Point, right: f64) {
    let (hoop, bars) = (Rectangle::centred(centre, section.hoop(set.works.cover)), section.bars(set.works.cover));
    bars.iter().for_each(|(place, diameter)| bar_end(canvas, centre + *place, *diameter));
    let outermost = |up: f64| {
        let reach = |place: &Point| place.dot(at(1.0, up));
        centre + bars.iter().map(|(place, _)| *place).max_by(|a, b| reach(a).total_cmp(&reach(b))).unwrap_or_default()
    };
    let (upper, lower) = match section.layout {
        Layout::Unknown => ("Ø ?".to_owned(), None),
        Layout::Perimeter(bars, _) | Layout::Circle(bars) => (bars_text(bars), None),
        Layout::Faces { bottom, top } => (bars_text(top), Some(bars_text(bottom))),
    };
    note(canvas, upper, outermost(1.0), right);
    note(canvas, section.stirrups.map_or("Ø ? / ?".to_owned(), spacing_text), at(hoop.high.x, centre.y), right);
    lower.into_iter().for_each(|text| note(canvas, text, outermost(-1.0), right));
    let ring = match section.layout {
        Layout::Circle(_) => Polygon::circle(centre, hoop.size().x / 2.0),
        _ => Polygon::of(hoop.corners()),
    };
    paint::draw(canvas, &ring, Layer::Bars, None, STIRRUP);
    for leg in 1..section.legs as u32 - 1 {
        let x = hoop.low.x + hoop.size().x * f64::from(leg) / (section.legs - 1.0);
        bar(canvas, &[at(x, hoop.low.y), at(x, hoop.high.y)], STIRRUP);
    }
}

/// A section on its own: its concrete, its dimensions and its steel.
pub fn draw_whole(set: &Set, canvas: &mut Canvas, section: &Section, centre: Point) {
    let bounds = Rectangle::centred(centre, section.size);
    let shape = match section.layout {
        Layout::Circle(_) => Polygon::circle(centre, section.size.x / 2.0),
        _ => Polygon::of(bounds.corners()),
    };
    paint::draw(canvas, &shape, Layer::Cut, Some(paint::CONCRETE), Pen::OUTLINE);
    canvas.keep_clear(canvas.rectangle(bounds));
    measure_under(canvas, bounds.low.y, 5.5, [bounds.low.x, bounds.high.x]);
    measure_beside(canvas, bounds.low.x, 3.0, [bounds.low.y, bounds.high.y]);
    draw(set, canvas, section, centre, bounds.high.x);
}

/// In the section of a footing: the bars of each mesh that run across, and the ends of those that run along.
pub fn draw_meshes(canvas: &mut Canvas, meshes: [Option<[f64; 2]>; 2], footing: Rectangle) {
    let inner = footing.widened(-COVER_BELOW);
    for (mesh, (level, inwards)) in meshes.into_iter().zip([(inner.low.y, 1.0), (inner.high.y, -1.0)]) {
        let Some([diameter, spacing]) = mesh else { continue };
        let (ends, hook) = ([inner.low.x, inner.high.x].map(|x| at(x, level)), at(0.0, inwards * inner.size().y / 3.0));
        bar(canvas, &[ends[0] + hook, ends[0], ends[1], ends[1] + hook], BAR);
        let count = (inner.size().x / spacing - 0.25).floor().max(0.0);
        for step in 0..=count as u32 {
            let x = inner.centre().x + (f64::from(step) - count / 2.0) * spacing;
            bar_end(canvas, at(x, level + inwards * diameter.max(0.8 / canvas.factor)), diameter);
        }
        note(canvas, format!("# {}", spacing_text([diameter, spacing])), ends[1] + hook * 0.5, footing.high.x);
    }
}
