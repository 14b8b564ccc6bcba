//! The stresses in masonry and plain concrete, and what is allowed of them (wall code chapters 5 to 7).

pub mod buckling;
pub mod chase_waivers;
pub mod chased_sections;
pub mod cracking;
pub mod grades;
mod leaves;
pub mod modulus;
pub mod shear;
pub mod specimens;
pub mod stresses;
pub mod tension;

use std::sync::Arc;

use crate::analysis::Analysed;
use crate::analysis::sections::{Section, earth, given, retaining, vertical, wind};
use crate::calc::prelude::*;
use crate::findings::{StressDiagram, Subject};
use crate::model::material::has_stresses;
use crate::plan::WallStorey;
use leaves::by_leaf;

/// The workings that one section gives.
pub struct Checked<Working = Calc> {
    pub subject: Subject,
    pub is_concrete: bool,
    pub is_axial: bool,
    pub compression: Working,
    pub diagrams: Vec<StressDiagram>,
    pub cracked_depth: Option<Working>,
    pub tension: Option<Working>,
    pub shear: Option<Working>,
}

/// Every section of the job, under every load case.
fn sections(job: &Analysed, walls: &[&WallStorey]) -> Vec<Section> {
    let mut sections = vertical::under_vertical_load(job, walls);
    sections.extend(wind::sections(job, walls));
    sections.extend(earth::sections(job));
    sections.extend(crate::analysis::sections::pushed::sections(job));
    sections.iter_mut().for_each(|section| chased_sections::weaken(job, section));
    sections.extend(given::sections(job));
    sections.extend(retaining::sections(job));
    sections.into_iter().flat_map(|section| by_leaf(job, section)).collect()
}

/// Of the plan's walls, only those that are `wanted` are sure to be among them.
pub fn check_all(
    job: &Analysed,
    grades: &grades::Grades,
    wanted: impl Fn(&WallStorey) -> bool,
) -> Vec<Checked<Arc<Calc>>> {
    let is_checked = |wall: &&WallStorey| has_stresses(job.material(wall)) && wanted(wall);
    let walls: Vec<&WallStorey> = job.structure.walls.iter().filter(is_checked).collect();
    let mut all: Vec<Checked> =
        sections(job, &walls).into_iter().map(|section| stresses::check(grades, section).trimmed()).collect();
    tension::advise_once(&mut all);
    all.into_iter().map(|checked| checked.map(Arc::new)).collect()
}

impl Checked {
    /// These workings are most of a job's memory.
    fn trimmed(self) -> Self {
        self.map(|mut calc| {
            calc.lines.shrink_to_fit();
            calc
        })
    }

    fn map<Working>(self, change: impl Fn(Calc) -> Working) -> Checked<Working> {
        let Self { subject, is_concrete, is_axial, compression, diagrams, cracked_depth, tension, shear } = self;
        let [cracked_depth, tension, shear] = [cracked_depth, tension, shear].map(|calc| calc.map(&change));
        Checked {
            subject,
            is_concrete,
            is_axial,
            compression: change(compression),
            diagrams,
            cracked_depth,
            tension,
            shear,
        }
    }
}
