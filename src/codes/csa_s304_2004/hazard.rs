//! What depends on the seismic hazard: the force factors and the height limits of each class.

use super::section::HEIGHT;
use super::{CHAPTER, NO_WALLS, SOURCE, each_wall};
use crate::codes::prelude::*;
use crate::model::reinforced_masonry::{ReinforcedMasonry, ReinforcedWall, WallClass};

symbols! {
    SHORT: Number = NUMBER, "hazard", "S_0.2", "hazard index", "دليل الخطر الزلزالي";
    LONG: Number = NUMBER, "hazard_long", "S_1.0", "long-period hazard index", "دليل الخطر الزلزالي للدور الطويل";
    DUCTILITY: Number = NUMBER, "Rd", "R_d", "force factor for ductility", "معامل تخفيض القوة للمطاوعة";
    OVERSTRENGTH: Number = NUMBER, "Ro", "R_o", "force factor for overstrength", "معامل تخفيض القوة للمقاومة الزائدة";
    LIMIT: Length = DISTANCE, "h_max", "h_max", "greatest height", "الارتفاع الأعظمي";
}

pub static HEIGHT_LIMIT: Check = Rule {
    name: "rm-height",
    source: SOURCE,
    clause: "10.16",
    chapter: CHAPTER,
    title: label("Force factors and height limit", "معاملا تخفيض القوة وحد الارتفاع"),
    explanation: label(
        "Each class has its factors Rd and Ro, which the given forces must agree with, and a greatest height that falls as the hazard rises.",
        "لكل صنف معاملان Rd و Ro يجب أن تتوافق معهما القوى المدخلة، وارتفاع أعظمي يقل مع ازدياد الخطر الزلزالي.",
    ),
    display: table![DUCTILITY, OVERSTRENGTH, HEIGHT, LIMIT],
}
.checked_by(
    |job, findings| {
        each_wall(job, findings, |_| true, |calc, wall| height_limit(calc, &job.project.reinforced_masonry, wall))
    },
    NO_WALLS,
);

/// Rd and Ro.
pub fn force_factors(calc: &mut Calc, class: WallClass) -> (Number, Number) {
    let place = text!("class: {class}", "الصنف: {class}", class);
    let ductility = if class == WallClass::Moderate { 2.0 } else { 1.5 };
    (calc.cite(&DUCTILITY, ductility, place.clone()), calc.cite(&OVERSTRENGTH, 1.5, place))
}

/// Adds the limits that hold from a hazard index of 0.35, and in any ductile wall. With no index, a wall that
/// meets them passes whatever it is, and another needs it.
pub fn seismic_limits(calc: &mut Calc, hazard: Field<f64>, wall: &ReinforcedWall, limits: impl Fn(&mut Calc)) {
    match hazard.given() {
        _ if wall.is_ductile() => limits(calc),
        Some(given) => {
            let index = calc.input(&SHORT, given);
            if calc.branch(index, AtLeast, 0.35) {
                limits(calc);
            }
        }
        None => {
            let mut trial = calc.clone();
            limits(&mut trial);
            let breaches = |calc: &Calc| calc.comparisons().filter(|one| one.role == Role::Limit && !one.holds).count();
            if breaches(&trial) == breaches(calc) {
                *calc = trial;
            } else {
                calc.required(&SHORT, hazard);
            }
        }
    }
}

fn height_limit(calc: &mut Calc, input: &ReinforcedMasonry, wall: &ReinforcedWall) -> Option<()> {
    let class = wall.class.value;
    force_factors(calc, class);
    let height = calc.input(&HEIGHT, wall.height);
    // In metres, for an index under 0.2, under 0.35, up to 0.75, and above that or with a high long-period index.
    let limits = match class {
        WallClass::Moderate => [None, None, Some(60.0), Some(40.0)],
        WallClass::Limited => [None, None, Some(40.0), Some(30.0)],
        WallClass::Conventional => [None, Some(60.0), Some(30.0), Some(15.0)],
    };
    let is_low = limits[3].is_some_and(|strictest| height.value() <= strictest);
    let band = if is_low && (input.short_hazard.value.is_none() || input.long_hazard.value.is_none()) {
        3
    } else {
        let (short, long) = (calc.required(&SHORT, input.short_hazard), calc.required(&LONG, input.long_hazard));
        let mut holds = |index: Number, relation, limit: f64| calc.compare(Role::Guard, index, relation, limit);
        let band = [holds(short?, AtLeast, 0.2), holds(short?, AtLeast, 0.35), holds(short?, Above, 0.75)];
        let is_long = long.is_some_and(|long| holds(long, Above, 0.3));
        if is_long { 3 } else { band.into_iter().filter(|&reached| reached).count() }
    };
    let place = text!("{class}, hazard band {band} of 4", "{class}، مجال الخطر {band} من 4", class, band = band + 1);
    match limits[band].map(|limit| calc.cite(&LIMIT, limit, place)) {
        Some(limit) => _ = calc.at_most(height, limit),
        None => calc.pass(label("At this hazard the height has no limit.", "لا حد للارتفاع عند هذا الخطر الزلزالي.")),
    }
    Some(())
}
