//! 10.16.4 to 10.16.6: the plastic hinge of a ductile wall.

use super::flexure::{AXIS, Level, resistance};
use super::section::*;
use super::{CHAPTER, NO_DUCTILE_WALLS, SOURCE, each_wall};
use crate::codes::prelude::*;
use crate::model::reinforced_masonry::{ReinforcedWall, WallClass};

symbols! {
    HINGE_LENGTH: Length = DISTANCE, "lp", "l_p", "height of the plastic hinge", "طول المفصل اللدن";
    SECTION_LEVEL: Length = DISTANCE, "z", "z", "level of the section", "منسوب المقطع";
    pub STOREY_HEIGHT: Length = DISTANCE, "h", "h", "height between lateral supports", "الارتفاع بين المسندين الجانبيين";
    SLENDERNESS: Number = NUMBER, "lambda", "λ", "slenderness of the compression zone", "نحافة منطقة الضغط";
    ASPECT: Number = NUMBER, "hw_lw", "r_w", "height over length", "نسبة الارتفاع إلى الطول";
    AXIS_RATIO: Number = NUMBER, "c_lw", "r_c", "neutral axis depth over length", "نسبة عمق المحور المحايد إلى الطول";
}

static SLENDERNESS_READING: Reading = Reading::of(
    SOURCE,
    "10.16.4",
    "The slenderness limits are taken as h/(t + 10), in mm.",
    "تؤخذ حدود النحافة بالشكل h/(t + 10) بالميليمتر.",
);

pub static HINGE: Check = Rule {
    name: "rm-hinge",
    source: SOURCE,
    clause: "10.16.4.1, 10.16.5.2, 10.16.6",
    chapter: CHAPTER,
    title: label("Plastic hinge and slenderness", "المفصل اللدن والنحافة"),
    explanation: label(
        "The hinge must be fully grouted, and thick enough not to buckle. A moderately ductile squat wall has no hinge, but needs a bond beam to spread its shear.",
        "يجب ملء منطقة المفصل اللدن كلياً، وأن تكفي سماكتها لمنع التحنيب. ولا مفصل للجدار القصير متوسط المطاوعة، لكن يلزمه جائز ربط يوزع القص.",
    ),
    display: table![HINGE_LENGTH, SLENDERNESS],
}
.checked_by(
    |job, findings| {
        each_wall(job, findings, ReinforcedWall::is_ductile, |calc, wall| {
            hinge(calc, &job.project.reinforced_masonry.walls, wall)
        })
    },
    NO_DUCTILE_WALLS,
);

pub static NEUTRAL_AXIS: Check = Rule {
    name: "rm-ductility",
    source: SOURCE,
    clause: "10.16.4.1.4, 10.16.5.2.3",
    chapter: CHAPTER,
    title: label("Ductility of the hinge", "تحقيق المطاوعة"),
    explanation: label(
        "The compression zone must be short. Otherwise a study must show that the masonry's strain in the hinge stays within 0.0025.",
        "يجب أن تكون منطقة الضغط قصيرة، وإلا لزمت دراسة تثبت أن تشوه الحجر في المفصل اللدن لا يتجاوز 0.0025.",
    ),
    display: table![ASPECT, AXIS, AXIS_RATIO],
}
.checked_by(|job, findings| each_wall(job, findings, ReinforcedWall::has_hinge, neutral_axis), NO_DUCTILE_WALLS)
.or_special_study();

/// Whether the row's section lies where the wall yields. A squat wall with no hinge may yield anywhere.
pub fn lies_in_hinge(calc: &mut Calc, wall: &ReinforcedWall) -> bool {
    if !wall.has_hinge() {
        return wall.is_ductile();
    }
    let (length, height) = (calc.input(&LENGTH, wall.length), calc.input(&HEIGHT, wall.height));
    let by_length = if wall.class.value == WallClass::Limited { length / 2.0 } else { length.expr() };
    let hinge = calc.step(&HINGE_LENGTH, greatest(by_length, height / 6.0));
    let Some(level) = calc.optional(&SECTION_LEVEL, wall.level) else { return true };
    let is_inside = calc.branch(level, AtMost, hinge);
    if !is_inside {
        calc.note(label(
            "This section lies above the hinge. The base needs a row of its own.",
            "يقع هذا المقطع فوق المفصل اللدن، ويلزم للقاعدة سطر خاص بها.",
        ));
    }
    is_inside
}

fn hinge(calc: &mut Calc, all: &[ReinforcedWall], wall: &ReinforcedWall) -> Option<()> {
    if !lies_in_hinge(calc, wall) {
        let sizes = |one: &ReinforcedWall| (one.class.value, one.length.value, one.height.value);
        if !all.iter().any(|base| sizes(base) == sizes(wall) && base.level.or(0.0) == 0.0) {
            let what = label(
                "a row for the base of this wall, with the same class, length and height",
                "سطر لقاعدة هذا الجدار بالصنف والطول والارتفاع ذاتها",
            );
            calc.lacks(wall.level.cell, what);
        }
        return None;
    }
    if wall.has_hinge() && wall.grouted_share.is_some() {
        calc.fail(label("The hinge is not fully grouted.", "منطقة المفصل اللدن غير مملوءة كلياً."));
    }
    if !wall.has_hinge() && !wall.bond_beam {
        calc.fail(label("No bond beam spreads the shear along the top.", "لا يوجد جائز ربط يوزع القص على أعلى الجدار."));
    }
    let limit = match wall.class.value {
        WallClass::Moderate if wall.is_squat() => 20.0,
        WallClass::Moderate => 14.0,
        WallClass::Limited | WallClass::Conventional => 18.0,
    };
    calc.relies_on(&SLENDERNESS_READING);
    let thickness = calc.input(&THICKNESS, wall.thickness);
    // A wall that is stocky over its whole height needs no storey height.
    let is_stocky = wall.height.value / (wall.thickness.value + 0.01) < limit;
    let height = if wall.storey_height.value.is_none() && is_stocky {
        calc.input(&HEIGHT, wall.height)
    } else {
        calc.required(&STOREY_HEIGHT, wall.storey_height)?
    };
    let slenderness = calc.step(&SLENDERNESS, height / (thickness + constant(10.0, MM)));
    calc.compare(Role::Limit, slenderness, Below, limit);
    Some(())
}

fn neutral_axis(calc: &mut Calc, wall: &ReinforcedWall) -> Option<()> {
    if !lies_in_hinge(calc, wall) {
        return None;
    }
    let (length, height) = (calc.input(&LENGTH, wall.length), calc.input(&HEIGHT, wall.height));
    let aspect = calc.step(&ASPECT, height / length);
    let (tallest, limit) = match wall.class.value {
        WallClass::Moderate => (8.0, if calc.branch(aspect, Below, 4.0) { 0.2 } else { 0.15 }),
        WallClass::Limited | WallClass::Conventional => (6.0, 0.2),
    };
    calc.compare(Role::Limit, aspect, Below, tallest);
    let mut bending = Calc::new();
    let flexure = resistance(&mut bending, wall, Level::Factored);
    calc.depends_on(&bending);
    let ratio = calc.step(&AXIS_RATIO, flexure?.neutral_axis / length);
    calc.compare(Role::Limit, ratio, Below, limit);
    Some(())
}
