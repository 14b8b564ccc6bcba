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

use crate::analysis::Analysed;
use crate::analysis::sections::{Section, earth, given, retaining, vertical, wind};
use crate::calc::prelude::*;
use crate::findings::{StressDiagram, Subject};
use leaves::by_leaf;

/// The workings that one section gives.
pub struct Checked {
    pub subject: Subject,
    pub is_concrete: bool,
    pub is_axial: bool,
    pub compression: Calc,
    pub diagrams: Vec<StressDiagram>,
    pub cracked_depth: Option<Calc>,
    pub tension: Option<Calc>,
    pub shear: Option<Calc>,
}

/// Every section of the job, under every load case.
fn sections(job: &Analysed) -> Vec<Section> {
    let mut sections = vertical::under_vertical_load(job);
    sections.extend(wind::sections(job));
    sections.extend(earth::sections(job));
    sections.extend(crate::analysis::sections::pushed::sections(job));
    sections.iter_mut().for_each(|section| chased_sections::weaken(job, section));
    sections.extend(given::sections(job));
    sections.extend(retaining::sections(job));
    sections.into_iter().flat_map(|section| by_leaf(job, section)).collect()
}

pub fn check_all(job: &Analysed, grades: &grades::Grades) -> Vec<Checked> {
    let mut all: Vec<Checked> = sections(job).into_iter().map(|section| stresses::check(grades, section)).collect();
    tension::advise_once(&mut all);
    all
}
