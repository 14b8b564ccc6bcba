//! Where the loads go: down the walls, between them by rigidity, and into each section.

pub mod horizontal;
pub mod lintels;
pub mod off_centre;
pub mod pushes;
pub mod sections;
pub mod slenderness;
pub mod span;
pub mod system;
pub mod takedown;
pub mod wall_span;
pub mod weights;

use crate::loads::earthquake::Earthquake;
use crate::loads::{Load, Loaded};
use crate::plan::WallStorey;
use horizontal::sharing::Loadings;
use horizontal::stiffness::Stiffness;
use lintels::OverOpening;
use slenderness::Slenderness;
use system::System;
use takedown::{Takedown, WallLoads};

/// With the vertical load carried down to the footings.
pub struct Carried<'a> {
    loaded: Loaded<'a>,
    pub takedown: Takedown,
}

crate::plan::goes_on_from!(Carried, loaded: Loaded);

impl<'a> Carried<'a> {
    pub fn new(loaded: Loaded<'a>) -> Self {
        Self { takedown: Takedown::run(loaded.project, loaded.structure, &loaded.intensities), loaded }
    }

    pub fn loads(&self, wall: &WallStorey) -> &WallLoads {
        &self.takedown.walls[wall.index]
    }
}

/// With wind and earthquake shared between the walls.
pub struct Analysed<'a> {
    carried: Carried<'a>,
    /// For each of the structure's walls.
    pub slenderness: Vec<Slenderness>,
    pub lintels: Vec<OverOpening>,
    pub pushes: Vec<pushes::Push>,
    pub earthquake: Earthquake,
    pub stiffness: Stiffness,
    pub system: System,
    pub loadings: Loadings,
}

crate::plan::goes_on_from!(Analysed, carried: Carried);

impl<'a> Analysed<'a> {
    /// `moduli` has the elastic modulus of each of the project's materials.
    pub fn new(job: Carried<'a>, moduli: Vec<f64>) -> Self {
        let slenderness = job.structure.walls.iter().map(|wall| Slenderness::of(&job, wall)).collect();
        let lintels = lintels::over_openings(&job);
        let earthquake = Earthquake::of(&job, |storey| weights::carried(&job, storey, Load::seismic_weight));
        let stiffness = Stiffness::of(&job, moduli);
        let system = System::of(&job, &stiffness);
        let loadings = Loadings::of(&job, &earthquake, &stiffness, &system);
        Self { pushes: pushes::all(&job), carried: job, slenderness, lintels, earthquake, stiffness, system, loadings }
    }
}
