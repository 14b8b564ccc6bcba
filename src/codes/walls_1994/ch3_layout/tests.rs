use crate::calc::Status::{Fail, NeedsInput, Pass, Warn};
use crate::results::Results;
use crate::testing::assert_near;
use crate::testing::house::{House, assert_limit};

#[test]
fn bearing_walls_run_both_ways() {
    let walls = "A|0|0|8|0|30|M;B|0|4|8|4|30|M;C|0|0|0|4|30|M;D|8|0|8|4|30|M|||";
    assert_limit("walls-both-ways", ["bearing", "bracing"], |role| {
        House::bare(1).add("Walls", &format!("{walls}{role}"))
    });
}

#[test]
fn the_two_centres_lie_within_a_twentieth_of_the_plan() {
    // A box of 10 m by 5 m with no floor, whose end walls are 30 cm and t thick. Rigidity goes with
    // thickness, so x_r = 10 t/(30 + t); each wall weighs (24 t + 0.88) kN/m² over its length.
    // t = 40: x_r = 5.714, x_m = 5.236, e = 0.478.  t = 42: x_r = 5.833, x_m = 5.280, e = 0.553.  The limit is 0.518.
    let house = |t: u32| {
        House::bare(1).add("Walls", &format!("A|0|0|10|0|30|M;B|0|5|10|5|30|M;C|0|0|0|5|30|M;D|10|0|10|5|{t}|M"))
    };
    assert_limit("rigidity-centre", [40, 42], house);
    let results = house(37).run();
    assert_near(results.find("rigidity-centre", &[]).value("x_r"), 370.0 / 67.0);
    assert_near(results.find("rigidity-centre", &[]).value("x_m"), 5.0 + 5.0 * 8.4 / 250.8);
    let braced = house(30).add("Walls", "E|9|0|9|5|40|M|||bracing").run();
    assert_near(braced.find("rigidity-centre", &[]).value("x_r"), 5.0);
    assert_eq!(House::bare(1).add("Walls", "A|0|0|10|0|30|M").status("rigidity-centre"), Some(Fail));
}

#[test]
fn the_eccentricity_of_a_stair_head_only_warns() {
    let topped = |is_head: &str| {
        let head = "X1|0|0|4|0|30|M|S2;X2|0|4|4|4|30|M|S2;Y1|0|0|0|4|30|M|S2;Y2|4|0|4|4|30|M|S2";
        let house = House::plain().change("|30|M", "|30|M||S1").change("14|residential", "14|residential||||S1");
        let house = house.change("S2|3", &format!("S2|3|no|{is_head}")).add("Walls", head);
        let house = house.add("Openings", "X2|1|2|2.2|0|S2");
        house.add("Project", "Seismic method|coefficient;Seismic coefficient|0.1").run()
    };
    let (head, storey) = (topped("yes"), topped("no"));
    assert_eq!(head.find("rigidity-centre", &["S2"]).status, Warn);
    assert_eq!(storey.find("rigidity-centre", &["S2"]).status, Fail);
    assert_eq!([head.status("seismic-scope"), storey.status("seismic-scope")], [Some(Pass), Some(Fail)]);
}

#[test]
fn a_part_basement_carries_only_the_walls_on_it() {
    let over = "A|0|0|4|0|30|M;B|0|4|4|4|30|M;C|0|0|0|4|30|M;D|4|0|4|4|30|M";
    let beside = "E|4|0|8|0|30|M|S2|||footing;F|4|4|8|4|30|M|S2|||footing;G|8|0|8|4|30|M|S2|||footing";
    let house = House::bare(2).change("S1|3", "S1|3|yes").change("Cast length", "Stands on");
    let results = house.add("Walls", over).add("Walls", beside).run();
    let basement = results.find("rigidity-centre", &["S1"]);
    assert_near(basement.value("x_m"), 2.0);
    assert_near(basement.value("L_x"), 8.3);
    assert_eq!(basement.status, Pass);
}

#[test]
fn a_wall_is_not_thinner_shorter_or_offset_below() {
    let under = |cells: &str| House::bare(2).add("Walls", &format!("A|{cells};A|0|0|6|0|30|M|S2"));
    assert_limit("wall-continuity", ["0|0|6|0|30|M||S1", "0|0|6|0|29|M||S1"], under);
    assert_limit("wall-continuity", ["0|0|7|0|30|M||S1", "0|0|5.9|0|30|M||S1"], under);
    assert_limit("wall-continuity", ["0|0.05|6|0.05|40|M||S1", "0|0.06|6|0.06|40|M||S1"], under);
    assert_limit("wall-continuity", ["6|0|0|0|30|M||S1", "0|0|6|0|30|M||S1|bracing"], under);
}

#[test]
fn a_wall_may_stand_on_a_frame_but_not_on_a_beam_between_walls() {
    let on_beam = || {
        let walls = "A|0|0|8|0|30|M;B|0|4|8|4|30|M;C|0|0|0|4|30|M;D|8|0|8|4|30|M;E|2|2|6|2|30|M|S2";
        House::bare(2).add("Walls", walls)
    };
    let beam = |ends: &str| format!("ID|X1|Y1|X2|Y2|Width|Depth|To storey;G|{ends}|30|60|S1");
    let framed = on_beam()
        .add("Beams", &beam("2|2|6|2"))
        .add("Columns", "ID|X|Y|Width|Depth|To storey;P|2|2|30|30|S1;Q|6|2|30|30|S1");
    assert_eq!(framed.run().find("wall-continuity", &["E"]).status, Pass);
    assert_eq!(on_beam().add("Beams", &beam("0|2|8|2")).run().find("wall-continuity", &["E"]).status, Fail);
}

#[test]
fn each_material_has_its_least_thickness() {
    for (material, least) in [
        ("rubble|250|50|24", 25.0),
        ("dry rubble|250||24", 50.0),
        ("dressed stone|250|50|24", 20.0),
        ("concrete block|100|50", 20.0),
        ("clay brick|100|50", 20.0),
        ("sand-lime brick|100|50", 20.0),
        ("plain concrete|120", 20.0),
        ("cyclopean concrete|120", 25.0),
    ] {
        let house = |t: f64| House::bare(1).of(material).add("Walls", &format!("A|0|0|5|0|{t}|M"));
        assert_limit("min-thickness", [least, least - 0.5], house);
    }
}

#[test]
fn dry_rubble_has_one_storey_and_walls_4_m_apart() {
    assert_limit("dry-rubble", [1, 2], |count| House::storeys(count).of("dry rubble|250||24"));
    assert_limit("wall-spacing", [4.0, 4.05], |x| House::grid(1, &[0.0, x], &[0.0, 4.0]).of("dry rubble|250||24"));
}

const TIES: &str = "ID|Wall|Width|Depth|Concrete strength|Steel yield|Bars|Bar diameter;T|";

#[test]
fn walls_over_6_m_apart_need_tie_columns_and_stop_at_8() {
    let room = |x: f64| House::grid(1, &[0.0, x], &[0.0, 5.0]);
    let tied = |x: f64, wall: &str| room(x).add("Tie columns", &format!("{TIES}{wall}|20|20|150|2400|4|10"));
    assert_eq!(room(6.0).status("wall-spacing"), Some(Pass));
    assert_eq!(room(6.05).status("wall-spacing"), Some(NeedsInput));
    assert_eq!(room(8.05).status("wall-spacing"), Some(Fail));
    assert_limit("wall-spacing", [8.0, 8.05], |x| tied(x, ""));
    assert_limit("wall-spacing", ["", "X1"], |wall| tied(7.0, wall));
}

#[test]
fn spacing_is_measured_the_way_that_the_floor_spans() {
    let spacing = |house: House| house.run().find("wall-spacing", &[]).value("s");
    let room = |x: f64| House::grid(1, &[0.0, x], &[0.0, 4.0]);
    assert_near(spacing(room(8.0)), 8.0);
    assert_near(spacing(room(8.1)), 4.0);
    assert_near(spacing(room(7.0).change("two-way", "y")), 4.0);
    assert_near(spacing(room(9.0).change("two-way", "x")), 9.0);
    let no_slabs = "A|0|0|12|0|30|M;B|0|5|12|5|30|M;C|0|0|0|5|30|M;D|12|0|12|5|30|M";
    assert_near(spacing(House::bare(1).add("Walls", no_slabs)), 5.0);
}

/// 20 m by 9 m, with slabs that span 5 m along it on to three beams.
fn hall() -> House {
    let slabs = [0, 5, 10, 15].map(|x| format!("P{x}|{x}|0|{}|9|x|14|residential", x + 5));
    House::bare(1)
        .add("Walls", "A|0|0|20|0|30|M;B|0|9|20|9|30|M;C|0|0|0|9|30|M;D|20|0|20|9|30|M")
        .add("Slabs", &slabs.join(";"))
        .add("Beams", "ID|X1|Y1|X2|Y2|Width|Depth;G1|5|0|5|9|30|70;G2|10|0|10|9|30|70;G3|15|0|15|9|30|70")
}

#[test]
fn beams_span_between_walls_unless_columns_carry_every_one() {
    let spacing =
        |columns: &str| hall().add("Columns", &format!("ID|X|Y|Width|Depth;{columns}")).status("wall-spacing");
    // The end walls carry slabs with only beams between them, and the side walls carry those beams.
    let results = hall().run();
    assert_near(results.find("wall-spacing", &["C to D"]).value("s"), 20.0);
    assert_near(results.find("wall-spacing", &["A to B"]).value("s"), 9.0);
    assert_eq!(spacing("P|5|4.5|30|30;Q|10|4.5|30|30"), Some(Fail));
    assert_eq!(spacing("P|5|4.5|30|30;Q|10|4.5|30|30;R|15|4.5|30|30"), None);
    let idle_column = House::grid(1, &[0.0, 9.0], &[0.0, 9.0]).add("Columns", "ID|X|Y|Width|Depth;P|4|4|30|30");
    assert_eq!(idle_column.status("wall-spacing"), Some(Fail));
}

#[test]
fn a_bracing_wall_is_thick_and_long_enough() {
    let braced = |cells: &str| House::bare(1).add("Walls", &format!("A|0|0|6|0|30|M;B|3|0|3|{cells}|M|||bracing"));
    assert_limit("bracing-wall", ["3|15", "3|14"], braced);
    assert_limit("bracing-wall", ["3|20", "3|19"], |cells| braced(cells).of("concrete block|100|50"));
    assert_limit("bracing-wall", ["3|50", "3|49"], |cells| braced(cells).of("dry rubble|250||24"));
    // A fifth of 3 m, from the face of A.
    assert_limit("bracing-wall", ["0.75|15", "0.74|15"], braced);
    assert_limit("bracing-wall", [0.55, 0.54], |at| braced("3|15").add("Openings", &format!("B|{at}|1|2|0")));
    assert_eq!(House::bare(1).add("Walls", "B|3|0|3|3|15|M|||bracing").status("bracing-wall"), Some(Warn));
}

#[test]
fn a_bracing_wall_carries_only_its_own_storey() {
    let house = |count| House::bare(count).add("Walls", "A|0|0|6|0|30|M;B|3|0|3|3|15|M|||bracing");
    assert_limit("bracing-wall", [1, 2], house);
}

fn justified(house: House, rows: &str) -> Results {
    house.add("Justifications", &format!("Rule|Element|Storey|Justification;{rows}")).run()
}

fn complaints(results: &Results) -> usize {
    results.diagnostics.all().iter().filter_map(|one| one.cell).filter(|cell| cell.sheet.en == "Justifications").count()
}

fn thin() -> House {
    House::plain().change("0|4|8|4|30", "0|4|8|4|18").change("4|0|4|8|30", "4|0|4|8|18")
}

#[test]
fn a_justification_turns_only_the_breaches_that_it_names() {
    let results = justified(thin(), "min-thickness|x2|S1|See the study.");
    let named = results.find("min-thickness", &["X2", "S1"]);
    assert_eq!((named.status, named.justification.as_deref()), (Warn, Some("See the study.")));
    assert_eq!(results.find("min-thickness", &["X2", "S2"]).status, Fail);
    assert_eq!(results.find("min-thickness", &["Y2", "S1"]).status, Fail);
    assert_eq!(complaints(&results), 0);

    let results = justified(thin(), "السماكات الدنيا|||All of them.;min-thickness|X2||And this one.");
    assert_eq!(results.status("min-thickness"), Some(Warn));
    assert_eq!(results.find("min-thickness", &["X1"]).justification, None);
    assert_eq!(complaints(&results), 0);
}

#[test]
fn a_justification_that_changes_nothing_is_reported() {
    for row in ["min-thicknes|||Text", "compression|||Text", "min-thickness|X1||Text", "building-use|||Text"] {
        let results = justified(thin().change("Use|residential", "Use|"), row);
        assert_eq!(complaints(&results), 1, "{row}");
        assert!(results.findings().all(|finding| finding.justification.is_none()), "{row}");
        assert_eq!(results.status("building-use"), Some(NeedsInput));
    }
}

#[test]
fn a_justified_breach_still_lacks_its_input() {
    let workshop = House::plain().change("14|residential", "14|workshop");
    assert_eq!(workshop.status("live-load-limit"), Some(Fail));
    assert_eq!(justified(workshop, "live-load-limit|||Text").status("live-load-limit"), Some(NeedsInput));
}
