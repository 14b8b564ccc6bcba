//! Each answer is typed back into the workbook's text, and checked apart from the search.

use super::seek;
use super::size::size;
use crate::calc::Status;
use crate::findings::{Remedy, Verdict};
use crate::results::Results;
use crate::testing::run;

fn remedies(workbook: &str, rule: &str) -> Vec<Remedy> {
    let mut results = run(workbook);
    seek(&results).attach(&mut results);
    let failure =
        results.of_rule(rule).iter().find(|finding| finding.status == Status::Fail).expect("it does not fail");
    failure.remedies.clone().expect("none was sought")
}

fn changes(remedies: &[Remedy]) -> Vec<&str> {
    remedies.iter().map(|remedy| &*remedy.change.en).collect()
}

fn sample(name: &str) -> String {
    crate::testing::samples::all().into_iter().find(|(own, _)| own == name).unwrap().1
}

fn section(strength: u32, mortar: u32, thickness: u32, force: i32) -> String {
    format!(
        "[Materials]\nID|Type|Strength|Mortar\nM|dressed stone|{strength}|{mortar}\n\
         [Sections]\nID|Material|Length|Thickness|Height|N\nS|M|100|{thickness}|3|{force}"
    )
}

#[test]
fn each_remedy_is_the_smallest_that_cures() {
    // 480 kN on 0.3 m² is 16 kgf/cm², where 13 is allowed.
    assert_eq!(
        changes(&remedies(&section(250, 50, 30, 480), "compression")),
        [
            "Length of S: 125 cm in place of 100 cm (Sections!C2)",
            "Thickness of S: 40 cm in place of 30 cm (Sections!D2)",
            "Strength of M: 400 kgf/cm² in place of 250 kgf/cm² (Materials!C2)",
            "Mortar of M: 100 kgf/cm² in place of 50 kgf/cm² (Materials!D2)",
        ]
    );
    let passes = |workbook: String| run(&workbook).verdict() == Verdict::Pass;
    assert!(
        passes(section(250, 50, 40, 480)) && passes(section(400, 50, 30, 480)) && passes(section(250, 100, 30, 480))
    );
    assert!(!passes(section(250, 50, 35, 480)) && !passes(section(250, 75, 30, 480)));
}

#[test]
fn a_net_pull_has_no_remedy() {
    assert!(remedies(&section(250, 50, 30, -10), "compression").is_empty());
}

fn wall(rows: &str) -> String {
    format!(
        "[Materials]\nID|Type|Strength|Mortar\nM|concrete block|100|50\n[Storeys]\nName|Height\nG|3\nF|3\n\
         [Walls]\nID|From storey|To storey|X1|Y1|X2|Y2|Thickness|Material\n{rows}"
    )
}

#[test]
fn a_narrower_opening_cures_the_pier_beside_it() {
    let with = |opening: &str| {
        wall(&format!(
            "W|||0|0|8|0|30|M\n[Loads]\nWall|Dead\nW|65\n[Openings]\nWall|Position|Width|Height\nW|{opening}|2.2"
        ))
    };
    let found = remedies(&with("1|2"), "compression");
    let narrower = "Width of the opening in W: 1.9 m in place of 2 m (Openings!C2), at position 1.1 m (Openings!B2)";
    assert!(changes(&found).contains(&narrower), "{:#?}", changes(&found));
    assert_eq!(run(&with("1.1|1.9")).find("compression", &["G", "strip 1", "upper", "vertical"]).status, Status::Pass);
}

#[test]
fn a_remedy_says_what_it_breaks() {
    // Thicker than the wall below breaks 3-1-2.
    let found = remedies(
        &wall("W|G|G|0|0|8|0|30|M\nW|F|F|0|0|8|0|30|M\n[Loads]\nWall|From storey|Dead\nW|F|290"),
        "compression",
    );
    let found_above = remedies(
        &wall("W|G|G|0|0|8|0|30|M\nW|F|F|0|0|8|0|30|M\n[Loads]\nWall|From storey|Dead|Eccentricity\nW|F|100|8"),
        "cracked-depth",
    );
    let thicker = |found: &[Remedy]| {
        found.iter().find(|remedy| remedy.change.en.starts_with("Thickness")).unwrap().breaks.clone()
    };
    let continuity = crate::codes::RULES.iter().find(|rule| rule.name == "wall-continuity").unwrap().title;
    assert!(!thicker(&found).contains(&continuity));
    assert!(thicker(&found_above).contains(&continuity));
}

#[test]
fn a_pad_and_tie_columns_are_offered() {
    let beam =
        wall("W|||0|0|8|0|30|M\n[Point loads]\nWall|From storey|Position|Dead|Width|Bearing length\nW|F|4|120|20|25");
    assert!(changes(&remedies(&beam, "bearing")).iter().any(|change| change.starts_with("A concrete pad")));
    let block = sample("block-building");
    let (before, ties) = block.split_once("[Tie columns]").unwrap();
    let untied = format!("{before}{}", &ties[ties.find("\n[").unwrap()..]);
    assert!(changes(&remedies(&untied, "seismic-scope")).iter().any(|change| change.starts_with("A tie column")));
}

/// The workbook with these thicknesses, in cm, typed into its rows of `Walls`.
fn retyped(workbook: &str, thicknesses: &[f64]) -> Results {
    let (mut is_walls, mut column, mut rest) = (false, None, thicknesses.iter());
    let line = |line: &str| {
        let mut cells: Vec<String> = line.split('|').map(|cell| cell.trim().to_owned()).collect();
        if line.starts_with('[') {
            is_walls = line == "[Walls]";
        } else if is_walls && column.is_none() {
            column = cells.iter().position(|cell| cell == "Thickness");
        } else if let Some(column) = column.filter(|_| is_walls && cells.len() > 1) {
            cells[column] = rest.next().unwrap().to_string();
        }
        cells.join("|")
    };
    run(&workbook.lines().map(line).collect::<Vec<String>>().join("\n"))
}

fn sized(workbook: &str) -> Vec<f64> {
    size(&run(workbook))
        .unwrap()
        .after
        .project
        .walls
        .iter()
        .map(|wall| (wall.thickness.value * 100.0).round())
        .collect()
}

#[test]
fn no_wall_of_a_sized_building_can_be_a_step_thinner() {
    let workbook = sample("example");
    let thicknesses = sized(&workbook);
    assert_eq!(retyped(&workbook, &thicknesses).verdict(), Verdict::Pass);
    assert!(thicknesses.iter().any(|size| *size < 25.0), "{thicknesses:?}");
    for row in 0..thicknesses.len() {
        let mut thinner = thicknesses.clone();
        thinner[row] -= 5.0;
        assert_ne!(retyped(&workbook, &thinner).verdict(), Verdict::Pass, "{thinner:?}");
    }
}

#[test]
fn sizing_counts_its_own_weight_and_is_never_thicker_above() {
    // 40 cm allows 400 kN/m. It weighs 26.64 kN/m a storey, where the 30 cm that is given weighs 20.64.
    let under = |load: u32| {
        sized(&wall(&format!("W|G|G|0|0|8|0|30|M\nW|F|F|0|0|8|0|30|M\n[Loads]\nWall|From storey|Dead\nW|F|{load}")))
    };
    assert_eq!(under(346), [40.0, 40.0]);
    assert_eq!(under(350), [45.0, 40.0]);
    // Only the upper wall needs 35 cm, for e ≤ t/4.
    assert_eq!(
        sized(&wall("W|G|G|0|0|8|0|30|M\nW|F|F|0|0|8|0|30|M\n[Loads]\nWall|From storey|Dead|Eccentricity\nW|F|100|8")),
        [35.0, 35.0]
    );
}

#[test]
fn brick_goes_by_half_bricks() {
    assert_eq!(
        sized(
            &wall("W|||0|0|8|0|25|M\n[Loads]\nWall|From storey|Dead\nW|F|250").replace("concrete block", "clay brick")
        ),
        [38.0]
    );
}

#[test]
fn no_wall_grows_for_a_failure_that_it_cannot_cure() {
    let sizing = size(&run(&sample("failing"))).unwrap();
    let failing = |rule: &str| sizing.after.of_rule(rule).iter().any(|finding| finding.status == Status::Fail);
    assert!(failing("seismic-total") && !failing("compression") && !failing("cracked-depth"));
    assert!(sizing.volumes[1] < 1.3 * sizing.volumes[0], "{:?}", sizing.volumes);
}

#[test]
fn a_joint_is_cured_through_its_column() {
    let narrow = sample("mixed").replace("C1 | 3.8 | 3 | 30 | 30", "C1 | 3.8 | 3 | 18 | 30");
    let found = remedies(&narrow, "frame-joint");
    assert!(changes(&found).iter().any(|change| change.starts_with("Width of C1")), "{:#?}", changes(&found));
}
