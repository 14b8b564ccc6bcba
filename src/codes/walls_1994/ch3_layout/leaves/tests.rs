use crate::calc::Status::{Fail, NeedsInput, Pass, Warn};
use crate::testing::assert_near;
use crate::testing::house::{House, assert_limit};

/// One room of 4 m by 4 m, whose wall X1 has these cells from its thickness on. M is stone, B block, K brick and C concrete.
fn leafed(inner: &str, outer: &str) -> House {
    let columns = "Outer leaf|Outer material|Cavity|Bearing on outer leaf|Leaf ties|Leaf tie spacing|Leaf tie courses|Leaf tie diameter|Inner facing";
    House::grid(2, &[0.0, 4.0], &[0.0, 4.0])
        .add("Materials", "B|concrete block|100|50|20;K|clay brick|100|50|18;C|plain concrete|150||24")
        .change("Cast length", columns)
        .change("X1|0|0|4|0|30|M", &format!("X1|0|0|4|0|{inner}||||{outer}"))
}

#[test]
fn a_leaf_that_carries_the_slab_has_its_least_sizes() {
    for (inner, cells) in [
        ("20|M", ["15||5|10|through courses", "14||5|10|through courses"]),
        ("20|M", ["15||10|10|through courses", "15||11|10|through courses"]),
        ("20|M", ["15||5|10|through courses", "15||5|9|through courses"]),
        ("20|B", ["20||5|19|headers|50|4", "19||5|19|headers|50|4"]),
        ("20|C", ["15|M||15", "14|M||14"]),
    ] {
        assert_limit("wall-leaves", cells, |outer| leafed(inner, outer));
    }
    assert_limit("wall-leaves", ["20|B", "19|B"], |inner| leafed(inner, "15|M||15|headers|50|2"));
    assert_eq!(leafed("20|C", "5|M").status("wall-leaves"), Some(Warn));
}

#[test]
fn an_outer_leaf_bears_only_if_seated_and_tied() {
    for (inner, bearing, cladding) in [
        ("20|C", "15|M||10.1", "15|M||10"),
        ("20|K", "21||5|14|headers|50|2", "21||5|13.9|headers|50|2"),
        ("20|K", "21||5|14|headers|50|2", "21||5|14|headers|51|2"),
        ("20|K", "21||5|14|headers|50|2", "21||5|14|headers|50|3"),
        ("20|B", "21||5|14|stainless steel|50|4|6", "21||5|14|stainless steel|50|5|6"),
        ("20|B", "21||5|14|stainless steel|50|4|6", "21||5|14|stainless steel|50|4|5"),
        ("20|B", "21||5|14|headers|50|4", "21||5|14|through courses"),
        ("20|M", "15||5|10|through courses", "15||5|10|none"),
        ("20|B", "21|M|5|14|headers|50|2", "21|M|5|13.9|headers|50|2"),
    ] {
        for (outer, status) in [(bearing, Pass), (cladding, Warn)] {
            let results = leafed(inner, outer).run();
            assert_eq!(results.status("wall-leaves"), Some(status), "{outer}");
            let is_outer = |finding: &crate::findings::Finding| format!("{:?}", finding.subject.part).contains("outer");
            assert_eq!(results.of_rule("compression").iter().any(is_outer), status == Pass, "{outer}");
        }
    }
    for outer in ["20||5|20", "20||5|20|headers", "20||5|20|stainless steel|50|4"] {
        assert_eq!(leafed("20|B", outer).status("wall-leaves"), Some(NeedsInput), "{outer}");
    }
}

#[test]
fn cladding_adds_only_its_weight() {
    let (bare, clad) = (leafed("25|B", "").run(), leafed("25|B", "15|M").run());
    let value = |results: &crate::results::Results, key| {
        results.find("compression", &["X1", "S1", "base", "vertical"]).value(key)
    };
    // Two storeys of 3 m, 15 cm at 24 kN/m³.
    assert_near(value(&clad, "N") - value(&bare, "N"), 21.6);
    assert_near(value(&clad, "A"), 0.25);
    assert_near(clad.find("plan-length", &[]).value("L"), 4.0 + 0.15 + 0.125 + 0.15);
}

#[test]
fn bonded_leaves_are_one_section_that_each_material_must_carry() {
    let results = leafed("20|C", "15|M||12").run();
    let core = results.find("compression", &["X1", "S2", "strip 1", "upper", "vertical"]);
    let stone = results.find("compression", &["X1", "S2", "strip 1, outer material", "upper", "vertical"]);
    assert_near(core.value("A"), 0.35);
    assert_near(core.value("sigma_allow"), 2.7);
    assert_near(stone.value("sigma_allow"), 1.3);
    // Only the slab loads this cut, at 35/2 − 3 × 32/8 cm.
    assert_near(stone.value("M_out") / stone.value("N"), 0.055);
    assert_near(results.find("slenderness", &["X1", "S1"]).value("lambda"), 3.0 / 1.75 / 0.35);
}

#[test]
fn the_leaves_of_a_cavity_wall_share_the_load_and_buckle_alone() {
    let (shared, clad) = (leafed("20|M", "15||5|15|through courses").run(), leafed("20|M", "15||5").run());
    let at = |part| shared.find("compression", &["X1", "S1", part, "base", "vertical"]);
    let whole = clad.find("compression", &["X1", "S1", "strip 1", "base", "vertical"]);
    let (all, floor) = (whole.value("N"), whole.value("N_floor"));
    assert_near(at("strip 1, inner leaf").value("N"), floor + (all - floor) * 20.0 / 35.0);
    assert_near(at("strip 1, outer leaf").value("N"), all * 15.0 / 35.0);
    assert_near(at("strip 1, outer leaf").value("lambda"), 3.0 / 1.75 / 0.15);
}

#[test]
fn the_inner_leaf_has_the_equivalent_slenderness_of_5_3_2_d() {
    // Openings over a third of the panel make it a column, with λ = H/t.
    for (height, lambda) in [(2.75, 12.0), (3.0, 13.0), (3.25, 14.0)] {
        let house =
            |outer| leafed("20|M", outer).change("S1|3", &format!("S1|{height}")).add("Openings", "X1|1.2|1.6|1|1");
        assert_near(house("15||5").run().find("slenderness", &["X1", "S1"]).value("lambda"), lambda);
        assert_near(house("").run().find("slenderness", &["X1", "S1"]).value("lambda"), height / 0.2);
    }
}

#[test]
fn concrete_between_two_stone_leaves_may_be_15_cm() {
    let between = |inner| leafed(inner, "15|M||15|||||15");
    assert_limit("min-thickness", ["15|C", "14|C"], between);
    assert_eq!(leafed("15|C", "15|M||15").status("min-thickness"), Some(Fail));
    assert_near(between("15|C").run().find("compression", &["X1", "vertical"]).value("A"), 0.45);
}

#[test]
fn a_leaf_that_cannot_be_built_is_refused() {
    for outer in ["|M|5", "15||5|16", "15|M|||||||15"] {
        assert!(leafed("20|B", outer).read().diagnostics.has_errors(), "{outer}");
    }
}

#[test]
fn only_leaves_that_bear_add_to_the_area_of_walls_and_piers() {
    let areas = |outer: &str| {
        let results = leafed("20|C", outer).add("Openings", "X1|1|2|1|1").run();
        (results.find("wall-area", &["S1"]).value("A_net"), results.find("pier-area", &["X1"]).value("A"))
    };
    let (clad, bearing) = (areas("15|M"), areas("15|M||15"));
    assert_near(bearing.0 - clad.0, 0.15 * 2.0);
    assert_near(clad.1, 1.15 * 0.2);
    assert_near(bearing.1, 1.15 * 0.35);
}

#[test]
fn a_leaf_that_bears_runs_down_too() {
    let over = |lower: &str| {
        let walls = format!("X1|0|0|4|0|20|C||S1|{lower}\nX1|0|0|4|0|20|C|S2|||15|M||15");
        leafed("20|C", "").change("X1|0|0|4|0|20|C||||", &walls)
    };
    assert_limit("wall-continuity", ["|15|M||15", "|15|M"], over);
}

#[test]
fn footings_and_lintels_lie_under_every_leaf() {
    // 20 + 5 + 15 cm from face to face.
    let cavity = || leafed("20|M", "15||5").add("Project", "Soil pressure|4");
    assert_limit("strip-footing", [60, 59], |width| {
        cavity().add("Strip footings", &format!("ID|Type|Width|Thickness;F|plain concrete|{width}|50"))
    });
    // (1.05 + 0.4 − 1)/2 = 22.5 cm.
    assert_limit("lintel", [22.5, 22.0], |bearing| {
        let lintels = format!("ID|Type|Depth|Bearing length;L|concrete|20|{bearing}");
        cavity().add("Openings", "X1|1.5|1|1|1").add("Lintels", &lintels)
    });
}
