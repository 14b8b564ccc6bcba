//! The loads that a plain house does not have.

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "other-loads",
    source: Source::Annex1,
    clause: "2-5, 3, 4-3",
    chapter: Chapter::Appendix(Source::Annex1),
    title: label("Barriers, machines and temperature", "الحواجز والآلات والحرارة"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
