//! The named axes: long lines with a short name at one end.

use super::linework::Source;
use super::names::Role;
use super::trace::Wall;
use crate::geometry::{Axis, Direction, Index, Point, Rectangle};
use crate::model::NamedAxis;
use crate::text::spelling::fold;

/// In metres.
const SHORTEST: f64 = 2.0;
/// From the walls to an axis' name, and from the end of its line to its name.
const FARTHEST: [f64; 2] = [12.0, 1.5];
const MOST_NAMES: usize = 2000;

/// Those along x or y that cross the walls' plan. Lengths are in metres, of which a unit of the drawing has `scale`.
pub fn find(source: &Source, scale: f64, walls: &[Wall]) -> Vec<NamedAxis> {
    let (drawing, extent) = (source.drawing, Rectangle::around(walls.iter().flat_map(|wall| wall.axis.ends())));
    let is_a_name =
        |text: &str| (1..=3).contains(&text.chars().count()) && text.chars().all(|c| c.is_alphanumeric() || c == '\'');
    let names = drawing
        .captions
        .iter()
        .filter(|caption| is_a_name(&caption.text) && extent.covers(caption.at * scale, FARTHEST[0]));
    let names: Vec<(Point, &str)> =
        names.map(|caption| (caption.at * scale, &*caption.text)).take(MOST_NAMES).collect();
    let near_names = Index::of(names.iter().map(|name| name.0.into()));
    // For each name, the centre of the bubble round it.
    let mut bubbles: Vec<Option<Point>> = vec![None; names.len()];
    for curve in &drawing.curves {
        let Some(centre) = curve.centre.map(|centre| centre * scale) else { continue };
        let [first, last] = [0, curve.points.len() - 1].map(|end| curve.points[end] * scale);
        let radius = (first - centre).length();
        if (first - last).length() < 0.01 && (0.1..1.0).contains(&radius) {
            near_names.near(centre.into(), radius).into_iter().for_each(|name| bubbles[name] = Some(centre));
        }
    }

    let mut found: Vec<(f64, NamedAxis)> = Vec::new();
    for line in drawing.lines.iter().filter(|line| (line.ends[1] - line.ends[0]).length() * scale >= SHORTEST) {
        let axis = Axis::between(line.ends[0] * scale, line.ends[1] * scale);
        let constant = Direction::BOTH.into_iter().find(|way| way.of(axis.end() - axis.start).abs() < 0.002);
        let Some(constant) = constant.filter(|_| axis.bounds().overlaps(extent, -0.5)) else { continue };
        let position = (constant.of(axis.start) * 1000.0).round() / 1000.0;
        for (end, name) in axis
            .ends()
            .into_iter()
            .flat_map(|end| near_names.near(end.into(), FARTHEST[1]).into_iter().map(move |name| (end, name)))
        {
            let (at, text) = names[name];
            let is_its = match bubbles[name] {
                Some(centre) => axis.across(centre).abs() < 0.02,
                None => source.role(line.origin) == Role::Axis && axis.across(at).abs() < 0.5,
            };
            let off = (at - end).length();
            if is_its && !extent.covers(at, 0.0) && found.len() < MOST_NAMES {
                found.push((off, NamedAxis { name: text.to_owned(), constant, position }));
            }
        }
    }
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut axes: Vec<NamedAxis> = Vec::new();
    for (_, axis) in found {
        let is_known = |known: &NamedAxis| {
            (known.constant, known.position) == (axis.constant, axis.position) || fold(&known.name) == fold(&axis.name)
        };
        if !axes.iter().any(is_known) {
            axes.push(axis);
        }
    }
    // The marks of sections look the same, but run through rooms.
    let runs_in = |axis: &NamedAxis, wall: &Wall| {
        wall.axis.ends().iter().all(|end| (axis.constant.of(*end) - axis.position).abs() <= wall.thickness)
    };
    if !axes.iter().any(|axis| walls.iter().any(|wall| runs_in(axis, wall))) {
        return Vec::new();
    }
    axes.sort_by(|a, b| (a.constant as usize).cmp(&(b.constant as usize)).then(a.position.total_cmp(&b.position)));
    axes
}
