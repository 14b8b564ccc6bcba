//! What a plan shows beside its members: the floor's outlines, the axes, x and y, and the piers' numbers.

use super::canvas::Canvas;
use super::floors::Floor;
use super::hatch::Ruling;
use super::plan::on_paper;
use super::scene::{Pen, at};
use super::tag::Tag;
use crate::geometry::{Axis, Point, Polygon, Rectangle, Stretch};
use crate::plan::WallStorey;
use crate::results::Results;
use crate::works::bands::outer_side;

/// The slabs' outlines. Missing floor is hatched, and what is marked open is crossed.
pub fn draw_floor(canvas: &mut Canvas, results: &Results, floor: &Floor) {
    let outlines =
        floor.slabs(results).iter().map(|slab| &slab.outline).chain(floor.voids(results)).chain(floor.missing(results));
    for ring in outlines.flat_map(|outline| &outline.rings) {
        let corners: Vec<Point> = ring.iter().map(|&corner| canvas.paper(corner)).collect();
        canvas.polygon(&corners, None, Some(Pen::FAINT));
    }
    mark_gaps(canvas, results, floor);
}

pub fn mark_gaps(canvas: &mut Canvas, results: &Results, floor: &Floor) {
    let hatching = floor.missing(results).flat_map(|area| hatch(area, 1.5 / canvas.factor)).collect::<Vec<_>>();
    for (line, pen) in hatching
        .into_iter()
        .map(|line| (line, Pen::THIN))
        .chain(floor.voids(results).iter().flat_map(cross).map(|line| (line, Pen::DASHED)))
    {
        canvas.line(&line.map(|end| canvas.paper(end)), pen);
    }
}

/// Lines at 45° across an area, `apart` metres from each other.
pub fn hatch(area: &Polygon, apart: f64) -> Vec<[Point; 2]> {
    Ruling { degrees: 45.0, apart, offset: 0.0, dash: None }.across(area)
}

pub fn cross(area: &Polygon) -> Vec<[Point; 2]> {
    let [a, b, c, d] = area.bounds.corners();
    [Axis::between(a, c), Axis::between(b, d)]
        .iter()
        .flat_map(|line| area.inside(line).into_iter().map(|part| line.part(part).ends()))
        .collect()
}

/// The named axes that cross the building or pass within `margin` of it, each towards the end that takes its name.
pub fn named_axes(results: &Results, margin: f64) -> Vec<(&str, Axis)> {
    let (structure, turn) = (&results.structure, results.project.turn);
    let built = Rectangle::around(
        structure
            .walls
            .iter()
            .flat_map(|wall| wall.axis.ends())
            .chain(structure.slabs.iter().flat_map(|slab| slab.outline.corners())),
    );
    let frame = Polygon::of(Rectangle::centred(built.centre(), built.size() + at(margin, margin) * 2.0).corners());
    let lines = results.project.axes.iter().filter_map(|axis| {
        let start = axis.constant.unit() * axis.position;
        let line = Axis::between(turn.own(start), turn.own(start + axis.constant.other().unit()));
        Some((axis.name.as_str(), line.part(*frame.inside(&line).first()?)))
    });
    lines.collect()
}

pub fn draw_axes(canvas: &mut Canvas, results: &Results) {
    for (name, line) in named_axes(results, 6.0 / canvas.factor) {
        let line = on_paper(canvas, &line, line.whole());
        draw_axis(canvas, name, &line.part(Stretch { from: line.length - 4.5, to: line.length }), 2.3);
    }
}

/// A line on paper, with its name in a ring past its end. The line runs on until the ring clears any others.
pub fn draw_axis(canvas: &mut Canvas, name: &str, line: &Axis, radius: f64) {
    let tag = Tag::new(name);
    let radius = radius.max(tag.size().x / 2.0);
    let centres = (0..8).map(|step| line.at(line.length + radius * (1.0 + 2.1 * f64::from(step))));
    let ring = |centre: Point| Rectangle::centred(centre, at(2.0, 2.0) * radius);
    let centre = centres.into_iter().find(|centre| canvas.is_clear(ring(*centre))).unwrap_or(line.end());
    canvas.label(&tag, centre, [(centre, false)]);
    canvas.rule([line.start, centre - line.direction * radius], Pen::AXIS);
    canvas.outline(&Polygon::circle(centre, radius), Pen::THIN);
    canvas.keep_clear(ring(centre).corners());
}

/// Two arrows in the corner that the dimensions leave free.
pub fn draw_directions(canvas: &mut Canvas) {
    let corner = canvas.bounds().low + at(1.0, 1.0);
    for (name, way) in [("x", at(1.0, 0.0)), ("y", at(0.0, 1.0))] {
        canvas.arrow(corner, corner + way * 5.0, Pen::THIN);
        canvas.label(&Tag::new(name), corner + way * 6.5, [(corner + way * 6.5, false)]);
    }
}

/// As the results number them, where there is room.
pub fn number_piers(canvas: &mut Canvas, walls: &[WallStorey]) {
    for wall in walls.iter().filter(|wall| !wall.openings.is_empty()) {
        for (strip, number) in wall.strips().into_iter().zip(1..).filter(|(strip, _)| strip.pier.length() > 0.0) {
            let (tag, line) = (Tag::new(format!("[{number}]")), on_paper(canvas, &wall.axis, strip.pier));
            let poses = Canvas::beside(&tag, &line, canvas.factor * wall.thickness / 2.0 + 0.2, -outer_side(wall));
            canvas.try_label(&tag, poses);
        }
    }
}
