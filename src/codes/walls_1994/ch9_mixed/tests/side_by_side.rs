//! Walls beside columns and reinforced walls (9-1-1).

use super::{building, status, walls};
use crate::calc::Status::{Fail, NeedsInput, Pass, Warn};
use crate::results::Results;
use crate::testing::{assert_near, run};

/// It carries only itself, and makes the building a mixed system.
const COLUMN: &str = "[Columns] \n C | 3 | 3 | 30 | 30 \n";

fn mixed(storeys: usize, basements: usize, more: &str) -> Results {
    run(&building(storeys, basements, &format!("{COLUMN}{more}")))
}

fn ring(depth: f64) -> String {
    format!(
        "[Ring beams] \n ID | Depth | Concrete strength | Steel yield | Bars | Bar diameter \n RB | {depth} | 200 | 4000 | 4 | 12 \n"
    )
}

#[test]
fn a_building_of_walls_alone_or_on_a_reinforced_basement_is_not_mixed() {
    let is_in_chapter = |results: &Results, rule: &str| !results.of_rule(rule).is_empty();
    let alone = run(&building(5, 0, &walls("30 | B")));
    assert!(alone.findings().all(|finding| finding.chapter != crate::findings::Chapter::Wall(9)));
    let based = run(&building(2, 1, &(walls("30 | RC | F1 | F1") + &walls("30 | B | F2"))));
    assert!(!is_in_chapter(&based, "mixed-systems"));
    assert!(is_in_chapter(&mixed(2, 0, &walls("30 | B")), "mixed-systems"));
}

#[test]
fn the_stair_has_reinforced_walls_of_20_cm() {
    let stair = |rest: &str, well: &str| {
        let text = building(2, 0, &format!("{COLUMN}{}[Walls] \n X | 6 | 3 | 9 | 3 | 30 | B", walls(rest)));
        run(&text.replace("residential | 2", &format!("stairs | 2 | {well}")))
    };
    let sound = stair("20 | RC", "");
    assert_eq!(sound.status("stair-walls"), Some(Pass));
    // Four walls in two storeys: X only ends on the well.
    assert_eq!(sound.of_rule("stair-walls").len(), 8);
    assert_eq!(stair("19 | RC", "").status("stair-walls"), Some(Fail));
    assert_eq!(stair("30 | B", "").status("stair-walls"), Some(Fail));
    assert_eq!(stair("30 | B", "no").status("stair-walls"), Some(Warn));
}

#[test]
fn walls_thicken_down_the_height() {
    let least = |results: &Results| -> Vec<f64> {
        let of = |storey: usize| results.find("thickness-steps", &["S", &format!("F{storey}")]).value("t_min");
        (1..=7).map(|storey| (of(storey) * 100.0).round()).collect()
    };
    let tall = |more: &str| mixed(7, 0, &(walls("40 | ST") + more));
    assert_eq!(least(&tall(&ring(39.0))), [60.0, 40.0, 40.0, 40.0, 20.0, 20.0, 20.0]);
    let ringed = tall(&ring(40.0));
    assert_eq!(least(&ringed), [60.0, 40.0, 40.0, 20.0, 20.0, 20.0, 20.0]);
    assert_eq!(status(&ringed, "thickness-steps", &["S", "F1"]), Fail);
    assert_eq!(status(&ringed, "thickness-steps", &["S", "F2"]), Pass);
    assert_eq!(mixed(4, 0, &walls("39 | ST")).status("thickness-steps"), Some(Fail));

    let replaced =
        |thickness: u32| mixed(4, 0, &(walls(&format!("{thickness} | RC | F1 | F1")) + &walls("20 | ST | F2")));
    assert_eq!(replaced(20).status("thickness-steps"), Some(Pass));
    assert_eq!(replaced(19).status("thickness-steps"), Some(Fail));
}

#[test]
fn plain_concrete_over_two_storeys_thickens_in_any_building() {
    let steps = |storeys: usize| run(&building(storeys, 0, &walls("20 | PC"))).status("thickness-steps");
    assert_eq!([2, 3, 4].map(steps), [None, Some(Pass), Some(Fail)]);
}

#[test]
fn dressed_stone_is_stocky_and_well_covered_by_its_slab() {
    let stone = |rest: &str| mixed(1, 0, &walls(rest)).status("stone-with-core");
    // The clear height is 2.85 m, and a twentieth of it 14.25 cm.
    assert_eq!([stone("14.25 | ST"), stone("14 | ST")], [Some(Pass), Some(Fail)]);
    assert_eq!(stone("35 | ST | | | | 20"), Some(Pass));
    assert_eq!([stone("35 | ST | | | | 19"), stone("34 | ST | | | | 20")], [Some(Fail); 2]);
    assert_eq!(stone("30 | B"), None);
}

#[test]
fn a_wall_keeps_its_kind_unless_it_stands_on_concrete_or_a_retaining_wall() {
    let stacked = |basements: usize, lower: &str, upper: &str| {
        let both = walls(&format!("30 | {lower} | F1 | F1")) + &walls(&format!("30 | {upper} | F2"));
        mixed(2, basements, &both).status("system-continuity")
    };
    assert_eq!([stacked(0, "ST", "ST"), stacked(0, "RC", "ST"), stacked(1, "CY", "B")], [Some(Pass); 3]);
    assert_eq!([stacked(0, "ST", "B"), stacked(0, "ST", "RC"), stacked(1, "CY", "RC")], [Some(Fail); 3]);
}

#[test]
fn a_column_stands_on_a_wall_only_in_the_top_storey() {
    let on_wall = |from: &str, thickness: u32, more: &str| {
        let column = format!("[Columns] \n T | 3 | 0 | 30 | 25 | {from} \n");
        run(&building(3, 0, &(walls(&format!("{thickness} | B")) + &column + more))).status("column-support")
    };
    let tied = ring(30.0);
    assert_eq!(on_wall("F3", 25, &tied), Some(Pass));
    assert_eq!(on_wall("F3", 24, &tied), Some(Fail));
    assert_eq!(on_wall("F2", 25, &tied), Some(Fail));
    assert_eq!(on_wall("F3", 25, ""), Some(NeedsInput));
    // The column's foot runs from 2.85 to 3.15 m.
    let door = |at: f64| format!("{tied}[Openings] \n Wall | Position | Width | Height \n S | {at} | 1 | 2");
    assert_eq!([on_wall("F3", 25, &door(3.15)), on_wall("F3", 25, &door(3.1))], [Some(Pass), Some(Fail)]);
}

#[test]
fn a_column_that_is_planted_stopped_or_given_as_a_load_is_seen() {
    let with = |more: &str| run(&building(3, 0, &(walls("30 | B") + &ring(30.0) + more))).status("column-support");
    assert_eq!(with(COLUMN), Some(Pass));
    assert_eq!(with("[Columns] \n C | 3 | 3 | 30 | 30 | F1 | F1"), Some(Warn));
    assert_eq!(with("[Columns] \n C | 3 | 3 | 30 | 30 | F3 \n [Beams] \n G | 0 | 3 | 6 | 3 | 30 | 60"), Some(Fail));
    let load = |storey: &str| {
        format!(
            "[Point loads] \n Wall | From storey | To storey | Position | Dead | Member \n S | {storey} | {storey} | 3 | 20 | column"
        )
    };
    assert_eq!([with(&load("F2")), with(&load("F1"))], [Some(Pass), Some(Fail)]);
}

#[test]
fn footings_project_20_cm_and_are_reinforced_under_concrete() {
    let footed = |material: &str, strip: &str, pad: &str| {
        let rows = format!(
            "[Walls] \n X | 6 | 3 | 9 | 3 | 30 | B
             [Strip footings] \n ID | Type | Width | Thickness | Offset \n F | {strip}
             [Pad footings] \n ID | Width | Length | Thickness | Type \n {pad}"
        );
        mixed(1, 0, &(walls(&format!("30 | {material}")) + &rows))
    };
    let strip = |material: &str, row: &str| status(&footed(material, row, ""), "mixed-footing", &["S"]);
    assert_eq!(strip("B", "cyclopean concrete | 70 | 40"), Pass);
    for short in ["69 | 40", "70 | 39", "80 | 40 | 6"] {
        assert_eq!(strip("B", &format!("cyclopean concrete | {short}")), Fail, "{short}");
    }
    assert_eq!([strip("RC", "reinforced concrete | 70 | 30"), strip("RC", "plain concrete | 70 | 40")], [Pass, Fail]);
    let pad = |row: &str| status(&footed("B", "plain concrete | 70 | 40", row), "mixed-footing", &["C"]);
    assert_eq!([pad("P | 99 | 99 | 60"), pad("P | 99 | 99 | 60 | plain"), pad("")], [Pass, Fail, NeedsInput]);
}

#[test]
fn pads_on_weak_soil_are_tied() {
    let ties = |soil: &str, row: &str| {
        let rows = format!(
            "[Project] \n Soil pressure | {soil}
             [Tie beams] \n ID | Width | Depth | Span | Bottom bars | Bottom diameter | Top bars | Top diameter \n {row}"
        );
        mixed(1, 0, &(walls("30 | B") + &rows))
    };
    assert_eq!(ties("2", "").status("weak-soil-ties"), None);
    assert_eq!([ties("1.9", ""), ties("", "")].map(|one| one.status("weak-soil-ties")), [Some(NeedsInput); 2]);
    // 2 Ø18 is 5.089 cm² and 3 Ø14 is 4.618 cm², against 0.4% of 1200 = 4.8 cm².
    let sound = ties("1.9", "T | 30 | 40 | 3 | 2 | 18 | 2 | 18");
    assert_eq!(sound.status("weak-soil-ties"), Some(Pass));
    assert_near(sound.find("weak-soil-ties", &["T"]).value("mu_top"), 5.089 / 1200.0);
    for weak in ["30 | 39 | 3 | 2 | 18 | 2 | 18", "30 | 40 | 3 | 3 | 14 | 2 | 18", "30 | 40 | 3 | 2 | 18 | 3 | 14"] {
        assert_eq!(ties("1.9", &format!("T | {weak}")).status("weak-soil-ties"), Some(Fail), "{weak}");
    }
}

#[test]
fn a_basement_wall_has_its_least_thickness() {
    let basement = |rest: &str| {
        mixed(2, 1, &(walls(&format!("{rest} | F1 | F1")) + &walls("25 | B | F2"))).status("basement-wall")
    };
    assert_eq!(["25 | RC", "50 | CY", "60 | ST"].map(basement), [Some(Pass); 3]);
    assert_eq!(["24 | RC", "49 | CY", "59 | ST", "60 | B"].map(basement), [Some(Fail); 4]);
}

#[test]
fn a_porch_does_not_make_a_house_mixed() {
    let is_mixed = |column: &str| {
        let rows = format!(
            "{}[Columns] \n ID | X | Y | Width | Depth | From storey | To storey | Dead \n {column}",
            walls("30 | B")
        );
        let results = run(&building(2, 0, &rows).replacen(super::COLUMNS, "", 1));
        assert!(!results.of_rule("mixed-systems").is_empty() && !results.of_rule("column-axial").is_empty());
        results.status("thickness-steps").is_some()
    };
    // The house weighs 504 + 48 × 3 × 6.88 = 1494.7 kN, so the column may carry 166.1, of which 6.75 is its own.
    assert!(!is_mixed("C | 3 | -2 | 30 | 30 | F1 | F1 | 159"));
    for column in ["3 | -2 | 30 | 30 | F1 | F1 | 160", "3 | -2 | 30 | 30", "3 | 3 | 30 | 30 | F1 | F1"] {
        assert!(is_mixed(&format!("C | {column}")), "{column}");
    }
}

#[test]
fn a_footing_projects_beyond_the_outer_leaf() {
    let footed = |width: u32| {
        let rows = walls("30 | B | | | | | | | 10 | ST")
            + &format!("[Strip footings] \n ID | Type | Width | Thickness \n F | plain concrete | {width} | 40");
        let text = building(1, 0, &format!("{COLUMN}{rows}")).replace("| Role", "| Role | Outer leaf | Outer material");
        status(&run(&text), "mixed-footing", &["S"])
    };
    assert_eq!([80, 79].map(footed), [Pass, Fail]);
}
