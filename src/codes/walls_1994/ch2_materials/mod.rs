//! Chapter 2: the materials.

mod grades;
mod mixes;
mod specimens;
#[cfg(test)]
mod tests;

use crate::codes::prelude::*;
use crate::model::Material;

pub static RULES: &[&Check] = &[&mixes::RAW_MATERIALS, &specimens::RULE, &grades::RULE, &mixes::MIXES];

const NO_MATERIAL: Label =
    label("The workbook has no material that this code covers.", "لا يحوي المصنف مادة يشملها هذا الكود.");

/// The workbook's materials that this code covers, with their indices.
fn covered(project: &Project) -> impl Iterator<Item = (usize, &Material)> {
    project.materials.iter().enumerate().filter(|(_, material)| material.kind != MaterialKind::ReinforcedConcrete)
}

/// Without the spare rows that a building's workbook may keep.
fn in_use(project: &Project) -> impl Iterator<Item = &Material> {
    let walls = project.walls.iter().map(|wall| wall.material);
    let leaves = project.walls.iter().filter_map(|wall| wall.leaves).map(|leaves| leaves.material);
    let sections = project.sections.iter().map(|section| section.material);
    let retaining = project.concrete.retaining_walls.iter().map(|wall| wall.material);
    let used: Vec<usize> = walls.chain(leaves).chain(sections).chain(retaining).map(|one| one.value).collect();
    covered(project).filter(move |(index, _)| used.is_empty() || used.contains(index)).map(|(_, material)| material)
}
