use std::io::{Cursor, Read};

use calamine::{Data, Range, Reader, SheetVisible, Xlsx};

use super::copy::copy;
use super::write;
use crate::calc::Status;
use crate::findings::{Remedy, Verdict};
use crate::input::generated::is_generated;
use crate::input::grid::{Entry, Grid, Typed};
use crate::json;
use crate::options::{Options, Style};
use crate::results::Results;
use crate::testing::{self, samples};
use crate::text::{Language, Text, Tongue};

/// S1 is at 10 kgf/cm², which passes, and S2 at three times that.
const SECTIONS: &str = "
[Materials]
ID | Type | Strength | Mortar
B | concrete block | 150 | ordinary
[Sections]
ID | Material | Length (cm) | Thickness (mm) | Height (m) | N (kN)
S1 | B | 100 | 300 | 3 | 300
S2 | B | 100 | 300 | 3 | 900
";

fn style(language: Language) -> Style {
    Options { language: Some(language), ..Options::default() }.style(&Default::default())
}

fn english(results: &Results) -> Vec<u8> {
    write(results, style(Language::English)).unwrap()
}

fn of_grid(grid: Grid) -> Results {
    Results::of_grid(grid, Default::default())
}

fn open(bytes: &[u8]) -> Xlsx<Cursor<&[u8]>> {
    Xlsx::new(Cursor::new(bytes)).unwrap()
}

fn sheet(bytes: &[u8], name: &str) -> Range<Data> {
    open(bytes).worksheet_range(name).unwrap()
}

/// The first row that holds all of `texts`, as text.
fn row_with(sheet: &Range<Data>, texts: &[&str]) -> (u32, String) {
    let rows = sheet.rows().map(|row| row.iter().map(|cell| format!("{cell}|")).collect::<String>());
    (0..)
        .zip(rows)
        .find(|(_, row)| texts.iter().all(|text| row.contains(text)))
        .unwrap_or_else(|| panic!("no {texts:?}"))
}

/// The text of every part of the file whose name starts so.
fn parts(bytes: &[u8], start: &str) -> String {
    let (mut zip, mut text) = (zip::ZipArchive::new(Cursor::new(bytes)).unwrap(), String::new());
    for index in 0..zip.len() {
        let mut part = zip.by_index(index).unwrap();
        if part.name().unwrap().starts_with(start) {
            part.read_to_string(&mut text).unwrap();
        }
    }
    text
}

#[test]
fn it_is_valid_input_and_checking_it_again_changes_no_byte() {
    let languages = [Language::Both, Language::Arabic, Language::English].into_iter().cycle();
    for ((name, text), language) in samples::all().into_iter().zip(languages) {
        let results = testing::read(&text);
        let first = write(&results, style(language)).unwrap();
        let again = Results::of_bytes(&first);
        assert!(json::write(&again) == json::write(&results), "{name}");
        assert!(write(&again, style(language)).unwrap() == first, "{name}");
    }
}

#[test]
fn the_summary_comes_first_and_leads_to_the_failure_its_cell_and_its_remedy() {
    let mut results = testing::run(SECTIONS);
    let failure =
        results.rules.iter_mut().flat_map(|rule| &mut rule.list).find(|one| one.status == Status::Fail).unwrap();
    let cell = failure.subject.cell.unwrap();
    failure.remedies = Some(vec![Remedy { cell, change: Text::same("Make it thicker"), breaks: Vec::new() }]);
    let bytes = english(&results);
    assert_eq!(open(&bytes).sheet_names()[..3], ["» Summary", "Materials", "Sections"]);
    let summary = sheet(&bytes, "» Summary");
    assert_eq!(summary.get_value((2, 0)).unwrap().to_string(), "✗ Fails");
    row_with(&summary, &["✗ FAIL", "S2", "30 kgf/cm² >", "Make it thicker"]);

    let (row, _) = row_with(&sheet(&bytes, "» Chapter 6"), &["S2", "✗ FAIL"]);
    let links = parts(&bytes, "xl/worksheets/sheet1.xml");
    assert!(links.contains(&format!("location=\"'» Chapter 6'!E{}\"", row + 1)));
    assert!(links.contains(&format!("location=\"'Sections'!{}\"", cell.address().unwrap())));
    let notes = parts(&bytes, "xl/comments");
    assert!(notes.contains(&format!("ref=\"{}\"", cell.address().unwrap())) && notes.contains("Make it thicker"));
    row_with(&sheet(&bytes, "Sections"), &["S1|", "✓ pass"]);
    row_with(&sheet(&bytes, "Sections"), &["S2|", "✗ FAIL"]);
}

#[test]
fn a_typed_value_is_linked_to_its_cell_and_a_step_is_a_formula_with_its_value() {
    let bytes = english(&testing::run(SECTIONS));
    let (values, formulas) = (sheet(&bytes, "» Chapter 6"), open(&bytes).worksheet_formula("» Chapter 6").unwrap());
    let (row, _) = row_with(&values, &["S1", "✓ pass"]);
    let cell = |symbol: &str| {
        let (_, column, _) = values.used_cells().find(|(.., cell)| cell.to_string().starts_with(symbol)).unwrap();
        let at = (row, column as u32);
        (formulas.get_value(at).unwrap().clone(), values.get_value(at).unwrap().to_string().parse::<f64>().unwrap())
    };
    assert_eq!(cell("t (cm)"), ("'Sections'!D2/10".to_owned(), 30.0));
    assert_eq!(cell("N (kgf)"), ("'Sections'!F2*100".to_owned(), 30_000.0));
    let (formula, stress) = cell("σ_c (kgf/cm²)");
    assert!(formula.ends_with(&(row + 1).to_string()), "{formula}");
    testing::assert_near(stress, 10.0);
}

#[test]
fn every_typed_cell_keeps_its_place_and_its_type() {
    let mut grid = Grid::from_plain(&format!("{SECTIONS}[My notes]\nanything"));
    let formula = |value, formula: &str| Entry { value, formula: Some(formula.to_owned()) };
    let text = |text: &str| Typed::Text(text.to_owned());
    grid.sheets[1].cells.insert((1, 2), formula(Typed::Number(100.0), "2*50"));
    grid.sheets[1].cells.insert((9, 7), text("in the way of the results").into());
    let notes = &mut grid.sheets[2];
    let values =
        [text("=1+1"), text("007"), text("1-2"), Typed::Bool(true), Typed::Date("2026-03-04".parse().unwrap())];
    notes.cells.extend((0..).zip(values).map(|(column, value)| ((4, column), value.into())));
    notes.cells.insert((1_000_000, 16_000), Typed::Number(1.5).into());
    notes.merged.push(((0, 0), (1, 3)));
    notes.hidden_rows.insert(4);

    let after = Results::of_bytes(&english(&of_grid(grid.clone()))).grid;
    let kept: Vec<_> = after.sheets.iter().filter(|sheet| !is_generated(&sheet.name)).collect();
    assert_eq!(kept.len(), grid.sheets.len());
    for (before, after) in grid.sheets.iter().zip(kept) {
        assert_eq!(
            (&before.name, &before.merged, &before.hidden_rows),
            (&after.name, &after.merged, &after.hidden_rows)
        );
        before.cells.iter().for_each(|(at, entry)| assert_eq!(after.cells.get(at), Some(entry), "{at:?}"));
    }
}

fn computed(value: f64, formula: &str) -> Entry {
    Entry { value: Typed::Number(value), formula: Some(formula.to_owned()) }
}

#[test]
fn a_formula_is_kept_only_where_the_copy_gives_it_the_same_cells() {
    let cases = [
        ("SUM(Sections!F2:F3)+A1", true),
        ("pier_length", false),
        ("'» Summary'!A3", false),
        ("History!A1", false),
        ("COUNTA(Sections!2:2)", false),
        ("B1+1", false),
        ("COUNTA(C1:D1)", false),
        ("MAX(Sections!F2:F3*2)", false),
    ];
    let mut grid = Grid::from_plain(&format!("{SECTIONS}[Office]\n1 | 2026-03-04\n[History]\n1"));
    let office = &mut grid.sheets[2];
    office.cells.extend((1..).zip(cases).map(|(row, (formula, _))| ((row, 5), computed(7.0, formula))));
    office.spaces.insert((0, 3));
    office.arrays.insert((8, 5));
    let bytes = english(&of_grid(grid));
    let (after, notes) = (Results::of_bytes(&bytes).grid, parts(&bytes, "xl/comments"));
    for (row, (formula, is_kept)) in (1..).zip(cases) {
        let expected = if is_kept { computed(7.0, formula) } else { Typed::Number(7.0).into() };
        assert_eq!((&after.sheets[2].cells[&(row, 5)], notes.contains(formula)), (&expected, !is_kept));
    }
}

#[test]
fn a_changed_cell_carries_no_other_with_it_and_drops_its_unit() {
    let mut grid = Grid::from_plain(&SECTIONS.replace("S1 | B | 100 | 300", "S1 | B | 100 | 30"));
    let sections = &mut grid.sheets[1];
    sections.formats.insert((1, 3), "0\" cm\"".into());
    sections.cells.extend([((2, 3), computed(300.0, "D2*10")), ((2, 2), computed(100.0, "C2"))]);
    let results = of_grid(grid);
    let changes = [(results.project.sections[0].thickness.cell, 0.45)];
    let after = Results::of_bytes(&copy(&results, style(Language::English), &changes, &[]).unwrap());
    assert_eq!([0, 1].map(|row| after.project.sections[row].thickness.value), [0.45, 0.3]);
    assert_eq!([3, 2].map(|column| after.grid.sheets[1].cells[&(2, column)].formula.as_deref()), [None, Some("C2")]);
}

#[test]
fn formats_times_and_totals_mean_the_same_in_the_copy() {
    let mut grid = Grid::from_plain(&format!("{}Sum\n[Office]\n0.25 | 12:00", SECTIONS.replace("| 900", "| 90")));
    grid.sheets[1].formats.insert((2, 5), "0\" t\"".into());
    grid.sheets[1].cells.insert((3, 5), computed(390.0, "SUM(Table1[N])"));
    grid.sheets[1].totals.push(((3, 0), (3, 5)));
    grid.sheets[2].formats.extend([((0, 0), "0%".into()), ((0, 1), "h:mm".into())]);
    grid.sheets[2].times.insert((0, 1), 0.5);
    let results = of_grid(grid.clone());
    assert_eq!(results.verdict(), Verdict::Fail);
    for bytes in [english(&results), copy(&results, style(Language::Arabic), &[], &[]).unwrap()] {
        let after = Results::of_bytes(&bytes);
        assert!(json::write(&after) == json::write(&results));
        let (before, after) = (&grid.sheets[2], &after.grid.sheets[2]);
        assert_eq!((&after.cells, &after.formats, &after.times), (&before.cells, &before.formats, &before.times));
    }
}

#[test]
fn text_typed_among_the_results_is_kept_and_warned_of() {
    let typed: Entry = Typed::Text("ask the architect".to_owned()).into();
    for language in [Language::Both, Language::Arabic, Language::English] {
        let mut grid = Results::of_bytes(&write(&testing::run(SECTIONS), style(language)).unwrap()).grid;
        grid.sheets[1].cells.insert((1, 9), typed.clone());
        let mut results = of_grid(grid);
        for words in ["column of results", "no known heading"] {
            let told: Vec<_> = results
                .diagnostics
                .all()
                .iter()
                .map(|one| (one.cell.unwrap().address().unwrap(), one.problem.en.contains(words)))
                .collect();
            assert_eq!(told, [("J2".to_owned(), true)]);
            results = Results::of_bytes(&english(&results));
            let cells = &results.grid.sheets[1].cells;
            assert_eq!((&cells[&(1, 9)], cells[&(0, 10)].value.shown()), (&typed, "» Result".to_owned()));
            assert!(!cells.contains_key(&(2, 9)));
        }
    }
}

#[test]
fn results_that_are_plain_values_are_replaced_with_a_warning() {
    let mut grid = Results::of_bytes(&english(&testing::run(SECTIONS))).grid;
    grid.sheets[1].cells.values_mut().for_each(|entry| entry.formula = None);
    let results = of_grid(grid);
    assert!(matches!(results.diagnostics.all(), [one] if one.problem.en.contains("all replaced")));
    assert!(Results::of_bytes(&english(&results)).diagnostics.all().is_empty());
}

#[test]
fn it_has_the_templates_lists_notes_and_help_and_hides_empty_sheets() {
    let tables = testing::run(crate::input::fixtures::HOUSE).tables;
    let template = crate::workbook::template::write(Tongue::English, false, &tables).unwrap();
    let bytes = english(&Results::of_bytes(&template));
    let count = |bytes: &[u8], start: &str, words: &str| parts(bytes, start).matches(words).count();
    assert_eq!(
        count(&bytes, "xl/worksheets/sheet", "<dataValidation "),
        count(&template, "xl/worksheets/sheet", "<dataValidation ")
    );
    assert_eq!(count(&bytes, "xl/comments", "Required."), count(&template, "xl/comments", "Required."));
    assert_eq!(sheet(&bytes, "Project").get_value((1, 2)), sheet(&template, "Project").get_value((1, 2)));
    row_with(&sheet(&bytes, "» Instructions"), &["Coordinates"]);
    row_with(&sheet(&bytes, "» Summary"), &["Edit the workbook that jidar was run on"]);

    let is_hidden = |name: &str| {
        open(&bytes).sheets_metadata().iter().any(|one| one.name == name && one.visible != SheetVisible::Visible)
    };
    // The house has no footings, and the checks ask for them.
    assert_eq!(["Equipment", "Walls", "Strip footings"].map(is_hidden), [true, false, false]);
}

#[test]
fn a_range_follows_its_headers_unit() {
    let rules = parts(&english(&testing::run(SECTIONS)), "xl/worksheets/sheet3.xml");
    let own = crate::input::schema::Sheet::all()
        .find(|one| one.name.en == "Sections")
        .unwrap()
        .columns()
        .find(|one| one.name.en == "Thickness")
        .unwrap();
    let most = own.range().unwrap().most * 10.0;
    let rule = rules.split("<dataValidation ").find(|rule| rule.contains("sqref=\"D2:")).unwrap();
    assert!(rule.contains(&format!("<formula2>{most}<")), "{rule}");
}

#[test]
fn input_that_cannot_be_used_has_its_cells_marked_and_is_refused_again() {
    let mut grid = Grid::from_plain(&SECTIONS.replace("| 900", "| heavy"));
    grid.sheets[1].cells.insert((1, 2), Entry { value: Typed::Unevaluated, formula: Some("2*50".to_owned()) });
    let bytes = english(&of_grid(grid));
    assert_eq!(sheet(&bytes, "» Summary").get_value((2, 0)).unwrap().to_string(), "✗ The input cannot be used");
    let notes = parts(&bytes, "xl/comments");
    assert!(notes.contains("ref=\"C2\"") && notes.contains("ref=\"F3\""));
    let again = Results::of_bytes(&bytes);
    let cells: Vec<_> = again.diagnostics.all().iter().filter_map(|one| one.cell?.address()).collect();
    assert_eq!((again.verdict(), cells), (Verdict::Invalid, vec!["C2".to_owned(), "F3".to_owned()]));
}

#[test]
fn a_plan_with_a_fault_is_still_drawn() {
    let (_, text) = samples::all().into_iter().find(|(name, _)| name == "failing").unwrap();
    let results = testing::read(&text.replace("C | 0 | 9 | 12 | 9 |", "C | 0 | 9 | 12 | 90 |"));
    assert_eq!(results.verdict(), Verdict::Invalid);
    let chart = parts(&english(&results), "xl/charts/chart1.xml");
    assert!(chart.contains("<c:v>90</c:v>") && chart.contains("W2"));
}

#[test]
fn arabic_runs_right_to_left_and_keeps_clause_numbers_in_order() {
    let results = testing::run(SECTIONS);
    let is_right_to_left =
        |language| parts(&write(&results, style(language)).unwrap(), "xl/worksheets/sheet1").contains("rightToLeft");
    assert_eq!([Language::Arabic, Language::Both, Language::English].map(is_right_to_left), [true, true, false]);
    assert_eq!(Language::Arabic.say("البند (5-3-2) و 30×40 و 7"), "البند (\u{200E}5-3-2) و \u{200E}30×40 و 7");
}

#[test]
fn sheet_names_are_made_lawful_and_distinct() {
    let mut names = super::Names::default();
    let long = "x".repeat(40);
    assert_eq!(names.take("HISTORY"), "HISTORY 2");
    let taken = ["a/b", "A:B", "'", &long, &long].map(|name| names.take(name));
    assert_eq!(
        taken,
        ["a b".to_owned(), "A B 2".to_owned(), "Sheet".to_owned(), "x".repeat(31), "x".repeat(26) + " 2"]
    );
}

#[test]
fn a_copy_changes_one_row_of_a_merged_range_and_leaves_the_other() {
    let mut grid = Grid::from_plain(SECTIONS);
    grid.sheets[1].cells.remove(&(2, 3));
    grid.sheets[1].merged.push(((1, 3), (2, 3)));
    let results = of_grid(grid);
    for (changed, expected) in [(0, [0.45, 0.3]), (1, [0.3, 0.45])] {
        let changes = [(results.project.sections[changed].thickness.cell, 0.45)];
        let after = Results::of_bytes(&copy(&results, style(Language::English), &changes, &[]).unwrap());
        assert_eq!([0, 1].map(|row| after.project.sections[row].thickness.value), expected);
    }
}

#[test]
fn a_copy_writes_each_change_in_the_unit_of_its_column() {
    let results = testing::run(&SECTIONS.replace("S2 | B | 100 | 300", "S2 | B | 100 | 30 cm"));
    let changes: Vec<_> = results.project.sections.iter().map(|section| (section.thickness.cell, 0.45)).collect();
    let bytes = copy(&results, style(Language::English), &changes, &[Text::same("Thicker now")]).unwrap();
    assert_eq!(open(&bytes).sheet_names(), ["» Changes", "Materials", "Sections", "» Instructions", "» Lists"]);
    row_with(&sheet(&bytes, "» Changes"), &["Thicker now"]);
    let sections = sheet(&bytes, "Sections");
    assert_eq!([1, 2].map(|row| sections.get_value((row, 3)).unwrap().to_string()), ["450", "450"]);
    let notes = parts(&bytes, "xl/comments");
    assert!(notes.contains("It was: 300") && notes.contains("It was: 30 cm"));
}

#[test]
fn a_row_is_as_tall_as_its_tallest_text() {
    let mut page = super::page::Page::new(rust_xlsxwriter::Worksheet::new());
    page.set_width(0, 10.0).unwrap();
    for (row, text) in [(0, "one\ntwo\nthree"), (0, "a little too long"), (1, "short")] {
        page.write_string(row, 0, text).unwrap();
        page.fit((row, 0), text).unwrap();
    }
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.push_worksheet(page.finish());
    let rows = parts(&workbook.save_to_buffer().unwrap(), "xl/worksheets/sheet1");
    assert!(rows.contains(" ht=\"51\"") && rows.matches(" ht=").count() == 1, "{rows}");
}

#[test]
fn a_link_in_both_scripts_is_quoted_text_and_still_a_link() {
    let (text, mut workbook) = ("=ج\"&A1", rust_xlsxwriter::Workbook::new());
    crate::workbook::scripts::write_link(
        workbook.add_worksheet(),
        (0, 0),
        "internal:Sheet1!B2",
        text,
        &Default::default(),
    )
    .unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    assert_eq!(sheet(&bytes, "Sheet1")[(0, 0)].to_string(), text);
    assert_eq!(open(&bytes).worksheet_formula("Sheet1").unwrap()[(0, 0)], "\"=ج\"\"&A1\"");
    assert!(parts(&bytes, "xl/worksheets/sheet1").contains("location=\"Sheet1!B2\""));
}

#[test]
fn a_line_that_is_the_same_in_both_languages_is_shown_once() {
    let text = Text { en: "t > 20 cm\nthin".into(), ar: "\u{200E}t > 20 cm\u{200E}\nرقيق".into() };
    assert_eq!(Language::Both.say(text), "\u{200E}t > 20 cm\u{200E}\nرقيق\nthin");
}

#[test]
fn a_very_long_rule_keeps_the_worst_case_of_each_part_and_every_failure() {
    let mut results = crate::testing::samples::results("failing");
    let compression = results.rules.iter_mut().find(|findings| findings.rule.name == "compression").unwrap();
    let own = compression.list.clone();
    let (failing, passing): (Vec<_>, Vec<_>) = own.into_iter().partition(|it| it.status == crate::calc::Status::Fail);
    let rows = |results: &Results| {
        let checks = super::checks::Checks::lay_out(results, Language::English, &mut super::names::Names::default());
        let listed = results.of_rule("compression").iter().filter(|finding| checks.row_of(finding).is_some());
        listed.map(|finding| finding.status).collect::<Vec<_>>()
    };
    let mut with = |count: usize| {
        let list = failing.iter().chain(passing.iter().cycle()).take(count).cloned().collect();
        results.rules.iter_mut().find(|findings| findings.rule.name == "compression").unwrap().list = list;
        rows(&results)
    };
    assert_eq!(with(2000).len(), 2000);
    let kept = with(2001);
    assert!(
        kept.len() < 200 && kept.iter().filter(|status| **status == crate::calc::Status::Fail).count() == failing.len()
    );
}
