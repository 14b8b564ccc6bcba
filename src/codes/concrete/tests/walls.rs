use super::{assert_limit, job, lacking, zeroed};
use crate::results::Results;
use crate::testing::assert_near;

/// Meshes of 12 and 10 mm every 20 cm, and 6 bars of 16 mm at each end.
const STEEL: &str = "12 | 20 | 10 | 20 | 6 | 16";
/// 4 m long, 25 cm thick, 3 m between floors, and 12 m below the top.
const SIZE: &str = "4 | 25 | 3 | 12";

fn wall(size: &str, forces: &str, steel: &str) -> Results {
    let forces = zeroed(forces, 6);
    job(&format!(
        "[Single concrete walls]
         ID | Length | Thickness | Buckling length | Height above | Case | Nu | Mu in | Mu out | Vu | Vu out | Vertical diameter | Vertical spacing | Horizontal diameter | Horizontal spacing | End bars | End diameter | Box core | Meshes
         W | {size} | {forces} | {steel}"
    ))
}

#[test]
fn capacities_agree_with_a_model_of_fibres() {
    let results = wall(SIZE, "earthquake | 1000 | 2000 | |", STEEL);
    let found = results.find("concrete-wall", &["W"]);
    // 0.56 × (21.25 × 10⁶ + 400 × 5805.7)
    assert_near(found.value("NuR"), 13200.5);
    // e = 25 + 1.65 × 1728 × 275 / 30000 = 51.1 mm
    assert_near(found.value("use_out"), 51.14 / 273.64);
    assert!((found.value("MuR") / 5315.2 - 1.0).abs() < 0.01, "{}", found.value("MuR"));
}

#[test]
fn bending_has_its_limit_each_way_and_together() {
    let make = |[along, across]: [f64; 2]| wall(SIZE, &format!("earthquake | 1000 | {along} | {across} |"), STEEL);
    // Buckling across takes 26.1/273.64, which leaves 4807 kN·m, less the accidental 1000 × 4/20.
    assert_limit("concrete-wall", [[4550.0, 0.0], [4670.0, 0.0]], make);
    // ec = 0.095 (e0 + 275 mm), so e0 may reach (273.64 − 51.14)/1.095 = 203.2 mm.
    assert_limit("concrete-wall", [[0.0, 202.0], [0.0, 204.0]], make);
    // (137 + 39.2)/273.64 leaves 1892 kN·m.
    assert_limit("concrete-wall", [[1660.0, 137.0], [1730.0, 137.0]], make);
}

#[test]
fn the_meshes_carry_shear_past_the_concretes_strength() {
    // 0.75 × 250 × 3200 × 1.2566 = 754 kN
    assert_limit("concrete-wall", [750.0, 760.0], |shear| {
        wall(SIZE, &format!("earthquake | 1000 | 3500 | | {shear}"), STEEL)
    });
    // A squat wall's vertical steel, 10 mm every 20 cm, holds only as much.
    let squat = |shear| wall(SIZE, &format!("earthquake | 1000 | 500 | | {shear}"), "10 | 20 | 14 | 15");
    assert_limit("concrete-wall", [750.0, 760.0], squat);
}

#[test]
fn thickness_grows_down_the_height() {
    let bearing = |size: &str| wall(size, "vertical | 500 | | |", STEEL);
    let shear = |size: &str| wall(size, "wind | 500 | 100 | | 20", STEEL);
    assert_limit("concrete-wall-size", ["4 | 15 | 3 | 5", "4 | 15 | 3 | 5.1"], bearing);
    assert_limit("concrete-wall-size", ["4 | 20 | 3 | 25", "4 | 20 | 3 | 25.1"], bearing);
    assert_limit("concrete-wall-size", ["4 | 20 | 5 | 5", "4 | 20 | 5.1 | 5"], bearing);
    assert_limit("concrete-wall-size", ["4 | 20 | 3 | 5", "4 | 19 | 3 | 5"], shear);
    let core = |is_core| wall("4 | 20 | 3 | 12", "wind | 500 | 100 | | 20", &format!("{STEEL} | {is_core}"));
    assert_limit("concrete-wall-size", ["yes", "no"], core);
}

#[test]
fn meshes_have_their_limits() {
    let light = |steel: &str| wall(SIZE, "vertical | 500 | | |", steel);
    // 0.2% of 250 mm is two bars of 8 mm every 20.1 cm.
    assert_limit("concrete-wall-steel", ["10 | 25 | 8 | 20", "10 | 25 | 8 | 21"], light);
    assert_limit("concrete-wall-steel", ["10 | 25 | 8 | 20", "12 | 26 | 8 | 20"], light);
    assert_limit("concrete-wall-steel", ["10 | 25 | 8 | 20", "8 | 10 | 8 | 20"], light);
    assert_limit("concrete-wall-steel", ["14 | 20 | 12 | 20 | | | | 2", "14 | 20 | 12 | 20 | | | | 1"], light);
    // With 0.314% NuR is 12604 kN, and that ratio is reached at (1 + 0.114/0.4)/2 of it: 8101 kN.
    let loaded = |axial| wall(SIZE, &format!("vertical | {axial} | | |"), "10 | 20 | 8 | 15");
    assert_limit("concrete-wall-steel", [8080.0, 8120.0], loaded);
}

#[test]
fn a_shear_wall_in_tension_needs_hidden_columns() {
    let make = |(moment, ends): (f64, &str)| {
        wall(SIZE, &format!("earthquake | 1200 | {moment} | | 50"), &format!("12 | 20 | 10 | 20 | {ends}"))
    };
    assert_limit("concrete-wall-steel", [(800.0, ""), (801.0, "")], make);
    // 1% to 2.5% of 50 × 25 cm.
    assert_limit("concrete-wall-steel", [(900.0, "4 | 20"), (900.0, "6 | 16")], make);
    assert_limit("concrete-wall-steel", [(900.0, "8 | 22"), (900.0, "10 | 20")], make);
}

#[test]
fn a_wall_names_the_steel_that_it_lacks() {
    let results = wall("4 | 25 | 3 |", "vertical | 500 | | |", "12 | | 10 | 20 | 6");
    assert_eq!(lacking(&results, "concrete-wall"), ["Vertical spacing", "End diameter"]);
    assert_eq!(lacking(&results, "concrete-wall-size"), ["Height above"]);
}

#[test]
fn under_earthquake_or_a_pull_the_steel_carries_all_of_the_shear() {
    // Bars of 8 mm hold 0.804 MPa: 482.5 kN with Ω = 0.75, and 546.9 with 0.85. The concrete holds 782.
    for (forces, limits) in
        [("earthquake | 1000", [482.0, 484.0]), ("wind | -100", [546.0, 548.0]), ("wind | 1000", [781.0, 783.0])]
    {
        let make = |shear| wall(SIZE, &format!("{forces} | 2000 | | {shear}"), "12 | 20 | 8 | 20 | 6 | 16");
        assert_limit("concrete-wall", limits, make);
    }
    // In a squat wall the pull takes 0.6 MPa of the vertical steel's 2.322, which leaves 1033 kN.
    let squat = |shear| wall(SIZE, &format!("earthquake | -600 | 500 | | {shear}"), "12 | 20 | 14 | 15 | 6 | 16");
    assert_limit("concrete-wall", [1030.0, 1036.0], squat);
}

#[test]
fn the_concrete_alone_carries_shear_across_a_wall() {
    // 0.85 × 4000 × 209 × 1.15 = 817 kN
    let make = |(axial, shear): (f64, f64)| wall(SIZE, &format!("vertical | {axial} | | 1 | | {shear}"), STEEL);
    assert_limit("concrete-wall", [(500.0, 816.0), (500.0, 818.0)], make);
    assert_limit("concrete-wall", [(10.0, 100.0), (-10.0, 100.0)], make);
}

#[test]
fn a_shear_brings_its_least_moment() {
    let results = wall(SIZE, "vertical | 500 | | | 100 | 20", STEEL);
    let found = results.find("concrete-wall", &["W"]);
    assert_eq!([found.value("Mu_in"), found.value("Mu_out")], [150.0, 15.0]);
}
