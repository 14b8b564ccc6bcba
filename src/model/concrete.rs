//! Input for reinforced concrete members and mixed systems.

use super::{Cell, Field, Point, Storeys, choices};

#[derive(Clone, Debug, Default)]
pub struct Concrete {
    pub load_factors: Field<LoadFactors>,
    /// For every member that does not give its own.
    pub grades: Grades,
    pub stirrup_yield: Field<f64>,
    /// Clear, outside the stirrups.
    pub cover: Field<f64>,
    pub seismic_zone: Field<f64>,
    pub columns: Vec<Column>,
}

impl Concrete {
    /// Zones 2 and over have the stricter details (concrete notes 5-4-9). So has a zone that is not given.
    pub fn is_seismic(&self) -> bool {
        self.seismic_zone.value.is_none_or(|zone| zone >= 2.0)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Grades {
    pub concrete: Field<f64>,
    pub steel: Field<f64>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Bars {
    pub count: Field<f64>,
    pub diameter: Field<f64>,
}

/// Stirrups, ties, or the bars of a mesh in one direction.
#[derive(Clone, Copy, Debug, Default)]
pub struct Spaced {
    pub diameter: Field<f64>,
    pub spacing: Field<f64>,
}

/// Whatever is blank is sized.
#[derive(Clone, Copy, Debug, Default)]
pub struct BeamSteel {
    pub grades: Grades,
    pub bottom: Bars,
    pub top: Bars,
    pub stirrups: Spaced,
    pub legs: Field<f64>,
}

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
    /// Whether `ties` are the turns of a spiral.
    pub spiral: bool,
    /// All of a single column's load. On a placed one, what is added in each of its storeys.
    pub dead: Field<f64>,
    pub live: Field<f64>,
}

impl Column {
    /// Its centre, and its size along x and y. A round column is the square of the same area.
    pub fn placed_in(&self, storey: usize) -> Option<(Point, Point)> {
        let (at, _) = self.place.as_ref().filter(|(_, storeys)| storeys.contains(&storey))?;
        let side = self.diameter.value.map(|diameter| diameter * std::f64::consts::FRAC_PI_4.sqrt());
        Some((*at, Point { x: side.or(self.width.value)?, y: side.or(self.depth.value)? }))
    }
}

choices! {
    /// On dead and live load, in the two editions of the Syrian concrete code.
    pub enum LoadFactors {
        Earlier = "1.5/1.8", "1.5/1.8";
        Later = "1.4/1.7", "1.4/1.7";
    }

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
