//! Chains of dimensions.

use super::canvas::{Canvas, Tag};
use super::scene::{Pen, at};
use crate::geometry::{Axis, TOLERANCE};

/// Between a drawing and its first chain, and between two chains.
pub const SPACING: f64 = 4.5;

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
        let [first, .., last] = points[..] else { return };
        let whole = Axis::between(first, last);
        self.line(&[whole.at(-1.0), whole.at(whole.length + 1.0)], Pen::FAINT);
        for &point in &points {
            self.line(&[point - whole.normal() * 1.2, point + whole.normal() * 1.2], Pen::FAINT);
            self.line(&[point - at(0.6, 0.6), point + at(0.6, 0.6)], Pen { width: 0.25, ..Pen::THIN });
        }
        for (pair, ends) in stations.windows(2).zip(points.windows(2)) {
            let (tag, line) = (Tag::new(metres(pair[1] - pair[0])), Axis::between(ends[0], ends[1]));
            let poses = Canvas::beside(&tag, &line, 0.1, 1.0);
            self.try_label(&tag, [poses[0], poses[poses.len() / 2]]);
        }
    }
}

pub fn metres(length: f64) -> String {
    format!("{length:.2}")
}

pub fn centimetres(length: f64) -> String {
    crate::calc::digits::show(100.0 * length)
}
