//! Actions notes, 6-1-5: wind by the base code's own method.

use super::facade::{BAND_HEIGHT, BREADTH, Facade, WIND_FORCE};
use super::pressure::{Z, station_speeds};
use super::{Blow, WindLoad};
use crate::calc::prelude::*;
use crate::geometry::Direction;
use crate::model::lateral::{Site, Wind};
use crate::plan::Planned;

symbols! {
    GUST: Number = SPEED, "V_gust", "V_3", "the 3-second gust", "سرعة هبة 3 ثوانٍ";
    RECORDED: Number = SPEED, "Vk_station", "V_k,st", "the station's gust", "سرعة الهبة في المحطة";
    VK: Number = SPEED, "Vk", "V_k", "characteristic gust", "سرعة الهبة المميزة";
    pub V: Number = SPEED, "V", "V", "design wind speed", "سرعة الرياح التصميمية";
    pub WD: Stress = AREA_LOAD, "Wd", "W_d", "dynamic pressure", "الضغط الديناميكي المكافئ";
    ALPHA: Number = NUMBER, "alpha_0", "α_0", "surface factor", "عامل السطح";
    KS: Number = NUMBER, "Ks", "K_s", "site factor", "عامل الموقع";
    KH: Number = NUMBER, "Kh", "K_h", "height factor", "عامل العلو";
    WE: Stress = AREA_LOAD, "We", "W_e", "total wind pressure", "ضغط الرياح الكلي المكافئ";
}

static FORMULAS: Reading = Reading::of(
    Source::Actions,
    "6-1-5",
    "Read as Wd = V²/1630 kN/m², We = α0 Kh Ks Wd and Kh = 2.5 (1 − 42/(h + 60)) ≥ 1, for H ≤ 50 m and H/D ≤ 4. The plan counts as a rectangle, and each external wall carries the whole of We.",
    "تؤخذ العلاقات Wd = V²/1630 kN/m² و We = α0 Kh Ks Wd و Kh = 2.5 (1 − 42/(h + 60)) ≥ 1، وتصلح عندما H ≤ 50 m و H/D ≤ 4. يُعد المسقط مستطيلاً، ويتحمل كل جدار خارجي كامل الضغط We.",
);

/// Table 6-5: Vk in m/s.
const ZONES: [f64; 4] = [48.6, 41.6, 34.7, 27.8];

pub fn load(job: &Planned, facade: &Facade) -> WindLoad {
    let blows = Direction::BOTH.map(|direction| {
        let mut blow = Blow::default();
        on_building(&mut blow, &job.project.lateral.wind, facade, direction);
        blow
    });
    WindLoad { bands: Vec::new(), blows }
}

fn on_building(blow: &mut Blow, wind: &Wind, facade: &Facade, direction: Direction) -> Option<()> {
    let calc = &mut blow.calc;
    calc.relies_on(&FORMULAS);
    let (breadth, _, height) = facade.sizes(direction);
    if !(calc.at_most(height, constant(50.0, M)) && calc.at_most(height, 4.0 * breadth)) {
        calc.fail(label(
            "The base code's static method does not apply to so high or slender a building.",
            "لا تنطبق الطريقة الستاتيكية في الكود الأساس على بناء بهذا الارتفاع أو هذه النحافة.",
        ));
    }
    let gust = characteristic_gust(calc, wind);
    let Some(site) = wind.site.value else {
        calc.lacks(wind.site.cell, label("Wind exposure", "تعرض الموقع للرياح"));
        return None;
    };
    let gust = gust?;
    let larger_side = || greatest(breadth, height);
    let speed = if calc.branch(larger_side(), AtMost, constant(10.0, M)) {
        calc.step(&V, gust)
    } else if calc.branch(larger_side(), Below, constant(20.0, M)) {
        calc.step(&V, gust / 1.35)
    } else {
        calc.step(&V, gust / 1.45)
    };
    let dynamic = calc.step(&WD, (speed.in_unit(M_PER_S).squared() / 1630.0).with_unit(KN_PER_M2));
    let surface = calc.cite(&ALPHA, 1.3, label("table 6-6, a rectangle", "الجدول 6-6، مسقط مستطيل"));
    let site_factor = match site {
        Site::Exposed => 1.3,
        Site::Ordinary => 1.0,
        Site::Sheltered => 0.8,
    };
    let site = calc.cite(&KS, site_factor, text!("table 6-7, {site}", "الجدول 6-7، {site}", site));

    let mut parts = Vec::new();
    for (index, band) in (1..).zip(&facade.bands) {
        let top = Z.of(band.top).indexed(index).in_unit(M);
        let rise = calc.step_indexed(&KH, index, greatest(2.5 * (1.0 - 42.0 / (top + 60.0)), 1.0));
        let pressure = calc.step_indexed(&WE, index, surface * rise * site * dynamic);
        let area = BREADTH.of(band.breadth(direction)).indexed(index) * BAND_HEIGHT.of(band.height).indexed(index);
        parts.push(calc.step_indexed(&WIND_FORCE, index, pressure * area));
        blow.pressures.push(pressure.value());
    }
    calc.step(&WIND_FORCE, sum(parts.iter().copied()));
    blow.forces = Some(facade.bands.iter().zip(parts).map(|(band, part)| band.loaded(part.value())).collect());
    Some(())
}

fn characteristic_gust(calc: &mut Calc, wind: &Wind) -> Option<Number> {
    let place = |station| text!("Annex 1, table 5-1, {station}", "الملحق 1، الجدول 5-1، {station}", station);
    let given = wind.speed.given().map(|speed| calc.input(&GUST, speed) / 1.15);
    Some(match (wind.station.value, given, wind.zone.value) {
        (Some(station), None, _) => calc.cite(&VK, station_speeds(station).0, place(station)),
        (Some(station), Some(given), _) => {
            let recorded = calc.cite(&RECORDED, station_speeds(station).0, place(station));
            calc.step(&VK, greatest(recorded, given))
        }
        (None, Some(given), _) => calc.step(&VK, given),
        (None, None, Some(zone)) => {
            let speed = ZONES[(zone as usize).clamp(1, 4) - 1];
            calc.cite(&VK, speed, text!("table 6-5, zone {zone}", "الجدول 6-5، المنطقة {zone}", zone))
        }
        (None, None, None) => {
            calc.lacks(wind.station.cell, label("Wind station, speed or zone", "محطة الرياح أو سرعتها أو منطقتها"));
            return None;
        }
    })
}
