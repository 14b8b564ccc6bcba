//! `Openings`

use crate::input::Value;
use crate::input::sheets::prelude::*;
use crate::model::{Opening, OpeningPlace, Storeys};

pub static SHEET: Sheet = Sheet {
    name: label("Openings", "الفتحات"),
    purpose: label("Doors and windows in the walls.", "الأبواب والنوافذ في الجدران."),
    shape: Shape::Rows,
    own_columns: &[&IN_WALL, &FROM_STOREY, &TO_STOREY, &POSITION, &X, &Y, &WIDTH, &TYPE, &HEIGHT, &SILL],
    standard: true,
    read: |rows, reading| reading.project.openings = rows.iter().filter_map(|row| opening(row, reading)).collect(),
};

pub static IN_WALL: Column = Column::new("Wall", "الجدار", Kind::Reference(&[&super::walls::SHEET]))
    .help("An ID from the Walls sheet. Blank if X and Y are given.", "رمز من ورقة الجدران. يُترك فارغاً إذا أُدخل X وY.");
static X: Column = coordinate("X").help(
    "The opening's centre in the plan, in place of its wall and position.",
    "مركز الفتحة في المسقط، بدلاً من الجدار والموضع.",
);
static Y: Column = coordinate("Y").help("The opening's centre in the plan.", "مركز الفتحة في المسقط.");
pub static POSITION: Column = Column::number("Position", "الموضع", M, 0.0, 200.0).help(
    "From the wall's first point to the opening's near edge.",
    "من النقطة الأولى للجدار إلى الحافة القريبة للفتحة.",
);
pub static WIDTH: Column =
    Column::number("Width", "العرض", M, 0.1, 15.0).required().help("The clear width.", "العرض الصافي للفتحة.");
pub static TYPE: Column = Column::new("Type", "النموذج", Kind::Reference(&[&super::opening_types::SHEET])).rare().help(
    "An ID from Opening types, which gives the height and the sill where they are blank here.",
    "رمز من ورقة نماذج الفتحات، يؤخذ منه الارتفاع والجلسة إذا تُركا هنا فارغين.",
);
static HEIGHT: Column = Column::number("Height", "الارتفاع", M, 0.1, 12.0).help(
    "The clear height. It is needed unless a type gives it.",
    "الارتفاع الصافي للفتحة، ويلزم إدخاله ما لم يُحدَّد نموذجها.",
);
static SILL: Column = Column::number("Sill", "الجلسة", M, 0.0, 12.0)
    .help("Above the floor. Blank or 0 for a door.", "ارتفاعها عن الأرضية. تُترك فارغة أو 0 للباب.");

fn opening(row: &Row, reading: &mut Reading) -> Option<Opening> {
    if [&HEIGHT, &TYPE].iter().all(|column| *row.value(column) == Value::Blank) {
        let cure = text!("Give the opening's clear height.", "أدخل الارتفاع الصافي للفتحة.");
        reading.diagnostics.error(row.cell_of(&HEIGHT), HEIGHT.left_blank(), cure);
    }
    let (place, storeys) = place(row, reading)?;
    let of_type =
        row.text(&TYPE).value.and_then(|id| reading.project.opening_types.iter().find(|known| known.id == id));
    Some(Opening {
        storeys,
        place,
        cell: row.cell(),
        width: row.number(&WIDTH).given()?,
        height: row.number(&HEIGHT).given().or(of_type.map(|known| known.height))?,
        sill: row.number(&SILL).or(of_type.map_or(0.0, |known| known.sill)),
        lintel_moment: Field::default(),
    })
}

fn place(row: &Row, reading: &mut Reading) -> Option<(OpeningPlace, Storeys)> {
    let centre = reading.place(row, [&X, &Y], None)?;
    if row.is_faulty(&IN_WALL) || row.is_faulty(&POSITION) {
        return None;
    }
    let (column, problem) = match (row.text(&IN_WALL).value, row.number(&POSITION).given(), centre) {
        (Some(wall), Some(position), None) => {
            let storeys = reading.storeys_of_wall(row, &wall)?;
            return Some((OpeningPlace::OnWall { wall, position }, storeys));
        }
        (wall, None, Some(value)) => {
            let storeys = match &wall {
                Some(wall) => reading.storeys_of_wall(row, wall),
                None => reading.storeys(row),
            };
            let is_named = [&FROM_STOREY, &TO_STOREY].map(|column| row.text(column).value.is_some());
            return Some((
                OpeningPlace::InPlan { centre: Given { value, cell: row.cell_of(&X) }, is_named, wall },
                storeys?,
            ));
        }
        (_, Some(_), Some(_)) => {
            (&X, label("The opening has both a position and a centre.", "أُدخل للفتحة موضع ومركز معاً."))
        }
        (Some(_), None, None) => (&POSITION, label("The opening has no position.", "ليس للفتحة موضع.")),
        (None, _, None) => {
            (if row.has(&IN_WALL) { &IN_WALL } else { &X }, label("The opening has no wall.", "لم يُحدَّد جدار الفتحة."))
        }
    };
    let cure = label(
        "Give its Wall and Position, or its centre under X and Y.",
        "أدخل الجدار والموضع، أو مركز الفتحة في X وY.",
    );
    reading.diagnostics.error(row.cell_of(column), problem, cure);
    None
}
