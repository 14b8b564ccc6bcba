//! 5-7-2: from a roof's coefficients to its pressures, its horizontal force and its uplift.

mod canopies;
pub mod cover;
mod roof_tables;

use super::bodies::{CLASSES, Push, dynamic_factor};
use super::by_annex::friction;
use super::pressure::{Z, gust};
use crate::calc::Function;
use crate::calc::prelude::*;
use crate::model::Project;
use crate::model::lateral::SizeClass;
use crate::model::wind_bodies::{RoofKind, WindRoof};

symbols! {
    EAVES: Length = DISTANCE, "h", "h", "eaves height", "ارتفاع الإفريز";
    pub WIDTH: Length = DISTANCE, "w", "w", "width of one span", "عرض المجاز";
    pub LENGTH: Length = DISTANCE, "l", "l", "length along the eaves", "الطول باتجاه الإفريز";
    SLOPE: Number = ANGLE, "alpha", "α", "slope", "زاوية الميل";
    RISE: Length = DISTANCE, "f", "f", "rise of the roof", "ارتفاع السقف فوق الإفريز";
    pub HEIGHT_RATIO: Number = NUMBER, "h_w", "r_h", "height over width", "نسبة الارتفاع إلى العرض";
    pub DOWN: Number = NUMBER, "Cp_down", "C_d", "net coefficient, downward", "المعامل الصافي نحو الأسفل";
    pub UP: Number = NUMBER, "Cp_up", "C_u", "net coefficient, upward", "المعامل الصافي نحو الأعلى";
    pub LOCAL_UP: Number = NUMBER, "Cp_local", "C_u,loc", "net local coefficient, upward", "المعامل الموضعي الصافي نحو الأعلى";
    GIVEN_DOWN: Number = NUMBER, "Cp_down_given", "C_d,in", "pressure coefficient", "معامل الضغط";
    GIVEN_UP: Number = NUMBER, "Cp_up_given", "C_u,in", "uplift coefficient", "معامل الرفع";
    PRESSURE: Stress = AREA_LOAD, "p_down", "p_d", "downward pressure", "الضغط النازل";
    UPLIFT: Stress = AREA_LOAD, "p_up", "p_u", "uplift", "ضغط الرفع";
    LOCAL_UPLIFT: Stress = AREA_LOAD, "p_local", "p_u,loc", "local uplift, on the covering and its fixings", "الرفع الموضعي على التغطية ومثبتاتها";
    LOCAL_PRESSURE: Stress = AREA_LOAD, "p_local_down", "p_d,loc", "local downward pressure", "الضغط الموضعي النازل";
    TOTAL_UPLIFT: Force = TOTAL_FORCE, "F_up", "F_u", "uplift on one span", "قوة الرفع على مجاز واحد";
    OVERHANG: Length = DISTANCE, "overhang", "c", "overhang of the eaves", "بروز السقف";
    UNDER_EAVES: Stress = AREA_LOAD, "p_eaves", "p_e", "uplift on the eaves, with the wall's pressure under them", "الرفع على البروز مع ضغط الجدار تحته";
    MEAN_UPLIFT: Stress = AREA_LOAD, "p_up_mean", "p_u,m", "uplift with that of the windward eaves", "الرفع مع رفع البروز المواجه للرياح";
    DOWN_ON_SUPPORTS: Stress = AREA_LOAD, "p_down_supports", "p_d,s", "even pressure that loads the windward supports as much", "الضغط المنتظم المكافئ على المساند المواجهة للرياح";
    UP_ON_SUPPORTS: Stress = AREA_LOAD, "p_up_supports", "p_u,s", "even uplift that lifts the windward supports as much", "الرفع المنتظم المكافئ على المساند المواجهة للرياح";
    FASCIA: Area = PLAN_AREA, "A_fascia", "A_f", "fascia area", "مساحة الواجهة";
    pub DRAG: Force = TOTAL_FORCE, "F_drag", "F_drag", "force on the fascia, or friction", "قوة الواجهة أو الاحتكاك";
    WALLS: Number = NUMBER, "Cp_gable", "C_g", "coefficient of the two gables together", "معامل جداري الجمالون معاً";
    HIGH_WALL: Number = NUMBER, "Cpe_wall", "C_pe,h", "coefficient of the high wall", "معامل الضغط على الجدار المرتفع";
    ON_GABLES: Force = TOTAL_FORCE, "F_gable", "F_g", "force on the gables", "القوة على جداري الجمالون";
    HORIZONTAL: Force = TOTAL_FORCE, "F_h", "F_h", "horizontal force on one span", "القوة الأفقية على مجاز واحد";
}

/// A roof's sizes.
#[derive(Clone, Copy)]
pub struct Shape {
    pub eaves: Length,
    pub width: Length,
    pub length: Length,
    pub slope: Number,
}

/// Net coefficients, as sizes.
pub struct Net {
    pub down: Number,
    pub up: Number,
    pub local_up: Option<Number>,
    pub local_down: Option<Number>,
    /// On the roof's elevation, where the table tells its two slopes apart.
    pub sideways: Option<Number>,
}

pub struct RoofWind {
    pub down: Stress,
    pub up: Stress,
    /// Sd q.
    pub pressure: f64,
    pub push: Push,
}

pub fn on_roof(calc: &mut Calc, project: &Project, roof: &WindRoof) -> Option<RoofWind> {
    calc.relies_on(&CLASSES);
    let wind = &project.lateral.wind;
    let (eaves, width) = (calc.input(&EAVES, roof.eaves), calc.input(&WIDTH, roof.width));
    let (length, slope) = (calc.input(&LENGTH, roof.length), calc.input(&SLOPE, roof.slope));
    let over_span = width * slope.through(Function::Tan).magnitude();
    let has_one_slope = matches!(roof.kind, RoofKind::Monopitch | RoofKind::SawTooth | RoofKind::MonopitchCanopy);
    let rise = calc.step(&RISE, if has_one_slope { over_span } else { over_span / 2.0 });
    let top = calc.step(&Z, eaves + rise);
    let (gust, dynamic) = (gust(calc, wind, SizeClass::A, top), dynamic_factor(calc, wind.dynamic, false)?);

    let shape = Shape { eaves, width, length, slope };
    let tabled = if roof.kind.is_canopy() {
        canopies::net(calc, roof, shape)
    } else {
        roof_tables::net(calc, wind, roof.kind, shape)
    };
    let (net, gust) = (with_given(calc, roof, tabled)?, gust?);
    let times = |coefficient: Number| coefficient * dynamic * gust.pressure;
    let (down, up) = (calc.step(&PRESSURE, times(net.down)), calc.step(&UPLIFT, times(net.up)));
    for (symbol, local) in [(&LOCAL_UPLIFT, net.local_up), (&LOCAL_PRESSURE, net.local_down)] {
        if let Some(local) = local {
            calc.step(symbol, times(local));
        }
    }
    let table_5_7 = label("table 5-7, at most", "الجدول 5-7، القيمة العظمى");
    let on_roof = calc.above_zero(&OVERHANG, roof.overhang).map_or(up, |overhang| {
        let on_wall = calc.cite(&HIGH_WALL, 0.8, table_5_7);
        let under_eaves = calc.step(&UNDER_EAVES, times(net.local_up.unwrap_or(net.up)) + times(on_wall));
        calc.step(&MEAN_UPLIFT, up + under_eaves * overhang / width)
    });
    calc.step(&TOTAL_UPLIFT, on_roof * width * length);

    let on_slopes = match net.sideways {
        Some(sideways) => times(sideways),
        // Wind on the high wall pushes the way that the suction on the slope pulls.
        None if roof.kind == RoofKind::Monopitch => greatest(down, up + times(calc.cite(&HIGH_WALL, 0.8, table_5_7))),
        None if roof.kind == RoofKind::MonopitchCanopy => greatest(down, up),
        None => down + up,
    };
    let across = on_slopes * rise * length;
    let force = if roof.kind.is_canopy() {
        // Table 5-13 asks for the worse of the two, and friction acts on both faces.
        let (fascia, friction) = (calc.input_or(&FASCIA, roof.fascia, 0.0), friction(calc, wind));
        across + calc.step(&DRAG, greatest(1.3 * fascia, 2.0 * friction * width * length) * dynamic * gust.pressure)
    } else {
        let gables = calc.cite(&WALLS, 1.05, table_5_7);
        greatest(across, calc.step(&ON_GABLES, times(gables) * width * rise / 2.0))
    };
    let push = Push { force: calc.step(&HORIZONTAL, force).value(), height: eaves.value() + rise.value() / 2.0 };
    // A resultant at a quarter of the width gives the nearer supports three quarters of it, and either may be the nearer.
    let [down, up] = match roof.kind {
        RoofKind::MonopitchCanopy => [calc.step(&DOWN_ON_SUPPORTS, 1.5 * down), calc.step(&UP_ON_SUPPORTS, 1.5 * up)],
        _ => [down, on_roof],
    };
    Some(RoofWind { down, up, pressure: dynamic.value() * gust.pressure.value(), push })
}

/// A given coefficient stands in for a table that does not hold, and never lowers one that does.
fn with_given(calc: &mut Calc, roof: &WindRoof, tabled: Option<Net>) -> Option<Net> {
    let Some(tabled) = tabled else {
        calc.note(label(
            "The roof's slope or proportions are outside its table, so its local suction is not known.",
            "ميل السقف أو نسب أبعاده خارج مجال جدوله، فلا يُعرف المص الموضعي عليه.",
        ));
        let (down, up) = (calc.required(&GIVEN_DOWN, roof.given_down), calc.required(&GIVEN_UP, roof.given_up));
        return Some(Net { down: down?, up: up?, local_up: None, local_down: None, sideways: None });
    };
    let [down, up] = [(&DOWN, &GIVEN_DOWN, roof.given_down, tabled.down), (&UP, &GIVEN_UP, roof.given_up, tabled.up)]
        .map(|(result, symbol, field, tabled)| match calc.optional(symbol, field) {
            Some(given) => calc.step(result, greatest(tabled, given)),
            None => tabled,
        });
    Some(Net { down, up, ..tabled })
}
