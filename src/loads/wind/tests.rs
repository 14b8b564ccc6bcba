use crate::calc::Status;
use crate::testing::assert_near;
use crate::testing::hut::{HUT, Hut, WIND};

/// Tables 5-4 and 5-5, from 10 to 70 m/s, in N/m² and kgf/m².
const SI: [u16; 61] = [
    61, 74, 88, 104, 120, 138, 157, 177, 199, 221, 245, 270, 297, 324, 353, 383, 414, 447, 481, 516, 552, 589, 628,
    668, 709, 751, 794, 839, 885, 932, 981, 1030, 1080, 1130, 1190, 1240, 1300, 1350, 1410, 1470, 1530, 1590, 1660,
    1720, 1790, 1850, 1920, 1990, 2060, 2130, 2210, 2280, 2360, 2430, 2510, 2590, 2670, 2750, 2830, 2920, 3000,
];
const METRIC: [f64; 61] = [
    6.3, 7.6, 9.0, 10.6, 12.3, 14.1, 16.0, 18.1, 20.3, 22.6, 25.0, 27.6, 30.3, 33.1, 36.0, 39.1, 42.3, 45.6, 49.0,
    52.6, 56.3, 60.1, 64.0, 68.1, 72.3, 76.6, 81.0, 85.6, 90.3, 95.1, 100.0, 105.0, 110.0, 116.0, 121.0, 127.0, 132.0,
    138.0, 144.0, 150.0, 156.0, 163.0, 169.0, 176.0, 182.0, 189.0, 196.0, 203.0, 210.0, 218.0, 225.0, 233.0, 240.0,
    248.0, 256.0, 264.0, 272.0, 281.0, 289.0, 298.0, 306.0,
];

#[test]
fn every_cell_of_tables_5_4_and_5_5() {
    use crate::model::lateral::{SizeClass, Wind};
    for ((speed, si), metric) in (10..).zip(SI).zip(METRIC) {
        let mut wind = Wind::default();
        (wind.speed.value, wind.terrain.value) = (Some(f64::from(speed)), Some(1.0));
        // S2 is 1 for class A at 10 m in open country.
        let gust =
            super::pressure::gust(&mut crate::calc::Calc::new(), &wind, SizeClass::A, super::Z.of(10.0)).unwrap();
        let pressure = gust.pressure.value();
        assert!((pressure * 1000.0 / f64::from(si) - 1.0).abs() < 0.01, "{speed} m/s");
        assert!((pressure * 100.0 / metric - 1.0).abs() < 0.03, "{speed} m/s");
    }
}

/// S2 = 0.78 at 3 m and 0.805 at 4 m. With the parapet h/b = 0.635, so Cf = 0.9135.
#[test]
fn storey_and_parapet() {
    assert_near(HUT.run(WIND, "").find("wind-force", &["x"]).value("F"), 0.9 * 0.93237 * 6.3 * 3.0);
    let results = HUT.run(&format!("{WIND}Parapet height|1"), "");
    assert_near(results.find("wind-pressure", &["parapet"]).value("q"), 0.9931);
    assert_near(results.find("wind-force", &["y"]).value("F"), 0.9135 * 6.3 * (0.93237 * 3.0 + 0.9931));
}

/// The storey's top is then at 4 m, and the plinth takes the pressure of 3 m or less.
#[test]
fn a_raised_floor_counts() {
    let results = HUT.run(&format!("{WIND}Exposed basement height|1"), "");
    assert_near(results.find("wind-force", &["x"]).value("F"), 0.9135 * 6.3 * (0.93237 + 0.9931 * 3.0));
}

#[test]
fn the_higher_of_station_and_speed_is_used() {
    let speed = |items: &str| HUT.run(&format!("Terrain|1\n{items}"), "").find("wind-pressure", &[]).value("V");
    assert_near(speed("Wind station|Aleppo"), 46.0);
    assert_near(speed("Wind station|صلنفة\nWind speed|50"), 67.0);
    assert_near(speed("Wind station|Aleppo\nWind speed|50"), 50.0);
}

#[test]
fn topography_by_table_5_25() {
    let with = |length: f64| {
        let items = format!("{WIND}Hill height|30\nHill slope length|{length}\nHill position factor|0.5");
        HUT.run(&items, "").find("wind-pressure", &[]).value("S1")
    };
    assert_near(with(600.0), 1.0);
    assert_near(with(150.0), 1.12);
    assert_near(with(50.0), 1.18);
    assert_eq!(HUT.run(&format!("{WIND}Hill height|30"), "").status("wind-force"), Some(Status::NeedsInput));
}

/// d = 20.3 m is over 4h = 12 m: 0.01 × 0.93237 × (6.3 + 6) × 8.3.
#[test]
fn friction_drag_only_along_a_long_building() {
    let results = Hut { size: (20.0, 6.0), ..HUT }.run(WIND, "");
    assert_near(results.find("wind-force", &["x"]).value("F_drag"), 0.9519);
    assert_near(results.find("wind-force", &["y"]).value("F_drag"), 0.0);
    let shear = results.find("wind-force", &["x"]).value("F") + 0.9519;
    assert_near(results.find("wall-share", &["S"]).value("V"), shear / 2.0);
}

#[test]
fn a_slender_building_needs_its_dynamic_factor() {
    let status = |storeys: usize, items: &str| {
        Hut { size: (2.7, 2.7), storeys, ..HUT }.run(&format!("{WIND}{items}"), "").status("wind-force")
    };
    assert_eq!(status(4, ""), Some(Status::Info));
    assert_eq!(status(5, ""), Some(Status::NeedsInput));
    assert_eq!(status(5, "Dynamic factor|1.25"), Some(Status::Pass));
    assert_eq!(status(5, "Dynamic factor|1.26"), Some(Status::Fail));
    // h/b = 7 is beyond table 5-10.
    assert_eq!(status(7, "Dynamic factor|1.1"), Some(Status::NeedsInput));
    assert_eq!(status(7, "Dynamic factor|1.1\nWind force coefficient|1.2"), Some(Status::Pass));
}

#[test]
fn wall_coefficients_by_table_5_7() {
    let results = Hut { size: (12.0, 6.0), storeys: 2, ..HUT }.run(WIND, "");
    let [along, across] = ["x", "y"].map(|direction| results.find("wind-wall-coefficients", &[direction]));
    assert_near(along.value("Cp_side"), 0.7);
    assert_near(across.value("Cp_side"), 0.9);
    assert_near(across.value("Cp_facing"), 1.0);
    assert_near(across.value("Cp_local"), 1.3);
    let too_long = Hut { size: (26.0, 6.0), ..HUT }.run(WIND, "");
    assert_eq!(too_long.status("wind-wall-coefficients"), Some(Status::NeedsInput));
    assert_eq!(too_long.find("compression", &["S", "wind"]).status, Status::NeedsInput);
}

#[test]
fn speed_and_terrain_are_needed() {
    for items in ["Terrain|1", "Wind speed|50"] {
        assert_eq!(HUT.run(items, "").status("wind-force"), Some(Status::NeedsInput));
    }
}

/// A façade of 12 m takes V = 48/1.35, so Wd = 0.7756; Kh is 1 up to 10 m, and 1.0417 at 12 m.
#[test]
fn the_base_code_stands_in_for_the_annex() {
    let items = "Wind method|base code\nWind station|Damascus\nWind exposure|exposed\n";
    let results = Hut { storeys: 4, ..HUT }.run(items, "");
    assert_near(results.find("wind-force-base-code", &["x"]).value("F"), 1.3 * 1.3 * 0.7756 * 6.3 * 3.0 * 4.0417);
    assert_eq!(results.status("wind-force"), None);
    let status = |hut: Hut, items: &str| hut.run(items, "").status("wind-force-base-code");
    assert_eq!(status(Hut { size: (2.7, 2.7), storeys: 4, ..HUT }, items), Some(Status::Pass));
    assert_eq!(status(Hut { size: (2.6, 2.6), storeys: 4, ..HUT }, items), Some(Status::Fail));
    assert_eq!(status(HUT, "Wind method|base code\nWind zone|2"), Some(Status::NeedsInput));
    let by_zone = HUT.run("Wind method|base code\nWind zone|2\nWind exposure|ordinary", "");
    assert_near(by_zone.find("wind-force-base-code", &["x"]).value("Wd"), 41.6 * 41.6 / 1630.0);
}
