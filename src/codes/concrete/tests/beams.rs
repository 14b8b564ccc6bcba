use super::{assert_limit, job, lacking};
use crate::calc::Status;
use crate::results::Results;
use crate::testing::assert_near;

/// A beam of 30 × 60 cm over 6 m, with whatever `cells` adds or changes.
fn beam(cells: &[(&str, &str)]) -> Results {
    let usual = [("ID", "B"), ("Width", "30"), ("Depth", "60"), ("Span", "6")];
    let kept = usual.iter().filter(|(heading, _)| cells.iter().all(|(own, _)| own != heading));
    let (headings, values): (Vec<&str>, Vec<&str>) = kept.chain(cells).copied().unzip();
    job(&format!("[Single beams] \n {} \n {}", headings.join(" | "), values.join(" | ")))
}

/// With 4 bars of 20 mm at d = 557 mm, and stirrups of 8 mm every 15 cm.
fn given(moment: &str, shear: &str, more: &[(&str, &str)]) -> Results {
    let steel = [("Bottom bars", "4"), ("Bottom diameter", "20"), ("Stirrup diameter", "8"), ("Stirrup spacing", "15")];
    let kept = steel.into_iter().filter(|(heading, _)| more.iter().all(|(own, _)| own != heading));
    beam(&[&[("Mu sagging", moment), ("Vu", shear)], &kept.collect::<Vec<_>>()[..], more].concat())
}

fn value(results: &Results, key: &str) -> f64 {
    results.find("beam-strength", &["B"]).value(key)
}

#[test]
fn loads_give_the_forces_and_the_chosen_steel_carries_them() {
    // wu = 1.5 × (20 + 4.5) + 1.8 × 10 = 54.75 kN/m
    let simple = beam(&[("Dead", "20"), ("Live", "10")]);
    assert_near(value(&simple, "Mu"), 246.38);
    assert_near(value(&simple, "Vu"), 164.25);
    assert_eq!(simple.status("beam-strength"), Some(Status::Pass));
    assert!(value(&simple, "MuR") < 1.2 * 246.38);

    let cantilever = beam(&[("Dead", "20"), ("Live", "10"), ("Span", "2"), ("Support", "cantilever")]);
    assert_near(value(&cantilever, "Mu_support"), 109.5);
    assert_eq!(cantilever.status("beam-strength"), Some(Status::Pass));
    assert_eq!(beam(&[("Dead", "90"), ("Live", "10")]).status("beam-strength"), Some(Status::Fail));
}

#[test]
fn chosen_steel_passes_wherever_the_section_is_large_enough() {
    let mut rows = String::new();
    for (width, depth) in [(20, 30), (20, 60), (25, 45), (30, 60), (30, 90), (45, 50), (70, 30), (60, 100)] {
        let inner = f64::from(depth - 7) / 100.0;
        for (index, [sagging, hogging]) in
            [[0.1, 0.0], [1.5, 0.0], [3.0, 0.0], [3.0, 0.5], [0.5, 3.0], [2.0, 2.0]].into_iter().enumerate()
        {
            // In MPa: M/(b d²), and up to 1.5 in shear.
            let area = 10.0 * f64::from(width) * inner;
            let (moments, shear) =
                ([sagging, hogging].map(|stress| stress * area * inner), area * 0.25 * (index + 1) as f64);
            for frame in ["yes", "no"] {
                let (id, [sagging, hogging]) = (format!("B{width}x{depth}x{index}{frame}"), moments);
                rows += &format!(
                    "{id} | {width} | {depth} | 2.5 | inner span | {sagging} | {hogging} | {shear} | {frame} \n"
                );
            }
        }
    }
    let results = job(&format!(
        "[Single beams] \n ID | Width | Depth | Span | Support | Mu sagging | Mu hogging | Vu | Seismic frame \n {rows}"
    ));
    let all = results.of_rule("beam-strength");
    let failed: Vec<_> =
        all.iter().filter(|one| one.status != Status::Pass).map(|one| (&one.subject.element, one.ratio())).collect();
    assert!(all.len() == 96 && failed.is_empty(), "{failed:?}");
}

#[test]
fn given_forces_cannot_be_less_than_statics() {
    let make = |frame: &str, hogging: &str| {
        let forces = [("Mu sagging", "10"), ("Mu hogging", hogging), ("Vu", "10"), ("Seismic frame", frame)];
        beam(&[&[("Dead", "20"), ("Live", "10"), ("Support", "inner span")], &forces[..]].concat())
    };
    assert_near(value(&make("no", "160"), "Mu"), 246.38 - 160.0);
    assert_near(value(&make("yes", "160"), "Mu"), 246.38 / 2.0);
    assert_near(value(&make("no", "160"), "Vu"), 164.25);
}

#[test]
fn bending_capacity_agrees_with_a_model_of_fibres() {
    assert_near(value(&given("100", "50", &[]), "MuR"), 234.15);
    assert_limit("beam-strength", ["234", "235"], |moment| given(moment, "50", &[]));
    let in_flange = given("100", "50", &[("Slab thickness", "7"), ("Beam spacing", "0.9")]);
    assert_near(value(&in_flange, "MuR"), 246.04);
    let heavy = [("Bottom bars", "5"), ("Bottom diameter", "22"), ("Concrete strength", "20")];
    let in_web = given("100", "50", &[&heavy[..], &[("Slab thickness", "7"), ("Beam spacing", "0.4")]].concat());
    assert_near(value(&in_web, "MuR"), 340.40);
    // A slab under a tenth of the depth is no flange.
    assert_near(value(&given("100", "50", &[("Slab thickness", "5.9"), ("Beam spacing", "0.9")]), "MuR"), 234.15);
}

#[test]
fn steel_lies_between_the_least_and_the_greatest() {
    // 0.9/400 × 300 × 560 = 378 mm²
    assert_limit("beam-strength", ["16", "14"], |bar| {
        given("10", "10", &[("Bottom bars", "2"), ("Bottom diameter", bar)])
    });
    // μb = 2.76%. Half of it is 2290 mm², and three quarters about 3280 in two layers.
    let make = |count: &str, spacing: &str| {
        let more = [
            ("Stirrup spacing", spacing),
            ("Bottom bars", count),
            ("Bottom diameter", "25"),
            ("Stirrup diameter", "10"),
            ("Top bars", "4"),
            ("Top diameter", "20"),
        ];
        given("10", "10", &more)
    };
    let status = |count: &str| make(count, "20").status("beam-strength");
    // Over half, the stirrups hold the top bars, and the deflection needs the engineer's justification.
    assert_limit("beam-strength", ["4", "5"], |count| make(count, "21"));
    assert_limit("beam-depth", ["4", "5"], |count| make(count, "20"));
    assert_eq!(["4", "5", "7"].map(status), [Status::Pass, Status::Warn, Status::Fail].map(Some));
}

#[test]
fn concrete_carries_shear_only_up_to_its_own_strength_and_not_in_a_frame() {
    // 0.85 × 300 × 557 × 1.15 = 163.3 kN; the stirrups hold 0.536 MPa, which is 67.2 kN with Ω = 0.75.
    assert_limit("beam-strength", ["163", "164"], |shear| given("100", shear, &[]));
    let frame = [("Seismic frame", "yes"), ("Top bars", "2"), ("Top diameter", "16")];
    assert_limit("beam-strength", ["67", "68"], |shear| given("100", shear, &frame));
    // Ten diameters of the top bars.
    assert_limit("beam-strength", ["16", "17"], |step| {
        given("100", "30", &[&frame[..], &[("Stirrup spacing", step)]].concat())
    });
    // 0.85 × 300 × 553 × 3.25 = 458 kN
    let close = [("Stirrup diameter", "12"), ("Stirrup spacing", "5")];
    assert_limit("beam-strength", ["457", "460"], |shear| given("100", shear, &close));
}

#[test]
fn least_depths_are_those_of_table_5_4() {
    let table = [
        ("simple", [12, 14, 14, 16]),
        ("end span", [13, 15, 16, 18]),
        ("inner span", [14, 16, 18, 20]),
        ("cantilever", [6, 6, 8, 8]),
    ];
    for (support, divisors) in table {
        for ((slab, concrete), divisor) in
            [("15", "18"), ("15", "20"), ("60", "18"), ("60", "20")].into_iter().zip(divisors)
        {
            let results = beam(&[("Support", support), ("Slab thickness", slab), ("Concrete strength", concrete)]);
            assert_near(results.find("beam-depth", &["B"]).value("h_min"), 6.0 / f64::from(divisor));
        }
    }
    assert_limit("beam-depth", ["8.4", "8.5"], |span| beam(&[("Span", span)]));
    assert_limit("beam-depth", ["15", "15.1"], |span| beam(&[("Span", span), ("Depth", "150")]));
}

#[test]
fn a_narrow_or_deep_beam_resists_less() {
    let narrow = |span: &str| beam(&[("Width", "20"), ("Depth", "90"), ("Span", span), ("Dead", "0"), ("Live", "0")]);
    assert_near(value(&narrow("9"), "k_lateral"), 0.625);
    assert_near(value(&narrow("12"), "k_lateral"), 0.25);
    assert_eq!(narrow("12.1").status("beam-strength"), Some(Status::Fail));
    // A slab does not hold the compressed edge of a cantilever.
    let under_slab = [("Support", "cantilever"), ("Slab thickness", "15"), ("Dead", "0"), ("Live", "0")];
    assert_near(value(&beam(&under_slab), "k_lateral"), 0.75);
    // L/b = 35: 0.875 × 234.15 = 204.9
    assert_limit("beam-strength", ["204", "206"], |moment| given(moment, "50", &[("Span", "10.5")]));
    // z = 0.2 × (1 + 0.9): 0.9 × 1256.6 × 400 × 0.38 = 171.9
    assert_limit("beam-strength", ["171", "173"], |moment| {
        given(moment, "50", &[("Span", "1"), ("Stirrup spacing", "5")])
    });
}

#[test]
fn a_large_section_gets_shrinkage_bars() {
    assert!(given("100", "50", &[]).find("beam-strength", &["B"]).calc.find_key("n_skin").is_none());
    assert_eq!(value(&given("100", "50", &[("Depth", "70")]), "n_skin"), 2.0);
}

#[test]
fn a_beam_names_the_loads_or_forces_that_it_lacks() {
    assert_eq!(lacking(&beam(&[]), "beam-strength"), ["Dead", "Live"]);
    assert_eq!(lacking(&beam(&[("Mu sagging", "50")]), "beam-strength"), ["Vu"]);
    let continuous = beam(&[("Support", "end span"), ("Dead", "20"), ("Live", "10")]);
    assert_eq!(lacking(&continuous, "beam-strength"), ["Mu sagging", "Mu hogging", "Vu"]);
    let shaken = beam(&[("Seismic frame", "yes"), ("Dead", "20"), ("Live", "10")]);
    assert_eq!(lacking(&shaken, "beam-strength"), ["Mu sagging", "Vu"]);
    assert_eq!(lacking(&beam(&[("Support", "coupling beam")]), "coupling-beam"), ["Vu"]);
}

#[test]
fn a_coupling_beam_carries_its_shear_on_stirrups_or_diagonals() {
    let make = |shear: &str, more: &[(&str, &str)]| {
        beam(
            &[&[("Width", "25"), ("Depth", "90"), ("Span", "1.4"), ("Support", "coupling beam"), ("Vu", shear)], more]
                .concat(),
        )
    };
    let plain = make("260", &[]);
    assert_near(plain.find("coupling-beam", &["B"]).value("Mu"), 182.0);
    assert_eq!(plain.status("coupling-beam"), Some(Status::Pass));
    assert_eq!(plain.find("coupling-beam", &["B"]).value("n_skin"), 2.0);
    // 0.75 × 157.1 × 240 × 855 / 100 = 241.7 kN
    let stirrups =
        [("Stirrup diameter", "10"), ("Stirrup spacing", "10"), ("Bottom bars", "3"), ("Bottom diameter", "20")];
    assert_limit("coupling-beam", ["241", "243"], |shear| make(shear, &stirrups));
    assert_limit("coupling-beam", ["3", "4"], |top| make("100", &[&stirrups[..], &[("Top bars", top)]].concat()));
    // sin α = 610/1527, and each diagonal holds 0.75 × 1256.6 × 400 = 377 kN.
    let diagonals = [("Diagonal bars", "4"), ("Diagonal diameter", "20")];
    assert_near(make("260", &diagonals).find("coupling-beam", &["B"]).value("Tb"), 325.5);
    assert_limit("coupling-beam", ["301", "302"], |shear| make(shear, &diagonals));
}

#[test]
fn each_leg_of_a_stirrup_has_its_bars() {
    assert_limit("beam-strength", ["4", "5"], |legs| given("100", "50", &[("Stirrup legs", legs)]));
}
