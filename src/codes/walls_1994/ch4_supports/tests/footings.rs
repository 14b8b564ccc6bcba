use super::{ONE_STOREY, assert_refused, room};
use crate::calc::Status;
use crate::findings::Mark;
use crate::results::Results;
use crate::testing::{assert_near, read, run};

/// Wall S carries 18 + 62 + 20 = 100 kN/m, on soil that allows 2 kgf/cm², which is 200 kN/m².
fn plain(footings: &str) -> String {
    let sheets = "[Project] \n Soil pressure | 2 \n [Loads] \n Wall | Dead | Live \n S | 62 | 20 \n [Strip footings]";
    let header = "ID | Wall | Type | Width | Thickness | Steps | Top width | Offset | Founding depth";
    room(ONE_STOREY, &format!("{sheets} \n {header} \n {footings}"))
}

fn under(wall: &str, footing: &str) -> Status {
    run(&plain(&format!("F | | {footing}"))).find("strip-footing", &[wall]).status
}

#[test]
fn the_width_comes_from_the_soil_less_the_footing_s_weight() {
    // 100 / (200 − 24 × 0.4) = 0.5252 m.
    let results = run(&plain("F | | plain concrete | 53 | 40"));
    let footing = results.find("strip-footing", &["S"]);
    assert_near(footing.value("B_needed"), 0.5252);
    assert_near(footing.value("sigma_soil"), (100.0 / 0.53 + 9.6) / 1000.0);
    assert_eq!(footing.status, Status::Pass);
    assert_eq!(results.marks().filter(|mark| matches!(mark, Mark::StripFooting { .. })).count(), 4);
    assert_eq!(under("S", "plain concrete | 52 | 40"), Status::Fail);
    assert_eq!(under("S", "plain concrete | 53 | 40 | | | | 1"), Status::Fail);
}

#[test]
fn least_width_and_thickness() {
    for (footing, status) in [
        ("plain concrete | 50 | 40", Status::Pass),
        ("plain concrete | 49 | 40", Status::Fail),
        ("plain concrete | 50 | 39", Status::Fail),
        ("cyclopean concrete | 90 | 60", Status::Pass),
        ("cyclopean concrete | 90 | 59", Status::Fail),
        ("reinforced concrete | 90 | 30", Status::Pass),
        ("plain concrete | | 40", Status::NeedsInput),
        ("plain concrete | 50", Status::NeedsInput),
    ] {
        assert_eq!(under("N", footing), status, "{footing}");
    }
}

#[test]
fn steps_keep_their_thickness_and_their_set_back() {
    for (sizes, status) in [
        ("90 | 80 | 2 | 70", Status::Pass),
        ("90 | 120 | 2 | 60", Status::Pass),
        ("90 | 78 | 2 | 65", Status::Fail),
        ("90 | 122 | 2 | 65", Status::Fail),
        ("90 | 90 | 2 | 71", Status::Fail),
        ("90 | 90 | 2 | 59", Status::Fail),
        ("100 | 80 | 2 | 75", Status::Fail),
        ("90 | 80 | 2", Status::NeedsInput),
    ] {
        assert_eq!(under("N", &format!("plain concrete | {sizes}")), status, "{sizes}");
    }
}

#[test]
fn an_offset_wall_presses_one_edge() {
    // 100 / 0.9 × (1 + 6 × 0.05 / 0.9) + 24 × 0.7 = 164.9 kN/m².
    let results = run(&plain("F | | plain concrete | 90 | 70 | | | 5"));
    assert_near(results.find("strip-footing", &["S"]).value("sigma_soil"), 0.16495);
    assert_eq!(under("N", "plain concrete | 90 | 69 | | | 5"), Status::Fail);
    assert_eq!(under("N", "reinforced concrete | 90 | 40 | | | 15"), Status::Pass);
    assert_eq!(under("N", "reinforced concrete | 90 | 40 | | | 16"), Status::Fail);
}

#[test]
fn a_named_wall_has_its_own_row_and_no_wall_goes_without() {
    let results = run(&plain("F | | plain concrete | 50 | 40 \n F2 | S | plain concrete | 60 | 40"));
    assert_eq!(results.status("strip-footing"), Some(Status::Pass));
    let results = run(&plain("F2 | S | plain concrete | 60 | 40"));
    assert_eq!(results.find("strip-footing", &["N"]).status, Status::NeedsInput);
    let no_soil = plain("F | | plain concrete | 60 | 40").replace("Soil pressure | 2", "");
    assert_eq!(run(&no_soil).status("strip-footing"), Some(Status::NeedsInput));
    assert_refused(&read(&plain("F | | plain concrete | 50 | 40 \n F2 | | plain concrete | 60 | 40")), "same places");
}

fn on(soil: &str, storeys: &str, ties: &str) -> Results {
    run(&room(storeys, &format!("[Project] \n Founding soil | {soil} \n {ties}")))
}

#[test]
fn the_ground_must_be_natural() {
    let status = |soil: &str, storeys: &str| on(soil, storeys, "").status("founding-soil");
    assert_eq!(status("", ONE_STOREY), Some(Status::NeedsInput));
    assert_eq!(status("fill", ONE_STOREY), Some(Status::Fail));
    assert_eq!(status("firm soil", ONE_STOREY), Some(Status::Pass));
    assert_eq!(status("rock", "G | 3 \n F | 3"), Some(Status::Warn));
    assert_eq!(status("rock", "G | 3 \n F | 3 \n F2 | 3"), Some(Status::Pass));
    assert_eq!(status("settling soil", ONE_STOREY), Some(Status::NeedsInput));
}

#[test]
fn settling_soil_needs_ties_with_enough_steel() {
    // 4 Ø10 is 3.142 cm²: 0.25 % of 30 × 41.9 cm, and 0.20 % of 30 × 52.4 cm.
    let status = |depth: u32, steel: u32, level: &str| {
        let cage = "Concrete strength | Steel yield | Bars | Bar diameter";
        let ties = format!(
            "[Tie columns] \n ID | Width | Depth | {cage} \n T | 30 | 30 | 200 | 4000 | 4 | 12
             [Ring beams] \n ID | Depth | {cage} | Level \n R | {depth} | 200 | {steel} | 4 | 10 | {level}"
        );
        on("settling soil", ONE_STOREY, &ties).status("founding-soil").unwrap()
    };
    assert_eq!([status(41, 2400, ""), status(42, 2400, "")], [Status::Pass, Status::Fail]);
    assert_eq!([status(52, 4000, ""), status(53, 4000, "")], [Status::Pass, Status::Fail]);
    assert_eq!(status(30, 4000, "slab"), Status::Fail);
}

#[test]
fn on_settling_soil_one_tie_column_in_each_wall_is_not_enough() {
    let cage = "Concrete strength | Steel yield | Bars | Bar diameter";
    let rows = ["S", "N", "W", "E"].map(|wall| format!("T{wall} | {wall} | 2 | 30 | 30 | 200 | 4000 | 4 | 12"));
    let ties = format!(
        "[Tie columns] \n ID | Wall | Position | Width | Depth | {cage} \n {}
         [Ring beams] \n ID | Depth | {cage} \n R | 30 | 200 | 4000 | 4 | 12",
        rows.join("\n")
    );
    assert_eq!(on("settling soil", ONE_STOREY, &ties).status("founding-soil"), Some(Status::Fail));
}
