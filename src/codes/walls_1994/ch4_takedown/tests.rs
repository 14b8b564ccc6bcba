//! Each slab carries 5 kN/m² dead and 2 kN/m² live, so a wall's live load is twice the area that it takes.

use crate::calc::Status;
use crate::results::Results;
use crate::testing::walls::WALLS;
use crate::testing::{assert_near, run};

/// Walls along y, 6 m long, at each of `xs`; walls A and B close their ends.
fn building(xs: &[f64], slabs: &str) -> Results {
    let last = xs[xs.len() - 1];
    let cross: String = xs.iter().map(|x| format!("W{x}|{x}|0|{x}|6|30|M\n")).collect();
    let slabs: String = slabs.lines().enumerate().map(|(id, slab)| format!("S{id}|{slab}|12|residential\n")).collect();
    let results = run(&format!(
        "[Materials]\nID|Type|Strength|Mortar\nM|concrete block|100|50\n[Storeys]\nName|Height\nG|3\n\
         {WALLS}A|0|0|{last}|0|30|M\nB|0|6|{last}|6|30|M\n{cross}\
         [Slabs]\nID|X1|Y1|X2|Y2|Span|Thickness|Use\n{slabs}"
    ));
    assert_eq!(results.status("load-balance"), Some(Status::Pass));
    results
}

fn area(results: &Results, wall: &str) -> f64 {
    results.find("wall-load", &[wall]).value("P") / 2.0
}

#[test]
fn one_way_slabs_surcharge_the_first_inner_supports_only() {
    let results = building(&[0.0, 4.0, 7.0, 10.0, 14.0], "0|0|4|6|x\n4|0|7|6|x\n7|0|10|6|x\n10|0|14|6|x");
    for (wall, width) in [("W0", 2.0), ("W4", 1.1 * 3.5), ("W7", 3.0), ("W10", 1.1 * 3.5), ("A", 0.0)] {
        assert_near(area(&results, wall), 6.0 * width);
    }
    // 20 kN/m³ × 0.3 m and two faces of plaster, on 18 m²; and 12 m² of slab.
    assert_near(results.find("wall-load", &["W0"]).value("G"), 6.88 * 18.0 + 5.0 * 12.0);
}

#[test]
fn a_two_way_slab_gives_triangles_and_trapezoids() {
    let results = building(&[0.0, 4.0], "0|0|4|6|two-way");
    assert_near(area(&results, "A"), 4.0);
    assert_near(area(&results, "W0"), 8.0);
    // The middle metre of the triangle is 1.75 m deep on average, and rests at t/8.
    let metre = results.find("compression", &["A", "strip 1", "upper", "vertical"]);
    assert_near(metre.value("N"), 7.0 * 1.75);
    assert_near(metre.value("M_out"), 7.0 * 1.75 * 0.0375);
}

#[test]
fn a_cantilever_adds_its_moment_over_the_span_and_balances_the_wall() {
    let results = building(&[0.0, 4.0], "0|0|4|6|x\n4|0|5.5|6|cantilever");
    assert_near(area(&results, "W4"), 6.0 * (2.0 + 1.5 + 1.5 * 1.5 / 2.0 / 4.0));
    assert_near(area(&results, "W0"), 12.0);
    assert!(results.find("compression", &["W4", "upper", "vertical"]).calc.find_key("M_out").is_none());
}
