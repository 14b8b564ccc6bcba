use super::{ONE_STOREY, TWO_STOREYS, assert_refused, room};
use crate::calc::Status;
use crate::codes::walls_1994::ch4_supports::tests::FLOOR;
use crate::findings::Mark;
use crate::results::Results;
use crate::testing::{assert_near, read, run};

/// A beam of 20 × 40 cm weighs 2 kN/m.
const BEAMS: &str = "[Beams] \n ID | X1 | Y1 | X2 | Y2 | Width | Depth | Dead | Live | From storey | To storey";
/// A column of 20 × 40 cm weighs 6 kN in a storey.
const COLUMNS: &str = "[Columns] \n ID | X | Y | Width | Depth | From storey | To storey | Dead";

/// Two slabs that span along x on to a beam at x = 3.
fn two_bays(storeys: &str, more: &str) -> String {
    room(
        storeys,
        &format!(
            "A | 0 | 0 | 3 | 4 | x | {FLOOR} \n B | 3 | 0 | 6 | 4 | x | {FLOOR}
             {BEAMS} \n B1 | 3 | 0 | 3 | 4 | 20 | 40 \n {more}"
        ),
    )
}

#[track_caller]
fn balanced(plain: &str) -> Results {
    let results = run(plain);
    let balance = results.find("load-balance", &[]);
    assert!((balance.value("applied") - balance.value("reactions")).abs() < 1e-6 * balance.value("applied"));
    results
}

#[test]
fn a_beam_takes_two_slabs_and_puts_them_on_its_walls() {
    // g = 2 + 1.1 × 3 × 5 = 18.5 and p = 1.1 × 3 × 2 = 6.6 kN/m, over 4 m.
    let results = balanced(&two_bays(ONE_STOREY, ""));
    let beam = results.find("beam-load", &["B1"]);
    assert_near(beam.value("M"), 25.1 * 16.0 / 8.0);
    assert_near(beam.value("V"), 25.1 * 2.0);
    let wall = results.find("wall-load", &["S"]);
    assert_near(wall.value("G"), 6.0 * 18.0 + 37.0);
    assert_near(wall.value("P"), 13.2);
    assert!(results.marks().any(|mark| matches!(mark, Mark::Beam { id, .. } if id == "B1")));
}

#[test]
fn a_beam_drawn_to_the_faces_spans_between_the_centres() {
    let results = balanced(&two_bays(ONE_STOREY, "").replace("3 | 0 | 3 | 4 | 20", "3 | 0.15 | 3 | 3.85 | 20"));
    assert_near(results.find("beam-load", &["B1"]).value("L"), 4.0);
}

#[test]
fn a_beam_rests_on_another() {
    // B2 gives 12 × 1.5 = 18 kN at 1 m along B1: 13.5 kN to S. M peaks where 50.2 + 13.5 − 18 = 25.1 x.
    let results = balanced(&two_bays(ONE_STOREY, "B2 | 0 | 1 | 3 | 1 | 20 | 40 | 10"));
    assert_near(results.find("wall-load", &["S"]).value("G"), 108.0 + 37.0 + 13.5);
    // Dead: (50.5 − 18)² / (2 × 18.5) + 18; live: 6.6 × 2.
    assert_near(results.find("beam-load", &["B1"]).value("M"), 32.5 * 32.5 / 37.0 + 18.0 + 13.2);
}

#[test]
fn a_column_under_two_spans_takes_five_eighths_of_them_down_the_storeys() {
    // Two equal spans of 2 m: R = 1.25 w L and M = w L² / 8 over the column.
    let results = balanced(&two_bays(TWO_STOREYS, &format!("{COLUMNS} \n C | 3 | 2 | 20 | 40")));
    assert_near(results.find("column-load", &["C", "F"]).value("G"), 1.25 * 18.5 * 2.0 + 6.0);
    assert_near(results.find("column-load", &["C", "G"]).value("G"), 2.0 * (1.25 * 18.5 * 2.0 + 6.0));
    assert_near(results.find("beam-load", &["B1", "span 1"]).value("M_support"), 25.1 * 4.0 / 8.0);
}

#[test]
fn a_column_stands_on_a_beam_or_a_wall_but_not_on_a_slab() {
    let on = |place: &str| two_bays(TWO_STOREYS, &format!("{COLUMNS} \n C | {place} | 20 | 40 | F | F | 30"));
    let results = balanced(&on("0 | 2"));
    assert_near(results.find("wall-load", &["W", "G"]).value("G_floor"), 4.0 * 7.5 + 36.0);
    // At mid-span it brings its own 36 kN and 1.25 × 25.1 × 2 from the beam above.
    let results = balanced(&on("3 | 2"));
    assert_near(results.find("beam-load", &["B1", "G"]).value("M"), 50.2 + (36.0 + 62.75) * 4.0 / 4.0);
    assert_refused(&read(&on("1 | 2")), "Column C has no column");
}

#[test]
fn a_wall_stands_on_a_beam_and_is_continuous_only_over_a_frame() {
    let wall = "[Walls] \n M | 3 | 0 | 3 | 4 | 30 | B | 0 | F | F";
    let lower_beam = |more: &str| two_bays(TWO_STOREYS, more).replace("20 | 40 \n [W", "20 | 40 | | | G | G \n [W");
    let unsupported = |results: &Results| results.structure.named("M", 1).unwrap().unsupported_length();
    // The wall brings 18 kN/m of its own and 16.5 from the slabs above.
    let on_walls = balanced(&lower_beam(wall));
    assert_near(on_walls.find("beam-load", &["B1"]).value("G"), 4.0 * (18.5 + 34.5));
    assert_near(unsupported(&on_walls), 4.0);
    let columns = format!("{wall} \n {COLUMNS} \n C1 | 3 | 0 | 20 | 40 | G | G \n C2 | 3 | 4 | 20 | 40 | G | G");
    let on_frame = balanced(&lower_beam(&columns));
    assert_near(on_frame.find("column-load", &["C1"]).value("G"), 106.0 + 6.0);
    assert_near(unsupported(&on_frame), 0.0);
}

#[test]
fn a_cantilever_adds_its_moment_to_its_support_and_may_not_lift_the_other() {
    let beam = |dead: f64| {
        let rows = format!(
            "B1 | 2 | 0 | 2 | 5 | 20 | 40 \n B2 | 4 | 0 | 4 | 5 | 20 | 40 \n T | 2 | 5 | 4 | 5 | 20 | 40 | {dead}"
        );
        balanced(&room(ONE_STOREY, &format!("{BEAMS} \n {rows}")))
    };
    // The tip beam gives each 14 kN: M = 14 + 1 = 15, and 15 / 4 is under the 4 kN that the span gives.
    let held = beam(12.0);
    assert_eq!(held.status("beam-load"), Some(Status::Pass));
    assert_near(held.find("wall-load", &["N"]).value("G_floor"), 2.0 * (4.0 + 16.0 + 3.75));
    assert_eq!(beam(13.5).status("beam-load"), Some(Status::Fail));
}

#[test]
fn a_beam_carries_on_from_the_end_of_a_wall() {
    // It rests 30 cm on the wall, so it spans from y = 1.85, and the wall takes the first 2 m of the slabs.
    let plain = two_bays(ONE_STOREY, "[Walls] \n M | 3 | 0 | 3 | 2 | 30 | B | 0").replace("B1 | 3 | 0", "B1 | 3 | 2");
    let results = balanced(&plain);
    assert_near(results.find("beam-load", &["B1"]).value("L"), 2.15);
    assert_near(results.find("wall-load", &["M"]).value("G_floor"), 33.0 + 37.0 / 2.15);
}

#[test]
fn beams_that_cannot_stand_are_refused() {
    let with = |rows: &str| read(&room(ONE_STOREY, &format!("{BEAMS} \n {rows}")));
    assert_refused(&with("B1 | 3 | 0 | 3 | 2 | 20 | 40"), "fewer than two supports");
    assert_refused(&with("B1 | 3 | 0 | 3 | 2 | 20 | 40 \n B2 | 0 | 2 | 3 | 2 | 20 | 40"), "fewer than two supports");
    assert_refused(&with("B1 | 0 | 0 | 6 | 0 | 20 | 40"), "lies on wall S");
    assert_refused(&with("B1 | 3 | 0 | 3 | 4 | 20 | 40 \n B2 | 3 | 4 | 3 | 0 | 20 | 40"), "overlaps beam B1");
    assert_refused(&with("B1 | 3 | 0 | 3 | 0 | 20 | 40"), "0 m long");
}

#[test]
fn no_load_vanishes_on_any_grid_of_beams() {
    for case in 0..24 {
        let (x, y) = (1.2 + 0.15 * f64::from(case), 0.9 + 0.6 * f64::from(case % 4));
        let span = ["x", "y", "two-way"][case as usize % 3];
        let slabs = format!(
            "A | 0 | 0 | {x} | {y} | {span} | {FLOOR} \n B | 0 | {y} | {x} | 4 | two-way | {FLOOR} \n C | {x} | 0 | 6 | 4 | x | {FLOOR}"
        );
        let column = if case % 2 == 0 { format!("{COLUMNS} \n C | {x} | {y} | 30 | 30") } else { String::new() };
        let beams = format!("B2 | {x} | {y} | 0 | {y} | 20 | 40 | 3 | 1 \n B1 | {x} | 4 | {x} | 0 | 25 | 50");
        balanced(&room(TWO_STOREYS, &format!("{slabs} \n {BEAMS} \n {beams} \n {column}")));
    }
}

#[test]
fn a_square_pier_carries_the_slab_as_a_longer_one_does() {
    let floor = |to: f64| {
        let more = format!("A | 0 | 0 | 6 | 4 | y | {FLOOR} \n [Walls] \n M | 2.85 | 2 | {to} | 2 | 30 | B | 0");
        run(&room(ONE_STOREY, &more)).find("compression", &["M", "upper", "vertical"]).value("N_floor") / (to - 2.85)
    };
    assert!(floor(3.15) >= 14.0);
    assert_near(floor(3.15), floor(3.2));
}

#[test]
fn a_narrow_strip_of_slab_holds_neither_a_wall_nor_a_balcony() {
    let with = |edge: f64| {
        let slabs = format!(
            "A | 0 | 0 | 6 | 4 | x | {FLOOR} \n V | 0 | {edge} | 6 | 3 | open \n C | 0.5 | -1 | 5.5 | 0 | cantilever | {FLOOR}"
        );
        let bare = run(&room(ONE_STOREY, slabs.rsplit_once('\n').unwrap().0));
        let ledge = run(&room(ONE_STOREY, &slabs))
            .find("cantilever-balance", &[])
            .calc
            .reasons
            .iter()
            .any(|one| one.1.en.contains("narrow strip"));
        [bare.find("slenderness", &["S"]).status == Status::NeedsInput, ledge]
    };
    assert_eq!([with(0.4), with(0.5)], [[true; 2], [false; 2]]);
}

#[test]
fn a_stub_of_beam_past_the_wall_leaves_its_load_eccentric() {
    let is_bent = |end: f64| {
        let beam =
            format!("[Beams] \n ID | X1 | Y1 | X2 | Y2 | Width | Depth | Dead \n G | 3 | {end} | 3 | 4 | 30 | 40 | 20");
        run(&room(ONE_STOREY, &beam)).find("compression", &["S", "upper", "vertical"]).calc.find_key("M_out").is_some()
    };
    assert_eq!([is_bent(-0.44), is_bent(-0.48)], [true, false]);
}
