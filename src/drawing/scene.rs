//! What a drawing is made of. Lengths are in millimetres, and y runs up.

use super::hatch::Hatch;
use super::layer::Layer;
use crate::geometry::{Point, Polygon, Rectangle};
use crate::text::Tongue;

/// Of labels.
pub const TEXT_SIZE: f64 = 2.8;

#[derive(Clone, Debug, Default)]
pub struct Scene {
    /// Under the shapes.
    pub areas: Vec<Area>,
    /// Each covers those before it.
    pub shapes: Vec<Shape>,
    /// Over the shapes. No two of them overlap.
    pub lettering: Vec<Lettering>,
    /// 100 for 1:100. None for a diagram.
    pub scale: Option<f64>,
    /// How many labels found no room, even on a leader line.
    pub unlabelled: usize,
}

#[derive(Clone, Debug)]
pub struct Area {
    pub outline: Polygon,
    pub fill: Fill,
    pub layer: Layer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fill {
    Grey(u8),
    Hatch(Hatch),
}

#[derive(Clone, Debug)]
pub struct Shape {
    pub points: Vec<Point>,
    pub is_closed: bool,
    /// From 0 for black to 255 for white.
    pub fill: Option<u8>,
    pub pen: Option<Pen>,
    pub layer: Layer,
}

#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub width: f64,
    pub grey: u8,
    pub dash: Dash,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dash {
    Solid,
    Dashed,
    /// Of an axis.
    Chain,
}

impl Dash {
    /// Strokes and gaps in turn.
    pub fn lengths(self) -> &'static [f64] {
        match self {
            Dash::Solid => &[],
            Dash::Dashed => &[1.1, 0.6],
            Dash::Chain => &[6.0, 1.0, 0.6, 1.0],
        }
    }
}

impl Pen {
    pub const FAINT: Pen = Pen { width: 0.13, grey: 110, dash: Dash::Solid };
    pub const THIN: Pen = Pen { width: 0.18, grey: 0, dash: Dash::Solid };
    pub const DASHED: Pen = Pen { width: 0.15, grey: 60, dash: Dash::Dashed };
    pub const AXIS: Pen = Pen { dash: Dash::Chain, ..Pen::FAINT };
    pub const OUTLINE: Pen = Pen { width: 0.3, ..Pen::THIN };
    pub const THICK: Pen = Pen { width: 0.4, grey: 0, dash: Dash::Solid };
}

/// One line of text. Whoever sets it must keep it inside `place`.
#[derive(Clone, Debug)]
pub struct Lettering {
    pub text: String,
    pub place: Rectangle,
    /// Whether it reads from the bottom up.
    pub is_turned: bool,
    pub is_bold: bool,
    pub size: f64,
    /// Where it lies along its place: 0 at the left, 0.5 in the middle and 1 at the right.
    pub alignment: f64,
    /// The way that it runs.
    pub tongue: Tongue,
    pub layer: Layer,
}

impl Scene {
    pub fn bounds(&self) -> Rectangle {
        let shapes = self.shapes.iter().flat_map(|shape| shape.points.iter().copied());
        Rectangle::around(shapes.chain(self.lettering.iter().flat_map(|one| [one.place.low, one.place.high])))
    }

    /// Adds another, moved `by` so far.
    pub fn put(&mut self, mut other: Scene, by: Point) {
        let moved = |Rectangle { low, high }| Rectangle { low: low + by, high: high + by };
        other.areas.iter_mut().for_each(|area| area.outline = area.outline.mapped(|corner| corner + by));
        other.shapes.iter_mut().flat_map(|shape| &mut shape.points).for_each(|point| *point = *point + by);
        other.lettering.iter_mut().for_each(|one| one.place = moved(one.place));
        self.areas.append(&mut other.areas);
        self.shapes.append(&mut other.shapes);
        self.lettering.append(&mut other.lettering);
        self.unlabelled += other.unlabelled;
    }
}

pub const fn at(x: f64, y: f64) -> Point {
    Point { x, y }
}
