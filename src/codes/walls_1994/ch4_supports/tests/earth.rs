use super::{FLOOR, room};
use crate::calc::Status;
use crate::results::Results;
use crate::testing::{assert_near, run};

const BASEMENT: &str = "B | 3 | yes \n G | 3";

fn plain(storeys: &str, ground: &str) -> String {
    let header = "Wall | Unit weight | Pressure coefficient | Surcharge | Ground depth | Water depth | Moment factor";
    room(storeys, &format!("A | 0 | 0 | 6 | 4 | y | {FLOOR} \n [Earth pressure] \n {header} \n {ground}"))
}

/// The moment and the two reactions on wall S in storey B.
fn forces(results: &Results) -> [f64; 3] {
    ["M", "V_top", "V_base"].map(|key| results.find("earth-pressure", &["S", "B"]).value(key))
}

#[track_caller]
fn assert_forces(storeys: &str, ground: &str, expected: [f64; 3]) {
    forces(&run(&plain(storeys, ground)))
        .into_iter()
        .zip(expected)
        .for_each(|(found, expected)| assert_near(found, expected));
}

#[test]
fn a_triangle_of_earth_gives_the_moment_of_the_handbooks() {
    // M = p H² / (9 √3), with p = 0.5 × 18 × 3; the reactions are p H / 6 and p H / 3.
    assert_forces(BASEMENT, "| 18 | 0.5 | 0", [15.588, 13.5, 27.0]);
    assert_forces(BASEMENT, "| 18 | 0.5 | 0 | | | 0.5", [7.794, 13.5, 27.0]);
    // Under water, p = 0.5 × 10 × 3 + 10 × 3 = 45.
    assert_forces(BASEMENT, "| 20 | 0.5 | 0 | | 0", [25.981, 22.5, 45.0]);
}

#[test]
fn surcharge_low_ground_and_deep_basements() {
    // 5 kN/m² more: the top takes 21 kN, and shear is nil where 5 z + 4.5 z² = 21, at z = 1.675 m.
    assert_forces(BASEMENT, "| 18 | 0.5 | 10", [21.112, 21.0, 34.5]);
    // 2 m of earth: the top takes 18 × 2² / 18 = 4 kN, and M = 4 × (1 + 2/3 × √(4 / 4.5)).
    assert_forces(BASEMENT, "| 18 | 0.5 | 0 | 1", [6.514, 4.0, 14.0]);
    // Under another basement, 27 kN/m² more: 27 z + 4.5 z² = 54 at z = 1.583 m.
    assert_forces("B | 3 | yes \n B1 | 3 | yes \n G | 3", "| 18 | 0.5 | 0", [45.70, 54.0, 67.5]);
}

#[test]
fn the_wall_is_checked_with_and_without_live_load() {
    // At 1.268 m above the floor it carries 6 × 4.732 of its own, 2 × 10 of slabs, and 2 × 4 of live load.
    let results = run(&plain(BASEMENT, "| 18 | 0.5 | 0"));
    assert_near(results.find("compression", &["S", "middle", "earth"]).value("N"), 56.39);
    let unloaded = results.find("compression", &["S", "middle", "no live load", "earth"]);
    assert_near(unloaded.value("N"), 48.39);
    assert_near(unloaded.value("M_out"), 15.588 + 10.0 * 0.0375 * 1.268 / 3.0);
    assert_eq!(unloaded.status, Status::Fail);
    assert_near(results.find("shear", &["S", "base", "earth"]).value("tau"), 0.027 / 0.3);
    let shallow = run(&plain(BASEMENT, "| 18 | 0.5 | 0 | 2"));
    assert_eq!(shallow.find("compression", &["S", "middle", "no live load", "earth"]).status, Status::Pass);
}

#[test]
fn a_pier_takes_the_earth_on_its_whole_strip() {
    let window = "| 18 | 0.5 | 0 \n [Openings] \n Wall | Position | Width | Height | Sill \n W | 1.5 | 1 | 1.3 | 1.2";
    let results = run(&plain(BASEMENT, window));
    let pier = results.find("compression", &["W", "strip 1", "middle", "earth"]);
    assert_near(pier.value("M_out"), 2.0 * 15.588);
    assert_near(pier.value("A"), 1.5 * 0.3);
}

#[test]
fn wind_meets_the_earth() {
    let wind = "| 18 | 0.5 | 0 \n [Project] \n Wind speed | 40 \n Terrain | 2";
    let results = run(&plain(BASEMENT, wind));
    assert!(results.find("shear", &["S", "B", "wind and earth"]).value("V") > 27.0 * 6.0);
}

#[test]
fn a_basement_cannot_pass_without_its_ground() {
    for ground in ["", "| | 0.5 | 0", "| 18 | | 0", "| 18 | 0.5", "N | 18 | 0.5 | 0"] {
        assert_eq!(run(&plain(BASEMENT, ground)).find("earth-pressure", &["S"]).status, Status::NeedsInput, "{ground}");
    }
    let no_ceiling = plain(BASEMENT, "| 18 | 0.5 | 0").replace(FLOOR, &format!("{FLOOR} | G | G"));
    assert_eq!(run(&no_ceiling).find("earth-pressure", &["S"]).status, Status::NeedsInput);
    assert_eq!(run(&plain("B | 3 \n G | 3", "")).status("earth-pressure"), None);
    assert_eq!(run(&plain(BASEMENT, "| 18 | 0.5 | 0 | 3")).status("earth-pressure"), None);
}

#[test]
fn dry_rubble_holds_no_earth() {
    let dry = plain("B | 3 | yes", "| 18 | 0.5 | 0").replace("concrete block | 100 | 50", "dry rubble | 250 |");
    assert_eq!(run(&dry).status("earth-pressure"), Some(Status::Fail));
}

#[test]
fn a_wall_s_own_row_has_the_water_of_the_typical_one() {
    let moment = |rows: &str| forces(&run(&plain(BASEMENT, rows)))[0];
    assert_near(moment("| 18 | 0.5 | 0 | | 0.5 \n S | 18 | 0.5 | 5"), moment("| 18 | 0.5 | 5 | | 0.5"));
    assert_near(moment("| 18 | 0.5 | 0 | | 0.5 \n S | 18 | 0.5 | 0 | | 9"), 15.588);
    assert_near(moment("| 18 | 0.5 | 0 | 0 | 1.5 \n S | 18 | 0.5 | 0 | 1"), moment("| 18 | 0.5 | 0 | 1 | 0.5"));
}

/// Storey G runs on 3 m past wall N, on the ground.
fn stepped(storeys: &str, ground: &str) -> Results {
    let walls = "[Walls] \n U | 0 | 7 | 6 | 7 | 30 | B | 0 | G | G | | footing \n UW | 0 | 4 | 0 | 7 | 30 | B | 0 | G | G | | footing
        UE | 6 | 4 | 6 | 7 | 30 | B | 0 | G | G | | footing \n [Slabs] \n R | 0 | 4 | 6 | 7 | y | 15 | 4 | 1 | roof | | G | G";
    run(&format!("{} \n {walls}", plain(storeys, ground)).replace("To storey | Role", "To storey | Role | Stands on"))
}

#[test]
fn a_wall_retains_the_fill_under_a_room_behind_it() {
    let moment = |results: &Results, wall: &str| results.find("earth-pressure", &[wall, "B"]).value("M");
    let slope = stepped("B | 3 \n G | 3", "| 18 | 0.5 | 0");
    assert_near(moment(&slope, "N"), 15.588);
    assert_eq!(slope.of_rule("earth-pressure").len(), 1);
    assert_eq!(stepped("B | 3 \n G | 3", "").status("earth-pressure"), Some(Status::NeedsInput));
    assert_near(moment(&stepped("B | 3 \n G | 3", "| 18 | 0.5 | 0 \n W | 18 | 0.5 | 0 | 1"), "W"), 6.514);

    let cellar = stepped(BASEMENT, "| 18 | 0.5 | 0 | 1");
    assert_near(moment(&cellar, "N"), 15.588);
    assert_near(moment(&cellar, "S"), 6.514);
    assert_near(moment(&stepped(BASEMENT, "| 18 | 0.5 | 0 \n N | 18 | 0.5 | 0 | 1"), "N"), 6.514);
}

#[test]
fn earth_behind_a_basement_with_an_open_front_pushes_the_building() {
    let walls =
        plain(BASEMENT, "| 18 | 0.5 | 0").replace("S | 0 | 0 | 6 | 0 | 30 | B | 0", "").replace("| y |", "| x |");
    let items = "Use | residential \n Wind speed | 30 \n Terrain | 3 \n Base friction | 0.5 \n Seismic method | none";
    let with = |ground: &str| {
        let results = run(&format!("{walls} \n {ground} \n [Project] \n {items}"));
        let forces =
            results.of_rule("building-sliding").iter().map(|one| one.calc.find_key("V").map(|named| named.value));
        forces.flatten().collect::<Vec<f64>>()
    };
    let (buried, clear) = (with(""), with("N | 18 | 0.5 | 0 | 3"));
    // 18 × 0.5 × 3² / 2 on 6 m. With N clear of the ground, the wind on the basement comes in its place.
    assert!(buried[1] > 243.0 && buried[0] < 30.0 && clear[1] < 30.0, "{buried:?} {clear:?}");
}

#[test]
fn the_wall_under_a_high_window_is_whole() {
    let window = "[Openings] \n Wall | Position | Width | Height | Sill \n S | 2.5 | 1 | 0.4 | 2.3";
    let results = run(&plain(BASEMENT, &format!("| 18 | 0.5 | 0 \n {window}")));
    assert_near(results.find("compression", &["S", "strip 1", "middle", "earth"]).value("A"), 0.3 * 3.0);
    assert_near(results.find("compression", &["S", "strip 1", "at 2.3 m", "earth"]).value("A"), 0.3 * 2.5);
}

#[test]
fn a_basement_wall_bridges_a_shaft_in_its_ceiling() {
    let with = |to: f64| {
        let results = run(&plain(BASEMENT, &format!("| 18 | 0.5 | 0 \n [Slabs] \n V | 2.5 | 0 | {to} | 0.8 | open")));
        results.find("earth-pressure", &["S"]).status == Status::NeedsInput
    };
    assert_eq!([with(3.5), with(4.0)], [false, true]);
}

#[test]
fn a_row_that_names_a_wall_above_the_ground_asks_for_its_basement() {
    assert_eq!(run(&plain("G | 3", "S | 18 | 0.5 | 0")).status("earth-pressure"), Some(Status::NeedsInput));
}

#[test]
fn earth_weighs_on_the_footing_s_outer_projection() {
    let footing = "[Strip footings] \n ID | Type | Width | Thickness \n F | plain concrete | 90 | 60";
    let results = run(&plain(BASEMENT, &format!("| 18 | 0.5 | 0 \n {footing}")));
    let under = results.find("strip-footing", &["S"]);
    assert_near(1000.0 * under.value("sigma_soil"), (under.value("w") + 18.0 * 3.0 * 0.3) / 0.9 + 14.4);
}
