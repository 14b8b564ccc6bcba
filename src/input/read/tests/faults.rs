//! What must be refused, with its cell and its cure.

use super::{assert_is_house, assert_refused, house_with, messages, run, sheet};
use crate::input::fixtures::HOUSE;
use crate::input::grid::{Entry, Grid, Typed};

#[test]
fn a_faulty_number_is_named_with_its_cause() {
    let date = Typed::Date("2026-01-02".parse().unwrap());
    let text = |text: &str| Typed::Text(text.to_owned());
    for (value, words) in [
        (Typed::Error("#REF!".to_owned()), "#REF!"),
        (Typed::Unevaluated, "without its value"),
        (date, "holds a date"),
        (Typed::Bool(true), "not a number"),
        (Typed::Number(0.3), "If you meant 0.3 m, type it with its unit, or as 30 cm"),
        (Typed::Number(300.0), "If you meant 300 mm"),
        (Typed::Number(-30.0), "its sign"),
        (Typed::Number(4.99), "From 5 to 150 cm"),
        (Typed::Number(150.01), "From 5 to 150 cm"),
        (text("1,200"), "may mean 1.2 or 1200"),
        (text("thirty"), "not a number"),
        (text("30 kg"), "measures something else"),
        (text("12 in"), "not known"),
        (text("\u{a0}"), "is required"),
    ] {
        let mut grid = Grid::from_plain(HOUSE);
        sheet(&mut grid, "Walls").cells.insert((2, 7), Entry { value, formula: None });
        assert_refused(grid, "Walls!H3", words);
    }
    assert_refused(house_with("M1 | 1\n", "M1 | 1.5\n"), "Walls!J2", "whole number");
}

#[test]
fn a_point_before_three_digits_is_doubted_only_among_decimal_commas() {
    let with_dead = |dead: &str| house_with("D | 4.5 | 1.25", &format!("D | {dead} | 1.200 kN/m"));
    assert_eq!(run(with_dead("4.5")).project.line_loads[0].live, 1.2);
    assert_refused(with_dead("4,5"), "Loads!C2", "may mean 1.2 or 1200");
}

#[test]
fn a_bare_fraction_under_a_percent_sign_is_doubted() {
    assert_refused(
        house_with(
            "Plastered faces\nA | | | -1.5 | 0 | 6.5 | 0 | 30 | M1 | 1",
            "Restraint (%)\nA | | | -1.5 | 0 | 6.5 | 0 | 30 | M1 | 0.9",
        ),
        "Walls!J2",
        "0.9% or 90%",
    );
}

#[test]
fn a_misspelling_gets_a_suggestion() {
    assert_refused(house_with("dressed stone", "dresed stone"), "Materials!B2", "Did you mean “dressed stone”?");
    assert_refused(house_with("ordinary", "ordinery"), "Materials!D2", "Did you mean “ordinary”?");
    assert_refused(house_with("25 | M1", "25 | M2"), "Walls!I5", "Did you mean “M1”?");
    assert_refused(house_with("Thickness (cm)", "Thicknes (cm)"), "Walls!H1", "Did you mean “Thickness”?");
    assert_refused(house_with("Finishes (kN/m²)", "Finshes (kN/m²)"), "Slabs!J1", "Did you mean “Finishes”?");
    assert_refused(house_with("Live (kN/m)", "Live load (kN/m)"), "Loads!C1", "Did you mean “Live”?");
    for reworded in ["Live load", "حمل حي"] {
        assert_refused(house_with("Live (kN/m)", reworded), "Loads!C1", "Did you mean “Live”?");
    }
    assert_refused(house_with("Altitude", "Altitud"), "Project!A5", "Did you mean “Altitude”?");
}

#[test]
fn a_sheet_under_another_name_is_never_dropped() {
    for (old, new) in
        [("[Openings]", "[Opening]"), ("[Openings]", "[Sheet7]"), ("[Loads]", "[أحمال]"), ("[Storeys]", "[Floors]")]
    {
        assert_refused(house_with(old, new), "", &format!("Did you mean “{}”?", old.trim_matches(['[', ']'])));
    }
    assert_refused(Grid::from_plain(&format!("{HOUSE}[الأحمال]\nWall | Dead\nA | 9")), "Loads", "the same name");
}

#[test]
fn faults_of_the_headers_are_told_once() {
    assert_refused(house_with("Thickness (cm)", "Thickness (ft)"), "Walls!H1", "not known");
    assert_refused(house_with("Dead (kN/m)", "Dead (kN)"), "Loads!B1", "Use kN/m");
    assert_refused(house_with("Dead (kN/m)", "Dead (x10) (kN/m)"), "Loads!B1", "not known");
    assert_refused(house_with("Live (kN/m)", "Dead (t/m)"), "Loads!C1", "also given at B1");
    assert_refused(
        house_with("Use | residential", "Use | residential\nUse | office"),
        "Project!A5",
        "also given at A4",
    );
    assert_refused(house_with("Thickness (cm)", "t"), "Walls, “Thickness”", "Add it");
    assert_refused(house_with("Wall | Dead (kN/m) | Live (kN/m)\n", ""), "Loads", "No known header");
    assert_refused(house_with("[Loads]\n", "[Loads]\nA | 3 | 2\n"), "Loads!A1", "above the headers");
}

#[test]
fn a_row_that_is_begun_must_be_finished() {
    assert_refused(house_with("1 | 3.1", "1 | 3.1\nthe room on the roof"), "Storeys!B4", "is required");
}

#[test]
fn a_remark_gives_no_id() {
    let mut grid = house_with("R2 | 1 |", "R2 | roof |");
    sheet(&mut grid, "Storeys").cells.insert((40, 0), Typed::Text("roof".to_owned()).into());
    assert_refused(grid, "Slabs!B5", "is not in the sheet Storeys");
}

#[test]
fn ids_must_differ() {
    assert_refused(
        house_with("[Storeys]", "m1 | rubble | 200 | 50 | 22\n[Storeys]"),
        "Materials!A3",
        "already used at A2",
    );
    assert_refused(house_with("E | | | 6.5", "d | | | 6.5"), "Walls!A6", "already given");
}

#[test]
fn faults_of_the_plan_are_named() {
    let with_row = |next_sheet: &str, row: &str| house_with(next_sheet, &format!("{row}\n{next_sheet}"));
    for (grid, place, words) in [
        (with_row("[Openings]", "F | | | 0 | 0 | 2 | 0 | 30 | M1"), "Walls!A7", "overlaps wall"),
        (with_row("[Openings]", "F | 1 | | 0 | 2 | 2 | 2 | 30 | M1"), "Walls!", "nothing under it"),
        (
            with_row("[Loads]", "S3 | أرضي | أرضي | -1.5 | 0 | 2.5 | 4.5 | x | 14 | | residential"),
            "Slabs!A6",
            "overlaps slab",
        ),
        (with_row("[Loads]", "S3 | 1 | | 6.5 | 0 | 9 | 4.5 | x | 14 | | roof"), "Slabs!", "no support"),
        (with_row("[Slabs]", "A | | | 2 | 1 | 1.3 | 0.9"), "Openings!", "overlaps"),
        (with_row("[Slabs]", "C | | | 4 | 1 | 1.3 | 0.9"), "Openings!", "which is 4.5 m long"),
    ] {
        let found = messages(&run(grid));
        assert!(
            found.iter().any(|line| line.starts_with(&format!("error {place}")) && line.contains(words)),
            "{words}: {found:#?}"
        );
    }
}

#[test]
fn every_problem_is_told_in_one_run_and_in_the_workbooks_language() {
    let plain = "[المواد]\nالرمز | النوع | المقاومة\nم1 | خشب | 250\nم2 | حجر غشيم | كثير\n[الطوابق]\nالاسم | الارتفاع\nأرضي | 330";
    let results = run(Grid::from_plain(plain));
    let json: serde_json::Value = serde_json::from_str(&crate::json::write(&results)).unwrap();
    let told = json["diagnostics"].as_array().unwrap();
    assert_eq!(told.iter().map(|one| one["cell"].as_str().unwrap()).collect::<Vec<_>>(), ["B2", "C3", "B2"]);
    assert!(told[2]["message"].as_str().unwrap().contains("إن كان المقصود 330 cm"));
}

#[test]
fn counts_and_lengths_have_limits() {
    let rows = |count: usize, row: &dyn Fn(usize) -> String| (0..count).map(row).collect::<String>();
    let storeys = |count| house_with("1 | 3.1\n", &format!("1 | 3.1\n{}", rows(count, &|n| format!("F{n} | 3\n"))));
    assert!(!messages(&run(storeys(38))).concat().contains("The limit"));
    assert_refused(storeys(39), "Storeys", "The limit is 40 storeys");
    assert_refused(Grid::from_plain(&format!("{HOUSE}{}", "D | 1\n".repeat(5000))), "Loads", "5000 rows");
    assert_refused(house_with("| House", &format!("| {}", "a".repeat(4001))), "Project!B2", "4000 characters");
    assert_refused(house_with("E | |", &format!("{} | |", "E".repeat(61))), "Walls!A6", "60 characters");
    assert_refused(house_with("E | | | 6.5", "E | | | 2e7"), "Walls!D6", "outside the range");
    let mut tall = storeys(38);
    let walls = rows(250, &|n| format!("W{n} | | | 0 | {y} | 5 | {y} | 30 | M1\n", y = n + 10));
    let more = Grid::from_plain(&format!("[Walls]\n{walls}")).sheets.remove(0).cells;
    sheet(&mut tall, "Walls").cells.extend(more.into_iter().map(|((row, column), entry)| ((row + 6, column), entry)));
    assert_refused(tall, "Walls", "10000 walls");
    let flood = messages(&run(Grid::from_plain(&format!("{HOUSE}{}", "D | x | y\n".repeat(1000)))));
    assert!(flood.len() == 301 && flood[300].contains("more problems"), "{}", flood.len());
}

#[test]
fn a_figure_that_looks_like_tonnes_is_doubted_until_its_unit_is_typed() {
    let said = |old: &str, new: &str| messages(&run(house_with(old, new))).concat();
    let soil = |figure: &str| said("(kgf/cm²) | 2.5", &format!("(kgf/cm²) | {figure}"));
    let finishes = |figure: &str| said("14 | 2.5", &format!("14 | {figure}"));
    assert!(
        soil("25").starts_with("warning Project!B6")
            && soil("25").contains("25 t/m², type it with its unit, or as 2.5 kgf/cm²")
    );
    assert!(finishes("0.25").starts_with("warning Slabs!J2") && finishes("0.25").contains("or as 2.5 kN/m²"));
    assert!(!soil("8.1").is_empty() && !finishes("0.49").is_empty());
    assert_eq!([soil("8"), soil("25 kg/cm2"), finishes("0.5"), finishes("0"), finishes("0.25 kN/m2")].concat(), "");
    assert_is_house(house_with("14 | 2.5", "14 | 0.25 t/m²"), &[]);
    assert_refused(house_with("ordinary | 24", "ordinary | 2.4"), "Materials!E2", "If you meant 2.4 t/m³");
}

#[test]
fn a_year_that_excel_took_for_a_day_is_refused() {
    assert_refused(house_with("2026-01-15", "1905-07-18"), "Project!B3", "in the year 1905");
}
