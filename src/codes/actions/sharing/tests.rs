use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::calc::Status;
use crate::findings::Mark;
use crate::results::Results;
use crate::testing::hut::{DOOR, EARTHQUAKE, HUT, Hut, ROOF, WIND};
use crate::testing::walls::WALLS;
use crate::testing::{assert_near, run};

/// E = 3500 × 1.7 MPa and r = 0.5, so R = 5.95e6 × 0.3/2. With the door, the band's 1.037 gives way to the
/// piers' 1/(1/4 + 1/2.296). The wind's 15.86 kN then acts 0.286 m from the centre, and J = 30.6e6.
#[test]
fn a_door_softens_its_wall_and_torsion_adds_only_to_that_side() {
    let results = HUT.run(WIND, DOOR);
    let (south, north) = (results.find("wall-share", &["S"]), results.find("wall-share", &["N"]));
    assert_near(north.value("R"), 892_500.0);
    assert_near(south.value("R"), 737_059.0);
    assert_near(results.find("storey-rigidity", &["F1"]).value("y_r"), 3.2862);
    assert_near(south.value("V"), 7.533);
    assert_near(north.value("V"), 8.686);
    assert_near(north.value("M"), 8.686 * 1.5);
    assert!(
        results.marks().any(|mark| matches!(mark, Mark::RigidityCentre { at, .. } if (at.y - 3.2862).abs() < 1e-3))
    );
}

/// With the door the band is 2.2 m high, and deflects 0.5562. Two piers of 1.5 m beside it deflect 7.555 each. Of the others,
/// two deflect 2.912 + 3/2.5 and 2.912 + 3/3, and the last 5.328 + 3/2. The solid wall deflects 0.8125.
#[test]
fn a_door_among_windows_softens_the_wall() {
    let rigidity = |first: &str| {
        let openings = format!(
            "[Openings]\nWall|Position|Width|Height|Sill\nS|1.5|1|{first}\nS|4|1|1.2|1\nS|6.5|1|1.2|1\nS|9|2|1.2|1"
        );
        Hut { size: (12.0, 6.0), ..HUT }.run(WIND, &openings).find("wall-share", &["S"]).value("R")
    };
    let piers = 1.0 / (2.0 / 7.555 + 1.0 / 4.112 + 1.0 / 3.912 + 1.0 / 6.828);
    assert_near(rigidity("2.2|0"), 1_785_000.0 / (0.8125 - 0.5562 + piers));
    assert!(rigidity("2.2|0") < rigidity("1.2|1"));
}

/// The floors take 1/3 and 2/3 of S = 0.1 × 2 × 1083.4 kN, and the wall in the middle has E = 4750 √25 MPa.
#[test]
fn a_reinforced_wall_takes_the_earthquake_by_its_rigidity() {
    let more = "[Materials]\nRC|reinforced concrete|250||25\n[Walls]\nC|0|3|6|3|30|RC\n";
    let results = Hut { storeys: 2, ..HUT }.run(EARTHQUAKE, more);
    let shear = results.find("seismic-force", &["x"]).value("S") * 23_750.0 / (23_750.0 + 2.0 * 5950.0);
    let wall = results.find("wall-share", &["C", "F1", "earthquake x"]);
    assert_near(wall.value("V"), shear);
    assert_near(wall.value("M"), shear * (3.0 + 2.0 * 3.0 / 3.0));
}

/// The walls' 1083.36 kN and the roof's 36 × 7.75 stand at x = 3, and the balcony's 12 × 9.75 at x = 7.
#[test]
fn a_balcony_weighs_where_it_is() {
    let results = HUT.run(EARTHQUAKE, &format!("{ROOF}B|6|0|8|6|cantilever|15|balcony"));
    assert_near(results.find("seismic-scope", &[]).value("e_x"), 117.0 * 4.0 / 1479.36);
}

#[test]
fn walls_in_one_direction_do_not_hold_the_building() {
    let results = run(&format!(
        "[Project]\nItem|Value\n{WIND}[Materials]\nID|Type|Strength|Mortar|Unit weight\nM|dressed stone|400|50|25\n\
         [Storeys]\nName|Height\nG|3\n{WALLS}A|0|0|6|0|30|M\nB|0|4|6|4|30|M"
    ));
    assert_eq!(results.status("storey-rigidity"), Some(Status::Fail));
    assert_eq!(HUT.run(WIND, "").status("storey-rigidity"), Some(Status::Pass));
}

/// Two storeys of an uneven plan with a skew wall and a window, turned by `quarters` of a full turn.
fn uneven(quarters: usize, (length, width, cross, window): (f64, f64, f64, f64)) -> Results {
    let turn = |x: f64, y: f64| (0..quarters).fold((x, y), |(x, y), _| (-y, x));
    let lines = [
        ("S", 0.0, 0.0, length, 0.0, 30),
        ("N", 0.0, width, length, width, 40),
        ("W", 0.0, 0.0, 0.0, width, 25),
        ("E", length, 0.0, length, width, 30),
        ("K", cross, 0.0, cross + 1.0, width, 25),
    ];
    let wall = |(id, x1, y1, x2, y2, thickness): (&str, f64, f64, f64, f64, u32)| {
        let ((x1, y1), (x2, y2)) = (turn(x1, y1), turn(x2, y2));
        format!("{id}|{x1}|{y1}|{x2}|{y2}|{thickness}|M\n")
    };
    run(&format!(
        "[Project]\nItem|Value\n{WIND}Parapet height|1\n{EARTHQUAKE}Drift limit|500\nOverturning safety factor|1.5\n\
         [Materials]\nID|Type|Strength|Mortar|Unit weight\nM|dressed stone|400|50|25\n[Storeys]\nName|Height\nG|3\nF|3.3\n\
         {WALLS}{}\
         [Openings]\nWall|Position|Width|Height|Sill\nW|{window}|1|1.2|0.9\n[Loads]\nWall|Dead|Live\nS|25|5\nN|15|5\nK|30|8",
        lines.map(wall).concat()
    ))
}

proptest! {
    #![proptest_config(Config { cases: 6, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn turning_the_plan_swaps_the_two_directions(sizes in (70..130u32, 45..70u32, 20..45u32, 8..25u32)) {
        let metres = |tenths: u32| f64::from(tenths) / 10.0;
        let sizes = (metres(sizes.0), metres(sizes.1), metres(sizes.2), metres(sizes.3));
        let (plan, turned) = (uneven(0, sizes), uneven(1, sizes));
        let by_direction = [
            ("wind-force", "F"),
            ("seismic-force", "T"),
            ("seismic-total", "Ft"),
            ("storey-drift", "drift"),
            ("building-overturning", "M_righting"),
        ];
        for (rule, key) in by_direction {
            assert_near(turned.find(rule, &["y"]).value(key), plan.find(rule, &["x"]).value(key));
            assert_near(turned.find(rule, &["x"]).value(key), plan.find(rule, &["y"]).value(key));
        }
        for (rule, key) in [("wall-share", "V"), ("wall-share", "M"), ("seismic-wall", "F")] {
            for (one, other) in plan.of_rule(rule).iter().zip(turned.of_rule(rule)) {
                assert_near(other.value(key), one.value(key));
            }
        }
        let worst = |results: &Results| results.of_rule("shear").iter().filter_map(|one| one.ratio()).fold(0.0, f64::max);
        assert_near(worst(&turned), worst(&plan));
    }
}
