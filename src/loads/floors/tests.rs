//! Expected values are from tables 2-1, 2-2 and 4-1.

use crate::calc::Status::{Fail, NeedsInput, Pass};
use crate::results::Results;
use crate::testing::walls::WALLS;
use crate::testing::{assert_near, run};

/// A slab of 24 m² over each storey, between two walls. `slab` is its use, then its live load.
fn building(project: &str, storeys: usize, slab: &str) -> Results {
    let storeys: String = (1..=storeys).map(|number| format!("F{number}|3\n")).collect();
    run(&format!(
        "[Project]\nItem|Value\n{project}\n[Materials]\nID|Type|Strength|Mortar\nM|concrete block|100|50\n[Storeys]\nName|Height\n{storeys}\
         {WALLS}A|0|0|0|6|30|M\nB|4|0|4|6|30|M\n\
         [Slabs]\nID|X1|Y1|X2|Y2|Span|Thickness|Use|Live\nS|0|0|4|6|x|12|{slab}"
    ))
}

#[test]
fn snow_by_altitude() {
    for (altitude, snow) in
        [(250, 0.0), (400, 0.15), (500, 0.25), (1000, 1.5), (1500, 2.75), (2000, 4.75), (2500, 6.75)]
    {
        assert_near(building(&format!("Altitude|{altitude}"), 1, "roof").of_rule("snow-load")[0].value("Ps"), snow);
    }
}

#[test]
fn snow_that_no_table_gives_is_an_input() {
    for (project, status) in [
        ("Owner|x", NeedsInput),
        ("Altitude|2501", NeedsInput),
        ("Altitude|2501\nSnow load|6.75", Pass),
        ("Altitude|2501\nSnow load|6.7", crate::calc::Status::Warn),
        ("Altitude|1000\nSnow load|1.5", Pass),
        ("Altitude|1000\nSnow load|1.4", Fail),
    ] {
        assert_eq!(building(project, 1, "roof").status("snow-load"), Some(status), "{project}");
    }
    assert_eq!(building("Owner|x", 1, "roof").find("compression", &["A", "vertical"]).status, NeedsInput);
}

#[test]
fn a_roof_adds_snow_and_a_balcony_takes_the_greater() {
    for (altitude, usage, dead, variable) in [
        (1000, "roof", 6.0, 2.5),
        (1000, "balcony", 5.0, 4.0),
        (2000, "balcony", 5.0, 4.75),
        (2000, "stairs", 5.0, 3.0),
    ] {
        let results = building(&format!("Altitude|{altitude}"), 1, usage);
        assert_near(results.of_rule("slab-load")[0].value("g"), dead);
        assert_near(results.find("wall-load", &["A"]).value("P"), 12.0 * variable);
    }
}

#[test]
fn a_given_live_load_is_held_to_the_table() {
    for (slab, status) in
        [("residential|2", Pass), ("residential|1.9", Fail), ("warehouse", NeedsInput), ("warehouse|5", Pass)]
    {
        assert_eq!(building("Owner|x", 1, slab).status("slab-load"), Some(status), "{slab}");
    }
}

#[test]
fn only_a_dwelling_of_over_five_storeys_is_reduced() {
    for (usage, storeys, floors) in
        [("residential", 5, 5.0), ("residential", 6, 5.0), ("residential", 8, 6.0), ("office", 6, 6.0)]
    {
        let results = building(&format!("Use|{usage}"), storeys, "residential");
        assert_near(results.find("wall-load", &["A", "F1"]).value("P"), 24.0 * floors);
    }
}

/// Under the roof of F6 the floors take 1, 0.9, 0.8, 0.7 and 0.6 of 24 kN, whatever stands on that roof.
#[test]
fn a_stair_head_adds_no_level_to_the_reduction() {
    let storeys: String = (1..=7).map(|number| format!("F{number}|3\n")).collect();
    let results = run(&format!(
        "[Project]\nItem|Value\nUse|residential\nAltitude|0\n[Materials]\nID|Type|Strength|Mortar\nM|concrete block|100|50\n\
         [Storeys]\nName|Height\n{storeys}{WALLS}A|0|0|0|6|30|M\nB|4|0|4|6|30|M\n\
         [Slabs]\nID|From storey|To storey|X1|Y1|X2|Y2|Span|Thickness|Use\n\
         S|F1|F5|0|0|4|6|x|12|residential\nR|F6|F6|0|0|4|6|x|12|roof\nH|F7|F7|0|0|4|2|x|12|roof"
    ));
    assert_near(results.find("wall-load", &["A", "F1"]).value("P"), 24.0 * 4.0 + 12.0 + 4.0);
}
