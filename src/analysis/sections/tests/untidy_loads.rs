//! Loads that are typed in part, off centre or with no place.

use crate::calc::Status;
use crate::testing::hut::{HUT, ROOF, WIND};
use crate::testing::{assert_near, sheet};

#[test]
fn an_open_room_has_no_floor_where_the_rest_is_typed_as_loads() {
    let asks = |open: &str| {
        let plain = HUT.plain("", &format!("[Walls]\nM|3|0|3|6|30|M\n[Slabs]\nID|X1|Y1|Span\n{open}"));
        let results = crate::testing::run(&plain);
        ["W", "M", "E"].map(|wall| results.find("slenderness", &[wall]).status == Status::NeedsInput)
    };
    assert_eq!([asks(""), asks("V|1|1|open")], [[false; 3], [true, false, false]]);
}

#[test]
fn a_roof_that_is_typed_as_loads_must_hold_its_snow() {
    // 1.5 kN/m² on 36 m² is 2.25 kN/m on the four walls.
    let with = |live: f64| {
        let plain = HUT.plain("", &["S", "N", "W", "E"].map(|wall| format!("{wall}|0|{live}\n")).concat());
        crate::testing::run(&plain.replace("Altitude|0", "Altitude|1000")).status("snow-load").unwrap()
    };
    assert_eq!([2.25, 2.24, 1.35, 1.34].map(with), [Status::Info, Status::Warn, Status::Warn, Status::NeedsInput]);
}

#[test]
fn dead_load_off_a_wall_s_middle_takes_from_its_resistance_to_earthquake() {
    let with = |at: f64| {
        let load = format!("[Point loads]\nWall|Position|Dead|Width\nS|{at}|100|20");
        HUT.run(crate::testing::hut::EARTHQUAKE, &load).find("seismic-wall", &["S"]).clone()
    };
    // 1.2 × 100 kN at 1 m, over a lever of 0.67 × 4.5 m.
    for key in ["F3", "Fd"] {
        assert_near(with(3.0).value(key) - with(2.0).value(key), 120.0 / 3.015);
    }
}

#[test]
fn a_roof_s_use_under_a_room_is_doubted() {
    let doubts = |row: &str| {
        let slabs = format!("[Slabs]\nID|Span|Thickness|Use|From storey|To storey\n{row}");
        let results = crate::testing::hut::Hut { storeys: 2, ..HUT }.run("", &slabs);
        results.diagnostics.all().iter().any(|one| one.problem.en.contains("a room stands on it"))
    };
    assert_eq!([doubts("R|x|15|roof"), doubts("R|x|15|roof|F2|F2\nS|x|15|residential|F1|F1")], [true, false]);
}

#[test]
fn a_balanced_footing_s_moment_acts_with_the_wind() {
    let moment = |balanced: &str| {
        let row = format!("ID=F|Type=plain concrete|Width=60|Thickness=50|Offset=5|Balanced by the wall={balanced}");
        let results = HUT.run(&format!("{WIND}Wind moment coefficient|0.125"), &sheet("Strip footings", &row));
        results.find("compression", &["S", "middle", "wind"]).value("M_out")
    };
    // Half of 45.14 kN at 5 cm.
    assert!((moment("yes") - moment("no") - 1.1285).abs() < 0.03);
}

#[test]
fn heavy_equipment_with_no_place_warns() {
    let warns = |row: &str| {
        let tank = sheet("Equipment", &format!("ID=T|Kind=tank|Slab=R|{row}"));
        HUT.run("", &format!("{ROOF}{tank}")).status("equipment-load") == Some(Status::Warn)
    };
    assert_eq!(["Moving load=30", "Moving load=31", "Moving load=31|X=3|Y=3"].map(warns), [false, true, false]);
}

#[test]
fn the_part_of_a_floor_that_a_setback_leaves_open_is_doubted() {
    let doubts = |to: f64| {
        let slabs = format!(
            "[Slabs]\nID|X1|Y1|X2|Y2|Span|Thickness|Use|From storey|To storey\nS|0|0|6|6|x|15|residential|F1|F1\nR|0|0|6|{to}|x|15|roof|F2|F2"
        );
        let open = format!("\nV|0|{to}|6|6|open|||F2|F2");
        let results = crate::testing::hut::Hut { storeys: 2, ..HUT }.run("", &(slabs + &open));
        results.diagnostics.all().iter().any(|one| one.problem.en.contains("no snow"))
    };
    assert_eq!([doubts(5.0), doubts(5.6)], [true, false]);
}

#[test]
fn a_point_load_with_no_side_takes_the_one_that_harms() {
    let moment = |side: f64| {
        let more = format!("S|10|0|{side}\n[Point loads]\nWall|Position|Dead|Width\nS|3|40|20");
        HUT.run("", &more).find("compression", &["S", "strip 1", "upper", "vertical"]).value("M_out")
    };
    // 10 kN at 5 cm, and 40 kN at t/8.
    [5.0, -5.0].into_iter().for_each(|side| assert_near(moment(side), 2.0));
    let three = "[Point loads]\nWall|Position|Dead|Width|Eccentricity\nS|1|50|20|5\nS|3.6|40|20|-5\nS|4|40|20";
    assert_near(HUT.run("", three).find("compression", &["S", "strip 1", "upper", "vertical"]).value("M_out"), 3.5);
}

#[test]
fn in_a_store_a_quarter_of_a_beam_s_live_load_is_seismic_weight() {
    let weight = |live: f64| {
        let beam = format!("[Beams]\nID|X1|Y1|X2|Y2|Width|Depth|Live\nG|3|0|3|6|30|40|{live}");
        let plain = HUT.plain(crate::testing::hut::EARTHQUAKE, &beam).replace("Use|residential", "Use|storage");
        crate::testing::run(&plain).find("seismic-force", &["x"]).value("W")
    };
    assert_near(weight(10.0) - weight(0.0), 15.0);
}

#[test]
fn any_equipment_with_no_place_warns_in_a_storey_with_beams() {
    let beam = "[Beams]\nID|X1|Y1|X2|Y2|Width|Depth\nG|3|0|3|6|30|40\n";
    let tank = sheet("Equipment", "ID=T|Kind=tank|Slab=R|Moving load=10");
    assert_eq!(HUT.run("", &format!("{ROOF}{beam}{tank}")).status("equipment-load"), Some(Status::Warn));
}
