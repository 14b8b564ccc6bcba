//! What a drawing is made of. Lengths are in millimetres, and y runs up.

use crate::geometry::{Point, Rectangle};

/// Of all lettering.
pub const TEXT_SIZE: f64 = 2.3;

#[derive(Clone, Debug, Default)]
pub struct Scene {
    /// Each covers those before it.
    pub shapes: Vec<Shape>,
    /// Over the shapes. No two of them overlap.
    pub lettering: Vec<Lettering>,
    /// 100 for 1:100. None for a diagram.
    pub scale: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct Shape {
    pub points: Vec<Point>,
    pub is_closed: bool,
    /// From 0 for black to 255 for white.
    pub fill: Option<u8>,
    pub pen: Option<Pen>,
}

#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub width: f64,
    pub grey: u8,
    pub is_dashed: bool,
}

impl Pen {
    pub const FAINT: Pen = Pen { width: 0.13, grey: 110, is_dashed: false };
    pub const THIN: Pen = Pen { width: 0.18, grey: 0, is_dashed: false };
    pub const DASHED: Pen = Pen { width: 0.15, grey: 60, is_dashed: true };
    pub const THICK: Pen = Pen { width: 0.4, grey: 0, is_dashed: false };
}

/// One line of text. Whoever sets it must keep it inside `place`.
#[derive(Clone, Debug)]
pub struct Lettering {
    pub text: String,
    pub place: Rectangle,
    /// Whether it reads from the bottom up.
    pub is_turned: bool,
    pub is_bold: bool,
}

impl Scene {
    pub fn bounds(&self) -> Rectangle {
        let shapes = self.shapes.iter().flat_map(|shape| shape.points.iter().copied());
        Rectangle::around(shapes.chain(self.lettering.iter().flat_map(|one| [one.place.low, one.place.high])))
    }
}

pub const fn at(x: f64, y: f64) -> Point {
    Point { x, y }
}
