//! What a cell shows is what is read.

use super::{assert_is_house, assert_refused, house_with, messages, run, sheet};
use crate::input::fixtures::HOUSE;
use crate::input::grid::{At, Entry, Grid, Typed};

/// The dead load, of 4.5 kN/m in the house.
const DEAD: At = (1, 1);

fn dead_load(typed: Typed, format: &str) -> Grid {
    let mut grid = Grid::from_plain(HOUSE);
    sheet(&mut grid, "Loads").cells.insert(DEAD, typed.into());
    sheet(&mut grid, "Loads").formats.insert(DEAD, format.into());
    grid
}

#[test]
fn a_unit_in_the_number_format_comes_before_the_headers() {
    for (stored, format) in [
        (0.45, r#"0.0" t/m""#),
        (0.45, r"0.00\ \t\/\m_)"),
        (0.45, r#"General" طن/م""#),
        (0.45, "[$t/m-2801] 0.00"),
        (0.45, r#"@" t/m""#),
        (0.45, r#""q = "0.00" t/m";[Red]-0.00" t/m";"-""#),
        (0.45, r#"0.0E+00" (t/m)""#),
        (450.0, r#"0.00," t/m""#),
        (450.0, r#"[>=1000]0.0," t/m";0" kg/m""#),
        (450.0, r#"[<1000]#,##0" kg/m";0.0," t/m""#),
    ] {
        assert_is_house(dead_load(Typed::Number(stored), format), &[]);
    }
    assert_is_house(dead_load(Typed::Text("0.45".to_owned()), r#"@" t/m""#), &[]);
    assert_is_house(dead_load(Typed::Text("4.5 kN/m".to_owned()), r#"0" t/m""#), &[]);
}

#[test]
fn a_format_that_rounds_or_labels_changes_nothing() {
    for format in ["0", "#,##0.00_);(#,##0.00)", "# ?/8", ";;;", "@", r#""Ø"0"#, r#""g = "0.0"#, "[$-2000000]0.0"] {
        assert_is_house(dead_load(Typed::Number(4.5), format), &[]);
    }
}

#[test]
fn a_format_with_any_other_unit_is_refused_by_name() {
    for (format, words) in
        [(r#"0" t/m²""#, "“t/m²”"), (r#"0" kips""#, "“kips”"), (r#""kips "0"#, "“kips”"), ("0%", "“%”")]
    {
        assert_refused(dead_load(Typed::Number(4.5), format), "Loads!B2", words);
    }
}

#[test]
fn a_percentage_is_read_as_shown_from_a_number_or_a_formula() {
    let with = |holes: &str| {
        house_with(
            "(kN/m³)\nM1 | dressed stone | 250 | ordinary | 24",
            &format!("(kN/m³) | Holes (%)\nM1 | dressed stone | 250 | ordinary | 24 | {holes}"),
        )
    };
    let expected = crate::input::fixtures::values(&run(with("10")).tables);
    for (stored, formula, format) in [(0.1, None, "0%"), (0.1, Some("10/100"), "0.0%"), (10.0, None, r#"0" %""#)] {
        let mut grid = with("");
        let entry = Entry { value: Typed::Number(stored), formula: formula.map(str::to_owned) };
        sheet(&mut grid, "Materials").cells.insert((1, 5), entry);
        sheet(&mut grid, "Materials").formats.insert((1, 5), format.into());
        let results = run(grid);
        assert_eq!((messages(&results), crate::input::fixtures::values(&results.tables)), (vec![], expected.clone()));
    }
}

#[test]
fn a_row_of_totals_is_passed_over_and_a_row_typed_in_its_place_is_read() {
    let totals = |formula: &str, is_table: bool| {
        let mut grid = Grid::from_plain(&format!("{HOUSE}Total"));
        let loads = sheet(&mut grid, "Loads");
        loads.cells.insert((2, 1), Entry { value: Typed::Number(4.5), formula: Some(formula.to_owned()) });
        loads.totals.extend(is_table.then_some(((2, 0), (2, 2))));
        grid
    };
    assert_is_house(totals("SUBTOTAL(109,Loads[Dead])", true), &[]);
    assert_is_house(totals("SUBTOTAL(109,$B$2:$B$2)", false), &[]);
    assert_refused(totals("SUBTOTAL(109,Office!B2:B2)", false), "Loads!A3", "Total");

    let mut typed = Grid::from_plain(HOUSE);
    sheet(&mut typed, "Loads").totals.push(((1, 0), (1, 2)));
    assert_is_house(typed, &[]);
}

#[test]
fn a_character_that_the_book_lacks_is_warned_of() {
    let found = messages(&run(house_with("| House", "| House 漢")));
    assert!(
        matches!(&found[..], [line] if line.starts_with("warning Project!B2") && line.contains("fonts")),
        "{found:?}"
    );
}
