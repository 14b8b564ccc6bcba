//! Upright cuts through the solids. In a cut, x is the distance along its line and y is the level.

use super::paint::Seen;
use crate::drawing::canvas::Canvas;
use crate::drawing::dimensions::stations;
use crate::drawing::layer::Layer;
use crate::drawing::scene::{Pen, at};
use crate::drawing::tag::Tag;
use crate::geometry::{Axis, Direction, PARALLEL, Point, Polygon, Rectangle, Stretch};
use crate::works::{Kind, Solid, Works};

/// Of the places that a section is tried at.
const MOST_TRIED: usize = 60;

pub fn rectangle(along: Stretch, levels: Stretch) -> Rectangle {
    Rectangle { low: at(along.from, levels.from), high: at(along.to, levels.to) }
}

/// What the line passes through, as far as that lies in `window`.
pub fn through<'a>(solids: &[&'a Solid], line: &Axis, window: Rectangle) -> Vec<Seen<'a>> {
    let [along, levels] = Direction::BOTH.map(|way| Stretch { from: way.of(window.low), to: way.of(window.high) });
    let pieces = solids.iter().flat_map(|solid| solid.outline.inside(line).into_iter().map(move |part| (*solid, part)));
    let clipped = pieces.map(|(solid, part)| (solid, rectangle(part.within(along), solid.levels.within(levels))));
    let seen = clipped.filter(|(_, part)| part.size().x > 1e-3 && part.size().y > 1e-3);
    seen.map(|(solid, part)| (solid, Polygon::of(part.corners()))).collect()
}

/// The line across the building that runs along no wall, beam or footing and, of those, shows the most.
pub fn best_line(works: &Works, extent: Rectangle, way: Direction) -> Axis {
    let across = way.other();
    let line = |place: f64| {
        let start = way.unit() * way.of(extent.low) + across.unit() * place;
        Axis { start, direction: way.unit(), length: way.of(extent.size()) }
    };
    let sights = works.solids.iter().filter(|solid| matches!(solid.kind, Kind::Opening | Kind::Pad | Kind::Slab));
    let middle = across.of(extent.centre());
    let mut places = stations(sights.map(|solid| across.of(solid.outline.bounds.centre())));
    places = places.iter().copied().step_by(places.len().div_ceil(MOST_TRIED).max(1)).collect();
    places.extend([0.0, -0.17, 0.17].map(|share| middle + share * across.of(extent.size())));
    let merit = |place: f64| {
        let (line, mut merit) = (line(place), -(place - middle).abs() * 0.01);
        for solid in works.solids.iter().filter(|solid| !solid.outline.inside(&line).is_empty()) {
            let is_along = solid.axis.is_some_and(|axis| axis.sine(&line) < 10.0 * PARALLEL);
            merit += match solid.kind {
                Kind::GroundBeam if is_along => 0.0,
                Kind::TieColumn => -5.0,
                Kind::Lintel => 0.0,
                _ if is_along => -50.0,
                _ => 1.0,
            };
        }
        merit
    };
    let rated = places.into_iter().map(|place| (merit(place), place));
    line(rated.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(middle, |(_, place)| place))
}

/// A zigzag over each edge of the window at which something is cut off.
pub fn break_off(canvas: &mut Canvas, seen: &[Seen], window: Rectangle) {
    for edge in Polygon::of(window.corners()).edges() {
        let solid = seen.iter().filter(|(solid, _)| solid.kind != Kind::Opening).map(|(_, shape)| shape.clone());
        for part in Polygon::union(&solid.collect::<Vec<_>>()).iter().flat_map(|shape| shape.beside(&edge, 1e-3)) {
            let line = Axis::between(canvas.paper(edge.at(part.from)), canvas.paper(edge.at(part.to)));
            let middle = line.length / 2.0;
            let zigzag = [
                (-1.5, 0.0),
                (middle - 1.0, 0.0),
                (middle - 0.5, 1.3),
                (middle + 0.5, -1.3),
                (middle + 1.0, 0.0),
                (line.length + 1.5, 0.0),
            ];
            canvas.on(Layer::Cut).line(&zigzag.map(|(along, off)| line.at(along) + line.normal() * off), Pen::THIN);
        }
    }
}

/// A triangle on a short line that starts at a point of the paper, with the level over it.
pub fn mark_level(canvas: &mut Canvas, start: Point, level: String) {
    let (tag, tip) = (Tag::new(level), start + at(2.0, 0.0));
    canvas.on(Layer::Levels).rule([start, start + at(4.0 + tag.size().x, 0.0)], Pen::THIN);
    canvas.polygon(&[tip, tip + at(1.2, 2.0), tip + at(-1.2, 2.0)], Some(0), None);
    canvas.keep_clear(Rectangle::centred(tip + at(0.0, 1.0), at(2.4, 2.0)).corners());
    let poses =
        [1.0, -1.0].map(|side| (start + at(3.6 + tag.size().x / 2.0, side * (0.2 + tag.size().y / 2.0)), false));
    canvas.queue(tag, tip, poses);
}
