//! Expected values are worked apart from the program, by the arithmetic that the comments show.

mod bearings;
mod chases;
mod earth;
mod footings;
mod joints;
mod lintels;
mod load_path;

use crate::results::Results;
use crate::testing::walls::box_rows;

/// A room of 6 × 4 m in block walls 30 cm thick, whose face weighs 20 × 0.3 = 6 kN/m².
/// With ordinary mortar the basic stress is 10 kgf/cm², which is 1 MPa.
fn room(storeys: &str, more: &str) -> String {
    let walls = box_rows((6.0, 4.0), "30 | B | 0");
    format!(
        "[Project]
         Item | Value
         Altitude | 0
         [Materials]
         ID | Type | Strength | Mortar | Unit weight
         B | concrete block | 100 | 50 | 20
         [Storeys]
         Name | Height | Basement
         {storeys}
         [Walls]
         ID | X1 | Y1 | X2 | Y2 | Thickness | Material | Plastered faces | From storey | To storey | Role
         {walls}
         [Slabs]
         ID | X1 | Y1 | X2 | Y2 | Span | Thickness | Self weight | Finishes | Use | Live | From storey | To storey
         {more}"
    )
}

const ONE_STOREY: &str = "G | 3";
const TWO_STOREYS: &str = "G | 3 \n F | 3";
/// The rest of a row of `Slabs`: 15 cm thick, with 5 kN/m² of dead load and 2 of live.
const FLOOR: &str = "15 | 4 | 1 | residential | 2";

#[track_caller]
fn assert_refused(results: &Results, words: &str) {
    let errors = results.diagnostics.all().iter().filter(|one| one.severity == crate::diagnostic::Severity::Error);
    let problems: Vec<&str> = errors.map(|error| &*error.problem.en).collect();
    assert!(problems.iter().any(|problem| problem.contains(words)), "{problems:?}");
}
