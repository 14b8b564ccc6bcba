//! Sections are 100 × 30 cm with λ = 10 unless said. The stone's allowable stress is 1.3 MPa, and the block's 1 MPa.

use crate::calc::Status::{Fail, NeedsInput, Pass, Warn};
use crate::results::Results;
use crate::testing::walls::WALLS;
use crate::testing::{assert_near, run};

const MATERIALS: &str = "[Materials]\nID|Type|Strength|Mortar|Unit weight\nstone|dressed stone|250|50|24\nblock|concrete block|100|50|20\nconcrete|plain concrete|100\n";

fn section(material: &str, forces: &str) -> Results {
    run(&format!(
        "{MATERIALS}[Sections]\nID|Material|Length|Thickness|Height|Case|N|M out|M in|V|Casting joint\nS|{material}|100|30|3|{forces}"
    ))
}

fn value(results: &Results, key: &str) -> f64 {
    results.of_rule("compression")[0].value(key)
}

#[test]
fn the_centre_fibre_from_both_sides() {
    for (forces, status) in [
        ("vertical|390", Pass),
        ("vertical|390.1", Fail),
        ("wind|487.5", Pass),
        ("wind|487.6", Fail),
        ("earth|390.1", Fail),
    ] {
        assert_eq!(section("stone", forces).status("compression"), Some(status), "{forces}");
    }
}

#[test]
fn the_edge_fibre_and_eta() {
    // σ = 1 ± 0.1, 1 ± 0.3 and 1 ± 0.5 MPa.
    for (moment, eta) in [(1.5, 1.0), (4.5, 2.0 * 1.3 / (3.0 * 0.7)), (7.5, 1.5)] {
        assert_near(value(&section("stone", &format!("vertical|300|{moment}")), "eta"), eta);
    }
    // At e = t/6 the edge has 2N/A, against 1.5 × 1.3 MPa.
    assert_eq!(section("stone", "vertical|292|14.6").status("compression"), Some(Pass));
    assert_eq!(section("stone", "vertical|293|-14.65").status("compression"), Some(Fail));
}

#[test]
fn a_cracked_section() {
    // e = 7 cm, c = 8 cm: the edge has 2 × 120/(3 × 0.08) kN/m², and the centre (24 − 15)/24 of that.
    let results = section("block", "vertical|120|8.4||12");
    assert_near(value(&results, "sigma_edge"), 1.0);
    assert_near(value(&results, "sigma_centre"), 0.375);
    assert_near(results.of_rule("cracked-depth")[0].value("C1_out"), 0.06);
    // The shear acts on 24 of the 30 cm.
    assert_near(results.of_rule("shear")[0].value("tau"), 0.05);
    assert_near(results.of_rule("shear")[0].value("tau_allow"), 0.04 + 0.12 * 0.5);
}

#[test]
fn the_open_depth_from_both_sides() {
    for (material, forces, status) in [
        ("block", "vertical|100|7.5", Warn),
        ("block", "vertical|100|7.51", Fail),
        ("stone", "wind|100||25", Pass),
        ("stone", "wind|100||25.1", Fail),
        // A third of the depth opens at e = 5h/18.
        ("concrete", "vertical|90|7.5|||yes", Pass),
        ("concrete", "vertical|90|7.51|||yes", Fail),
    ] {
        assert_eq!(section(material, forces).status("cracked-depth"), Some(status), "{material} {forces}");
    }
    assert_eq!(section("concrete", "vertical|90|7.51").status("cracked-depth"), None);
}

#[test]
fn masonry_takes_no_tension_past_a_quarter_under_vertical_load() {
    assert_eq!(section("stone", "vertical|20|1.5").status("tension"), Some(Warn));
    assert_eq!(section("stone", "vertical|20|1.6").status("cracked-depth"), Some(Fail));
    assert_eq!(section("stone", "wind|20|1.6").status("cracked-depth"), None);
}

#[test]
fn moments_both_ways() {
    // Elastic: 1/3 × (1 + 0.4 + 0.3).
    assert_near(value(&section("stone", "vertical|100|2|5"), "sigma_edge"), 1.7 / 3.0);
    // Cracked along the wall: c = 0.3 m, so d = 0.9.
    let results = section("stone", "vertical|100|2|20");
    assert_near(value(&results, "sigma_edge"), 1.4 * 2.0 / 0.9 / 3.0);
    assert_near(value(&results, "sigma_centre"), 2.0 * 0.4 / 0.81 / 3.0);
}

#[test]
fn what_cannot_stand_fails_with_no_ratio_under_one() {
    for forces in ["vertical|-1|||1", "vertical|100|15||1", "vertical|100|40||1", "wind|0||1|1"] {
        let results = section("block", forces);
        for rule in ["compression", "shear"] {
            let finding = &results.of_rule(rule)[0];
            assert!(finding.status == Fail && finding.ratio().is_none_or(|ratio| ratio >= 1.0), "{rule} {forces}");
        }
    }
}

#[test]
fn concrete_goes_to_chapter_7() {
    assert_eq!(section("concrete", "vertical|100").of_rule("compression")[0].clause, "7-2");
    assert_eq!(section("block", "vertical|100|1").of_rule("compression")[0].clause, "6-3");
}

/// A block wall 6 m long, 3 m high and 30 cm thick, which weighs 6.88 kN/m².
fn wall(more: &str) -> Results {
    run(&format!("{MATERIALS}[Storeys]\nName|Height\nG|3\n{WALLS}W|0|0|6|0|30|block\n{more}"))
}

#[test]
fn strips_between_a_door_and_a_window() {
    let results = wall(
        "[Loads]\nWall|Dead|Live|Eccentricity\nW|30|10|2\n[Openings]\nWall|Position|Width|Height|Sill\nW|1|1|2\nW|4|1|1|1",
    );
    // From 1.5 to 4.5 m: 9 m² less half of each opening.
    let load = 40.0 * 3.0 + 6.88 * (9.0 - 1.0 - 0.5);
    let [upper, base] = ["upper", "base"].map(|level| results.find("compression", &["strip 2", level, "vertical"]));
    for (finding, area) in [(upper, 0.6), (base, 0.75)] {
        assert_near(finding.value("N"), load);
        assert_near(finding.value("A"), area);
    }
    assert_near(upper.value("M_out"), 2.4);
    assert!(base.calc.find_key("M_out").is_none());
    // Beside the window alone, the pier is cut at its sill.
    assert_near(results.find("compression", &["strip 3", "upper", "vertical"]).value("N"), 60.0 + 6.88 * (3.0 - 0.5));
}

#[test]
fn an_opening_that_leaves_no_pier_fails() {
    let results = wall("[Loads]\nWall|Dead\nW|10\n[Openings]\nWall|Position|Width|Height\nW|0|1|2");
    assert_eq!(results.find("compression", &["strip 1", "upper", "vertical"]).status, Fail);
}

#[test]
fn a_solid_wall_is_checked_under_its_point_load_and_as_a_whole() {
    let results = wall("[Loads]\nWall|Dead\nW|10\n[Point loads]\nWall|Position|Dead|Eccentricity\nW|4|80|0");
    assert_near(results.find("compression", &["strip 1", "upper", "vertical"]).value("N"), 90.0);
    // At the base it has spread over 0.1 + 2 × 3 tan 30° m.
    assert_near(results.find("compression", &["strip 1", "base", "vertical"]).value("N"), 10.0 + 20.64 + 80.0 / 3.564);
    assert_near(results.find("compression", &["whole wall", "base", "vertical"]).value("M_in"), 80.0);
}

#[test]
fn an_eccentric_floor_is_checked_without_the_live_load_above() {
    let results = run(&format!(
        "{MATERIALS}[Storeys]\nName|Height\nG|3\nF|3\n{WALLS}W|0|0|6|0|30|block\n\
         [Loads]\nWall|From storey|To storey|Dead|Live|Eccentricity\nW|G|G|60|0|11\nW|F|F|0|60|0"
    ));
    // 6.6 kN·m on 140.64 kN is inside the middle third, and on 80.64 kN it is past a quarter.
    assert_eq!(results.find("compression", &["G", "upper", "vertical"]).status, Pass);
    assert_eq!(results.find("cracked-depth", &["G", "no live load above"]).status, Fail);
}

#[test]
fn a_wall_of_unknown_weight_cannot_pass_but_can_fail() {
    let under = |load: u32| {
        run(&format!(
            "[Materials]\nID|Type|Strength|Mortar\nS|dressed stone|250|50\n[Storeys]\nName|Height\nG|3\n\
             {WALLS}W|0|0|6|0|30|S\n[Loads]\nWall|Dead\nW|{load}"
        ))
    };
    assert_eq!(under(10).find("compression", &["base", "vertical"]).status, NeedsInput);
    assert_eq!(under(400).find("compression", &["base", "vertical"]).status, Fail);
}

/// The upper wall stands on 5 of the 12 m. Evened out over the pier, its load would pass.
#[test]
fn a_window_does_not_hide_the_heavy_end_of_a_long_wall() {
    let under = |load: u32, upper_length: u32| {
        run(&format!(
            "{MATERIALS}[Storeys]\nName|Height\nG|3\nF|3\n[Walls]\nID|From storey|To storey|X1|Y1|X2|Y2|Thickness|Material\n\
             W|G|G|0|0|12|0|30|block\nU|F|F|0|0|{upper_length}|0|30|stone\n[Loads]\nWall|Dead\nU|{load}\n\
             [Openings]\nWall|Position|Width|Height|Sill\nW|10|1|1|1"
        ))
    };
    // The stone weighs 24.24 kN/m and the block 20.64, against 300 kN/m.
    let heaviest = &["W", "base", "heaviest part"];
    assert_eq!(under(255, 5).find("compression", heaviest).status, Pass);
    assert_eq!(under(256, 5).find("compression", heaviest).status, Fail);
    assert_eq!(under(256, 5).find("compression", &["W", "strip 1", "base", "vertical"]).status, Pass);
    let has_variant =
        |one: &crate::findings::Finding| one.subject.case.as_ref().is_some_and(|case| case.variant.is_some());
    assert!(!under(256, 12).of_rule("compression").iter().any(has_variant));
}
