//! Chapter 3: layout and detail.

use std::rc::Rc;

use crate::analysis::ties::Ties;
use crate::codes::prelude::*;

/// The tie columns of every storey and wall. [`crate::analysis::ties::ring_beam`] gives a wall's ring beam.
pub fn placed_ties(job: &Job) -> Rc<Ties> {
    job.shared(|job| Ties::place(job.project, job.structure))
}

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "layout",
    source: Source::WallCode,
    clause: "3",
    chapter: Chapter::Wall(3),
    title: label("Layout, ties and openings", "الجملة الإنشائية والروابط والفتحات"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
