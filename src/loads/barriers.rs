//! Annex 1, 2-5: the weight of a parapet or a railing.

use super::wall_weight::{BARE, with_plaster};
use crate::calc::prelude::*;
use crate::model::equipment::Barrier;

symbols! {
    pub HEIGHT: Length = DISTANCE, "h", "h", "height of the barrier", "ارتفاع الحاجز";
    pub WEIGHT: LineLoad = LINE_LOAD, "w_line", "w", "weight of a metre of it", "وزن المتر الطولي منه";
}

pub fn weight(calc: &mut Calc, barrier: &Barrier) -> Option<LineLoad> {
    calc.required(&BARE, barrier.weight)?;
    let face = with_plaster(calc, barrier.weight.given()?, barrier.plastered_faces);
    let height = calc.input(&HEIGHT, barrier.height);
    Some(calc.step(&WEIGHT, face * height))
}
