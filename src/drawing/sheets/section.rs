//! A section through the whole building, from its footings to its parapet.

use super::grid::{RING, cut_name};
use super::key::{self, Entry};
use super::paint::Seen;
use super::{Set, Sheet, cut, paint};
use crate::drawing::canvas::Canvas;
use crate::drawing::dimensions::{centimetres, metres, stations};
use crate::drawing::layer::Layer;
use crate::drawing::plan_marks::draw_axis;
use crate::drawing::scene::{Pen, at};
use crate::drawing::tag::Tag;
use crate::geometry::{Axis, Direction, Point, Rectangle, Stretch};
use crate::text::text;
use crate::works::{Kind, Substance};

fn levels(set: &Set) -> Stretch {
    set.works.solids.iter().fold(Stretch::default(), |all, solid| all.joined(solid.levels))
}

/// Of the larger of the two, in metres.
pub fn extent(set: &Set) -> Point {
    at(set.grid.extent.size().x.max(set.grid.extent.size().y), levels(set).length())
}

pub fn sheet(set: &Set, way: Direction, scale: f64) -> Sheet {
    let line = set.grid.cuts[way as usize];
    let window = cut::rectangle(line.whole(), levels(set));
    let (mut canvas, seen) = (Canvas::to_scale(scale, window.low), cut::through(&set.solids(|_| true), &line, window));
    paint::paint(set, &mut canvas, &seen);
    for (_, opening) in seen.iter().filter(|(solid, _)| solid.kind == Kind::Opening) {
        paint::draw(&mut canvas, opening, Layer::Openings, None, Pen::FAINT);
    }
    draw_floors(set, &mut canvas, &seen);
    draw_axes(set, &mut canvas, &line, window);
    draw_levels(set, &mut canvas, &seen, window);
    canvas.place_queued();
    canvas.on(Layer::Text);
    for (solid, shape) in seen.iter().filter(|(solid, _)| !solid.name.is_empty()) {
        let is_covered = |(other, theirs): &Seen| {
            other.kind == Kind::Strip && theirs.bounds.low.y < shape.bounds.low.y && other.wall == solid.wall
        };
        let is_outer_leaf =
            |wall: usize| solid.substance != Substance::Material(set.results.structure.walls[wall].row.material.value);
        let name = match solid.kind {
            Kind::Wall | Kind::Column | Kind::TieColumn if solid.is_foundation => continue,
            Kind::Wall if solid.wall.is_some_and(is_outer_leaf) => continue,
            Kind::Strip if seen.iter().any(is_covered) => continue,
            Kind::Slab => format!("{} ({})", solid.name, centimetres(solid.levels.length())),
            _ => solid.name.clone(),
        };
        let (tag, place) = (Tag::new(name), Rectangle::around(canvas.rectangle(shape.bounds)));
        let [.., over, under, right, left] = Canvas::round(&tag, place);
        let lower =
            |(centre, is_turned): (Point, bool)| (at(centre.x, place.low.y + tag.size().y / 2.0 - 1.0), is_turned);
        let poses = if solid.kind == Kind::Slab {
            [over, under, over, under]
        } else {
            [right, left, lower(right), lower(left)]
        };
        canvas.label(&tag, place.centre(), poses.into_iter().chain(Canvas::round(&tag, place)));
    }
    let mut key = key::substances(set, seen.iter().map(|(solid, _)| *solid));
    key.push(Entry::Line(Pen::DASHED, text!("Level of a floor on the ground", "منسوب الأرضية على التربة")));
    key.push(Entry::Note(text!(
        "Only what is cut is drawn. Dimensions and levels are in m, and a slab's thickness in cm.",
        "لم يُرسم إلا ما يقطعه المستوي. الأبعاد والمناسيب بالمتر، وسماكة البلاطة بالسنتيمتر."
    )));
    let name = format!("{0}-{0}", cut_name(way));
    Sheet { title: text!("Section {name}", "المقطع {name}", name), scene: canvas.finish(), key }
}

/// Between the walls of each storey that stands on the ground.
fn draw_floors(set: &Set, canvas: &mut Canvas, seen: &[Seen]) {
    for storey in 0..set.project.storeys.len() {
        let grounded = seen.iter().filter(|(solid, _)| solid.is_foundation && solid.storey == storey);
        let Some(Rectangle { low, high }) = Rectangle::round(grounded.flat_map(|(_, shape)| shape.corners())) else {
            continue;
        };
        let level = set.project.level(storey);
        let line = Axis::between(at(low.x, level), at(high.x, level));
        let taken: Vec<Stretch> = seen.iter().flat_map(|(_, shape)| shape.beside(&line, -1e-3)).collect();
        for part in line.whole().without(&taken) {
            let ends = line.part(part).ends().map(|end| canvas.paper(end));
            canvas.on(Layer::Levels).rule(ends, Pen::DASHED);
        }
    }
}

/// Under the section, with the distances between them and the walls.
fn draw_axes(set: &Set, canvas: &mut Canvas, line: &Axis, window: Rectangle) {
    let crossing = |other: &Axis| Some(line.along(line.meeting(other)?)).filter(|along| line.whole().contains(*along));
    let mut places = Vec::new();
    for (name, along) in set.grid.axes.iter().filter_map(|(name, axis)| Some((name, crossing(axis)?))) {
        let start = canvas.paper(at(along, window.low.y)) - at(0.0, 1.0);
        draw_axis(canvas.on(Layer::Axes), name, &Axis { start, direction: at(0.0, -1.0), length: 12.0 }, RING);
        places.push(along);
    }
    let is_cut = |axis: &Axis| line.meeting(axis).is_some_and(|point| axis.whole().contains(axis.along(point)));
    let walls = set.results.structure.walls.iter().map(|wall| wall.axis).filter(is_cut);
    places.extend(walls.filter_map(|axis| crossing(&axis)));
    canvas.measure(&Axis::between(at(0.0, window.low.y), at(1.0, window.low.y)), -10.0, &stations(places), metres);
}

/// The heights at the left, and the levels with the storeys' names at the right.
fn draw_levels(set: &Set, canvas: &mut Canvas, seen: &[Seen], window: Rectangle) {
    let floors = (0..=set.project.storeys.len()).map(|storey| set.project.level(storey));
    let footings =
        seen.iter().filter(|(it, _)| matches!(it.kind, Kind::Pad | Kind::Strip)).map(|(it, _)| it.levels.from);
    let top = seen.iter().map(|(solid, _)| solid.levels.to).reduce(f64::max);
    let main = stations(floors.chain(footings.reduce(f64::min)).chain(top));
    let upright = Axis::between(at(window.low.x, 0.0), at(window.low.x, 1.0));
    // The inner chain is that of the first wall that is cut.
    let first = seen
        .iter()
        .filter(|(it, _)| it.kind == Kind::Wall)
        .map(|(_, it)| it.bounds)
        .min_by(|a, b| a.low.x.total_cmp(&b.low.x));
    let is_in_first =
        |shape: Rectangle| first.is_some_and(|first| (shape.low.x..=shape.high.x).contains(&first.centre().x));
    let members = seen.iter().filter(|(solid, shape)| solid.kind != Kind::Slab && is_in_first(shape.bounds));
    let edges = members.flat_map(|(solid, _)| [solid.levels.from, solid.levels.to]);
    canvas.measure(&upright, 9.0, &stations(edges.chain(main.iter().copied())), metres);
    canvas.measure(&upright, 17.0, &main, metres);
    let beside = |canvas: &Canvas, level: f64| canvas.paper(at(window.high.x, level)) + at(7.0, 0.0);
    main.iter().for_each(|level| cut::mark_level(canvas, beside(canvas, *level), set.level(*level)));
    for (index, storey) in set.project.storeys.iter().enumerate() {
        let place = beside(canvas, set.works.levels(index).middle()) + at(6.0, 0.0);
        canvas.on(Layer::Text).queue(Tag::new(&storey.name).bold(), place, [(place, false), (place, true)]);
    }
}
