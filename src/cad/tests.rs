use dxf::entities::EntityType;

use super::entities::literal;
use super::*;
use crate::drawing::sheets::tests::drawn;
use crate::testing::{self, assert_near, samples};
use crate::text::Language;

fn read_back(plain: &str) -> (Vec<u8>, dxf::Drawing) {
    let bytes = write(&drawn(&testing::read(plain), Language::Both));
    let drawing = dxf::Drawing::load(&mut &bytes[..]).unwrap();
    (bytes, drawing)
}

#[test]
fn the_lowest_plan_has_the_buildings_own_coordinates_in_metres() {
    let (bytes, drawing) = read_back(&samples::text("stone-house"));
    let faces = drawing.entities().filter(|entity| entity.common.layer == "WALLS");
    let corners = faces.flat_map(|entity| match &entity.specific {
        EntityType::LwPolyline(line) => line.vertices.iter().map(|corner| Point { x: corner.x, y: corner.y }),
        other => panic!("{other:?} is no face"),
    });
    // Walls of 35 cm round 12 m by 9 m.
    let Rectangle { low, high } = Rectangle::around(corners.filter(|corner| corner.x < 20.0));
    for (found, due) in [(low.x, -0.175), (low.y, -0.175), (high.x, 12.175), (high.y, 9.175)] {
        assert_near(found, due);
    }
    assert_eq!(drawing.header.default_drawing_units, dxf::enums::Units::Meters);
    let layers: Vec<&str> = drawing.layers().map(|layer| layer.name.as_str()).collect();
    assert!(drawing.entities().all(|entity| layers.contains(&entity.common.layer.as_str())));
    assert_eq!(bytes, read_back(&samples::text("stone-house")).0);
}

#[test]
fn typed_text_is_never_a_code() {
    assert_eq!(literal("50%%c %<x>% \\U+0041 a^J\r\n0").replace('\u{200C}', "|"), "50%|%c %|<x>% \\|U+0041 a^ J  0");
    let (_, drawing) = read_back(&samples::text("stone-house").replace("اسم المالك", "أبو %%d \\P 100%"));
    let is_owner = |text: &str| text.replace('\u{200C}', "") == "أبو %%d \\P 100%" && !text.contains("%%");
    assert!(
        drawing.entities().any(|entity| matches!(&entity.specific, EntityType::Text(text) if is_owner(&text.value)))
    );
}
