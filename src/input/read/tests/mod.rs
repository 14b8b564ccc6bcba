mod faults;
mod forms;
mod parsing;
mod properties;
mod schema;
mod shown;

use crate::diagnostic::{Diagnostics, Severity};
use crate::input::fixtures::{HOUSE, values};
use crate::input::grid::{Grid, GridSheet};
use crate::results::Results;

/// The house with one piece of its text replaced.
#[track_caller]
fn house_with(old: &str, new: &str) -> Grid {
    assert!(HOUSE.contains(old), "{old}");
    Grid::from_plain(&HOUSE.replacen(old, new, 1))
}

fn sheet<'a>(grid: &'a mut Grid, name: &str) -> &'a mut GridSheet {
    grid.sheets.iter_mut().find(|sheet| sheet.name == name).unwrap()
}

fn run(grid: Grid) -> Results {
    Results::of_grid(grid, Diagnostics::default())
}

/// Each as `error Walls!H2 problem cure`, in English.
fn messages(results: &Results) -> Vec<String> {
    let lines = results.diagnostics.all().iter().map(|one| {
        let severity = if one.severity == Severity::Error { "error" } else { "warning" };
        let place = one.cell.map(|cell| results.project.place(cell).en).unwrap_or_default();
        format!("{severity} {place} {} {}", one.problem.en, one.cure.en)
    });
    lines.collect()
}

/// Reads as the house does, with just one warning for each of `warnings`, which it starts with.
#[track_caller]
fn assert_is_house(grid: Grid, warnings: &[&str]) {
    let results = run(grid);
    let found = messages(&results);
    let is_expected = found.iter().zip(warnings).all(|(line, start)| line.starts_with(&format!("warning {start}")));
    assert!(is_expected && found.len() == warnings.len(), "{found:#?}");
    assert_eq!(values(&results.tables), values(&run(Grid::from_plain(HOUSE)).tables));
}

/// Has just one error, at `place`, whose words include `words`.
#[track_caller]
fn assert_refused(grid: Grid, place: &str, words: &str) {
    let found = messages(&run(grid));
    let errors: Vec<&String> = found.iter().filter(|line| line.starts_with("error")).collect();
    let is_expected = |line: &str| line.starts_with(&format!("error {place}")) && line.contains(words);
    assert!(matches!(errors[..], [line] if is_expected(line)), "{found:#?}");
}
