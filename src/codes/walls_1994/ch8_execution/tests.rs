use crate::calc::Status::Fail;
use crate::testing::assert_near;
use crate::testing::house::{House, assert_limit};

#[test]
fn a_concrete_wall_is_at_most_15_m_between_its_outer_faces_or_joints() {
    let long = |x: f64| House::grid(1, &[0.0, 5.0, 10.0, x], &[0.0, 5.0]).of("plain concrete|120");
    assert_limit("cast-length", [14.7, 14.75], long);
    assert_limit("cast-length", [15.0, 15.1], |pour| long(20.0).change("|30|M", &format!("|30|M||||{pour}")));
    assert_eq!(House::grid(1, &[0.0, 16.0], &[0.0, 5.0]).status("cast-length"), None);
}

#[test]
fn splitting_a_wall_into_rows_does_not_shorten_it() {
    let house = House::bare(1).of("plain concrete|120").add("Walls", "A|0|0|8|0|30|M;B|16|0|8|0|30|M");
    assert_eq!(house.status("cast-length"), Some(Fail));
}

#[test]
fn tolerances_follow_the_cube_roots() {
    // ∛27 = 3, ∛1000 = 10 and ∛343 = 7, in centimetres.
    let house = House::bare(1).change("S1|3", "S1|3.43").add("Walls", "A|0|0|10|0|27|M;B|0|0|0|4|27|M|||bracing");
    let results = house.run();
    for (key, millimetres) in [("d_thickness", 15.0), ("d_length", 50.0), ("d_plumb", 28.0), ("d_bow", 40.0)] {
        assert_near(results.find("tolerances", &["A"]).value(key), millimetres);
    }
    assert_near(results.find("tolerances", &["B"]).value("d_plumb"), 42.0);
}

#[test]
fn notes_are_only_for_the_materials_of_the_walls() {
    let results = House::plain().add("Materials", "C|plain concrete|120").run();
    let notes = |rule: &str| format!("{:?}", results.find(rule, &[]).calc.lines);
    assert!(
        notes("execution-notes").contains("dressed stone") && !notes("execution-notes").contains("Strike the forms")
    );
    assert!(notes("drawing-notes").contains("mortar of 50") && !notes("drawing-notes").contains("plain concrete"));
}
