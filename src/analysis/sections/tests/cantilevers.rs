//! Walls that nothing holds at the top. The hut's stone weighs 8.38 kN/m², and its wind is 1.2121 kN/m² on a garden wall.

use crate::calc::Status;
use crate::results::Results;
use crate::testing::hut::{HUT, ROOF, WIND};
use crate::testing::{assert_near, sheet};

/// A garden wall G, 4 m long and 3 m high, on a footing 1 m wide and 40 cm deep.
fn garden(more: &str) -> Results {
    let footing = "[Strip footings]\nID|Type|Width|Thickness\nF|plain concrete|100|40\n";
    let items = format!("{WIND}Seismic method|none\nSoil pressure|3\nBase friction|0.5");
    HUT.run(&items, &format!("{ROOF}[Walls]\nG|8|3|12|3|30|M||||2\n{footing}{more}"))
}

/// The hut with its roof in `Loads`, and S free at its top.
fn shed(material: &'static str, items: &str, more: &str) -> Results {
    let hut = crate::testing::hut::Hut { material, ..HUT }.plain(&format!("{WIND}Seismic method|none\n{items}"), more);
    crate::testing::run(&hut.replace("S | 0 | 0 | 6 | 0 | 30|M", "S | 0 | 0 | 6 | 0 | 30|M||||2"))
}

#[test]
fn an_eccentric_load_s_moment_reaches_the_base_and_the_soil() {
    let results = garden("[Loads]\nG|10|0|5\n");
    assert_near(results.find("compression", &["G", "strip 1", "base", "vertical"]).value("M_out"), 0.5);
    assert_near(results.find("compression", &["G", "strip 2", "base", "y, no live load"]).value("M_out"), 0.5 + 5.4544);
    // 3.636 kN at 1.5 + 0.4 m.
    assert_near(results.find("soil-pressure-lateral", &["G", "across the wall, wind"]).value("M"), 0.5 + 6.909);
    assert_near(results.find("wind-force", &["y"]).value("b"), 6.3);
}

#[test]
fn the_wind_on_a_screen_adds_to_that_on_the_wall() {
    let results = garden(&sheet("Barriers", "ID=B|Height=1|Thickness=15|Weight=3|Wall=G"));
    let base = results.find("compression", &["G", "strip 2", "base", "y, no live load"]);
    assert_near(base.value("M_out"), 5.4544 + 1.2121 * 3.5);
    assert_near(
        results.find("soil-pressure-lateral", &["G", "across the wall, wind"]).value("M"),
        6.909 + 1.2121 * 3.9,
    );
}

#[test]
fn a_parapet_pushes_a_cantilever_and_no_other_wall() {
    let results = shed(HUT.material, "Parapet height|1.2\nParapet thickness|15", "");
    assert_near(results.find("compression", &["S", "base", "parapet, no live load"]).value("M_out"), 4.2);
    let base = results.find("compression", &["S", "strip 2", "base", "wind"]);
    assert_near(base.value("M_out"), base.value("w") * 4.5 + 1.3 * base.value("q_top") * 1.2 * 3.6);
    let pushed = results.of_rule("compression").iter().filter(|one| one.calc.find_key("M_push").is_some());
    assert!(pushed.into_iter().all(|one| one.subject.element.as_ref().is_some_and(|wall| wall.name() == "S")));
}

#[test]
fn a_vehicle_reaches_the_footing() {
    let results = garden(&sheet("Vehicle impact", "ID=V|Place=parking floor|Mass=1500|Wall=G"));
    // 150 kN at 0.375 + 0.4 m, over all 4 m.
    let footing = results.find("soil-pressure-lateral", &["G", "across the wall, impact V"]);
    assert_near(footing.value("M"), 150.0 * 0.775 / 4.0);
    assert_eq!([footing.status, garden("").find("soil-pressure-lateral", &["G"]).status], [Status::Fail, Status::Pass]);
}

#[test]
fn the_footing_of_a_cantilever_in_a_building_holds_its_wind() {
    let footing = "[Strip footings]\nID|Type|Width|Thickness\nF|plain concrete|60|40\n";
    let results = shed(HUT.material, "Soil pressure|3", footing);
    let across = results.find("soil-pressure-lateral", &["S", "across the wall, wind"]);
    assert_near(across.value("M"), 6.909);
}

#[test]
fn a_reinforced_cantilever_takes_four_times_a_span_s_moment() {
    let steel = "ID=R|Vertical diameter=12|Vertical spacing=20|Horizontal diameter=10|Horizontal spacing=20";
    let results = shed("reinforced concrete|250", "Steel yield|400", &sheet("Wall steel", steel));
    let moment = |wall: &str| {
        let case = results.find("concrete-wall", &[wall, "wind"]);
        case.value("Mu_out") / case.value("p_wind")
    };
    assert_near(moment("S") / moment("N"), 4.0);
}
