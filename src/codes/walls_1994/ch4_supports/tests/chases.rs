use super::{ONE_STOREY, assert_refused, room};
use crate::calc::Status;
use crate::findings::Finding;
use crate::results::Results;
use crate::testing::{assert_near, read, run};

/// Wall S carries 100 kN/m at its base, and has λ = 3 / (1 + 3 / 6) / 0.3 = 6.667.
fn plain(chases: &str) -> String {
    let header = "Wall | Direction | Width | Depth | Position | Level | Length";
    room(ONE_STOREY, &format!("[Loads] \n Wall | Dead \n S | 82 \n [Chases] \n {header} \n S | {chases}"))
}

fn base(results: &Results) -> &Finding {
    results.find("compression", &["S", "base", "vertical"])
}

fn is_waived(chases: &str) -> bool {
    (base(&run(&plain(chases))).value("A") - 0.3).abs() < 1e-9
}

#[test]
fn one_small_vertical_chase_needs_no_proof() {
    for (chases, expected) in [
        ("vertical | 30 | 3 | 2", true),
        ("vertical | 30 | 3.5 | 2", false),
        ("vertical | 31 | 3 | 2", false),
        ("vertical | 10 | 3 | 0.55", true),
        ("vertical | 10 | 3 | 0.54", false),
        ("vertical | 10 | 3 | 2 \n S | vertical | 10 | 3 | 4", false),
        ("vertical | 10 | 3 | 2 \n [Openings] \n Wall | Position | Width | Height \n N | 2.2 | 1 | 2", true),
    ] {
        assert_eq!(is_waived(chases), expected, "{chases}");
    }
    assert_eq!(run(&plain("vertical | 10 | 3")).status("chase"), Some(Status::NeedsInput));
}

#[test]
fn any_other_is_an_opening() {
    assert_near(base(&run(&plain("vertical | 25 | 10 | 2"))).value("sigma_centre"), 0.1 / 0.3 * 1.25);
    // Only the pier that holds it, 2 m long, loses its 25 cm.
    let results =
        run(&plain("vertical | 25 | 10 | 1 \n [Openings] \n Wall | Position | Width | Height \n S | 2 | 1 | 2"));
    assert_near(results.find("compression", &["S", "strip 1", "upper", "vertical"]).value("A"), 1.75 * 0.3);
    assert_near(results.find("compression", &["S", "strip 2", "upper", "vertical"]).value("A"), 3.0 * 0.3);
    // Over a third of the panel, the wall buckles as a column.
    assert_near(base(&run(&plain("vertical | 200 | 10 | 2"))).value("lambda"), 6.667);
    assert_near(base(&run(&plain("vertical | 201 | 10 | 2"))).value("lambda"), 10.0);
}

#[test]
fn small_horizontal_chases_near_the_floor_or_ceiling_need_no_proof() {
    for (chases, expected) in [
        ("horizontal | 6 | 3 | | 0.94", true),
        ("horizontal | 6 | 3 | | 0.95", false),
        ("horizontal | 6 | 3 | | 2", true),
        ("horizontal | 6 | 3 | | 1.99", false),
        ("horizontal | 6.5 | 3 | | 0.3", false),
        ("horizontal | 6 | 3.5 | | 0.3", false),
        ("horizontal | 6 | 3", false),
        ("inclined | 6 | 3 | | 0.3", false),
        ("horizontal | 5 | 3 | | 0.3 \n S | horizontal | 5 | 3 | | 0.85", true),
        ("horizontal | 5 | 3 | | 0.3 \n S | horizontal | 5 | 3 | | 0.84", false),
        ("horizontal | 5 | 3 | | 0.3 \n S | horizontal | 5 | 3 | | 0.9 \n S | horizontal | 5 | 3 | | 2.5", false),
    ] {
        assert_eq!(is_waived(chases), expected, "{chases}");
    }
}

#[test]
fn any_other_leaves_a_thinner_and_eccentric_section() {
    // 25 cm are left, at e = 2.5 cm: 100 / 0.25 × (1 + 6 × 2.5 / 25) = 640 kN/m².
    let results = run(&plain("horizontal | 10 | 5 | | 1.5"));
    assert_near(base(&results).value("sigma_edge"), 0.64);
    assert_near(base(&results).value("lambda"), 8.0);
}

#[test]
fn a_horizontal_chase_needs_a_thick_and_stocky_wall() {
    let status = |thickness: &str, height: &str| {
        let plain = plain("horizontal | 5 | 2 | | 0.3").replace("6 | 0 | 30", &format!("6 | 0 | {thickness}"));
        // Without wall W it has a free end, so λ = H / t.
        run(&plain.replace("W | 0 | 0 | 0 | 4 | 30 | B | 0", "").replace("G | 3", &format!("G | {height}")))
            .status("chase")
            .unwrap()
    };
    assert_eq!(
        [status("25", "3.5"), status("25", "3.51"), status("24", "3")],
        [Status::Pass, Status::Fail, Status::Fail]
    );
}

#[test]
fn chases_lessen_the_area_that_resists_an_earthquake() {
    let shaken = "[Project] \n Seismic method | coefficient \n Seismic coefficient | 0.1
                  Joint friction | 0.7 \n Joint reduction factor | 0.7";
    let area = |chases: &str| run(&plain(&format!("{chases} \n {shaken}"))).find("seismic-wall", &["S"]).value("A");
    assert_near(area("vertical | 10 | 3 | 2"), 6.0 * 0.3);
    assert_near(area("vertical | 50 | 10 | 2 \n S | horizontal | 10 | 5"), 5.5 * 0.25);
}

#[test]
fn a_chase_must_fit_its_wall() {
    for chase in [
        "vertical | 10 | 30 | 2",
        "vertical | 10 | 3 | 5.95",
        "horizontal | 5 | 3 | 2 | 1 | 5",
        "horizontal | 5 | 3 | | 3",
    ] {
        assert_refused(&read(&plain(chase)), "does not fit");
    }
}

#[test]
fn a_cross_wall_that_a_chase_cuts_at_the_junction_does_not_brace() {
    let panel = |depth: u32, position: f64| {
        let more = format!(
            "A | 0 | 0 | 6 | 4 | y | {} \n [Walls] \n M | 3 | 0 | 3 | 4 | 20 | B | 0 | | | bracing
             [Chases] \n Wall | Direction | Width | Depth | Position \n M | vertical | 40 | {depth} | {position}",
            super::FLOOR
        );
        run(&room(ONE_STOREY, &more)).find("slenderness", &["S"]).value("L")
    };
    // 3-3: 15 cm must be left, or a fifth of the 2.85 m before the chase.
    assert_eq!([panel(5, 0.2), panel(6, 0.2), panel(6, 0.73), panel(6, 0.71)], [3.0, 6.0, 3.0, 6.0]);
}

#[test]
fn a_wide_deep_recess_asks_for_a_lintel() {
    let warns = |chase: &str| run(&plain(chase)).status("chase") == Some(Status::Warn);
    assert_eq!(
        ["vertical | 101 | 16 | 2", "vertical | 100 | 16 | 2", "vertical | 101 | 15 | 2"].map(warns),
        [true, false, false]
    );
}

#[test]
fn table_3_1_takes_the_clear_height_under_the_wall_s_own_slab() {
    let lambda = |thickness: u32| {
        let slabs =
            format!("A | 0 | 0 | 6 | 2 | x | {thickness} | 4 | 1 | roof \n B | 0 | 2 | 6 | 4 | x | 30 | 4 | 1 | roof");
        run(&room("G | 4.35", &slabs)).find("slenderness", &["S"]).calc.find_key("lambda_equivalent").is_some()
    };
    assert_eq!([lambda(20), lambda(19)], [true, false]);
}
