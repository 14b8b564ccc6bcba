use super::{assert_limit, job, lacking, zeroed};
use crate::calc::Status;
use crate::results::Results;
use crate::testing::assert_near;

/// Under a column of 40 × 40 cm with 600 kN dead and 200 live, which is 1260 kN factored; founded 1 m down.
/// `cells` runs on from the width.
fn pad(soil: f64, cells: &str, more: &str) -> Results {
    job(&format!(
        "Soil pressure | {soil}
         Base friction | 0.4
         [Pad footings]
         ID | Column width | Column depth | Dead | Live | Founding depth | Width | Length | Thickness | Bar diameter | Bar spacing | Offset x | Strap span | Strap width | Strap depth | Type | Strap counterweight
         F | 40 | 40 | 600 | 200 | 1 | {cells}
         {more}"
    ))
}

const USUAL: &str = "200 | 200 | 50";

/// `forces` runs from the case: Nu, Mu x, Vu x and Mu y.
fn pushed(soil: f64, forces: &str) -> Results {
    let forces = zeroed(forces, 6);
    pad(soil, USUAL, &format!("[Frame forces] \n Member | Case | Nu | Mu x | Vu x | Mu y | Vu y \n F | {forces}"))
}

#[test]
fn the_soil_carries_the_column_and_the_footing() {
    // 800/4 + 25 × 1 = 225 kN/m²
    assert_limit("pad-soil", [2.25, 2.24], |soil| pad(soil, USUAL, ""));
    // 20 cm off: e = 160/850, and 225 × (1 + 6e/2) = 352.
    let offset = |offset: f64| pad(9.0, &format!("{USUAL} | | | {offset}"), "");
    assert_near(offset(-20.0).find("pad-soil", &["F"]).value("sigma_max"), 0.35206);
    assert_limit("pad-soil", [35.0, 36.0], offset);
}

#[test]
fn given_combinations_have_their_own_allowances() {
    // 1500/1.5/4 + 25 = 275; 1500/1.2/4 + 25 = 1.25 × 270; 1500/4 + 30 = 1.6 × 253.1.
    assert_limit("pad-soil", [2.75, 2.74], |soil| pushed(soil, "vertical | 1500"));
    assert_limit("pad-soil", [2.70, 2.69], |soil| pushed(soil, "wind | 1500"));
    assert_limit("pad-soil", [2.54, 2.53], |soil| pushed(soil, "earthquake | 1500"));
    // e = (300 + 60)/945 = 0.381 m, past the kern: 255 × 2/(3 × (0.5 − 0.1905)) = 549.2 = 2 × 274.6.
    assert_limit("pad-soil", [2.75, 2.74], |soil| pushed(soil, "earthquake | 900 | 300 | 60"));
    assert_eq!(pushed(9.0, "wind | 900 | 300 | 60").status("pad-soil"), Some(Status::Fail));
}

#[test]
fn a_pad_may_not_tip_slide_or_lift() {
    // Half of the base lifts at e = B/3: 945 × 2/3 = 630 kN·m.
    assert_limit("pad-soil", [629.0, 631.0], |moment| pushed(9.0, &format!("earthquake | 900 | {moment}")));
    // At B/4 both ways the base is cut along its diagonal. At 0.32 B and 0.16 B, a plane of pressure leaves 46% of it.
    assert_limit("pad-soil", [472.0, 473.0], |both| pushed(10.0, &format!("earthquake | 900 | {both} | | {both}")));
    for moments in ["605 | | 302", "302 | | 605"] {
        let contact = pushed(10.0, &format!("earthquake | 900 | {moments}")).find("pad-soil", &["F"]).value("contact");
        assert!((0.42..0.462).contains(&contact), "{contact}");
    }
    assert_eq!(pushed(9.0, "earthquake | 900 | 1000").status("pad-soil"), Some(Status::Fail));
    // 0.4 × 945 / 1.5 = 252 kN
    assert_limit("pad-soil", [251.0, 253.0], |shear| pushed(9.0, &format!("earthquake | 900 | | {shear}")));
    assert_limit("pad-soil", [-44.0, -46.0], |axial| pushed(9.0, &format!("wind | {axial}")));
}

#[test]
fn a_pad_that_is_pulled_or_lifts_gets_a_top_mesh() {
    for forces in ["wind | -44", "earthquake | 500 | 250"] {
        let results = pushed(9.0, forces);
        // 1.5 × 25 × 1 × 0.8²/2
        assert_near(results.find("footing-strength", &["top mesh"]).value("Mu"), 12.0);
        assert_eq!(results.status("footing-strength"), Some(Status::Pass));
    }
    assert_eq!(pushed(9.0, "earthquake | 500 | 150").of_rule("footing-strength").len(), 1);
    let plain = "[Frame forces] \n Member | Case | Nu \n F | wind | -10";
    assert_eq!(pad(3.0, "200 | 200 | 120 | | | | | | | plain", plain).status("footing-strength"), Some(Status::Fail));
}

#[test]
fn the_far_end_holds_a_strap_down() {
    let make = |weight: &str| pad(3.0, &format!("200 | 200 | 80 | | | 80 | 5 | 60 | 120 | | {weight}"), "");
    // 240/0.9 = 266.7 kN
    assert_limit("strap-beam", ["267", "266"], make);
    assert_eq!(lacking(&make(""), "strap-beam"), ["Strap counterweight"]);
}

#[test]
fn bending_shear_and_punching_follow_the_notes() {
    let results = pad(3.0, &format!("{USUAL} | 14 | 15"), "");
    let found = results.find("footing-strength", &["F"]);
    // σu = 315 kN/m², c = 0.8 m and d = 429 mm. Punching: 315 × (4 − 0.829²)/(0.85 × 3.316 × 0.429).
    let expected = [
        ("Mu", 100.8),
        ("MuR", 154.93),
        ("tau_u", 0.5058),
        ("tau_cu", 1.15),
        ("tau_p", 0.863),
        ("tau_up", 1.3333),
        ("N_bearing", 4760.0),
    ];
    expected.into_iter().for_each(|(key, value)| assert_near(found.value(key), value));

    let make = |cells: &str| pad(3.0, cells, "");
    // 12 mm bars resist 102.0 kN·m at 17 cm and 96.4 at 18.
    assert_limit("footing-strength", ["200 | 200 | 50 | 12 | 17", "200 | 200 | 50 | 12 | 18"], make);
    assert_limit("footing-strength", ["200 | 200 | 50 | 16 | 20", "200 | 200 | 50 | 16 | 21"], make);
    // Punching: 1.299 MPa at 41 cm, and 1.360 at 40.
    assert_limit("footing-strength", ["200 | 200 | 41 | 16 | 15", "200 | 200 | 40 | 16 | 15"], make);
    assert_eq!(make(USUAL).status("footing-strength"), Some(Status::Pass));
}

#[test]
fn a_long_pad_is_bent_most_along_its_length() {
    // 1260/4.5 × 1.3²/2
    assert_near(pad(3.0, "150 | 300 | 70", "").find("footing-strength", &["F"]).value("Mu"), 236.6);
}

#[test]
fn a_strap_evens_the_pressure_under_a_column_at_the_edge() {
    let make = |depth: f64| pad(3.0, &format!("200 | 200 | 80 | | | 80 | 5 | 60 | {depth} | | 500"), "");
    let results = make(120.0);
    // R = 800 × 5/4.2
    assert_near(results.find("pad-soil", &["F"]).value("sigma_max"), 0.2631);
    let strap = results.find("strap-beam", &["F"]);
    [("Mu", 1008.0), ("uplift", 240.0), ("Vu", 960.0)]
        .into_iter()
        .for_each(|(key, value)| assert_near(strap.value(key), value));
    // d = 80 − 5 − 1.5 φ, and the perimeter has three sides.
    let punched = results.find("footing-strength", &["F"]);
    assert_near(punched.value("b0"), 1.2 + 2.0 * punched.value("d"));
    assert_limit("strap-beam", [120.0, 60.0], make);
    assert_eq!(pad(3.0, "200 | 200 | 80 | | | 81 | 5 | 60 | 120", "").status("pad-soil"), Some(Status::Fail));
}

#[test]
fn least_sizes_depend_on_the_soil_and_the_kind() {
    let make = |(soil, cells): (f64, &str)| pad(soil, cells, "");
    assert_limit("footing-size", [(3.0, "200 | 200 | 40"), (3.0, "200 | 200 | 39")], make);
    assert_limit("footing-size", [(3.0, "100 | 100 | 25"), (3.0, "100 | 100 | 24")], make);
    assert_limit("footing-size", [(3.0, "100 | 120 | 25"), (2.9, "100 | 120 | 25")], make);
    let plain = |thickness: f64| pad(3.0, &format!("200 | 200 | {thickness} | | | | | | | plain"), "");
    assert_limit("footing-size", [120.0, 119.0], plain);
}

#[test]
fn a_strip_is_bent_about_the_middle_of_its_wall() {
    let make = |thickness: f64| {
        job(&format!(
            "Soil pressure | 3
             [Pad footings]
             ID | Type | Width | Thickness | Column width | Dead | Live | Bar diameter | Bar spacing
             F | strip | 130 | {thickness} | 30 | 280 | 50 | 16 | 12"
        ))
    };
    // σu = 510/1.3 = 392.3. Shear: 392.3 × (0.5 − d/2)/(0.85 d) = 800 kN/m² at d = 22.4 cm.
    assert_near(make(35.0).find("footing-strength", &["F"]).value("Mu"), 392.3 * 0.65 * 0.65 / 2.0);
    assert_limit("footing-strength", [29.0, 28.0], make);
}

#[test]
fn a_tie_beam_takes_a_tenth_of_the_column() {
    let make = |bar: f64| {
        let header = "ID | Width | Depth | Span | Dead | Top bars | Top diameter";
        pad(3.0, USUAL, &format!("[Tie beams] \n {header} \n T | 30 | 50 | 4 | 10 | 3 | {bar}"))
    };
    // 1.5 × 13.75 × 2 + 126 × 0.25 = 72.75 kN·m. Three bars resist 74.4 at 14 mm and 55.1 at 12.
    assert_near(make(14.0).find("ground-beam", &["T"]).value("Mu"), 72.75);
    assert_limit("ground-beam", [14.0, 12.0], make);
}

#[test]
fn a_footing_names_what_it_lacks() {
    let results = job("[Pad footings] \n ID | Width | Thickness \n F | 200 | 50");
    assert_eq!(lacking(&results, "pad-soil"), ["Column width", "Column depth", "Dead", "Live", "Soil pressure"]);
}
