//! Gravity retaining walls (9-8-5).

use crate::calc::Status::{Fail, NeedsInput, Pass, Warn};
use crate::codes::walls_1994::ch9_mixed::tests::PROJECT;
use crate::results::Results;
use crate::testing::{assert_near, run};

fn wall(row: &str, soil: f64, safety: f64) -> Results {
    run(&format!(
        "{PROJECT}
         [Project] \n Soil pressure | {soil} \n Overturning safety factor | {safety}
         [Retaining walls]
         ID | Material | Height | Top width | Base width | Soil weight | Pressure coefficient | Surcharge | Base friction | Dead | Live
         R | {row}"
    ))
}

/// The thrusts are 24.3 kN at 1 m and 9 kN at 1.5 m, so the moment is 37.8 kN·m. The weights are 43.2 kN at 1.7 m
/// and 50.4 kN at 0.933 m: 93.6 kN and 120.48 kN·m. So e = 0.1167 m, and σ = 46.8 × 1.35 = 63.18 kN/m².
const SOUND: &str = "CY | 3 | 60 | 200 | 18 | 0.3 | 10";

#[test]
fn overturning_sliding_and_pressure_each_have_their_limit() {
    let with = |friction: f64, soil: f64, safety: f64| wall(&format!("{SOUND} | {friction}"), soil, safety);
    let results = with(0.534, 0.632, 3.18);
    let found = results.find("retaining-stability", &["R"]);
    for (key, expected) in [("V", 33.3), ("M_overturning", 37.8), ("M_righting", 120.48), ("sigma_soil", 0.06318)] {
        assert_near(found.value(key), expected);
    }
    assert_eq!(found.status, Pass);
    // 1.5 × 33.3/93.6 = 0.5337 and 120.48/37.8 = 3.187.
    for short in [with(0.533, 0.632, 3.18), with(0.534, 0.631, 3.18), with(0.534, 0.632, 3.19)] {
        assert_eq!(short.status("retaining-stability"), Some(Fail));
    }
}

#[test]
fn the_soil_takes_no_tension() {
    // 72 kN at 0.5 m against 24.3 kN·m: e = 0.3375 m, and σ = 2 × 72/(3 × 0.1625).
    let results = wall("CY | 3 | 100 | 100 | 18 | 0.3 | 0 | 0.6", 3.0, 1.4);
    assert_near(results.find("retaining-stability", &["R"]).value("sigma_soil"), 0.2954);
    assert_eq!(results.status("retaining-stability"), Some(Warn));
    // The joint at its base opens by 0.51 m, over a third of its width.
    assert_eq!(results.status("cracked-depth"), Some(Fail));
    assert_eq!(wall("CY | 3 | 50 | 50 | 18 | 0.3 | 0 | 1", 3.0, 1.0).status("retaining-stability"), Some(Fail));
}

#[test]
fn its_sections_are_checked_at_the_base_and_where_they_are_worse() {
    let results = wall(&format!("{SOUND} | 0.6"), 2.0, 1.5);
    assert_near(results.find("compression", &["R", "base"]).value("sigma_edge"), 0.06318);
    assert_eq!([results.status("compression"), results.status("shear")], [Some(Pass); 2]);
    // Under 60 kN/m², e/b is 0.120 at the base, and greatest, 0.210, at a depth of 0.75 m.
    let loaded = wall("CY | 3 | 50 | 300 | 18 | 0.3 | 60 | 0.6", 2.0, 1.5);
    assert_near(loaded.find("compression", &["R", "middle"]).value("t"), 1.125);
}

#[test]
fn live_load_does_not_hold_it() {
    let results = wall(&format!("{SOUND} | 0.5 | 5 | 30"), 2.0, 1.5);
    // 0.5 × 98.6/1.5 = 32.9 kN is less than the thrust.
    assert_eq!(results.find("retaining-stability", &["R"]).status, Pass);
    assert_eq!(results.find("retaining-stability", &["R", "no live load"]).status, Fail);
}

#[test]
fn it_has_its_least_width_and_material() {
    let width = |start: &str| wall(&format!("{start} | 200 | 18 | 0.3 | 0"), 2.0, 1.5).status("retaining-width");
    assert_eq!(["CY | 3 | 50", "ST | 3 | 60"].map(width), [Some(Pass); 2]);
    assert_eq!(["CY | 3 | 49", "ST | 3 | 59", "B | 3 | 80", "RC | 3 | 80"].map(width), [Some(Fail); 4]);
}

#[test]
fn missing_soil_data_is_asked_for() {
    for row in ["CY | 3 | 60 | 200", SOUND] {
        assert_eq!(wall(row, 2.0, 1.5).status("retaining-stability"), Some(NeedsInput), "{row}");
    }
}

#[test]
fn the_surcharge_does_not_relieve_the_heel() {
    // With 40 kN/m on top, N = 133.6 kN and the righting moment is 188.48 kN·m. Against 37.8 the resultant lies
    // 0.1278 m behind the middle, and against the fill's 24.3 alone 0.2289 m: σ = 92.42 and 112.67 kN/m².
    let results = wall(&format!("{SOUND} | 0.6 | 40"), 1.0, 1.5);
    assert_eq!(results.find("retaining-stability", &["R"]).status, Pass);
    let bare = results.find("retaining-stability", &["R", "no surcharge"]);
    assert_near(bare.value("sigma_soil"), 0.11267);
    assert_eq!(bare.status, Fail);
}

#[test]
fn its_narrow_top_is_checked_under_a_heavy_load() {
    // At a depth of 0.4 m the wall is 0.725 m wide, and 300 kN lies 0.11 m off its centre.
    let results = wall("CY | 8 | 50 | 500 | 18 | 0.3 | 0 | 0.6 | 300", 9.0, 1.5);
    let stress = |level: &str| results.find("compression", &["R", level]).value("sigma_edge");
    assert!(stress("upper") > 0.8 && stress("upper") > 2.0 * stress("base"), "{}", stress("upper"));
}

#[test]
fn water_and_earthquake_are_said_to_be_unchecked() {
    let with = |more: &str| wall(&format!("{SOUND} | 0.6 \n {more}"), 2.0, 1.5).status("retaining-stability");
    let water = |depth: f64| format!("[Earth pressure] \n Unit weight | Water depth \n 19 | {depth}");
    assert_eq!([with(&water(3.0)), with(&water(2.9))], [Some(Pass), Some(Warn)]);
    let method = |name: &str| with(&format!("[Project] \n Seismic method | {name}"));
    assert_eq!(["none", "coefficient"].map(method), [Some(Pass), Some(Warn)]);
}
