//! Input for reinforced concrete members and mixed systems.

use std::collections::HashMap;

use super::{Cell, Field, Given, Point, Storeys, choices};
use crate::text::{Text, text};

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
    pub forces: Vec<FrameForces>,
    /// By the cell that names a row of `Beams`.
    pub beams: HashMap<Cell, PlacedBeam>,
    pub single_beams: Vec<SingleBeam>,
    pub pads: Vec<PadFooting>,
    /// By the cell that names a row of `Strip footings`.
    pub strips: HashMap<Cell, FootingSteel>,
    pub tie_beams: Vec<TieBeam>,
    pub wall_steel: Vec<PlacedWallSteel>,
    pub single_walls: Vec<SingleWall>,
    pub retaining_walls: Vec<RetainingWall>,
    /// Where to ask for a row that is missing.
    pub pads_sheet: Field<()>,
    pub wall_steel_sheet: Field<()>,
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

#[derive(Clone, Copy, Debug, Default)]
pub struct PlacedBeam {
    pub steel: BeamSteel,
    /// The engineer's statement that the thrust of the arching wall is held (wall code 9-6-2).
    pub arching: Field<bool>,
    pub frame: BeamForces,
}

/// Factored, with no signs.
#[derive(Clone, Copy, Debug, Default)]
pub struct BeamForces {
    pub sagging: Field<f64>,
    pub hogging: Field<f64>,
    pub shear: Field<f64>,
}

impl BeamForces {
    pub fn are_given(&self) -> bool {
        [self.sagging, self.hogging, self.shear].iter().any(|force| force.value.is_some())
    }
}

#[derive(Clone, Debug)]
pub struct SingleBeam {
    pub id: String,
    pub width: Given<f64>,
    pub depth: Given<f64>,
    pub span: Given<f64>,
    pub kind: SpanKind,
    pub dead: Field<f64>,
    pub live: Field<f64>,
    pub forces: BeamForces,
    pub in_frame: bool,
    pub slab: Field<f64>,
    /// To the next beam, where the slab is a flange on both sides.
    pub beam_spacing: Field<f64>,
    /// Whether nothing holds its compressed edge sideways.
    pub unbraced: bool,
    pub steel: BeamSteel,
    /// In each diagonal of a coupling beam.
    pub diagonal: Bars,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct FootingSteel {
    pub grades: Grades,
    pub mesh: Spaced,
}

#[derive(Clone, Debug)]
pub struct PadFooting {
    pub id: String,
    pub cell: Cell,
    /// None for one that stands alone, or that serves every placed column with no row of its own.
    pub column: Option<String>,
    pub kind: PadKind,
    /// Along x and along y.
    pub size: [Given<f64>; 2],
    pub thickness: Given<f64>,
    pub founding_depth: Field<f64>,
    /// Of its centre from the column's, along x and along y.
    pub offset: [Field<f64>; 2],
    /// Of the beam that balances the offset: its span, width and depth.
    pub strap: [Field<f64>; 3],
    pub steel: FootingSteel,
    /// What a footing that stands alone carries.
    pub column_size: [Field<f64>; 2],
    pub dead: Field<f64>,
    pub live: Field<f64>,
}

impl PadFooting {
    /// Under a column whose centre is `column`.
    pub fn centre(&self, column: Point) -> Point {
        column + Point { x: self.offset[0].or(0.0), y: self.offset[1].or(0.0) }
    }

    pub fn stands_alone(&self) -> bool {
        let has_own = self.column_size.iter().chain([&self.dead, &self.live]).any(|field| field.value.is_some());
        has_own || self.kind == PadKind::Strip
    }
}

/// The ground beams between pad footings.
#[derive(Clone, Debug)]
pub struct TieBeam {
    pub id: String,
    pub width: Given<f64>,
    pub depth: Given<f64>,
    pub span: Given<f64>,
    /// Walls and partitions, on each metre.
    pub dead: Field<f64>,
    pub steel: BeamSteel,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct WallSteel {
    pub steel_yield: Field<f64>,
    /// In each mesh.
    pub vertical: Spaced,
    pub horizontal: Spaced,
    pub meshes: Field<f64>,
    /// In the hidden column at each end, and at each side of an opening.
    pub ends: Bars,
    pub end_length: Field<f64>,
    /// Whether it is a wall of a closed box.
    pub in_core: bool,
}

#[derive(Clone, Debug)]
pub struct PlacedWallSteel {
    pub cell: Cell,
    pub reach: super::supports::Reach,
    pub steel: WallSteel,
}

#[derive(Clone, Debug)]
pub struct SingleWall {
    pub id: String,
    pub length: Given<f64>,
    pub thickness: Given<f64>,
    pub buckling_length: Given<f64>,
    /// From the top of the wall down to the section.
    pub below_top: Field<f64>,
    pub concrete: Field<f64>,
    pub case: FrameCase,
    /// Factored.
    pub axial: Given<f64>,
    pub moment_in: Field<f64>,
    pub moment_out: Field<f64>,
    pub shear: Field<f64>,
    pub steel: WallSteel,
}

/// A gravity wall with an upright back, free at its top (wall code 9-8-5).
#[derive(Clone, Debug)]
pub struct RetainingWall {
    pub id: String,
    pub material: Given<usize>,
    /// From its underside to the retained ground.
    pub height: Given<f64>,
    pub top: Given<f64>,
    pub base: Given<f64>,
    pub soil_weight: Field<f64>,
    pub coefficient: Field<f64>,
    pub surcharge: Field<f64>,
    pub friction: Field<f64>,
    /// On each metre of its top.
    pub dead: Field<f64>,
    pub live: Field<f64>,
}

choices! {
    pub enum FrameCase {
        Vertical = "vertical", "شاقولي";
        Wind = "wind", "رياح";
        Earthquake = "earthquake", "زلزال", "زلازل";
    }

    /// The columns of table 5-4 of the concrete notes, and the beam between two shear walls.
    pub enum SpanKind {
        Simple = "simple", "بسيط";
        End = "end span", "مستمر من جانب واحد";
        Inner = "inner span", "مستمر من الجانبين";
        Cantilever = "cantilever", "ظفر";
        Coupling = "coupling beam", "جائز ربط";
    }

    pub enum PadKind {
        Reinforced = "reinforced", "مسلح", "reinforced concrete", "خرسانة مسلحة";
        Plain = "plain", "كتلي", "plain concrete", "خرسانة عادية";
        Strip = "strip", "شريطي";
    }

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
