use super::{ONE_STOREY, TWO_STOREYS, room};
use crate::calc::Status;
use crate::codes::walls_1994::ch4_supports::tests::FLOOR;
use crate::results::Results;
use crate::testing::{assert_near, run};

/// 2 m wide, so L = 2.1 m; its top is 2.2 m above the floor.
const WINDOW: &str = "S | 2 | 2 | 1.2 | 1";
const CONCRETE: &str = "concrete | 25 | 20";

/// The slab puts 10 kN/m of dead and 4 of live load on wall S.
fn with(storeys: &str, openings: &str, lintel: &str, more: &str) -> Results {
    let header = "ID | Type | Depth | Bearing length | Arching | Rise | Tie force | Section modulus | Web area \
                  | Allowable bending | Allowable shear | Widest opening | Wall";
    run(&room(
        storeys,
        &format!(
            "A | 0 | 0 | 6 | 4 | y | {FLOOR}
             [Project] \n Concrete strength | 20 \n Steel yield | 400
             [Openings] \n Wall | Position | Width | Height | Sill | From storey | To storey \n {openings}
             [Lintels] \n {header} \n L | {lintel} \n {more}"
        ),
    ))
}

fn status(lintel: &str) -> Status {
    with(ONE_STOREY, WINDOW, lintel, "").status("lintel").unwrap()
}

fn moment(results: &Results) -> f64 {
    results.find("lintel", &["S"]).value("M")
}

const LOWER_WINDOW: &str = "S | 2 | 2 | 1.2 | 1 | G | G";

#[test]
fn with_no_room_for_the_triangle_the_lintel_carries_everything() {
    // 25 × 0.3 × 0.25 + 6 × 0.55 + 14 = 19.175 kN/m.
    let results = with(ONE_STOREY, WINDOW, CONCRETE, "");
    assert_near(moment(&results), 19.175 * 2.1 * 2.1 / 8.0);
    assert_near(results.find("lintel", &[]).value("V"), 19.175 * 1.05);
    // 1.5 × 15.175 + 1.8 × 4 = 29.96 kN/m.
    assert_near(results.find("lintel-reinforcement", &[]).value("Mu"), 29.9625 * 2.1 * 2.1 / 8.0);
    assert_eq!(results.status("lintel-reinforcement"), Some(Status::Pass));
}

#[test]
fn an_arching_wall_leaves_the_triangle_and_the_slab_within_it() {
    // The triangle is 1.8186 m high and weighs 11.457 kN. The slab, 0.4 m up, is in it for 1.638 m.
    let expected = 1.875 * 2.1 * 2.1 / 8.0 + 11.457 * 2.1 / 6.0 + 14.0 * 1.638 * (4.2 - 1.638) / 8.0;
    assert_near(moment(&with(TWO_STOREYS, LOWER_WINDOW, CONCRETE, "")), expected);
    // Under a window 0.8 m wide with its top at 1.5 m, the apex is 2.48 m up, short of the slab.
    let low = with(TWO_STOREYS, "S | 2 | 0.8 | 0.5 | 1", CONCRETE, "");
    assert_near(moment(&low), 1.875 * 0.84 * 0.84 / 8.0 + 6.0 * 0.866 * 0.84_f64.powi(3) / 12.0);
}

#[test]
fn each_condition_of_arching_is_kept() {
    // With no arch the solid storey above adds 18 + 14 kN/m over the 2 m.
    let whole = 19.175 * 2.1 * 2.1 / 8.0 + 64.0 * (4.2 - 2.0) / 8.0;
    assert_near(moment(&with(TWO_STOREYS, LOWER_WINDOW, &format!("{CONCRETE} | no"), "")), whole);
    let at = |position: f64| moment(&with(TWO_STOREYS, &format!("S | {position} | 2 | 1.2 | 1 | G | G"), CONCRETE, ""));
    assert_near(at(1.04), whole);
    assert!(at(1.05) < whole / 2.0);
    // The apex is 1.269 m into the storey above. A window that cuts it leaves the wall under its sill.
    let under_sill = |sill: f64| {
        let openings = format!("{LOWER_WINDOW} \n S | 2 | 2 | 0.8 | {sill} | F | F");
        with(TWO_STOREYS, &openings, CONCRETE, "").find("lintel", &["G"]).value("M")
    };
    assert_near(under_sill(1.25), 19.175 * 2.1 * 2.1 / 8.0 + 15.0 * 2.2 / 8.0);
    assert_near(under_sill(1.28), at(2.0));
}

#[test]
fn a_point_load_counts_up_to_25_cm_over_the_apex() {
    let added = |window: &str| {
        let load = "[Point loads] \n Wall | Position | Dead | Width | Bearing length | To storey | Member \n S | 3 | 20 | 20 | 30 | G | column";
        moment(&with(TWO_STOREYS, window, CONCRETE, load)) - moment(&with(TWO_STOREYS, window, CONCRETE, ""))
    };
    // It spreads over 0.2 + 2 × 0.4 / √3 = 0.662 m, with 6 × 0.4 × 0.662 kN of wall under it.
    assert_near(added(LOWER_WINDOW), (20.0 + 1.5885) * (4.2 - 0.6619) / 8.0);
    // A span of 0.84 m has its apex at 0.727 m, and the load is 2.6 m less the opening's top over the lintel.
    assert!(added("S | 2.6 | 0.8 | 0.63 | 1 | G | G") > 1.0);
    assert_near(added("S | 2.6 | 0.8 | 0.62 | 1 | G | G"), 0.0);
}

#[test]
fn depth_and_bearing_of_a_concrete_lintel() {
    // L / 10 = 21 cm. The lintel is L + t = 2.4 m long, so it rests 20 cm at each end.
    for (lintel, expected) in [
        ("concrete | 21 | 20", Status::Pass),
        ("concrete | 20 | 20", Status::Fail),
        ("concrete | 21 | 19", Status::Fail),
        ("concrete | 80 | 20", Status::Pass),
        ("concrete | 81 | 20", Status::Fail),
        ("concrete | 21", Status::NeedsInput),
    ] {
        assert_eq!(status(lintel), expected, "{lintel}");
    }
    // Over 4 m, a tenth of the span governs: (4.2 + 0.42 − 4) / 2 = 31 cm.
    let wide = |bearing: u32| {
        with(ONE_STOREY, "S | 1 | 4 | 1.2 | 1", &format!("concrete | 45 | {bearing}"), "").status("lintel")
    };
    assert_eq!([wide(31), wide(30)], [Some(Status::Pass), Some(Status::Fail)]);
    // 20 × 30 cm takes 60 kN, which is 57.14 kN/m.
    let loaded = |dead: f64| {
        with(ONE_STOREY, WINDOW, CONCRETE, &format!("[Loads] \n Wall | Dead \n S | {dead}")).status("lintel")
    };
    assert_eq!([loaded(37.9), loaded(38.1)], [Some(Status::Pass), Some(Status::Fail)]);
    let at = |position: f64| with(ONE_STOREY, &format!("S | {position} | 2 | 1.2 | 1"), CONCRETE, "").status("lintel");
    assert_eq!([at(0.05), at(0.04)], [Some(Status::Pass), Some(Status::Fail)]);
}

#[test]
fn a_steel_lintel_keeps_its_stresses() {
    // 0.9 + 6 × 0.68 + 14 = 18.98 kN/m: M = 10.463 kN·m and V = 19.93 kN, so 74.7 cm³ and 2.21 cm².
    for (rest, expected) in [
        ("12 | 20 | | | | 75 | 2.3 | 1400 | 900", Status::Pass),
        ("12 | 20 | | | | 74 | 2.3 | 1400 | 900", Status::Fail),
        ("12 | 20 | | | | 75 | 2.2 | 1400 | 900", Status::Fail),
        ("10.5 | 20 | | | | 200 | 9 | 1400 | 900", Status::Pass),
        ("10.4 | 20 | | | | 200 | 9 | 1400 | 900", Status::Fail),
        ("12 | 20 | | | | 75 | 2.3 | | 900", Status::NeedsInput),
        ("12 | 20 | | | | 75 | | 1400 | 900", Status::NeedsInput),
    ] {
        assert_eq!(status(&format!("steel | {rest}")), expected, "{rest}");
    }
}

#[test]
fn an_arch_follows_its_line_of_thrust_and_its_thrust_is_taken() {
    // 6 × (0.3 + 0.5 + 0.5) + 14 = 21.8 kN/m, so H = 21.8 × 2.1² / (8 × 0.5) = 24.03 kN.
    let results = with(ONE_STOREY, WINDOW, "parabolic arch | 30 | | | 50 | 25", "");
    let arch = results.find("lintel", &[]);
    assert_near(arch.value("H_thrust"), 24.03);
    assert_near(arch.value("sigma_centre"), libm::hypot(24.03, 22.89) / 90.0);
    assert!(arch.value("e") < 1e-6);
    assert_eq!(arch.status, Status::Pass);
    assert_eq!(status("parabolic arch | 30 | | | 50 | 24"), Status::Fail);
    assert_eq!(status("parabolic arch | 10 | | | 50 | 50"), Status::Fail);
    assert_eq!(status("parabolic arch | 30"), Status::NeedsInput);
    assert_eq!(status("circular arch | 30 | | | 101 | 50"), Status::Fail);
    // Under even load a semicircle's moment is w R² / 8 where the force is w R, so e is about R / 16.
    let round = with(ONE_STOREY, WINDOW, "circular arch | 30 | | | 100 | 50", "");
    assert!((0.055..0.07).contains(&round.find("lintel", &[]).value("e")));
    assert_eq!(round.status("lintel"), Some(Status::Fail));
}

#[test]
fn piers_take_the_thrust_of_an_arch_with_no_tie() {
    // A pier 2 m long holds 0.6 × 40 + 0.12 × 49.8 = 30 kN. The thrust is 29.2 kN with a rise of 40 cm, and 30.6 with 38.
    assert_eq!(
        ["40", "38"].map(|rise| status(&format!("parabolic arch | 30 | | | {rise}"))),
        [Status::Pass, Status::Fail]
    );
    let chase = "[Chases] \n Wall | Direction | Width | Depth | Position \n S | vertical | 60 | 10 | 1";
    assert_eq!(with(ONE_STOREY, WINDOW, "parabolic arch | 30 | | | 40", chase).status("lintel"), Some(Status::Fail));
    // Over a door, 23 kN/m gives H = 25.36 kN at 1.5 m, less a dead reaction of 19.95 kN at 0.95 m.
    let door = with(ONE_STOREY, "S | 2 | 2 | 2 | 0", "parabolic arch | 30 | | | 50", "");
    assert_near(door.find("lintel", &[]).value("M_pier_1"), 25.3575 * 1.5 - 19.95 * 0.95);
    let beam = "[Point loads] \n Wall | Position | Dead | Width | Bearing length \n S | 0.3 | 50 | 20 | 30";
    let loaded = with(ONE_STOREY, "S | 2 | 2 | 2 | 0", "parabolic arch | 30 | | | 50", beam);
    assert_near(loaded.find("lintel", &[]).value("M_pier_1") - door.find("lintel", &[]).value("M_pier_1"), 50.0 * 0.7);
    let uneven = with(ONE_STOREY, "S | 2 | 2 | 2 | 0", "parabolic arch | 30 | | | 50", &beam.replace("0.3", "3.5"));
    let arch = uneven.find("lintel", &[]);
    assert!(arch.value("V_dead_2") > arch.value("V_dead_1") + 20.0);
    assert_eq!(
        with(ONE_STOREY, "S | 2 | 2 | 0.4 | 1.8", "parabolic arch | 30 | | | 30", "").status("lintel"),
        Some(Status::Fail)
    );
}

#[test]
fn each_opening_takes_the_closest_row_and_none_goes_without() {
    let openings = format!("{WINDOW} \n N | 1 | 1 | 1.2 | 1 \n W | 1 | 1 | 1.2 | 1");
    let small = "concrete | 15 | 20 | | | | | | | | 1";
    let more = format!("Wide | {CONCRETE} \n Own | concrete | 30 | 20 | | | | | | | | | W");
    let results = with(ONE_STOREY, &openings, small, &more);
    for (wall, depth) in [("S", 0.25), ("N", 0.15), ("W", 0.3)] {
        assert_near(results.find("lintel", &[wall]).value("h"), depth);
    }
    let schedules = results.rules.iter().flat_map(|findings| &findings.listings);
    assert_eq!(
        schedules.filter(|listing| listing.title.en == "Lintels").map(|listing| listing.rows.len()).sum::<usize>(),
        3
    );
    assert_eq!(with(ONE_STOREY, &openings, small, "").find("lintel", &["S"]).status, Status::NeedsInput);
}

#[test]
fn a_typed_beam_may_be_deep_enough_to_load_an_arching_lintel() {
    // The apex and its 25 cm reach 2.25 + 0.909 + 0.25 = 3.41 m.
    let has_it = |height: f64| {
        let load = "[Point loads] \n Wall | Position | Dead | Width | Bearing length \n S | 3 | 80 | 20 | 30";
        moment(&with(&format!("G | {height}"), "S | 2.5 | 1 | 2 | 0", CONCRETE, load)) > 5.0
    };
    assert_eq!([has_it(4.1), has_it(4.12)], [true, false]);
}

#[test]
fn a_tank_beside_a_lintel_is_not_multiplied_over_its_span() {
    let tank = "[Equipment] \n ID | Kind | Moving load | Slab | X | Y \n T | tank | 20 | A | 3 | 0.3";
    let added = moment(&with(ONE_STOREY, WINDOW, CONCRETE, tank)) - moment(&with(ONE_STOREY, WINDOW, CONCRETE, ""));
    // 18.5 kN on 0.5 m or more at the middle of 2.1 m gives up to 8.56 kN·m. A quarter is added, to the slab's 7.72 too.
    assert!((8.0..=1.25 * 8.56 + 0.25 * 7.72 + 0.01).contains(&added), "{added}");
}

#[test]
fn a_bearing_counts_to_one_and_a_half_depths() {
    let stress = |bearing: f64| {
        with(ONE_STOREY, WINDOW, &format!("concrete | 30 | {bearing}"), "").find("lintel", &[]).value("sigma_bearing")
    };
    assert_near(stress(45.0), stress(30.0) / 1.5);
    assert_near(stress(80.0), stress(45.0));
}
