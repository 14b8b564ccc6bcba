//! The strip between two faces, which need not be quite parallel.

use super::NEARLY_PARALLEL;
use crate::geometry::{Axis, Point, Polygon, Rectangle, Stretch};

#[derive(Clone, Copy, Debug)]
pub struct Band {
    pub axis: Axis,
    /// At its start and its end.
    pub widths: [f64; 2],
}

impl Band {
    pub fn width(&self) -> f64 {
        (self.widths[0] + self.widths[1]) / 2.0
    }

    /// Also beyond its ends.
    pub fn width_at(&self, along: f64) -> f64 {
        let width = self.widths[0] + (self.widths[1] - self.widths[0]) * along / self.axis.length;
        width.max(0.7 * self.width()).min(1.3 * self.width())
    }

    /// Whether it is so long that its faces cannot be a pier's two jambs.
    pub fn is_slender(&self) -> bool {
        self.axis.length >= (1.5 * self.width()).max(0.3)
    }

    /// How far a face may lie off its line.
    pub fn play(&self) -> f64 {
        (0.05 * self.width()).max(0.018)
    }

    pub fn is_along(&self, line: &Axis) -> bool {
        self.axis.sine(line) <= NEARLY_PARALLEL
    }

    pub fn shadow(&self, line: &Axis) -> Stretch {
        self.axis.shadow(line, line.whole())
    }

    /// How far `point` lies outside the face on its side. Negative inside.
    pub fn outside(&self, point: Point) -> f64 {
        self.axis.across(point).abs() - self.width_at(self.axis.along(point)) / 2.0
    }

    /// How far the farther end of `line` lies outside.
    pub fn overhang(&self, line: &Axis) -> f64 {
        self.outside(line.start).max(self.outside(line.end()))
    }

    pub fn covers(&self, point: Point, margin: f64) -> bool {
        self.axis.whole().widened(margin).contains(self.axis.along(point)) && self.outside(point) <= margin
    }

    /// The clear distance between its faces and those of a band that runs along it. Negative if they overlap.
    pub fn clearance(&self, other: &Band) -> f64 {
        let near = self.axis.at(self.shadow(&other.axis).clamp(self.axis.length / 2.0));
        self.outside(other.axis.nearest(near)) - other.width() / 2.0
    }

    pub fn bounds(&self) -> Rectangle {
        self.axis.bounds().widened(self.widths[0].max(self.widths[1]) / 2.0)
    }

    pub fn outline(&self, past_ends: f64, past_faces: f64) -> Polygon {
        let across = Stretch::around(0.0, self.widths[0].max(self.widths[1])).widened(past_faces);
        Polygon::band(&self.axis, self.axis.whole().widened(past_ends), across)
    }

    pub fn part(&self, stretch: Stretch) -> Band {
        Band { axis: self.axis.part(stretch), widths: [stretch.from, stretch.to].map(|at| self.width_at(at)) }
    }

    pub fn reversed(&self) -> Band {
        Band { axis: self.axis.reversed(), widths: [self.widths[1], self.widths[0]] }
    }
}

/// As measured from the other end of a line of `length`.
pub fn mirrored(stretch: Stretch, length: f64) -> Stretch {
    Stretch { from: length - stretch.to, to: length - stretch.from }
}

/// In order, with those that come within `gap` of each other made one.
pub fn united(stretches: impl IntoIterator<Item = Stretch>, gap: f64) -> Vec<Stretch> {
    let mut all: Vec<Stretch> = stretches.into_iter().filter(|stretch| stretch.length() > 0.0).collect();
    all.sort_by(|a, b| a.from.total_cmp(&b.from));
    all.dedup_by(|next, kept| {
        let touches = next.from <= kept.to + gap;
        *kept = if touches { kept.joined(*next) } else { *kept };
        touches
    });
    all
}

/// The share of `whole` that the stretches cover.
pub fn share(whole: Stretch, stretches: impl IntoIterator<Item = Stretch>) -> f64 {
    let inside = united(stretches.into_iter().map(|stretch| stretch.within(whole)), 0.0);
    inside.iter().map(|stretch| stretch.length()).sum::<f64>() / whole.length()
}
