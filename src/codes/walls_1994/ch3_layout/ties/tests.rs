use crate::calc::Status::{Fail, Info, NeedsInput, Pass, Warn};
use crate::findings::Mark;
use crate::results::Results;
use crate::testing::house::{House, assert_limit};

const CAGE: &str = "Concrete strength|Steel yield|Bars|Bar diameter|Stirrup diameter|Stirrup spacing";
const LEAST_TIE: &str = "20|20|150|2400|4|10|6|25";
const LEAST_RING: &str = "|25|150|2400|4|10|6|25";

/// Each row is its wall, position and two storeys, then its section.
fn tied(house: House, rows: &[(&str, &str)]) -> House {
    let header = format!(
        "ID|Wall|Position|From storey|To storey|Width|Depth|{CAGE}|Joint bar diameter|Joint bar spacing|Joint bar length"
    );
    let rows = rows.iter().zip(1..).map(|((place, section), n)| format!(";T{n}|{place}|{section}"));
    house.add("Tie columns", &(header + &rows.collect::<String>()))
}

/// Each row is its wall, level and top storey, then its section.
fn ringed(house: House, rows: &[(&str, &str)]) -> House {
    let rows = rows.iter().zip(1..).map(|((place, section), n)| format!(";R{n}|{place}|{section}"));
    house.add("Ring beams", &format!("ID|Wall|Level|To storey|Width|Depth|{CAGE}{}", rows.collect::<String>()))
}

fn places(results: &Results, wanted: usize) -> Vec<(f64, f64)> {
    let place = |mark: &Mark| match mark {
        Mark::TieColumn { storey, at, .. } if *storey == wanted => Some((at.x, at.y)),
        _ => None,
    };
    results.marks().filter_map(place).collect()
}

#[test]
fn they_are_needed_over_two_storeys_above_ground() {
    assert_eq!(House::storeys(2).status("tie-columns"), None);
    assert_eq!(House::storeys(3).change("S1|3", "S1|3|yes").status("tie-columns"), None);
    assert_eq!(House::storeys(3).status("tie-columns"), Some(NeedsInput));
    assert_eq!(House::grid(1, &[0.0, 7.0], &[0.0, 5.0]).status("tie-columns"), Some(NeedsInput));
    assert_eq!(House::storeys(3).of("reinforced concrete|200").status("tie-columns"), None);
}

#[test]
fn one_row_puts_one_at_each_junction() {
    let results = tied(House::storeys(3), &[("|||", LEAST_TIE)]).run();
    assert_eq!(results.status("tie-columns"), Some(Pass));
    assert_eq!(places(&results, 0).len(), 9);
    assert_eq!(tied(House::storeys(3), &[("X1|||", LEAST_TIE)]).status("tie-columns"), Some(Fail));
}

#[test]
fn a_long_wall_gets_more_in_its_piers_and_they_run_down() {
    let wall = |openings: &str| {
        tied(House::bare(3).add("Walls", "A|0|0|9|0|30|M").add("Openings", openings), &[("|||", LEAST_TIE)])
    };
    let results = wall("A|4|1.2|2|0||S1").run();
    for storey in 0..3 {
        let mut found: Vec<f64> = places(&results, storey).iter().map(|at| (at.0 * 100.0).round()).collect();
        found.sort_by(f64::total_cmp);
        assert_eq!(found, [0.0, 390.0, 645.0, 900.0]);
    }
    assert_eq!(results.status("tie-columns"), Some(Pass));
    assert_limit("tie-columns", ["A|2|4.8|2|0", "A|2|4.9|2|0"], wall);
}

#[test]
fn single_rows_are_held_to_the_same_places() {
    let wall = |middle: f64| {
        let rows = [0.0, middle, 10.0].map(|at| format!("A|{at}||"));
        tied(House::bare(3).add("Walls", "A|0|0|10|0|30|M"), &rows.each_ref().map(|row| (row.as_str(), LEAST_TIE)))
    };
    assert_limit("tie-columns", [5.0, 5.01], wall);
    let one = |place: &str| tied(House::plain().add("Openings", "X1|1|1|2|0"), &[(place, LEAST_TIE)]);
    assert_limit("tie-columns", ["X1|3||", "X1|1.5||"], one);
    assert_limit("tie-columns", ["X1|3||S1", "X1|3|S2|"], one);
}

#[test]
fn they_may_stop_at_the_second_storey_only_up_to_four() {
    let up_to = |count: usize, top: &str| tied(House::storeys(count), &[(&format!("|||{top}"), LEAST_TIE)]);
    assert_eq!(up_to(4, "S2").status("tie-columns"), Some(Warn));
    assert_eq!(up_to(4, "S1").status("tie-columns"), Some(Fail));
    assert_eq!(up_to(5, "S4").status("tie-columns"), Some(Fail));
}

#[test]
fn a_tie_column_has_its_least_section() {
    let section = |cells: &str| tied(House::storeys(3), &[("|||", cells)]);
    for short in [
        "20|19.9|150|2400|4|10|6|25",
        "14|30|150|2400|4|10|6|25",
        "20|20|149|2400|4|10|6|25",
        "20|20|150|2300|4|10|6|25",
        "20|20|150|2400|3|16|6|25",
        "20|20|150|3900|4|8|6|25",
        "20|20|150|4000|4|7|6|25",
        "20|20|150|2400|4|10|5|25",
        "20|20|150|2400|4|10|6|26",
    ] {
        assert_limit("tie-column-section", [LEAST_TIE, short], section);
    }
    assert_eq!(section("15|30|150|4000|4|8|6|25").status("tie-column-section"), Some(Pass));
    assert_eq!(section("20|20|150|2400|4|10").status("tie-column-section"), Some(NeedsInput));
}

#[test]
fn bed_joint_bars_are_needed_over_four_storeys_or_round_a_wide_bay() {
    let with = |house: House, bars: &str| tied(house, &[("|||", &format!("{LEAST_TIE}|{bars}"))]);
    for short in ["5|60|100", "6|61|100", "6|60|99"] {
        assert_limit("tie-column-section", ["6|60|100", short], |bars| with(House::storeys(5), bars));
    }
    let wide = |count| House::grid(count, &[0.0, 7.0], &[0.0, 5.0]);
    for (house, status) in
        [(House::storeys(4), Pass), (House::storeys(5), NeedsInput), (wide(2), Pass), (wide(3), NeedsInput)]
    {
        assert_eq!(with(house, "").status("tie-column-section"), Some(status));
    }
}

#[test]
fn rows_that_cannot_be_placed_are_refused() {
    for rows in [&["|2||"][..], &["X1|8.5||"], &["|||", "||S2|"]] {
        let rows: Vec<(&str, &str)> = rows.iter().map(|place| (*place, LEAST_TIE)).collect();
        assert!(tied(House::plain(), &rows).read().diagnostics.has_errors(), "{rows:?}");
    }
    assert!(ringed(House::plain(), &[("||", LEAST_RING), ("||S1", LEAST_RING)]).read().diagnostics.has_errors());
}

#[test]
fn ring_beams_are_at_every_level_and_4_m_apart() {
    assert_eq!(House::plain().status("ring-beams"), Some(NeedsInput));
    for partial in ["|slab|", "||S1", "X1||"] {
        assert_limit("ring-beams", ["||", partial], |place| ringed(House::plain(), &[(place, LEAST_RING)]));
    }
    let tall = |height: f64| House::plain().change("S1|3", &format!("S1|{height}"));
    assert_limit("ring-beams", [4.0, 4.05], |height| ringed(tall(height), &[("||", LEAST_RING)]));
    let halved = ringed(tall(4.2), &[("||", LEAST_RING), ("|mid-height|S1", LEAST_RING)]);
    assert_eq!(halved.status("ring-beams"), Some(Pass));
}

#[test]
fn a_ring_beam_has_its_least_section() {
    let section = |cells: &str| ringed(House::plain(), &[("||", cells)]);
    // 4 φ10 are 314 mm², 0.2% of 30 × 52.4 cm; 4 φ8 are 201 mm², 0.15% of 30 × 44.7 cm.
    for cells in [
        [LEAST_RING, "|24|150|2400|4|10|6|25"],
        ["30|25|150|2400|4|10|6|25", "29|25|150|2400|4|10|6|25"],
        ["|52|150|2400|4|10|6|25", "|53|150|2400|4|10|6|25"],
        ["|44|150|4000|4|8|6|25", "|45|150|4000|4|8|6|25"],
        [LEAST_RING, "|25|150|2400|4|10|6|26"],
    ] {
        assert_limit("ring-beam-section", cells, section);
    }
    assert_limit("ring-beam-section", [25, 26], |slab| {
        section(LEAST_RING).change("two-way|14", &format!("two-way|{slab}"))
    });
    assert_limit("ring-beam-section", [25, 24], |t| section(LEAST_RING).change("0|4|8|4|30", &format!("0|4|8|4|{t}")));
    let external = ringed(House::plain(), &[("X1||", "25|25|150|2400|4|10|6|25")]);
    assert_eq!(external.status("ring-beam-section"), Some(Warn));
}

#[test]
fn each_kind_of_floor_is_tied_in() {
    let header = "Type|Anchored|Topping|Mesh diameter|Mesh spacing|Joint width|Concrete strength";
    let floor = |row: &str| House::plain().add("Floor types", &format!("{header};{row}"));
    for short in ["no|4|4|20", "yes|3.9|4|20", "yes|4|3|20", "yes|4|4|21"] {
        assert_limit("floor-connection", ["yes|4|4|20", short], |cells| floor(&format!("precast planks|{cells}")));
    }
    let panels = |gap: f64| floor(&format!("precast panels|yes||||{gap}"));
    assert_limit("floor-connection", [10.0, 9.0], panels);
    assert_limit("floor-connection", [20.0, 19.0], |gap| tied(panels(gap), &[("|||", LEAST_TIE)]));
    assert_limit("floor-connection", [150, 149], |fc| floor(&format!("cast in place||||||{fc}")));
    assert_eq!(floor("timber").status("floor-connection"), Some(NeedsInput));
    assert_eq!(floor("precast planks|yes").status("floor-connection"), Some(NeedsInput));
    assert_eq!(House::plain().status("floor-connection"), Some(Info));
}

#[test]
fn they_may_start_from_a_reinforced_wall() {
    let over = |lower: &str| {
        let walls = format!("A|0|0|4|0|20|{lower}||S1;A|0|0|4|0|30|M|S2");
        let house = House::bare(4).add("Materials", "R|reinforced concrete|200").add("Walls", &walls);
        tied(house, &[("||S2|", LEAST_TIE)])
    };
    assert_limit("tie-columns", ["R", "M"], over);
    assert_eq!(ringed(over("R"), &[("||", LEAST_RING)]).status("ring-beam-section"), Some(Pass));
}

/// On its footing, the beam's top lies 0.75 m above the underside, in a storey of 3 m.
#[test]
fn the_level_of_the_lowest_ring_beam_is_asked_for_where_it_matters() {
    let founded = |depth: f64, level: &str| {
        let ring = format!("ID|Depth|{CAGE}|Top below floor;R{LEAST_RING}|{level}");
        let footing = format!("ID|Type|Width|Thickness|Founding depth;F|plain concrete|60|50|{depth}");
        House::plain().add("Ring beams", &ring).add("Strip footings", &footing)
    };
    assert_eq!([1.75, 1.8].map(|depth| founded(depth, "").status("ring-beams")), [Some(Pass), Some(NeedsInput)]);
    assert_limit("ring-beams", ["1", "1.05"], |level| founded(3.0, level));
}

#[test]
fn a_basement_that_is_out_of_the_ground_on_one_side_counts_as_a_storey() {
    let status = |depth: f64| {
        let earth =
            format!("Wall|Unit weight|Pressure coefficient|Surcharge|Ground depth;|18|0.5|0|0;X1|18|0.5|0|{depth}");
        House::storeys(3).change("S1|3", "S1|3|yes").add("Earth pressure", &earth).status("tie-columns")
    };
    assert_eq!([status(1.5), status(1.6)], [None, Some(crate::calc::Status::NeedsInput)]);
}
