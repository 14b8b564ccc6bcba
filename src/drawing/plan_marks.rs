//! What a plan shows beside its members: the floor's outlines, the axes, x and y, and the piers' numbers.

use super::canvas::{Canvas, Tag};
use super::floors::Floor;
use super::plan::{on_paper, outer_side};
use super::scene::{Pen, at};
use crate::geometry::{Axis, Point, Polygon, Rectangle};
use crate::plan::WallStorey;
use crate::results::Results;

/// The slabs' outlines. Missing floor is hatched, and what is marked open is crossed.
pub fn draw_floor(canvas: &mut Canvas, results: &Results, floor: &Floor) {
    let outlines =
        floor.slabs(results).iter().map(|slab| &slab.outline).chain(floor.voids(results)).chain(floor.missing(results));
    for ring in outlines.flat_map(|outline| &outline.rings) {
        let corners: Vec<Point> = ring.iter().map(|&corner| canvas.paper(corner)).collect();
        canvas.polygon(&corners, None, Some(Pen::FAINT));
    }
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
    let count = (area.bounds.size().length() / 2.0 / apart).ceil() as i32;
    let line = Axis::between(area.bounds.centre(), area.bounds.centre() + at(1.0, 1.0));
    let lines =
        (-count..=count).map(|step| Axis { start: line.start + line.normal() * (f64::from(step) * apart), ..line });
    lines.flat_map(|line| area.inside(&line).into_iter().map(move |part| line.part(part).ends())).collect()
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
        let (tag, end) = (Tag::new(name), line.at(line.length + 2.0));
        canvas.line(&[line.at(line.length - 4.5), line.end()], Pen::DASHED);
        let ring: Vec<Point> =
            (0..24).map(|step| end + at(2.0, 0.0).turned(f64::from(step) * std::f64::consts::TAU / 24.0)).collect();
        canvas.polygon(&ring, None, Some(Pen::THIN));
        canvas.label(&tag, end, [(end, false)]);
    }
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
