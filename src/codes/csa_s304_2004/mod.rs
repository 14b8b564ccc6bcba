//! Reinforced masonry shear walls to CSA S304.1-04, by the masonry notes. Clauses 1 to 3 are the notes'
//! own sections, and those with points are the standard's, as the notes quote them.

mod buckling;
mod capacity_design;
mod detailing;
mod ductility;
mod flexure;
mod hazard;
mod section;
mod shear;
mod steel;
#[cfg(test)]
mod tests;

use super::prelude::*;
use crate::model::reinforced_masonry::ReinforcedWall;

pub static RULES: &[&Check] = &[
    &shear::DIAGONAL,
    &shear::SLIDING,
    &flexure::RULE,
    &buckling::RULE,
    &steel::AREA,
    &steel::SPACING,
    &hazard::HEIGHT_LIMIT,
    &capacity_design::RULE,
    &ductility::HINGE,
    &ductility::NEUTRAL_AXIS,
    &detailing::RULE,
];

const SOURCE: Source = Source::ReinforcedMasonry;
const CHAPTER: Chapter = Chapter::Appendix(SOURCE);
const NO_WALLS: Label = label("The workbook has no reinforced masonry.", "لا توجد جدران حجرية مسلحة في المصنف.");
const NO_DUCTILE_WALLS: Label =
    label("No reinforced masonry wall is of a class that needs it.", "لا يوجد جدار حجري مسلح من صنف يستلزم ذلك.");

/// One finding for each wall that `applies` picks. `work` gives None once it has said why it cannot go on.
fn each_wall(
    job: &Job,
    findings: &mut Findings,
    applies: fn(&ReinforcedWall) -> bool,
    work: impl Fn(&mut Calc, &ReinforcedWall) -> Option<()>,
) {
    for wall in job.project.reinforced_masonry.walls.iter().filter(|wall| applies(wall)) {
        findings.check(Subject::element(&wall.id, wall.thickness.cell), |calc| {
            work(calc, wall);
        });
    }
}
