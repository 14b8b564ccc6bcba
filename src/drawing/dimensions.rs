//! Chains of dimensions.

use super::canvas::{Canvas, Pose};
use super::layer::Layer;
use super::scene::{Pen, at};
use super::tag::Tag;
use crate::geometry::{Axis, Point, TOLERANCE};

/// Between a drawing and its first chain, and between two chains.
pub const SPACING: f64 = 5.0;

#[derive(Clone, Copy)]
pub enum Chain {
    /// Level, at this height on the paper.
    Across(f64),
    /// Upright, at this distance across the paper.
    Up(f64),
}

/// In rising order, with those that are the same taken once.
pub fn stations(places: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let mut places: Vec<f64> = places.into_iter().collect();
    places.sort_by(f64::total_cmp);
    places.dedup_by(|a, b| *a - *b <= TOLERANCE);
    places
}

impl Canvas {
    /// The distances between `stations`, which are coordinates in metres. A figure with no room is left out.
    pub fn dimension(&mut self, chain: Chain, stations: &[f64]) {
        let point = |station: f64| match (chain, self.paper(at(station, station))) {
            (Chain::Across(y), paper) => at(paper.x, y),
            (Chain::Up(x), paper) => at(x, paper.y),
        };
        let points: Vec<_> = stations.iter().map(|station| point(*station)).collect();
        for (tag, _, poses) in self.chain(&points, stations, metres) {
            self.try_label(&tag, poses);
        }
    }

    /// The same at `off` mm to the left of a line in metres, with `stations` along it. No figure is left out.
    pub fn measure(&mut self, line: &Axis, off: f64, stations: &[f64], figure: fn(f64) -> String) {
        let points: Vec<_> = stations.iter().map(|along| self.paper(line.at(*along)) + line.normal() * off).collect();
        for (tag, middle, poses) in self.on(Layer::Dimensions).chain(&points, stations, figure) {
            self.queue(tag, middle, poses);
        }
    }

    /// Draws the line and its ticks, and gives each figure with the middle of its stretch and its poses.
    fn chain(&mut self, points: &[Point], stations: &[f64], figure: fn(f64) -> String) -> Vec<(Tag, Point, Vec<Pose>)> {
        let [first, .., last] = points[..] else { return Vec::new() };
        let whole = Axis::between(first, last);
        self.rule([whole.at(-1.0), whole.at(whole.length + 1.0)], Pen::FAINT);
        let tick = (whole.direction + whole.normal()) * 0.6;
        for &point in points {
            self.line(&[point - whole.normal() * 1.2, point + whole.normal() * 1.2], Pen::FAINT);
            self.line(&[point - tick, point + tick], Pen { width: 0.25, ..Pen::THIN });
        }
        // A figure stands over its line, or to the left of it.
        let side = (whole.normal().y - whole.normal().x).signum();
        let of_stretch = |(pair, ends): (&[f64], &[Point])| {
            let (tag, line) = (Tag::new(figure(pair[1] - pair[0])), Axis::between(ends[0], ends[1]));
            let beside = Canvas::beside(&tag, &line, 0.2, side);
            let (over, under) = beside.split_at(beside.len() / 2);
            let poses = over.iter().zip(under).take(5).flat_map(|(over, under)| [*over, *under]).collect();
            (tag, line.at(line.length / 2.0), poses)
        };
        stations.windows(2).zip(points.windows(2)).map(of_stretch).collect()
    }
}

pub fn metres(length: f64) -> String {
    format!("{length:.2}")
}

pub fn centimetres(length: f64) -> String {
    crate::calc::digits::show(100.0 * length)
}
