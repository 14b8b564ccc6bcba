//! Layers, units, plans and storeys.

use super::OpeningKind::{Door, Window};
use super::*;
use crate::geometry::Rectangle;
use crate::import::names::{Role, level};

fn house(thickness: f64) -> Vec<Meant> {
    let mut walls = [room(thickness), vec![wall([3.0, 0.0, 3.0, 6.0], 0.2).with(Door, 2.0, 0.9)]].concat();
    walls[0] = walls[0].clone().with(Window, 1.0, 1.2).with(Door, 5.0, 1.0);
    walls
}

/// Two plans, the second 20 m to the right of the first and 1 m up.
fn side_by_side(first: &[Meant], second: &[Meant]) -> Sketch {
    let mut sketch = Sketch::of(first);
    sketch.turn.origin = at(20.0, 1.0);
    sketch.outlines("WALLS", &masonry(second)).symbols(second, ["DOORS", "WINDOWS"]).turn = Turn::default();
    sketch
}

fn listed(sketch: &Sketch) -> String {
    let drawing = dxf::read(&sketch.bytes()).unwrap();
    said(&notes::choices(&drawing, &survey(&drawing, &Choices::default()).unwrap()))
}

fn both_windows() -> Choices {
    let window = |x: f64| Rectangle::around([at(x, -2000.0), at(x + 12000.0, 9000.0)]);
    Choices { windows: vec![window(-2000.0), window(18000.0)], ..Choices::default() }
}

#[test]
fn names_tell_what_a_layer_holds() {
    for (role, names) in [
        (
            Role::Wall,
            &["A-WALL", "ExtWalls", "الجدران الحاملة", "حوائط", "MURS", "doors$0$muratura", "Walls & columns"][..],
        ),
        (Role::Door, &["A-WALL-DOOR", "الأبواب"]),
        (Role::Window, &["A-GLAZ", "نوافذ"]),
        (Role::Opening, &["الأبواب والنوافذ", "aperture"]),
        (Role::Axis, &["wall centre", "المحاور"]),
        (Role::Other, &["S-STEM-WALL", "wall text", "فرش"]),
        (Role::Unnamed, &["0", "Layer1", "mural", "colour-less drain"]),
    ] {
        names.iter().for_each(|name| assert_eq!(Role::of(name), role, "{name}"));
    }
    let titles = ["مسقط القبو", "مسقط الطابق الأرضي", "1st Floor Plan", "first aid", "ground and first floor"];
    assert_eq!(titles.map(level), [Some(-1), Some(0), Some(1), None, None]);
}

#[test]
fn each_unit_is_told_from_the_walls_whatever_the_header_says() {
    for (unit, stated) in Unit::ALL.into_iter().flat_map(|unit| [0, 1, 4, 5, 6].map(|stated| (unit, stated))) {
        let mut sketch = Sketch::new(unit);
        sketch.outlines("WALLS", &masonry(&house(0.3))).symbols(&house(0.3), ["D", "W"]);
        let drawing = dxf::Drawing { unit_code: Some(stated), ..dxf::read(&sketch.bytes()).unwrap() };
        let survey = survey(&drawing, &Choices::default()).unwrap();
        assert_eq!((survey.unit, survey.doubt), (unit, None), "{stated}");
    }
}

#[test]
fn a_unit_that_the_walls_do_not_tell_is_asked_for() {
    // As likely 16 cm as 16 inches, and the header speaks for the less likely.
    let mut sketch = Sketch::new(Unit::Centimetre);
    let sides = [[0.0, 0.0, 3.0, 0.0], [0.0, 3.0, 3.0, 3.0], [0.0, 0.0, 0.0, 3.0], [3.0, 0.0, 3.0, 3.0]];
    let bytes = sketch.outlines("WALLS", &masonry(&sides.map(|ends| wall(ends, 0.16)))).bytes();
    let drawing = dxf::Drawing { unit_code: Some(1), ..dxf::read(&bytes).unwrap() };
    let survey = survey(&drawing, &Choices::default()).unwrap();
    assert!(notes::doubt(&drawing, &survey, &Choices::default()).unwrap().en.contains("--unit"));
    assert!(said(&notes::choices(&drawing, &survey)).contains("--unit in  (a usual wall is then 40.6 cm thick)"));
}

#[test]
fn an_unnamed_layer_is_picked_by_its_walls_and_a_rival_is_told_of() {
    let mut sketch = Sketch::new(Unit::Centimetre);
    sketch.outlines("L7", &masonry(&room(0.3))).outlines("L2", &masonry(&[wall([4.0, 0.15, 4.0, 5.85], 0.25)]));
    let notes = said(&sketch.import(&Choices::default()).unwrap().notes());
    assert!(
        notes.contains("walls are on “L7”") && notes.contains("Layer “L2” was not read, but holds about 6 m"),
        "{notes}"
    );
    let both = sketch.import(&Choices { layers: vec!["l2".into(), "L7".into()], ..Choices::default() }).unwrap();
    assert_eq!(both.storeys[0].tracing.walls.len(), 5);

    sketch.outlines("L9", &masonry(&room(0.25)));
    assert!(sketch.import(&Choices::default()).unwrap_err().en.contains("not clear which layers"));
    assert!(listed(&sketch).contains("--layer \"L9\"  (lines: 8, about 28 m of wall)"));
}

#[test]
fn a_layer_that_is_absent_empty_or_without_walls_is_told_apart() {
    let mut sketch = Sketch::of(&house(0.3));
    sketch.text(at(1.0, 1.0), "room");
    let problem =
        |layer: &str| sketch.import(&Choices { layers: vec![layer.into()], ..Choices::default() }).unwrap_err().en;
    assert!(
        problem("WALZ").starts_with(
            "The drawing has no layer “WALZ”. Name one of those with lines, or leave out --layer: “WALLS”"
        )
    );
    assert!(problem("text").starts_with("Layer “text” is empty"));
    assert!(problem("DOORS").starts_with("No bearing wall was found on “DOORS”"));
    assert!(Sketch::new(Unit::Metre).import(&Choices::default()).unwrap_err().en.contains("has no lines"));
}

#[test]
fn plans_with_no_titles_are_listed_with_their_windows() {
    let sketch = side_by_side(&house(0.3), &house(0.3));
    assert!(sketch.import(&Choices::default()).unwrap_err().en.contains("several plans"));
    assert!(listed(&sketch).contains("8.3 m by 6.3 m, 34 m of wall: --window 16850,-2150,31150,10150"));
    let one = sketch.import(&Choices { windows: both_windows().windows[..1].into(), ..Choices::default() }).unwrap();
    assert_same(&one.storeys[0].tracing, &house(0.3), Turn::default());
    assert!(said(&one.notes()).contains("Lines of the wall layers that lie outside the plans: "));
}

#[test]
fn titles_put_the_plans_in_order_and_a_small_group_is_named_as_left_out() {
    let mut sketch = side_by_side(&house(0.3), &house(0.4));
    sketch.text(at(3.0, -2.0), "مسقط الطابق الأرضي").text(at(23.0, -2.0), "مسقط القبو");
    sketch.outlines("WALLS", &masonry(&[wall([40.0, 0.0, 44.0, 0.0], 0.3)]));
    let import = sketch.import(&Choices::default()).unwrap();
    let storeys: Vec<_> =
        import.storeys.iter().map(|one| (one.name(), one.tracing.walls[0].thickness, one.shift)).collect();
    assert_eq!(storeys, [("B1".into(), 0.4, at(0.0, 0.0)), ("G".into(), 0.3, at(20.0, 1.0))]);
    assert!(said(&import.notes()).contains("Left out, as too small to be a storey: 4.3 m by 0.3 m"));
}

#[test]
fn a_smaller_storey_with_thinner_walls_is_laid_flush_over_the_one_below() {
    // Its outer faces and its inner wall are those of the storey below.
    let upper = [[-0.05, -0.05, 3.0, -0.05], [-0.05, 6.05, 3.0, 6.05], [-0.05, -0.05, -0.05, 6.05]];
    let upper = [upper.map(|ends| wall(ends, 0.3)).into(), vec![wall([3.0, -0.05, 3.0, 6.05], 0.2)]].concat();
    let sketch = side_by_side(&house(0.4), &upper);
    let import = sketch.import(&both_windows()).unwrap();
    assert_eq!(import.storeys[1].shift, at(-20.0, -1.0));
    assert!(import.storeys[1].carried > 0.98);

    let wrongly = sketch.import(&Choices { bases: vec![at(0.0, 0.0), at(19000.0, 0.0)], ..both_windows() }).unwrap();
    assert_eq!(wrongly.storeys[1].shift, at(-19.0, 0.0));
    assert!(said(&wrongly.notes()).contains("F1: check that it lies rightly"));
}

#[test]
fn the_mark_of_a_section_is_no_axis() {
    let named = |y: f64| {
        let mut sketch = Sketch::of(&house(0.3));
        sketch
            .line("NOTES", at(-2.0, y), at(9.0, y))
            .arc("NOTES", at(-2.4, y), 0.4, 0.0, 360.0)
            .text(at(-2.5, y - 0.1), "A");
        let axes = sketch.import(&Choices::default()).unwrap().storeys.remove(0).axes;
        axes.into_iter().map(|axis| (axis.name, axis.position)).collect::<Vec<_>>()
    };
    assert_eq!((named(6.0), named(4.0)), (vec![("A".to_owned(), 6.0)], vec![]));
}
