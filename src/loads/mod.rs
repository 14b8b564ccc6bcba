//! What acts on the building, before any of it is carried anywhere.

pub mod barriers;
pub mod deliveries;
pub mod earth;
pub mod earthquake;
pub mod equipment;
pub mod factors;
pub mod floors;
mod horizontal;
pub mod impact;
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

    /// The greatest on a storey, or on it and the parapet over it. None where it is not known, or under the ground.
    pub fn wind_pressure(&self, storey: usize, with_parapet: bool) -> Option<f64> {
        let bands = self.facade.bands.iter().enumerate();
        let own = bands.filter(|(_, band)| band.storey == storey && (with_parapet || band.name.is_none()));
        own.flat_map(|(at, _)| self.wind.blows.iter().filter_map(move |blow| blow.pressures.get(at).copied()))
            .reduce(f64::max)
    }
}
