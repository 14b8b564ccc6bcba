use crate::calc::Status::{Fail, Pass, Warn};
use crate::testing::assert_near;
use crate::testing::house::{House, assert_limit};

fn with(openings: &str) -> House {
    House::plain().add("Openings", openings)
}

/// One wall of 8 m that meets no other.
fn alone(thickness: f64, openings: &str) -> House {
    House::bare(1).add("Walls", &format!("A|0|0|8|0|{thickness}|M")).add("Openings", openings)
}

#[test]
fn no_masonry_stands_over_an_opening() {
    let under = |cells: &str| with(&format!("X1|{cells}|1.2|1||S1;X1|1.4|1.2|1.2|1|S2"));
    assert_limit("opening-alignment", ["1.4|1.2", "1.4|1.22"], under);
    assert_limit("opening-alignment", ["1.7|1", "1.71|1"], under);
    assert_eq!(with("X1|1.4|1.2|1.2|1||S1").status("opening-alignment"), Some(Fail));
    assert_eq!(with("X1|1.4|1.2|1.2|1|S2").status("opening-alignment"), None);
}

#[test]
fn openings_are_matched_in_plan_whichever_way_the_walls_run() {
    let house = |at: f64| {
        let walls = House::bare(2).add("Walls", "A|0|0|8|0|30|M||S1;B|8|0|0|0|30|M|S2");
        walls.add("Openings", &format!("A|1|1|2|0;B|{at}|1|2|0"))
    };
    assert_limit("opening-alignment", [6.0, 1.0], house);
}

#[test]
fn heads_are_level() {
    assert_limit("opening-heads", [2.2, 2.18], |door| with(&format!("X1|1.4|1.2|1.2|1;X2|1.4|1|{door}|0")));
}

#[test]
fn openings_take_half_of_a_wall_at_most() {
    // The wall is 8.3 m long to its outer faces.
    assert_limit("opening-share", [2.15, 2.16], |width| with(&format!("X1|1|2|1.2|1;X1|5|{width}|1.2|1")));
    let split = House::bare(1).add("Walls", "A|0|0|3|0|30|M;B|3|0|8|0|30|M").add("Openings", "A|1|1.8|2|0").run();
    assert_near(split.find("opening-share", &["A"]).value("L"), 8.0);
    // The pier after the door runs on through B.
    assert_eq!(split.status("pier-length"), Some(Pass));
}

#[test]
fn the_net_area_counts_each_junction_once() {
    // 8.3² less four rooms of 3.7², less a door of 1 m in 30 cm.
    let results = with("X2|1.5|1|2|0").run();
    assert_near(results.find("wall-area", &["S1"]).value("A_net"), 68.89 - 54.76 - 0.3);
    assert_near(results.find("wall-area", &["S1"]).value("A_floor"), 68.89);
    // One room of side a: 1.2 a/(a + 0.3)² is 7% at a = 16.54.
    assert_limit("wall-area", [16.5, 16.6], |side| House::grid(1, &[0.0, side], &[0.0, side]));
}

#[test]
fn a_free_column_counts_six_times() {
    let hall = |x: f64, dead: f64| {
        let column = format!("ID|X|Y|Width|Depth|Dead;C|{x}|9|50|50|{dead}");
        House::grid(1, &[0.0, 17.0], &[0.0, 17.0]).add("Columns", &column).run()
    };
    assert_near(hall(9.0, 100.0).find("wall-area", &[]).value("share"), (20.4 + 1.5) / 299.29);
    assert_eq!(hall(0.0, 100.0).status("wall-area"), Some(Fail));
    // One that carries nothing counts for nothing.
    assert_eq!(hall(9.0, 0.0).status("wall-area"), Some(Fail));
}

#[test]
fn a_pier_with_no_cross_wall_has_its_least_length() {
    let inner = |height: f64| move |length: f64| alone(30.0, &format!("A|2|1|{height}|0;A|{}|1|1|1", 3.0 + length));
    assert_limit("pier-length", [0.8, 0.79], inner(2.1));
    assert_limit("pier-length", [0.9, 0.89], inner(2.7));
    let end = |height: f64| move |at: f64| alone(30.0, &format!("A|{at}|1|{height}|0"));
    assert_limit("pier-length", [1.0, 0.99], end(1.8));
    assert_limit("pier-length", [1.2, 1.19], end(2.4));
    assert_limit("pier-length", [6.0, 7.0], end(1.8));
}

#[test]
fn a_cross_wall_that_meets_3_3_shortens_it() {
    let inner = |height: f64| move |end: f64| with(&format!("X1|2.8|1|{height}|0;X1|{end}|1|1|1"));
    assert_limit("pier-length", [4.2, 4.19], inner(1.8));
    assert_limit("pier-length", [4.3, 4.29], inner(2.5));
    // To the outer face, 15 cm before the wall's first point.
    let corner = |height: f64| move |at: f64| with(&format!("X1|{at}|1|{height}|0"));
    assert_limit("pier-length", [0.65, 0.64], corner(2.1));
    assert_limit("pier-length", [0.75, 0.74], corner(2.7));
    let beside_a_door = inner(1.8)(4.2).add("Openings", "Y2|0.2|1|2|0").run();
    assert_eq!(beside_a_door.find("pier-length", &["X1"]).status, Fail);
}

#[test]
fn each_kind_of_pier_has_its_least_area() {
    assert_limit("pier-area", [3.8, 3.79], |at| alone(20.0, &format!("A|2|1|2|0;A|{at}|1|2|0")));
    assert_limit("pier-area", [1.0, 0.99], |at| alone(20.0, &format!("A|{at}|1|2|0")));
    assert_limit("pier-area", [0.65, 0.64], |at| with(&format!("X1|{at}|1|2|0")));
    // X2 stops against a wall that runs on, so its pier is an end and no corner: 2000/30 − 15 cm.
    assert_limit("pier-area", [0.52, 0.51], |at| with(&format!("X2|{at}|1|2|0")));
}

#[test]
fn every_failing_pier_is_shown() {
    let results = alone(30.0, "A|0.5|1|2|0;A|2|1|2|0").run();
    assert_eq!(results.of_rule("pier-length").iter().map(|finding| finding.status).collect::<Vec<_>>(), [Fail, Fail]);
}

#[test]
fn a_wall_smaller_than_a_pier_is_pointed_out() {
    let stub = |length: f64| House::bare(1).add("Walls", &format!("A|0|0|{length}|0|20|M")).status("pier-area");
    assert_eq!([stub(0.8), stub(0.79)], [None, Some(Warn)]);
}

#[test]
fn the_limits_of_openings_leave_reinforced_concrete_alone() {
    let with = |material: &str| House::plain().of(material).add("Openings", "X1|0.3|5|2").run();
    for rule in ["pier-length", "pier-area", "opening-share"] {
        assert_eq!(with("rubble|250|50|24").status(rule), Some(crate::calc::Status::Fail), "{rule}");
        assert_eq!(with("reinforced concrete|250").status(rule), None, "{rule}");
    }
}
