//! `Openings`

use crate::input::sheets::prelude::*;
use crate::model::Opening;

pub static SHEET: Sheet = Sheet {
    name: label("Openings", "الفتحات"),
    purpose: label("Doors and windows in the walls.", "الأبواب والنوافذ في الجدران."),
    shape: Shape::Rows,
    own_columns: &[&WALL, &FROM_STOREY, &TO_STOREY, &POSITION, &WIDTH, &HEIGHT, &SILL],
    standard: true,
    read: |rows, reading| reading.project.openings = rows.iter().filter_map(|row| opening(row, reading)).collect(),
};

pub static POSITION: Column = Column::number("Position", "الموضع", M, 0.0, 200.0).required().help(
    "From the wall's first point to the opening's near edge.",
    "من النقطة الأولى للجدار إلى الحافة القريبة للفتحة.",
);
pub static WIDTH: Column =
    Column::number("Width", "العرض", M, 0.1, 15.0).required().help("The clear width.", "العرض الصافي للفتحة.");
static HEIGHT: Column =
    Column::number("Height", "الارتفاع", M, 0.1, 12.0).required().help("The clear height.", "الارتفاع الصافي للفتحة.");
static SILL: Column = Column::number("Sill", "الجلسة", M, 0.0, 12.0)
    .help("Above the floor. Blank or 0 for a door.", "ارتفاعها عن الأرضية. تُترك فارغة أو 0 للباب.");

fn opening(row: &Row, reading: &mut Reading) -> Option<Opening> {
    let wall = row.text(&WALL).value?;
    Some(Opening {
        storeys: reading.storeys_of_wall(row, &wall)?,
        wall,
        cell: row.cell(),
        position: row.number(&POSITION).given()?,
        width: row.number(&WIDTH).given()?,
        height: row.number(&HEIGHT).given()?,
        sill: row.number(&SILL).or(0.0),
        lintel_moment: Field::default(),
    })
}
