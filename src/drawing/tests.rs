use super::scene::at;
use crate::calc::units::Units;
use crate::drawing::*;
use crate::findings::StressDiagram;
use crate::geometry::{Point, Rectangle};
use crate::results::Results;
use crate::testing::walls::WALLS;
use crate::testing::{self, samples};

const ROOM: Point = at(174.0, 108.0);

/// A grid of square rooms on one storey, each side of each room a wall of its own.
fn honeycomb(rooms: u32, side: f64) -> String {
    let mut walls = String::new();
    for (line, room) in (0..=rooms).flat_map(|line| (0..rooms).map(move |room| (line, room))) {
        let [across, from, to] = [line, room, room + 1].map(|count| side * f64::from(count));
        walls += &format!("X{line}-{room} | {from} | {across} | {to} | {across} | 25 | B\n");
        walls += &format!("Y{line}-{room} | {across} | {from} | {across} | {to} | 25 | B\n");
    }
    format!(
        "[Materials]\nID | Type | Strength | Mortar | Unit weight\nB | concrete block | 100 | ordinary | 20
         [Storeys]\nName | Height\nG | 3\n{WALLS}{walls}"
    )
}

fn scenes(results: &Results, room: Point) -> Vec<Scene> {
    let floors = distinct_floors(results);
    let plans = floors.iter().flat_map(|floor| [plan, usage, carried_areas].map(|draw| draw(results, floor, room)));
    let elevations = results.structure.in_storey(0).iter().take(12).map(|wall| elevation(results, wall, room));
    plans.chain(elevations).chain([footings(results, room), centres(results, 0, [at(2.0, 2.0); 2], room)]).collect()
}

fn texts(scene: &Scene) -> Vec<&str> {
    scene.lettering.iter().map(|one| one.text.as_str()).collect()
}

#[test]
fn no_two_labels_overlap() {
    let crowded = [honeycomb(7, 2.0), honeycomb(3, 1.2)];
    for text in samples::all().into_iter().map(|(_, text)| text).chain(crowded) {
        let results = testing::read(&text);
        for scene in [ROOM, at(85.0, 85.0)].into_iter().flat_map(|room| scenes(&results, room)) {
            for (index, one) in scene.lettering.iter().enumerate() {
                let other = scene.lettering[..index].iter().find(|other| other.place.overlaps(one.place, 0.0));
                assert!(other.is_none(), "{one:?} lies on {other:?}");
            }
        }
    }
}

#[test]
fn a_crowded_plan_still_names_every_wall() {
    let results = testing::read(&honeycomb(7, 2.0));
    let scene = plan(&results, &distinct_floors(&results)[0], ROOM);
    assert_eq!(results.structure.walls.len(), 16);
    for wall in &results.structure.walls {
        assert!(texts(&scene).contains(&format!("{} (25)", wall.name()).as_str()), "{}", wall.row.id);
    }
}

#[test]
fn a_plan_is_to_its_scale_and_fits_its_room() {
    let results = testing::read(&honeycomb(2, 4.0));
    let scene = plan(&results, &distinct_floors(&results)[0], ROOM);
    assert_eq!(scene.scale, Some(100.0));
    // 8 m between centre lines and half a wall on each side, at 10 mm to the metre.
    let walls = scene.shapes.iter().filter(|shape| shape.fill == Some(plan::WALL_GREY));
    testing::assert_near(Rectangle::around(walls.flat_map(|shape| shape.points.clone())).size().x, 82.5);
    assert_eq!(texts(&scene).iter().filter(|text| **text == "4.00").count(), 4);
    assert!(scene.bounds().size().x <= ROOM.x && scene.bounds().size().y <= ROOM.y);
}

#[test]
fn storeys_that_look_alike_share_a_plan() {
    let floors = distinct_floors(&samples::results("block-building"));
    assert!(floors.iter().any(|floor| floor.storeys.starts_with(&[1, 2]) || floor.storeys.starts_with(&[0, 1, 2])));
    assert_eq!(floors.last().unwrap().storeys, [3]);
}

#[test]
fn a_failing_wall_is_black_and_marked_and_a_sound_building_has_none() {
    let marked = |results: &Results| {
        let scene = usage(results, &distinct_floors(results)[0], ROOM);
        let black = scene.shapes.iter().filter(|shape| shape.fill == Some(0) && shape.pen.is_none()).count();
        let names: Vec<String> = scene.lettering.into_iter().filter(|one| one.is_bold).map(|one| one.text).collect();
        assert_eq!(black, names.len());
        names
    };
    assert!(marked(&samples::results("failing")).iter().any(|text| text.starts_with("B: ") && text.ends_with('×')));
    assert!(marked(&samples::results("block-building")).is_empty());
}

#[test]
fn carried_areas_are_the_triangles_and_trapezoids_of_a_two_way_slab() {
    let results = testing::house::House::grid(1, &[0.0, 8.0], &[0.0, 4.0]).run();
    let scene = carried_areas(&results, &distinct_floors(&results)[0], ROOM);
    // Each short side takes 4 × 2 / 2, and each long side (8 + 4) / 2 × 2.
    let count = |area: &str| texts(&scene).iter().filter(|text| **text == area).count();
    assert_eq!((count("4.0"), count("12.0")), (2, 2));
}

#[test]
fn an_elevation_numbers_the_strips_of_every_storey() {
    let results = samples::results("failing");
    let scene = elevation(&results, results.structure.named("B", 0).unwrap(), ROOM);
    for strip in ["1: ", "2: ", "3: "] {
        assert_eq!(texts(&scene).iter().filter(|text| text.starts_with(strip)).count(), 3, "{:?}", texts(&scene));
    }
}

#[test]
fn a_cracked_section_shows_stress_over_its_closed_depth_alone() {
    let cracked = StressDiagram { in_plane: false, depth: 0.4, edges: [1200.0, 0.0], open: 0.1 };
    let scene = stresses(&[cracked], Units::Kgf);
    assert_eq!(texts(&scene), ["12", "0", "σ (kgf/cm²)", "t = 40 cm", "C1 = 10 cm"]);
    let width = |shape: &Shape| Rectangle::around(shape.points.clone()).size().x;
    testing::assert_near(width(&scene.shapes[0]) / scene.shapes.iter().map(width).fold(0.0, f64::max), 0.75);
}

#[test]
fn storey_forces_are_drawn_in_proportion() {
    let results = samples::results("failing");
    let scene = storey_forces(&results.project, &[(0, 20.0), (2, 40.0)], Units::Si);
    assert!(texts(&scene).ends_with(&["20 kN", "40 kN"]));
    let shafts = scene.shapes.iter().filter(|shape| !shape.is_closed && shape.points[1].x < 0.0);
    let tails: Vec<f64> = shafts.map(|shape| shape.points[0].x).collect();
    testing::assert_near(tails[1] / tails[0], 2.0);
}
