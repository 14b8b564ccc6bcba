//! Outlines, by their corners.

use super::point::Point;

/// Positive for corners that run anticlockwise.
pub fn signed_area(polygon: &[Point]) -> f64 {
    let Some(&origin) = polygon.first() else { return 0.0 };
    polygon.windows(2).map(|side| (side[0] - origin).cross(side[1] - origin)).sum::<f64>() / 2.0
}

pub fn encloses(polygon: &[Point], point: Point) -> bool {
    let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let crosses = |(a, b): &(&Point, &Point)| {
        (a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
    };
    sides.filter(crosses).count() % 2 == 1
}
