use crate::calc::Status::{Fail, NeedsInput, Pass, Warn};
use crate::testing::assert_near;
use crate::testing::house::{House, assert_limit};

#[test]
fn the_use_decides_whether_the_code_applies() {
    for (usage, status) in [("office", Pass), ("school", Warn), ("worship", Warn), ("assembly", Fail), ("", NeedsInput)]
    {
        let house = House::plain().change("Use|residential", &format!("Use|{usage}"));
        assert_eq!(house.status("building-use"), Some(status), "{usage}");
    }
    assert_eq!(House::plain().change("14|residential", "14|stage").status("building-use"), Some(Warn));
}

#[test]
fn live_load_is_limited_with_its_light_partitions() {
    let with =
        |cells: &str| House::plain().change("4|4|two-way|14|residential", &format!("4|4|two-way|14|office|{cells}"));
    assert_limit("live-load-limit", ["5", "5.01"], with);
    assert_limit("live-load-limit", ["4|1", "4.1|1"], with);
    assert_eq!(with("1").status("live-load-limit"), Some(Pass), "too light a load is another rule's failure");
    assert_eq!(House::plain().change("14|residential", "14|warehouse").status("live-load-limit"), Some(NeedsInput));
}

#[test]
fn floors_without_slabs_must_state_their_live_load() {
    let house = || House::bare(1).add("Walls", "A|0|0|5|0|30|M");
    assert_eq!(house().status("live-load-limit"), Some(NeedsInput));
    assert_limit("live-load-limit", [5.0, 5.1], |live| house().add("Project", &format!("Greatest live load|{live}")));
}

#[test]
fn the_plan_is_measured_to_the_outer_faces() {
    // 3.5 × (3.7 + 0.3) = 13.7 + 0.3
    assert_limit("plan-aspect", [13.7, 13.75], |x| House::grid(1, &[0.0, 5.0, 10.0, x], &[0.0, 3.7]));
    assert_limit("plan-length", [29.7, 29.75], |y| House::grid(1, &[0.0, 10.0], &[0.0, y]));
}

#[test]
fn a_plan_that_is_turned_keeps_its_size() {
    // A rectangle of 10 m by 5 m, along (0.8, 0.6).
    let results = House::bare(1).add("Walls", "A|0|0|8|6|30|M;B|8|6|5|10|30|M;C|5|10|-3|4|30|M;D|-3|4|0|0|30|M").run();
    assert_near(results.find("plan-aspect", &[]).value("aspect"), 10.3 / 5.3);
    assert_near(results.find("wall-area", &[]).value("A_net"), 30.0 * 0.3);
    for rule in ["plan-shape", "walls-both-ways"] {
        assert_eq!(results.status(rule), Some(Pass), "{rule}");
    }
}

#[test]
fn a_notch_warns_and_an_l_fails() {
    // A square of 10 m to the outer faces, less a square corner of this side.
    let notched = |side: f64| {
        let c = 9.7 - side;
        let walls = format!(
            "A|0|0|9.7|0|30|M;B|9.7|0|9.7|{c}|30|M;C|9.7|{c}|{c}|{c}|30|M;D|{c}|{c}|{c}|9.7|30|M;E|{c}|9.7|0|9.7|30|M;F|0|9.7|0|0|30|M"
        );
        House::bare(1).add("Walls", &walls).run()
    };
    assert_eq!(notched(1.4).status("plan-shape"), Some(Pass));
    assert_eq!(notched(3.85).status("plan-shape"), Some(Warn));
    assert_eq!(notched(3.9).status("plan-shape"), Some(Fail));
    assert_near(notched(5.0).find("plan-shape", &[]).value("empty"), 0.25);
}

#[test]
fn two_blocks_in_one_workbook_fail() {
    let second = "A|8.33|0|12|0|30|M;B|8.33|8|12|8|30|M;C|8.33|0|8.33|8|30|M;D|12|0|12|8|30|M";
    let excused = "Rule|Justification;plan-shape|Text;single-block|Text";
    assert_eq!(House::plain().add("Walls", second).add("Justifications", excused).status("single-block"), Some(Fail));
    assert_eq!(House::plain().status("single-block"), None);
}

#[test]
fn heights_and_storeys() {
    assert_limit("storey-height", [4.25, 4.26], |h| House::plain().change("S2|3", &format!("S2|{h}")));
    assert_limit("storey-count", [7, 8], |count| House::storeys(count).change("S1|3", "S1|3|yes"));
    assert_limit("total-height", [3.0, 3.01], |up| {
        House::storeys(7).add("Project", &format!("Exposed basement height|{up}"))
    });
}

#[test]
fn the_ground_level_is_asked_for_only_where_it_decides() {
    let house = |top: f64| House::storeys(7).change("S1|3", "S1|3|yes").change("S7|3", &format!("S7|{top}"));
    assert_eq!(house(6.0).status("total-height"), Some(Pass));
    assert_eq!(house(6.1).status("total-height"), Some(NeedsInput));
    assert_eq!(house(9.1).status("total-height"), Some(Fail));
    assert_eq!(house(6.1).add("Project", "Exposed basement height|1").status("total-height"), Some(Pass));
}

/// Two storeys of 9.7 m by 9.7 m between centre lines, with the upper cut back to `x`.
fn stepped(x: f64) -> House {
    House::bare(2).add(
        "Walls",
        &format!(
            "A|0|0|9.7|0|30|M||S1;B|0|9.7|9.7|9.7|30|M||S1;C|0|0|0|9.7|30|M;D|{x}|0|{x}|9.7|30|M;E|9.7|0|9.7|9.7|30|M||S1
            A|0|0|{x}|0|30|M|S2;B|0|9.7|{x}|9.7|30|M|S2"
        ),
    )
}

#[test]
fn a_storey_steps_back_by_a_quarter_at_most() {
    assert_limit("setback", [7.2, 7.15], stepped);
    assert_near(stepped(7.2).run().find("setback", &["S2"]).value("A_back"), 25.0);
}

#[test]
fn only_a_small_top_storey_is_a_stair_head() {
    let headed = |x: f64| stepped(x).change("S2|3", "S2|3|no|yes").run();
    assert_eq!(headed(2.0).status("setback"), None);
    assert_eq!(headed(2.0).status("plan-aspect"), Some(Pass));
    assert_near(headed(2.0).find("total-height", &[]).value("H_total"), 3.0);
    assert_eq!(headed(5.0).status("setback"), Some(Fail));
    assert!(stepped(2.0).change("S1|3", "S1|3|no|yes").read().diagnostics.has_errors());
}

#[test]
fn the_height_runs_from_the_lowest_ground_beside_a_basement() {
    // 22 m stand above the ground floor.
    let house = |depth: f64| {
        let house = House::storeys(7).change("S1|3", "S1|3|yes").change("S7|3", "S7|7");
        house
            .add("Project", "Exposed basement height|1")
            .add("Earth pressure", &format!("Wall|Ground depth;X1|{depth}"))
    };
    assert_limit("total-height", [2.0, 2.1], house);
    assert_near(house(9.0).run().find("total-height", &[]).value("H_total"), 25.0);
}
