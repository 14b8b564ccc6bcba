//! Plans that show one thing over the walls: the areas that they carry, their footings, or the storey's centres.

use std::collections::{BTreeMap, HashMap};

use super::canvas::{BLACK, WHITE};
use super::dimensions::centimetres;
use super::floors::{Carried, Floor};
use super::plan::{WALL_GREY, canvas, draw_members, draw_walls, into_corners, label_band, label_block, label_wall};
use super::scene::{Pen, Scene, at};
use super::tag::Tag;
use crate::findings::Mark;
use crate::geometry::{Point, Rectangle};
use crate::results::Results;
use crate::works::bands::outer_side;

/// The part of each slab that each wall or beam carries, with its area in m².
pub fn carried_areas(results: &Results, floor: &Floor, room: Point) -> Scene {
    let (structure, mut canvas) = (&results.structure, canvas(results, room));
    // By slab and carrier: the area, its first moment on the paper, and whether the carrier runs up the page.
    let mut areas: BTreeMap<(usize, crate::plan::members::Carrier), (f64, Point, bool)> = BTreeMap::new();
    let mut ridges = Vec::new();
    for Carried { slab, carrier, axis, away, shape } in floor.carried(results) {
        let point = |along: f64, out: f64| canvas.paper(axis.at(along) + away * out);
        let (from, to) = (shape.stretch.from, shape.stretch.to);
        let corners = [point(from, 0.0), point(to, 0.0), point(to, shape.ends[1]), point(from, shape.ends[0])];
        let middle = point(shape.centroid(), 0.58 * shape.at(shape.centroid()));
        let is_upright = away.x.abs() > away.y.abs();
        let (area, moment, _) = areas.entry((slab, carrier)).or_insert((0.0, Point::default(), is_upright));
        (*area, *moment) = (*area + shape.area(), *moment + middle * shape.area());
        let grey = if is_upright { 242 } else { 218 };
        // Its own grey for an edge, or a hairline would show between two pieces.
        canvas.polygon(&corners, Some(grey), Some(Pen { grey, ..Pen::FAINT }));
        ridges.push([corners[2], corners[3]]);
    }
    ridges.iter().for_each(|ridge| canvas.line(ridge, Pen::DASHED));
    super::plan_marks::draw_floor(&mut canvas, results, floor);
    let walls = structure.in_storey(floor.lowest());
    draw_walls(&mut canvas, results, walls, |wall| if wall.is_bearing() { 90 } else { WHITE });
    draw_members(&mut canvas, results, floor);
    for (area, moment, is_turned) in areas.into_values() {
        let (tag, centre) = (Tag::new(format!("{area:.1}")), moment * (1.0 / area));
        canvas.label(&tag, centre, [(centre, is_turned), (centre, !is_turned)]);
    }
    walls
        .iter()
        .filter(|wall| wall.is_external())
        .for_each(|wall| label_wall(&mut canvas, wall, &Tag::new(wall.name())));
    canvas.finish()
}

/// Strip and pad footings with their widths in cm, under the walls that stand on them.
pub fn footings(results: &Results, room: Point) -> Scene {
    let (structure, mut canvas) = (&results.structure, canvas(results, room - at(8.0, 8.0)));
    let mut widths: HashMap<usize, f64> = HashMap::new();
    let mut pads = Vec::new();
    for mark in results.marks() {
        match mark {
            Mark::StripFooting { wall, width, .. } => {
                _ = widths.entry(*wall).and_modify(|known| *known = known.max(*width)).or_insert(*width)
            }
            Mark::PadFooting { id, at, size } => pads.push((id, Rectangle::centred(*at, *size))),
            _ => {}
        }
    }
    let walls: Vec<_> = structure.walls.iter().filter(|wall| widths.contains_key(&wall.index)).collect();
    let width = |wall: usize| widths.get(&wall).copied().unwrap_or(0.0);
    let strips = walls.iter().map(|wall| canvas.band(&wall.axis, into_corners(wall, width), width(wall.index)));
    let bases: Vec<[Point; 4]> = strips.chain(pads.iter().map(|(_, pad)| canvas.rectangle(*pad))).collect();
    for base in &bases {
        canvas.polygon(base, None, Some(Pen::THICK));
        canvas.keep_clear(*base);
    }
    bases.iter().for_each(|base| canvas.polygon(base, Some(236), None));
    for wall in &walls {
        let stretch = into_corners(wall, |other| structure.walls[other].thickness);
        canvas.polygon(&canvas.band(&wall.axis, stretch, wall.thickness), Some(WALL_GREY), None);
    }
    for mark in results.marks() {
        if let Mark::Column { storey: 0, at, size, .. } = mark {
            canvas.polygon(&canvas.rectangle(Rectangle::centred(*at, *size)), Some(BLACK), None);
        }
    }
    for wall in walls {
        let tag = Tag::new(format!("{} ({})", wall.name(), centimetres(width(wall.index))));
        label_band(&mut canvas, &wall.axis, width(wall.index), outer_side(wall), &tag);
    }
    for (id, pad) in pads {
        label_block(
            &mut canvas,
            pad,
            &Tag::new(format!("{id} ({}×{})", centimetres(pad.size().x), centimetres(pad.size().y))),
        );
    }
    canvas.finish()
}

/// The centre of mass as a disc, CM, and the centre of rigidity as a cross, CR, each with its coordinates.
pub fn centres(results: &Results, storey: usize, [mass, rigidity]: [Point; 2], room: Point) -> Scene {
    const RADIUS: f64 = 1.0;
    let mut canvas = canvas(results, room);
    draw_walls(
        &mut canvas,
        results,
        results.structure.in_storey(storey),
        |wall| if wall.is_bearing() { 215 } else { WHITE },
    );
    let [disc, cross] = [mass, rigidity].map(|centre| canvas.paper(centre));
    let rim = (0..20).map(|step| libm::sincos(f64::from(step) * std::f64::consts::TAU / 20.0));
    canvas.polygon(&rim.map(|(sine, cosine)| disc + at(cosine, sine) * RADIUS).collect::<Vec<_>>(), Some(BLACK), None);
    for arm in [at(1.7, 1.7), at(1.7, -1.7)] {
        canvas.line(&[cross - arm, cross + arm], Pen::THICK);
    }
    let marks = [(disc, 2.0), (cross, 3.4)].map(|(centre, size)| Rectangle::centred(centre, at(size, size)));
    marks.iter().for_each(|mark| canvas.keep_clear(mark.corners()));
    for (name, centre, mark) in [("CM", mass, marks[0]), ("CR", rigidity, marks[1])] {
        // Always at the end of a leader line, since the two may nearly coincide.
        canvas.label(&Tag::new(format!("{name} ({:.2}, {:.2})", centre.x, centre.y)), mark.centre(), []);
    }
    canvas.finish()
}
