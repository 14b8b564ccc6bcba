//! Pads, the steel of strips, and tie beams.

use super::beams::BeamSteel;
use super::{Grades, Spaced};
use crate::calc::{Cell, Field, Given};
use crate::geometry::Point;
use crate::model::choices;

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
    /// The dead load at that beam's far end.
    pub counterweight: Field<f64>,
    /// In place of a strap: from its underside up to the floor or tie that holds its column or wall.
    pub tie_height: Field<f64>,
    /// The factored moment that the column or wall of a footing that stands alone can take.
    pub member_moment: Field<f64>,
    /// Of one whose top slopes.
    pub edge_thickness: Field<f64>,
    pub dowels: super::Bars,
    pub backfill: PadBackfill,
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

/// The soil over a pad, which holds it down. Blank: none is counted.
#[derive(Clone, Copy, Debug, Default)]
pub struct PadBackfill {
    pub unit_weight: Field<f64>,
    pub cohesion: Field<f64>,
    /// The tangent of its angle of friction.
    pub friction: Field<f64>,
}

/// A part of a foundation that is designed apart, of which only the size is checked.
#[derive(Clone, Debug)]
pub struct FoundationPart {
    pub id: String,
    pub kind: FoundationKind,
    pub thickness: Given<f64>,
    /// Its span, its projection or, of a pedestal, its least side.
    pub length: Field<f64>,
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
    /// Whether the soil keeps it from buckling.
    pub is_held: bool,
}

choices! {
    pub enum FoundationKind {
        Pedestal = "pedestal", "قاعدة عمود";
        PileCap = "pile cap", "قبعة أوتاد";
        SimpleBeam = "simple raft beam", "جائز حصيرة بسيط";
        ContinuousBeam = "continuous raft beam", "جائز حصيرة مستمر";
        CantileverBeam = "cantilever raft beam", "جائز حصيرة ظفري";
        OneWaySlab = "one-way raft slab", "بلاطة حصيرة باتجاه واحد";
        TwoWaySlab = "two-way raft slab", "بلاطة حصيرة باتجاهين";
        CantileverSlab = "cantilever raft slab", "بلاطة حصيرة ظفرية";
    }

    pub enum PadKind {
        Reinforced = "reinforced", "مسلح", "reinforced concrete", "خرسانة مسلحة";
        Plain = "plain", "كتلي", "plain concrete", "خرسانة عادية";
        Strip = "strip", "شريطي";
    }
}
