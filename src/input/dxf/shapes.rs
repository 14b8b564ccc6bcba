//! What an entity draws, before its block is placed.

use std::f64::consts::{PI, TAU};

use crate::geometry::{Direction, Point};

pub enum Shape {
    Line {
        ends: [Point; 2],
        width: f64,
        bounds_a_fill: bool,
    },
    Curve {
        points: Vec<Point>,
        centre: Option<Point>,
    },
    Caption {
        at: Point,
        text: String,
    },
    /// `frame` takes a point of the block, measured from its base, to the first copy. `steps` lead to the other copies.
    Insert {
        name: String,
        frame: Frame,
        steps: [(Point, usize); 2],
    },
    /// Its kind.
    Unread(String),
}

/// Takes points from one system of coordinates to another.
#[derive(Clone, Copy)]
pub struct Frame {
    pub origin: Point,
    pub x: Point,
    pub y: Point,
}

impl Frame {
    pub const SAME: Frame =
        Frame { origin: Point { x: 0.0, y: 0.0 }, x: Point { x: 1.0, y: 0.0 }, y: Point { x: 0.0, y: 1.0 } };

    /// From an entity's own plane, by its normal, as seen from above. Mirroring leaves many with a normal that points down.
    pub fn of_normal([x, y, z]: [f64; 3]) -> Self {
        let size = (x * x + y * y + z * z).sqrt();
        let (level, z) = (Point { x, y } * (1.0 / size), z / size);
        if size == 0.0 || level.x.abs().max(level.y.abs()) < 1.0 / 64.0 {
            return Self { x: Point { x: if z < 0.0 { -1.0 } else { 1.0 }, y: 0.0 }, ..Self::SAME };
        }
        let x = level.left() * (1.0 / level.length());
        Self { x, y: x.left() * z, ..Self::SAME }
    }

    pub fn vector(&self, vector: Point) -> Point {
        self.x * vector.x + self.y * vector.y
    }

    pub fn point(&self, point: Point) -> Point {
        self.origin + self.vector(point)
    }

    /// First `inner`, then this.
    pub fn after(&self, inner: &Frame) -> Frame {
        Frame { origin: self.point(inner.origin), x: self.vector(inner.x), y: self.vector(inner.y) }
    }
}

impl Shape {
    pub fn line(from: Point, to: Point) -> Self {
        Self::Line { ends: [from, to], width: 0.0, bounds_a_fill: false }
    }

    /// Of an ellipse, from its half axis `major` anticlockwise. Angles are in radians.
    pub fn arc(centre: Point, major: Point, minor: Point, start: f64, sweep: f64) -> Self {
        let steps = (sweep.abs() / (PI / 16.0)).ceil().clamp(4.0, 32.0) as u32;
        let frame = Frame { origin: centre, x: major, y: minor };
        let at = |step| frame.point(Direction::X.unit().turned(start + sweep * f64::from(step) / f64::from(steps)));
        Self::Curve { points: (0..=steps).map(at).collect(), centre: Some(centre) }
    }

    pub fn circular(centre: Point, radius: f64, start: f64, sweep: f64) -> Self {
        Self::arc(centre, Direction::X.unit() * radius, Direction::Y.unit() * radius, start, sweep)
    }

    /// The sides between corners, each with the bulge and the width of the side that it starts.
    pub fn polyline(corners: &[(Point, f64, f64)], is_closed: bool) -> Vec<Self> {
        let next = corners.iter().skip(1).chain(corners.first().filter(|_| is_closed));
        let side = |(&(from, bulge, width), &(to, ..)): (&(Point, f64, f64), &(Point, f64, f64))| {
            // A rise of a four-hundredth of the chord is a slip of the mouse.
            if bulge.abs() < 0.005 {
                return Self::Line { ends: [from, to], width, bounds_a_fill: false };
            }
            let centre = (from + to) * 0.5 + (to - from).left() * ((1.0 - bulge * bulge) / (4.0 * bulge));
            Self::arc(centre, from - centre, (from - centre).left(), 0.0, 4.0 * Point { x: 1.0, y: bulge }.angle())
        };
        corners.iter().zip(next).map(side).collect()
    }

    pub fn points(&self) -> &[Point] {
        match self {
            Self::Line { ends, .. } => ends,
            Self::Curve { points, .. } => points,
            _ => &[],
        }
    }

    pub fn placed(&self, by: &Frame) -> Self {
        match self {
            &Self::Line { ends: [from, to], width, bounds_a_fill } => {
                let (area, ends) = (by.x.cross(by.y), [by.point(from), by.point(to)]);
                let stretch = || (ends[1] - ends[0]).length() / (to - from).length();
                let width = if width > 0.0 && from != to { width * area.abs() / stretch() } else { 0.0 };
                Self::Line { ends: if area < 0.0 { [ends[1], ends[0]] } else { ends }, width, bounds_a_fill }
            }
            Self::Curve { points, centre } => Self::Curve {
                points: points.iter().map(|point| by.point(*point)).collect(),
                centre: centre.map(|centre| by.point(centre)),
            },
            Self::Caption { at, text } => Self::Caption { at: by.point(*at), text: text.clone() },
            Self::Insert { name, frame, steps } => Self::Insert {
                name: name.clone(),
                frame: by.after(frame),
                steps: steps.map(|(step, count)| (by.vector(step), count)),
            },
            Self::Unread(kind) => Self::Unread(kind.clone()),
        }
    }
}

/// Anticlockwise from one angle to another, in radians. Equal angles give a whole turn.
pub fn sweep(start: f64, end: f64) -> f64 {
    Some((end - start).rem_euclid(TAU)).filter(|sweep| *sweep > 1e-9).unwrap_or(TAU)
}
