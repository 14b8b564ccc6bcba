//! Input for lintels, chases, beams, bearings, footings and basement walls.

use super::concrete::{BeamSteel, FootingSteel, PlacedBeam};
use super::storeys::Storeys;
use super::typical::Reach;
use crate::calc::{Cell, Field, Given};
use crate::geometry::Point;
use crate::model::choices;

#[derive(Clone, Debug, Default)]
pub struct Supports {
    pub beams: Vec<Beam>,
    pub lintels: Vec<Lintel>,
    pub footings: Vec<StripFooting>,
    pub pads: Vec<Pad>,
    pub chases: Vec<Chase>,
    pub backfills: Vec<Backfill>,
    pub ground: Field<Ground>,
}

/// A reinforced concrete beam in the ceiling of each of its storeys.
#[derive(Clone, Debug)]
pub struct Beam {
    pub id: String,
    pub cell: Cell,
    pub storeys: Storeys,
    /// The ends of the centre line.
    pub start: Point,
    pub end: Point,
    pub width: Given<f64>,
    /// With the slab.
    pub depth: Given<f64>,
    /// How far an end rests on a wall.
    pub bearing: Field<f64>,
    /// On each metre, beside its own weight and what the plan puts on it.
    pub dead: f64,
    pub live: f64,
    pub concrete: PlacedBeam,
}

/// The lintel over every opening that it fits.
#[derive(Clone, Debug)]
pub struct Lintel {
    pub id: String,
    pub cell: Cell,
    pub reach: Reach,
    /// The widest opening that it serves.
    pub widest: Field<f64>,
    pub kind: Given<LintelKind>,
    /// Of an arch, the depth of its ring.
    pub depth: Given<f64>,
    /// At each end.
    pub bearing: Field<f64>,
    /// Whether the wall above may be taken to arch, where its geometry allows (4-7-3).
    pub arching: bool,
    /// Of a concrete lintel.
    pub steel: BeamSteel,
    pub section_modulus: Field<f64>,
    pub web_area: Field<f64>,
    pub steel_bending: Field<f64>,
    pub steel_shear: Field<f64>,
    pub rise: Field<f64>,
    /// The allowable force in a tie that takes an arch's thrust.
    pub tie: Field<f64>,
}

#[derive(Clone, Debug)]
pub struct StripFooting {
    pub id: String,
    pub cell: Cell,
    /// None for every wall that no other row names.
    pub wall: Option<String>,
    pub kind: Given<FootingKind>,
    /// At its underside.
    pub width: Field<f64>,
    pub thickness: Field<f64>,
    /// From the floor down to its underside.
    pub founding_depth: Field<f64>,
    /// Of its centre from the wall's.
    pub offset: Field<f64>,
    /// The number of layers of equal thickness.
    pub steps: Field<f64>,
    /// Whether the wall takes the moment of the offset, so that the soil is pressed evenly.
    pub is_balanced: bool,
    pub top_width: Field<f64>,
    pub steel: FootingSteel,
}

/// A concrete pad under beams and columns (5-5-c).
#[derive(Clone, Debug)]
pub struct Pad {
    pub cell: Cell,
    pub reach: Reach,
    /// Along the wall. Blank for each of the wall's point loads.
    pub position: Field<f64>,
    pub reinforced: bool,
    pub length: Given<f64>,
    pub height: Given<f64>,
}

#[derive(Clone, Debug)]
pub struct Chase {
    pub wall: String,
    pub storeys: Storeys,
    pub direction: Given<ChaseDirection>,
    /// From the wall's first point to the near edge.
    pub position: Field<f64>,
    /// In plan, of one that is not vertical.
    pub length: Field<f64>,
    /// Of the groove, on the wall's face.
    pub width: Given<f64>,
    pub depth: Given<f64>,
    /// Of a horizontal one's lower edge, above the floor.
    pub level: Field<f64>,
}

/// The ground against basement walls. Depths are from the top of the highest basement.
#[derive(Clone, Debug)]
pub struct Backfill {
    pub cell: Cell,
    /// None for every external wall.
    pub wall: Option<String>,
    pub unit_weight: Field<f64>,
    /// Horizontal over vertical pressure.
    pub coefficient: Field<f64>,
    pub surcharge: Field<f64>,
    pub ground_depth: Field<f64>,
    pub water_depth: Field<f64>,
    /// The share of a simple span's moment that is taken.
    pub moment_factor: Field<f64>,
}

choices! {
    pub enum LintelKind {
        Concrete = "concrete", "خرسانة مسلحة", "reinforced concrete", "بيتون مسلح";
        Steel = "steel", "فولاذ", "معدني";
        CircularArch = "circular arch", "قوس دائري", "arch", "قوس";
        ParabolicArch = "parabolic arch", "قوس قطع مكافئ";
    }

    pub enum FootingKind {
        Cyclopean = "cyclopean concrete", "خرسانة مغموسة", "بيتون مغموس";
        Plain = "plain concrete", "خرسانة عادية", "بيتون عادي";
        Reinforced = "reinforced concrete", "خرسانة مسلحة", "بيتون مسلح";
    }

    /// What the footings stand on (4-9).
    pub enum Ground {
        Firm = "firm soil", "تربة طبيعية صالحة";
        Rock = "rock", "صخر", "تربة صخرية";
        Settling = "settling soil", "تربة معرضة للهبوط";
        Fill = "fill", "ردميات", "ردم";
    }

    pub enum ChaseDirection {
        Vertical = "vertical", "شاقولي";
        Horizontal = "horizontal", "أفقي";
        Inclined = "inclined", "مائل";
    }

    pub enum PointMember {
        Beam = "beam", "جائز";
        Column = "column", "عمود";
    }
}

impl StripFooting {
    /// The offset that the soil answers.
    pub fn offset_on_soil(&self) -> Field<f64> {
        Field { value: self.offset.value.filter(|_| !self.is_balanced), ..self.offset }
    }
}
