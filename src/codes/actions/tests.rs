//! Expected values are the notes' own examples, or their formulas worked apart from the code.

use crate::calc::Status::{Fail, Info, NeedsInput, Pass, Warn};
use crate::codes::loads_2006::tests::{alone, expect, statuses};
use crate::results::Results;
use crate::testing::run;
use crate::testing::walls::WALLS;
use crate::testing::walls::box_rows;

const ULTIMATE: &str = "ultimate-combinations";
const SITE: &str = "Ca|0.3\nImportance factor|1\nRedundancy factor|1.2";

fn section(project: &str, changes: &str) -> Results {
    alone(project, "Combinations", &format!("Effect=bending|Dead=100|Live=50|{changes}"))
}

#[test]
fn each_edition_has_its_factors() {
    expect(&section("", "Effect=compression"), ULTIMATE, &[("U_max", 240.0), ("U_min", 90.0), ("Omega", 0.7)]);
    expect(&section("Load factors|1.4/1.7", "Effect=compression"), ULTIMATE, &[("U_max", 225.0), ("Omega", 0.65)]);
    for (ratio, omega) in [(0.0, 0.9), (0.2, 0.8), (0.9, 0.65)] {
        expect(
            &section("", &format!("Effect=eccentric compression|Axial ratio={ratio}")),
            ULTIMATE,
            &[("Omega", omega)],
        );
    }
}

#[test]
fn an_action_counts_only_where_it_harms() {
    expect(&section("", "Earth=-80|Snow=10|Temperature=20"), ULTIMATE, &[("U_max", 288.0), ("U_min", -84.0)]);
    expect(&section("", "Wind=60|Factored with wind=260"), ULTIMATE, &[("U_max", 260.0), ("U_min", -18.0)]);
}

#[test]
fn an_earthquake_has_its_own_combinations() {
    // 1.1 (135 + 96 + 25 + 7) + 16 + 13 + 12 + 12, and 1.1 (75 − 96) − 12.
    let all = "Earthquake=80|Crowded or heavy=no|Snow=10|Earth=10|Fluid=10|Ponding=10|Temperature=10";
    expect(&section(SITE, all), ULTIMATE, &[("UE_max", 342.3), ("UE_min", -35.1)]);
    expect(&section(SITE, "Earthquake=80|Overstrength factor=2.5"), ULTIMATE, &[("UE_max", 370.0), ("UE_min", -110.0)]);
    assert_eq!(section("", "Earthquake=80").status(ULTIMATE), Some(NeedsInput));
}

#[test]
fn the_reduced_resistance_is_held_both_ways() {
    // With an earthquake of 40: 1.1 (135 + 48 + 50) = 256.3, over 0.75.
    let cases = [
        ("", Info),
        ("Resistance=267", Pass),
        ("Resistance=266", Fail),
        ("Effect=shear|Earthquake=40|Resistance=342", Pass),
        ("Effect=shear|Earthquake=40|Resistance=341", Fail),
        ("Earth=-100|Resistance=300", NeedsInput),
        ("Earth=-100|Resistance=300|Reverse resistance=100", Pass),
        ("Earth=-100|Resistance=300|Reverse resistance=99", Fail),
        ("Earth=-100|Resistance=300|Reverse resistance=128|Effect=tension", Fail),
        ("Wind=10|Resistance=300", NeedsInput),
        ("Effect=eccentric compression", NeedsInput),
        ("Earthquake=10|Allowable=500", NeedsInput),
    ];
    statuses(|changes| section(SITE, changes), ULTIMATE, &cases);
}

#[test]
fn wind_and_temperature_raise_what_is_allowed() {
    let cases = [
        ("Allowable=150", Pass),
        ("Allowable=149", Fail),
        ("Allowable=160|Wind=50", Pass),
        ("Allowable=160|Temperature=51", Fail),
        ("Allowable=160|Wind=40|Temperature=22", Pass),
        ("Allowable=160|Wind=40|Temperature=23", Fail),
        ("Allowable=160|Earth=-261", Fail),
    ];
    statuses(|changes| section("", changes), "service-combinations", &cases);
}

fn member(changes: &str) -> Results {
    alone("", "Concrete properties", &format!("Concrete strength=28|Width=60|Depth=60|Length=6|{changes}"))
}

#[test]
fn moduli_and_cracked_stiffness() {
    let beam = member("Concrete strength=25|Member=coupling beam|Width=30");
    expect(&beam, "concrete-moduli", &[("Ec0", 28_500.0), ("Ec", 23_750.0), ("Ec_long", 9500.0), ("G", 9975.0)]);
    // 0.3 × 0.6³/12 = 0.0054, and (1 − 0.315) × 0.3³ × 0.6/3 = 0.003699.
    expect(&beam, "concrete-moduli", &[("I_cracked", 0.4 * 0.0054), ("J_cracked", 0.5 * 0.003699)]);
    assert_eq!(member("Member=beam|Depth=").status("concrete-moduli"), Some(NeedsInput));
}

#[test]
fn the_column_of_the_notes_creeps() {
    let column = |changes: &str| member(&format!("Sustained stress=8.5|kc=1.45|ka=1|kb=1.2|kd=0.67|kt=0.9|{changes}"));
    expect(&column(""), "creep", &[("dm", 300.0), ("phi", 1.05), ("dL", 4.16)]);
    expect(&column("kc=2.5"), "creep", &[("phi", 1.81), ("dL", 5.70)]);
    statuses(column, "creep", &[("Sustained stress=14", Pass), ("Sustained stress=14.1", Fail), ("ka=", NeedsInput)]);
}

#[test]
fn steel_holds_back_shrinkage() {
    let column = |changes: &str| member(&format!("Basic shrinkage=0.3|kb=1.2|kd=0.5|kt=0.9|{changes}"));
    expect(&column(""), "shrinkage", &[("eps_sh", 1.62e-4)]);
    expect(&column("Steel ratio=1"), "shrinkage", &[("dL", 0.81)]);
    assert_eq!(column("kt=").status("shrinkage"), Some(NeedsInput));
}

#[test]
fn a_tested_member_is_stiff_or_recovers() {
    let test = |changes: &str| {
        let row = "Span=4|Depth=16|Dead=6|Live=2|Test load=3.9|Deflection before=1|Distress=no";
        alone("", "Load tests", &format!("{row}|{changes}"))
    };
    // 4000²/(20000 × 160) = 5 mm.
    let cases = [
        ("Deflection loaded=6", Pass),
        ("Deflection loaded=6.1", NeedsInput),
        ("Deflection loaded=21|Cantilever=yes", Pass),
        ("Deflection loaded=9|Residual deflection=2", Pass),
        ("Deflection loaded=9|Residual deflection=2.1", Fail),
        ("Deflection loaded=6|Residual deflection=1|Repeat=yes", Pass),
        ("Deflection loaded=6|Residual deflection=1.1|Repeat=yes", Fail),
        ("Deflection loaded=6|Test load=3.8", Fail),
        ("Deflection loaded=6|Distress=yes", Fail),
        ("Deflection loaded=6|Distress=", NeedsInput),
    ];
    statuses(test, "load-test", &cases);
}

/// A box that measures `length` over its outer faces.
fn block(project: &str, length: f64) -> Results {
    let end = length - 0.3;
    let walls = box_rows((end, 9.0), "30|M");
    run(&format!(
        "[Project]\nItem|Value\nOwner|x\n{project}\n[Materials]\nID|Type|Strength|Mortar\nM|concrete block|100|50\n[Storeys]\nName|Height\nG|3\n\
         {WALLS}{walls}"
    ))
}

#[test]
fn a_long_block_needs_a_mild_climate() {
    for (climate, length, status) in [
        ("", 25.0, None),
        ("", 25.1, Some(NeedsInput)),
        ("Climate|dry", 25.1, Some(Fail)),
        ("Climate|moderately humid", 35.0, Some(Pass)),
        ("Climate|moderately humid", 35.1, Some(Fail)),
        ("Climate|humid", 45.0, Some(Pass)),
        ("Climate|very humid", 45.1, Some(Fail)),
    ] {
        assert_eq!(block(climate, length).status("expansion-joints"), status, "{climate} {length}");
    }
}

#[test]
fn a_standing_building_is_relieved_by_its_concrete() {
    let with = |strength: f64| {
        block(
            &format!("Seismic method|coefficient\nSeismic coefficient|0.1\nExisting concrete strength|{strength}"),
            10.0,
        )
    };
    for (strength, factor) in [(18.0, 0.75), (17.9, 0.8), (16.5, 0.8), (16.4, 0.85), (15.0, 0.85), (14.9, 1.0)] {
        let results = with(strength);
        let shear = results.find("seismic-force", &["x"]).value("S");
        expect(&results, "existing-building", &[("S_existing", factor * shear)]);
    }
    assert_eq!(with(14.9).status("existing-building"), Some(Warn));
}
