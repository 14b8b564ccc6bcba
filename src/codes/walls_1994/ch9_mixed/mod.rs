//! Chapter 9: mixed systems.

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "mixed-systems",
    source: Source::WallCode,
    clause: "9",
    chapter: Chapter::Wall(9),
    title: label("Mixed systems", "الجمل المختلطة"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
