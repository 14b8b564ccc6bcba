//! Ways of typing a workbook that must not change what is read.

use super::{assert_is_house, house_with, messages, run, sheet};
use crate::input::fixtures::HOUSE;
use crate::input::grid::{Entry, Grid, Typed};

fn text(text: &str) -> Entry {
    Typed::Text(text.to_owned()).into()
}

#[test]
fn headers_are_read_in_their_usual_forms() {
    for header in [
        "thickness",
        "THICKNESS [cm]",
        "Thickness, cm",
        "Thickness cm *",
        "السماكه )سم(",
        "Thickness / السماكة\u{a0}(cm)",
        "Thickness (net) (cm)",
    ] {
        assert_is_house(house_with("Thickness (cm)", header), &[]);
    }
}

#[test]
fn sheets_are_found_under_numbered_and_bilingual_names() {
    for name in ["[3 - walls ]", "[Walls الجدران]", "[الجـدران]"] {
        assert_is_house(house_with("[Walls]", name), &[]);
    }
}

#[test]
fn a_unit_may_have_a_cell_of_its_own() {
    assert_is_house(
        house_with("Dead (kN/m) | Live (kN/m)\nD | 4.5 | 1.25", "Dead | Live\n- | t/m | (kg/m)\nD | 0.45 | 125"),
        &[],
    );
    assert_is_house(house_with("Soil pressure (kgf/cm²) | 2.5", "Soil pressure | 25 | t/m2"), &[]);
}

#[test]
fn repeated_headers_and_dashes_are_passed_over() {
    assert_is_house(house_with("1 | 3.1", "الاسم | الارتفاع (m)\n1 | 3.1 | —"), &[]);
    assert_is_house(house_with("Use | residential", "Item | Value\nUse | residential"), &[]);
}

#[test]
fn items_need_no_headers() {
    assert_is_house(house_with("Item | Value", "Our office"), &[]);
}

#[test]
fn an_id_is_found_by_any_spelling_or_as_a_number() {
    assert_is_house(house_with("S1 | أرضي | أرضي", "S1 | ارضى | أَرْضـي"), &[]);
    assert_is_house(house_with("R1 | 1 |", "R1 | ١ |"), &[]);
    let mut grid = Grid::from_plain(HOUSE);
    sheet(&mut grid, "Storeys").cells.insert((2, 0), text("01"));
    let results = run(grid);
    assert_eq!((messages(&results), results.project.slabs[2].storeys.iter()), (vec![], 1..=1));
}

#[test]
fn a_merged_range_has_its_first_value_throughout() {
    let mut grid = Grid::from_plain(HOUSE);
    let walls = sheet(&mut grid, "Walls");
    walls.cells.retain(|&(row, column), _| column != 8 || row < 2);
    walls.cells.insert((3, 8), text("left under the merge"));
    walls.merged.push(((1, 8), (5, 8)));
    assert_is_house(grid, &[]);
}

#[test]
fn what_is_not_read_is_named() {
    assert_is_house(
        house_with("Live (kN/m)\nD | 4.5 | 1.25", "Live (kN/m) | Tank\nD | 4.5 | 1.25 | 3 | 4"),
        &["Loads!D1 “Tank”", "Loads!E2"],
    );
    assert_is_house(
        house_with("Use | residential", "Use | residential | | Wind speed | 40\nClient | Someone"),
        &["Project!A5 “Client”", "Project!D4", "Project!E4"],
    );
    let mut grid = Grid::from_plain(HOUSE);
    sheet(&mut grid, "Walls")
        .cells
        .extend([((7, 0), text("All walls are plastered inside")), ((900_000, 7), text("x"))]);
    assert_is_house(grid, &["Walls!A8", "Walls!H900001"]);
}

#[test]
fn hidden_rows_are_read_with_a_warning() {
    let mut grid = Grid::from_plain(HOUSE);
    sheet(&mut grid, "Walls").hidden_rows.extend([2, 4, 70]);
    assert_is_house(grid, &["Walls!A3 Hidden rows are read like the others: 3, 5."]);
}

#[test]
fn generated_sheets_and_columns_pass_in_silence() {
    let checked = HOUSE.replace("Live (kN/m)\nD | 4.5 | 1.25", "Live (kN/m) | » Verdict\nD | 4.5 | 1.25 | pass");
    assert_is_house(
        Grid::from_plain(&format!("{checked}[» Walls]\nWall | Dead | Live\nA | 1 | 2\n[Scratch]\na | 1")),
        &[],
    );
}

#[test]
fn a_second_sheet_of_a_kind_is_named() {
    let copy = format!("{HOUSE}[Loads (2)]\nWall | Dead (kN/m)\nA | 9");
    assert_is_house(Grid::from_plain(&copy), &[" The sheet “Loads (2)” is not read, but looks like “Loads”."]);
}

#[test]
fn a_date_that_reads_two_ways_is_taken_day_first_with_a_warning() {
    assert_is_house(house_with("2026-01-15", "١٥/١/٢٠٢٦"), &[]);
    let results = run(house_with("2026-01-15", "02/03/2026"));
    assert!(messages(&results)[0].contains("is read day first, as 2026-03-02"));
}

#[test]
fn text_stays_text_and_control_characters_are_made_visible() {
    let results = run(house_with("| House", "| \u{200f}=1+@#$\\[x]\u{1b}[2J\u{202e}"));
    assert_eq!(results.project.title.project, "=1+@#$\\[x]\u{fffd}[2J");
}

#[test]
fn a_heading_or_choice_that_was_reworded_is_still_read() {
    let results = crate::testing::read(
        "[المشروع]\nالبند|القيمة\nتحمل التربة|3\nطريقة حساب الزلازل|معامل
         [المواد]\nالرمز|النوع|المقاومة|المونة\nح|حجر مشغول|250|عادي\n[الطوابق]\nالاسم|الارتفاع\nأ|3
         [الجدران]\nالرمز|X1|Y1|X2|Y2|السماكة|المادة|الدور\nج|0|0|4|0|30|ح|داعم",
    );
    let project = &results.project;
    assert_eq!(project.soil_pressure.value, Some(300.0));
    assert_eq!(project.walls[0].role, crate::model::WallRole::Bracing);
    assert_eq!(project.lateral.earthquake.method.value, Some(crate::model::lateral::SeismicMethod::Coefficient));
}
