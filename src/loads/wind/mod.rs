//! The wind on the building, and on what stands on it.

pub mod bodies;
pub mod by_annex;
pub mod by_base_code;
pub mod facade;
pub mod pressure;
pub mod roofs;
#[cfg(test)]
mod tests;
pub mod walls;

use super::Loaded;
use super::deliveries::add_horizontal;
use super::horizontal::StoreyForce;
use crate::calc::prelude::*;
use crate::geometry::Direction;
use crate::model::lateral::WindMethod;
use crate::plan::Planned;
use facade::Facade;

pub use pressure::Z;
pub use walls::NetCoefficients;

/// The wind by whichever method the workbook chooses.
#[derive(Default)]
pub struct WindLoad {
    /// The working of the pressure on each of the façade's bands.
    pub bands: Vec<Calc>,
    /// Along x, then along y.
    pub blows: [Blow; 2],
}

#[derive(Default)]
pub struct Blow {
    pub calc: Calc,
    /// None where `calc` lacks input, or nothing stands in the wind.
    pub forces: Option<Vec<StoreyForce>>,
    /// For each band, what a wall's net coefficient multiplies.
    pub pressures: Vec<f64>,
}

impl WindLoad {
    pub fn of(job: &Planned, facade: &Facade) -> Self {
        let mut load = match method(job) {
            _ if facade.bands.is_empty() => return Self::default(),
            WindMethod::Annex => by_annex::by_annex(job, facade),
            WindMethod::BaseCode => by_base_code::load(job, facade),
        };
        add_horizontal(job, &mut load.blows);
        crate::loads::deliveries::add_cranes(job, &mut load.blows);
        load
    }
}

pub fn method(job: &Planned) -> WindMethod {
    job.project.lateral.wind.method.or(WindMethod::Annex)
}

/// What multiplies [`Blow::pressures`] on a wall. The base code's pressure is already the net one.
pub fn wall_coefficients(calc: &mut Calc, job: &Loaded, direction: Direction) -> Option<NetCoefficients> {
    match method(job) {
        WindMethod::Annex => walls::net_coefficients(calc, job, direction),
        WindMethod::BaseCode => Some(NetCoefficients { facing: 1.0, side: 1.0, roof: 0.0, eaves: 0.0, is_total: true }),
    }
}

/// A wall with both faces out of doors takes what Annex 1 gives a fascia under table 5-13.
pub const OPEN_BOTH_SIDES: f64 = 1.3;
