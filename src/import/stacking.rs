//! Lays one storey's plan over that of the storey below.

use std::collections::BTreeMap;

use super::trace::Wall;
use crate::geometry::{Axis, Index, Point};

/// Only the longest walls of each storey are compared.
const MOST_WALLS: usize = 40;
/// In each of the two directions.
const MOST_SHIFTS: usize = 10;
const SAME_WAY: f64 = 0.06;

/// What brings the most faces and centre lines of `upper` on to those of `lower`. A wall that is thinner than the one
/// under it keeps one of the three.
pub fn shift(lower: &[Wall], upper: &[Wall]) -> Point {
    let (lower, upper) = (lines(lower), lines(upper));
    let Some((_, main)) = lower.first() else { return Point::default() };
    let is_pair = |(a, b): &(&(f64, Axis), &(f64, Axis))| a.1.sine(&b.1) <= SAME_WAY && a.0 == b.0 * a.1.sense(&b.1);
    let pairs = lower.iter().flat_map(|a| upper.iter().map(move |b| (a, b))).filter(is_pair);
    let pairs: Vec<(Axis, Axis)> = pairs.map(|(a, b)| (a.1, b.1)).collect();
    let middle = |line: &Axis| line.at(line.length / 2.0);
    let likeliest = |way: Point| {
        let mut votes: BTreeMap<i64, f64> = BTreeMap::new();
        for (a, b) in pairs.iter().filter(|(a, _)| a.direction.dot(way).abs() < 0.5) {
            *votes.entry(((middle(a) - middle(b)).dot(way) * 1000.0).round() as i64).or_default() +=
                a.length.min(b.length);
        }
        let mut votes: Vec<(i64, f64)> = votes.into_iter().collect();
        votes.sort_by(|a, b| b.1.total_cmp(&a.1));
        votes
            .into_iter()
            .take(MOST_SHIFTS)
            .map(|(millimetres, _)| way * (millimetres as f64 / 1000.0))
            .collect::<Vec<Point>>()
    };
    let agreement = |shift: Point| {
        let of_pair = |(a, b): &(Axis, Axis)| {
            let b = Axis { start: b.start + shift, ..*b };
            let shared = a.shadow(&b, b.whole()).within(a.whole());
            shared.length() * (1.0 - b.across(a.at(shared.middle())).abs() / 0.1).max(0.0)
        };
        pairs.iter().map(of_pair).sum::<f64>()
    };
    let across = likeliest(main.normal());
    let shifts =
        likeliest(main.direction).into_iter().flat_map(|along| across.iter().map(move |across| along + *across));
    // Files that share their coordinates stay as they are, unless a shift is clearly better.
    let unmoved = (Point::default(), 1.25 * agreement(Point::default()));
    let (best, _) = shifts
        .map(|shift| (shift, agreement(shift)))
        .fold(unmoved, |best, next| if next.1 > best.1 { next } else { best });
    Point { x: (best.x * 1000.0).round() / 1000.0, y: (best.y * 1000.0).round() / 1000.0 }
}

/// The share of the upper walls' length that lies over a lower wall.
pub fn carried(lower: &[Wall], upper: &[Wall], shift: Point) -> f64 {
    let index = Index::of(lower.iter().map(Wall::bounds));
    let over = |wall: &Wall| {
        let axis = Axis { start: wall.axis.start + shift, ..wall.axis };
        let under = index
            .near(axis.bounds(), 0.0)
            .into_iter()
            .map(|other| &lower[other])
            .filter(|other| axis.sine(&other.axis) <= SAME_WAY);
        let shared = |other: &Wall| {
            let shared = axis.shadow(&other.axis, other.axis.whole()).within(axis.whole());
            (other.axis.across(axis.at(shared.middle())).abs() <= other.greatest_thickness / 2.0)
                .then_some(shared.length())
        };
        under.filter_map(shared).sum::<f64>().min(axis.length)
    };
    upper.iter().map(over).sum::<f64>() / upper.iter().map(|wall| wall.axis.length).sum::<f64>()
}

/// The faces and centre lines of the longest walls, each with its side: 1 to the left, 0 or −1.
fn lines(walls: &[Wall]) -> Vec<(f64, Axis)> {
    let mut walls: Vec<&Wall> = walls.iter().collect();
    walls.sort_by(|a, b| b.axis.length.total_cmp(&a.axis.length));
    let line = |wall: &Wall, side: f64| {
        (side, Axis { start: wall.axis.start + wall.axis.normal() * (side * wall.thickness / 2.0), ..wall.axis })
    };
    walls.into_iter().take(MOST_WALLS).flat_map(|wall| [0.0, 1.0, -1.0].map(|side| line(wall, side))).collect()
}
