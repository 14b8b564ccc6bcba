//! 4-5-b in any shape: each point of a slab goes to the nearest support. In a rectangle that gives the lines at 45°.

use std::f64::consts::FRAC_PI_2;

use super::{Bearing, Parcel, Share};
use crate::geometry::{Axis, Point, Polygon, Stretch, Trapezoid};

/// In metres: what is nearest to the end of a support is spread over this much of it.
pub const END_LENGTH: f64 = 0.5;
/// In metres: less than this is rounding.
const NOTHING: f64 = 1e-5;

pub fn parcels(outline: &Polygon, bearings: &[Bearing]) -> Vec<Parcel> {
    let catchment = Catchment::new(outline, bearings);
    bearings.iter().flat_map(|bearing| catchment.parcels(bearing)).collect()
}

pub struct Catchment<'a> {
    outline: &'a Polygon,
    bearings: &'a [Bearing],
    /// Whether supports run all round it, so that what is nearest to one cannot lie outside.
    is_closed: bool,
}

/// What lies round the end of a support, and is nearest to that end.
#[derive(Default)]
pub struct Fan {
    pub area: f64,
    /// About the support's line. It counts the part that a support round the corner takes.
    pub moment: f64,
}

impl<'a> Catchment<'a> {
    pub fn new(outline: &'a Polygon, bearings: &'a [Bearing]) -> Self {
        let is_carried = |edge: Axis| {
            let is_on_it = |one: &&Bearing| one.edge.ends().iter().all(|&end| edge.distance(end) <= NOTHING);
            bearings.iter().filter(is_on_it).map(|one| one.edge.length).sum::<f64>() >= edge.length - NOTHING
        };
        Self { outline, bearings, is_closed: outline.edges().all(is_carried) }
    }

    pub fn parcels(&self, bearing: &Bearing) -> Vec<Parcel> {
        let edge = &bearing.edge;
        let corners = self.outline.corners().filter(|_| !self.is_closed).map(|corner| edge.along(corner));
        let width = |at: f64| self.strip(edge, at).iter().map(|stretch| stretch.length()).sum();
        let mut shapes = Trapezoid::trace(&edge.whole().cut_at(corners), width);
        for end in [0.0, edge.length] {
            shapes.push(Trapezoid::spread(bearing.round(end, END_LENGTH)).scaled(self.fan(edge, end).area));
        }
        shapes.retain(|shape| shape.area() > NOTHING * NOTHING.sqrt());
        shapes.into_iter().map(|shape| bearing.parcel(Share::Area, shape)).collect()
    }

    /// The slab that is nearest to a place on an edge, measured out from it.
    pub fn strip(&self, edge: &Axis, at: f64) -> Vec<Stretch> {
        self.nearest_to(edge.at(at), edge.normal())
    }

    pub fn fan(&self, edge: &Axis, end: f64) -> Fan {
        const RAYS: usize = 90;
        let (point, step) = (edge.at(end), FRAC_PI_2 / RAYS as f64);
        let onwards = edge.direction * if end > 0.0 { 1.0 } else { -1.0 };
        let way = |angle: f64| edge.normal() * libm::cos(angle) + onwards * libm::sin(angle);
        let mut fan = Fan::default();
        // A support that carries on from this end, straight or into the slab, leaves no fan.
        if self.reach(point, way(step / 2.0)) <= NOTHING {
            return fan;
        }
        let shares_end =
            |other: &&Bearing| other.edge.ends().iter().any(|&its| (its - point).length() <= 100.0 * NOTHING);
        let rivals: Vec<Point> = self.bearings.iter().filter(shares_end).map(|other| other.edge.normal()).collect();
        for angle in (0..RAYS).map(|ray| (ray as f64 + 0.5) * step) {
            let is_own = rivals.iter().all(|normal| normal.dot(way(angle)) <= libm::cos(angle) + 1e-9);
            for Stretch { from, to } in self.nearest_to(point, way(angle)) {
                fan.area += if is_own { step * (to.powi(2) - from.powi(2)) / 2.0 } else { 0.0 };
                fan.moment += step * libm::cos(angle) * (to.powi(3) - from.powi(3)) / 3.0;
            }
        }
        fan
    }

    /// The stretches of a ray from a point of a support that are slab, and have no nearer support.
    fn nearest_to(&self, start: Point, direction: Point) -> Vec<Stretch> {
        let reach = Stretch { from: 0.0, to: self.reach(start, direction) };
        if self.is_closed {
            return vec![reach];
        }
        let inside = self.outline.inside(&Axis { start, direction, length: reach.to }).into_iter();
        inside.map(|stretch| stretch.within(reach)).filter(|stretch| stretch.length() > 0.0).collect()
    }

    /// The radius of the largest circle through `start`, with its centre on the ray, that no support enters.
    fn reach(&self, start: Point, way: Point) -> f64 {
        let farthest = (self.outline.bounds.centre() - start).length() + self.outline.bounds.size().length();
        let to_support = |Bearing { edge, .. }: &Bearing| {
            let ends = edge.ends().map(|end| end - start).into_iter().filter(|end| end.dot(way) > NOTHING);
            let to_ends = ends.map(|end| end.dot(end) / (2.0 * end.dot(way))).reduce(f64::min)?;
            let left = edge.direction.cross(start - edge.start);
            let radius = left.abs() / (1.0 - left.signum() * edge.normal().dot(way)).max(1e-12);
            let touched = (start + way * radius - edge.start).dot(edge.direction);
            Some(if edge.whole().widened(NOTHING).contains(touched) { radius.min(to_ends) } else { to_ends })
        };
        self.bearings.iter().filter_map(to_support).fold(farthest, f64::min)
    }
}
