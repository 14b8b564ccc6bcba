use super::{assert_limit, job, lacking, zeroed};
use crate::calc::Status;
use crate::results::Results;
use crate::testing::assert_near;

const HEADER: &str = "[Columns]
    ID | Width | Depth | Buckling length | Bars | Bar diameter | Dead | Live | Position | Level | Cantilever | Tie diameter | Tie spacing | Tie spacing at the ends";

fn column(row: &str) -> Results {
    job(&format!("{HEADER} \n C | {row}"))
}

/// 30 × 50 cm, with three bars of 20 mm on each short face, 43 mm in.
fn framed(length: f64, concrete: f64, forces: &str) -> Results {
    let forces = zeroed(forces, 5);
    job(&format!(
        "[Columns]
         ID | Width | Depth | Buckling length | Bars | Bar diameter | Bars on a long face | Concrete strength | Tie diameter | Tie spacing | Tie spacing at the ends
         C | 30 | 50 | {length} | 6 | 20 | 2 | {concrete} | 8 | 20 | 10
         [Frame forces]
         Member | Case | Nu | Mu x | Mu y | Vu y | Vu x
         C | earthquake | {forces}"
    ))
}

#[test]
fn a_short_tied_column_carries_its_squash_load() {
    // 0.8 × 0.7 × (0.85 × 25 × 120000 + 400 × 1231.5) = 1703.9 kN, which is 1.5 × 1135.9.
    let make = |dead: f64| column(&format!("30 | 40 | 3 | 8 | 14 | {dead} | 0 | interior | other"));
    assert_near(make(100.0).find("column-axial", &["C"]).value("NuR"), 1703.9);
    assert_limit("column-axial", [1135.0, 1137.0], make);

    let later =
        job(&format!("Load factors | 1.4/1.7 \n {HEADER} \n C | 30 | 40 | 3 | 8 | 14 | 100 | 10 | interior | other"));
    assert_near(later.find("column-axial", &["C"]).value("NuR"), 1582.2);
    assert_near(later.find("column-axial", &["C"]).value("Nu"), 157.0);
}

#[test]
fn ke_is_that_of_table_5_2() {
    let table = [
        ("interior", "yes", [1.30, 1.10, 1.00]),
        ("edge", "no", [1.60, 1.40, 1.15]),
        ("edge", "yes", [1.50, 1.30, 1.10]),
        ("corner", "no", [2.00, 1.70, 1.30]),
        ("corner", "yes", [1.60, 1.40, 1.20]),
    ];
    for (position, cantilever, factors) in table {
        for (level, factor) in ["top", "below top", "other"].into_iter().zip(factors) {
            let results = column(&format!("30 | 40 | 3 | 8 | 14 | 100 | 0 | {position} | {level} | {cantilever}"));
            assert_near(results.find("column-axial", &["C"]).value("NuR"), 1703.9 / factor);
        }
    }
}

#[test]
fn given_moments_stand_in_for_ke_only_with_the_whole_load() {
    let factor = |axial: f64| {
        let forces = format!("[Frame forces] \n Member | Case | Nu | Mu x \n C | vertical | {axial} | 10");
        column(&format!("30 | 40 | 3 | 8 | 14 | 100 | 0 | corner | top \n {forces}"))
            .find("column-axial", &["C"])
            .value("Ke")
    };
    assert_eq!([factor(150.0), factor(149.0)], [1.0, 2.0]);
}

#[test]
fn kb_serves_up_to_80_and_eccentric_compression_up_to_100() {
    let make = |length: f64| column(&format!("25 | 50 | {length} | 8 | 16 | 100 | 0 | interior | other"));
    // λ = 4 √12 / 0.25 = 55.43, between 1.20 and 1.35.
    assert_near(make(4.0).find("column-axial", &["C"]).value("Kb"), 1.2128);
    assert_near(make(5.77).find("column-axial", &["C"]).value("Kb"), 2.994);
    assert!(make(5.78).find("column-axial", &["C"]).calc.find_key("Kb").is_none());
    assert_limit("column-axial", [7.2, 7.25], make);
    // Two bars of 12 mm are under 0.3% of 1250 cm².
    let light = column("25 | 50 | 4 | 4 | 12 | 100 | 0 | interior | other");
    assert!(light.find("column-axial", &["C"]).calc.find_key("Kb").is_none());
}

#[test]
fn a_spiral_adds_to_the_core_if_it_is_close_enough() {
    let make = |pitch: f64| {
        job(&format!(
            "[Columns]
             ID | Diameter | Buckling length | Bars | Bar diameter | Spiral | Tie diameter | Tie spacing | Dead | Live | Position | Level
             C | 45 | 3.6 | 10 | 20 | yes | 10 | {pitch} | 1000 | 0 | interior | other"
        ))
    };
    // dk = 390 mm: 0.595 × (21.25 × 119459 + 400 × 3141.6 + 2.5 × 240 × 1924.6). The least ratio needs a pitch of 5.19 cm.
    assert_near(make(5.0).find("column-axial", &["C"]).value("NuR"), 2945.2);
    assert_limit("column-axial", [5.1, 5.3], make);
    assert_limit("column-details", [7.8, 7.9], make);
}

#[test]
fn bending_capacity_agrees_with_a_model_of_fibres() {
    let cases = [
        (25.0, -300.0, 83.14),
        (25.0, 0.0, 145.77),
        (25.0, 500.0, 229.02),
        (25.0, 1500.0, 193.71),
        (25.0, 2000.0, 116.86),
        (44.0, 1500.0, 363.76),
    ];
    for (concrete, axial, moment) in cases {
        assert_near(
            framed(3.0, concrete, &format!("{axial} | | 10")).find("column-eccentric", &["C"]).value("MuR"),
            moment,
        );
    }
    let round = job("[Columns]
        ID | Diameter | Buckling length | Bars | Bar diameter | Tie diameter
        C | 50 | 3 | 8 | 20 | 8
        [Frame forces]
        Member | Case | Nu | Mu x | Mu y
        C | vertical | 800 | 30 | 40");
    assert_near(round.find("column-eccentric", &["C"]).value("MuR"), 244.24);
    assert_near(round.find("column-eccentric", &["C"]).value("Mu"), 50.0 + 800.0 * 0.025);
}

#[test]
fn eccentricities_are_added_to_the_moment() {
    // 229.02 − 500 × 0.025 = 216.5
    assert_limit("column-eccentric", [216.0, 217.0], |moment| framed(3.0, 25.0, &format!("500 | | {moment}")));
    // Across 30 cm at 5 m: ec = 1.65 × 3333 × 0.325 / 30000 = 0.0596 m, and the section resists 118.97 kN·m.
    assert_near(framed(5.0, 25.0, "500").find("column-eccentric", &["C"]).value("use_x"), 500.0 * 0.08458 / 118.97);
    // (47 + 12.5)/118.97 leaves half for the other axis: 114.5 − 12.5.
    assert_limit("column-eccentric", [101.0, 103.0], |moment| framed(3.0, 25.0, &format!("500 | 47 | {moment}")));
    // The bars hold 0.9 × 400 × 1885 = 679 kN.
    assert_limit("column-eccentric", [-670.0, -690.0], |axial| framed(3.0, 25.0, &format!("{axial}")));
}

#[test]
fn ties_carry_all_of_the_shear_at_the_ends() {
    // 0.75 × 100.5 × 240 × 457 / 100 = 82.7 kN
    assert_limit("column-eccentric", [82.0, 83.0], |shear| framed(3.0, 25.0, &format!("500 | | | {shear}")));
}

#[test]
fn an_infill_strut_shears_the_column() {
    let make = |(strut, slope): (f64, f64)| {
        let forces =
            format!("Member | Case | Nu | Infill strut | Strut slope \n C | earthquake | 500 | {strut} | {slope}");
        column(&format!("30 | 50 | 3 | 8 | 20 \n [Frame forces] \n {forces}"))
    };
    assert_near(make((100.0, 0.75)).find("infill-shear", &["C"]).value("Vu"), 80.0);
    assert_limit("infill-shear", [(100.0, 0.75), (400.0, 0.75)], make);
    assert_limit("infill-shear", [(100.0, 0.5), (100.0, 0.49)], make);
    assert_limit("infill-shear", [(100.0, 2.0), (100.0, 2.01)], make);
}

#[test]
fn sizes_bars_and_ties_have_their_limits() {
    let make = |(section, rest): (&str, &str)| column(&format!("{section} | 0 | interior | other | | {rest}"));
    let limits = [
        [("30 | 30 | 3 | 8 | 12 | 100", ""), ("29 | 30 | 3 | 8 | 12 | 100", "")],
        [("20 | 50 | 2 | 8 | 14 | 100", ""), ("19 | 50 | 2 | 8 | 14 | 100", "")],
        [("20 | 89 | 2 | 14 | 14 | 100", ""), ("20 | 90 | 2 | 14 | 14 | 100", "")],
        // 2.26% and 2.79%
        [("30 | 30 | 3 | 8 | 18 | 100", ""), ("30 | 30 | 3 | 8 | 20 | 100", "")],
        // 0.68% serves 68% of this section, which carries 0.56 × 25.25 × 61575 = 871 kN, or 1.5 × 580.
        [("30 | 30 | 3 | 4 | 14 | 578", ""), ("30 | 30 | 3 | 4 | 14 | 583", "")],
        [("30 | 30 | 3 | 4 | 14 | 100", ""), ("30 | 30 | 3 | 4 | 12 | 100", "")],
        [("30 | 30 | 3 | 8 | 14 | 100", "8 | 21 | 11"), ("30 | 30 | 3 | 8 | 14 | 100", "8 | 22 | 11")],
        [("30 | 30 | 3 | 8 | 14 | 100", "8 | 21 | 11"), ("30 | 30 | 3 | 8 | 14 | 100", "8 | 21 | 12")],
        // A column of four depths or less is critical throughout.
        [("30 | 30 | 1.25 | 8 | 14 | 100", "8 | 20 | 10"), ("30 | 30 | 1.2 | 8 | 14 | 100", "8 | 20 | 10")],
    ];
    limits.into_iter().for_each(|pair| assert_limit("column-details", pair, make));
    let calm = job(&format!("Seismic zone | 1 \n {HEADER} \n C | 30 | 30 | 3 | 8 | 20 | 100 | 0 | interior | other"));
    assert_eq!(calm.status("column-details"), Some(Status::Pass));
}

#[test]
fn a_column_names_all_that_it_lacks() {
    let results = column("30 | 40 | | 8 | | 100");
    assert_eq!(lacking(&results, "column-axial"), ["Buckling length", "Bar diameter", "Live", "Position", "Level"]);
    // A row for the earthquake says nothing of the vertical load.
    assert_eq!(framed(3.0, 25.0, "500").status("column-axial"), Some(Status::NeedsInput));
}

#[test]
fn buckling_about_the_weak_axis_adds_to_a_moment_about_the_strong_one() {
    // 500 × 0.0596/118.97 leaves 0.7496 of 229.02, less the accidental 12.5: 159.2 kN·m.
    assert_limit("column-eccentric", [158.0, 160.0], |moment| framed(5.0, 25.0, &format!("500 | | {moment}")));
}

#[test]
fn concrete_in_tension_carries_no_shear() {
    let make = |(axial, shear): (f64, f64)| {
        job(&format!(
            "Seismic zone | 0
             {HEADER}
             C | 30 | 50 | 3 | 8 | 20 | | | | | | 8 | 20
             [Frame forces]
             Member | Case | Nu | Mu y | Vu y
             C | wind | {axial} | 72 | {shear}"
        ))
    };
    // The ties hold 0.85 × 100.5 × 240 × 457 / 200 = 46.9 kN.
    assert_limit("column-eccentric", [(-100.0, 46.0), (-100.0, 48.0)], make);
    assert_limit("column-eccentric", [(100.0, 48.0), (-100.0, 48.0)], make);
}

#[test]
fn a_long_column_has_steel_on_each_face() {
    // Two bars of 12 mm are 0.22% of the section, and λ passes 40 at 3.70 m.
    let light = |length: f64| column(&format!("32 | 32 | {length} | 6 | 12 | 100 | 0 | edge | top"));
    assert_limit("column-details", [3.6, 3.8], light);
}

#[test]
fn a_blank_force_is_not_taken_as_none() {
    let make = |cells: &str| {
        let header = "Member | Case | Nu | Mu x | Vu x | Infill strut | Strut slope";
        column(&format!("30 | 50 | 3 | 8 | 20 | | | edge | top \n [Frame forces] \n {header} \n C | {cells}"))
    };
    assert_eq!(lacking(&make("wind | 500 | 20"), "column-eccentric"), ["Vu x"]);
    assert_eq!(lacking(&make("earthquake | 500 | | 20"), "column-eccentric"), ["Mu x"]);
    assert_eq!(lacking(&make("earthquake | 500 | | | | 1"), "infill-shear"), ["Infill strut"]);
    assert_eq!(make("vertical | 500 | 20").status("column-eccentric"), Some(Status::Pass));
    // With no moment, nothing stands in for Ke.
    assert_eq!(lacking(&make("vertical | 500"), "column-axial"), ["Dead", "Live"]);
    assert_eq!(make("vertical | 500 | 20").status("column-axial"), None);
}
