//! `Opening types`

use crate::input::sheets::prelude::*;
use crate::model::OpeningType;

pub static SHEET: Sheet = Sheet {
    name: label("Opening types", "نماذج الفتحات"),
    purpose: label(
        "A height and a sill for all the openings that name the type.",
        "ارتفاع وجلسة لكل الفتحات التي من النموذج نفسه.",
    ),
    shape: Shape::Rows,
    own_columns: &[&ID, &HEIGHT, &SILL],
    standard: false,
    read: |rows, reading| reading.project.opening_types = rows.iter().filter_map(opening_type).collect(),
};

pub static HEIGHT: Column =
    Column::number("Height", "الارتفاع", M, 0.1, 12.0).required().help("The clear height.", "الارتفاع الصافي للفتحة.");
pub static SILL: Column = Column::number("Sill", "الجلسة", M, 0.0, 12.0)
    .required()
    .help("Above the floor. 0 for a door.", "ارتفاعها عن الأرضية، وهي 0 للباب.");

fn opening_type(row: &Row) -> Option<OpeningType> {
    Some(OpeningType { id: row.text(&ID).value?, height: row.number(&HEIGHT).given()?, sill: row.number(&SILL).value? })
}
