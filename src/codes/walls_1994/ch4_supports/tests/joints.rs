//! Loads that stand where a wall runs on into one of another make.

use crate::calc::Status;
use crate::testing::assert_near;
use crate::testing::house::House;

/// Wall A, of stone, runs on at 3 m into B, which has the given thickness and material.
fn jointed(b: &str) -> House {
    let walls = format!("A|0|0|3|0|30|M;B|3|0|6|0|{b};N|0|5|6|5|30|M;W|0|0|0|5|30|M;E|6|0|6|5|30|M");
    let house = House::bare(1).add("Materials", "R|rubble|250|ordinary|22").add("Walls", &walls);
    house.add("Slabs", "S|0|0|6|5|two-way|14|roof")
}

fn with_door(house: House, at: f64, width: f64) -> House {
    let house = house.add("Openings", &format!("A|{at}|{width}|2.2|0"));
    house.add("Lintels", "ID|Type|Depth|Bearing length;L|concrete|25|30")
}

#[test]
fn a_load_over_a_joint_presses_the_weaker_wall_too() {
    let bearing = |at: f64| {
        let load = format!("Wall|Position|Dead|Live|Width|Bearing length|Eccentricity;A|{at}|55|15|30|30|0");
        jointed("30|R").add("Point loads", &load).status("bearing")
    };
    assert_eq!([2.85, 2.9].map(bearing), [Some(Status::Pass), Some(Status::Fail)]);
}

#[test]
fn a_lintel_that_ends_on_the_next_wall_has_its_thickness_and_its_length() {
    let results = with_door(jointed("25|M"), 2.0, 1.0).run();
    let lintel = results.find("lintel", &["A"]);
    assert_near(lintel.value("t_next"), 0.25);
    assert_near(lintel.value("b"), 2.15);
    assert_eq!(results.status("lintel"), Some(Status::Pass));
}

#[test]
fn a_lintel_is_held_to_the_stress_of_the_wall_under_each_end() {
    let lintel = |at: f64| with_door(jointed("30|R"), at, 2.0).run().find("lintel", &["A"]).ratio();
    assert!(lintel(1.0) > lintel(0.6));
}

/// A pier of 3 m with 3 m more beyond the joint has its middle at the joint.
#[test]
fn a_joint_is_no_free_end_for_a_point_load() {
    let results = jointed("25|M").read();
    let wall = results.structure.walls.iter().find(|wall| wall.row.id == "A").unwrap();
    let arms = [3.0, 2.5, 1.5, 0.0].map(|at| wall.arm(wall.axis.whole(), at));
    assert_eq!(arms, [0.0, -0.25, 0.0, -1.5]);
}

#[test]
fn an_arch_thrusts_on_the_masonry_past_a_joint() {
    let house = jointed("35|M").add("Openings", "A|1.9|0.9|2.2|0");
    let results = house.add("Lintels", "ID|Type|Depth|Rise;L|circular arch|35|45").run();
    assert_near(results.find("lintel", &["A"]).value("b_pier_2"), 3.2);
}

/// Footings of 1.4 m whose walls are 0.5 m apart at the nearest share 0.9 m.
#[test]
fn footings_overlap_though_their_walls_are_out_of_parallel() {
    let house = House::grid(1, &[0.0, 9.0], &[0.0, 5.0]).add("Project", "Soil pressure|2");
    let house = house.add("Walls", "M1|4.2|0|4.2|5|30|M;M2|4.7|0|4.9|5|30|M");
    let house = house.change("P11|0|0|9|5", "P11||||");
    let footings = "ID|Type|Width|Thickness|Founding depth;F|reinforced concrete|140|50|1";
    let shared = house.add("Strip footings", footings).run().find("strip-footing", &["M1"]).value("B_overlap");
    assert!((shared - 0.9).abs() < 0.005, "{shared}");
}

/// The footing's underside is 2.2 m above the cellar's floor, and its edge is 0.6 m nearer to the wall than its centre.
#[test]
fn a_shallow_footing_within_45_degrees_of_a_cellar_is_named() {
    let status = |x: f64, surcharge: f64| {
        let above = crate::testing::walls::named_box(["A", "C", "W", "E"], (11.0, 5.0), "30|M|S2|S2");
        let below = crate::testing::walls::named_box(["Ab", "Cb", "Wb", "Eb"], (4.0, 5.0), "30|M|S1|S1");
        let house = House::bare(2).change("S1|3", "S1|3|yes");
        let house = house.add("Walls", &format!("{above}{below}I|4|0|4|5|30|M|S2|S2;J|{x}|0|{x}|5|30|M|S2|S2"));
        let house = house.add("Slabs", "P|||||two-way|14|residential");
        let house = house.add("Strip footings", "ID|Type|Width|Thickness|Founding depth;F|plain concrete|90|60|0.8");
        let earth = format!("Unit weight|Pressure coefficient|Surcharge|Ground depth;18|0.5|{surcharge}|0");
        house.add("Earth pressure", &earth).status("earth-pressure")
    };
    let [warn, pass] = [Some(Status::Warn), status(9.0, 2.0)];
    assert_ne!(warn, pass);
    assert_eq!([status(6.7, 2.0), status(6.9, 2.0), status(6.7, 20.0)], [warn, pass, pass]);
}

fn loaded(house: House, rows: &str) -> House {
    house.add("Point loads", &format!("Wall|Position|Dead|Live|Width|Bearing length|Eccentricity;{rows}"))
}

/// What 100 kN adds at the base of each of A and B.
fn taken(b: &str, at: f64) -> [f64; 2] {
    let totals = |house: House| {
        let results = house.run();
        ["A", "B"].map(|id| results.find("wall-load", &[id]).value("G"))
    };
    let (with, without) = (totals(loaded(jointed(b), &format!("A|{at}|100|0|40|30|0"))), totals(jointed(b)));
    [with[0] - without[0], with[1] - without[1]]
}

#[test]
fn a_load_over_a_joint_is_shared_by_its_length_on_each_side() {
    let [a, b] = taken("30|R", 2.9);
    assert_near(a, 75.0);
    assert_near(b, 25.0);
}

/// It spreads over 0.4 + 2 × 3 tan 30° = 3.864 m, of which 1.432 m lies past the joint.
#[test]
fn a_load_spreads_past_a_change_of_thickness() {
    let [a, b] = taken("25|M", 2.5);
    assert_near(b, 37.06);
    assert_near(a + b, 100.0);
}

#[test]
fn loads_on_the_two_sides_of_a_joint_press_one_contact() {
    let results = loaded(jointed("25|M"), "A|2.95|50|0|40|25|0;B|0.05|50|0|40|25|0").run();
    assert_near(results.find("bearing", &["A"]).value("N"), 50.0 + 50.0 * 0.75);
}

#[test]
fn a_lintel_carries_a_load_that_is_typed_on_the_next_wall() {
    let shear = |row: &str| loaded(with_door(jointed("25|M"), 2.0, 1.0), row).run().find("lintel", &["A"]).value("V");
    assert_near(shear("B|0|75|0|40|25|0"), shear("A|3|75|0|40|25|0"));
    assert!(shear("B|0|75|0|40|25|0") > shear("B|2|75|0|40|25|0") + 20.0);
}

#[test]
fn a_slight_bend_hides_no_joint() {
    let bent =
        House::bare(1).add("Materials", "R|rubble|250|ordinary|22").add("Walls", "A|0|0|3|0|30|M;B|3|0|6|0.25|30|R");
    assert_eq!(loaded(bent, "A|2.99|55|15|30|30|0").status("bearing"), Some(Status::Fail));
}

/// The slab's reaction acts 25/2 − 3 × 12/8 = 8 cm off the centre of B, which opens 25 − 3 × 4.5 = 11.5 cm of it.
#[test]
fn a_load_that_spreads_in_from_the_side_does_not_steady_the_top() {
    let walls = "A|0|0|0.5|0|35|M;B|0.5|0|3|0|25|M||||12;N|0|5|3|5|30|M;W|0|0|0|5|30|M;E|3|0|3|5|30|M";
    let house = House::bare(1).change("Role|Cast length", "Role|Slab bearing").add("Walls", walls);
    let house = house.add("Slabs", "S|0|0|3|5|y|16|roof");
    let results = loaded(house, "A|0.25|200|0|40|35|0").run();
    let on_b = results.of_rule("cracked-depth").iter().filter(|finding| finding.subject.id() == Some("B"));
    let at_top = on_b.filter(|finding| finding.subject.section == Some(crate::findings::SectionLevel::Upper));
    assert_near(at_top.filter_map(|finding| finding.ratio()).fold(0.0, f64::max), 11.5 / 6.25);
}

#[test]
fn a_pad_stops_at_a_free_end_past_a_joint() {
    let house = House::bare(1).add("Walls", "A|0|0|0.3|0|35|M;B|0.3|0|4|0|30|M");
    let house = house.add("Pads", "Length|Height|Reinforced;150|70|yes");
    assert_near(loaded(house, "B|0.1|200|0|20|20|0").run().find("bearing", &["B"]).value("a_loaded"), 0.8);
}

#[test]
fn a_wall_that_is_a_little_out_of_line_is_as_stiff_as_a_straight_one() {
    let rigidity = |y: f64| {
        let walls = format!("A|0|0|4.5|{y}|30|M;B|4.5|{y}|9|0|30|M;N|0|5|9|5|30|M;W|0|0|0|5|30|M;E|9|0|9|5|30|M");
        House::bare(1).add("Walls", &walls).run().find("storey-rigidity", &["S1"]).value("R_x")
    };
    assert_near(rigidity(0.05), rigidity(0.0));
    assert!(rigidity(0.3) < 0.9 * rigidity(0.0));
}

/// 1.5 × 100 kN for each load, on 0.25 m by 0.15 m.
#[test]
fn a_reinforced_wall_bears_all_the_loads_on_a_contact_of_their_own_depth() {
    let house = House::bare(1).of("reinforced concrete|250").add("Walls", "A|0|0|6|0|30|M");
    let results = loaded(house, "A|3|100|0|25|15|0;A|3|100|0|25|15|0").run();
    let bearing = results.find("concrete-wall", &["bearing at 3 m"]);
    assert_near(bearing.value("C1"), 0.0375);
    assert_near(bearing.value("Nu"), 300.0);
}

#[test]
fn loads_of_two_walls_on_their_crossing_press_one_contact() {
    let on_crossing = |rows: &str| loaded(House::storeys(1), rows).run().find("bearing", &["X2"]).value("N");
    assert_near(on_crossing("X2|4|70|0|30|30|0;Y2|4|50|0|30|30|0"), 120.0);
    assert_near(on_crossing("X2|4|70|0|30|30|0;Y2|4.15|50|0|30|30|0"), 95.0);
    assert_near(on_crossing("X2|4|70|0|30|30|0;Y2|4.3|50|0|30|30|0"), 70.0);
}

/// The pad's underside is 3 − 0.14 − 0.4 = 2.46 m above the floor, and the lintel is 25 cm deep.
#[test]
fn a_pad_stops_at_a_jamb_unless_it_lies_above_the_lintel() {
    let length = |door: f64| {
        let house = House::storeys(1)
            .add("Openings", &format!("X2|1|1|{door}|0"))
            .add("Pads", "Length|Height|Reinforced;100|40|yes");
        let house = house.add("Lintels", "ID|Type|Depth|Bearing length;L|concrete|25|30");
        loaded(house, "X2|2.15|130|0|20|25|0").run().find("bearing", &["X2"]).value("a_loaded")
    };
    assert_near(length(2.2), 1.0);
    assert_near(length(2.25), 0.3);
}

/// From 2.86 m down to 2.2 m the load widens to 0.2 + 2 × 0.66 tan 30° = 0.962 m. The bearing has 0.275 m of that
/// and the span 0.356 m. The reaction took only 0.212 m of the 0.673 m that it has at the lintel's top.
#[test]
fn a_load_over_a_lintel_s_bearing_presses_it() {
    let results = loaded(with_door(jointed("30|M"), 1.0, 1.0), "A|2.15|100|0|20|30|0").run();
    let lintel = results.find("lintel", &["A"]);
    assert_near(lintel.value("N_seat"), 100.0 * ((0.275 + 0.356) / 0.962 - 0.2117 / 0.6734));
    assert_near(1000.0 * lintel.value("sigma_bearing"), (lintel.value("V") + 34.15) / 0.09);
}

#[test]
fn a_pad_turns_a_corner_only_on_to_a_bearing_wall() {
    let length = |role: &str| {
        let house = House::bare(1).add("Walls", &format!("A|0|0|4|0|30|M;B|0|0|0|3|30|M|||{role}"));
        let house = house.add("Pads", "Length|Height|Reinforced;120|60|yes");
        loaded(house, "A|0.15|110|0|20|25|0").run().find("bearing", &["A"]).value("a_loaded")
    };
    assert_near(length("bearing"), 1.2);
    // Twice the 30 cm to the outer face.
    assert_near(length("bracing"), 0.6);
}

#[test]
fn a_wall_s_own_footing_lies_as_deep_as_the_typical_one() {
    let depth = |own: &str| {
        let rows = format!(
            "ID|Wall|Type|Width|Thickness|Founding depth;F||plain concrete|90|70|1.6;G|A|plain concrete|90|70|{own}"
        );
        jointed("30|M").add("Strip footings", &rows).run().find("strip-footing", &["A"]).value("D")
    };
    assert_eq!([depth(""), depth("0.9")], [1.6, 0.9]);
}

#[test]
fn a_pad_does_not_turn_on_to_a_weaker_or_thinner_wall() {
    let length = |other: &str| {
        let house = House::bare(1).add("Walls", &format!("A|0|0|4|0|30|M;B|0|0|0|3|{other}"));
        let house = house.add("Materials", "R|rubble|250|50|22").add("Pads", "Length|Height|Reinforced;120|60|yes");
        loaded(house, "A|0.15|110|0|20|25|0").run().find("bearing", &["A"]).value("a_loaded")
    };
    for (other, expected) in [("30|M", 1.2), ("30|R", 0.6), ("20|M", 0.5)] {
        assert_near(length(other), expected);
    }
}
