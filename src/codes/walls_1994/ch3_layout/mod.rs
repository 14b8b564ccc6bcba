//! Chapter 3: layout and detail.

use crate::codes::prelude::*;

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
