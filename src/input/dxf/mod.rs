//! From the bytes of a DXF file to the lines, curves and texts of its model space, in the drawing's own unit.

mod entities;
mod outlines;
mod placing;
mod records;
mod shapes;
mod strings;
#[cfg(test)]
pub mod tests;

use std::collections::BTreeMap;

use super::limits::Limit;
use crate::geometry::Point;
use crate::text::{Text, label, text};

pub const FILE: Limit = Limit { most: 60, what: label("megabytes", "ميغابايت") };
pub const LINES: Limit = Limit {
    most: 3_000_000,
    what: label("lines, with those of its blocks", "خط، بما فيها خطوط البلوكات"),
};
pub const NESTING: Limit = Limit {
    most: 32, what: label("blocks, one inside another", "بلوكاً متداخلاً بعضها في بعض")
};

#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub layers: Vec<Layer>,
    /// Their names.
    pub blocks: Vec<String>,
    pub lines: Vec<Line>,
    pub curves: Vec<Curve>,
    pub captions: Vec<Caption>,
    /// By layer and kind, how many entities there are that could hold a wall and give no lines.
    pub unread: BTreeMap<(usize, String), usize>,
    /// The header's `$INSUNITS`, which is often wrong.
    pub unit_code: Option<i32>,
}

#[derive(Clone, Debug)]
pub struct Layer {
    pub name: String,
    /// Off or frozen.
    pub is_hidden: bool,
}

/// Where in the drawing something comes from.
#[derive(Clone, Copy, Debug, Default)]
pub struct Origin {
    pub layer: usize,
    /// The innermost block that holds it.
    pub block: Option<usize>,
    /// By a line type of its own, not its layer's.
    pub is_dashed: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub origin: Origin,
    pub ends: [Point; 2],
    /// That of a wide polyline.
    pub width: f64,
    /// Whether a hatch or a solid lies to its left.
    pub bounds_a_fill: bool,
}

#[derive(Clone, Debug)]
pub struct Curve {
    pub origin: Origin,
    /// At least two.
    pub points: Vec<Point>,
    /// Of an arc, a circle or an ellipse.
    pub centre: Option<Point>,
}

#[derive(Clone, Debug)]
pub struct Caption {
    pub at: Point,
    pub text: String,
}

/// The error is a problem with its cure.
pub fn read(bytes: &[u8]) -> Result<Drawing, Text> {
    FILE.check_bytes(bytes.len()).map_err(too_large)?;
    placing::place(&records::read(bytes)?)
}

pub fn too_large(limit: Limit) -> Text {
    text!(
        "{problem} Copy the plans alone into a new drawing (WBLOCK), and save that as DXF.",
        "{problem} انسخ المساقط وحدها إلى رسم جديد (بالأمر WBLOCK) واحفظه بصيغة DXF.",
        problem = limit.problem()
    )
}

fn damaged(problem: Text) -> Text {
    text!(
        "{problem} Copy the file again, or open it in the CAD program and save it again as DXF.",
        "{problem} انسخ الملف من جديد، أو افتحه في برنامج الرسم واحفظه مرة أخرى بصيغة DXF.",
        problem
    )
}
