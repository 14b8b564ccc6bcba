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

#[test]
fn a_beam_at_a_free_end_presses_that_end_of_the_footing() {
    let with = |wall: &str| {
        let more = format!(
            "[Walls] \n M | {wall} | 30 | B | 0 \n [Point loads] \n Wall | Position | Dead | Width \n M | 0.1 | 12 | 20"
        );
        run(&format!("{} \n {more}", plain("F | | plain concrete | 60 | 40"))).find("strip-footing", &["M"]).clone()
    };
    // 36 + 12 kN on 2 m, with 12 × 0.9 kN·m.
    assert_near(with("3 | 1 | 3 | 3").value("sigma_soil"), ((24.0 + 6.0 * 10.8 / 4.0) / 0.6 + 9.6) / 1000.0);
    assert!(with("3 | 0 | 3 | 2").calc.find_key("w_end").is_none());
}

#[test]
fn footings_that_cross_cover_less_soil_than_their_lengths_give() {
    // Six walls of 4 m, each with 18 + 82 kN/m, on 5 × 5 m less four panels of 1 × 1 m: 2400 / 21 + 12 = 126.3 kN/m².
    let with = |allowed: f64| {
        let house = crate::testing::house::House::bare(1).of("concrete block|100|50|20");
        let walls = [0, 2, 4].map(|at| format!("X{at}|0|{at}|4|{at}|30|M|||||0;Y{at}|{at}|0|{at}|4|30|M|||||0"));
        let loads = [0, 2, 4].map(|at| format!("X{at}|82;Y{at}|82"));
        let house = house.change("Cast length", "Cast length|Plastered faces").add("Walls", &walls.join(";"));
        let house = house.add("Loads", &format!("Wall|Dead;{}", loads.join(";")));
        house
            .add("Project", &format!("Soil pressure|{allowed}"))
            .add("Strip footings", "ID|Type|Width|Thickness;F|reinforced concrete|100|48")
    };
    assert_eq!(with(1.25).status("strip-footing"), Some(Status::Fail));
    assert_eq!(with(1.32).status("strip-footing"), Some(Status::Pass));
}

#[test]
fn a_cornice_leaves_the_slab_eccentric_and_a_balcony_does_not() {
    let moment = |edge: f64| {
        let slabs = format!("A | 0 | 0 | 6 | 4 | y | {} \n C | 0 | {edge} | 6 | 0 | cantilever | {0}", super::FLOOR);
        run(&room(ONE_STOREY, &slabs)).find("compression", &["S", "upper", "vertical"]).calc.find_key("M_out").is_some()
    };
    assert_eq!([moment(-0.44), moment(-0.45)], [true, false]);
}

#[test]
fn a_low_sill_spreads_a_pier_s_load_no_further_than_it_is_high() {
    // Half of 82 kN/m × 6 m, and of the wall less an opening of 3 × 2 m, on 1.5 m and the sill.
    for sill in [0.0, 0.02, 0.5] {
        let opening = format!("[Openings] \n Wall | Position | Width | Height | Sill \n S | 1.5 | 3 | 2 | {sill}");
        let results = run(&format!("{} \n {opening}", plain("F | | plain concrete | 90 | 60")));
        let base = results.find("compression", &["S", "strip 1", "base", "vertical"]);
        assert_near(base.value("sigma_centre"), (246.0 + 36.0) / (0.3 * (1.5 + sill)) / 1000.0);
        assert!(results.find("strip-footing", &["S"]).value("w") >= 282.0 / (1.5 + sill) - 0.01);
    }
}

#[test]
fn cladding_moves_the_footing_to_the_resultant() {
    // 9 kN/m of it at 22.5 cm, in 109 kN/m: 1.86 cm.
    let plain = plain("F | | plain concrete | 70 | 40").replace("| Role", "| Role | Outer leaf | Outer material");
    let results =
        run(&plain.replace("S | 0 | 0 | 6 | 0 | 30 | B | 0", "S | 0 | 0 | 6 | 0 | 30 | B | 0 | | | | 15 | B"));
    assert_near(results.find("strip-footing", &["S"]).value("c_cladding"), 0.30 - 0.018578);
}

#[test]
fn cladding_that_starts_upstairs_bends_the_wall_below() {
    let plain = room("G | 3 \n F | 3", "").replace("| Role", "| Role | Outer leaf | Outer material");
    let rows = "S | 0 | 0 | 6 | 0 | 30 | B | 0 | G | G \n S | 0 | 0 | 6 | 0 | 30 | B | 0 | F | F | | 15 | B";
    let results = run(&plain.replace("S | 0 | 0 | 6 | 0 | 30 | B | 0", rows));
    // 9 kN/m at 22.5 cm.
    assert_near(results.find("compression", &["S", "G", "upper", "vertical"]).value("M_out"), 2.025);
    let is_bent = |leaf: u32| {
        let rows = rows.replace("G | G", &format!("G | G | | {leaf} | B"));
        let results = run(&plain.replace("S | 0 | 0 | 6 | 0 | 30 | B | 0", &rows));
        results.find("compression", &["S", "G", "upper", "vertical"]).calc.find_key("M_out").is_some()
    };
    assert_eq!([is_bent(5), is_bent(8)], [true, false]);
}
