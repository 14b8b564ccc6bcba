use crate::calc::Status;
use crate::testing::assert_near;
use crate::testing::hut::{EARTHQUAKE, HUT, Hut, WIND};

const BY_EARTHQUAKE: &[&str] = &["x", "earthquake"];

#[test]
fn each_factor_is_needed() {
    let results = HUT.run(&format!("{WIND}{EARTHQUAKE}"), "");
    for rule in ["building-overturning", "building-sliding", "storey-drift"] {
        assert_eq!(results.of_rule(rule).len(), 4);
        assert!(results.of_rule(rule).iter().all(|finding| finding.status == Status::NeedsInput), "{rule}");
    }
}

/// S = 0.1 G, so a friction of 0.15 is just enough.
#[test]
fn sliding_with_a_factor_of_one_and_a_half() {
    let status = |friction: f64| {
        HUT.run(&format!("{EARTHQUAKE}Base friction|{friction}"), "").find("building-sliding", BY_EARTHQUAKE).status
    };
    assert_eq!(status(0.15), Status::Pass);
    assert_eq!(status(0.149), Status::Fail);
}

/// Three equal floors put S = 0.1 G at 7 m, and the arm is 3.15 m: a safety of 4.5.
#[test]
fn overturning_about_the_outer_face() {
    let status = |factor: f64| {
        let items = format!("{EARTHQUAKE}Overturning safety factor|{factor}");
        Hut { storeys: 3, ..HUT }.run(&items, "").find("building-overturning", BY_EARTHQUAKE).status
    };
    assert_eq!(status(4.49), Status::Pass);
    assert_eq!(status(4.51), Status::Fail);
}

/// S = 216.67 kN, with 2/3 of it in the upper storey, on two walls of R = 892 500 kN/m and EI = 32.13e6 kN·m².
/// The lower storey turns by (433.3 + 1083.4) × 3/(2 × 64.26e6), so the upper one drifts 0.0809 + 0.1062 mm.
#[test]
fn drift_adds_the_rotation_of_the_storeys_below() {
    let results = Hut { storeys: 2, ..HUT }.run(&format!("{EARTHQUAKE}Drift limit|500"), "");
    let drift = results.find("storey-drift", &["x", "earthquake", "F2"]);
    // Accidental torsion adds 0.05 × 6.3 × 3/18 to each wall's half.
    assert_near(drift.value("drift"), 1.59 * (0.08092 * 1.0525 + 0.1062));
    assert_eq!(drift.status, Status::Pass);
    let soft = Hut { storeys: 3, dead: 200.0, ..HUT }
        .run(&format!("{EARTHQUAKE}Drift limit|500\nSeismic drift limit|5000"), "");
    assert_eq!(soft.find("storey-drift", BY_EARTHQUAKE).status, Status::Fail);
}

const SOIL: &str = "soil-pressure-lateral";

fn footings(kind: &str) -> String {
    format!("[Strip footings]\nID|Type|Width|Thickness\nF|{kind}|100|100\n")
}

/// Four strips 6 m by 1 m have I = 145 m⁴, and bear 45.14 + 24 kN/m². The wind's 15.86 kN acts 2.5 m above
/// the soil, and the leeward strip's edge lies 3.5 m out: 70.1 kN/m² in all.
#[test]
fn soil_pressure_with_wind() {
    let leeward = |allowed: f64, kind: &str| {
        let results = HUT.run(&format!("{WIND}Soil pressure|{allowed}"), &footings(kind));
        results.find(SOIL, &["E", "wind x"]).clone()
    };
    assert_near(leeward(0.468, "plain concrete").value("sigma_max"), 0.070097);
    assert_eq!(leeward(0.468, "plain concrete").status, Status::Pass);
    assert_eq!(leeward(0.467, "plain concrete").status, Status::Fail);
    assert_near(leeward(1.0, "reinforced concrete").value("sigma_allow"), 0.125);
}

/// The factored moment is 1.59 × 108.34 × 4 = 689 kN·m, which adds 16.63 kN/m² to 1.2 × 69.14.
#[test]
fn soil_pressure_with_earthquake() {
    let results = HUT.run(&format!("{EARTHQUAKE}Soil pressure|1"), &footings("plain concrete"));
    let leeward = results.find(SOIL, &["E", "earthquake x"]);
    assert_near(leeward.value("sigma_max"), 0.099599);
    assert_near(leeward.value("sigma_allow"), 0.16);
}

/// With three storeys the windward strip holds 1.2 × 159.4 kN/m², and a coefficient c takes 997.9 c from it.
#[test]
fn a_footing_may_not_lift_off() {
    let status = |coefficient: f64| {
        let items = format!("Seismic method|coefficient\nSeismic coefficient|{coefficient}\nSoil pressure|10\n{WIND}");
        Hut { storeys: 3, ..HUT }.run(&items, &footings("plain concrete")).status(SOIL)
    };
    assert_eq!(status(0.19), Some(Status::Pass));
    assert_eq!(status(0.193), Some(Status::Fail));
}

#[test]
fn soil_pressure_needs_footings_and_the_soil() {
    let items = format!("{WIND}{EARTHQUAKE}");
    for results in [HUT.run(&format!("{items}Soil pressure|2"), ""), HUT.run(&items, &footings("plain concrete"))] {
        assert_eq!(results.of_rule(SOIL).len(), 8);
        assert!(results.of_rule(SOIL).iter().all(|finding| finding.status == Status::NeedsInput));
    }
}
