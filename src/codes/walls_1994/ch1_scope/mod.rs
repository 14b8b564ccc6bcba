//! Chapter 1: scope and limits of use.

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "scope",
    source: Source::WallCode,
    clause: "1",
    chapter: Chapter::Wall(1),
    title: label("Scope and limits of use", "مجال التطبيق وحدود الاستخدام"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
