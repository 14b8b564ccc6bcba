//! 4-7 to 4-9 and 5-5: lintels, chases, footings and bearings.

mod frame_loads;
#[cfg(test)]
mod tests;

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&frame_loads::BEAMS, &frame_loads::COLUMNS, &UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "supports",
    source: Source::WallCode,
    clause: "4-7, 4-8, 4-9, 5-5",
    chapter: Chapter::Wall(4),
    title: label("Lintels, chases, footings and bearings", "العتبات والأثلام والأساسات والاستناد"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
