//! Walls on a frame (9-6), and a frame on walls (9-7).

use super::{building, square, status, walls};
use crate::calc::Status;
use crate::calc::Status::{Fail, Info, NeedsInput, Pass, Warn};
use crate::results::Results;
use crate::testing::{assert_near, run};

const ITEMS: &str = "[Project]
    Wind speed | 20
    Terrain | 4
    Seismic method | coefficient
    Seismic coefficient | 0.1
    Joint friction | 0.7
    Joint reduction factor | 0.7
    Drift limit | 500
    [Frame forces]
    Member | Case | Nu | Mu x | Mu y | Vu x | Vu y
";
const CORNERS: [&str; 4] = ["C1 | 0 | 0", "C2 | 6 | 0", "C3 | 0 | 6", "C4 | 6 | 6"];

/// Four corner columns in one storey, and four beams of 30 × 60 cm whose forces are given.
fn frame(storey: &str, size: &str) -> String {
    let columns = CORNERS.map(|corner| format!("{corner} | {size} | {storey} | {storey}")).join("\n");
    format!("[Columns]\n{columns}\n") + &square("Beams", "B", &format!("30 | 60 | {storey} | {storey} | 40 | 40 | 1"))
}

/// The same row on each column. `rest` starts with Nu.
fn forces(case: &str, rest: &str) -> String {
    format!("[Frame forces]\n{}", (1..=4).map(|column| format!("C{column} | {case} | {rest}\n")).collect::<String>())
}

/// One storey of walls on one of frame. Slabs put 2 × 36 × 7 = 504 kN on it, of which 360 is dead; the walls weigh
/// 24 × 3 × 6 = 432, the beams 24 × 4.5 = 108 and the columns 4 × 6.75 = 27. In all 1071 kN, and 927 dead.
pub fn shops(more: &str) -> String {
    building(2, 0, &format!("{ITEMS}{}{}{more}", frame("F1", "30 | 30"), walls("30 | B | F2 | | 0 | | 1")))
}

#[test]
fn the_frame_takes_5_percent_of_the_load_as_wind() {
    let with = |shear: f64| run(&shops(&forces("wind", &format!("400 | 40 | 40 | {shear} | {shear}"))));
    // 0.05 × 1071 = 53.55 kN, and 1.44 times that is 4 × 19.28.
    let results = with(19.3);
    let found = results.find("frame-force", &["F1", "wind x"]);
    assert_near(found.value("V_storey"), 53.55);
    assert_near(found.value("Vu_needed"), 77.11);
    assert_eq!(found.status, Pass);
    assert_eq!(status(&with(19.2), "frame-force", &["F1", "wind y"]), Fail);
    assert_eq!(results.status("load-balance"), Some(Pass));
    assert_near(results.find("load-balance", &[]).value("reactions"), 1071.0);
}

#[test]
fn the_frame_takes_the_earthquake() {
    let with = |shear: f64| run(&shops(&forces("earthquake", &format!("400 | 60 | 60 | {shear} | {shear}"))));
    // 1.59 × 0.1 × 927 = 147.4 kN, which is 4 × 36.85.
    assert_eq!([36.9, 36.8].map(|shear| status(&with(shear), "frame-force", &["earthquake x"])), [Pass, Fail]);
}

#[test]
fn a_frame_with_no_given_forces_cannot_pass() {
    let bare = run(&shops(""));
    for rule in ["frame-force", "frame-column-share", "frame-drift"] {
        assert!(
            !bare.of_rule(rule).is_empty() && bare.of_rule(rule).iter().all(|one| one.status == NeedsInput),
            "{rule}"
        );
    }
    assert_eq!(status(&bare, "storey-rigidity", &["F1"]), Info);
    // The walls over the frame are still checked against the earthquake.
    assert!(bare.of_rule("seismic-total").iter().any(|finding| finding.subject.storey == Some(1)));
    let no_beam_forces = shops(&forces("wind", "400 | 40 | 40 | 20 | 20")).replace("F1 | 40 | 40 | 1", "F1");
    assert_eq!(status(&run(&no_beam_forces), "frame-force", &["wind x"]), NeedsInput);
}

#[test]
fn a_columns_given_forces_are_held_to_statics() {
    let column = |rest: &str| {
        let given = forces("wind", rest) + &forces("wind", "200");
        status(&run(&shops(&given)), "frame-column-share", &["C1", "wind"])
    };
    // The clear height is 2.4 m, so 20 kN needs 24 kN·m. A quarter of the sure dead load is (927 − 27)/4 = 225 kN,
    // and no combination has under 1.2 times that.
    assert_eq!(column("290 | 24 | 24 | 20 | 20"), Pass);
    assert_eq!(["269 | 24 | 24 | 20 | 20", "290 | 24 | 23.9 | 20 | 20"].map(column), [Fail; 2]);
    assert_eq!(column("290 | 24 | 24 | 19 | 20"), Warn);
    assert_eq!(column("290 | | 24 | 20 | 20"), NeedsInput);
}

#[test]
fn torsion_adds_to_the_weaker_side() {
    // With C1 and C2 40 cm along x, the rigidities are 64 : 27 along x and 36 : 27 along y. So the centre of rigidity
    // is at y = 1.780 and J = 128 × 1.780² + 54 × 4.220² + 126 × 9 = 2501. The load's centre is at y = 2.987.
    let text = shops("").replace("| 0 | 30 | 30", "| 0 | 40 | 30");
    let share = run(&text).find("frame-column-share", &["C3", "wind"]).value("V_share_x");
    assert_near(share, 1.44 * 0.05 * 1075.5 * (27.0 / 182.0 + 1.207 * 27.0 * 4.220 / 2501.0));
}

#[test]
fn a_frame_does_not_lean_on_walls_that_only_brace() {
    let on_columns = |role: &str| {
        let row = |(id, line): (&str, &str)| format!("{id} | {line} | 30 | RC | F1 | F1 | | | | {role}\n");
        let rows = [("X", "1 | 1 | 5 | 1"), ("Y", "1 | 5 | 5 | 5"), ("Z", "1 | 1 | 1 | 5")].map(row).concat();
        let results = run(&shops(&format!("[Walls]\n{rows}")));
        let found = results.find("frame-force", &["earthquake x"]);
        found.value("V_columns") / found.value("V_storey")
    };
    assert_near(on_columns("bracing"), 1.0);
    // Columns: 4 × 0.3⁴/27 = 0.0012 E. Walls: 2 × 0.3/(4 × 0.75³ + 3 × 0.75) = 0.1524 E.
    assert_near(on_columns("bearing"), 0.0012 / 0.15358);
}

#[test]
fn the_frames_drift_is_within_its_limit() {
    let drift = |given: f64| {
        let text = shops("").replace("F1 | 3 | no", &format!("F1 | 3 | no | 1 | {given}"));
        run(&text).status("frame-drift")
    };
    assert_eq!([6.0, 6.1].map(drift), [Some(Pass), Some(Fail)]);
}

#[test]
fn a_framed_storey_has_no_inner_masonry_and_wide_columns() {
    let with = |wall: &str| run(&shops(&format!("[Walls] \n X | {wall} | F1 | F1"))).status("framed-storey");
    assert_eq!([with("1 | 3 | 5 | 3 | 30 | RC"), with("1 | 0 | 5 | 0 | 30 | B")], [Some(Pass); 2]);
    assert_eq!(with("1 | 3 | 5 | 3 | 30 | B"), Some(Fail));
    let thin = run(&shops("").replace("C1 | 0 | 0 | 30 | 30", "C1 | 0 | 0 | 50 | 29"));
    assert_eq!(["C1", "C2"].map(|id| status(&thin, "framed-storey", &[id])), [Fail, Pass]);
}

#[test]
fn reinforced_walls_under_the_walls_take_the_least_force() {
    let inner = "[Walls] \n X | 0 | 3 | 6 | 3 | 30 | B | F2 | | 0 | | 1 \n [Beams] \n G | 0 | 3 | 6 | 3 | 30 | 60 | F1 | F1 | 1 | 1 | 1";
    let both = walls("30 | RC | F1 | F1 | 0") + &walls("30 | B | F2 | | 0");
    let results = run(&building(2, 0, &format!("{ITEMS}{both}{inner}")));
    // Slabs 504, walls 540 + 432 + 108 and the beam 27: 1611 kN. Each of two walls takes half of 5%.
    assert_near(results.find("wall-share", &["S", "F1", "wind x"]).value("V_direct"), 40.275);
    assert_eq!(results.status("frame-force"), Some(Pass));
    assert_eq!(results.status("frame-drift"), None);
}

#[test]
fn a_reinforced_wall_may_not_stand_on_the_frame() {
    let results = run(&shops("").replace("S | 0 | 0 | 6 | 0 | 30 | B", "S | 0 | 0 | 6 | 0 | 30 | RC"));
    assert_eq!(["S", "N"].map(|id| status(&results, "system-continuity", &[id])), [Fail, Pass]);
}

#[test]
fn arching_takes_a_third_of_the_walls_load_off_a_beam() {
    let asked = |more: &str| run(&shops(more).replace("F1 | 40 | 40 | 1", "F1 | 40 | 40 | 1 | yes"));
    // The wall brings 18 kN/m and a triangle of 21 kN/m: M = 18 × 36/8 + 21 × 36/12 = 144 kN·m.
    // The beam's own 4.5 kN/m and triangle give 83.25 more.
    let results = asked("");
    let found = results.find("arching-relief", &["SB"]);
    assert_near(found.value("M"), 227.25);
    assert_near(found.value("M_relieved"), 179.25);
    assert_eq!(results.status("load-balance"), Some(Pass));
    let whole = run(&shops(""));
    assert_eq!(whole.status("arching-relief"), None);
    // Of the 48 kN·m that the arch takes, 42 are dead load and 6 live. The column is not relieved.
    let saved =
        |rule: &str, id: &str, key: &str| whole.find(rule, &[id]).value(key) - results.find(rule, &[id]).value(key);
    assert_near(saved("beam-strength", "SB", "Mu"), 1.5 * 42.0 + 1.8 * 6.0);
    assert_near(saved("column-load", "C1", "G"), 0.0);

    let granted = |at: f64, door: &str| -> (Status, bool) {
        let results = asked(&format!(
            "[Columns] \n M | {at} | 0 | 30 | 30 | F1 | F1 \n [Openings] \n Wall | From storey | Position | Width | Height \n {door}"
        ));
        let found = results.find("arching-relief", &["SB"]);
        (found.status, found.calc.find_key("M_relieved").is_some())
    };
    // 3.27/2.73 = 1.198 and 3.28/2.72 = 1.206.
    assert_eq!([granted(3.27, ""), granted(3.0, "S | F2 | 3.15 | 1 | 2")], [(Pass, true); 2]);
    assert_eq!([granted(3.28, ""), granted(3.0, "S | F2 | 3.1 | 1 | 2")], [(Warn, false); 2]);
}

pub fn framed_top(more: &str) -> Results {
    run(&building(2, 0, &format!("{ITEMS}{}{}{more}", frame("F2", "30 | 30"), walls("30 | B | F1 | F1 | 0"))))
}

#[test]
fn a_framed_top_storey_needs_its_forces_and_overturns_the_walls_under_it() {
    let results = framed_top("");
    assert_eq!(status(&results, "frame-force", &["F2", "earthquake y"]), NeedsInput);
    assert_eq!(results.status("load-balance"), Some(Pass));
    let above = results.find("frame-force", &["F2", "wind x"]).value("V_storey");
    let from_above = results.find("wall-share", &["S", "F1", "wind x"]).value("M_top");
    // Each of two walls takes half. The wind acts somewhere from the storey's middle to its top.
    assert!(above > 0.0 && (1.499..=3.001).contains(&(2.0 * from_above / above)), "{above} {from_above}");
}

#[test]
fn a_column_on_masonry_is_pinned_and_may_not_pull() {
    let column = |rows: &[&str]| {
        let given: String = rows.iter().map(|rest| forces("wind", rest)).collect();
        status(&framed_top(&given), "frame-column-share", &["C1", "wind"])
    };
    // 10 kN over 2.4 m.
    assert_eq!(column(&["145 | 24 | 24 | 10 | 10", "0"]), Pass);
    // It carries (252 + 108)/4 + 6.75 = 96.75 kN, which the wall takes unless a given force over 1.5 is more.
    let on_wall =
        |axial: u32| framed_top(&forces("wind", &axial.to_string())).find("bearing", &["column C1"]).value("N");
    assert_near(on_wall(145), 96.75);
    assert_near(on_wall(900), 600.0);
    let carried = |axial: u32| {
        let results = framed_top(&forces("wind", &axial.to_string()));
        assert_eq!(results.status("load-balance"), Some(Pass));
        results.of_rule("strip-footing").iter().map(|footing| footing.value("w")).fold(0.0, f64::max)
    };
    assert!(carried(900) > carried(145) + (600.0 - 96.75) / 6.0);
    assert_eq!([column(&["145 | 23 | 24 | 10 | 10"]), column(&["145 | 24 | 24 | 10 | 10", "-1"])], [Fail; 2]);
}

#[test]
fn a_frame_between_two_storeys_of_walls_fails() {
    let both = walls("30 | B | F1 | F1") + &walls("30 | B | F3");
    let results = run(&building(3, 0, &format!("{ITEMS}{}{both}", frame("F2", "30 | 30"))));
    assert_eq!(results.status("column-support"), Some(Fail));
}

#[test]
fn under_a_frame_the_basement_is_reinforced() {
    let basement = |material: &str| {
        let both = walls(&format!("60 | {material} | F1 | F1")) + &walls("30 | B | F3");
        run(&building(3, 1, &format!("{ITEMS}{}{both}", frame("F2", "30 | 30")))).status("basement-wall")
    };
    assert_eq!(["RC", "CY"].map(basement), [Some(Pass), Some(Fail)]);
}

#[test]
fn a_columns_given_forces_hold_the_overturning_of_the_walls() {
    let with = |most: f64, least: f64| {
        let row = |axial: f64| forces("earthquake", &format!("{axial} | 60 | 60 | 40 | 40"));
        run(&shops(&(row(most) + &row(least))))
    };
    // The upper storey takes 92.7 × 3672/4617 = 73.73 kN. At the columns' mid-height, M = 73.73 × 4.5 + 18.97 × 1.5.
    // A column gets a twelfth of that: 30.02 kN, or 47.73 when factored. Its dead load is 225 to 231.75.
    let column = |most: f64, least: f64| status(&with(most, least), "frame-column-share", &["C1", "earthquake"]);
    assert_near(with(318.0, 184.0).find("frame-column-share", &["C1", "earthquake"]).value("N_walls"), 30.02);
    assert_eq!([column(318.0, 184.0), column(317.0, 184.0), column(318.0, 185.0)], [Pass, Fail, Warn]);
    // At a coefficient of 0.425 the change is 0.9 of the dead load, and past that the column is pulled.
    let shaken = |coefficient: f64| {
        let text = shops(&forces("earthquake", "900 | 400 | 400 | 200 | 200"))
            .replace("coefficient | 0.1", &format!("coefficient | {coefficient}"));
        status(&run(&text.replace("F1 | 40 | 40 |", "F1 | 400 | 400 |")), "frame-column-share", &["C1", "earthquake"])
    };
    assert_eq!([0.42, 0.43].map(shaken), [Warn, NeedsInput]);
}

#[test]
fn a_wall_among_the_columns_takes_its_own_moment_and_the_pads_help_its_footing() {
    let soil = |width: u32| {
        run(&shops(&format!(
            "[Project] \n Soil pressure | 2
             [Walls] \n R | 0.3 | 6 | 5.7 | 6 | 30 | B | F1 | F1 | 0
             [Strip footings] \n ID | Type | Width | Thickness \n F | cyclopean concrete | {width} | 50
             [Pad footings] \n ID | Width | Length | Thickness \n P | 200 | 200 | 50"
        )))
    };
    let results = soil(150);
    assert_eq!(results.status("soil-pressure-lateral"), Some(Pass));
    assert_eq!(soil(30).status("soil-pressure-lateral"), Some(Fail));
    // Wall N stands on it, and meets the wind at mid-height. Wall S stands on columns, and hands it nothing.
    let moment = |id: &str, storey: &str, key: &str| results.find("wall-share", &[id, storey, "wind x"]).value(key);
    assert_near(moment("R", "F1", "M_top"), 1.5 * moment("N", "F2", "V"));
}

#[test]
fn columns_that_jut_from_the_walls_leave_the_plan_regular() {
    assert_eq!(run(&shops("").replace("| 30 | 30 | F1", "| 60 | 60 | F1")).status("plan-shape"), Some(Pass));
}

#[test]
fn only_the_top_storey_may_be_a_frame_over_the_walls() {
    let with = |basements: usize, walls_to: &str| {
        let columns = CORNERS.map(|corner| format!("{corner} | 30 | 30")).join("\n");
        let from = if walls_to == "F1" { "F2" } else { "F3" };
        let beams = square("Beams", "B", &format!("30 | 60 | {from}"));
        let rows = format!("[Columns]\n{columns}\n{beams}{}", walls(&format!("30 | B | F1 | {walls_to}")));
        run(&building(3, basements, &rows)).status("frame-over-walls")
    };
    assert_eq!([with(0, "F2"), with(0, "F1"), with(1, "F1")], [Some(Pass), Some(Fail), None]);
}

#[test]
fn a_frame_needs_beams_both_ways() {
    let one_way = shops("").replace("two-way", "y");
    let kept = one_way.lines().filter(|line| !["W |", "E |", "WB |", "EB |"].iter().any(|id| line.starts_with(id)));
    let results = run(&kept.collect::<Vec<_>>().join("\n"));
    assert_eq!(["wind x", "wind y"].map(|part| status(&results, "frame-force", &[part])), [NeedsInput, Fail]);
}

/// 40 kN over 2.4 m is 96 kN·m, of which the foot takes at most the given moment.
#[test]
fn the_beams_balance_the_moment_at_a_column_s_head() {
    let with = |moment: f64| {
        let row = |axial: f64| forces("earthquake", &format!("{axial} | {moment} | 60 | 40 | 40"));
        status(&run(&shops(&(row(318.0) + &row(184.0)))), "frame-column-share", &["C1", "earthquake"])
    };
    assert_eq!([56.0, 55.9].map(with), [Pass, Fail]);
}

/// 20 kN over 2.4 m, less 24 kN·m at the foot, leaves 24 at the head. One of the force's two senses makes that hogging.
#[test]
fn a_beam_that_ends_on_a_column_takes_its_moment_in_hogging() {
    let with = |hogging: f64| {
        let given = forces("wind", "290 | 24 | 24 | 20 | 20") + &forces("wind", "200");
        let text = shops(&given).replace("F1 | 40 | 40 | 1", &format!("F1 | 400 | {hogging} | 1"));
        status(&run(&text), "frame-column-share", &["C1", "wind"])
    };
    assert_eq!([24.1, 23.9].map(with), [Pass, Fail]);
}

/// Four columns have 12 E I/h³ = 13 916 kN/m each, so 1.59 × 92.7 kN moves them 2.648 mm, which is H/1133.
#[test]
fn no_drift_is_less_than_that_of_the_columns_alone() {
    let with = |limit: u32| {
        let text =
            shops("").replace("F1 | 3 | no", "F1 | 3 | no | 0 | 0").replace("limit | 500", &format!("limit | {limit}"));
        status(&run(&text), "frame-drift", &["earthquake"])
    };
    assert_eq!([1125, 1140].map(with), [Pass, Fail]);
}

#[test]
fn a_column_is_as_long_as_the_beams_at_its_own_head_leave_it() {
    let given = forces("wind", "290 | 24 | 24 | 20 | 20");
    let results = run(&shops(&given).replace("SB | 0 | 0 | 6 | 0 | 30 | 60", "SB | 0 | 0 | 6 | 0 | 30 | 120"));
    let heights = |id: &str| {
        let lines = results.find("frame-column-share", &[id, "wind"]).calc.comparisons().map(|one| one.left.value());
        lines.collect::<Vec<f64>>()
    };
    // 20 kN over 1.8 m and over 2.4 m, halved.
    let has = |id: &str, moment: f64| heights(id).iter().any(|found| (found - moment).abs() < 1e-6);
    assert_eq!([has("C1", 18.0), has("C1", 24.0), has("C3", 18.0), has("C3", 24.0)], [true, true, false, true]);
}

#[test]
fn a_pinned_column_with_no_beam_one_way_takes_no_shear_that_way() {
    let middle =
        "[Columns] \n M | 3 | 0 | 30 | 30 | F2 | F2 \n [Frame forces] \n M | wind | 145 | 24 | 24 | 10 | 10 \n";
    let results = framed_top(&(forces("wind", "145 | 24 | 24 | 10 | 10") + middle));
    assert_eq!(["wind x", "wind y"].map(|case| results.find("frame-force", &[case]).value("Vu_given")), [50.0, 40.0]);
}

#[test]
fn a_joint_balances_the_column_above_too() {
    let both = frame("F1", "30 | 30").replace("F1 | F1", "F1 | F2");
    let with = |moment: f64| {
        let given = forces("wind", &format!("900 | {moment} | {moment} | 20 | 20"));
        let results = run(&building(3, 0, &format!("{ITEMS}{both}{}{given}", walls("30 | B | F3 | | 0 | | 1"))));
        let found = results.find("frame-column-share", &["C1", "F1", "wind"]).clone();
        (found.value("Mu_above_1"), found.status == Fail)
    };
    // Each column leaves 48 − M at the joint, whose beam takes 40.
    assert_eq!([with(28.0), with(27.5)], [(20.0, false), (20.5, true)]);
}

#[test]
fn a_top_storey_over_reinforced_walls_is_a_frame_too() {
    let results = run(&building(2, 0, &format!("{ITEMS}{}{}", frame("F2", "30 | 30"), walls("30 | RC | F1 | F1 | 0"))));
    assert_eq!(status(&results, "frame-force", &["F2", "earthquake y"]), NeedsInput);
    assert_eq!(status(&results, "storey-rigidity", &["F2"]), Info);
}

#[test]
fn the_least_drift_is_under_the_factored_earthquake_and_turns_with_the_frame() {
    let drift = |text: String| {
        let results = run(&text.replace("F1 | 3 | no", "F1 | 3 | no | 1 | 1"));
        results.find("frame-drift", &["earthquake"]).value("drift_min")
    };
    let even = drift(shops(""));
    // 147.4 kN on four columns of 0.3⁴ E/2.4³, with E = 4750 √25 MPa.
    assert!((0.9..1.1).contains(&(even / (147.4 / (4.0 * 0.0081 * 23_750.0 / 13.824)))), "{even}");
    // With C1 and C3 of 60 × 60 cm, sliding alone would leave 2/17 of it.
    let turned = shops("")
        .replace("C1 | 0 | 0 | 30 | 30", "C1 | 0 | 0 | 60 | 60")
        .replace("C3 | 0 | 6 | 30 | 30", "C3 | 0 | 6 | 60 | 60");
    assert!(drift(turned) > 1.5 * even * 2.0 / 17.0);
}

#[test]
fn a_skew_beam_balances_a_column_by_its_cosine() {
    let diagonal = "[Beams] \n D | 0 | 0 | 6 | 6 | 30 | 60 | F1 | F1 | 40 | 40 | 1 \n";
    let results = run(&shops(&(forces("wind", "290 | 24 | 24 | 20 | 20") + diagonal)));
    assert_near(results.find("frame-column-share", &["C1", "wind"]).value("Mu_beams_2"), 40.0 + 28.284);
}
