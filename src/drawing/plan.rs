//! The plan of a storey, and the walls that every other plan is drawn over.

use super::canvas::{BLACK, Canvas, WHITE};
use super::dimensions::{Chain, SPACING, centimetres, metres, stations};
use super::floors::Floor;
use super::plan_marks::{draw_axes, draw_directions, draw_floor, number_piers};
use super::scene::{Pen, Scene, at};
use super::tag::Tag;
use crate::findings::Mark;
use crate::geometry::Direction;
use crate::geometry::{Axis, PARALLEL, Point, Rectangle, Stretch, TOLERANCE};
use crate::plan::WallStorey;
use crate::plan::slabs::{SlabStorey, Spanning};
use crate::results::Results;
use crate::works::bands::outer_side;

pub const WALL_GREY: u8 = 165;
/// What labels and dimensions take round a plan.
const LABELS: Point = at(14.0, 14.0);
const DIMENSIONS: Point = at(2.0 * SPACING + 3.0, 2.0 * SPACING);

/// Walls with their IDs and thicknesses, openings, slabs with their spans, concrete members, and dimensions.
pub fn plan(results: &Results, floor: &Floor, room: Point) -> Scene {
    let (walls, slabs) = (floor.walls(results), floor.slabs(results));
    let mut canvas = canvas(results, room - DIMENSIONS);
    draw_floor(&mut canvas, results, floor);
    draw_walls(&mut canvas, results, walls, |wall| if wall.is_bearing() { WALL_GREY } else { WHITE });
    draw_members(&mut canvas, results, floor);
    let spans: Vec<Rectangle> = slabs.iter().map(|slab| draw_span(&mut canvas, results, floor, slab)).collect();

    draw_axes(&mut canvas, results);
    for wall in walls {
        label_wall(&mut canvas, wall, &Tag::new(format!("{} ({})", wall.name(), centimetres(wall.thickness))));
    }
    label_members(&mut canvas, results, floor);
    for (slab, arrows) in slabs.iter().zip(spans) {
        label_slab(&mut canvas, slab, arrows);
    }
    for (wall, hole) in walls.iter().flat_map(|wall| wall.openings.iter().map(move |hole| (wall, hole))) {
        let (tag, line) = (Tag::new(metres(hole.stretch.length())), on_paper(&canvas, &wall.axis, hole.stretch));
        let poses = Canvas::beside(&tag, &line, canvas.factor * wall.thickness / 2.0 + 0.2, -outer_side(wall));
        canvas.try_label(&tag, [poses[0], poses[poses.len() / 2]]);
    }
    number_piers(&mut canvas, walls);
    draw_dimensions(&mut canvas, walls, slabs.iter().map(|slab| slab.outline.bounds));
    draw_directions(&mut canvas);
    canvas.finish()
}

/// A canvas on which the whole building fits, so that all its storeys have one scale.
pub fn canvas(results: &Results, room: Point) -> Canvas {
    let walls = results.structure.walls.iter().flat_map(|wall| [wall.axis.start, wall.axis.end()]);
    let slabs = results.structure.slabs.iter().flat_map(|slab| slab.outline.corners());
    let members = results.marks().flat_map(|mark| match *mark {
        Mark::Column { at, size, .. } | Mark::PadFooting { at, size, .. } => vec![at - size * 0.5, at + size * 0.5],
        Mark::Beam { start, end, .. } => vec![start, end],
        _ => Vec::new(),
    });
    Canvas::fitting(Rectangle::around(walls.chain(slabs).chain(members)), room - LABELS)
}

pub fn on_paper(canvas: &Canvas, axis: &Axis, stretch: Stretch) -> Axis {
    Axis::between(canvas.paper(axis.at(stretch.from)), canvas.paper(axis.at(stretch.to)))
}

/// The wall's length, run on into each corner by half of what `width` gives for the wall that it meets there.
pub fn into_corners(wall: &WallStorey, width: impl Fn(usize) -> f64) -> Stretch {
    let reach = wall.reach();
    let beyond = |end: f64| {
        let corners = wall.junctions.iter().filter(|junction| (junction.at - end).abs() <= TOLERANCE);
        corners.map(|junction| junction.sine * width(junction.other) / 2.0).fold(0.0, f64::max)
    };
    Stretch { from: reach.from - beyond(reach.from), to: reach.to + beyond(reach.to) }
}

/// All outlines go under all fills, so that no line crosses a junction. Darker walls go over lighter ones.
pub fn draw_walls(canvas: &mut Canvas, results: &Results, walls: &[WallStorey], grey: impl Fn(&WallStorey) -> u8) {
    let body = |wall: &WallStorey| {
        let stretch = into_corners(wall, |other| results.structure.walls[other].thickness);
        (canvas.band(&wall.axis, stretch, wall.thickness), grey(wall))
    };
    let mut bodies: Vec<([Point; 4], u8)> = walls.iter().map(body).collect();
    bodies.sort_by_key(|(_, grey)| std::cmp::Reverse(*grey));
    for (body, _) in &bodies {
        canvas.polygon(body, None, Some(Pen::THICK));
        canvas.keep_clear(*body);
    }
    bodies.iter().for_each(|(body, grey)| canvas.polygon(body, Some(*grey), None));
    for (wall, hole) in walls.iter().flat_map(|wall| wall.openings.iter().map(move |hole| (wall, hole))) {
        let [a, b, c, d] =
            canvas.band(&wall.axis, hole.stretch, wall.thickness + 1.2 * Pen::THICK.width / canvas.factor);
        canvas.polygon(&[a, b, c, d], Some(WHITE), None);
        canvas.line(&[a, d], Pen::THIN);
        canvas.line(&[b, c], Pen::THIN);
        if !hole.is_door() {
            for share in [0.1, 0.5, 0.9] {
                canvas.line(&[a + (d - a) * share, b + (c - b) * share], Pen::FAINT);
            }
        }
    }
}

pub fn label_wall(canvas: &mut Canvas, wall: &WallStorey, tag: &Tag) {
    label_band(canvas, &wall.axis, wall.thickness, outer_side(wall), tag);
}

/// Beside a band of `width` metres, on its left (1) or its right (−1) if there is room.
pub fn label_band(canvas: &mut Canvas, axis: &Axis, width: f64, side: f64, tag: &Tag) {
    let line = on_paper(canvas, axis, axis.whole());
    let poses = Canvas::beside(tag, &line, canvas.factor * width / 2.0 + 0.3, side);
    canvas.label(tag, line.at(line.length / 2.0), poses);
}

pub fn draw_members(canvas: &mut Canvas, results: &Results, floor: &Floor) {
    for mark in floor.members(results) {
        let (corners, fill, pen) = match *mark {
            Mark::TieColumn { at: centre, size, .. } => {
                (canvas.rectangle(Rectangle::centred(centre, at(size, size))), Some(BLACK), None)
            }
            Mark::Column { at, size, .. } => (canvas.rectangle(Rectangle::centred(at, size)), Some(BLACK), None),
            Mark::Beam { start, end, width, .. } => {
                let axis = Axis::between(start, end);
                (canvas.band(&axis, axis.whole(), width), None, Some(Pen { grey: BLACK, width: 0.22, ..Pen::DASHED }))
            }
            _ => continue,
        };
        canvas.polygon(&corners, fill, pen);
        canvas.keep_clear(corners);
    }
}

fn label_members(canvas: &mut Canvas, results: &Results, floor: &Floor) {
    for mark in floor.members(results) {
        match mark {
            Mark::Column { id, at, size, .. } => label_block(canvas, Rectangle::centred(*at, *size), &Tag::new(id)),
            Mark::Beam { id, start, end, width, .. } => {
                label_band(canvas, &Axis::between(*start, *end), *width, 1.0, &Tag::new(id))
            }
            _ => {}
        }
    }
}

/// Beside a rectangle in metres.
pub fn label_block(canvas: &mut Canvas, block: Rectangle, tag: &Tag) {
    let block = Rectangle::around(canvas.rectangle(block));
    canvas.label(tag, block.centre(), Canvas::round(tag, block));
}

pub fn label_slab(canvas: &mut Canvas, slab: &SlabStorey, arrows: Rectangle) {
    let tag = Tag::new(format!("{} ({})", slab.name(), centimetres(slab.thickness.value)));
    let cross = Rectangle::centred(arrows.centre(), at(1.0, 1.0));
    let poses = Canvas::round(&tag, cross).into_iter().cycle().skip(4).take(8);
    canvas.label(&tag, arrows.centre(), poses.chain(Canvas::round(&tag, arrows)));
}

/// Arrows towards the edges that carry a slab. Gives the paper that they take.
pub fn draw_span(canvas: &mut Canvas, results: &Results, floor: &Floor, slab: &SlabStorey) -> Rectangle {
    let inner = clear_of(floor.walls(results), slab);
    let centre = canvas.paper(inner);
    let arm = |way: Point| {
        let through = slab
            .outline
            .inside(&Axis { start: inner, direction: way, length: 0.0 })
            .into_iter()
            .find(|part| part.contains(0.0));
        way * (0.22 * through.unwrap_or_default().length() * canvas.factor).min(7.0)
    };
    let both = |way: Point| [arm(way), arm(way) * -1.0].map(|arm| (centre, centre + arm));
    let arrows: Vec<(Point, Point)> = match slab.spanning {
        Spanning::OneWay(way) => both(way).into(),
        Spanning::TwoWay => Direction::BOTH.into_iter().flat_map(|way| both(way.unit())).collect(),
        Spanning::Cantilever => {
            let root = slab.bearings.iter().min_by(|a, b| a.edge.distance(inner).total_cmp(&b.edge.distance(inner)));
            root.map(|root| arm(root.edge.normal())).map(|away| (centre + away, centre - away)).into_iter().collect()
        }
    };
    for &(from, to) in &arrows {
        canvas.arrow(from, to, Pen::THIN);
        let shaft = Rectangle::around([from, to]);
        canvas.keep_clear(Rectangle::centred(shaft.centre(), shaft.size() + at(0.8, 0.8)).corners());
    }
    Rectangle::around(arrows.into_iter().flat_map(|(from, to)| [from, to]).chain([centre]))
}

/// The slab's centre or, where a wall runs under that, the middle of one of its halves.
pub fn clear_of(walls: &[WallStorey], slab: &SlabStorey) -> Point {
    let is_clear = |point: &Point| {
        let is_on = |wall: &WallStorey| {
            wall.axis.across(*point).abs() < wall.thickness && wall.axis.whole().contains(wall.axis.along(*point))
        };
        !walls.iter().any(is_on)
    };
    let (middle, quarter) = (slab.outline.inner_point(), slab.outline.bounds.size() * 0.25);
    let shifts = [at(0.0, 0.0), at(0.0, -quarter.y), at(-quarter.x, 0.0), quarter * -1.0];
    shifts
        .into_iter()
        .map(|shift| middle + shift)
        .filter(|&point| slab.outline.covers(point, 0.0))
        .find(is_clear)
        .unwrap_or(middle)
}

/// Between the centre lines of the walls, and overall, under the plan and to its left.
fn draw_dimensions(canvas: &mut Canvas, walls: &[WallStorey], slabs: impl Iterator<Item = Rectangle>) {
    let ends = || walls.iter().flat_map(|wall| [wall.axis.start, wall.axis.end()]);
    let (built, corner) = (Rectangle::around(ends()), canvas.bounds().low);
    let covered = Rectangle::around(slabs.flat_map(|slab| [slab.low, slab.high]).chain(ends()));
    let mut draw = |chain: fn(f64) -> Chain, edge: f64, coordinate: fn(Point) -> f64| {
        // Walls that run along the chain have no station in it.
        let crossing = walls.iter().filter(|wall| coordinate(wall.axis.direction).abs() < 1.0 - PARALLEL);
        let points = crossing.flat_map(|wall| [wall.axis.start, wall.axis.end()]);
        let all = stations(points.chain([built.low, built.high, covered.low, covered.high]).map(coordinate));
        canvas.dimension(chain(edge - SPACING + 0.5), &all);
        if all.len() > 2 {
            canvas.dimension(chain(edge - 2.0 * SPACING), &stations([built.low, built.high].map(coordinate)));
        }
    };
    draw(Chain::Across, corner.y, |point| point.x);
    draw(|x| Chain::Up(x + 2.0), corner.x, |point| point.y);
}
