//! 6-4 and 7-4: earthquake.

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "earthquake",
    source: Source::WallCode,
    clause: "6-4, 7-4",
    chapter: Chapter::Wall(6),
    title: label("Earthquake", "الزلازل"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
