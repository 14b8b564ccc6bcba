//! Unions and differences of polygons.

use geo::{Area, BooleanOps, ConvexHull, Distance, Euclidean, MultiPolygon, Validation};

use super::{Point, Polygon, tidy};

impl Polygon {
    /// The parts that do not touch each other.
    pub fn union<'a>(all: impl IntoIterator<Item = &'a Polygon>) -> Vec<Polygon> {
        parts(merged(all))
    }

    /// What is left outside `others`.
    pub fn without<'a>(&self, others: impl IntoIterator<Item = &'a Polygon>) -> Vec<Polygon> {
        let near: Vec<&Polygon> = others.into_iter().filter(|other| other.bounds.overlaps(self.bounds, 1e-6)).collect();
        if near.is_empty() {
            return vec![self.clone()];
        }
        parts(self.converted().difference(&merged(near)))
    }

    /// Whether the two share more than a strip as wide as `margin`.
    pub fn overlaps(&self, other: &Polygon, margin: f64) -> bool {
        self.bounds.overlaps(other.bounds, margin)
            && parts(self.converted().intersection(&other.converted())).iter().any(|part| part.slimness() > margin)
    }

    pub fn touches(&self, other: &Polygon, margin: f64) -> bool {
        self.bounds.overlaps(other.bounds, -margin)
            && Euclidean.distance(&self.converted(), &other.converted()) <= margin
    }

    /// The least convex polygon round some points.
    pub fn hull(points: impl IntoIterator<Item = Point>) -> Polygon {
        Polygon::of(ring_of(line_through(points).convex_hull().exterior()))
    }

    /// Whether corners, taken in order, go round an area with no side meeting another.
    pub fn is_simple(corners: &[Point]) -> bool {
        let polygon = geo::Polygon::new(line_through(corners.iter().copied()), Vec::new());
        polygon.is_valid() && polygon.unsigned_area() > 0.0
    }

    fn converted(&self) -> geo::Polygon {
        let mut rings = self.rings.iter().map(|ring| line_through(ring.iter().copied()));
        geo::Polygon::new(rings.next().unwrap_or_else(|| line_through([])), rings.collect())
    }
}

fn merged<'a>(all: impl IntoIterator<Item = &'a Polygon>) -> MultiPolygon {
    let solid = all.into_iter().filter(|polygon| polygon.area() > 0.0);
    geo::unary_union(&solid.map(Polygon::converted).collect::<Vec<_>>())
}

fn parts(all: MultiPolygon) -> Vec<Polygon> {
    let part = |one: &geo::Polygon| Polygon::with_holes(ring_of(one.exterior()), one.interiors().iter().map(ring_of));
    all.iter().map(part).filter(|part| part.slimness() > 1e-4).collect()
}

fn line_through(points: impl IntoIterator<Item = Point>) -> geo::LineString {
    points.into_iter().map(|point| (point.x, point.y)).collect()
}

/// The overlay works on a fine grid of its own, whose rounding this takes out again.
fn ring_of(line: &geo::LineString) -> Vec<Point> {
    line.coords().skip(1).map(|corner| Point { x: tidy(corner.x), y: tidy(corner.y) }).collect()
}
