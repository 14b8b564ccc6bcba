//! Expected values come from equations 6-7 to 6-19, worked in a separate script.

use crate::calc::Status;
use crate::findings::Element;
use crate::geometry::Direction;
use crate::results::Results;
use crate::testing::assert_near;
use crate::testing::hut::{DOOR, EARTHQUAKE, HUT, Hut};
use crate::testing::walls::WALLS;

/// At each corner and in the middle of each wall.
const TIES: &str =
    "[Tie columns]\nID|Width|Depth|Concrete strength|Steel yield|Bars|Bar diameter\nT|20|30|200|4000|4|12\n";
const RING_BEAM: &str = "[Ring beams]\nID|Depth|Concrete strength|Steel yield|Bars|Bar diameter|Stirrup diameter|Stirrup spacing\n\
                         R|25|200|2400|4|10|6|25\n";

#[track_caller]
fn assert_resists(results: &Results, expected: [f64; 3]) {
    let wall = results.find("seismic-wall", &["S", "F1"]);
    ["F1", "F2", "F3"].into_iter().zip(expected).for_each(|(key, expected)| assert_near(wall.value(key), expected));
    assert_near(wall.value("F"), expected.into_iter().fold(f64::INFINITY, f64::min));
    assert_near(wall.value("F"), expected[wall.value("governs") as usize - 1]);
}

fn with_coefficient(coefficient: f64) -> String {
    EARTHQUAKE.replace("|0.1\n", &format!("|{coefficient}\n"))
}

#[test]
fn masonry_at_large_and_small_eccentricity_and_crushed() {
    let loaded = |dead: f64| Hut { dead, ..HUT }.run(EARTHQUAKE, "");
    assert_resists(&loaded(20.0), [122.50, 343.70, 284.46]);
    assert_resists(&loaded(180.0), [556.72, 358.91, 435.99]);
    assert_resists(&loaded(320.0), [936.66, 372.21, 0.0]);
    // 1.5 G crushes the wall from 208 kN/m on.
    assert_eq!(loaded(207.0).status("seismic-wall"), Some(Status::Info));
    assert_eq!(loaded(209.0).status("seismic-wall"), Some(Status::Warn));
}

#[test]
fn tie_columns_add_their_steel() {
    let loaded = |dead: f64| Hut { dead, ..HUT }.run(EARTHQUAKE, TIES);
    assert_resists(&loaded(20.0), [901.64, 783.42, 430.31]);
    assert_resists(&loaded(180.0), [1335.85, 798.63, 514.24]);
}

#[test]
fn concrete_has_its_own_shear_strength() {
    let of = |material: &'static str| Hut { material, ..HUT }.run(EARTHQUAKE, "");
    assert_resists(&of("plain concrete|150||25"), [122.50, 922.73, 310.42]);
    assert_resists(&of("cyclopean concrete|150||25"), [122.50, 773.90, 310.42]);
    assert_eq!(of("plain concrete|150||25").find("seismic-wall", &["S"]).clause, "7-4-2");
}

/// A wall 12 m long opens at Fd = 650.0 × 2/3.015 kN, which lies between equations 6-8 and 6-7.
#[test]
fn bond_counts_until_the_joint_opens_and_never_under_water() {
    let sliding =
        |items: &str| Hut { size: (12.0, 6.0), ..HUT }.run(items, "").find("seismic-wall", &["S"]).value("F1");
    assert_near(sliding(EARTHQUAKE), 431.19);
    assert_near(sliding(&format!("{EARTHQUAKE}Lowest walls under water|yes")), 245.01);
}

#[test]
fn piers_and_what_couples_them() {
    assert_resists(&HUT.run(EARTHQUAKE, DOOR), [114.92, 286.87, 113.23]);
    let bending = |more: &str| HUT.run(EARTHQUAKE, more).find("seismic-wall", &["S"]).value("F3");
    // The ring beam's stirrups carry 8.55 kN.
    assert_near(bending(&format!("{DOOR}{RING_BEAM}")), 122.02);
    let lintel = |moment: f64| format!("[Openings]\nWall|Position|Width|Height|Lintel end moment\nS|2|1|2|{moment}");
    assert_near(bending(&lintel(10.0)), 133.63);
    // However strong, it gives no more than the wall would with no door.
    assert_near(bending(&lintel(1000.0)), 262.96);
}

/// Ft = 245.0 kN against W = 1083.36 kN, so the limit is a coefficient of 0.1280.
#[test]
fn the_total_from_both_sides_of_its_limit() {
    assert_eq!(HUT.run(&with_coefficient(0.128), "").status("seismic-total"), Some(Status::Pass));
    let results = HUT.run(&with_coefficient(0.129), "");
    assert_eq!(results.status("seismic-total"), Some(Status::Fail));
    assert_near(results.find("seismic-total", &["x"]).value("shortfall"), 1.59 * 0.129 * 1083.36 / 0.9 - 245.006);
    let listings = results.rules.iter().flat_map(|findings| &findings.listings);
    assert_eq!(listings.filter(|listing| listing.title.en.starts_with("The weakest walls")).count(), 2);
}

#[test]
fn the_joints_factors_are_needed() {
    for item in ["Joint friction|0.7\n", "Joint reduction factor|0.7\n"] {
        assert_eq!(HUT.run(&EARTHQUAKE.replace(item, ""), "").status("seismic-total"), Some(Status::NeedsInput));
    }
}

/// N is 1.1 × 0.75 G under a light load, and 1.1 × 1.35 G under one that all but crushes the wall.
#[test]
fn the_second_static_method_keeps_the_lesser_resistance() {
    let items = "Seismic method|second static\nCa|0.3\nCv|0.3\nImportance factor|1\nResponse factor|4\nRedundancy factor|1.2\n\
                 Joint friction|0.7\nJoint reduction factor|0.7";
    let light = HUT.run(items, "");
    assert_near(light.find("seismic-wall", &["S"]).value("N"), 0.825 * 270.84);
    assert_near(light.find("seismic-total", &["x"]).value("S_max"), 1.32 * 0.1875 * 1083.36);
    assert_near(Hut { dead: 200.0, ..HUT }.run(items, "").find("seismic-wall", &["S"]).value("N"), 1.485 * 1350.84);
}

#[test]
fn upper_storeys_are_checked_where_walls_change_and_warned_of_elsewhere() {
    let hut = Hut { storeys: 3, ..HUT };
    let storeys = |results: &Results| -> Vec<(usize, Status)> {
        let along_x = results
            .of_rule("seismic-total")
            .iter()
            .filter(|one| one.subject.element == Some(Element::Direction(Direction::X)));
        along_x.filter_map(|one| Some((one.subject.storey?, one.status))).collect()
    };
    assert_eq!(storeys(&hut.run(&with_coefficient(0.02), "")), [(0, Status::Pass)]);
    let changed = hut.run(&with_coefficient(0.02), "[Walls]\nC|0|3|6|3|30|M|F1|F2");
    assert_eq!(storeys(&changed), [(0, Status::Pass), (2, Status::Pass)]);
    // The top storey has a third of the friction and half of the force.
    assert_eq!(storeys(&hut.run(&with_coefficient(0.09), "")), [(0, Status::Pass), (2, Status::Warn)]);
}

/// Turned by 45°, the square would resist √2 times as much along the typed x as along its own walls, and pass.
#[test]
fn a_turned_plan_is_checked_along_its_walls() {
    let side = 18f64.sqrt();
    let results = crate::testing::run(&format!(
        "[Project]\nItem|Value\n{}[Materials]\nID|Type|Strength|Mortar|Unit weight\nM|dressed stone|400|50|25\n\
         [Storeys]\nName|Height\nG|3\n{WALLS}\
         A|0|-{side}|{side}|0|30|M\nB|{side}|0|0|{side}|30|M\nC|0|{side}|-{side}|0|30|M\nD|-{side}|0|0|-{side}|30|M",
        with_coefficient(0.15)
    ));
    let statuses: Vec<Status> = results.of_rule("seismic-total").iter().map(|one| one.status).collect();
    assert_eq!(statuses, [Status::Fail, Status::Fail]);
    assert_ne!(results.status("wind-force"), Some(Status::Fail));
}

#[test]
fn reinforced_walls_relieve_the_masonry_by_their_rigidity() {
    let results = HUT.run(EARTHQUAKE, "[Materials]\nRC|reinforced concrete|250||25\n[Walls]\nC|0|3|6|3|30|RC\n");
    let total = results.find("seismic-total", &["x"]);
    assert_near(total.value("S_max"), 1.59 * total.value("S") * 11_900.0 / 35_650.0);
}

#[test]
fn scope_of_the_method() {
    let status = |storeys: usize, more: &str| Hut { storeys, ..HUT }.run(EARTHQUAKE, more).status("seismic-scope");
    assert_eq!(status(3, ""), Some(Status::Pass));
    assert_eq!(status(4, ""), Some(Status::Fail));
    assert_eq!(status(7, TIES), Some(Status::Pass));
    let in_the_lowest = TIES.replace("diameter\n", "diameter|To storey\n").replace("|12\n", "|12|F1\n");
    assert_eq!(status(4, &in_the_lowest), Some(Status::Fail));
    assert_eq!(status(8, TIES), Some(Status::Fail));
    assert_eq!(status(1, "[Floor types]\nType\ntimber"), Some(Status::Fail));
    // A load w more on one wall moves the centre by 18 w/(1083.36 + 6 w), which is 0.315 m at w = 21.2.
    assert_eq!(status(1, "[Loads]\nS|21"), Some(Status::Pass));
    assert_eq!(status(1, "[Loads]\nS|21.4"), Some(Status::Fail));
}

#[test]
fn a_storey_that_is_set_back_from_an_opening_does_not_couple_it() {
    let coupled = |upper_length: u32| {
        let more = format!(
            "[Walls]\nC|0|3|6|3|30|M|F1|F1\nC|0|3|{upper_length}|3|30|M|F2|F2\n\
             [Openings]\nWall|Position|Width|Height|To storey\nC|3|1|2|F1\n[Loads]\nC|50\n{RING_BEAM}"
        );
        Hut { storeys: 2, ..HUT }.run(EARTHQUAKE, &more).find("seismic-wall", &["C", "F1"]).value("M_coupling")
    };
    assert_near(coupled(6), 2.0 * coupled(2));
}

/// Each pier of 5.5 m carries 315 kN, and opens under overturning and its own shear at 254.7 kN. Solid, it is 431.2.
#[test]
fn bond_ends_when_the_first_pier_opens() {
    let door = "[Openings]\nWall|Position|Width|Height\nS|5.5|1|2";
    assert_near(
        Hut { size: (12.0, 6.0), ..HUT }.run(EARTHQUAKE, door).find("seismic-wall", &["S"]).value("F1"),
        254.65,
    );
}

/// Equation 6-12 gives each pier of 1 m at most 350 kN. It carries 1.2 × (3 × 75.14 − 2 × 8.38 × 2) = 230.3.
#[test]
fn coupling_presses_no_pier_past_its_crushing() {
    let window = "[Openings]\nWall|Position|Width|Height|Sill|Lintel end moment\nS|1|4|2|0.5|1000";
    let results = Hut { dead: 50.0, ..HUT }.run(EARTHQUAKE, window);
    assert_near(results.find("seismic-wall", &["S"]).value("Q_1"), 350.0 - 230.28);
}

#[test]
fn a_wall_that_stops_lower_has_its_own_height() {
    let results = Hut { storeys: 2, ..HUT }.run(EARTHQUAKE, "[Walls]\nC|0|3|6|3|30|M|F1|F1");
    assert_eq!(["C", "S"].map(|wall| results.find("seismic-wall", &[wall, "F1"]).value("H")), [3.0, 6.0]);
}

/// A `Restraint` makes two rows differ, though they are built alike.
#[test]
fn walls_of_two_makes_in_one_line_bend_as_one() {
    let with = |rows: &str| HUT.run(EARTHQUAKE, &format!("[Walls]\n{rows}"));
    let (whole, parted) = (with("C|0|3|6|3|30|M"), with("C|0|3|2|3|30|M||||1\nD|2|3|6|3|30|M"));
    let bending = |results: &Results, wall: &str| results.find("seismic-wall", &[wall]).value("F3");
    assert_near(bending(&parted, "C") + bending(&parted, "D"), bending(&whole, "C"));
}

/// Each storey weighs 1083.36 kN.
#[test]
fn a_basement_that_stands_out_by_more_than_half_is_shaken() {
    let weight = |items: &str, more: &str| {
        Hut { storeys: 2, basements: 1, ..HUT }
            .run(&format!("{EARTHQUAKE}{items}"), more)
            .find("seismic-force", &["x"])
            .value("W")
    };
    assert_near(weight("Exposed basement height|1.5", ""), 1083.36);
    assert_near(weight("Exposed basement height|1.6", ""), 2.0 * 1083.36);
    let earth = "[Earth pressure]\nUnit weight|Pressure coefficient|Surcharge|Ground depth\n18|0.5|0|1.6";
    assert_near(weight("Exposed basement height|0", earth), 2.0 * 1083.36);
}

/// Of the four like walls along x, two stand on the ground beside the cellar.
#[test]
fn a_part_basement_takes_the_shear_of_the_walls_on_it() {
    let beside = "[Walls]\nA|0|-4|6|-4|30|M|F2|F2\nB|0|10|6|10|30|M|F2|F2";
    let results = Hut { storeys: 2, basements: 1, ..HUT }.run(EARTHQUAKE, beside);
    let shear = |way: &str, storey: &str| results.find("seismic-total", &[way, storey]).value("S");
    assert_near(shear("x", "F1"), shear("x", "F2") / 2.0);
    assert_near(shear("y", "F1"), shear("y", "F2"));
}

/// On a hillside, wall S takes 40.5 kN on each of its 6 m, and a third of that at its top. The wind is the same on both.
#[test]
fn earth_on_one_side_pushes_the_whole_building() {
    let with = |rows: &str| {
        let earth = format!(
            "[Earth pressure]\nWall|Unit weight|Pressure coefficient|Surcharge|Ground depth\nS|18|0.5|0|0\n{rows}"
        );
        Hut { storeys: 2, basements: 1, ..HUT }.run(
            &format!("{EARTHQUAKE}{}Base friction|0.5\nExposed basement height|3", crate::testing::hut::WIND),
            &earth,
        )
    };
    let (hillside, level) = (with("|18|0.5|0|3"), with("|18|0.5|0|0"));
    let gained = |rule: &str, names: &[&str], key: &str| {
        hillside.find(rule, names).value(key) - level.find(rule, names).value(key)
    };
    assert_near(gained("building-sliding", &["y", "wind"], "H"), 243.0);
    assert_near(gained("wall-share", &["W", "F1"], "V"), 81.0 / 2.0);
    assert_eq!(gained("building-sliding", &["x", "wind"], "H"), 0.0);
}

#[test]
fn a_tie_column_that_two_walls_list_counts_once() {
    let steel = |rows: &str| {
        let header = "[Tie columns]\nID|Wall|Position|Width|Depth|Concrete strength|Steel yield|Bars|Bar diameter";
        let ties = format!("{header}\nA|S|0|20|30|200|4000|4|12\nB|S|6|20|30|200|4000|4|12\n{rows}");
        HUT.run(EARTHQUAKE, &ties).find("seismic-wall", &["S"]).value("As_total")
    };
    assert_eq!(steel("C|W|0|20|30|200|4000|4|12"), steel(""));
}

#[test]
fn stores_that_are_typed_as_loads_are_seismic_weight() {
    let weight =
        |stores: &str| HUT.run(EARTHQUAKE, &format!("S|0|20||{stores}")).find("seismic-force", &["x"]).value("W");
    assert_near(weight(""), 1083.36);
    assert_near(weight("yes"), 1083.36 + 120.0 / 4.0);
}

/// V = 2.5 Ca W/R, and with N = 1.2 G the walls resist 245.0 kN: so equation 6-26 holds down to R = 2.93.
#[test]
fn the_second_static_method_gives_the_printed_ratio_too() {
    let with = |r: f64| {
        let items = "Seismic method|second static\nCa|0.15\nCv|0.25\nImportance factor|1\nRedundancy factor|1\nJoint friction|0.7\nJoint reduction factor|0.7";
        HUT.run(&format!("{items}\nResponse factor|{r}"), "")
    };
    assert_near(
        with(3.0).find("seismic-total", &["x"]).value("ratio_printed"),
        1.59 * 0.125 * 1083.36 / (0.9 * 245.006),
    );
    let warns =
        |r: f64| with(r).find("seismic-total", &["x"]).calc.reasons.iter().any(|(status, _)| *status == Status::Warn);
    assert_eq!([2.94, 2.92].map(warns), [false, true]);
}
