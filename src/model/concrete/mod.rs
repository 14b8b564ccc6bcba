//! Input for reinforced concrete members and mixed systems.

mod beams;
mod columns;
mod footings;
mod walls;

use crate::calc::Field;
use crate::model::choices;

pub use beams::*;
pub use columns::*;
pub use footings::*;
pub use walls::*;

#[derive(Clone, Debug, Default)]
pub struct Concrete {
    pub load_factors: Field<LoadFactors>,
    /// For every member that does not give its own.
    pub grades: Grades,
    pub stirrup_yield: Field<f64>,
    /// Clear, outside the stirrups.
    pub cover: Field<f64>,
    pub seismic_zone: Field<SeismicZone>,
    pub columns: Vec<Column>,
    pub forces: Vec<FrameForces>,
    pub single_beams: Vec<SingleBeam>,
    pub pads: Vec<PadFooting>,
    pub foundation_parts: Vec<FoundationPart>,
    pub tie_beams: Vec<TieBeam>,
    pub wall_steel: Vec<PlacedWallSteel>,
    pub single_walls: Vec<SingleWall>,
    pub retaining_walls: Vec<RetainingWall>,
}

impl Concrete {
    /// Zones 2 and over have the stricter details (concrete notes 5-4-9). So has a zone that is not given.
    pub fn is_seismic(&self) -> bool {
        self.seismic_zone.value.is_none_or(|zone| zone >= SeismicZone::Two)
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

choices! {
    pub enum FrameCase {
        Vertical = "vertical", "شاقولي";
        Wind = "wind", "رياح";
        Earthquake = "earthquake", "زلزال", "زلازل";
    }

    /// On dead and live load, in the two editions of the Syrian concrete code.
    pub enum LoadFactors {
        Earlier = "1.5/1.8", "1.5/1.8";
        Later = "1.4/1.7", "1.4/1.7";
    }
}

crate::model::choices! {
    pub enum SeismicZone {
        Zero = "0", "0";
        One = "1", "1";
        Two = "2", "2";
        TwoA = "2A", "2A";
        TwoB = "2B", "2B";
        TwoC = "2C", "2C";
        Three = "3", "3";
        Four = "4", "4";
    }
}
