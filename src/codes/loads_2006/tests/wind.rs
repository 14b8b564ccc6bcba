use crate::calc::Status::{Fail, Info, NeedsInput, Pass, Warn};
use crate::codes::loads_2006::tests::*;
use crate::testing::read;

/// At 10 m, class A has Vs = 40 m/s and q = 0.9808 kN/m², and class B 38 m/s and 0.8852.
const SITE: &str = "Wind speed|40\nTerrain|1";
const Q_A: f64 = 0.9808;
const Q_B: f64 = 0.8852;

fn roof(changes: &str) -> Results {
    alone(SITE, "Wind on roofs", &format!("Kind=pitched|Eaves height=5|Width=10|Length=20|Slope=45|{changes}"))
}

fn body(changes: &str) -> Results {
    alone(SITE, "Wind on structures", &format!("Top height=10|Dynamic factor=1|{changes}"))
}

#[test]
fn a_pitched_roof_takes_both_internal_pressures() {
    // Table 5-8: +0.3 and −0.5 across the ridge, −0.7 along it and −1.1 locally. The ridge is 10 m high.
    let expected = [("p_down", 0.6 * Q_A), ("p_up", 0.9 * Q_A), ("p_local", 1.3 * Q_A), ("F_h", 0.8 * Q_A * 100.0)];
    expect(&roof(""), "wind-on-roof", &expected);
    assert_eq!(
        alone("", "Wind on roofs", "Kind=flat|Eaves height=5|Width=9|Length=9|Slope=0").status("wind-on-roof"),
        Some(NeedsInput)
    );
}

#[test]
fn each_kind_of_roof_has_its_table() {
    for (changes, down, up, local) in [
        ("Slope=7.5", 0.0, 1.25, 1.6),
        ("Slope=0|Eaves height=15", 0.0, 1.2, 2.2),
        ("Slope=30|Eaves height=16", 0.0, 1.2, 1.7),
        ("Kind=monopitch|Slope=25", 0.2, 1.2, 2.2),
        ("Kind=multi-span|Slope=10", 0.1, 1.3, 2.2),
        ("Kind=saw-tooth|Slope=30", 0.9, 1.0, 2.2),
        ("Kind=pitched canopy|Slope=-15", 0.5, 1.4, 2.7),
        ("Kind=pitched canopy|Slope=10|Blockage=0.5", 0.4, 1.0, 1.75),
        ("Kind=monopitch canopy|Slope=30", 1.2, 1.8, 3.6),
        ("Kind=multi-bay canopy|Slope=20|Blockage=0", 0.6, 0.81 * 0.9, 2.0),
        ("Pressure coefficient=0.1|Uplift coefficient=1", 0.6, 1.0, 1.3),
    ] {
        expect(&roof(changes), "wind-on-roof", &[("Cp_down", down), ("Cp_up", up), ("Cp_local", local)]);
    }
}

#[test]
fn a_canopy_takes_its_fascia_or_friction() {
    let canopy = |more: &str| roof(&format!("Kind=monopitch canopy|Slope=0|Eaves height=10|{more}"));
    expect(&canopy(""), "wind-on-roof", &[("F_h", 0.02 * 200.0 * Q_A)]);
    expect(&canopy("Fascia area=10"), "wind-on-roof", &[("F_h", 13.0 * Q_A)]);
}

#[test]
fn a_roof_outside_its_table_needs_coefficients() {
    let cases = [
        ("Slope=60", Info),
        ("Slope=61", NeedsInput),
        ("Slope=61|Pressure coefficient=1|Uplift coefficient=1", Info),
        ("Eaves height=60", NeedsInput),
        ("Kind=monopitch|Slope=4", NeedsInput),
        ("Kind=monopitch|Slope=10|Eaves height=20", NeedsInput),
        ("Kind=saw-tooth|Eaves height=11", NeedsInput),
        ("Kind=pitched canopy|Slope=10|Length=31", NeedsInput),
    ];
    statuses(roof, "wind-on-roof", &cases);
}

#[test]
fn a_roof_loads_its_slab_and_the_building() {
    let sent = sheet("Wind on roofs", "ID=R|Kind=pitched|Eaves height=8|Width=4|Length=6|Slope=45|Slab=S");
    // h/w = 2, midway between 40° and 50°: 0 and −0.5 across the ridge, and −0.8 along it.
    assert_near(gained("", &sent, LIVE_ON_A), 0.3 * Q_A * 12.0);
    let base_shear = |more: &str| {
        let results = room("", more);
        let forces = results.marks().filter_map(|mark| match mark {
            crate::findings::Mark::StoreyForce { cause, force, .. } if cause.en == "wind x" => Some(*force),
            _ => None,
        });
        forces.sum::<f64>()
    };
    assert_near(base_shear(&sent) - base_shear(""), 0.5 * Q_A * 2.0 * 6.0);
    let tank = sheet("Wind on structures", "ID=T|Shape=rough cylinder|Top height=10|Breadth=2|Length=2|Slab=S");
    assert_near(base_shear(&tank) - base_shear(""), 0.7 * Q_B * 4.0);
    // 1.5 × 1.0 q = 1.471 kN/m².
    statuses(|slab| room(slab, &sent), "wind-on-roof", &[("Self weight=1.48", Pass), ("Self weight=1.46", Fail)]);
}

#[test]
fn the_walls_above_the_eaves_stand_in_the_wind() {
    // The ridge is 10 m high. A short roof's gables have 25 m², and its slopes 10 m².
    expect(
        &roof("Length=2|Eaves height=5"),
        "wind-on-roof",
        &[("F_gable", 1.05 * 25.0 * Q_A), ("F_h", 1.05 * 25.0 * Q_A)],
    );
    // A rise of 5.774 m, with 0.8 on the high wall and 1.2 on the slope.
    expect(&roof("Kind=monopitch|Slope=30|Eaves height=4.226"), "wind-on-roof", &[("F_h", 2.0 * Q_A * 115.47)]);
}

fn canopy(changes: &str) -> String {
    let row =
        "ID=R|Kind=flat|Eaves height=10|Width=4|Length=6|Slope=0|Pressure coefficient=1|Uplift coefficient=2|Slab=S";
    sheet("Wind on roofs", &format!("{row}|{changes}"))
}

#[test]
fn no_part_of_a_roof_that_is_larger_than_its_slab_is_lost() {
    assert_near(gained("", &canopy("Length=9"), LIVE_ON_A), Q_A * 36.0 / 2.0);
    // 1.5 × 1.5 × 2 q = 4.414 kN/m².
    let cases = [("Self weight=4.42", Pass), ("Self weight=4.4", Fail)];
    statuses(|slab| room(slab, &canopy("Length=9")), "wind-on-roof", &cases);

    // The other half of the roof is the lighter one.
    let halves = |more: &str| {
        let text = room_text("Use=roof|Self weight=5", more);
        run(&text.replace("6|x|12|roof|5\n", "3|x|12|roof|5\nT|0|3|4|6|x|12|roof|2.9\n"))
    };
    let (whole, half) = (halves(&canopy("")), halves(&canopy("Length=3")));
    assert_near(whole.find("sent-load", &["on slab “T”"]).value("p"), Q_A);
    assert_eq!((whole.status("wind-on-roof"), half.status("wind-on-roof")), (Some(Fail), Some(Pass)));
}

#[test]
fn a_roof_lifts_the_walls_under_its_slab() {
    let suction = |slab: &str, more: &str| {
        let results = room(slab, more);
        let on_a = results.findings().filter(|one| one.subject.id() == Some("A"));
        on_a.filter_map(|one| one.calc.find_key("Cp_roof")).map(|net| net.value).fold(0.0, f64::max)
    };
    assert_near(suction("Use=roof", ""), 1.2);
    assert_near(suction("Use=roof", &canopy("")), 2.0);
    assert_near(suction("Use=balcony", &canopy("")), 2.0);
}

#[test]
fn what_stands_high_above_its_slab_overturns_by_that_height() {
    let tank = |top: f64| {
        sheet("Wind on structures", &format!("ID=T|Shape=rough cylinder|Top height={top}|Breadth=2|Length=2|Slab=S"))
    };
    let moment = |more: &str| room("", more).find("wall-share", &["C", "wind x"]).value("M");
    assert_near(moment(&tank(10.0)) - moment(""), 0.7 * Q_B * 4.0 * 10.0 / 2.0);
    assert_eq!(room("", &tank(10.0)).status("wind-on-structure"), Some(Warn));
    let is_refused = |more: &str| read(&room_text("", more)).diagnostics.has_errors();
    assert!(is_refused(&tank(2.4)) && is_refused(&canopy("Eaves height=2.4")) && !is_refused(&tank(2.6)));
}

#[test]
fn a_pitched_roof_with_no_wind_of_its_own_is_pointed_out() {
    assert_eq!(room("Use=pitched roof", "").status("wind-on-roof"), Some(Warn));
    assert_eq!(room("Use=pitched roof", &canopy("")).status("wind-on-roof"), Some(Pass));
}

#[test]
fn a_body_takes_the_coefficient_of_its_plan_and_flow() {
    for (changes, coefficient) in [
        ("Shape=octagon|Breadth=2|Length=7", 1.15),
        ("Shape=rough cylinder|Breadth=0.4|Length=9", 1.2),
        ("Shape=smooth cylinder|Breadth=1|Length=10", 0.5),
        ("Shape=smooth cylinder|Breadth=0.15|Length=1.5", 0.9),
        // Vs b = 7.6, so the slower wind gives 0.9 (6/7.6)².
        ("Shape=smooth cylinder|Breadth=0.2|Length=2", 0.561),
        ("Shape=octagon|Breadth=2|Length=1|Force coefficient=0.5", 1.0),
        ("Shape=other plan|Breadth=2|Length=1|Force coefficient=1.3", 1.3),
    ] {
        expect(&body(changes), "wind-on-structure", &[("Cf", coefficient)]);
    }
    let chimney = body("Shape=smooth cylinder|Breadth=1|Length=10|Open ends=yes|Dynamic factor=1.2");
    expect(&chimney, "wind-on-structure", &[("F", 6.0 * Q_B), ("p_in", 2.16 * Q_B), ("p_out", 0.78 * Q_B)]);
    let cases = [
        ("Length=8|Dynamic factor=", Info),
        ("Length=8.1|Dynamic factor=", NeedsInput),
        ("Length=9|Dynamic factor=1.25", Pass),
        ("Length=9|Dynamic factor=1.26", Fail),
        ("Length=2|Shape=other plan", NeedsInput),
    ];
    statuses(|changes| body(&format!("Shape=octagon|Breadth=2|{changes}")), "wind-on-structure", &cases);
}

#[test]
fn a_member_is_relieved_by_its_free_ends() {
    let flat = "Shape=flat-sided member|Breadth=0.2|Length=2|Force coefficient=2|Transverse coefficient=1";
    expect(&body(&format!("{flat}|Closed ends=0")), "wind-on-structure", &[("F", 0.552 * Q_A), ("Ft", 0.276 * Q_A)]);
    for (changes, coefficient) in [
        (format!("{flat}|Closed ends=1"), 2.0 * 0.81),
        (flat.to_owned(), 2.0),
        ("Shape=round member|Breadth=0.1|Length=2|Closed ends=0".into(), 1.2 * 0.74),
        ("Shape=round member|Breadth=0.5|Length=10|Closed ends=0".into(), 0.7 * 0.9),
        ("Shape=round member|Breadth=1|Length=10".into(), 0.8),
        ("Shape=smooth wire|Breadth=0.02|Length=50".into(), 1.2),
        ("Shape=thick-stranded cable|Breadth=0.01|Length=50".into(), 1.3),
        ("Shape=fine-stranded cable|Breadth=0.03|Length=50".into(), 0.9),
    ] {
        expect(&body(&changes), "wind-on-structure", &[("Cf", coefficient)]);
    }
    expect(&body("Shape=round member|Breadth=0.15|Length=3"), "wind-on-structure", &[("Re", 4.11e5)]);
}

#[test]
fn lattices_go_by_their_solidity() {
    // The members of one face have 4 m².
    let lattice = |changes: &str| body(&format!("Breadth=2|Length=10|Solidity=0.2|{changes}"));
    for (changes, coefficient) in [
        ("Shape=frame", 1.8),
        // β = 0.32 and a spacing ratio of 2.5: η = 0.892 and 0.904 in the rows for 2 and 3.
        ("Shape=frame|Frames=3|Frame spacing=5", 1.8 * (1.0 + 2.0 * 0.898)),
        ("Shape=frame|Member diameter=5", 1.2),
        ("Shape=frame|Member diameter=40|Flat share=0.2|Thin share=0.3", 0.36 + 0.36 + 0.4),
        ("Shape=square tower", 1.2 * 3.3),
        ("Shape=triangular tower", 2.7),
        ("Shape=square tower|Member diameter=5", 2.1),
        ("Shape=triangular tower|Member diameter=40", 1.1),
        ("Shape=square tower|Member diameter=5|Flat share=0.5", 1.2 * 1.5 * 1.936),
    ] {
        expect(&lattice(changes), "wind-on-structure", &[("F", coefficient * Q_B * 4.0)]);
    }
    let cases = [
        ("Shape=square tower|Solidity=0.5", Pass),
        ("Shape=square tower|Solidity=0.51", NeedsInput),
        ("Shape=frame|Solidity=", NeedsInput),
        ("Shape=frame|Frames=2", NeedsInput),
        ("Shape=frame|Frame spacing=3", NeedsInput),
        ("Shape=frame|Flat share=0.5", NeedsInput),
    ];
    statuses(lattice, "wind-on-structure", &cases);
}

#[test]
fn eaves_and_a_canopy_s_resultant_add_to_the_uplift() {
    let roof = |row: &str| {
        let results = alone(
            "Wind speed|40\nTerrain|1",
            "Wind on roofs",
            &format!("ID=X|Eaves height=4|Width=8|Length=16|Slope=10|{row}"),
        );
        results.find("wind-on-roof", &[]).clone()
    };
    let canopy = roof("Kind=monopitch canopy");
    assert_near(canopy.value("p_up_supports"), 0.75 / 0.5 * canopy.value("p_up"));
    let (plain, with_eaves) = (roof("Kind=monopitch"), roof("Kind=monopitch|Overhang=1"));
    let under_them = plain.value("p_up") / plain.value("Cp_up") * (plain.value("Cp_local") + 0.8);
    assert_near(with_eaves.value("F_up"), plain.value("F_up") + 16.0 * under_them);
}

#[test]
fn a_sloping_roof_needs_a_row_for_its_wind_that_fits_it() {
    let status = |slope: u32, more: &str| room(&format!("Use=roof|Slope={slope}"), more).status("wind-on-roof");
    assert_eq!([status(10, ""), status(11, "")], [None, Some(crate::calc::Status::NeedsInput)]);
    let warns = |slope: u32| status(slope, &canopy("")) == Some(Warn);
    assert_eq!([warns(0), warns(60)], [false, true]);
}
