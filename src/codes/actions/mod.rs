//! Actions, combinations and safety in the Syrian concrete code.

pub mod base_wind;
mod combinations;
mod existing;
mod joints;
mod moduli;
pub mod seismic_force;
mod seismic_weight;
mod service;
pub mod sharing;
mod slow_strains;
pub mod stability;
mod strength_reduction;
#[cfg(test)]
mod tests;

use super::prelude::*;

const SOURCE: Source = Source::Actions;
const CHAPTER: Chapter = Chapter::Appendix(SOURCE);

static CONSTRUCTION: Check = Rule {
    name: "construction-stages",
    source: SOURCE,
    clause: "6-1-8",
    chapter: CHAPTER,
    title: label("Loads during construction", "الأفعال في مراحل التنفيذ"),
    explanation: label(
        "This book checks the finished building. See that each stage stands too, under props, stacked materials and wind on walls that no slab holds yet.",
        "تتحقق هذه المذكرة من البناء المكتمل. يُدقَّق استقرار كل مرحلة تحت أحمال الدعامات والمواد المكدسة والرياح على الجدران قبل صب سقفها.",
    ),
    display: Display::Notes,
}
.left_to_engineer();

static CRACKS: Check = Rule {
    name: "cracks-and-deflection",
    source: SOURCE,
    clause: "6-5-2",
    chapter: CHAPTER,
    title: label("Crack width and deflection of concrete", "سعة التشقق والسهم في الخرسانة"),
    explanation: label(
        "Where they matter, check them to the concrete code, whose limits the sources do not give. The modular ratio is 15 for stresses, 10 for cracking and Es/Ec for deflection.",
        "يُتحقق منهما حيث يلزم وفق كود الخرسانة، إذ لا تعطي المراجع حدودهما. النسبة المعيارية 15 للإجهادات و 10 للتشقق و Es/Ec للسهم.",
    ),
    display: Display::Notes,
}
.left_to_engineer();

pub static RULES: &[&Check] = &[
    &base_wind::BASE_WIND,
    &seismic_force::METHOD,
    &seismic_force::FORCE_RULE,
    &sharing::stiffness::RULE,
    &sharing::shares::RULE,
    &stability::rigid_body::OVERTURNING,
    &stability::rigid_body::SLIDING,
    &stability::drift::RULE,
    &stability::soil::RULE,
    &joints::RULE,
    &CONSTRUCTION,
    &moduli::RULE,
    &slow_strains::SHRINKAGE,
    &slow_strains::CREEP,
    &combinations::RULE,
    &service::RULE,
    &CRACKS,
    &existing::LOAD_TEST,
    &existing::ASSESSMENT,
];
