//! Storeys, walls, openings, and the loads and sections that are given directly.

use super::layout::Leaves;
use super::storeys::Storeys;
use crate::calc::prelude::*;
use crate::geometry::{Direction, Point};
use crate::model::choices;

#[derive(Clone, Debug)]
pub struct Storey {
    pub name: String,
    pub cell: Cell,
    /// Floor to floor.
    pub height: Given<f64>,
    pub basement: bool,
    /// Of a storey that its frame alone holds: under wind, then under earthquake.
    pub frame_drifts: [Field<f64>; 2],
}

impl Storey {
    /// `storey G`. A name such as `الطابق الأول` stands alone.
    pub fn text(&self) -> Text {
        let name = &self.name;
        if name.contains("طابق") || name.to_lowercase().contains("storey") {
            Text::same(name)
        } else {
            text!("storey {name}", "الطابق {name}", name)
        }
    }
}

/// One row of `Walls`. Rows that share an ID are one wall that changes between storeys.
#[derive(Clone, Debug)]
pub struct Wall {
    pub id: String,
    pub cell: Cell,
    pub storeys: Storeys,
    /// The ends of the centre line.
    pub start: Point,
    pub end: Point,
    /// How far to the left of the centre line its points were typed.
    pub typed_offset: f64,
    pub thickness: Given<f64>,
    /// Index into [`super::Project::materials`].
    pub material: Given<usize>,
    pub role: WallRole,
    /// H0/H.
    pub restraint: Field<f64>,
    /// f of 4-5: how far a slab on one side rests on the wall.
    pub slab_bearing: Field<f64>,
    pub plastered_faces: Field<f64>,
    /// Whether lintels are as thick as the wall (5-3-3-c).
    pub full_lintels: bool,
    /// Whether bars cross the casting joints of a concrete wall (5-7-2-c).
    pub dowels: bool,
    /// It stands already, so no change to it is proposed.
    pub is_existing: bool,
    /// What the row's lowest storey stands on, where that is not a wall.
    pub base: Field<WallBase>,
    pub leaves: Option<Leaves>,
    /// The longest pour of a concrete wall.
    pub cast_length: Field<f64>,
    /// In place of the project's.
    pub wind_moment_coefficient: Field<f64>,
}

impl Wall {
    /// As it was typed.
    pub fn length(&self) -> f64 {
        (self.end - self.start).length()
    }
}

/// A line of the drawing's grid, in the coordinates that were typed.
#[derive(Clone, Debug)]
pub struct NamedAxis {
    pub name: String,
    /// The coordinate that is the same all along it.
    pub constant: Direction,
    pub position: f64,
}

#[derive(Clone, Debug)]
pub enum OpeningPlace {
    /// `position` is from the wall's first point to the near edge.
    OnWall { wall: String, position: Given<f64> },
    /// `is_named` tells whether its lowest and its highest storey were named, or left blank.
    InPlan { centre: Given<Point>, is_named: [bool; 2], wall: Option<String> },
}

impl OpeningPlace {
    pub fn cell(&self) -> Cell {
        match self {
            Self::OnWall { position, .. } => position.cell,
            Self::InPlan { centre, .. } => centre.cell,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Opening {
    pub place: OpeningPlace,
    pub cell: Cell,
    pub storeys: Storeys,
    pub width: Given<f64>,
    pub height: Given<f64>,
    /// 0 for a door.
    pub sill: f64,
    /// What each end of its lintel can resist in an earthquake.
    pub lintel_moment: Field<f64>,
}

/// What several openings share.
#[derive(Clone, Debug)]
pub struct OpeningType {
    pub id: String,
    pub height: Given<f64>,
    pub sill: f64,
}

/// A line load along the whole top of a wall.
#[derive(Clone, Debug)]
pub struct LineLoad {
    pub wall: String,
    pub storeys: Storeys,
    pub dead: f64,
    pub live: f64,
    /// Whether the live load is that of stores.
    pub is_stored: bool,
    /// To the left of the wall, seen from its first point, is positive.
    pub eccentricity: f64,
}

/// A beam or column that stands on top of a wall.
#[derive(Clone, Debug)]
pub struct PointLoad {
    pub wall: String,
    pub cell: Cell,
    pub storeys: Storeys,
    /// From the wall's first point to the centre of the load.
    pub position: Given<f64>,
    pub dead: f64,
    pub live: f64,
    /// Whether the live load is that of stores.
    pub is_stored: bool,
    /// To the left of the wall, seen from its first point, is positive.
    pub eccentricity: Field<f64>,
    /// The size of the contact along the wall.
    pub width: Field<f64>,
    /// The size of the contact across the wall.
    pub bearing: Field<f64>,
    /// Of a column, the moment at its base. None for a beam.
    pub base_moment: Option<Field<f64>>,
}

/// A single section under given service forces.
#[derive(Clone, Debug)]
pub struct GivenSection {
    pub id: String,
    pub material: Given<usize>,
    pub length: Given<f64>,
    pub thickness: Given<f64>,
    pub height: Given<f64>,
    /// Blank for a column.
    pub panel_length: Field<f64>,
    pub restraint: Field<f64>,
    pub action: Action,
    pub axial: Given<f64>,
    pub moment_out: Field<f64>,
    pub moment_in: Field<f64>,
    pub shear: Field<f64>,
    /// A casting joint with no dowels (5-7-2-c).
    pub casting_joint: bool,
}

choices! {
    pub enum WallRole {
        Bearing = "bearing", "حامل";
        Bracing = "bracing", "داعم";
    }

    pub enum TypedLine {
        Centre = "centre", "المحور", "center", "centre line", "محور";
        LeftFace = "left face", "الوجه الأيسر", "left";
        RightFace = "right face", "الوجه الأيمن", "right";
    }

    pub enum Coordinate {
        X = "x", "x";
        Y = "y", "y";
    }

    pub enum WallBase {
        Wall = "wall", "جدار";
        Footing = "footing", "أساس";
    }

    /// What acts together with the vertical loads. It sets the allowable stresses.
    pub enum Action {
        Vertical = "vertical", "شاقولي";
        Earth = "earth", "تربة";
        Wind = "wind", "رياح";
        WindAndEarth = "wind and earth", "رياح وتربة";
    }
}

impl Action {
    pub fn has_wind(self) -> bool {
        matches!(self, Self::Wind | Self::WindAndEarth)
    }

    pub fn has_earth(self) -> bool {
        matches!(self, Self::Earth | Self::WindAndEarth)
    }
}

pub const WITH_WIND: f64 = 1.25;
