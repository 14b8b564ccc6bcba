//! Reinforced masonry shear walls to CSA S304.1-04, by the masonry notes.

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[&UNCHECKED];

static UNCHECKED: Rule = Rule {
    name: "reinforced-masonry",
    source: Source::ReinforcedMasonry,
    clause: "1",
    chapter: Chapter::Appendix(Source::ReinforcedMasonry),
    title: label("Reinforced masonry", "الجدران الحجرية المسلحة"),
    explanation: label(
        "The program does not check this. The engineer must.",
        "لا يتحقق البرنامج من ذلك، وعلى المهندس التحقق منه.",
    ),
    method: Method::NotChecked,
    display: Display::Notes,
    special_study: false,
};
