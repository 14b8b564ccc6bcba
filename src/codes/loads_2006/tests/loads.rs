use crate::calc::Status::{Fail, Info, NeedsInput, Pass, Warn};
use crate::codes::loads_2006::tests::*;
use crate::testing::read;

#[test]
fn a_barrier_stands_by_its_weight_or_its_fixings() {
    let barrier = |changes: &str| alone("", "Barriers", &format!("Height=1|{changes}"));
    // 1.5 kN·m is needed, or 4.5 on an escape route.
    let cases = [
        ("Weight=faced stone 40|Thickness=30", Pass),
        ("Weight=9.9|Thickness=30", Fail),
        ("Fixing moment=1.5", Pass),
        ("Fixing moment=1.2|Weight=3|Thickness=20", Pass),
        ("Fixing moment=4.5|Escape route=yes", Pass),
        ("Fixing moment=4.4|Escape route=yes", Fail),
        ("Weight=4", NeedsInput),
    ];
    statuses(barrier, "barrier", &cases);
}

#[test]
fn what_moves_is_raised() {
    for (row, live) in [
        ("Kind=tank", 100.0),
        ("Kind=machine", 130.0),
        // The worked example of the actions notes, 6-1-4.
        ("Kind=machine|Member length=5|Member dead load=75", 135.0),
        ("Kind=machine|Maker's dynamic load=60", 160.0),
        ("Kind=lift|Maker's dynamic load=150", 300.0),
        ("Kind=lift|Maker's dynamic load=250", 350.0),
        ("Kind=hand crane", 110.0),
        ("Kind=medium crane", 125.0),
        ("Kind=heavy crane", 135.0),
    ] {
        expect(&alone("", "Equipment", &format!("Moving load=100|{row}")), "equipment-load", &[("P", live)]);
    }
    let one = |row: &str| alone("", "Equipment", &format!("Moving load=100|{row}"));
    let crane = one("Kind=hand crane|Trolley load=60|Empty crane load=30");
    expect(&crane, "equipment-load", &[("H_along", 20.0), ("H_across", 12.0), ("H_stop", 15.0)]);
    let cases =
        [("Kind=lift", NeedsInput), ("Kind=hand crane", NeedsInput), ("Kind=machine|Member length=5", NeedsInput)];
    statuses(one, "equipment-load", &cases);
}

fn tank(changes: &str) -> String {
    sheet("Equipment", &format!("ID=T|Kind=tank|Fixed weight=6|Moving load=24|{changes}"))
}

#[test]
fn a_load_sent_to_a_wall_reaches_its_base() {
    for changes in ["Wall=A", "Wall=A|Position=2|Width=40|Bearing length=25"] {
        assert_near(gained("", &tank(changes), DEAD_ON_A), 6.0);
        assert_near(gained("", &tank(changes), LIVE_ON_A), 24.0);
        assert_near(gained("", &tank(changes), SEISMIC_WEIGHT), 6.0 + 24.0);
    }
    let parapet = sheet("Barriers", "ID=P|Height=1|Weight=solid block 20|Fixing moment=2|Wall=A");
    assert_near(gained("", &parapet, DEAD_ON_A), 4.88 * 6.0);
    let lift = room("", &tank("Wall=A|Kind=lift"));
    assert_eq!(lift.find("compression", &["A", "vertical"]).status, NeedsInput);
    let unsized_seat = room("", &tank("Wall=A|Position=2"));
    assert!(unsized_seat.findings().flat_map(|one| &one.calc.missing).any(|one| one.cell.sheet.en == "Equipment"));
}

#[test]
fn each_support_of_a_slab_takes_all_that_is_sent_to_it() {
    assert_near(gained("", &tank("Slab=S"), DEAD_ON_A), 6.0);
    assert_near(gained("", &tank("Slab=S"), LIVE_ON_A), 24.0);
    assert_near(gained("Span=two-way", &tank("Slab=S"), ("wall-load", "C", "P")), 24.0);
    assert_near(gained("Span=two-way", &tank("Slab=S"), SEISMIC_WEIGHT), 30.0);
    let railing =
        |length: &str| sheet("Barriers", &format!("ID=P|Height=1|Weight=2.12|Fixing moment=2|Slab=S|{length}"));
    assert_near(gained("", &railing("Length=5"), DEAD_ON_A), 15.0);
    assert_eq!(room("", &railing("")).find("compression", &["A", "vertical"]).status, NeedsInput);
}

#[test]
fn a_parapet_on_the_building_says_what_is_left_and_asks_for_its_wind() {
    let parapet = sheet("Barriers", "ID=P|Height=1|Thickness=20|Weight=4|Fixing moment=2|Wall=A");
    let with = |height: &str| {
        let text = room_text("Use=roof", &parapet).replace("Terrain|1", &format!("Terrain|1\nParapet height|{height}"));
        let results = run(&text);
        let finding = results.find("barrier", &[]);
        (finding.status, finding.calc.reasons.len())
    };
    assert_eq!([with(""), with("1"), with("0.9")], [(NeedsInput, 1), (Warn, 1), (Warn, 2)]);

    let is_refused = |more: &str| read(&room_text("", more).replace("G|3\n", "G|3\nF|3\n")).diagnostics.has_errors();
    assert!(is_refused(&parapet));
    assert!(!is_refused(&sheet("Barriers", "ID=P|Height=1|Weight=4|Fixing moment=2|Wall=A|From storey=F")));
}

#[test]
fn a_value_that_its_row_does_not_use_is_pointed_out() {
    for (name, row, spare) in [
        ("Combinations", "Effect=bending|Dead=1", "Overstrength factor=2"),
        ("Combinations", "Effect=bending|Dead=1", "Axial ratio=0.3"),
        ("Concrete properties", "Concrete strength=25", "kc=2"),
        ("Concrete properties", "Concrete strength=25", "kb=1"),
        ("Wind on structures", "Shape=octagon|Top height=5|Breadth=2|Length=2", "Closed ends=1"),
    ] {
        let warnings = |row: &str| alone("", name, row).diagnostics.all().len();
        assert_eq!(warnings(&format!("{row}|{spare}")), warnings(row) + 1, "{spare}");
    }
}

#[test]
fn a_place_that_cannot_be_is_refused() {
    for changes in ["Wall=A|Slab=S", "Wall=Z", "Slab=Z", "Wall=A|Position=7", "From storey=G"] {
        assert!(read(&room_text("", &tank(changes))).diagnostics.has_errors(), "{changes}");
    }
    let warnings = |changes: &str| room("", &tank(changes)).diagnostics.all().len();
    assert_eq!(warnings("Slab=S|Position=1"), warnings("Slab=S") + 1);
}

#[test]
fn a_vehicle_strikes_by_its_mass_and_place() {
    let car = |changes: &str| alone("", "Vehicle impact", &format!("Place=parking floor|Mass=1500|{changes}"));
    // 0.5 × 2000 × 4.5²/100 = 202.5 kN.
    for (changes, force, height) in [
        ("", 150.0, 0.375),
        ("Mass=2000", 202.5, 0.375),
        ("Place=ramp", 75.0, 0.61),
        ("Place=end of a long ramp|Mass=2000", 405.0, 0.61),
        ("Mass=4000|Speed=5|Crush distance=200|Bumper height=70", 250.0, 0.7),
    ] {
        expect(&car(changes), "vehicle-impact", &[("F", force), ("M", force * height)]);
    }
    let cases = [("Resistance=150", Pass), ("Resistance=149", Fail), ("Mass=2500", Warn), ("Mass=2501", NeedsInput)];
    statuses(car, "vehicle-impact", &cases);
}

#[test]
fn restrained_movement_becomes_stress() {
    let member =
        |changes: &str| alone("Climate|dry", "Temperature", &format!("Length=20|Concrete strength=25|{changes}"));
    // E = 23,750 MPa, +10 and −45 °C.
    expect(&member(""), "temperature", &[("dL_rise", 2.0), ("dL_fall", 9.0), ("sigma_c", 2.375), ("sigma_t", 10.69)]);
    // The actions notes, 6-3-1: 50 °C on E = 15,000 MPa.
    expect(&member("Elastic modulus=15000|Rise=50"), "temperature", &[("sigma_c", 7.5)]);
    expect(&member("Fall=40"), "temperature", &[("fall", 50.0)]);
    expect(&member("Restrained share=0|Envelope thickness=20"), "temperature", &[("sigma_t", 2.375), ("M", 15.83)]);
    let stone = member("Concrete=no|Expansion=0.008|Elastic modulus=5000|Restrained share=0.5");
    expect(&stone, "temperature", &[("dL_rise", 4.8), ("sigma_t", 0.6)]);
    let cases = [
        ("", Warn),
        ("Concrete=no", NeedsInput),
        ("Concrete strength=", NeedsInput),
        ("Concrete strength=|Restrained share=0", Info),
    ];
    statuses(member, "temperature", &cases);
    assert_eq!(alone("", "Temperature", "Length=20").status("temperature"), Some(NeedsInput));
}

#[test]
fn a_narrow_seismic_joint_has_its_price() {
    let joint = |changes: &str| {
        alone("", "Seismic joints", &format!("Separation needed=8|Same levels=yes|Rubber pads=yes|{changes}"))
    };
    let cases = [
        ("Width=8|Same levels=|Rubber pads=", Pass),
        ("Width=7.9|Rubber pads=no|Force increase=15", Fail),
        ("Width=7.9|Same levels=|Force increase=15", NeedsInput),
        ("Width=6", NeedsInput),
        ("Width=6|Force increase=10", Pass),
        ("Width=5.9|Force increase=10", Fail),
        ("Width=4|Force increase=15", Pass),
        ("Width=3.9|Force increase=15", Fail),
    ];
    statuses(joint, "seismic-joint", &cases);
    let narrow = "ID=J|Width=6|Separation needed=8|Same levels=yes|Rubber pads=yes|Force increase=10";
    assert_eq!(room("", &sheet("Seismic joints", narrow)).status("seismic-joint"), Some(Warn));
}

#[test]
fn beside_walls_a_load_that_names_nothing_warns() {
    use crate::calc::Status::{Info, Warn};
    assert_eq!(room("", &tank("")).status("equipment-load"), Some(Warn));
    assert_eq!(room("", &tank("Wall=A")).status("equipment-load"), Some(Info));
}

/// The push gives 1 kN·m on each metre: over 2 m, and a span of 4 m, that is 0.5 kN on a support.
#[test]
fn the_slab_under_a_barrier_takes_its_moment() {
    let barrier =
        |more: &str| sheet("Barriers", &format!("ID=B|Height=1|Weight=1|Fixing moment=5|Slab=S|Length=2|{more}"));
    let cases = [("", crate::calc::Status::Warn), ("Slab moment=1", Pass), ("Slab moment=0.99", Fail)];
    statuses(|more| room("", &barrier(more)), "barrier", &cases);
    assert_near(gained("", &barrier(""), LIVE_ON_A), 0.5);
}

/// A metre of it weighs 2.4 kN, and holds 0.12 kN·m. The push needs 1.5 × 1.2.
#[test]
fn the_project_s_parapet_is_a_barrier() {
    let parapet =
        |fixing: &str| room("Use=roof", &format!("[Project]\nParapet height|1.2\nParapet thickness|10\n{fixing}"));
    let cases =
        [("", crate::calc::Status::Warn), ("Parapet fixing moment|1.69", Pass), ("Parapet fixing moment|1.67", Fail)];
    statuses(parapet, "barrier", &cases);
}

#[test]
fn a_tall_screen_takes_the_wind_on_its_face() {
    let screen = sheet("Barriers", "ID=B|Height=4|Thickness=20|Weight=4|Fixing moment=50|Slab=S|Length=2");
    let results = room("Use=roof", &format!("[Project]\nParapet height|4\n{screen}"));
    let found = results.find("barrier", &["B"]);
    assert_near(found.value("M_wind"), 1.3 * found.value("q") * 8.0);
}
