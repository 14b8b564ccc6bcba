//! Reinforced concrete members, by the concrete notes.

pub mod basis;
pub mod beams;
pub mod section;
pub mod symbols;

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "concrete-members",
    source: Source::Concrete,
    clause: "5",
    chapter: Chapter::Appendix(Source::Concrete),
    title: label("Reinforced concrete members", "العناصر الخرسانية المسلحة"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
