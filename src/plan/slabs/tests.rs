use crate::calc::Status;
use crate::results::Results;
use crate::testing::house::House;
use crate::testing::{assert_near, read, run};

/// 14 cm of concrete and 2 kN/m² of finishes.
const DEAD: f64 = 5.5;
const SLABS: &str = "ID|Span|Thickness|Use|Corners|X1|Y1|From storey|To storey";

/// Walls W1, W2... of 30 cm round `corners`, and rows of `Slabs` that are parted by `&`.
fn ring(storeys: usize, corners: &[(f64, f64)], slabs: &str) -> String {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1)).zip(1..);
    let walls: String = sides.map(|((a, b), n)| format!("W{n}|{}|{}|{}|{}|30|M\n", a.0, a.1, b.0, b.1)).collect();
    let storeys: String = (1..=storeys).map(|n| format!("S{n}|3\n")).collect();
    format!(
        "[Project]\nItem|Value\nUse|residential\nAltitude|0\n[Materials]\nID|Type|Strength|Mortar|Unit weight\nM|concrete block|100|50|20\n\
         [Storeys]\nName|Height\n{storeys}[Slabs]\n{SLABS}\n{}\n[Walls]\nID|X1|Y1|X2|Y2|Thickness|Material|Role|From storey\n{walls}",
        slabs.replace('&', "\n")
    )
}

const BOX: [(f64, f64); 4] = [(0.0, 0.0), (6.0, 0.0), (6.0, 4.0), (0.0, 4.0)];

/// The dead load from the lowest ceiling on each of W1, W2..., as an area of slab.
#[track_caller]
fn assert_areas(results: &Results, areas: &[f64]) {
    for (area, n) in areas.iter().zip(1..) {
        assert_near(results.find("wall-load", &[&format!("W{n}"), "S1"]).value("G_floor") / DEAD, *area);
    }
    assert_eq!(results.status("load-balance"), Some(Status::Pass));
}

#[test]
fn a_right_triangle_is_divided_at_its_incentre() {
    // The circle inside a triangle of 3, 4 and 5 m has a radius of 1 m.
    assert_areas(&run(&ring(1, &[(0.0, 0.0), (4.0, 0.0), (0.0, 3.0)], "S|two-way|14|residential")), &[2.0, 2.5, 1.5]);
}

#[test]
fn each_wall_of_an_l_takes_what_is_nearest_to_it() {
    let corners = [(0.0, 0.0), (7.0, 0.0), (7.0, 3.0), (4.0, 3.0), (4.0, 6.0), (0.0, 6.0)];
    let mut areas = [0.0; 6];
    for (i, j) in (0..700).flat_map(|i| (0..600).map(move |j| (i, j))).filter(|&(i, j)| i < 400 || j < 300) {
        let (x, y) = ((f64::from(i) + 0.5) / 100.0, (f64::from(j) + 0.5) / 100.0);
        let to = |n: usize| {
            let (a, b): ((f64, f64), (f64, f64)) = (corners[n], corners[(n + 1) % 6]);
            let (dx, dy) = (x - x.clamp(a.0.min(b.0), a.0.max(b.0)), y - y.clamp(a.1.min(b.1), a.1.max(b.1)));
            // Round the inner corner, the wall that a point faces more squarely.
            libm::hypot(dx, dy) - 1e-7 * if a.0 == b.0 { dx.abs() } else { dy.abs() }
        };
        let least = (0..6).map(to).fold(f64::INFINITY, f64::min);
        let nearest: Vec<usize> = (0..6).filter(|&n| to(n) < least + 1e-11).collect();
        nearest.iter().for_each(|&n| areas[n] += 1e-4 / nearest.len() as f64);
    }
    assert_areas(&run(&ring(1, &corners, "S|two-way|14|residential")), &areas);
}

#[test]
fn each_strip_of_a_one_way_slab_gives_half_to_each_end() {
    let corners = [(0.0, 0.0), (6.0, 0.0), (4.0, 4.0), (0.0, 4.0)];
    assert_areas(&run(&ring(1, &corners, "S|y|14|residential")), &[10.0, 2.0, 8.0, 0.0]);
    assert_areas(&run(&ring(1, &BOX, "S|short|14|residential")), &[12.0, 0.0, 12.0, 0.0]);
}

#[test]
fn a_hole_comes_off_the_supports_by_where_it_lies() {
    let hole = "H|open|||2 0.5; 4 0.5; 4 1.5; 2 1.5";
    assert_areas(&run(&ring(1, &BOX, &format!("S|y|14|residential&{hole}"))), &[10.5, 0.0, 11.5, 0.0]);
    assert_areas(&run(&ring(1, &BOX, &format!("S|two-way|14|residential&{hole}"))), &[6.0, 4.0, 8.0, 4.0]);
}

#[test]
fn edges_that_are_typed_on_either_face_run_to_the_centre_lines() {
    for corners in ["0.15 0.15; 5.85 0.15; 5.85 3.85; 0.15 3.85", "-0.15 -0.15; 6.15 -0.15; 6.15 4.15; -0.15 4.15"] {
        assert_areas(&run(&ring(1, &BOX, &format!("S|two-way|14|residential|{corners}"))), &[8.0, 4.0, 8.0, 4.0]);
    }
}

#[test]
fn the_corner_of_a_balcony_goes_to_both_wall_ends() {
    let slabs = "S|two-way|14|residential&B|cantilever|14|balcony|0 -1; 7 -1; 7 4; 6 4; 6 0; 0 0";
    // Each takes its own strip, half of the corner, and M/L with M = (length + 1) / 2.
    assert_areas(&run(&ring(1, &BOX, slabs)), &[8.0 + 6.5 + 3.5 / 4.0, 4.0 + 4.5 + 2.5 / 6.0, 8.0, 4.0]);
}

#[test]
fn a_cantilever_fails_once_it_lifts_the_span_behind() {
    // 9.5 a² / (2 × 4) against 5.5 × 4 / 2 gives a = 3.04 m.
    let status = |a: f64| {
        let slabs = format!("S|y|14|residential&B|cantilever|14|balcony|0 -{a}; 6 -{a}; 6 0; 0 0");
        run(&ring(1, &BOX, &slabs)).status("cantilever-balance")
    };
    assert_eq!([status(3.0), status(3.1)], [Some(Status::Pass), Some(Status::Fail)]);
}

#[test]
fn a_wall_or_a_tank_on_a_slab_goes_by_the_lever_rule() {
    let house = ring(2, &BOX, "S|y|14|residential");
    let wall = (20.0 * 0.2 + 0.88) * 3.0 * 6.0 / DEAD;
    assert_areas(&run(&format!("{house}P|0|1|6|1|20|M|bracing|S2")), &[12.0 + 0.75 * wall, 0.0, 12.0 + 0.25 * wall]);
    let tank =
        |place: &str| format!("{house}[Equipment]\nID|Kind|Fixed weight|Moving load|Slab|X|Y\nT|tank|22|0|S|{place}");
    assert_areas(&run(&tank("2|3")), &[13.0, 0.0, 15.0]);
    assert_areas(&run(&tank("|")), &[16.0, 0.0, 16.0]);
}

#[test]
fn a_parapet_weighs_on_the_edges_of_the_roof() {
    let with = |items: &str| run(&format!("{}[Project]\n{items}", ring(1, &BOX, "S|y|14|roof")));
    let results = with("Parapet height|1\nParapet thickness|15");
    assert_near(results.find("wall-load", &["W2"]).value("G_floor"), (20.0 * 0.15 + 0.88) * 4.0);
    assert_near(results.of_rule("parapet-weight")[0].value("G"), 3.88 * 20.0);
    assert_eq!(with("Parapet height|1").status("parapet-weight"), Some(Status::Warn));
}

#[test]
fn floor_that_nothing_covers_is_asked_for_with_its_area() {
    let part = "S|y|14|roof|0 0; 5 0; 5 4; 0 4";
    let results = run(&ring(1, &BOX, part));
    assert_eq!(results.status("floor-cover"), Some(Status::NeedsInput));
    assert_near(results.of_rule("floor-cover")[0].value("A_bare"), 4.0);
    let open = run(&ring(1, &BOX, &format!("{part}&H|open|||5 0; 6 0; 6 4; 5 4")));
    assert_eq!(open.status("floor-cover"), Some(Status::Pass));
}

#[test]
fn a_room_that_does_not_close_is_not_lost() {
    let wing = "A|6|0|9|0|30|M\nB|9|0|9|4|30|M\nC|9|4|6.8|4|30|M";
    let results = run(&format!("{}{wing}", ring(1, &BOX, "S|two-way|14|roof")));
    assert_eq!(results.status("floor-cover"), Some(Status::NeedsInput));
    assert_near(results.of_rule("floor-cover")[0].value("A_bare"), 12.0);
}

#[test]
fn a_faulty_place_names_its_cell() {
    for (slabs, column, words) in [
        ("S|y|14|roof|0 0; 6 4; 6 0; 0 4", "Corners", "crosses itself"),
        ("S|y|14|roof|0 0; six 0; 0 4", "Corners", "is not a corner"),
        ("S|y|14|roof|A/1; B/1; B/2", "Corners", "is not in the sheet Axes"),
        ("S|y|14|roof||9|9", "X1", "no closed room"),
        ("S|open", "X1", "needs a place"),
        ("S|y|14|roof&T|x|14|roof", "ID", "both have no place"),
    ] {
        let results = read(&ring(1, &BOX, slabs));
        let [error] = results.diagnostics.all() else { panic!("{slabs}: {:#?}", results.diagnostics.all()) };
        assert_eq!(error.cell.unwrap().heading.unwrap().en, column, "{slabs}");
        assert!(error.problem.en.contains(words), "{slabs}: {}", error.problem.en);
    }
}

#[test]
fn beside_a_part_basement_a_wall_stands_on_its_own_footing() {
    let house = House::bare(2).change("S1|3", "S1|3|yes").add(
        "Walls",
        "A|0|0|6|0|30|M;B|0|4|6|4|30|M;C|0|8|6|8|30|M|S2;D|0|0|0|4|30|M||S1;E|6|0|6|4|30|M||S1;D|0|0|0|8|30|M|S2;E|6|0|6|8|30|M|S2",
    );
    let results = house.add("Slabs", "S|||||y|14|residential").run();
    assert_eq!([results.status("wall-continuity"), results.status("load-balance")], [Some(Status::Pass); 2]);
    // With no slab on it, its footing takes only its own 3 m of wall.
    assert_near(results.find("strip-footing", &["D", "S2"]).value("w"), (24.0 * 0.3 + 0.88) * 3.0);
}

#[test]
fn only_what_is_really_there_holds_a_cantilever_down() {
    let balance = |walls: &str, slabs: &str| {
        let slabs =
            format!("S|y|14|residential|0 0; 6 0; 6 4; 0 4&B|cantilever|14|balcony|2 -2; 4 -2; 4 0; 2 0&{slabs}");
        run(&(ring(1, &BOX, &slabs) + walls)).of_rule("cantilever-balance")[0].value("G_hold")
    };
    // Of 2 m by 4 m behind it, a hole leaves 0.5 m at each end.
    assert_near(balance("", "H|open|||1 0.5; 5 0.5; 5 3.5; 1 3.5"), DEAD * 2.0 * 0.5);
    // An inner wall takes half of each span, though one row gives both.
    assert_near(balance("I|0|1|6|1|30|M", ""), DEAD * 2.0 * 2.0);
}

#[test]
fn a_balcony_in_a_recess_hangs_from_the_wall_behind_it() {
    let corners = [(0.0, 0.0), (3.0, 0.0), (3.0, 1.0), (6.0, 1.0), (6.0, 0.0), (9.0, 0.0), (9.0, 5.0), (0.0, 5.0)];
    let results = run(&ring(1, &corners, "S|y|14|residential&B|cantilever|14|balcony|3 0; 6 0; 6 1; 3 1"));
    assert_areas(&results, &[7.5, 0.0, 6.0 + 3.0 + 1.5 / 4.0, 0.0, 7.5]);
}

#[test]
fn a_load_on_the_corner_of_a_balcony_goes_to_both_walls() {
    let slabs = "S|two-way|14|residential&B|cantilever|14|balcony|0 -1; 7 -1; 7 4; 6 4; 6 0; 0 0";
    let tank = "[Equipment]\nID|Kind|Fixed weight|Moving load|Slab|X|Y\nT|tank|11|0|B|6.6|-0.6";
    // As much as 2 m² of slab: half to each, with an arm of 0.6 m about each.
    assert_areas(&run(&(ring(1, &BOX, slabs) + tank)), &[15.375 + 1.0 + 1.2 / 4.0, 8.5 + 2.5 / 6.0 + 1.0 + 1.2 / 6.0]);
}
