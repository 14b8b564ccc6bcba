//! Expected values come from the notes' tables, from the arithmetic that the comments show or, for bending, from a
//! separate model of 4000 fibres with each bar in its place. Unless a test says otherwise, f'c is 25 MPa and fy 400.

mod beams;
mod columns;
mod footings;
mod placed;
mod provisions;
mod walls;

use crate::calc::Status;
use crate::results::Results;
use crate::testing::run;

/// `sheets` may start with further items of `Project`.
fn job(sheets: &str) -> Results {
    run(&format!("[Project] \n Item | Value \n Concrete strength | 25 \n Steel yield | 400 \n {sheets}"))
}

/// The rule passes with the first value and fails with the second.
#[track_caller]
fn assert_limit<T>(rule: &str, [within, beyond]: [T; 2], make: impl Fn(T) -> Results) {
    assert_eq!(make(within).status(rule), Some(Status::Pass), "{rule}, within its limit");
    assert_eq!(make(beyond).status(rule), Some(Status::Fail), "{rule}, beyond its limit");
}

/// The headings of the cells that a rule asks for.
fn lacking(results: &Results, rule: &str) -> Vec<&'static str> {
    let missing = results.of_rule(rule).iter().flat_map(|finding| &finding.calc.missing);
    missing.map(|one| one.cell.heading.unwrap_or(one.cell.sheet).en).collect()
}

/// `count` cells, with 0 for each blank.
fn zeroed(cells: &str, count: usize) -> String {
    let all = cells.split('|').map(str::trim).chain(std::iter::repeat("")).take(count);
    all.map(|cell| if cell.is_empty() { "0" } else { cell }).collect::<Vec<_>>().join(" | ")
}
