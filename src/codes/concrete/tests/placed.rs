//! Members that take their loads from the plan.

use super::{assert_limit, job, lacking};
use crate::calc::Status;
use crate::results::Results;
use crate::testing::assert_near;
use crate::testing::walls::box_rows;

/// A room of 8 × 6 m and 3 m high, in unplastered walls 25 cm thick. Its slabs weigh 5 kN/m² and carry 2.
fn room(material: &str, storeys: &str, earthquake: f64, more: &str) -> Results {
    let walls = box_rows((8.0, 6.0), "25 | M | 0");
    job(&format!(
        "Altitude | 0
         Soil pressure | 3
         Wind station | Aleppo
         Terrain | 3
         Seismic method | coefficient
         Seismic coefficient | {earthquake}
         [Materials]
         ID | Type | Strength | Mortar | Unit weight
         M | {material}
         [Storeys]
         Name | Height | Basement
         {storeys}
         [Walls]
         ID | X1 | Y1 | X2 | Y2 | Thickness | Material | Plastered faces
         {walls}
         [Slabs]
         ID | X1 | Y1 | X2 | Y2 | Span | Thickness | Self weight | Finishes | Use | Live
         {more}"
    ))
}

/// Two slabs of 4 m rest on a beam of 30 × 40 cm along x = 4, which rests on the walls and on `columns`.
fn framed(storeys: &str, columns: &str, more: &str) -> Results {
    let frame = format!(
        "A | 0 | 0 | 4 | 6 | x | 15 | 4 | 1 | residential | 2
         B | 4 | 0 | 8 | 6 | x | 15 | 4 | 1 | residential | 2
         [Beams]
         ID | X1 | Y1 | X2 | Y2 | Width | Depth
         G1 | 4 | 0 | 4 | 6 | 30 | 40
         [Columns]
         ID | X | Y | Width | Depth | Bars | Bar diameter | From storey | To storey
         {columns}
         {more}"
    );
    room("concrete block | 150 | ordinary | 20", storeys, 0.05, &frame)
}

const MIDDLE: &str = "C | 4 | 3 | 30 | 30 | 8 | 14";

/// Its walls are reinforced, and one slab spans 6 m from S to N.
fn boxed(storeys: &str, earthquake: f64, more: &str) -> Results {
    let more = format!("A | 0 | 0 | 8 | 6 | y | 15 | 4 | 1 | residential | 2 \n {more}");
    room("reinforced concrete | 250", storeys, earthquake, &more)
}

fn wall_steel(ends: &str) -> String {
    let header = "ID | Vertical diameter | Vertical spacing | Horizontal diameter | Horizontal spacing | End bars | End diameter";
    format!("[Wall steel] \n {header} \n WS | 12 | 20 | 10 | 20 | {ends}")
}

#[test]
fn load_runs_from_the_slab_through_beam_and_column_to_the_pad() {
    let results = framed("G | 3", MIDDLE, "[Pad footings] \n ID | Width | Thickness \n F | 120 | 40");
    // g = 1.1 × 4 × 5 + 3 = 25 and p = 8.8 kN/m, so wu = 53.34; each span of 3 m gives the column 5/8 of its load.
    let span = results.find("beam-strength", &["G1", "span 1"]);
    assert_near(span.value("Mu"), 53.34 * 9.0 / 8.0);
    assert_near(span.value("Mu_support"), 53.34 * 9.0 / 8.0);
    assert_near(results.find("beam-depth", &["G1", "span 2"]).value("K"), 15.0);
    let column = results.find("column-axial", &["C"]);
    assert_near(column.value("Nu"), 53.34 * 3.75 + 1.5 * 6.75);
    assert_near(column.value("Ke"), 1.30);
    assert_near(results.find("pad-soil", &["F"]).value("N"), 33.8 * 3.75 + 6.75);
    for rule in ["beam-strength", "column-axial", "column-details", "frame-joint", "pad-soil", "footing-strength"] {
        assert_eq!(results.status(rule), Some(Status::Pass), "{rule}");
    }
    assert_eq!(results.status("ground-beam"), Some(Status::Warn));
}

#[test]
fn a_columns_level_is_found_and_its_footing_is_asked_for() {
    let results = framed("G | 3 \n F | 3 \n R | 3", MIDDLE, "");
    assert_eq!(["G", "F", "R"].map(|storey| results.find("column-axial", &[storey]).value("Ke")), [1.0, 1.1, 1.3]);
    assert_eq!(lacking(&results, "pad-soil"), ["Pad footings"]);
}

#[test]
fn a_beam_meets_its_column_near_the_centre() {
    // An eighth of 30 cm.
    assert_limit("frame-joint", [4.037, 4.039], |x| framed("G | 3", &format!("C | {x} | 3 | 30 | 30 | 8 | 14"), ""));
    // 30 cm overhangs 20 by a quarter of it.
    assert_limit("frame-joint", [20.0, 19.0], |width| {
        framed("G | 3", &format!("C | 4 | 3 | {width} | 50 | 8 | 14"), "")
    });
}

#[test]
fn neighbouring_pads_keep_a_slope_of_two_in_three() {
    let make = |(width, depth): (f64, f64)| {
        let pads = format!(
            "ID | Column | Width | Thickness | Founding depth \n F | | 120 | 40 | 1 \n H | D | {width} | 40 | {depth}"
        );
        framed(
            "G | 3",
            "C | 4 | 2 | 30 | 30 | 8 | 14 \n D | 4 | 4 | 30 | 30 | 8 | 14",
            &format!("[Pad footings] \n {pads}"),
        )
    };
    assert_limit("footing-levels", [(160.0, 1.4), (160.0, 1.41)], make);
    assert_limit("footing-levels", [(270.0, 1.0), (290.0, 1.0)], make);
}

#[test]
fn a_pad_that_runs_into_a_strip_is_named() {
    // The column is 2 m from the nearest wall, whose strip reaches 0.5 m towards it.
    let is_named = |width: f64| {
        let footings = format!(
            "[Pad footings] \n ID | Width | Thickness \n F | {width} | 40 \n\
             [Strip footings] \n ID | Type | Width | Thickness \n S | cyclopean concrete | 100 | 80"
        );
        framed("G | 3", "C | 4 | 2 | 30 | 30 | 8 | 14", &footings).status("footing-levels") == Some(Status::Warn)
    };
    assert!(!is_named(299.0) && is_named(301.0));
}

#[test]
fn a_placed_wall_takes_its_share_of_the_earthquake() {
    let results = boxed("G | 3", 0.4, &wall_steel("8 | 16"));
    let found = results.find("concrete-wall", &["W", "earthquake"]);
    assert_near(found.value("Nu"), 1.2 * 18.75 * 6.0);
    // W = 18.75 × 28 + 5 × 48 = 765 kN. Each wall takes half, and up to a tenth more from torsion.
    assert!((1.0..1.1).contains(&(found.value("Vu") / (1.59 * 0.4 * 765.0 / 2.0))));
    assert_near(found.value("Mu_in"), 3.0 * found.value("Vu"));
    for rule in ["concrete-wall", "concrete-wall-steel", "concrete-wall-size", "shear-wall-layout"] {
        assert_eq!(results.status(rule), Some(Status::Pass), "{rule}");
    }
    assert_eq!(boxed("G | 3", 0.4, &wall_steel("")).status("concrete-wall-steel"), Some(Status::Fail));
    assert_eq!(boxed("G | 3", 0.4, "").status("concrete-wall"), Some(Status::NeedsInput));
}

#[test]
fn the_earthquakes_moment_is_drawn_up_by_the_walls_length() {
    let results = boxed("G | 3 \n F | 3", 0.4, &wall_steel("8 | 16"));
    let moment = |storey| results.find("concrete-wall", &["W", storey]).value("M_wall");
    assert_near(moment("F"), moment("G"));
}

#[test]
fn a_basement_wall_is_bent_by_the_earth() {
    let earth = "[Earth pressure] \n Unit weight | Pressure coefficient | Surcharge \n 20 | 0.5 | 0";
    let results = boxed("B | 3 | yes \n G | 3", 0.02, &format!("{} \n {earth}", wall_steel("8 | 16")));
    // 30 kN/m² at the base: M = 30 × 9/(9 √3) on each metre.
    assert_near(results.find("concrete-wall", &["W", "B"]).value("Mu_out"), 1.8 * 17.32 * 6.0);
}

#[test]
fn an_opening_makes_piers_and_needs_bars_at_its_sides() {
    let make = |width: f64, steel: String| {
        let opening = format!("[Openings] \n Wall | Position | Width | Height \n S | 1.5 | {width} | 2.2");
        boxed("G | 5", 1.0, &format!("{steel} \n {opening}"))
    };
    // Half of the 1131 mm² in each metre, against 1608 mm².
    let status = |width: f64| make(width, wall_steel("8 | 16")).find("concrete-wall-steel", &["S", "openings"]).status;
    assert_eq!([status(2.8), status(2.9)], [Status::Pass, Status::Fail]);
    // With little vertical steel and much horizontal, bending under the least load governs.
    let results = make(2.0, wall_steel("").replace("12 | 20 | 10 | 20", "10 | 25 | 14 | 10"));
    let pier = results.find("concrete-wall", &["S", "pier 2, earthquake, least load"]);
    // Its strip is 5.5 m long, with 15 kN/m of slab, and loses 1 × 2.2 m to the door.
    assert_near(pier.value("Nu"), 0.9 * (15.0 * 5.5 + 6.25 * (27.5 - 2.2)));
    assert_near(pier.value("share_M"), 4.5f64.powi(3) / (4.5f64.powi(3) + 1.5f64.powi(3)));
}

#[test]
fn concrete_under_a_point_load_is_not_crushed() {
    // 0.7 × 0.85 × 25 × 200 × 250 = 743.75 kN, which is 1.5 × 495.8.
    let status = |dead: f64| {
        let load = format!("[Point loads] \n Wall | Position | Dead | Width | Eccentricity \n W | 3 | {dead} | 20 | 0");
        boxed("G | 3", 0.1, &format!("{} \n {load}", wall_steel("8 | 16")))
            .find("concrete-wall", &["bearing at 3 m"])
            .status
    };
    assert_eq!([status(495.0), status(497.0)], [Status::Pass, Status::Fail]);
}

#[test]
fn shear_walls_stand_within_twice_the_floors_width() {
    let make = |length: f64| {
        let walls = box_rows((length, 6.0), "25 | M");
        job(&format!(
            "[Materials] \n ID | Type | Strength \n M | reinforced concrete | 250
             [Storeys] \n Name | Height \n G | 3
             [Walls]
             ID | X1 | Y1 | X2 | Y2 | Thickness | Material
             {walls}"
        ))
    };
    assert_limit("shear-wall-layout", [12.0, 13.0], make);
}

#[test]
fn a_reinforced_strip_is_designed_for_its_heaviest_wall() {
    let make = |(earthquake, spacing): (f64, f64)| {
        let header = "ID | Type | Width | Thickness | Bar diameter | Bar spacing";
        boxed(
            "G | 3",
            earthquake,
            &format!("[Strip footings] \n {header} \n F | reinforced concrete | 125 | 30 | 12 | {spacing}"),
        )
    };
    assert_limit("footing-strength", [(0.02, 20.0), (0.02, 21.0)], make);
    // The earthquake presses the ends of the strips harder than (1.5 × 33.75 + 1.8 × 6)/1.25 = 49.1 kN/m².
    let shaken = make((0.2, 20.0));
    let found = shaken.find("footing-strength", &["F"]);
    assert!(found.value("sigma_u") > 0.0492);
    assert_near(found.value("Mu"), 1000.0 * found.value("sigma_u") * 0.25 / 2.0);
}

#[test]
fn a_strap_is_held_down_by_the_column_at_its_far_end() {
    let make = |offset: f64| {
        let pads = format!(
            "ID | Column | Width | Thickness | Offset y | Strap span | Strap width | Strap depth
             F | | 120 | 40
             H | C | 120 | 40 | {offset} | 2 | 30 | 60"
        );
        let columns = "C | 4 | 2 | 30 | 30 | 8 | 14 \n D | 4 | 4 | 30 | 30 | 8 | 14";
        framed("G | 3", columns, &format!("[Pad footings] \n {pads}"))
    };
    let results = make(30.0);
    assert_eq!(results.status("strap-beam"), Some(Status::Pass));
    // Without the surcharges, D carries about 2 m of 23 kN/m, and itself.
    assert!((50.0..60.0).contains(&results.find("strap-beam", &["H"]).value("G_far")));
    assert_eq!(lacking(&make(-30.0), "strap-beam"), ["Strap counterweight"]);
}

#[test]
fn a_column_is_short_by_its_clear_height() {
    let critical = |depth: f64| {
        let results = framed("G | 3", &format!("C | 4 | 3 | 30 | {depth} | 12 | 16"), "");
        results.find("column-details", &["C"]).value("lc")
    };
    // 2.6 m under the beam is four times 65 cm.
    assert!(critical(65.0) > 4.0 * critical(64.0));
}

#[test]
fn columns_that_no_walls_brace_need_their_forces_and_buckling_length() {
    let make = |height: f64| {
        job(&format!(
            "Altitude | 0
             [Storeys] \n Name | Height \n G | {height}
             [Columns]
             ID | X | Y | Width | Depth | Bars | Bar diameter
             C | 0 | 0 | 30 | 30 | 8 | 14
             D | 4 | 0 | 30 | 30 | 8 | 14
             [Beams]
             ID | X1 | Y1 | X2 | Y2 | Width | Depth
             G1 | 0 | 0 | 4 | 0 | 30 | 40"
        ))
    };
    assert_eq!(lacking(&make(3.0), "column-eccentric"), ["Frame forces"; 2]);
    // λ = 60 at 5.196 m.
    assert!(lacking(&make(5.19), "column-axial").is_empty());
    assert_eq!(lacking(&make(5.2), "column-axial"), ["Buckling length"; 2]);
}

/// One slab over the room, and columns of 30 cm that carry 100 kN each at these points.
fn with_columns(points: &[(f64, f64)], length: &str, more: &str) -> Results {
    let rows =
        points.iter().zip(1..).map(|((x, y), n)| format!("C{n} | {x} | {y} | 30 | 30 | 8 | 14 | 100 | {length} \n"));
    let columns = format!(
        "[Columns] \n ID | X | Y | Width | Depth | Bars | Bar diameter | Dead | Buckling length \n {}",
        rows.collect::<String>()
    );
    let slab = "S | 0 | 0 | 8 | 6 | y | 20 | 5 | 0 | residential | 2";
    room("concrete block | 100 | 50 | 20", "G | 3", 0.05, &format!("{slab} \n {columns} {more}"))
}

#[test]
fn a_short_buckling_length_needs_a_study_and_has_a_floor() {
    assert_limit("buckling-length", ["3", "2.95"], |length| with_columns(&[(4.0, 3.0)], length, ""));
    assert_near(with_columns(&[(4.0, 3.0)], "1", "").find("column-axial", &["C1"]).value("L0"), 2.1);
}

/// The wall brings 15 + 21 kN/m, and the pad lies under 2 m of its footing for 5/8 of that one's width.
#[test]
fn a_pad_shares_its_soil_with_pads_and_strips() {
    let footings = "[Pad footings] \n ID | Width | Thickness \n P | 200 | 50 \n [Strip footings] \n ID | Type | Width | Thickness \n F | plain concrete | 80 | 50";
    assert_near(with_columns(&[(3.0, 3.0), (4.5, 3.0)], "", footings).find("pad-soil", &["P"]).value("A_own"), 3.5);
    assert_near(with_columns(&[(4.0, 0.9)], "", footings).find("pad-soil", &["P"]).value("N_strips"), 45.0);
}

#[test]
fn a_frame_of_6_m_needs_a_tie_and_a_carried_beam_its_hangers() {
    let frame = |span: f64, more: &str| {
        let beams = format!(
            "[Beams] \n ID | X1 | Y1 | X2 | Y2 | Width | Depth \n B | 1 | 3 | {} | 3 | 30 | 60 \n {more}",
            1.0 + span
        );
        with_columns(&[(1.0, 3.0), (1.0 + span, 3.0)], "", &beams)
    };
    assert_eq!([5.9, 6.0].map(|span| frame(span, "").status("frame-tie")), [None, Some(Status::NeedsInput)]);
    assert_limit("frame-tie", [5.7, 5.6], |tie| {
        frame(6.0, &format!("[Tie beams] \n ID | Width | Depth | Span \n T | 30 | 50 | {tie}"))
    });
    // A stirrup of 8 mm hangs 0.85 × 2 × 50.27 × 240 = 20.5 kN.
    let results = frame(6.0, "D | 4 | 3 | 4 | 6 | 30 | 50");
    let junction = results.find("beam-junction", &["B"]);
    assert_eq!(junction.value("n_added"), (junction.value("Nu") / 20.51).ceil().max(2.0));
}

/// 1.8 × 150 kN at 0.375 m in a span of 3 m.
#[test]
fn a_vehicle_strikes_the_column_that_it_names() {
    let results = with_columns(
        &[(4.0, 3.0)],
        "",
        "[Vehicle impact] \n ID | Place | Mass | Column \n V | parking floor | 1500 | C1",
    );
    let struck = results.find("column-eccentric", &["C1", "impact V"]);
    assert_near(struck.value("Mu0"), 270.0 * 0.375 * 2.625 / 3.0);
    assert_eq!(struck.status, Status::Fail);
}

/// The column's faces lie 2.725 m from the nearest wall.
#[test]
fn a_tie_beam_is_as_long_as_the_plan_needs() {
    let tied = |span: f64| {
        let more = format!(
            "[Pad footings] \n ID | Width | Thickness \n P | 200 | 50 \n [Tie beams] \n ID | Width | Depth | Span \n T | 30 | 50 | {span}"
        );
        with_columns(&[(4.0, 3.0)], "", &more)
    };
    assert_limit("ground-beam", [2.73, 2.72], tied);
}

#[test]
fn a_column_off_the_centre_of_the_one_below_bends_both() {
    let with = |y: f64| {
        let columns =
            format!("[Columns] \n C | 4 | 3 | 30 | 30 | 8 | 14 | G | G \n D | 4 | {y} | 30 | 30 | 8 | 14 | F | F");

        framed("G | 3 \n F | 3", "", &columns)
    };
    let results = with(3.1);
    let upper = results.find("column-axial", &["D"]).value("Nu");
    for id in ["C", "D"] {
        assert_near(results.find("column-eccentric", &[id, "offset of D"]).value("Mu_step_2"), upper * 0.1 / 2.0);
    }
    assert!(with(3.0).of_rule("column-eccentric").is_empty());
}

#[test]
fn a_column_buckles_down_to_its_pad_unless_tie_beams_hold_it() {
    let pad = "[Pad footings] \n ID | Width | Thickness | Founding depth \n P | 150 | 50 | 3";
    let length = |more: &str| framed("G | 3", MIDDLE, more).find("column-axial", &["C"]).value("L0");
    assert_near(length(pad), 2.6 + 2.5);
    assert_near(length(""), 3.0);
}

#[test]
fn a_column_buckles_past_a_floor_that_does_not_touch_it() {
    let more = "A | 0 | 0 | 2 | 6 | x | 15 | 4 | 1 | residential | 2 \n V | 2 | 0 | 8 | 6 | open
        [Walls] \n M | 2 | 0 | 2 | 6 | 25 | M | 0
        [Columns] \n ID | X | Y | Width | Depth | Bars | Bar diameter | Dead \n C | 5 | 3 | 30 | 30 | 8 | 14 | 50";
    let results = room("concrete block | 150 | ordinary | 20", "G | 3 \n F | 3", 0.05, more);
    for storey in ["G", "F"] {
        assert_near(results.find("column-axial", &["C", storey]).value("L0"), 6.0);
    }
}

#[test]
fn a_force_that_is_given_upstairs_reaches_the_column_below() {
    let forces = "[Frame forces] \n Member | Case | Nu | From storey | To storey \n C | vertical | 1500 | F | F";
    let results = framed("G | 3 \n F | 3", MIDDLE, forces);
    assert!(results.find("column-axial", &["C", "G"]).value("Nu") > 1500.0);
    assert_eq!(results.status("load-balance"), Some(Status::Pass));
}

#[test]
fn a_vehicle_that_strikes_a_column_reaches_its_pad() {
    let more = "[Pad footings] \n ID | Width | Thickness \n P | 150 | 50
        [Vehicle impact] \n ID | Place | Mass | Column \n V | parking floor | 1500 | C";
    let results = framed("G | 3", MIDDLE, more);
    assert_near(results.find("pad-soil", &["under C, impact V"]).value("Vu"), 1.8 * 150.0 * 2.625 / 3.0);
}

#[test]
fn a_canopy_on_part_of_a_reinforced_wall_is_not_spread_over_all_of_it() {
    let load =
        "[Point loads] \n Wall | Position | Dead | Width | Bearing length | Eccentricity \n W | 3 | 20 | 30 | 25 | 100";
    let results = boxed("G | 3", 0.05, &format!("{} \n {load}", wall_steel("4 | 14")));
    // 20 kN·m on 1 + 2 × 3/√3 of the 6 m.
    assert_near(results.find("concrete-wall", &["W"]).value("Mu_loads_out"), 1.5 * 20.0 * 6.0 / 4.4641);
}

#[test]
fn tie_beams_and_their_walls_weigh_on_the_pad() {
    let pad = "[Pad footings] \n ID | Width | Thickness \n P | 150 | 50";
    let load = |more: &str| framed("G | 3", MIDDLE, &format!("{pad} \n {more}")).find("pad-soil", &[]).value("N");
    // Four half spans of 4 m, with 3 + 10 kN/m.
    assert_near(load("[Tie beams] \n ID | Width | Depth | Span | Dead \n T | 30 | 40 | 4 | 10") - load(""), 104.0);
    let blown = "[Frame forces] \n Member | Case | Nu \n C | wind | 900";
    let pressure = |more: &str| {
        framed("G | 3", MIDDLE, &format!("{pad} \n {blown} \n {more}")).find("pad-soil", &[]).value("sigma_max")
    };
    let tied = pressure("[Tie beams] \n ID | Width | Depth | Span | Dead \n T | 30 | 40 | 4 | 10");
    assert_near(1000.0 * (tied - pressure("")), 104.0 / 2.25);
}

#[test]
fn a_single_column_s_moment_far_under_what_its_shear_causes_warns() {
    // 0.7 × 20 kN × 3 m / 2 = 21 kN·m.
    let with = |moment: f64| {
        let column =
            "[Columns] \n ID | Width | Depth | Bars | Bar diameter | Buckling length \n C | 40 | 40 | 8 | 18 | 3";
        let forces = format!("[Frame forces] \n Member | Case | Nu | Mu x | Vu x \n C | wind | 500 | {moment} | 20");
        job(&format!("{column} \n {forces}")).status("column-eccentric")
    };
    assert_eq!([with(21.0), with(20.9)], [Some(Status::Pass), Some(Status::Warn)]);
}
