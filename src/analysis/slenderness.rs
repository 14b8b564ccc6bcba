//! Wall code 5-3: the slenderness of walls and piers, from how each is held.

use super::Analysed;
use crate::calc::prelude::*;
use crate::model::GivenSection;
use crate::model::symbols::{HEIGHT, LAMBDA, LENGTH, THICKNESS};
use crate::plan::panels::Panel;
use crate::plan::strips::Strip;
use crate::plan::{Planned, WallStorey, leaves};

symbols! {
    WHOLE_PIER: Length = DISTANCE, "l_pier", "l_p", "length of the whole pier", "طول اللمعة كاملة" from Plan;
    RESTRAINT: Number = NUMBER, "restraint", "k", "restraint, H0/H", "معامل الطول الحسابي";
    FREE_HEIGHT: Length = DISTANCE, "H0", "H_0", "buckling height", "الارتفاع الحسابي للتحنيب";
    pub PANEL: Length = DISTANCE, "L", "L", "length between bracing walls", "المسافة بين الجدارين الداعمين" from Plan;
    OPEN_WIDTH: Length = DISTANCE, "openings", "L_o", "width of the openings in it", "مجموع عروض الفتحات فيها" from Plan;
    EFFECTIVE_HEIGHT: Length = DISTANCE, "Hb", "H_b", "effective height", "الارتفاع الفعال";
    OF_PANEL: Number = NUMBER, "lambda_panel", "λ_c", "calculated slenderness", "النحافة المحسوبة";
    EQUIVALENT: Number = NUMBER, "lambda_equivalent", "λ_e", "equivalent slenderness", "النحافة المكافئة";
    OF_WALL: Number = NUMBER, "lambda_wall", "λ_w", "slenderness of the wall", "نحافة الجدار" from Rules(&["slenderness"]);
    PIER_HEIGHT: Length = DISTANCE, "h_pier", "h", "height of the pier", "ارتفاع اللمعة";
}

static PANELS: Reading = Reading::assumed(
    Source::WallCode,
    "5-3-1",
    "A panel counts as a column if its openings add up to over a third of it, or if it has a free end. An end within four thicknesses of a cross wall is not free.",
    "يُحسب جزء الجدار كعمود إذا زاد مجموع فتحاته على ثلث طوله أو كان له طرف حر. ولا يُعدّ حراً الطرف الذي لا يبعد عن جدار داعم أكثر من أربعة أمثال السماكة.",
);
static EQUIVALENTS: Reading = Reading::of(
    Source::WallCode,
    "5-3-2",
    "Item a is taken as t ≥ 25 cm. The equivalent slenderness is used where table 3-1 holds and it is the smaller; a wall between 20 and 25 cm counts as 20.",
    "تُفسَّر الفقرة (أ) بأن السماكة لا تقل عن 25 cm. تُعتمد النحافة المكافئة عند تحقق الجدول 3-1 إن كانت هي الأصغر، ويُعامل الجدار بين 20 و 25 cm معاملة جدار 20 cm.",
);

pub const PAST_A_FLOOR: Label =
    label("the wall passes a floor that does not hold it", "يجتاز الجدار منسوب بلاطة لا تمسكه");

/// Table 3-1, in metres: from this thickness on, the greatest clear height and distance between bracing walls.
const TABLE_3_1: [(f64, f64, f64); 3] = [(0.20, 3.25, 6.0), (0.25, 3.50, 8.0), (0.30, 4.15, 8.0)];

/// The greatest clear height and distance between bracing walls that table 3-1 gives a wall.
pub fn table_3_1(thickness: f64) -> Option<(f64, f64)> {
    TABLE_3_1.iter().rfind(|row| at_least(thickness, row.0)).map(|row| (row.1, row.2))
}

pub struct Slenderness {
    pub calc: Calc,
    pub lambda: Number,
    /// It is braced as table 3-1 asks, and held at top and bottom.
    is_braced: bool,
}

/// A wall's slenderness, for use in another working.
pub fn of_wall(calc: &mut Calc, job: &Analysed, wall: &WallStorey) -> Number {
    let own = &job.slenderness[wall.index];
    calc.depends_on(&own.calc);
    calc.carry(own.lambda)
}

/// A wall's slenderness by 5-3-1, without the equivalent one of 5-3-2.
pub fn calculated(job: &Analysed, wall: &WallStorey) -> f64 {
    let own = &job.slenderness[wall.index];
    own.calc.find(&OF_PANEL).map_or(own.lambda.value(), |named| named.value)
}

/// 5-3-3: a pier's height over its least dimension, and at least its wall's slenderness.
pub fn of_pier(calc: &mut Calc, job: &Analysed, wall: &WallStorey, strip: &Strip, length: Length) -> Number {
    let t = leaves::thickness(calc, job.project, &wall.row);
    let own = &job.slenderness[wall.index];
    calc.depends_on(&own.calc);
    let height = if own.is_braced && wall.row.full_lintels {
        calc.cite(
            &PIER_HEIGHT,
            strip.opening_height(),
            label("the taller opening beside it", "الارتفاع الأكبر للفتحتين المجاورتين"),
        )
    } else {
        calc.cite(
            &PIER_HEIGHT,
            wall.height * wall.row.restraint.or(1.0),
            label("the wall's buckling height", "الارتفاع الحسابي للجدار"),
        )
    };
    // A pier that runs on into a wall of another make is as long as the two make it.
    let runs_on = [strip.beside[0].is_none(), strip.beside[1].is_none()]
        .into_iter()
        .zip(wall.continued)
        .any(|(at_end, next)| at_end && next.is_some());
    let whole = runs_on
        .then(|| job.structure.piers(job.project, wall, |wall| wall.thickness))
        .into_iter()
        .flatten()
        .find(|pier| pier.stretch.contains(strip.pier.middle()));
    let length = whole.map_or(length, |pier| WHOLE_PIER.of(pier.length));
    calc.equation("5-4", &LAMBDA, greatest(height / least(t, length), OF_WALL.of(own.lambda.value())))
}

/// A section given alone. With no panel it is a column, which buckles about its least dimension.
pub fn of_section(calc: &mut Calc, section: &GivenSection) -> Number {
    let height = calc.input(&HEIGHT, section.height);
    let t = calc.input(&THICKNESS, section.thickness);
    let free = free_height(calc, height, section.restraint);
    match section.panel_length.given() {
        Some(panel) => {
            let panel = calc.input(&PANEL, panel);
            of_panel(calc, &LAMBDA, [height, free, t], Some((panel, None)))
        }
        None if at_least(section.length.value, t.value()) => of_panel(calc, &LAMBDA, [height, free, t], None),
        None => {
            let length = calc.input(&LENGTH, section.length);
            calc.equation("5-3", &LAMBDA, free / least(t, length))
        }
    }
}

impl Slenderness {
    pub fn of(job: &Planned, wall: &WallStorey) -> Self {
        let bracing = job.structure.bracing(job.project, wall);
        let thickness = leaves::bearing_thickness(job.project, &wall.row);
        let has_cavity = leaves::has_cavity(job.project, &wall.row);
        let taller = |panel: &Panel| job.structure.buckling_past_floors(wall, panel.stretch);
        let is_braced = at_most(wall.row.restraint.or(1.0), 1.0)
            && bracing.panels.iter().all(|panel| taller(panel).is_none())
            && table_3_1(thickness).is_some_and(|(height, spacing)| {
                at_most(wall.tallest_clear, height)
                    && bracing
                        .panels
                        .iter()
                        .all(|panel| !panel.has_free_end && at_most(panel.stretch.length(), spacing))
            });
        let has_equivalent = is_braced && (at_least(thickness, 0.25) || has_cavity || !wall.is_external());
        let in_panel = |panel: &Panel| {
            let mut calc = Calc::new();
            calc.relies_on(&PANELS);
            let height = calc.input(&HEIGHT, job.project.storeys[wall.storey].height);
            let t = leaves::thickness(&mut calc, job.project, &wall.row);
            let free = match taller(panel) {
                Some(free) => calc.cite(&FREE_HEIGHT, free, PAST_A_FLOOR),
                None => free_height(&mut calc, height, wall.row.restraint),
            };
            let openings = (panel.open_width > 0.0).then(|| OPEN_WIDTH.of(panel.open_width));
            let held = (!panel.has_free_end).then(|| (PANEL.of(panel.stretch.length()), openings));
            let lambda = if at_least(wall.axis.length, thickness) || held.is_some() {
                of_panel(&mut calc, if has_equivalent { &OF_PANEL } else { &LAMBDA }, [height, free, t], held)
            } else {
                calc.equation("5-3", &LAMBDA, free / PANEL.of(wall.axis.length))
            };
            (calc, lambda, height)
        };
        let worst = bracing
            .panels
            .iter()
            .map(in_panel)
            .reduce(|worst, next| if at_most(next.1.value(), worst.1.value()) { worst } else { next });
        let (mut calc, mut lambda, height) = worst
            .unwrap_or_else(|| in_panel(&Panel { stretch: wall.axis.whole(), has_free_end: true, open_width: 0.0 }));
        if has_equivalent {
            let equivalent = equivalent(&mut calc, wall, thickness, has_cavity, height);
            lambda = calc.step(&LAMBDA, least(lambda, equivalent));
        }
        if bracing.stops_above_foundations && wall.row.restraint.value.is_none() {
            let what = text!(
                "H0/H of wall {id}, whose bracing walls stop above the foundations",
                "معامل الطول الحسابي للجدار {id}، لأن جدرانه الداعمة لا تستمر حتى الأساسات",
                id = wall.row.id
            );
            calc.lacks(wall.row.restraint.cell, what);
        }
        let is_loose = bracing.panels.iter().any(|panel| wall.is_loose(panel));
        if wall.row.restraint.value.is_none() && is_loose {
            let what = text!(
                "H0/H of wall {id}, part or all of which has no slab on its top",
                "معامل الطول الحسابي للجدار {id}، إذ لا تمسك أعلاه بلاطة على كامل طوله",
                id = wall.row.id
            );
            calc.lacks(wall.row.restraint.cell, what);
        }
        Self { calc, lambda, is_braced }
    }
}

fn free_height(calc: &mut Calc, height: Length, restraint: Field<f64>) -> Length {
    let restraint = calc.input_or(&RESTRAINT, restraint, 1.0);
    calc.step(&FREE_HEIGHT, restraint * height)
}

/// 5-3-1. `held` is the length between two bracing walls, and the width of the openings in it.
fn of_panel(
    calc: &mut Calc,
    result: &'static Symbol<Number>,
    [height, free, t]: [Length; 3],
    held: Option<(Length, Option<Length>)>,
) -> Number {
    let as_plate = held.filter(|&(length, openings)| {
        calc.branch(height / length, AtLeast, 0.5)
            && openings.is_none_or(|openings| calc.branch(openings, AtMost, length / 3.0))
    });
    let Some((length, _)) = as_plate else {
        calc.note(match held {
            Some(_) => label("So it buckles as a column.", "لذلك يُحسب كعمود."),
            None => label(
                "It is not held between two bracing walls, so it buckles as a column.",
                "ليس محصوراً بين جدارين داعمين، فيُحسب كعمود.",
            ),
        });
        return calc.equation("5-3", result, free / t);
    };
    let effective = calc.equation("5-2", &EFFECTIVE_HEIGHT, free / (1.0 + height / length));
    calc.equation("5-1", result, effective / t)
}

/// 5-3-2, for a wall that is braced as table 3-1 asks.
fn equivalent(calc: &mut Calc, wall: &WallStorey, thickness: f64, has_cavity: bool, height: Length) -> Number {
    calc.relies_on(&EQUIVALENTS);
    if at_least(thickness, 0.25) {
        calc.cite(&EQUIVALENT, 10.0, label("5-3-2-a, as table 3-1 holds", "البند 5-3-2-أ، لتحقق الجدول 3-1"))
    } else if has_cavity {
        calc.note(label("5-3-2-d, as table 3-1 holds:", "وفق البند 5-3-2-د، لتحقق الجدول 3-1:"));
        calc.step(&EQUIVALENT, greatest(12.0 + 2.0 * ((height.in_unit(M) - 2.75) / 0.5), 12.0))
    } else if !wall.openings.is_empty() {
        calc.cite(&EQUIVALENT, 12.0, label("5-3-2-c, as table 3-1 holds", "البند 5-3-2-ج، لتحقق الجدول 3-1"))
    } else {
        calc.note(label("5-3-2-b, as table 3-1 holds:", "وفق البند 5-3-2-ب، لتحقق الجدول 3-1:"));
        calc.step(&EQUIVALENT, least(greatest(10.0 + 2.0 * ((height.in_unit(M) - 2.75) / 0.5), 10.0), 12.0))
    }
}
