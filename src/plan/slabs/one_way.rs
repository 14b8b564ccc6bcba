//! 4-5-a in any shape: each strip of a one-way slab gives half to each of its ends.

use super::bearings::first_met;
use super::{Bearing, Floor, Parcel, Share, SlabStorey, Spanning};
use crate::geometry::{Axis, Point, Polygon, Stretch, TOLERANCE, Trapezoid};

/// 4-5-a: the first inner support of continuous one-way slabs takes a tenth more.
const CONTINUITY: f64 = 0.1;
/// A slab spans along a wall, and does not steady it, if the sine of the angle between them is under this.
const GRAZING: f64 = 0.1;

/// A strip between two supports.
struct Strip<'a> {
    ends: [Point; 2],
    /// None at an edge that runs nearly along the span and has nothing under it.
    bearings: [Option<&'a Bearing>; 2],
    /// The length of slab that each end takes.
    taken: [f64; 2],
}

/// `panel` is the slab with its holes filled in: the strips beside a hole carry those that it cuts.
pub fn parcels(floor: Floor, slab: &SlabStorey, panel: &Polygon, way: Point) -> Vec<Parcel> {
    let across = Axis { start: panel.bounds.low, direction: way.left(), length: 0.0 };
    let places =
        |points: &mut dyn Iterator<Item = Point>| points.map(|point| across.along(point)).collect::<Vec<f64>>();
    let whole = places(&mut panel.corners()).into_iter().map(|at| Stretch::around(at, 0.0)).reduce(Stretch::joined);
    // Whether a support is a first inner one changes at the corners of the next two slabs.
    let next = floor.near(panel.bounds).flat_map(|near| floor.near(near.outline.bounds));
    let ends = slab.bearings.iter().flat_map(|bearing| bearing.edge.ends());
    let cuts = places(&mut next.flat_map(|other| other.outline.corners()).chain(ends).chain(panel.corners()));

    let mut shares: Vec<(&Bearing, Share, Trapezoid)> = Vec::new();
    for band in whole.unwrap_or_default().cut_at(cuts) {
        let [near, far] = [0.25, 0.75].map(|share| {
            strips(
                slab,
                panel,
                &Axis { start: across.at(band.from + share * band.length()), direction: way, length: 0.0 },
            )
        });
        for (near, far, end) in near.iter().zip(&far).flat_map(|(near, far)| [(near, far, 0), (near, far, 1)]) {
            let Some(bearing) = near.bearings[end] else { continue };
            let place = |strip: &Strip| (strip.ends[end] - bearing.edge.start).dot(bearing.edge.direction);
            let outwards = |a: f64, b: f64| [1.5 * a - 0.5 * b, 1.5 * b - 0.5 * a];
            let ([from, to], taken) = (outwards(place(near), place(far)), outwards(near.taken[end], far.taken[end]));
            let stretch = Stretch::between(from, to);
            if stretch.length() > 1e-7 {
                let ends = if from < to { taken } else { [taken[1], taken[0]] }.map(|length| length.max(0.0));
                let shape = Trapezoid { stretch, ends }.scaled(band.length() / stretch.length());
                shares.push((bearing, Share::Area, shape));
                if is_first_inner(floor, near.ends[end], near.ends[1 - end], way) {
                    shares.push((bearing, Share::Continuity, shape.scaled(CONTINUITY)));
                }
            }
        }
    }
    let mut parcels = Vec::new();
    for (bearing, kind) in slab.bearings.iter().flat_map(|one| [(one, Share::Area), (one, Share::Continuity)]) {
        let own = shares.iter().filter(|share| std::ptr::eq(share.0, bearing) && share.1 == kind);
        let steadies = if bearing.edge.direction.cross(way).abs() < GRAZING { 0.0 } else { 1.0 };
        let shapes = Trapezoid::joined(own.map(|share| share.2).collect()).into_iter();
        parcels.extend(
            shapes.map(|shape| bearing.parcel(kind, shape)).map(|one| Parcel { side: one.side * steadies, ..one }),
        );
    }
    parcels
}

fn strips<'a>(slab: &'a SlabStorey, panel: &Polygon, line: &Axis) -> Vec<Strip<'a>> {
    let crossing = |bearing: &'a Bearing| {
        let [a, b] = bearing.edge.ends().map(|end| end - line.start);
        let [left_a, left_b] = [a, b].map(|end| line.direction.cross(end));
        let at = (a + (b - a) * (left_a / (left_a - left_b))).dot(line.direction);
        ((left_a > 0.0) != (left_b > 0.0)).then_some((at, bearing))
    };
    let crossings: Vec<(f64, &Bearing)> = slab.bearings.iter().filter_map(crossing).collect();
    let solid = slab.outline.inside(line);
    let spans = panel.inside(line).into_iter().flat_map(|inside| {
        inside.cut_at(crossings.iter().map(|one| one.0).filter(|&at| inside.widened(-1e-3).contains(at)))
    });
    let strip = |span: Stretch| {
        let bearings = [(span.from, 1.0), (span.to, -1.0)].map(|(end, inwards)| {
            let faces = |bearing: &Bearing| bearing.edge.normal().dot(line.direction) * inwards > 0.0;
            crossings.iter().find(|(at, bearing)| (at - end).abs() <= 2e-3 && faces(bearing)).map(|one| one.1)
        });
        let parts = || solid.iter().map(|part| part.within(span)).filter(|part| part.length() > 0.0);
        let whole: f64 = parts().map(Stretch::length).sum();
        let far = match bearings {
            [_, None] => 0.0,
            [None, _] => whole,
            _ => parts().map(|part| part.length() * (part.middle() - span.from) / span.length()).sum(),
        };
        Strip { ends: [line.at(span.from), line.at(span.to)], bearings, taken: [whole - far, far] }
    };
    spans.map(strip).collect()
}

/// Whether a slab that spans the same way lies across the support at `end`, and either of the two is an end span.
fn is_first_inner(floor: Floor, end: Point, other_end: Point, way: Point) -> bool {
    let outwards = way * (end - other_end).dot(way).signum();
    let beyond = |support: Point, outwards: Point| {
        let point = support + outwards * (2.0 * TOLERANCE);
        let spans_alike =
            |slab: &SlabStorey| matches!(slab.spanning, Spanning::OneWay(its) if its.dot(way).abs() > 0.9);
        floor
            .near(point.into())
            .find(|slab| spans_alike(slab) && slab.outline.covers(point, 0.0))
            .map(|slab| (slab, point))
    };
    beyond(end, outwards).is_some_and(|(next, point)| {
        let its_far = first_met(&next.bearings, point, outwards).map(|(_, span)| point + outwards * span);
        beyond(other_end, outwards * -1.0).is_none() || its_far.and_then(|far| beyond(far, outwards)).is_none()
    })
}
