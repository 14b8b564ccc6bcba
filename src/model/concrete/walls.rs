//! Reinforced walls, and retaining walls.

use super::{Bars, FrameCase, Spaced};
use crate::calc::{Cell, Field, Given};
use crate::model::Reach;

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
    pub is_precast: bool,
}

#[derive(Clone, Debug)]
pub struct PlacedWallSteel {
    pub cell: Cell,
    pub reach: Reach,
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
    /// Of the building.
    pub storeys: Field<f64>,
    pub concrete: Field<f64>,
    pub case: FrameCase,
    /// Factored.
    pub axial: Given<f64>,
    pub moment_in: Field<f64>,
    pub moment_out: Field<f64>,
    pub shear: Field<f64>,
    pub shear_out: Field<f64>,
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
