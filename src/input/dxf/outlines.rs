//! Hatches, which the `dxf` crate does not read, and multilines, whose offsets it does not keep apart.

use super::records::{Pair, Record, number};
use super::shapes::{Frame, Shape, sweep};
use crate::geometry::{Point, Polygon, Rectangle, signed_area};

/// Of loops times corners. Past it, no time is spent on which side of a loop is filled.
const MOST_TO_COMPARE: usize = 20_000_000;

pub fn hatch(record: &Record) -> Vec<Shape> {
    const POLYLINE: i32 = 2;
    const ROUND_TEXT: i32 = 8;
    let paths = record.pairs.split(|pair| pair.code == 75).next().unwrap_or_default();
    let loops = groups(paths, 92).filter_map(|path| match path[0].number() as i32 {
        flags if flags & ROUND_TEXT != 0 => None,
        flags if flags & POLYLINE != 0 => {
            let corner = |pairs| (point(pairs, 10), number(pairs, 42).unwrap_or(0.0), 0.0);
            Some(Shape::polyline(&groups(path, 10).map(corner).collect::<Vec<_>>(), true))
        }
        _ => Some(groups(path, 72).filter_map(edge).collect()),
    });
    let normal = [(210, 0.0), (220, 0.0), (230, 1.0)].map(|(code, usual)| number(&record.pairs, code).unwrap_or(usual));
    filled(loops.collect()).iter().map(|shape| shape.placed(&Frame::of_normal(normal))).collect()
}

fn edge(pairs: &[Pair]) -> Option<Shape> {
    let figure = |code| number(pairs, code).unwrap_or(0.0);
    let (start, end) = (figure(50).to_radians(), figure(51).to_radians());
    // The angles of a clockwise edge are measured clockwise too.
    let sense = if figure(73) == 0.0 { -1.0 } else { 1.0 };
    let (start, sweep) = (sense * start, sense * sweep(start, end));
    match pairs[0].number() as i32 {
        1 => Some(Shape::line(point(pairs, 10), point(pairs, 11))),
        2 => Some(Shape::circular(point(pairs, 10), figure(40), start, sweep)),
        3 => Some(Shape::arc(point(pairs, 10), point(pairs, 11), point(pairs, 11).left() * figure(40), start, sweep)),
        _ => {
            let points: Vec<Point> = groups(pairs, 10).map(|pairs| point(pairs, 10)).collect();
            (points.len() > 1).then_some(Shape::Curve { points, centre: None })
        }
    }
}

/// The sides of a fill's loops, each running so that the fill lies to its left.
pub fn filled(mut loops: Vec<Vec<Shape>>) -> Vec<Shape> {
    loops.retain(|sides| !sides.is_empty());
    let outline = |sides: &Vec<Shape>| {
        let ring: Vec<Point> = sides.iter().flat_map(Shape::points).copied().collect();
        Polygon { bounds: Rectangle::around(ring.iter().copied()), rings: vec![ring] }
    };
    let outlines: Vec<Polygon> = loops.iter().map(outline).collect();
    if loops.len() * outlines.iter().map(|one| one.rings[0].len()).sum::<usize>() <= MOST_TO_COMPARE {
        for (index, sides) in loops.iter_mut().enumerate() {
            let ring = &outlines[index].rings[0];
            let holds =
                |other: &Polygon| [0, ring.len() / 3, 2 * ring.len() / 3].iter().all(|&at| other.covers(ring[at], 0.0));
            let depth =
                outlines.iter().enumerate().filter(|(other, outline)| *other != index && holds(outline)).count();
            let is_backwards = (signed_area(ring) < 0.0) == (depth % 2 == 0);
            for side in sides {
                if let Shape::Line { ends, bounds_a_fill, .. } = side {
                    *bounds_a_fill = true;
                    ends.rotate_left(usize::from(is_backwards));
                }
            }
        }
    }
    loops.into_iter().flatten().collect()
}

pub fn multiline(record: &Record) -> Vec<Shape> {
    const CLOSED: i32 = 2;
    // For each of a corner's lines: where it starts, and how far from there it is taken up and broken off in turn.
    let lines_at = |corner: &[Pair]| -> Vec<(Point, Vec<f64>)> {
        let line = |pairs: &[Pair]| {
            let mut figures = pairs.iter().filter(|pair| pair.code == 41).map(|pair| pair.number());
            (point(corner, 11) + point(corner, 13) * figures.next().unwrap_or(0.0), figures.collect())
        };
        groups(corner, 74).map(line).collect()
    };
    let corners: Vec<_> = groups(&record.pairs, 11).map(lines_at).collect();
    let next = corners.iter().skip(1).chain(corners.first().filter(|_| record.whole(71) & CLOSED != 0));
    let mut shapes = Vec::new();
    for ((from, breaks), (to, _)) in corners.iter().zip(next).flat_map(|(here, there)| here.iter().zip(there)) {
        let length = (*to - *from).length();
        let at = |along: f64| *from + (*to - *from) * (along / length).min(1.0);
        let dashes = if breaks.is_empty() { &[0.0] } else { &breaks[..] }.chunks(2).filter(|_| length != 0.0);
        shapes.extend(dashes.map(|dash| Shape::line(at(dash[0]), at(*dash.get(1).unwrap_or(&length)))));
    }
    if shapes.is_empty() { vec![Shape::Unread("MLINE".into())] } else { shapes }
}

/// The runs of pairs that each start with `code`.
fn groups<'a, 'b>(pairs: &'a [Pair<'b>], code: i32) -> impl Iterator<Item = &'a [Pair<'b>]> {
    pairs.chunk_by(move |_, next| next.code != code).filter(move |group| group[0].code == code)
}

fn point(pairs: &[Pair], code: i32) -> Point {
    Point { x: number(pairs, code).unwrap_or(0.0), y: number(pairs, code + 10).unwrap_or(0.0) }
}
