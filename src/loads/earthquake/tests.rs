use crate::calc::Status;
use crate::findings::Mark;
use crate::testing::assert_near;
use crate::testing::hut::{EARTHQUAKE, HUT, Hut};

/// STAAD.Pro's verification for UBC 1997: 200 kN at each of 4, 8, 12 and 16 m. The upper limit governs,
/// with that example's period of 0.585 s and with the shorter one here.
#[test]
fn published_example_of_the_second_static_method() {
    let hut = Hut { size: (1.0, 1.0), storeys: 4, height: 4.0, dead: 50.0 - 4.0 * 8.38, ..HUT };
    let items =
        "Seismic method|second static\nCa|0.6\nCv|1.12\nImportance factor|1\nResponse factor|3.5\nRedundancy factor|1";
    let results = hut.run(items, "");
    assert_near(results.find("seismic-force", &["x"]).value("S"), 342.86);
    let along_x = |mark: &Mark| match mark {
        Mark::StoreyForce { cause, force, .. } if cause.en == "earthquake x" => Some(*force),
        _ => None,
    };
    let forces: Vec<f64> = results.marks().filter_map(along_x).collect();
    assert_eq!(forces.len(), 4);
    forces.into_iter().zip([137.14, 102.86, 68.57, 34.29]).for_each(|(found, expected)| assert_near(found, expected));
}

/// W = 4 × 24 × (20 + 25.14) and T = 0.0488 × 12^0.75 = 0.3146 s.
#[test]
fn second_static_between_and_under_its_limits() {
    let shear = |cv: f64| {
        let items = format!(
            "Seismic method|second static\nCa|0.4\nCv|{cv}\nImportance factor|1.25\nResponse factor|4\nRedundancy factor|1"
        );
        Hut { storeys: 4, ..HUT }.run(&items, "").find("seismic-force", &["x"]).value("S")
    };
    assert_near(shear(0.2), 0.2 * 1.25 * 4333.44 / (4.0 * 0.31463));
    assert_near(shear(0.04), 0.11 * 0.4 * 1.25 * 4333.44);
}

#[test]
fn first_static_needs_all_five_factors() {
    let factors = [
        "Seismic zone factor|0.25",
        "Importance factor|1.25",
        "Structural system factor|2",
        "Period factor|0.12",
        "Seismic soil factor|1.5",
    ];
    let with = |factors: &[&str]| HUT.run(&format!("Seismic method|first static\n{}", factors.join("\n")), "");
    assert_near(with(&factors).find("seismic-force", &["y"]).value("S"), 0.1125 * 1083.36);
    for blank in 0..factors.len() {
        let others = [&factors[..blank], &factors[blank + 1..]].concat();
        assert_eq!(with(&others).status("seismic-force"), Some(Status::NeedsInput));
    }
}

/// T = 0.07 × 15/√6.3 = 0.4183 s, so J = 0.894.
#[test]
fn period_and_reduction() {
    let results = Hut { storeys: 5, ..HUT }.run(EARTHQUAKE, "");
    assert_near(results.find("seismic-force", &["x"]).value("J"), 0.8939);
    assert_near(HUT.run(EARTHQUAKE, "").find("seismic-force", &["x"]).value("J"), 1.0);
}

/// The slab weighs 36 × (3.75 + 2) kN, and carries 36 × 8 kN.
#[test]
fn only_stores_add_live_load_to_the_weight() {
    let weight = |usage: &str| {
        let slab =
            format!("[Slabs]\nID|X1|Y1|X2|Y2|Span|Thickness|Finishes|Use|Live\nA|0|0|6|6|two-way|15|2|{usage}|8");
        HUT.run(EARTHQUAKE, &slab).find("seismic-force", &["x"]).value("W")
    };
    assert_near(weight("residential"), 1083.36 + 207.0);
    assert_near(weight("warehouse"), 1083.36 + 207.0 + 72.0);
}

#[test]
fn no_method_lacks_input_and_none_is_a_warning() {
    let blank = HUT.run("", "");
    for rule in ["seismic-method", "seismic-force", "seismic-wall", "seismic-total"] {
        assert_eq!(blank.status(rule), Some(Status::NeedsInput), "{rule}");
    }
    let none = HUT.run("Seismic method|none", "");
    assert_eq!(none.status("seismic-method"), Some(Status::Warn));
    assert_eq!(none.status("seismic-total"), None);
}

/// The beam weighs 6 × 0.2 × 0.4 × 25 kN, and the column under its middle 3 × 0.3 × 0.3 × 25 kN.
#[test]
fn beams_and_columns_count_in_the_weight() {
    let frame = "[Beams]\nID|X1|Y1|X2|Y2|Width|Depth\nB|0|3|6|3|20|40\n[Columns]\nID|X|Y|Width|Depth\nC|3|3|30|30";
    assert_near(HUT.run(EARTHQUAKE, frame).find("seismic-force", &["x"]).value("W"), 1083.36 + 12.0 + 6.75);
}
