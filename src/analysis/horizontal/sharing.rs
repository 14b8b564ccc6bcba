//! Wind and earthquake, shared between the walls by rigidity (wall code 9-3-1 and 9-4-3).

use super::flow::{Flow, WallForce};
use super::least_force::raise_wind;
use super::stiffness::Stiffness;
use crate::analysis::system::System;
use crate::analysis::{Analysed, Carried};
use crate::calc::prelude::*;
use crate::geometry::Direction;
use crate::loads::earthquake::{self, Earthquake};
use crate::loads::{Cause, StoreyForce};
use crate::plan::WallStorey;

/// One cause along one direction, with no load factor.
#[derive(Default)]
pub struct Loading {
    /// It has no lines, but holds what the forces lack and rest on: give it to `Calc::depends_on`.
    pub basis: Calc,
    pub forces: Vec<StoreyForce>,
    /// None where input lacks, or the cause does not act.
    pub flow: Option<Flow>,
}

/// Every horizontal load, carried down to each wall.
pub struct Loadings([[Loading; 2]; 2]);

impl Loadings {
    pub fn of(job: &Carried, earthquake: &Earthquake, stiffness: &Stiffness, system: &System) -> Self {
        let loading = |cause: Cause, direction: Direction| {
            let way = direction as usize;
            let (calc, forces) = match cause {
                Cause::Wind => (&job.wind.blows[way].calc, &job.wind.blows[way].forces),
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
                raise_wind(&mut basis, job, system, direction, &mut forces);
            }
            let on_footings = super::earth::add(&mut basis, job, direction, &mut forces);
            let mut flow = Flow::run(job.project, job.structure, &stiffness.diaphragms, direction, &forces);
            flow.storeys[0].whole += on_footings;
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
pub fn wall_force(calc: &mut Calc, job: &Analysed, wall: &WallStorey, cause: Cause) -> Option<WallForce> {
    let loadings = &job.loadings;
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

/// The causes that act on this building, or may once their input is given.
pub fn causes(job: &Analysed) -> &'static [Cause] {
    match job.extents.base {
        None => &[],
        Some(_) if earthquake::is_considered(job) => &Cause::BOTH,
        Some(_) => &[Cause::Wind],
    }
}
