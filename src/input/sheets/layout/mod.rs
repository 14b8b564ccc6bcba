//! Input for the rules of layout and detail: leaves, tie columns, ring beams and floors.

pub mod cage;
pub mod floors;
mod leaves;
pub mod ring_beams;
pub mod tie_columns;

use super::building::walls;
use crate::input::sheets::prelude::*;

pub static TOPIC: Topic = Topic {
    sheets: &[&tie_columns::SHEET, &ring_beams::SHEET, &floors::SHEET],
    columns: &[(&walls::SHEET, leaves::COLUMNS)],
    read_items: leaves::read,
};

static ONE_WALL: Column = Column::new("Wall", "الجدار", Kind::Reference(&[&walls::SHEET])).help(
    "Blank: every bearing wall. A row that names a wall overrides that one.",
    "إذا تُرك فارغاً: جميع الجدران الحاملة. والسطر الذي يسمّي جداراً مقدَّم على السطر العام.",
);

/// Two rows for one place would leave one of them unchecked.
fn refuse_twin(reading: &mut Reading, cell: Cell, twin: Cell) {
    reading.diagnostics.error(
        cell,
        text!(
            "This row describes the same place as the one at {place}.",
            "يصف هذا السطر الموضع نفسه الذي يصفه السطر في {place}.",
            place = reading.project.place(twin)
        ),
        text!("Give the two rows different storeys, or remove one.", "اجعل لكل سطر طوابق مختلفة، أو احذف أحدهما."),
    );
}
