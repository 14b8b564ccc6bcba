//! The loads that a plain house does not have.

mod barriers;
mod equipment;
mod impact;
mod seismic_joints;
pub mod sent;
mod temperature;
mod wind;

#[cfg(test)]
pub mod tests;

use crate::codes::prelude::*;

pub static RULES: &[&Rule] = &[
    &barriers::RULE,
    &equipment::RULE,
    &sent::RULE,
    &impact::RULE,
    &temperature::RULE,
    &wind::ROOFS,
    &wind::BODIES,
    &seismic_joints::RULE,
    &NOT_PASSED_ON,
];

const SOURCE: Source = Source::Annex1;
const CHAPTER: Chapter = Chapter::Appendix(SOURCE);

static NOT_PASSED_ON: Rule = Rule {
    name: "loads-not-passed-on",
    source: SOURCE,
    clause: "2-5, 3-4, 3-5, 4-3",
    chapter: CHAPTER,
    title: label(
        "Walls under barrier moments, crane thrust, vehicle impact and temperature",
        "الجدران تحت عزوم الحواجز ودفع الرافعات وصدم السيارات والحرارة",
    ),
    explanation: label(
        "These loads are worked out where the workbook gives them, but no wall or member of this book takes them. Check what carries each, and the anchors of what stands in the wind.",
        "تُحسب هذه الأحمال حيث ترد في المصنف، لكنها لا تُطبَّق على أي جدار أو عنصر في هذه المذكرة. يُدقَّق ما يحمل كلاً منها، وإرساء ما يتعرض للرياح.",
    ),
    method: Method::Engineer,
    display: Display::Notes,
    special_study: false,
};
