//! Chapter 1: what the code covers, and the limits of its use.

mod height;
mod plan;
mod reach;
mod usage;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::analysis::footprint::Footprints;
use crate::codes::prelude::*;
use crate::text::Label;

pub static RULES: &[&Rule] = &[
    &reach::SCOPE,
    &usage::USE,
    &usage::LIVE_LOAD_LIMIT,
    &plan::SHAPE,
    &plan::ONE_BLOCK,
    &plan::ASPECT,
    &plan::PLAN_LENGTH,
    &reach::JOINTS,
    &height::TOTAL_HEIGHT,
    &height::STOREY_COUNT,
    &height::STOREY_HEIGHT,
    &plan::SETBACK,
];

pub const NO_BUILDING: Label = label("The workbook describes no walls.", "لا يصف المصنف جدراناً.");

symbols! {
    pub STOREYS: Number = NUMBER, "n", "n", "number of storeys", "عدد الطوابق";
    pub FLOOR_AREA: Area = PLAN_AREA, "A_floor", "A_floor", "area inside the outer faces", "مساحة الطابق حتى الأوجه الخارجية";
}

pub fn footprints(job: &Job) -> Rc<Footprints> {
    job.shared(|job| Footprints::find(job.project, job.structure))
}

/// A whole storey, pointing at its row.
pub fn storey_subject(job: &Job, storey: usize) -> Subject {
    Subject::building().storey(storey).cell(job.project.storeys[storey].cell)
}

pub static STAIR_HEAD: Reading = Reading::assumed(
    Source::WallCode,
    "1-5-3",
    "A stair or lift head is left out of the total height, the plan's proportions and the setbacks if it covers at most half of the storey under it. Its own eccentricity only warns, and is counted as torsion. It still counts as a storey.",
    "لا يدخل الجزء العلوي من بيت الدرج أو المصعد في الارتفاع الكلي ونسب المسقط والتراجعات إذا لم تزد مساحته على نصف مساحة الطابق الذي تحته. وتُعد لامركزيته تنبيهاً فقط وتدخل في حساب الفتل، ويبقى محسوباً في عدد الطوابق.",
);

/// The number of storeys without a stair head.
pub fn main_storeys(job: &Job) -> usize {
    let is_head = match &footprints(job).storeys[..] {
        [.., Some(below), Some(top)] => job.project.scope.stair_head.is_some() && top.area <= below.area / 2.0,
        _ => false,
    };
    job.project.storeys.len() - usize::from(is_head)
}
