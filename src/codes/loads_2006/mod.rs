//! Annex 1 of the Syrian reinforced concrete code: loads on buildings, 2006.

mod barriers;
mod delivered_loads;
mod equipment;
pub mod floor_loads;
mod impact;
mod parapet;
mod roof_uplift;
mod seismic_joints;
mod temperature;
#[cfg(test)]
pub mod tests;
mod wall_weight;
mod wind;
mod wind_on_bodies;

use super::prelude::*;

pub const SOURCE: Source = Source::Annex1;
const CHAPTER: Chapter = Chapter::Appendix(SOURCE);

static NOT_PASSED_ON: Check = Rule {
    name: "loads-not-passed-on",
    source: SOURCE,
    clause: "2-5, 3-4, 3-5, 4-3",
    chapter: CHAPTER,
    title: label(
        "Walls under temperature, and the anchors of what stands in the wind",
"الجدران تحت تغير الحرارة، وإرساء ما يتعرض للرياح",
    ),
    explanation: label(
        "Thermal stress and the forces on anchors are worked out where the workbook gives them, but no wall or member of this book takes them. Check what carries each.",
        "تُحسب الإجهادات الحرارية وقوى الإرساء حيث ترد في المصنف، لكنها لا تُطبَّق على أي جدار أو عنصر في هذه المذكرة. يُدقَّق ما يحمل كلاً منها.",
    ),
    display: Display::Notes,
}
.left_to_engineer();

pub static RULES: &[&Check] = &[
    &wall_weight::RULE,
    &floor_loads::BUILD_UP,
    &floor_loads::PARTITIONS,
    &floor_loads::SLAB_LOAD,
    &floor_loads::REDUCTION,
    &floor_loads::SNOW_LOAD,
    &wind::PRESSURE,
    &wind::ON_WALLS,
    &wind::ON_BUILDING,
    &parapet::RULE,
    &barriers::RULE,
    &equipment::RULE,
    &delivered_loads::RULE,
    &impact::RULE,
    &temperature::RULE,
    &roof_uplift::RULE,
    &wind_on_bodies::ROOFS,
    &wind_on_bodies::BODIES,
    &seismic_joints::RULE,
    &NOT_PASSED_ON,
];

/// Beside walls, a load that names nothing was more likely forgotten than meant to stand alone.
fn warn_if_unplaced(calc: &mut Calc, job: &Job, destination: &Option<crate::model::equipment::Destination>) {
    if destination.is_none() && !job.structure.walls.is_empty() {
        calc.warn(label(
            "It names no wall or slab, so nothing in this building carries it. If it stands on the building, say where.",
            "لم يُسمَّ له جدار ولا بلاطة، فلا يحمله شيء في هذا البناء. إذا كان قائماً على البناء فحدد مكانه.",
        ));
    }
}
