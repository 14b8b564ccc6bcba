use super::{ONE_STOREY, assert_refused, room};
use crate::calc::Status;
use crate::codes::walls_1994::ch4_supports::tests::FLOOR;
use crate::testing::{assert_near, read, run};

/// The allowable stress is 1 MPa, so a contact of 20 × 30 cm takes 90 kN from a beam and 60 kN from a column.
fn plain(load: &str, pad: &str) -> String {
    room(
        ONE_STOREY,
        &format!(
            "[Point loads] \n Wall | Position | Dead | Width | Bearing length | Member | Base moment \n S | {load}
             [Pads] \n Wall | Length | Height | Reinforced | Position \n {pad}"
        ),
    )
}

fn status(load: &str, pad: &str) -> Status {
    run(&plain(load, pad)).status("bearing").unwrap()
}

#[test]
fn a_beam_gets_half_as_much_again_and_a_column_does_not() {
    assert_eq!([status("3 | 90 | 20 | 30", ""), status("3 | 91 | 20 | 30", "")], [Status::Pass, Status::Fail]);
    let column = |load: u32| status(&format!("3 | {load} | 20 | 30 | column"), "");
    assert_eq!([column(60), column(61)], [Status::Pass, Status::Fail]);
}

#[test]
fn a_column_s_edge_gets_the_increase() {
    // 1 + 6 e / 0.2 = 1.5 at e = 1.667 cm, which is 1 kN·m on 60 kN.
    let with = |load: u32, moment: f64| status(&format!("3 | {load} | 20 | 30 | column | {moment}"), "");
    assert_eq!([with(60, 1.0), with(60, 1.02)], [Status::Pass, Status::Fail]);
    // 2 × 30 / (3 × 0.3 c) = 1500 at c = 4.44 cm, which is 1.667 kN·m.
    assert_eq!([with(30, 1.65), with(30, 1.68), with(30, 3.0)], [Status::Pass, Status::Fail, Status::Fail]);
    assert_refused(&read(&plain("3 | 60 | 20 | 30 | beam | 1", "")), "Only a column");
}

#[test]
fn a_beam_rests_on_two_thirds_of_the_wall() {
    assert_eq!([status("3 | 10 | 20 | 20", ""), status("3 | 10 | 20 | 19", "")], [Status::Pass, Status::Fail]);
    let thin = |bearing: u32| {
        run(&plain(&format!("3 | 10 | 20 | {bearing}"), "").replace("| 30 | B", "| 21 | B")).status("bearing").unwrap()
    };
    assert_eq!([thin(15), thin(14)], [Status::Pass, Status::Fail]);
    assert_eq!([status("3 | 10 | 20", ""), status("3 | 10 | | 30", "")], [Status::NeedsInput; 2]);
}

#[test]
fn the_pad_that_is_asked_for_is_just_enough() {
    // 180 / (0.3 × 1500) = 40 cm long, and 20 cm high to spread 10 cm each way.
    let results = run(&plain("3 | 180 | 20 | 30", ""));
    assert_near(results.find("bearing", &[]).value("pad_length"), 0.4);
    assert_near(results.find("bearing", &[]).value("pad_height"), 0.2);
    for (pad, expected) in [
        ("S | 40 | 20", Status::Pass),
        ("S | 39 | 20", Status::Fail),
        ("S | 60 | 19", Status::Fail),
        ("S | 40 | 10 | yes", Status::Pass),
        ("S | 60 | 9 | yes", Status::Fail),
        ("S | 40 | 20 | | 3", Status::Pass),
        ("S | 40 | 20 | | 4", Status::Fail),
        ("N | 40 | 20", Status::Fail),
    ] {
        assert_eq!(status("3 | 180 | 20 | 30", pad), expected, "{pad}");
    }
}

#[test]
fn loads_in_one_place_share_the_contact_with_the_wall_s_own_stress() {
    assert_eq!(status("3 | 50 | 20 | 30 \n S | 3 | 50 | 20 | 30", ""), Status::Fail);
    assert_eq!(status("3 | 50 | 20 | 30 \n S | 4 | 50 | 20 | 30", ""), Status::Pass);
    // 60 / 0.06 + 30 / 0.3 = 1100 kN/m².
    let results = run(&plain("3 | 60 | 20 | 30", "[Loads] \n Wall | Dead \n S | 30"));
    assert_near(results.find("bearing", &[]).value("sigma"), 1.1);
}

#[test]
fn a_beam_of_the_plan_is_checked_at_both_ends() {
    // (2 + 1.1 × 3 × 7) × 2 = 50.2 kN on 20 × 25 cm.
    let results = run(&room(
        ONE_STOREY,
        &format!(
            "A | 0 | 0 | 3 | 4 | x | {FLOOR} \n B | 3 | 0 | 6 | 4 | x | {FLOOR}
             [Beams] \n ID | X1 | Y1 | X2 | Y2 | Width | Depth | Bearing length \n B1 | 3 | 0 | 3 | 4 | 20 | 40 | 25"
        ),
    ));
    for wall in ["S", "N"] {
        assert_near(results.find("bearing", &[wall]).value("sigma"), 1.004);
    }
}

#[test]
fn a_pad_that_names_the_wall_wins_over_a_typical_one_that_names_a_place() {
    let results = run(&plain("3 | 60 | 20 | 20", "S | 40 | 40 \n | 100 | 100 | | 3"));
    assert_eq!(results.find("bearing", &["S"]).value("L_pad"), 0.4);
}

#[test]
fn a_column_that_is_off_centre_across_the_wall_presses_its_edge() {
    // 1 + 6 e / 0.3 = 1.5 at e = 2.5 cm. A contact of 20 cm follows the load for 5 cm more.
    let with = |row: &str| {
        run(&plain(row, "").replace("Base moment", "Base moment | Eccentricity")).status("bearing").unwrap()
    };
    let full = |e: f64| with(&format!("3 | 60 | 20 | 30 | column | | {e}"));
    assert_eq!([full(2.5), full(-2.6)], [Status::Pass, Status::Fail]);
    let narrow = |e: f64| with(&format!("3 | 40 | 20 | 20 | column | | {e}"));
    assert_eq!([narrow(6.6), narrow(6.7)], [Status::Pass, Status::Fail]);
}

#[test]
fn a_chase_under_a_beam_takes_its_area_from_the_contact() {
    // 20 × 30 less 10 × 12 cm leaves 480 cm², which takes 72 kN.
    let chase = "[Chases] \n Wall | Direction | Width | Depth | Position \n S | vertical | 10 | 12 | 2.95";
    assert_eq!([status("3 | 72 | 20 | 30", chase), status("3 | 73 | 20 | 30", chase)], [Status::Pass, Status::Fail]);
    assert_near(run(&plain("3 | 90 | 20 | 30", chase)).find("bearing", &[]).value("pad_length"), 0.24);
}

#[test]
fn at_a_corner_the_contact_stops_at_the_outer_face() {
    // 20 + 15 cm of the 40 take 157.5 kN.
    assert_eq!([status("0 | 157 | 40 | 30", ""), status("0 | 158 | 40 | 30", "")], [Status::Pass, Status::Fail]);
}

#[test]
fn a_beam_s_typed_eccentricity_shortens_its_contact() {
    // At 7.5 cm it presses 20 cm of the 30, which take 60 kN.
    let with = |load: u32, e: f64| {
        let plain = plain(&format!("3 | {load} | 20 | 30 | | | {e}"), "");
        run(&plain.replace("Base moment", "Base moment | Eccentricity")).status("bearing").unwrap()
    };
    assert_eq!([with(60, 7.5), with(61, 7.5), with(10, 20.0)], [Status::Pass, Status::Fail, Status::Warn]);
}

#[test]
fn pads_that_overlap_share_their_masonry() {
    // 14 of the other's 48 cm lie on this one's.
    let results = run(&plain("3 | 96 | 20 | 30 \n S | 3.34 | 96 | 20 | 30", "S | 48 | 30"));
    assert_near(results.find("bearing", &[]).value("N"), 96.0 * (1.0 + 14.0 / 48.0));
}

#[test]
fn a_far_window_does_not_ease_the_stress_round_a_beam() {
    let stress = |more: &str| {
        let slab = format!("[Slabs] \n A | 0 | 0 | 2 | 4 | y | {FLOOR} \n {more}");
        run(&plain("1 | 50 | 20 | 30", &slab)).find("bearing", &[]).value("sigma_wall")
    };
    assert_near(stress(""), 14.0 / 300.0);
    assert_near(stress("[Openings] \n Wall | Position | Width | Height | Sill \n S | 5 | 0.5 | 0.5 | 1"), 14.0 / 300.0);
}

#[test]
fn a_pad_round_a_corner_meets_the_other_wall_s_load() {
    let more = "S | 80 | 40 | yes \n [Loads] \n Wall | Dead \n W | 90";
    assert_near(run(&plain("0.1 | 100 | 20 | 30", more)).find("bearing", &[]).value("sigma_wall"), 0.3);
}
