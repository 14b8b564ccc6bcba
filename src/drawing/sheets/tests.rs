use super::*;
use crate::drawing::{Layer, Lettering, Shape};
use crate::geometry::Polygon;
use crate::options::Options;
use crate::testing::house::House;
use crate::testing::{self, assert_near, samples};
use crate::text::Language;

pub fn drawn(results: &Results, language: Language) -> Drawings {
    let style = Options { language: Some(language), ..Options::default() }.style(&results.project);
    draw(results, style, "0123456789abcdef").unwrap()
}

fn sheet<'a>(drawings: &'a Drawings, title: &str) -> &'a Scene {
    &drawings.sheets.iter().find(|sheet| sheet.title.en.starts_with(title)).unwrap().scene
}

fn texts(scene: &Scene) -> Vec<&str> {
    scene.lettering.iter().map(|one| one.text.as_str()).collect()
}

/// Of the sheets whose titles start so, with their lines run together.
fn wording(drawings: &Drawings, title: &str) -> String {
    let sheets = drawings.sheets.iter().filter(|sheet| sheet.title.en.starts_with(title));
    sheets.flat_map(|sheet| texts(&sheet.scene)).collect::<Vec<_>>().join(" ")
}

fn on(scene: &Scene, layer: Layer) -> impl Iterator<Item = &Shape> {
    scene.shapes.iter().filter(move |shape| shape.layer == layer)
}

#[track_caller]
fn assert_legible(drawings: &Drawings) {
    for Sheet { title, scene, .. } in &drawings.sheets {
        assert!(scene.bounds().corners().iter().all(|corner| PAPER.covers(*corner, -6.0)), "{}", title.en);
        for (index, Lettering { text, place, .. }) in scene.lettering.iter().enumerate() {
            let other = scene.lettering[..index].iter().find(|other| other.place.overlaps(*place, 1e-6));
            assert!(other.is_none(), "{}: {text} lies on {other:?}", title.en);
            assert!(place.high.x <= ROOM.high.x + 0.1 || place.low.x >= ROOM.high.x + 3.0, "{}: {text}", title.en);
            let inner = Polygon::of(place.widened(-0.5).corners());
            let lines = on(scene, Layer::Axes).chain(on(scene, Layer::Text)).filter(|shape| !shape.is_closed);
            for line in lines.map(|line| crate::geometry::Axis::between(line.points[0], line.points[1])) {
                let is_masked = || scene.shapes.iter().any(|it| it.fill == Some(255) && it.points[0] == place.low);
                let crosses = line.bounds().overlaps(*place, 0.0) && !inner.beside(&line, 0.0).is_empty();
                assert!(!crosses || is_masked(), "{}: a line crosses {text}", title.en);
            }
        }
    }
}

#[test]
fn on_every_sheet_of_the_samples_each_label_has_a_place_of_its_own() {
    let languages = [Language::Both, Language::Arabic, Language::English].into_iter().cycle();
    for ((name, text), language) in samples::all().into_iter().filter(|(name, _)| name != "members").zip(languages) {
        let drawings = drawn(&testing::read(&text), language);
        assert_legible(&drawings);
        assert!(drawings.sheets.iter().all(|sheet| sheet.scene.unlabelled == 0), "{name}");
    }
}

#[test]
fn a_large_building_with_long_names_stays_on_its_sheets() {
    let places: Vec<f64> = (0..9).map(|line| f64::from(line * line) + f64::from(line)).collect();
    let long = "A name that is far longer than any box of the title block can hold, ".repeat(4);
    let house =
        House::grid(1, &places, &places).add("Project", &format!("Project name|{long};Owner|{}", "م".repeat(200)));
    let drawings = drawn(&house.read(), Language::Both);
    assert_legible(&drawings);
    assert_eq!(sheet(&drawings, "Plan").scale, Some(400.0));
    assert!(wording(&drawings, "Plan").contains("A name that is far longer"));
}

#[test]
fn a_plan_is_to_its_scale_and_its_faces_are_broken_at_the_openings() {
    let drawings = drawn(
        &House::grid(1, &[0.0, 8.0], &[0.0, 4.0]).add("Openings", "X1|1|1|2;X2|3|1.2|1.2|1").read(),
        Language::English,
    );
    let plan = &drawings.sheets[drawings.lowest_plan].scene;
    assert_eq!(plan.scale, Some(50.0));
    // Two openings cut a ring of 24 m by 30 cm in two. A metre is 20 mm.
    let faces: Vec<Polygon> = on(plan, Layer::Walls).map(|shape| Polygon::of(shape.points.clone())).collect();
    assert_eq!(faces.len(), 2);
    assert_near(faces.iter().map(Polygon::area).sum(), (24.0 - 2.2) * 0.3 * 400.0);
    let outer = Rectangle::around(faces.iter().flat_map(Polygon::corners));
    assert_near((outer.low - drawings.origin).x, -3.0);
    for text in ["8.30", "8.00", "4.30", "3.80", "100×200", "120×120+100", "X1 (30)", "P11 (14)", "1:50 (A3)"] {
        assert!(texts(plan).iter().any(|own| own.starts_with(text)), "{text} in {:?}", texts(plan));
    }
}

#[test]
fn storeys_share_a_sheet_only_if_their_materials_and_openings_are_alike_too() {
    let plans = |house: House| {
        drawn(&house.read(), Language::English).sheets.iter().filter(|it| it.title.en.starts_with("Plan")).count()
    };
    assert_eq!(plans(House::plain()), 1);
    assert_eq!(plans(House::plain().add("Openings", "X1|1|1|1|1|S1|S1;X1|1|1|1.4|1|S2|S2")), 2);
    let two = House::plain()
        .add("Materials", "N|dressed stone|400|50|24")
        .change("X1|0|0|8|0|30|M", "X1|0|0|8|0|30|N|S1|S1\nX1|0|0|8|0|30|M|S2|S2");
    let drawings = drawn(&two.read(), Language::English);
    let hatches: Vec<Fill> = sheet(&drawings, "Plan: Storey S1").areas.iter().map(|area| area.fill).collect();
    assert!(hatches.iter().any(|one| *one != hatches[0]) && plans(two) == 2);
}

#[test]
fn every_sheet_of_a_building_that_does_not_pass_says_so() {
    let warned = |drawings: &Drawings, warning: &str| {
        drawings.sheets.iter().filter(|sheet| texts(&sheet.scene).iter().any(|text| text.starts_with(warning))).count()
    };
    let failing = drawn(&samples::results("failing"), Language::Both);
    assert_eq!(warned(&failing, "NOT FOR CONSTRUCTION: failed"), failing.sheets.len());
    assert_eq!(warned(&failing, "غير صالح للتنفيذ"), failing.sheets.len());
    assert!(texts(sheet(&failing, "Plan")).iter().any(|text| text.starts_with("B (") && text.ends_with('×')));
    assert!(wording(&failing, "General").contains("Checks that fail"));

    let lacking = samples::text("skew-house").replace("concrete | 80 | 60 | 1", "concrete");
    let lacking = drawn(&testing::read(&lacking), Language::English);
    assert_eq!(warned(&lacking, "NOT FOR CONSTRUCTION: input is missing"), lacking.sheets.len());
    assert!(
        texts(sheet(&lacking, "Foundation")).contains(&"P ?") && wording(&lacking, "General").contains("Not drawn")
    );

    let narrow =
        drawn(&testing::read(&samples::text("skew-house").replace("| 80 | 60", "| 46 | 60")), Language::English);
    assert!(texts(sheet(&narrow, "Foundation")).contains(&"F1 (46×60) ×"));
    assert_eq!(warned(&drawn(&samples::results("skew-house"), Language::English), "NOT FOR"), 0);
}

#[test]
fn the_set_has_each_member_with_the_bars_that_were_checked() {
    let drawings = drawn(&samples::results("mixed"), Language::English);
    let expected: [(&str, &[&str]); 5] = [
        ("General", &["Bearing walls must not be broken into", "2.5 kgf/cm²", "Foundation plan 1:75", "Tolerances"]),
        ("Foundation", &["F4 (210×65)", "PF (170×170×45)", "TB (30×40)", "RB (30×40)", "−4.00", "19.20"]),
        ("Section A", &["−3.90", "±0.00", "+9.10", "+10.10"]),
        (
            "Details",
            &[
                "Strip footing F4, F5, F6, F7",
                "# Ø16 / 15 cm",
                "Pad footing PF",
                "Tie column TC",
                "Ø6 / 10 cm",
                "8 Ø14",
                "Lintel L1.5",
                "Corner of ring beams RB, 90°",
                "Ø14, 84+84",
            ],
        ),
        ("Schedules", &["Schedule of walls", "Schedule of beams", "L1.5"]),
    ];
    for (title, all) in expected {
        let said = wording(&drawings, title);
        all.iter().for_each(|text| assert!(said.contains(text), "{text} in {said}"));
    }
}

#[test]
fn arches_and_steel_lintels_have_details_and_single_members_have_no_sheets() {
    let house = House::storeys(1).add("Openings", "X1|1|1|2;X3|1|1.2|2;Y1|1|1|2").add(
        "Lintels",
        "ID|Wall|Type|Depth|Bearing length|Rise|Section modulus;A|X1|circular arch|25||50;P|X3|parabolic arch|25||30;S|Y1|steel|12|20||53",
    );
    let drawings = drawn(&house.read(), Language::English);
    assert_legible(&drawings);
    let said = wording(&drawings, "Details");
    assert!(
        ["Lintel A", "Circular arch", "Parabolic arch", "at least 53 cm³"].iter().all(|text| said.contains(text)),
        "{said}"
    );
    let members = samples::results("members");
    assert!(draw(&members, Options::default().style(&members.project), "").is_none());
}
