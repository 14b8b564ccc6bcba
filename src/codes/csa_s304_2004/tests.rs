//! Expected values are the notes' formulas worked apart from the code, as each comment shows.

use crate::calc::Status;
use crate::calc::Status::{Fail, Info, NeedsInput, Pass};
use crate::results::Results;
use crate::testing::{assert_near, read, run};

/// A wall that passes every rule: 6 m by 10 m, 19 cm thick.
const BASE: &str = "ID=R|Class=conventional|Length=6|Height=10|Storey height=2.5|Thickness=19|Masonry strength=10|\
    Steel yield=400|End steel=600|End distance=20|Distributed steel=1200|Vertical spacing=80|Horizontal steel=200|\
    Horizontal spacing=120|Dead=700|Pf=630|Vf=320|Mf=2400";

/// `changes` replaces or adds cells; a name that ends in `index` is an item of the project.
fn workbook(changes: &str) -> String {
    let mut cells: Vec<(&str, &str)> = Vec::new();
    for (name, value) in BASE.split('|').chain(changes.split('|')).filter_map(|cell| cell.split_once('=')) {
        cells.retain(|(known, _)| *known != name);
        cells.push((name, value));
    }
    let (items, cells): (Vec<_>, Vec<_>) = cells.into_iter().partition(|(name, _)| name.ends_with("index"));
    let items: String = items.iter().map(|(name, value)| format!("{name}|{value}\n")).collect();
    let (names, values): (Vec<&str>, Vec<&str>) = cells.into_iter().unzip();
    format!("[Project]\nItem|Value\n{items}[Reinforced walls]\n{}\n{}", names.join("|"), values.join("|"))
}

fn wall(changes: &str) -> Results {
    run(&workbook(changes))
}

#[track_caller]
fn values(changes: &str, rule: &str, expected: &[(&str, f64)]) {
    let results = wall(changes);
    for (key, value) in expected {
        assert_near(results.find(rule, &["R"]).value(key), *value);
    }
}

#[track_caller]
fn statuses(rule: &str, cases: &[(&str, Status)]) {
    for (changes, status) in cases {
        assert_eq!(wall(changes).status(rule), Some(*status), "{rule} with {changes}");
    }
}

#[test]
fn a_workbook_of_one_sound_wall_passes() {
    assert_eq!(wall("").verdict(), crate::Verdict::Pass);
    assert_eq!(wall("").status("rm-capacity-design"), None);
}

#[test]
fn shear_adds_masonry_and_steel_up_to_the_cap() {
    // 0.6 (0.16 √10 × 190 × 4.8 + 0.25 × 630); 0.6 × 0.85 × 80 × 4.8/1.2; 0.24 √10 × 190 × 4.8.
    values("", "rm-shear", &[("Vm", 371.4), ("Vs", 163.2), ("Vr_max", 692.2), ("Vr", 534.6)]);
    values("Horizontal spacing=20", "rm-shear", &[("Vr", 692.2)]);
    // The shear span stops at 0.25: 0.6 (1.75 × 461.4 + 157.5).
    values("Mf=0", "rm-shear", &[("Vm", 579.0)]);
    values("Grouted share=0.7", "rm-shear", &[("Vm", 185.7), ("Vr_max", 346.1)]);
    values("Coupling pull=230", "rm-shear", &[("Vm", 336.9)]);
    values("Pf=400", "rm-shear", &[("Vm", 336.9)]);
    values("Pf=900", "rm-shear", &[("Vm", 371.4)]);
    values("Class=moderately ductile", "rm-shear", &[("Vm", 371.4), ("Vr", 348.9)]);
    statuses("rm-shear", &[("Vf=534|Mf=9000", Pass), ("Vf=-535|Mf=9000", Fail), ("Vf=0", Pass)]);
}

#[test]
fn a_squat_wall_gains_only_under_a_bond_beam() {
    values("Height=4.5", "rm-shear", &[("Vr_max", 692.2)]);
    values("Height=4.5|Bond beam=yes", "rm-shear", &[("Vr_max", 692.2 * 1.25)]);
    values("Height=2.5|Bond beam=yes", "rm-shear", &[("Vr_max", 692.2 * 1.5)]);
}

#[test]
fn sliding_counts_the_steel_of_the_class() {
    // 0.6 μ (630 + 0.34 As), with As = 2400 or 1200 mm².
    values("Friction=0.7", "rm-sliding", &[("Vr", 607.3)]);
    values("Class=moderately ductile", "rm-sliding", &[("Vr", 622.8)]);
    values("Class=moderately ductile|Height=4", "rm-sliding", &[("Vr", 867.6)]);
    statuses("rm-sliding", &[("Vf=867", Pass), ("Vf=868", Fail), ("Coupling pull=2000", Fail)]);
}

#[test]
fn flexure_takes_the_formula_that_fits() {
    // a = 1038/969 m; 1038 (6 − a)/2 + 408 × 2.8, or with d = 2.8 m, + 204 × 2.8 − 204 × 0.2.
    values("", "rm-flexure", &[("Mr", 3700.4)]);
    values("Height=4", "rm-flexure", &[("Mr", 3088.4)]);
    // c/lw = 1038/(816 + 0.68 × 6840) = 0.1899; 0.5 × 1038 × 6 × 0.8101.
    values("End steel=", "rm-flexure", &[("Mr", 2522.8)]);
    values("Masonry strength=30|Grouted share=0.5", "rm-flexure", &[("beta1", 0.7), ("a", 0.7141)]);
    // c reaches 0.6 × 5.8 m at Pf = 0.8 × 3.48 × 969 − 408 = 2290 kN.
    let cases = [("Mf=3700", Pass), ("Mf=3701", Fail), ("Pf=2285", Pass), ("Pf=2295", Fail)];
    statuses("rm-flexure", &cases);
    statuses("rm-flexure", &[("Pf=9000|Mf=0", Fail), ("Pf=-500|Mf=0", Fail), ("Pf=9000|End steel=|Mf=0", Fail)]);
}

/// The base wall's resistance in kN·m from plane sections, with elastic-plastic bars in mm².
fn by_strain_compatibility(end: f64, distributed: f64, axial: f64) -> f64 {
    let web = (0..60).map(|bar| (0.05 + 0.1 * f64::from(bar), distributed / 60.0));
    let bars: Vec<(f64, f64)> = web.chain([(0.2, end), (5.8, end)]).collect();
    let resultants = |c: f64| {
        let block = 0.85 * 0.6 * 10_000.0 * 0.19 * 0.8 * c;
        bars.iter().fold((block, block * (3.0 - 0.4 * c)), |(force, moment), (depth, area)| {
            let bar = 0.85 * (600.0 * (c - depth) / c).clamp(-400.0, 400.0) * area / 1000.0;
            (force + bar, moment + bar * (3.0 - depth))
        })
    };
    let (mut low, mut high) = (1e-6, 6.0);
    for _ in 0..60 {
        let middle = (low + high) / 2.0;
        *(if resultants(middle).0 < axial { &mut low } else { &mut high }) = middle;
    }
    resultants(low).1
}

#[test]
fn flexure_agrees_with_strain_compatibility() {
    for (end, distributed) in [(600.0, 0.0), (600.0, 1200.0), (2000.0, 2500.0), (0.0, 1500.0), (0.0, 4000.0)] {
        for axial in [0.0, 600.0, 1400.0] {
            let results = wall(&format!("End steel={end}|Distributed steel={distributed}|Pf={axial}"));
            let ratio = results.find("rm-flexure", &[]).value("Mr") / by_strain_compatibility(end, distributed, axial);
            assert!((0.92..=1.03).contains(&ratio), "{end}, {distributed}, {axial}: {ratio}");
        }
    }
}

#[test]
fn capacity_design_raises_the_shear() {
    // Mn = 1110 (6 − 0.6873)/2 + 480 × 2.8; Mp = 1230 (6 − 0.7616)/2 + 600 × 2.8.
    values("Class=limited ductility", "rm-capacity-design", &[("Mn", 4292.5), ("V_hinge", 572.3)]);
    values("Class=moderately ductile", "rm-capacity-design", &[("Mp", 4901.6), ("V_hinge", 653.5)]);
    values("Class=limited ductility|Mf=100", "rm-capacity-design", &[("V_hinge", 720.0)]);
    let cases = [
        ("Class=limited ductility", Fail),
        ("Class=limited ductility|Horizontal spacing=80", Pass),
        ("Class=limited ductility|Horizontal spacing=80|Friction=0.6", Fail),
        ("Class=limited ductility|Dead=", NeedsInput),
    ];
    statuses("rm-capacity-design", &cases);
}

#[test]
fn a_hinge_is_grouted_and_stocky() {
    values("Class=limited ductility", "rm-hinge", &[("lp", 3.0)]);
    values("Class=moderately ductile|Height=42", "rm-hinge", &[("lp", 7.0)]);
    let cases = [
        ("Class=limited ductility|Storey height=3.59", Pass),
        ("Class=limited ductility|Storey height=3.6", Fail),
        ("Class=moderately ductile|Storey height=2.79", Pass),
        ("Class=moderately ductile|Storey height=2.8", Fail),
        ("Class=moderately ductile|Height=3.9|Storey height=|Bond beam=yes", Pass),
        ("Class=moderately ductile|Height=4|Storey height=4|Bond beam=yes", Fail),
        ("Class=moderately ductile|Height=3", Fail),
        ("Class=limited ductility|Storey height=", NeedsInput),
        ("Class=limited ductility|Grouted share=0.9|Section level=3", Fail),
        ("Class=limited ductility|Grouted share=0.9|Section level=3.1", NeedsInput),
    ];
    statuses("rm-hinge", &cases);
    let above = workbook("Class=limited ductility|Section level=3.1");
    let base = above.lines().last().unwrap().replace("R|", "Base|").replace("|3.1", "|0");
    assert_eq!(run(&format!("{above}\n{base}")).find("rm-hinge", &["R"]).status, Info);
}

#[test]
fn the_compression_zone_of_a_hinge_is_short() {
    // c = (Pf + 408)/775.2 m: 1.2 m at Pf = 522, and 0.9 m at 290.
    let cases = [
        ("Class=limited ductility|Pf=520", Pass),
        ("Class=limited ductility|Pf=525", Fail),
        ("Class=limited ductility|Pf=100|Height=36", Fail),
        ("Class=moderately ductile|Pf=520|Height=23", Pass),
        ("Class=moderately ductile|Pf=295|Height=24", Fail),
        ("Class=moderately ductile|Pf=285|Height=47", Pass),
        ("Class=moderately ductile|Pf=285|Height=48", Fail),
    ];
    statuses("rm-ductility", &cases);
}

#[test]
fn the_height_limit_follows_the_hazard() {
    let cases = [
        ("Height=15", Pass),
        ("Height=16", NeedsInput),
        ("Height=16|Hazard index=0.8", Fail),
        ("Height=30|Hazard index=0.75|Long-period hazard index=0.3", Pass),
        ("Height=31|Hazard index=0.35|Long-period hazard index=0.1", Fail),
        ("Height=16|Hazard index=0.1|Long-period hazard index=0.31", Fail),
        ("Height=61|Hazard index=0.2|Long-period hazard index=0.1", Fail),
        ("Height=61|Hazard index=0.19|Long-period hazard index=0.1", Pass),
        ("Class=limited ductility|Height=41|Hazard index=0.5|Long-period hazard index=0.1", Fail),
        ("Class=moderately ductile|Height=60|Hazard index=0.5|Long-period hazard index=0.1", Pass),
    ];
    statuses("rm-height", &cases);
}

#[test]
fn steel_lies_between_its_limits() {
    // The section is 1,140,000 mm², so 0.13% is 1482 mm²; at 152 cm, only half of it works with the bars.
    let cases = [
        ("End steel=|Distributed steel=1490|Vertical spacing=60", Pass),
        ("End steel=|Distributed steel=1470|Vertical spacing=60", Fail),
        ("End steel=|Distributed steel=750|Vertical spacing=152|Hazard index=0.2", Pass),
        ("End steel=|Distributed steel=750|Vertical spacing=152|Hazard index=0.35", Fail),
        ("Distributed steel=22000|Vertical spacing=20", Fail),
        ("Horizontal steel=3000", Fail),
        ("Horizontal steel=100", NeedsInput),
        ("Horizontal steel=|Class=limited ductility", Fail),
    ];
    statuses("rm-steel", &cases);
}

#[test]
fn spacing_tightens_with_hazard_and_class() {
    let cases = [
        ("Vertical spacing=120", Pass),
        ("Vertical spacing=121", NeedsInput),
        ("Vertical spacing=121|Hazard index=0.4", Fail),
        ("Vertical spacing=240|Horizontal spacing=240|Hazard index=0.3", Pass),
        ("Vertical spacing=241|Hazard index=0.3", Fail),
        ("Distributed steel=", Fail),
        ("Class=limited ductility|Length=2|Vertical spacing=60|Horizontal spacing=100", Pass),
        ("Class=limited ductility|Length=2|Vertical spacing=61|Horizontal spacing=100", Fail),
        ("Class=limited ductility|Length=2|Vertical spacing=60|Horizontal spacing=101", Fail),
        ("Horizontal type=joint wires|Horizontal spacing=60|Hazard index=0.3", Pass),
        ("Horizontal type=joint wires|Horizontal spacing=60|Hazard index=0.3|Running bond=no", Fail),
        ("Horizontal type=joint wires|Horizontal spacing=40|Class=limited ductility", Fail),
        ("Horizontal type=both|Horizontal spacing=240|Wire spacing=40", Pass),
        ("Horizontal type=both|Horizontal spacing=121|Wire spacing=40|Section level=7|Class=limited ductility", Pass),
        ("Horizontal type=both|Horizontal spacing=121|Wire spacing=40|Section level=7|Class=moderately ductile", Fail),
    ];
    statuses("rm-spacing", &cases);
}

#[test]
fn a_blank_is_asked_for() {
    for (rule, blanks) in [
        ("rm-shear", ["Vf=", "Mf=", "Dead=", "Horizontal spacing="].as_slice()),
        ("rm-sliding", &["Vf=", "Dead=", "End steel=|Distributed steel="]),
        ("rm-flexure", &["Pf=", "Mf=", "End distance="]),
        ("rm-steel", &["Vertical spacing=", "Horizontal spacing="]),
        ("rm-spacing", &["Vertical spacing=", "Horizontal type=both"]),
    ] {
        blanks.iter().for_each(|blank| statuses(rule, &[(blank, NeedsInput)]));
    }
}

#[test]
fn sizes_that_cannot_be_are_refused() {
    for changes in ["End distance=300", "Storey height=11", "Section level=11"] {
        assert!(read(&workbook(changes)).diagnostics.has_errors(), "{changes}");
    }
}

/// π² × 0.25 × 8500 MPa × (6 × 0.19³/12)/10² = 719.3 kN.
#[test]
fn every_wall_is_held_to_its_buckling_load() {
    let status = |changes: &str| wall(changes).status("rm-buckling");
    assert_eq!([status("Storey height=10|Pf=719"), status("Storey height=10|Pf=720")], [Some(Pass), Some(Fail)]);
    assert_eq!([status("Storey height=|Pf=719"), status("Storey height=|Pf=720")], [Some(Pass), Some(NeedsInput)]);
}

#[test]
fn a_little_end_steel_weakens_no_wall() {
    let resisted =
        |end: u32| wall(&format!("End steel={end}|Distributed steel=6000")).find("rm-flexure", &["R"]).value("Mr");
    assert!(resisted(200) >= resisted(0));
}
