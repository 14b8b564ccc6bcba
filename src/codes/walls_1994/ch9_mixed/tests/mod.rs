//! Expected values are worked apart from the program, by the arithmetic that the comments show.

mod frames;
mod nothing_left;
mod retaining;
mod side_by_side;

use crate::calc::Status;
use crate::results::Results;

const PROJECT: &str = "[Project]
    Item | Value
    Use | residential
    Altitude | 0
    Concrete strength | 25
    Steel yield | 400
    [Materials]
    ID | Type | Strength | Mortar | Unit weight
    B | concrete block | 100 | 50 | 20
    ST | dressed stone | 400 | 50 | 25
    PC | plain concrete | 150
    CY | cyclopean concrete | 120 | | 24
    RC | reinforced concrete | 250";

const WALLS: &str = "[Walls]
    ID | X1 | Y1 | X2 | Y2 | Thickness | Material | From storey | To storey | Plastered faces | Slab bearing | Restraint | Role";
const COLUMNS: &str = "[Columns] \n ID | X | Y | Width | Depth | From storey | To storey";
const BEAMS: &str = "[Beams]
    ID | X1 | Y1 | X2 | Y2 | Width | Depth | From storey | To storey | Mu sagging | Mu hogging | Vu | Arching relief";
/// Storeys are 3 m high and named F1, F2 and so on. Each ceiling is 6 × 6 m, with 5 kN/m² of dead load and 2 of live.
fn building(storeys: usize, basements: usize, more: &str) -> String {
    let row = |name: usize| format!("F{name} | 3 | {}\n", if name <= basements { "yes" } else { "no" });
    format!(
        "{PROJECT}
         [Storeys]
         Name | Height | Basement | Frame drift, wind | Frame drift, earthquake
         {}
         [Slabs]
         ID | X1 | Y1 | X2 | Y2 | Span | Thickness | Self weight | Finishes | Use | Live | Stair well
         D | 0 | 0 | 6 | 6 | two-way | 15 | 4 | 1 | residential | 2
         {WALLS} \n {COLUMNS} \n {BEAMS} \n {more}",
        (1..=storeys).map(row).collect::<String>()
    )
}

/// Four rows round the ceiling, S, N, W and E, with `mark` after each name and `rest` after the coordinates.
fn square(sheet: &str, mark: &str, rest: &str) -> String {
    let sides = ["S@ | 0 | 0 | 6 | 0", "N@ | 0 | 6 | 6 | 6", "W@ | 0 | 0 | 0 | 6", "E@ | 6 | 0 | 6 | 6"];
    format!("[{sheet}]\n{}\n", sides.map(|side| format!("{} | {rest}", side.replace('@', mark))).join("\n"))
}

/// `rest` starts with the thickness and the material.
fn walls(rest: &str) -> String {
    square("Walls", "", rest)
}

#[track_caller]
fn status(results: &Results, rule: &str, names: &[&str]) -> Status {
    results.find(rule, names).status
}
