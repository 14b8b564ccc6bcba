//! Wind and earthquake, shared between the walls by rigidity (wall code 9-3-1 and 9-4-3).

mod exhibits;
mod plan;
mod shares;
mod stiffness;

#[cfg(test)]
pub mod hut;
#[cfg(test)]
mod tests;

pub use exhibits::exhibit;
pub use plan::{Plan, carried, load_centre};
pub use stiffness::{RIGIDITY, Stiffness};

use super::seismic_force::Earthquake;
use crate::analysis::WallStorey;
use crate::analysis::horizontal::{Direction, Flow, StoreyForce, WallForce};
use crate::codes::loads_2006::wind::WindLoad;
use crate::codes::prelude::*;
use crate::codes::walls_1994::ch9_mixed::frame_force::raise_wind;
use crate::model::{Choice, choices};

pub static RULES: &[&Rule] = &[&stiffness::RULE, &shares::RULE];

pub type Inertia = crate::calc::Quantity<typenum::Z0, typenum::P4>;
pub const SECOND_MOMENT: Measure<Inertia> = Measure::fixed(M4);

choices! {
    pub enum Cause {
        Wind = "wind", "الرياح";
        Earthquake = "earthquake", "الزلزال";
    }
}

impl Cause {
    pub const BOTH: [Cause; 2] = [Cause::Wind, Cause::Earthquake];

    pub fn part(self) -> Part {
        Part(self.label().into())
    }
}

/// One cause along one direction, with no load factor.
#[derive(Default)]
pub struct Loading {
    /// It has no lines, but holds what the forces lack and rest on: give it to `Calc::depends_on`.
    pub basis: Calc,
    pub forces: Vec<StoreyForce>,
    /// None where input lacks, or the cause does not act.
    pub flow: Option<Flow>,
}

/// Every horizontal load, carried down to each wall: `job.shared(Loadings::of)`.
pub struct Loadings([[Loading; 2]; 2]);

impl Loadings {
    pub fn of(job: &Job) -> Self {
        let (wind, earthquake, stiffness) =
            (job.shared(WindLoad::of), job.shared(Earthquake::of), job.shared(Stiffness::of));
        let loading = |cause: Cause, direction: Direction| {
            let way = direction as usize;
            let (calc, forces) = match cause {
                Cause::Wind => (&wind.blows[way].calc, &wind.blows[way].forces),
                Cause::Earthquake => (&earthquake.along[way].calc, &earthquake.along[way].forces),
            };
            // A method that does not apply fails once, in its own finding, where the engineer can justify it.
            let mut basis = Calc { missing: calc.missing.clone(), readings: calc.readings.clone(), ..Calc::new() };
            let Some(forces) = forces else {
                basis.depends_on(calc);
                return Loading { basis, ..Loading::default() };
            };
            basis.depends_on(&stiffness.basis);
            let mut forces = forces.clone();
            if cause == Cause::Wind {
                raise_wind(&mut basis, job, direction, &mut forces);
            }
            let flow = Flow::run(job.project, job.structure, &stiffness.diaphragms, direction, &forces);
            Loading { basis, forces, flow: Some(flow) }
        };
        Self(Cause::BOTH.map(|cause| Direction::BOTH.map(|direction| loading(cause, direction))))
    }

    pub fn get(&self, cause: Cause, direction: Direction) -> &Loading {
        &self.0[cause as usize][direction as usize]
    }
}

/// A wall's shear and overturning moment, the greatest of the two directions, with no load factor.
/// [`Earthquake::design`] has the earthquake's factors. None if the cause does not act, or if it lacks
/// input, which `calc` is then told.
pub fn wall_force(calc: &mut Calc, job: &Job, wall: &WallStorey, cause: Cause) -> Option<WallForce> {
    let loadings = job.shared(Loadings::of);
    let [x, y] = Direction::BOTH.map(|direction| {
        let loading = loadings.get(cause, direction);
        calc.depends_on(&loading.basis);
        loading.flow.as_ref().map(|flow| flow.walls[wall.index])
    });
    let (x, y) = (x?, y?);
    Some(WallForce {
        shear: x.shear.max(y.shear),
        moment_top: x.moment_top.max(y.moment_top),
        moment_base: x.moment_base.max(y.moment_base),
    })
}

/// The building in one direction.
pub fn along(direction: Direction) -> Subject {
    Subject::element(direction.label().en, None)
}
