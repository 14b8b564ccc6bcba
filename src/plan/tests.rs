//! The limits at which rows become one wall, a plan is turned, and a top storey is a stair head.

use crate::geometry::Point;
use crate::testing::house::House;
use crate::testing::{assert_near, read};

fn walls_in_line(second: &str) -> usize {
    House::bare(1).add("Walls", &format!("A|0|0|3|0|30|M;B|{second}")).read().structure.walls.len()
}

#[test]
fn rows_join_only_if_they_touch_run_straight_and_are_alike() {
    assert_eq!(["3.01|0|6|0|30|M", "3.03|0|6|0|30|M"].map(walls_in_line), [1, 2]);
    assert_eq!(["6|0.03|3|0|30|M", "6|0.05|3|0|30|M"].map(walls_in_line), [1, 2]);
    assert_eq!(["3|0|6|0|30|M", "3|0|6|0|25|M"].map(walls_in_line), [1, 2]);
}

#[test]
fn the_building_s_axes_follow_most_of_its_wall() {
    let angle = |skew_length: f64| {
        let end = Point { x: skew_length, y: 0.0 }.turned(0.5);
        let rows = format!("A|-10|0|-4|0|30|M;B|0|0|{}|{}|30|M", end.x, end.y);
        House::bare(1).add("Walls", &rows).read().project.turn.angle
    };
    assert_eq!(angle(5.9), 0.0);
    assert_near(angle(6.1), 0.5);
}

/// The storey below covers 8.3² m², of which half is 4.15 m by 8.3.
#[test]
fn a_stair_head_is_no_storey_up_to_half_of_the_one_below() {
    let storeys = |side: f64| {
        let walls = crate::testing::walls::named_box(["A", "B", "C", "D"], (side, 8.0), "30|M|S2|S2");
        let below = crate::testing::walls::box_rows((8.0, 8.0), "30|M|S1|S1");
        let house = House::bare(2)
            .change("S2|3", "S2|3||yes")
            .add("Walls", &format!("{below}{walls}I|{side}|0|{side}|8|30|M|S1|S1"));
        house.add("Project", "Seismic method|coefficient").run().find("seismic-scope", &[]).value("n")
    };
    assert_eq!([3.8, 3.9].map(storeys), [1.0, 2.0]);
}

#[test]
fn a_fault_that_the_reader_finds_is_marked_on_the_plan() {
    let spot = |sheets: &str| {
        let start = "[Materials]\nID|Type|Strength|Mortar\nM|rubble|250|50\n[Storeys]\nName|Height\nG|3\n[Axes]\nName|Coordinate|Position\nA|x|2\n1|y|3";
        read(&format!("{start}\n{sheets}")).diagnostics.all().iter().find_map(|one| one.spot)
    };
    assert_eq!(spot("[Walls]\nID|Start|End|Thickness|Material\nW|A/1|Z/1|30|M"), Some((0, Point { x: 2.0, y: 3.0 })));
    assert_eq!(
        spot("[Slabs]\nID|Span|Thickness|Use|Corners\nS|x|14|roof|0 0; 4 2; 4 0; 0 2"),
        Some((0, Point { x: 2.0, y: 1.0 }))
    );
}

#[test]
fn a_wall_that_runs_on_into_the_garden_does_not_shape_the_plan() {
    let shape = |house: House| house.run().find("plan-shape", &[]).ratio();
    assert_eq!(shape(House::storeys(1).change("X1|0|0|8|0", "X1|0|0|11|0")), shape(House::storeys(1)));
}
