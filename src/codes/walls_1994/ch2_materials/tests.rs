use crate::calc::Status::{NeedsInput, Pass, Warn};
use crate::testing::assert_near;
use crate::testing::house::{House, assert_limit};

#[test]
fn each_material_has_its_least_grade_and_sizes() {
    for cells in [
        ["rubble|150|50|24", "rubble|149|50|24"],
        ["dry rubble|150||24", "dry rubble|149||24"],
        ["concrete block|75|50", "concrete block|74|50"],
        ["clay brick|75|25", "clay brick|75|24"],
        ["plain concrete|100", "plain concrete|99"],
        ["dressed stone|250|50|24|25", "dressed stone|250|50|24|24"],
        ["rubble|250|50|24||20", "rubble|250|50|24||19"],
        ["cyclopean concrete|120||||10", "cyclopean concrete|120||||10.1"],
        ["cyclopean concrete|120|||||33.3", "cyclopean concrete|120|||||33.4"],
        ["sand-lime brick|100|50|||||20", "sand-lime brick|100|50|||||21"],
        ["concrete block|100|50|||||0", "concrete block|100|50|||||1"],
    ] {
        assert_limit("material-grade", cells, |cells| House::plain().of(cells));
    }
    assert_eq!(House::plain().of("clay brick|100").status("material-grade"), Some(NeedsInput));
    assert_eq!(House::plain().of("clay brick|100|50|13").status("material-grade"), Some(Warn));
}

fn tested(material: &str, of: &str, results: &[f64]) -> House {
    let rows: Vec<String> = results.iter().map(|result| format!("M|{of}|{result}")).collect();
    House::plain().of(material).add("Specimens", &format!("Material|Specimen of|Crushing strength;{}", rows.join(";")))
}

#[test]
fn five_specimens_prove_nine_tenths_of_their_mean() {
    let results = [480.0, 520.0, 500.0, 460.0, 540.0];
    assert_limit("specimen-strength", [450, 451], |used| tested(&format!("rubble|{used}|50|24"), "", &results));
    assert_near(tested("rubble|400|50|24", "", &results).run().find("specimen-strength", &["M"]).value("f_k"), 45.0);
    assert_eq!(tested("rubble|400|50|24", "", &results[1..]).status("specimen-strength"), Some(NeedsInput));
}

#[test]
fn no_specimen_is_under_four_fifths_of_the_result() {
    // The mean stays 500, so the floor is 0.8 × 450.
    let series = |low: f64| tested("rubble|250|50|24", "", &[low, 1000.0 - low, 500.0, 500.0, 500.0]);
    assert_limit("specimen-strength", [360.0, 359.0], series);
}

#[test]
fn strong_blocks_need_ten_specimens_and_a_margin() {
    let block = |results: &[f64]| tested("concrete block|150|50", "", results);
    assert_limit("specimen-strength", [180.0, 179.0], |each| block(&[each; 10]));
    assert_limit("specimen-strength", [150.0, 149.0], |second| block(&[&[145.0, second][..], &[195.0; 8]].concat()));
    assert_eq!(block(&[200.0; 9]).status("specimen-strength"), Some(NeedsInput));
    assert_eq!(block(&[200.0; 30]).status("specimen-strength"), Some(Pass));
}

#[test]
fn controlled_mortar_needs_a_margin() {
    assert_limit("specimen-strength", [90.0, 89.0], |each| tested("rubble|250|75|24", "mortar", &[each; 5]));
    assert_limit("specimen-strength", [56.0, 55.0], |each| tested("rubble|250|50|24", "mortar", &[each; 5]));
    assert!(tested("plain concrete|120", "mortar", &[60.0; 5]).read().diagnostics.has_errors());
}

#[test]
fn only_passing_tests_lift_the_call_for_them() {
    assert_eq!(tested("dressed stone|400|50|24", "", &[500.0; 5]).status("basic-stress"), Some(Pass));
    assert_eq!(tested("dressed stone|400|50|24", "", &[420.0; 5]).status("basic-stress"), Some(Warn));
    assert_eq!(tested("dressed stone|400|50|24", "mortar", &[90.0; 5]).status("basic-stress"), Some(Warn));
}

#[test]
fn a_strength_between_grades_takes_the_richer_mix() {
    for (material, words) in [
        ("plain concrete|100", "250 kg of cement"),
        ("plain concrete|110", "275 kg of cement"),
        ("plain concrete|200", "by trial"),
        ("concrete block|75|25", "200 kg of cement"),
        ("concrete block|150|25", "ten specimens"),
        ("rubble|250|30|24", "1 cement : 4 sand"),
    ] {
        let lines = format!("{:?}", House::plain().of(material).run().find("mixes", &["M"]).calc.lines);
        assert!(lines.contains(words), "{material}: {lines}");
    }
}

#[test]
fn a_spare_material_is_not_checked() {
    let results = House::plain().add("Materials", "C|plain concrete|60").run();
    for rule in ["mixes", "material-grade", "basic-stress"] {
        assert_eq!(results.of_rule(rule).len(), 1, "{rule}");
    }
}

#[test]
fn ten_good_blocks_may_scatter() {
    let scattered = [150.0, 160.0, 180.0, 200.0, 220.0, 240.0, 260.0, 280.0, 300.0, 320.0];
    assert_eq!(tested("concrete block|150|50", "", &scattered).status("specimen-strength"), Some(Pass));
    let record = |weakest: f64| tested("concrete block|150|50", "", &[&[weakest][..], &[250.0; 29]].concat());
    assert_limit("specimen-strength", [120.0, 119.0], record);
}
