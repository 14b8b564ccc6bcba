//! Each way in which walls are drawn, or badly drawn.

use super::OpeningKind::{Door, Gap, Window};
use super::*;
use crate::import::WALL_LINES;
use crate::import::linework::{Edge, Linework, Source};

/// A room with a window, a door and an inner wall with a door.
fn house(thickness: f64) -> Vec<Meant> {
    let mut walls = room(thickness);
    walls[0] = walls[0].clone().with(Window, 1.0, 1.2).with(Door, 5.0, 1.0);
    walls.push(wall([4.0, 0.0, 4.0, 6.0], 0.25).with(Door, 2.0, 0.9));
    walls
}

fn rectangle(x: f64, y: f64, width: f64, depth: f64) -> Polygon {
    Polygon::of([at(x, y), at(x + width, y), at(x + width, y + depth), at(x, y + depth)])
}

#[test]
fn a_wall_of_19_cm_is_kept_and_a_thinner_one_is_listed_as_a_partition() {
    let with = |thickness: f64| [room(0.3), vec![wall([4.0, 0.0, 4.0, 6.0], thickness)]].concat();
    assert!(Sketch::of(&with(0.19)).assert_gives(&with(0.19)).partitions.is_empty());
    let sketch = Sketch::of(&with(0.185));
    assert!(sketch.assert_gives(&room(0.3)).leftovers.is_empty());
    let listed = said(&sketch.import(&Choices::default()).unwrap().partitions());
    assert_eq!(listed, "G: partition P1, 18.5 cm thick and 6 m long, from (4, 0) to (4, 6)\n");
    let lowered = sketch.import(&Choices { thinnest: Some(0.15), ..Choices::default() }).unwrap();
    assert_eq!(lowered.storeys[0].tracing.walls.len(), 5);
}

#[test]
fn a_plan_with_no_wall_of_20_cm_keeps_those_of_15_and_says_so() {
    let import = Sketch::of(&room(0.15)).import(&Choices::default()).unwrap();
    assert!(
        said(&import.notes())
            .contains("thinner than the code's 20 cm, but taken as walls (--thinnest sets the limit): W1")
    );
    assert!(Sketch::of(&room(0.12)).import(&Choices::default()).unwrap_err().en.contains("No bearing wall"));
}

#[test]
fn faces_pair_up_to_150_cm_apart() {
    let choices = Choices { unit: Some(Unit::Millimetre), ..Choices::default() };
    assert_same(&Sketch::of(&room(1.5)).import(&choices).unwrap().storeys[0].tracing, &room(1.5), Turn::default());
    assert!(Sketch::of(&room(1.52)).import(&choices).is_err());
}

#[test]
fn a_gap_is_an_opening_up_to_3_m_if_bare_and_up_to_6_m_with_a_window() {
    for (kind, width, is_opening) in [(Gap, 3.0, true), (Gap, 3.02, false), (Window, 6.0, true), (Window, 6.02, false)]
    {
        let mut walls = room(0.3);
        walls[0] = walls[0].clone().with(kind, 1.0, width);
        let sketch = Sketch::of(&walls);
        if !is_opening {
            walls[0] = wall([0.0, 0.0, 1.0, 0.0], 0.3);
            walls.push(wall([1.0 + width, 0.0, 8.0, 0.0], 0.3));
        }
        sketch.assert_gives(&walls);
    }
    for (width, count) in [(0.19, 0), (0.2, 1)] {
        let mut walls = room(0.3);
        walls[0] = walls[0].clone().with(Gap, 3.0, width);
        assert_eq!(Sketch::of(&walls).traced().count(Gap), count);
    }
}

#[test]
fn a_free_end_reaches_a_wall_across_a_doorway_and_no_farther() {
    let with = |more: Meant| [room(0.3), vec![more]].concat();
    let short_by = |gap: f64| with(wall([4.0, 0.0, 4.0, 5.85 - gap], 0.25));
    Sketch::of(&short_by(1.25)).assert_gives(&with(wall([4.0, 0.0, 4.0, 6.0], 0.25).with(Gap, 4.6, 1.25)));
    Sketch::of(&short_by(1.27)).assert_gives(&short_by(1.27));
}

#[test]
fn a_corridor_is_no_wall_and_no_opening_in_the_walls_that_stop_at_it() {
    let inner = [[0.0, 2.5, 8.0, 2.5], [0.0, 3.6, 8.0, 3.6], [4.0, 0.0, 4.0, 2.5], [4.0, 3.6, 4.0, 6.0]];
    let walls = [room(0.3), inner.map(|ends| wall(ends, 0.25)).into()].concat();
    let mut sketch = Sketch::of(&walls);
    sketch.assert_gives(&walls);
    let plastered: Vec<Meant> =
        walls.iter().map(|one| Meant { thickness: one.thickness + 0.05, ..one.clone() }).collect();
    assert!(sketch.outlines("WALLS", &masonry(&plastered)).assert_gives(&walls).leftovers.is_empty());
}

#[test]
fn a_duct_between_two_partitions_is_no_wall() {
    let walls = [room(0.3), [4.0, 4.5].map(|x| wall([x, 0.0, x, 6.0], 0.1)).into()].concat();
    assert_eq!(Sketch::of(&walls).assert_gives(&room(0.3)).partitions.len(), 2);
}

#[test]
fn with_all_on_one_layer_furniture_stairs_and_centre_lines_are_marked_and_are_no_walls() {
    let (walls, mut sketch) = (house(0.4), Sketch::new(Unit::Centimetre));
    sketch.outlines("0", &masonry(&walls)).symbols(&walls, ["0", "0"]);
    let of_doors = sketch.assert_gives(&walls).leftovers.len();
    sketch.outlines("0", &[rectangle(0.8, 4.0, 1.8, 0.4), rectangle(4.8, 4.0, 1.8, 0.4)]);
    for tread in (0..7).map(|count| at(5.0 + 0.28 * f64::from(count), 2.0)) {
        sketch.line("0", tread, tread + at(0.0, 1.1));
    }
    sketch.line("0", at(-1.0, 6.0), at(9.0, 6.0));
    assert_eq!(sketch.assert_gives(&walls).leftovers.len(), of_doors + 8 + 7 + 2);
}

#[test]
fn a_stray_line_beside_a_thick_wall_does_not_take_its_face() {
    let walls = house(0.6);
    let tracing = Sketch::of(&walls).line("WALLS", at(1.0, 5.45), at(2.2, 5.45)).assert_gives(&walls);
    assert_eq!(tracing.leftovers, [[at(1.0, 5.45), at(2.2, 5.45)]]);
}

#[test]
fn doors_and_windows_drawn_over_unbroken_walls_are_found() {
    let walls = house(0.3);
    let unbroken: Vec<Meant> = walls.iter().map(|one| Meant { openings: Vec::new(), ..one.clone() }).collect();
    Sketch::of(&unbroken).symbols(&walls, ["DOORS", "WINDOWS"]).assert_gives(&walls);
    // On the wall layer, a window's sills close the gap in both faces.
    let mut sketch = Sketch::new(Unit::Metre);
    sketch.outlines("WALLS", &masonry(&walls)).outlines("WALLS", &[rectangle(1.0, -0.15, 1.2, 0.3)]);
    sketch.symbols(&walls, ["DOORS", "WALLS"]).assert_gives(&walls);
}

#[test]
fn a_window_block_on_the_wall_layer_is_a_window() {
    let mut walls = room(0.3);
    walls[0] = walls[0].clone().with(Window, 2.0, 1.2);
    let mut sketch = Sketch::new(Unit::Metre);
    sketch.blocks = format!(
        "0 BLOCK|2 نافذة|{}0 ENDBLK",
        Sketch::new(Unit::Metre).outlines("0", &[rectangle(0.0, -0.15, 1.2, 0.3)]).entities
    );
    sketch.outlines("WALLS", &masonry(&walls)).add("0 INSERT|8 WALLS|2 نافذة|10 2|20 0".into()).assert_gives(&walls);
}

#[test]
fn a_column_in_a_wall_is_no_opening_and_a_niche_is_one() {
    let mut broken = room(0.3);
    broken[0] = broken[0].clone().with(Gap, 3.0, 0.5);
    let column = [rectangle(3.0, -0.25, 0.5, 0.5)];
    Sketch::of(&broken).outlines("COLUMNS", &column).assert_gives(&room(0.3));
    let pilaster = Polygon::union(masonry(&room(0.3)).iter().chain(&column));
    Sketch::new(Unit::Metre).outlines("WALLS", &pilaster).assert_gives(&room(0.3));
    let niche = masonry(&room(0.3))[0].without(&[rectangle(3.0, -0.05, 0.5, 0.3)]);
    Sketch::new(Unit::Metre).outlines("WALLS", &niche).assert_gives(&broken);
}

#[test]
fn a_wall_that_goes_on_thinner_is_two_walls() {
    let mut walls = [room(0.3), vec![wall([0.0, 3.0, 8.0, 3.0], 0.25)]].concat();
    walls.extend([wall([4.0, 0.0, 4.0, 3.0], 0.4), wall([4.0, 3.0, 4.0, 6.0], 0.2)]);
    Sketch::of(&walls).assert_gives(&walls);
}

#[test]
fn a_thick_wall_of_short_piers_is_found_among_thin_walls() {
    let mut walls = [room(0.2), [2.0, 4.0].map(|y| wall([0.0, y, 8.0, y], 0.2)).into()].concat();
    walls[0] =
        [0.7, 2.5, 4.3, 6.1].into_iter().fold(wall([0.0, 0.0, 8.0, 0.0], 0.6), |one, from| one.with(Window, from, 1.2));
    walls[1].thickness = 0.6;
    Sketch::of(&walls).assert_gives(&walls);
}

#[test]
fn a_wall_whose_faces_are_not_parallel_gets_its_least_thickness() {
    let outer = Polygon::of([at(0.0, 0.0), at(8.0, 0.0), at(8.0, 6.0), at(0.0, 6.0)]);
    let inner = Polygon::of([at(0.5, 0.5), at(7.5, 0.5), at(7.5, 5.5), at(0.7, 5.5)]);
    let import = Sketch::new(Unit::Metre).outlines("WALLS", &[outer, inner]).import(&Choices::default()).unwrap();
    let tracing = &import.storeys[0].tracing;
    let sizes: Vec<[f64; 2]> = tracing.walls.iter().map(|wall| [wall.thickness, wall.greatest_thickness]).collect();
    assert_eq!((sizes, tracing.leftovers.len()), (vec![[0.5, 0.5], [0.5, 0.5], [0.5, 0.7], [0.5, 0.5]], 0));
    assert!(said(&import.notes()).contains("the least thickness was taken: W3."));
}

#[test]
fn thin_leaves_are_one_wall_with_a_warning_and_a_facing_is_left_off() {
    let with_lines = |thickness: f64, offsets: &[f64]| {
        let mut sketch = Sketch::of(&room(thickness));
        offsets.iter().for_each(|&y| _ = sketch.line("WALLS", at(0.0, y), at(8.0, y)));
        sketch
    };
    assert!(with_lines(0.3, &[-0.03, 0.02]).assert_gives(&room(0.3)).walls[0].is_layered);
    let faced = with_lines(0.25, &[-0.205]).assert_gives(&room(0.25));
    assert_eq!((faced.walls[0].is_layered, faced.leftovers.len()), (false, 1));
}

#[test]
fn wide_polylines_are_walls() {
    let corners = "10 0|20 0|10 8|20 0|10 8|20 6|10 0|20 6";
    Sketch::new(Unit::Metre).add(format!("0 LWPOLYLINE|8 WALLS|70 1|43 0.3|{corners}")).assert_gives(&room(0.3));
}

#[test]
fn a_curved_wall_is_counted_and_two_door_swings_are_none() {
    let mut sketch = Sketch::of(&room(0.3));
    sketch.arc("WALLS", at(8.0, 3.0), 2.85, -90.0, 180.0).arc("WALLS", at(8.0, 3.0), 3.15, -90.0, 180.0);
    sketch.arc("WALLS", at(2.0, 2.0), 0.9, 0.0, 90.0).arc("WALLS", at(2.6, 2.6), 0.9, 0.0, 90.0);
    let notes = said(&sketch.import(&Choices::default()).unwrap().notes());
    assert!(notes.contains("curved walls: 1; lines that became no wall: 2."), "{notes}");
}

#[test]
fn crowded_lines_are_refused_and_as_many_apart_are_not() {
    let strokes = |step: f64| {
        let mut sketch = Sketch::of(&room(0.3));
        for count in (0..900).map(f64::from) {
            let start = at(20.0 + step * (count % 30.0), step * count / 2.0);
            sketch.line("WALLS", start, start + at(0.9, 0.0));
        }
        let drawing = dxf::read(&sketch.bytes()).unwrap();
        crate::import::trace::trace(&Source::of(&drawing).linework(&[1], 0.001, None, true), None, 0.0)
    };
    assert_eq!(strokes(2.0).unwrap().walls.len(), 4);
    assert_eq!(strokes(0.015).unwrap_err(), crate::import::trace::CROWDING);
}

#[test]
fn too_many_lines_on_the_wall_layers_are_refused_before_they_are_traced() {
    let edge = |_| Edge { axis: room(0.3)[0].axis, bounds_a_fill: false };
    let work = Linework { faces: (0..=WALL_LINES.most).map(edge).collect(), ..Linework::default() };
    assert!(
        crate::import::traced(&work, &Choices::default()).unwrap_err().en.contains("300000 lines on the wall layers")
    );
}
