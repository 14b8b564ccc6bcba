//! Single members: what a blank or a zero may not switch off, and the rarer details.

use super::{assert_limit, job};
use crate::calc::Status::{Pass, Warn};
use crate::results::Results;
use crate::testing::{assert_near, sheet};

/// It carries 1703.9 kN before Ke.
const COLUMN: &str = "ID=C|Width=30|Depth=40|Buckling length=3|Bars=8|Bar diameter=14|Position=corner|Level=top";
/// With 1260 kN factored. It weighs 50 kN, and has 0.5 m of soil over it.
const PAD: &str = "ID=F|Column width=40|Column depth=40|Dead=600|Live=200|Founding depth=1|Width=200|Thickness=50";
const SOIL: &str = "Soil pressure|3\nBase friction|0.4\n";

fn column(changes: &str, forces: &str) -> Results {
    let forces = if forces.is_empty() { String::new() } else { sheet("Frame forces", &format!("Member=C|{forces}")) };
    job(&(sheet("Columns", &format!("{COLUMN}|{changes}")) + &forces))
}

fn pad(changes: &str, more: &str) -> Results {
    job(&format!("{SOIL}{}{more}", sheet("Pad footings", &format!("{PAD}|{changes}"))))
}

fn beam(changes: &str) -> Results {
    let row = "ID=B|Width=30|Depth=60|Span=6|Mu sagging=150|Vu=100|Bottom bars=4|Bottom diameter=20";
    job(&sheet("Single beams", &format!("{row}|{changes}")))
}

#[test]
fn a_moment_of_zero_keeps_ke() {
    assert_limit("column-eccentric", [851.0, 853.0], |axial| column("", &format!("Case=vertical|Nu={axial}|Mu x=0")));
    assert_limit("column-eccentric", [4.3, 4.2], |moment| column("", &format!("Case=vertical|Nu=853|Mu x={moment}")));
    assert_eq!(column("", "Case=vertical|Nu=853|Mu x=20").status("column-eccentric"), Some(Pass));
    let own_load = column("Dead=500|Live=0", "Case=vertical|Nu=800|Mu x=0");
    assert_near(own_load.find("column-axial", &["C"]).value("Ke"), 2.0);
}

#[test]
fn a_shear_with_no_moment_bends_the_column() {
    assert_near(column("", "Case=vertical|Nu=500|Vu x=20").find("column-eccentric", &["C"]).value("Mu_shear_1"), 30.0);
}

/// Its 1847 mm² are 1% of the section that 2612 kN needs, and a moment presses it as 12 M would.
#[test]
fn a_large_column_may_have_less_steel_under_small_forces() {
    let large = "Width=50|Depth=50|Bars=12|Dead=100|Live=0";
    assert_limit("column-details", [50.0, 52.0], |moment| {
        column(large, &format!("Case=wind|Nu=2000|Mu x={moment}|Vu x=5"))
    });
}

#[test]
fn ties_are_doubled_at_laps_and_hard_steel_warns() {
    assert_limit("column-details", [8.0, 8.5], |laps| {
        column(&format!("Tie spacing=16|Tie spacing at laps={laps}"), "")
    });
    assert_eq!(
        [400, 420].map(|fy| column(&format!("Steel yield={fy}"), "").status("column-details")),
        [Some(Pass), Some(Warn)]
    );
}

/// λ = 100 at 100 × 0.2/√12 = 5.774 m.
#[test]
fn a_tie_beam_is_no_more_slender_than_a_column() {
    let tie = |span: f64, held: &str| {
        pad("", &sheet("Tie beams", &format!("ID=T|Width=20|Depth=40|Span={span}|Held by soil={held}")))
    };
    assert_limit("ground-beam", [5.77, 5.78], |span| tie(span, "no"));
    assert_eq!(tie(5.78, "yes").status("ground-beam"), Some(Pass));
}

/// 0.9 × (50 + 18 × 3.84 × 0.5), with 20 × 4 m² of cohesion, or 0.5 × 0.553 × 18 × 0.25 × 4 of friction.
#[test]
fn the_backfill_holds_a_pad_down() {
    let soils = [
        ("", 45.0),
        ("Backfill unit weight=18", 76.1),
        ("Backfill unit weight=18|Backfill cohesion=20", 148.1),
        ("Backfill unit weight=18|Backfill friction=0.5", 80.6),
    ];
    for (soil, held) in soils {
        let pulled = |pull: f64| pad(soil, &sheet("Frame forces", &format!("Member=F|Case=wind|Nu=-{pull}")));
        assert_limit("pad-soil", [held - 0.2, held + 0.2], pulled);
    }
}

/// M = 1260 × 0.6 = 756 kN·m, and friction gives 0.4 × 1260/1.5 = 336 kN.
#[test]
fn a_floor_tie_balances_an_offset() {
    let tied = |height: f64, moment: f64| pad(&format!("Offset x=60|Tie height={height}|Member moment={moment}"), "");
    assert_limit("offset-balance", [2.26, 2.24], |height| tied(height, 800.0));
    assert_limit("offset-balance", [757.0, 755.0], |moment| tied(3.0, moment));
    assert_near(tied(3.0, 800.0).find("pad-soil", &["F"]).value("sigma_max"), 0.225);
}

/// It projects 80 cm.
#[test]
fn a_sloping_top_is_limited_and_thins_the_section() {
    assert_limit("footing-size", [30, 29], |edge| pad(&format!("Thickness=60|Edge thickness={edge}"), ""));
    assert_limit("footing-size", [76, 75], |edge| {
        pad(&format!("Founding depth=2|Thickness=140|Edge thickness={edge}"), "")
    });
    assert_near(pad("Thickness=60|Edge thickness=40", "").find("footing-strength", &["F"]).value("h_working"), 0.45);
}

#[test]
fn dowels_match_the_column_s_bars() {
    let under = |dowels: &str| {
        let pad = sheet("Pad footings", &format!("ID=F|Column=C|Width=200|Thickness=50|{dowels}"));
        job(&format!("{SOIL}{}{pad}", sheet("Columns", &format!("{COLUMN}|Dead=100|Live=0"))))
    };
    assert_limit("footing-dowels", [8, 7], |count| under(&format!("Dowels={count}")));
    assert_limit("footing-dowels", [16, 18], |diameter| under(&format!("Dowel diameter={diameter}")));
}

/// At a slope of 3 in 4, a strut of 500 kN pushes 400 and presses 300. Friction holds 0.4 × (N + 300 + 45)/1.5.
#[test]
fn an_infill_strut_reaches_the_footing() {
    let with = |axial: f64| {
        let forces = format!("Member=C|Case=earthquake|Nu={axial}|Infill strut=500|Strut slope=0.75");
        let pad = sheet("Pad footings", "ID=F|Column=C|Width=200|Thickness=50");
        job(&format!(
            "Soil pressure|6\nBase friction|0.4\n{}{pad}{}",
            sheet("Columns", &format!("{COLUMN}|Dead=100|Live=0")),
            sheet("Frame forces", &forces)
        ))
    };
    assert_limit("pad-soil", [1156.0, 1154.0], with);
}

#[test]
fn pedestals_pile_caps_and_rafts_have_their_least_sizes() {
    for (kind, length, least) in [
        ("pile cap", 1.0, 40.0),
        ("pedestal", 0.6, 25.0),
        ("simple raft beam", 4.0, 100.0),
        ("continuous raft beam", 4.0, 80.0),
        ("one-way raft slab", 4.0, 50.0),
        ("two-way raft slab", 4.0, 40.0),
        ("cantilever raft beam", 1.0, 100.0),
        ("cantilever raft slab", 1.0, 50.0),
    ] {
        let part = |thickness: f64| {
            job(&sheet("Other foundations", &format!("ID=P|Type={kind}|Thickness={thickness}|Length={length}")))
        };
        assert_limit("foundation-part-size", [least, least - 1.0], part);
    }
}

#[test]
fn a_free_t_beam_counts_five_webs_of_a_thick_flange() {
    let flange = |thickness: u32| {
        beam(&format!("Flange width=200|Slab thickness={thickness}"))
            .find("beam-strength", &["B"])
            .calc
            .find_key("bf")
            .map(|one| one.value)
    };
    assert_eq!([flange(15), flange(14)], [Some(1.5), None]);
}

/// d = 557 mm, and the shear stress is 1.5 times the concrete's at 245 kN.
#[test]
fn haunches_and_bent_bars_are_limited() {
    let haunch = |length: u32| beam(&format!("Haunch depth=40|Haunch length={length}")).status("beam-strength");
    assert_eq!([haunch(90), haunch(93)], [Some(Pass), Some(Warn)]);
    assert_limit("beam-strength", [83, 84], |spacing| beam(&format!("Bent bar spacing={spacing}")));
    assert_limit("beam-strength", [55, 56], |spacing| beam(&format!("Vu=250|Bent bar spacing={spacing}")));
}

#[test]
fn a_wall_is_thinner_in_two_storeys_or_when_precast() {
    let wall = |changes: String| {
        job(&sheet(
            "Single concrete walls",
            &format!("ID=W|Length=4|Buckling length=3.6|Height above=7|Case=vertical|Nu=100|{changes}"),
        ))
    };
    assert_limit("concrete-wall-size", [2, 3], |storeys| wall(format!("Thickness=15|Storeys={storeys}")));
    assert_limit("concrete-wall-size", [12.0, 11.9], |thickness| wall(format!("Precast=yes|Thickness={thickness}")));
}

#[test]
fn a_beam_s_given_moments_bring_their_shear() {
    assert_near(beam("Mu hogging=450|Vu=0").find("beam-strength", &["B"]).value("Vu"), 100.0);
    let coupling = beam("Support=coupling beam|Span=1.5|Mu sagging=|Mu hogging=300|Vu=0|Bottom bars=|Bottom diameter=");
    assert_near(coupling.find("coupling-beam", &["B"]).value("Vu"), 400.0);
}

#[test]
fn a_seismic_zone_is_read_by_its_name_or_as_any_number() {
    use crate::model::concrete::SeismicZone::{One, Two, TwoC};
    let zone = |typed: &str| {
        crate::testing::read(&format!("[Project]\nItem|Value\nSeismic zone|{typed}"))
            .project
            .concrete
            .seismic_zone
            .value
    };
    assert_eq!(["1", "٢٫٠", "2c", "2.5"].map(zone), [Some(One), Some(Two), Some(TwoC), None]);
}
