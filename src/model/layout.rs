//! Input for the rules of layout and detail: leaves, tie columns, ring beams and floors.

use super::storeys::Storeys;
use super::typical::Reach;
use crate::calc::{Cell, Field, Given};
use crate::model::choices;

#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub tie_columns: Vec<TieColumn>,
    pub ring_beams: Vec<RingBeam>,
    pub floors: Vec<Floor>,
}

/// A wall's outer leaf. The wall's own row is its inner leaf or core.
#[derive(Clone, Copy, Debug)]
pub struct Leaves {
    pub thickness: Given<f64>,
    /// Index into the project's materials.
    pub material: Given<usize>,
    /// None where the leaves are bonded.
    pub cavity: Option<Given<f64>>,
    /// Of the same material, on the other side of a concrete core.
    pub inner_facing: Option<Given<f64>>,
    /// How far the slab rests on it. None for cladding.
    pub bearing: Option<Given<f64>>,
    pub ties: Field<LeafTies>,
    pub tie_spacing: Field<f64>,
    pub tie_courses: Field<f64>,
    pub tie_diameter: Field<f64>,
}

/// The concrete and steel of a tie column or a ring beam.
#[derive(Clone, Copy, Debug)]
pub struct Cage {
    pub concrete: Given<f64>,
    pub steel_yield: Given<f64>,
    pub bars: Given<f64>,
    pub bar_diameter: Given<f64>,
    pub stirrup_diameter: Field<f64>,
    pub stirrup_spacing: Field<f64>,
}

impl Cage {
    /// Without the cells, to tell whether two are alike.
    pub fn figures(&self) -> [Option<f64>; 6] {
        let [a, b, c, d] =
            [self.concrete, self.steel_yield, self.bars, self.bar_diameter].map(|given| Some(given.value));
        [a, b, c, d, self.stirrup_diameter.value, self.stirrup_spacing.value]
    }
}

/// One row of `Tie columns`. With no wall it is typical of the building, and with no position, of its wall.
#[derive(Clone, Debug)]
pub struct TieColumn {
    pub id: String,
    pub cell: Cell,
    pub reach: Reach,
    /// From the wall's first point.
    pub position: Field<f64>,
    /// Along the wall.
    pub width: Given<f64>,
    /// Across the wall.
    pub depth: Given<f64>,
    pub cage: Cage,
    /// The bars that run from the column into the bed joints (3-4-1-e).
    pub joint_bar_diameter: Field<f64>,
    pub joint_bar_spacing: Field<f64>,
    pub joint_bar_length: Field<f64>,
}

/// One row of `Ring beams`. With no wall it is typical of the building.
#[derive(Clone, Debug)]
pub struct RingBeam {
    pub id: String,
    pub cell: Cell,
    pub reach: Reach,
    /// None for both the slabs' level and the footings'.
    pub level: Option<RingLevel>,
    /// Blank: as wide as the wall.
    pub width: Field<f64>,
    /// With the slab.
    pub depth: Given<f64>,
    /// Of the top of one on the footings.
    pub below_floor: Field<f64>,
    pub cage: Cage,
}

/// How the floors over some storeys are built and tied to the ring beams (3-4-3).
#[derive(Clone, Debug)]
pub struct Floor {
    pub kind: Given<FloorKind>,
    pub storeys: Storeys,
    pub anchored: Field<bool>,
    pub concrete: Field<f64>,
    pub topping: Field<f64>,
    pub mesh_diameter: Field<f64>,
    pub mesh_spacing: Field<f64>,
    pub joint_width: Field<f64>,
}

choices! {
    pub enum LeafTies {
        Untied = "none", "دون ربط";
        ThroughCourses = "through courses", "مداميك رابطة";
        Headers = "headers", "مسامير", "through stones";
        Steel = "stainless steel", "فولاذ لا يصدأ", "steel";
    }

    pub enum RingLevel {
        Slab = "slab", "السقف", "floor", "سقف";
        Footing = "footing", "الأساسات", "أساس";
        MidHeight = "mid-height", "منتصف الارتفاع", "intermediate";
    }

    pub enum FloorKind {
        CastInPlace = "cast in place", "مصبوب في المكان";
        PrecastPlanks = "precast planks", "بلاطات مسبقة الصنع";
        PrecastPanels = "precast panels", "ألواح مسبقة الصنع";
        Timber = "timber", "خشب";
        Steel = "steel", "فولاذ";
    }
}
