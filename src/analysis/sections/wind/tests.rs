use crate::calc::Status;
use crate::testing::assert_near;
use crate::testing::hut::{DOOR, EARTHQUAKE, HUT, Hut, ROOF, WIND};

/// On each metre of wall, from a roof that is given by its reactions: 1.5 × (0.8 + 0.2) × 0.9324 kN.
const SUCTION: f64 = 1.3986;
const SIMPLE_SPAN: &str = "Wind moment coefficient|0.125";
const WINDWARD: &[&str] = &["W", "middle", "x, lifting, no live load"];

/// Each side wall takes half of 15.86 kN, at 1.5 m. Across it act 0.7 × 0.9324 × 6 × 1.5 kN.
#[test]
fn a_solid_wall_in_its_plane() {
    let results = HUT.run(WIND, "");
    let base = results.find("compression", &["S", "whole wall", "x, lifting, no live load"]);
    assert_near(base.value("N"), 270.84 - 6.0 * SUCTION);
    assert_near(base.value("M_in"), 11.895);
    assert_near(base.value("sigma_allow"), 1.25 * 1.7);
    assert_near(base.value("sigma_edge"), (270.84 - 6.0 * SUCTION + 11.895) / 1800.0);
    assert_near(
        results.find("shear", &["S", "whole wall", "x, lifting, no live load"]).value("tau"),
        libm::hypot(7.93, 5.874) / 1800.0,
    );
}

/// The piers' centroid is at 3.1 m and I/t = 17.617 m³. The wall takes 7.533 kN at 1.5 m, and the short
/// pier 0.3647 of it. That pier's strip weighs 2.5 × 45.14 − 8.38 kN.
#[test]
fn a_pier_takes_overturning_and_its_own_shear() {
    let results = HUT.run(WIND, DOOR);
    let (shear, moment) = (7.533, 7.533 * 1.5);
    let change = moment * 2.0 * 2.1 / 17.617;
    let lifted = results.find("compression", &["S", "strip 1", "upper", "x, lifting, no live load"]);
    assert_near(lifted.value("N"), 104.47 - change - 2.5 * SUCTION);
    assert_near(lifted.value("M_in"), moment * (8.0 / 12.0) / 17.617 + 0.3647 * shear);
    assert_near(results.find("compression", &["S", "strip 1", "upper", "x, pressing"]).value("N"), 104.47 + change);
}

/// M = 0.9324 × 3²/8 = 1.049 kN·m on each metre, and the wall above mid-height weighs 12.57 kN. So with the suction,
/// the resultant of a simple span is within t/4 from a load of 2.82 kN/m on.
#[test]
fn an_external_wall_bends_out_of_plane() {
    let rubble =
        |dead: f64, items: &str| Hut { material: "rubble|400|50|25", dead, ..HUT }.run(&format!("{WIND}{items}"), "");
    assert_near(rubble(2.9, SIMPLE_SPAN).find("compression", WINDWARD).value("M_out"), 1.049);
    assert_eq!(rubble(2.9, SIMPLE_SPAN).status("cracked-depth"), Some(Status::Warn));
    assert_eq!(rubble(2.75, SIMPLE_SPAN).find("cracked-depth", WINDWARD).status, Status::Fail);
    assert_near(
        rubble(1.35, "Wind moment coefficient|0.0625").find("compression", WINDWARD).value("M_out"),
        1.049 / 2.0,
    );
    // Coursed stone takes the tension instead: 1.049/0.015 − (12.57 − 1.399)/0.3 kN/m².
    let stone = Hut { dead: 0.0, ..HUT }.run(&format!("{WIND}{SIMPLE_SPAN}"), "");
    assert_near(stone.find("tension", WINDWARD).value("sigma_tension"), 0.0327);
}

/// With 1.35 kN/m, N = 12.521 kN at mid-height, whose middle third holds 0.626 kN·m. The base takes twice the rest.
/// With no load, the base's w H²/8 runs out at 1.498 times this pressure, which is 61.2 m/s.
#[test]
fn a_wall_s_weight_holds_at_its_base_what_mid_height_needs() {
    let rubble = |dead: f64, speed: f64| {
        Hut { material: "rubble|400|50|25", dead, ..HUT }.run(&format!("Wind speed|{speed}\nTerrain|1"), "")
    };
    let results = rubble(1.35, 50.0);
    assert_near(results.find("compression", WINDWARD).value("M_out"), 0.626);
    assert_near(
        results.find("compression", &["W", "base", "strip 2", "x, lifting, no live load"]).value("M_out"),
        0.846,
    );
    assert!(rubble(20.0, 50.0).find("compression", WINDWARD).calc.find_key("M_base").is_none());
    assert_eq!(
        [61.0, 61.5].map(|speed| rubble(0.0, speed).status("cracked-depth")),
        [Some(Status::Warn), Some(Status::Fail)]
    );
    let near_the_limit = rubble(0.0, 61.0);
    assert_eq!(near_the_limit.of_rule("cracked-depth").iter().filter(|one| one.status == Status::Warn).count(), 4);
}

#[test]
fn a_wall_may_have_a_moment_coefficient_of_its_own() {
    let results = HUT.run(WIND, "[Walls]\nG|6|3|10|3|30|M||||1|0.25\n[Loads]\nG|20");
    let coefficient = |wall: &str| results.find("compression", &[wall, "middle"]).value("k_span");
    assert_eq!([coefficient("G"), coefficient("W")], [0.25, 0.125]);
}

/// The 6 m² of eaves have the wall's 0.7 under them in place of the 0.2 inside.
#[test]
fn the_wind_presses_eaves_from_below() {
    let results = HUT.run(WIND, &format!("{ROOF}C|0|-1|6|0|cantilever|15|roof"));
    let lifted = results.find("compression", &["S", "whole wall", "x, lifting, no live load"]);
    assert_near(lifted.value("N_wind"), 0.9324 * (9.0 * 1.0 + 6.0 * 1.5));
}

/// Each metre of wall holds 1.5 m² of roof, which must weigh 1.5 times its suction.
#[test]
fn a_light_roof_needs_anchors_however_it_is_typed() {
    let by_loads = |dead: f64| Hut { dead, ..HUT }.run(WIND, "").status("roof-uplift");
    assert_eq!([2.1, 2.09].map(by_loads), [Some(Status::Pass), Some(Status::Fail)]);
    let by_slab = |weight: f64| {
        let slab = format!("[Slabs]\nID|Span|Thickness|Self weight|Finishes|Use\nR|x|10|{weight}|0|roof");
        HUT.run(WIND, &slab).status("roof-uplift")
    };
    assert_eq!([1.4, 1.39].map(by_slab), [Some(Status::Pass), Some(Status::Fail)]);
}

/// A metre weighs 25.14 + 9.6 kN, and takes 1.3 × 0.9324 × 3 kN at 1.9 m above the soil: 6.909 kN·m. With a safety
/// factor of 1.5, it tips over a footing of 66 cm.
#[test]
fn a_garden_wall_s_footing_holds_it_against_the_wind() {
    let on = |width: f64| {
        let footing = format!("[Strip footings]\nID|Type|Width|Thickness\nF|plain concrete|{width}|40");
        let results = HUT.run(
            &format!("{WIND}Seismic method|none\nSoil pressure|3"),
            &format!("{ROOF}[Walls]\nG|6|3|10|3|30|M||||2\n{footing}"),
        );
        results.find("soil-pressure-lateral", &["G"]).clone()
    };
    assert_near(on(100.0).value("M"), 6.909);
    assert_eq!([on(66.5).status, on(65.5).status], [Status::Pass, Status::Fail]);
}

#[test]
fn slight_torsion_does_not_take_tension_from_a_wall_across_the_wind() {
    let results = Hut { dead: 0.0, ..HUT }.run(&format!("{WIND}{SIMPLE_SPAN}"), DOOR);
    let tension = results.find("tension", &["W", "middle", "x, lifting, no live load"]).value("sigma_tension");
    assert!(tension > 0.0328 && tension < 0.0337, "{tension}");
}

#[test]
fn without_wind_input_no_wall_passes() {
    let results = HUT.run("", "");
    for wall in ["S", "N", "W", "E"] {
        assert_eq!(results.find("compression", &[wall, "wind"]).status, Status::NeedsInput);
        assert_eq!(results.find("shear", &[wall, "wind"]).status, Status::NeedsInput);
    }
}

#[test]
fn an_internal_wall_has_one_direction_and_no_middle_section() {
    let results = HUT.run(WIND, "[Walls]\nC|0|3|6|3|30|M");
    let under_wind = results.of_rule("compression").iter().filter(|finding| {
        finding.subject.id() == Some("C") && finding.subject.case.as_ref().is_some_and(|case| case.action.has_wind())
    });
    assert_eq!(under_wind.count(), 1);
}

/// A quarter of the slab, 9 m², rests on each wall. It weighs 9 × 6.75 kN, and is lifted by 9 × (0.8 + 0.2) × 0.9324.
#[test]
fn suction_on_the_roof_lightens_the_walls_under_it() {
    let results = HUT.run(WIND, ROOF);
    let lifted = results.find("compression", &["S", "whole wall", "x, lifting, no live load"]);
    assert_near(lifted.value("N"), 270.84 + 60.75 - 8.391);
}

/// Both its faces are in the wind, so a metre takes 1.3 × 0.9324 × 3²/2 kN·m at its base.
#[test]
fn a_garden_wall_needs_its_restraint_and_bends_as_a_cantilever() {
    let with = |restraint: &str| {
        HUT.run(&format!("{WIND}{EARTHQUAKE}"), &format!("{ROOF}[Walls]\nG|6|3|10|3|30|M||||{restraint}"))
    };
    let blank = with("");
    assert_eq!(blank.find("slenderness", &["G"]).status, Status::NeedsInput);
    assert_eq!(blank.find("slenderness", &["E"]).status, Status::Pass);
    let cracks = |results: &crate::results::Results| results.status("cracked-depth") == Some(Status::Fail);
    let (held, free) = (with("1"), with("2"));
    assert!(!cracks(&held) && cracks(&free));
    assert_near(free.find("compression", &["G", "strip 2", "base", "y, no live load"]).value("M_out"), 5.4544);
    assert_eq!(free.find("soil-pressure-lateral", &["G"]).status, Status::NeedsInput);
    assert_near(free.find("seismic-force", &["x"]).value("W"), 1083.36 + 36.0 * 6.75);
    assert_near(free.find("wind-force", &["y"]).value("b"), 6.3);
    // It relieves neither of the two walls that hold the roof.
    assert_near(free.find("storey-rigidity", &[]).value("R_x"), 2.0 * 892_500.0);
    assert_near(free.find("seismic-total", &["x"]).value("Ft"), 2.0 * free.find("seismic-wall", &["S"]).value("F"));
}

/// Wall U stands on the first metre of C, and brings it 20 + 25.14 kN besides its own 25.14.
#[test]
fn overturning_is_added_to_the_heavy_end_of_a_solid_wall() {
    let more = "[Walls]\nC|0|3|6|3|30|M|F1|F1\nU|0|3|1|3|30|M|F2|F2\n[Loads]\nU|20";
    let results = Hut { storeys: 2, size: (6.0, 23.0), ..HUT }.run("Wind speed|80\nTerrain|1", more);
    let overturning = results.find("wall-share", &["C"]).value("M");
    let metre = results.find("compression", &["C", "strip 1", "base", "x, pressing"]);
    assert_near(metre.value("N"), 70.28 + overturning * 2.5 / 18.0);
}

/// Two storeys of 3 m. The room between Y2 and Y3 has no floor in the middle, and a roof only if asked.
fn beside_a_hall(restraint: f64, k: &str, is_roofed: bool) -> crate::testing::house::House {
    let house = crate::testing::house::House::grid(2, &[0.0, 4.0, 9.0], &[0.0, 8.0]);
    let house = house.add("Project", "Wind speed|35;Terrain|3");
    let house = house.change("Role|Cast length", "Restraint|Wind moment coefficient");
    let house = house.change("Y3|9|0|9|8|30|M", &format!("Y3|9|0|9|8|30|M|||{restraint}|{k}"));
    let top = if is_roofed { "two-way|14|roof" } else { "open||" };
    let house = house.change("P21|4|0|9|8|two-way|14|residential", &format!("P21|4|0|9|8|{top}|||S2|S2"));
    house.add("Slabs", "V|4|0|9|8|open|||||S1|S1")
}

#[test]
fn a_double_height_wall_spans_to_its_roof_unless_it_has_its_own_coefficient() {
    for (restraint, storey) in [(1.0, "S1"), (1.5, "S2"), (2.0, "S1"), (2.0, "S2")] {
        let (blank, given) = (beside_a_hall(restraint, "", true).run(), beside_a_hall(restraint, "0.2", true).run());
        let middle = blank.find("compression", &["Y3", storey, "middle"]);
        assert!(middle.calc.missing.is_empty());
        assert_near(middle.value("M_out_wind"), middle.value("w") * 6.0 * 6.0 / 8.0);
        let middle = given.find("compression", &["Y3", storey, "middle"]);
        assert_near(middle.value("M_out_wind"), 0.2 * middle.value("w") * 3.0 * 3.0);
        assert!(blank.find("compression", &["Y1", storey, "middle"]).calc.find_key("H_span").is_none());
    }
    let results = beside_a_hall(1.5, "", true).run();
    let base = results.find("compression", &["Y3", "S1", "base", "wind"]);
    assert_near(base.value("V_out"), base.value("w") * 3.0);
}

#[test]
fn with_no_roof_it_is_one_cantilever_and_buckles_as_one() {
    let results = beside_a_hall(2.0, "0.5", false).run();
    for (storey, above) in [("S1", 6.0), ("S2", 3.0)] {
        let base = results.find("compression", &["Y3", storey, "strip 1", "base", "wind"]);
        assert_near(base.value("M_out_wind"), base.value("w") * above * above / 2.0);
        assert_near(results.find("slenderness", &["Y3", storey]).value("H0"), 12.0);
    }
    assert_near(beside_a_hall(2.0, "", true).run().find("slenderness", &["Y3", "S2"]).value("H0"), 6.0);
}

#[test]
fn a_vehicle_bends_both_storeys_of_a_double_height_wall() {
    let row = "ID|Place|Mass|Wall|From storey|To storey;V|parking floor|1500|Y3|S1|S1";
    let results = beside_a_hall(1.5, "", true).add("Vehicle impact", row).run();
    // 100 kN on a metre, at 0.375 m in a span of 6 m.
    assert_near(results.find("compression", &["Y3", "S1", "impact V"]).value("M_push"), 100.0 * 0.375 * 5.625 / 6.0);
    assert_near(results.find("compression", &["Y3", "S2", "impact V"]).value("M_push"), 100.0 * 0.375 * 3.0 / 6.0);
}

#[test]
fn a_ring_beam_that_spans_the_gap_holds_the_wall() {
    let with = |bar: u32| {
        let ring = format!("ID|Depth|Concrete strength|Steel yield|Bars|Bar diameter;R|30|200|4000|4|{bar}");
        beside_a_hall(1.0, "", true).add("Ring beams", &ring).run().find("compression", &["Y3", "S2", "middle"]).clone()
    };
    // 1.44 × 1.3 q × 3 m × 8²/8, against 0.9 × 2 bars × 400 MPa × 22 cm: 49.8 kN·m with 20 mm, and 8.0 with 8 mm.
    let (strong, weak) = (with(20), with(8));
    assert_near(strong.value("Mu_ring"), 44.928 * strong.value("q_top"));
    assert!(strong.calc.find_key("H_span").is_none() && weak.calc.find_key("H_span").is_some());
}

#[test]
fn a_gap_in_the_floor_runs_on_into_a_wall_of_another_make() {
    let rows = "Y3|9|0|9|4|30|M|||1|\nY4|9|4|9|8|30|N|||1|";
    let house =
        beside_a_hall(1.0, "", true).change("Y3|9|0|9|8|30|M|||1|", rows).add("Materials", "N|dressed stone|300|50|24");
    let house = house.add("Ring beams", "ID|Depth|Concrete strength|Steel yield|Bars|Bar diameter;R|30|200|4000|4|20");
    assert_near(house.run().find("compression", &["Y4", "S2", "middle"]).value("L_gap"), 8.0);
}
