//! The stability of the whole building.

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "stability",
    source: Source::Actions,
    clause: "6-6",
    chapter: Chapter::Appendix(Source::Actions),
    title: label("Overturning, sliding and drift", "الانقلاب والانزلاق والانزياح"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
