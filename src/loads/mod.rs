//! What acts on the building, before any of it is carried anywhere.

pub mod barriers;
pub mod deliveries;
pub mod earth;
pub mod earthquake;
pub mod equipment;
pub mod factors;
pub mod floors;
mod horizontal;
pub mod intensities;
mod load;
mod mass;
pub mod parapet;
pub mod wall_weight;
pub mod wind;

use crate::calc::{Calc, Missing};
use crate::plan::Planned;
use earth::EarthForces;
use intensities::Intensities;
use wind::WindLoad;
use wind::facade::Facade;

pub use horizontal::{Cause, StoreyForce};
pub use load::{Load, REINFORCED_CONCRETE};
pub use mass::Mass;

pub struct Loaded<'a> {
    planned: Planned<'a>,
    pub intensities: Intensities,
    /// Input without which the intensities hold only the least that the loads can be. A check that uses
    /// them may fail, but cannot pass: give this to `Calc::lacks_all`.
    pub missing_loads: Vec<Missing>,
    /// For each of the structure's walls that retains earth, the working and, unless that lacks input, its forces.
    pub earth: Vec<Option<(Calc, Option<EarthForces>)>>,
    pub facade: Facade,
    pub wind: WindLoad,
}

crate::plan::goes_on_from!(Loaded, planned: Planned);

impl<'a> Loaded<'a> {
    pub fn new(planned: Planned<'a>) -> Self {
        let (intensities, missing_loads) = intensities::intensities(&planned);
        let earth = planned.structure.walls.iter().map(|wall| earth::pressure(&planned, wall)).collect();
        let facade = Facade::of(&planned);
        let wind = WindLoad::of(&planned, &facade);
        Self { planned, intensities, missing_loads, earth, facade, wind }
    }
}
