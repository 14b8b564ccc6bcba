//! The worst section is found wherever it lies. Each limit is e = t/4 or L/4, worked as its comment shows.

mod cantilevers;
mod untidy_loads;

use crate::calc::Status;
use crate::results::Results;
use crate::testing::hut::{DOOR, HUT, Hut, WIND};
use crate::testing::{assert_near, sheet};

const RUBBLE: Hut = Hut { material: "rubble|400|50|25", ..HUT };

#[track_caller]
fn assert_opens_too_far([within, beyond]: [f64; 2], make: impl Fn(f64) -> Results) {
    let fails = |value: f64| make(value).status("cracked-depth") == Some(Status::Fail);
    assert_eq!([fails(within), fails(beyond)], [false, true]);
}

/// Half of the load is central, so under the slab the resultant lies at half of the other half's eccentricity.
#[test]
fn neither_a_door_nor_live_load_hides_an_eccentric_floor() {
    for more in ["", DOOR, "S|0|40"] {
        assert_opens_too_far([14.9, 15.1], |e| HUT.run("", &format!("S|20|0|{e}\n{more}")));
    }
}

/// The pier of 3 m carries 149.61 kN and 0.98 P at its jamb: 1.47 P = 0.75 (149.61 + 0.98 P) at P = 152.7.
#[test]
fn a_load_just_inside_a_jamb_presses_the_pier_there() {
    let with = |dead: f64, live: f64| {
        HUT.run(
            "",
            &format!("{DOOR}[Point loads]\nWall|Position|Dead|Live|Eccentricity\nS|2.98|{dead}|0|0\nS|5.5|0|{live}|0"),
        )
    };
    assert_opens_too_far([152.0, 153.5], |dead| with(dead, 0.001));
    assert_opens_too_far([152.0, 153.5], |dead| with(dead, 80.0));
}

/// At the base, 2.5 P = 1.5 (270.84 + P) at P = 406.3.
#[test]
fn a_solid_wall_takes_a_point_load_s_moment_at_its_base() {
    assert_opens_too_far([405.0, 408.0], |dead| {
        HUT.run("", &format!("[Point loads]\nWall|Position|Dead|Eccentricity\nS|0.5|{dead}|0"))
    });
}

/// With 1.2 m of earth, M = 0.864 d − 1.5 (d − 1.8)³ at a depth d, and N = g + 8.38 d. The greatest moment needs
/// g = 5.35 kN/m, but d = 2.03 m needs 6.13.
#[test]
fn a_basement_wall_is_checked_where_it_is_most_eccentric() {
    let earth = "[Earth pressure]\nUnit weight|Pressure coefficient|Surcharge|Ground depth\n18|0.5|0|1.8";
    assert_opens_too_far([6.2, 6.05], |dead| Hut { basements: 1, dead, ..RUBBLE }.run("", earth));
}

/// Of the door's 0.5 m, the stub of 5 cm keeps 5/200, and is pressed as the 2 m of pier that it belongs to.
#[test]
fn a_pier_runs_on_into_a_wall_of_another_make() {
    let walls = "[Walls]\nC|0|3|3|3|30|M||||1\nD|3|3|6|3|30|M\n[Loads]\nC|20\nD|20\n[Openings]\nWall|Position|Width|Height\nC|1.95|1|2";
    let results = HUT.run("", walls);
    let over_the_door = 0.5 * (20.0 + 8.38);
    let stub = results.find("compression", &["C", "strip 2", "base"]);
    assert_near(stub.value("N"), 0.05 * (45.14 + over_the_door / 2.0));
    assert_near(results.find("compression", &["D", "base"]).value("N"), 45.14 + over_the_door / 2.0);
    assert_eq!(results.status("load-balance"), Some(Status::Pass));
}

/// The push gives 1 kN·m on each metre, and the barrier weighs 3 kN: so the wall's top needs 10.33 kN more.
#[test]
fn a_wall_with_no_slab_takes_the_moment_of_its_barrier() {
    let barrier = sheet("Barriers", "ID=B|Height=1|Weight=3|Plastered faces=0|Fixing moment=5|Wall=S");
    assert_opens_too_far([10.4, 10.3], |dead| Hut { dead, ..RUBBLE }.run("", &barrier));
}

/// 150 kN on 1.5 m, at 0.375 m in a span of 3 m.
#[test]
fn a_vehicle_strikes_the_wall_that_it_names() {
    let results = HUT.run("", &sheet("Vehicle impact", "ID=V|Place=parking floor|Mass=1500|Wall=S"));
    let struck = results.find("compression", &["S", "impact V"]);
    assert_near(struck.value("M_out"), 100.0 * 0.375 * 2.625 / 3.0);
    assert_eq!(struck.status, Status::Fail);
}

/// 20 kN along the rail at 2 m, and 10 kN across it on 1.155 m of wall.
#[test]
fn a_crane_pushes_its_wall_both_ways_and_joins_the_wind() {
    let row = "ID=K|Kind=hand crane|Moving load=100|Trolley load=50|Empty crane load=30|Wall=S|Position=3|Eccentricity=0|Rail height=2";
    let results = HUT.run(WIND, &sheet("Equipment", row));
    assert_near(results.find("compression", &["S", "whole wall", "crane K"]).value("M_in"), 40.0);
    assert_near(results.find("compression", &["S", "middle", "crane K"]).value("M_out"), 10.0 / 1.1547 * 2.0 / 3.0);
    assert_near(results.find("wall-share", &["S"]).value("V_direct"), (15.86 + 20.0) / 2.0);
}

#[test]
fn a_wall_that_balances_its_footing_takes_the_offset_s_moment() {
    let with = |offset: f64| {
        let row = format!("ID=F|Type=plain concrete|Width=60|Thickness=50|Offset={offset}|Balanced by the wall=yes");
        RUBBLE.run("Soil pressure|2\nBase friction|0.4", &sheet("Strip footings", &row))
    };
    assert_opens_too_far([7.4, 7.6], with);
    assert_near(with(7.4).find("strip-footing", &["S"]).value("sigma_soil"), (45.14 / 0.6 + 12.0) / 1000.0);
}

/// Footings of 60 cm, 40 cm apart, share 20 cm.
#[test]
fn twin_walls_share_the_soil_under_their_footings() {
    let with = |apart: f64| {
        let walls = format!("[Walls]\nC|0|3|6|3|30|M\nD|0|{y}|6|{y}|30|M\n", y = 3.0 + apart);
        let results = HUT.run(
            "Soil pressure|2",
            &(walls + &sheet("Strip footings", "ID=F|Type=plain concrete|Width=60|Thickness=50")),
        );
        results.find("strip-footing", &["C"]).value("sigma_soil")
    };
    assert_near(with(0.4), (25.14 / 0.5 + 12.0) / 1000.0);
    assert_near(with(0.6), (25.14 / 0.6 + 12.0) / 1000.0);
}
