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

/// The materials that this code covers, with their indices, and without the spare rows that a workbook may keep.
fn covered(project: &Project) -> impl Iterator<Item = (usize, &Material)> {
    let all = project.materials.iter().enumerate();
    all.filter(|(index, material)| material.kind != MaterialKind::ReinforcedConcrete && project.uses_material(*index))
}

/// Without the spare rows that a building's workbook may keep.
fn in_use(project: &Project) -> impl Iterator<Item = &Material> {
    covered(project).map(|(_, material)| material)
}
