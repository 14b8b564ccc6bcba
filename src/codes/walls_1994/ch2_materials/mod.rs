//! Chapter 2: materials.

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "materials",
    source: Source::WallCode,
    clause: "2",
    chapter: Chapter::Wall(2),
    title: label("Properties of the materials", "خواص المواد"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
