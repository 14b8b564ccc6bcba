//! Annex 1, 2-5: the weight of a parapet or a railing, and the push on it.

use super::wall_weight::{BARE, with_plaster};
use crate::calc::prelude::*;
use crate::geometry::Stretch;
use crate::geometry::TOLERANCE;
use crate::loads::Loaded;
use crate::model::equipment::Barrier;
use crate::model::equipment::{Carrier, Destination};
use crate::plan::Structure;
use crate::plan::WallStorey;

symbols! {
    PRESSURE: Stress = AREA_LOAD, "q", "q", "wind pressure at its level", "ضغط الرياح عند منسوبه" from Rules(&["wind-pressure"]);
    GOVERNING: Moment = TOTAL_MOMENT, "M_wind", "M'", "the greater of that and the wind's", "الأكبر من هذا العزم وعزم الرياح";
    pub PUSH: Force = FORCE, "H", "H_p", "push on one metre", "القوة الأفقية على متر واحد";
    pub OVERTURNING: Moment = TOTAL_MOMENT, "M", "M", "overturning moment", "عزم الانقلاب";
    pub HEIGHT: Length = DISTANCE, "h", "h", "height of the barrier", "ارتفاع الحاجز" from Input;
    pub WEIGHT: LineLoad = LINE_LOAD, "w_line", "w", "weight of a metre of it", "وزن المتر الطولي منه";
}

pub fn weight(calc: &mut Calc, barrier: &Barrier) -> Option<LineLoad> {
    calc.required(&BARE, barrier.weight)?;
    let face = with_plaster(calc, barrier.weight.given()?, barrier.plastered_faces);
    let height = calc.input(&HEIGHT, barrier.height);
    Some(calc.step(&WEIGHT, face * height))
}

/// On one metre: the push, the height at which it acts, and its moment.
pub fn pushed(calc: &mut Calc, barrier: &Barrier) -> (Force, Length, Moment) {
    pushed_at(calc, barrier.height, barrier.on_escape_route)
}

pub fn pushed_at(calc: &mut Calc, height: Given<f64>, on_escape_route: bool) -> (Force, Length, Moment) {
    let push = if on_escape_route {
        calc.cite(&PUSH, 3.0, label("an escape route", "منفذ هروب"))
    } else {
        calc.cite(&PUSH, 1.0, label("an ordinary building", "بناء عادي"))
    };
    let height = calc.input(&HEIGHT, height);
    let moment = calc.step(&OVERTURNING, push * height);
    (push, height, moment)
}

/// Whether a slab lies on all of the wall's top that the barrier stands on, and so takes its moment.
pub fn is_held_by_slab(structure: &Structure, wall: &WallStorey, stretch: Stretch) -> bool {
    let half = wall.thickness / 2.0 + TOLERANCE;
    let slabs = structure.slabs_near(wall.storey, wall.axis.bounds(), half).filter(|_| wall.is_bearing());
    let beside = slabs.flat_map(|slab| [half, -half].map(|left| slab.outline.beside(&wall.axis, left))).flatten();
    stretch.without(&beside.map(|one| one.widened(half)).collect::<Vec<_>>()).is_empty()
}

/// The moment on one metre from the push or, on a solid barrier out of doors, from the wind if that is more.
pub fn moment(calc: &mut Calc, job: &Loaded, barrier: &Barrier) -> (Force, Length, Moment) {
    let (push, height, moment) = pushed(calc, barrier);
    let is_outdoors = |to: &Destination, storey: usize| match &to.on {
        Carrier::Wall { id, .. } => {
            storey + 1 == job.project.storeys.len()
                || job.structure.named(id, storey).is_some_and(WallStorey::is_external)
        }
        Carrier::Slab(_) => job
            .structure
            .slabs_in(storey)
            .iter()
            .any(|slab| to.names(slab) && (slab.usage.value.is_roof() || slab.is_cantilever())),
    };
    let solid = barrier.destination.iter().filter(|_| barrier.thickness.value.is_some());
    let storeys = solid.flat_map(|to| to.storeys.iter().filter(move |&storey| is_outdoors(to, storey)));
    let Some(pressure) = storeys.filter_map(|storey| job.wind_pressure(storey, true)).reduce(f64::max) else {
        return (push, height, moment);
    };
    let metre = constant::<typenum::Z0, typenum::P1>(1.0, M);
    let by_wind = super::wind::OPEN_BOTH_SIDES * PRESSURE.of(pressure) * metre * height.squared() / 2.0;
    (push, height, calc.step(&GOVERNING, greatest(moment, by_wind)))
}

/// Of the highest parapet or solid barrier that stands on a stretch of a wall's top.
pub fn screen_height(job: &Loaded, wall: &WallStorey, stretch: Stretch) -> Option<f64> {
    let is_on_it = |to: &Destination| {
        let Carrier::Wall { id, .. } = &to.on else { return false };
        to.storeys.contains(wall.storey)
            && wall.part(id).is_some_and(|part| part.stretch.within(stretch).length() > 0.0)
    };
    let solid = job.project.barriers.iter().filter(|barrier| barrier.thickness.value.is_some());
    let barriers = solid.filter(|barrier| barrier.destination.as_ref().is_some_and(is_on_it));
    let heights = barriers.map(|barrier| barrier.height).chain(super::parapet::height_on(job, wall));
    heights.map(|height| height.value).reduce(f64::max)
}
