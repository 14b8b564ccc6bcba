//! Combinations, imposed deformations and existing buildings.

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "other-actions",
    source: Source::Actions,
    clause: "6-2, 6-3, 6-4",
    chapter: Chapter::Appendix(Source::Actions),
    title: label("Combinations and imposed deformations", "التراكيب والتشوهات المفروضة"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
