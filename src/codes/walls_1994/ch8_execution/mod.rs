//! Chapter 8: execution.

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "execution",
    source: Source::WallCode,
    clause: "8",
    chapter: Chapter::Wall(8),
    title: label("Execution", "التنفيذ"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
