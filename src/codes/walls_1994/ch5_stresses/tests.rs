//! Expected values are the cells of tables 5-1 to 5-6, or are worked in the comments.

use crate::calc::Status;
use crate::calc::Status::{Fail, NeedsInput, Pass, Warn};
use crate::resistance::walls::buckling::allowable_compression;
use crate::results::Results;
use crate::testing::house::House;
use crate::testing::walls::WALLS;
use crate::testing::walls::box_rows;
use crate::testing::{assert_near, run};

const MATERIALS: &str = "[Materials]\nID|Type|Strength|Mortar|Unit weight\n";
const SECTIONS: &str = "[Sections]\nID|Material|Length|Thickness|Height|Panel length|Restraint|Case|N|M out|V\n";

fn section(material: &str, section: &str) -> Results {
    run(&format!("{MATERIALS}M|{material}\n{SECTIONS}S|M|{section}"))
}

/// In kgf/cm².
fn stress(results: &Results, rule: &str, key: &str) -> f64 {
    results.of_rule(rule)[0].value(key) * 10.0
}

fn basic(material: &str) -> f64 {
    stress(&section(material, "100|30|3|||vertical|10"), "basic-stress", "sigma_0")
}

#[test]
fn tables_5_1_and_5_2() {
    let rows = [
        ("rubble", 150, [3, 2, 2, 2]),
        ("rubble", 250, [5, 4, 3, 3]),
        ("rubble", 400, [6, 5, 5, 4]),
        ("rubble", 600, [10, 8, 7, 5]),
        ("dressed stone", 150, [13, 11, 9, 7]),
        ("dressed stone", 250, [17, 15, 13, 10]),
        ("dressed stone", 400, [23, 20, 17, 14]),
        ("dressed stone", 600, [31, 27, 23, 18]),
        ("concrete block", 75, [11, 10, 9, 8]),
        ("clay brick", 100, [12, 11, 10, 9]),
        ("sand-lime brick", 150, [16, 14, 12, 10]),
        ("concrete block", 200, [19, 17, 15, 12]),
    ];
    for (kind, strength, cells) in rows {
        for (mortar, cell) in [100, 75, 50, 25].into_iter().zip(cells) {
            assert_near(basic(&format!("{kind}|{strength}|{mortar}")), cell.into());
        }
    }
}

#[test]
fn between_rows_the_next_lower_is_taken() {
    assert_near(basic("dressed stone|399|74"), 13.0);
    assert_near(basic("dressed stone|900|300"), 31.0);
}

#[test]
fn a_material_below_the_tables_fails_with_its_sections() {
    for (material, status) in [
        ("dressed stone|150|25", Pass),
        ("dressed stone|149|25", Fail),
        ("dressed stone|150|24", Fail),
        ("concrete block|74|50", Fail),
        ("plain concrete|100", Pass),
        ("plain concrete|99", Fail),
        ("concrete block|100", NeedsInput),
    ] {
        let results = section(material, "100|30|3|||vertical|10");
        assert_eq!([results.status("basic-stress"), results.status("compression")], [Some(status); 2], "{material}");
    }
}

#[test]
fn high_grades_ask_for_tests() {
    for (material, status) in [
        ("dressed stone|250|50", Pass),
        ("dressed stone|400|50", Warn),
        ("clay brick|150|75", Warn),
        ("concrete block|150|50", Warn),
    ] {
        assert_eq!(section(material, "100|30|3|||vertical|10").status("basic-stress"), Some(status), "{material}");
    }
}

#[test]
fn a_section_whose_material_has_no_stress_does_not_pass() {
    for material in ["dry rubble|250", "reinforced concrete|200"] {
        assert_eq!(section(material, "100|50|3|||vertical|10").status("compression"), Some(NeedsInput), "{material}");
    }
}

#[test]
fn tables_5_3_5_5_and_5_6_within_their_rounding() {
    let within = |found: f64, cell: f64| assert!((found / cell - 1.0).abs() <= 0.03, "{found} for {cell}");
    // Each row: the strength; compression; tension alone and with earth; shear alone and with wind.
    let plain =
        [[100.0, 18.0, 4.8, 7.2, 2.4, 3.0], [120.0, 22.0, 5.3, 8.0, 2.7, 3.3], [150.0, 27.0, 5.9, 8.8, 3.0, 3.7]];
    let cyclopean =
        [[100.0, 15.0, 4.0, 6.0, 2.4, 3.0], [120.0, 18.0, 4.4, 6.6, 2.7, 3.3], [150.0, 22.0, 4.9, 7.3, 3.0, 3.7]];
    for (kind, rows) in [("plain concrete", plain), ("cyclopean concrete", cyclopean)] {
        for [fc, compression, tension, with_earth, shear, with_wind] in rows {
            let under = |case: &str| section(&format!("{kind}|{fc}"), &format!("100|30|3|||{case}|30|3|10"));
            within(stress(&under("vertical"), "basic-stress", "sigma_0"), compression);
            within(stress(&under("vertical"), "tension", "sigma_tension_allow"), tension);
            within(stress(&under("earth"), "tension", "sigma_tension_allow"), with_earth);
            within(stress(&under("wind"), "tension", "sigma_tension_allow"), 1.25 * tension);
            within(stress(&under("earth"), "shear", "tau_allow"), shear);
            within(stress(&under("wind"), "shear", "tau_allow"), with_wind);
        }
    }
    assert_near(basic("plain concrete|250"), 27.0);
}

#[test]
fn table_5_4() {
    use crate::model::symbols::{LAMBDA, SIGMA_0};
    use allowable_compression;
    let allowed = |basic: f64, lambda: f64| {
        let mut calc = crate::calc::Calc::new();
        let stress = allowable_compression(
            &mut calc,
            SIGMA_0.of(basic * 100.0),
            LAMBDA.of(lambda),
            crate::model::Action::Vertical,
        );
        assert_eq!(stress.is_none(), calc.status() == Fail);
        stress.map_or(0.0, |stress| stress.value() / 100.0)
    };
    let rows = [
        (10, [8, 10, 12, 14, 16, 18, 20, 22, 30]),
        (12, [6, 7, 8, 10, 11, 12, 13, 15, 22]),
        (14, [4, 5, 6, 7, 8, 8, 9, 10, 14]),
        (16, [3, 3, 4, 5, 6, 6, 6, 7, 10]),
        (18, [0, 0, 3, 3, 4, 4, 4, 5, 7]),
        (20, [0, 0, 0, 0, 0, 0, 0, 3, 5]),
    ];
    for (lambda, cells) in rows {
        for (basic, cell) in rows[0].1.into_iter().zip(cells) {
            assert_near(allowed(basic.into(), lambda.into()), cell.into());
        }
    }
    // Midway between 8, 10, 6 and 7.
    assert_near(allowed(13.0, 13.0), 7.75);
    for (basic, lambda, expected) in [
        (31.0, 10.0, 31.0),
        (31.0, 12.0, 22.0),
        (7.0, 10.0, 7.0),
        (7.0, 10.01, 0.0),
        (11.0, 16.0, 3.5),
        (11.0, 16.01, 0.0),
        (30.0, 20.01, 0.0),
    ] {
        assert_near(allowed(basic, lambda), expected);
    }
}

#[test]
fn slenderness_of_a_section() {
    for (size, lambda) in [
        // 3 / (1 + 3/6) / 0.25
        ("100|25|3|6|", 8.0),
        // H/L is under 0.5, so 3 / 0.25.
        ("100|25|3|6.01|", 12.0),
        ("100|25|3|6|1.5", 12.0),
        ("100|30|3||", 10.0),
        // A column buckles about its least side.
        ("20|30|3||", 15.0),
    ] {
        assert_near(
            section("dressed stone|250|50", &format!("{size}|vertical|10")).of_rule("slenderness")[0].value("lambda"),
            lambda,
        );
    }
    assert_eq!(section("rubble|400|50", "100|30|3|||vertical|10").status("slenderness"), Some(Pass));
    assert_eq!(section("rubble|400|50", "100|30|3.01|||vertical|10").status("slenderness"), Some(Fail));
}

/// Wall M crosses a box from side to side, so it is internal and its panel is `span` long.
fn cross_wall(thickness: u32, height: f64, span: f64, more: &str) -> Results {
    run(&format!(
        "{MATERIALS}B|concrete block|200|50\n[Storeys]\nName|Height\nG|{height}\n{WALLS}\
         A|0|0|8|0|30|B\nC|0|{span}|8|{span}|30|B\nL|0|0|0|{span}|{thickness}|B\nR|8|0|8|{span}|30|B\nM|4|0|4|{span}|{thickness}|B\n\
         [Loads]\nWall|Dead\nM|10\n[Openings]\nWall|Position|Width|Height\n{more}"
    ))
}

#[test]
fn slenderness_of_a_wall() {
    let lambda = |results: &Results, wall| results.find("slenderness", &[wall]).value("lambda");
    // H/L < 0.5 gives 3/0.25 = 12, but table 3-1 holds up to 8 m.
    assert_near(lambda(&cross_wall(25, 3.0, 8.0, ""), "M"), 10.0);
    assert_near(lambda(&cross_wall(25, 3.0, 8.1, ""), "M"), 12.0);
    // 2.9/0.2 = 14.5 as a column; 5-3-2-b gives 10 + 2 × 0.15/0.5, but only to an internal wall.
    assert_near(lambda(&cross_wall(20, 2.9, 6.0, ""), "M"), 10.6);
    assert_near(lambda(&cross_wall(20, 2.9, 6.0, ""), "L"), 14.5);
    assert_near(lambda(&cross_wall(20, 2.9, 6.0, "M|2|1|2.2"), "M"), 12.0);
    // 3/(1 + 3/4.5)/0.3 = 6 while the opening is at most a third of the panel.
    assert_near(lambda(&cross_wall(30, 3.0, 4.5, "M|1|1.5|2.2"), "M"), 6.0);
    assert_near(lambda(&cross_wall(30, 3.0, 4.5, "M|1|1.6|2.2"), "M"), 10.0);
}

#[test]
fn slenderness_of_a_pier() {
    let lambda = |span, openings| {
        cross_wall(30, 3.0, span, openings).find("compression", &["M", "strip 2", "upper"]).value("lambda")
    };
    assert_near(lambda(6.0, "M|1|0.8|2.4\nM|3|0.8|2.1"), 2.4 / 0.3);
    assert_near(lambda(6.0, "M|1|0.8|2.4\nM|2|0.8|2.1"), 2.4 / 0.2);
    // Past table 3-1 the pier is as high as the storey.
    assert_near(lambda(9.0, "M|1|0.8|2.4\nM|2|0.8|2.1"), 3.0 / 0.2);
}

#[test]
fn joint_shear() {
    // σ = 150 kN on 0.3 m² = 5 kgf/cm², and 30 kN is 1 kgf/cm².
    for (mortar, allowed) in [(25, 0.8), (50, 1.0), (75, 1.1), (100, 1.25)] {
        for (share, status) in [(1.0, Pass), (1.01, Fail)] {
            let results = section(
                &format!("dressed stone|250|{mortar}"),
                &format!("100|30|3|||wind|150||{}", 30.0 * allowed * share),
            );
            assert_near(stress(&results, "shear", "tau_allow"), allowed);
            assert_eq!(results.status("shear"), Some(status));
        }
    }
}

#[test]
fn masonry_tension_by_mortar() {
    // σ = 1 kgf/cm², and each 1.5 kN·m is 1 kgf/cm² of bending.
    for (mortar, allowed) in [(25, 0.5), (50, 1.0), (75, 1.5), (100, 2.0)] {
        let under = |tension: f64| {
            section(&format!("dressed stone|250|{mortar}"), &format!("100|30|3|||wind|30|{}", 1.5 * (1.0 + tension)))
        };
        assert_eq!([under(allowed).status("tension"), under(allowed).status("cracked-depth")], [Some(Warn), None]);
        assert_eq!(
            [under(allowed + 0.01).status("tension"), under(allowed + 0.01).status("cracked-depth")],
            [None, Some(Fail)]
        );
    }
    for material in ["rubble|600|100", "concrete block|100|100"] {
        assert_eq!(section(material, "100|30|3|||wind|30|1.6").status("tension"), None, "{material}");
    }
}

#[test]
fn a_floor_on_the_middle_of_a_panel_alone_does_not_hold_its_top() {
    let with_slab = |from: f64, to: f64| {
        let slab = format!("P|{from}|0|{to}|8|y|12|roof");
        House::bare(1)
            .add("Walls", &box_rows((8.0, 8.0), "30|M"))
            .add("Slabs", &slab)
            .run()
            .find("slenderness", &["S"])
            .status
    };
    assert_eq!([with_slab(1.9, 6.1), with_slab(3.0, 5.0)], [Status::Pass, Status::NeedsInput]);
}
