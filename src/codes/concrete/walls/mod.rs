//! Bearing and shear walls of reinforced concrete (5-8), whether they stand alone or are placed in the plan.

pub mod size;
pub mod steel;
pub mod strength;

use crate::codes::prelude::*;
use crate::resistance::concrete::walls::panel::Panel;
use crate::resistance::concrete::walls::{Case, Piece};

const NO_WALL: Label = label("There is no reinforced concrete wall.", "لا يوجد جدار من الخرسانة المسلحة.");

/// Adds, for each piece, the worst of the workings that `work` makes of its cases.
fn check_each(job: &Job, findings: &mut Findings, work: impl Fn(&Piece, &Panel, &Case) -> Calc) {
    for piece in &job.concrete_walls {
        match &piece.panel {
            Some(panel) => {
                findings.add_worst(piece.cases.iter().map(|case| (case.subject.clone(), work(piece, panel, case))))
            }
            None => _ = findings.add(piece.subject.clone(), piece.calc.clone()),
        }
    }
}
