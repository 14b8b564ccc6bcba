//! Columns, and the forces that a frame puts on them.

use super::{Bars, FrameCase, Grades, Spaced};
use crate::calc::{Cell, Field, Given};
use crate::geometry::Point;
use crate::model::{Storeys, choices};
use crate::text::{Text, text};

/// One row of `Columns`. Rows that share an ID are one placed column that changes between storeys.
#[derive(Clone, Debug)]
pub struct Column {
    pub id: String,
    pub cell: Cell,
    /// None for a column that stands alone.
    pub place: Option<(Point, Storeys)>,
    /// Along x.
    pub width: Field<f64>,
    /// Along y.
    pub depth: Field<f64>,
    /// Of a round column.
    pub diameter: Field<f64>,
    pub buckling_length: Field<f64>,
    pub position: Field<ColumnPosition>,
    pub level: Field<ColumnLevel>,
    pub cantilever: Field<bool>,
    pub grades: Grades,
    pub bars: Bars,
    /// On each of the two longer faces, with the corners.
    pub face_bars: Field<f64>,
    pub ties: Spaced,
    pub end_tie_spacing: Field<f64>,
    pub lap_tie_spacing: Field<f64>,
    /// Whether `ties` are the turns of a spiral.
    pub spiral: bool,
    /// All of a single column's load. On a placed one, what is added in each of its storeys.
    pub dead: Field<f64>,
    pub live: Field<f64>,
}

impl Column {
    /// Its centre, and its size along x and y. A round column is the square of the same area.
    pub fn placed_in(&self, storey: usize) -> Option<(Point, Point)> {
        let (at, _) = self.place.as_ref().filter(|(_, storeys)| storeys.contains(storey))?;
        let side = self.diameter.value.map(|diameter| diameter * std::f64::consts::FRAC_PI_4.sqrt());
        Some((*at, Point { x: side.or(self.width.value)?, y: side.or(self.depth.value)? }))
    }
}

/// One factored combination from the engineer's analysis of a frame. Moments and shears are sizes.
#[derive(Clone, Debug)]
pub struct FrameForces {
    /// A column, or a pad footing that stands alone.
    pub member: String,
    pub cell: Cell,
    /// None for all.
    pub storeys: Option<Storeys>,
    pub case: FrameCase,
    pub axial: Given<f64>,
    /// From forces along x, then along y.
    pub moments: [Field<f64>; 2],
    pub shears: [Field<f64>; 2],
    /// The force in the diagonal of an infill wall, and its rise over its run.
    pub strut: Field<f64>,
    pub strut_slope: Field<f64>,
}

impl FrameForces {
    /// Whether any moment acts. One that moves the force by 5 mm or less is as good as a blank.
    pub fn bends(&self) -> bool {
        self.moments.iter().any(|moment| moment.or(0.0) > 0.005 * self.axial.value.max(0.0))
    }

    pub fn acts_on(&self, id: &str, storey: usize) -> bool {
        self.member == id && self.storeys.is_none_or(|all| all.contains(storey))
    }

    /// `wind (row 7)`
    pub fn name(&self) -> Text {
        text!(
            "{case} (row {row})",
            "{case} (السطر {row})",
            case = self.case,
            row = self.cell.row.map_or(0, |row| row + 1)
        )
    }
}

choices! {
    /// The columns of table 5-2 of the concrete notes.
    pub enum ColumnPosition {
        Interior = "interior", "وسطي", "داخلي";
        Edge = "edge", "طرفي", "جانبي";
        Corner = "corner", "ركني", "زاوية";
    }

    /// The rows of that table.
    pub enum ColumnLevel {
        Top = "top", "الأخير";
        BelowTop = "below top", "تحت الأخير";
        Other = "other", "باقي الطوابق";
    }
}
