//! `Tie columns`

use super::{ONE_WALL, cage, refuse_twin};
use crate::geometry::TOLERANCE;
use crate::input::sheets::prelude::*;
use crate::model::layout::TieColumn;

pub static SHEET: Sheet = Sheet {
    name: sheet_names::TIE_COLUMNS,
    purpose: label(
        "One row with no wall puts a tie column at every junction and free end, and between them every 5 m at most.",
        "سطر واحد دون جدار يضع رابطاً شاقولياً عند كل تقاطع ونهاية حرة، وبينها بتباعد لا يزيد على 5 m.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &FROM_STOREY,
        &TO_STOREY,
        &ONE_WALL,
        &POSITION,
        &WIDTH,
        &DEPTH,
        &cage::CONCRETE,
        &cage::STEEL_YIELD,
        &cage::BARS,
        &cage::BAR_DIAMETER,
        &cage::STIRRUP_DIAMETER,
        &cage::STIRRUP_SPACING,
        &JOINT_BAR_DIAMETER,
        &JOINT_BAR_SPACING,
        &JOINT_BAR_LENGTH,
    ],
    standard: true,
    read,
};

static POSITION: Column = Column::number("Position", "الموضع", M, 0.0, 200.0).help(
    "For one column: from the wall's first point to its centre. Blank: wherever the code asks for one.",
    "لرابط واحد: من النقطة الأولى للجدار إلى مركزه. إذا تُرك فارغاً: في كل موضع يشترطه الكود.",
);
pub static WIDTH: Column = Column::number("Width", "العرض", CM, 5.0, 150.0)
    .required()
    .cured(Cure::LARGER)
    .help("Along the wall.", "باتجاه طول الجدار.");
pub static DEPTH: Column = Column::number("Depth", "العمق", CM, 5.0, 150.0)
    .required()
    .cured(Cure::LARGER)
    .help("Across the wall.", "باتجاه سماكة الجدار.");
pub static JOINT_BAR_DIAMETER: Column =
    Column::number("Joint bar diameter", "قطر قضبان المداميك", MM, 3.0, 20.0).cured(Cure::THICKER_BAR).help(
        "Bars from the column into the bed joints: over four storeys, or from three where walls are over 6 m apart.",
        "قضبان تمتد من الرابط بين المداميك: تلزم إذا زادت الطوابق على أربعة، أو بلغت ثلاثة وزاد تباعد الجدران على 6 m.",
    );
pub static JOINT_BAR_SPACING: Column = Column::number("Joint bar spacing", "تباعد قضبان المداميك", CM, 10.0, 300.0)
    .cured(Cure::CLOSER)
    .help("Up the height of the wall.", "التباعد الشاقولي.");
pub static JOINT_BAR_LENGTH: Column = Column::number("Joint bar length", "بروز قضبان المداميك", CM, 10.0, 1000.0)
    .cured(Cure::LARGER)
    .help("From the column, on each side.", "من كل جهة من الرابط.");

fn read(rows: &[Row], reading: &mut Reading) {
    for row in rows {
        let Some(tie) = tie_column(row, reading).filter(|tie| is_on_its_wall(tie, row, reading)) else { continue };
        let is_twin =
            |other: &&TieColumn| other.position.value == tie.position.value && other.reach.overlaps(&tie.reach);
        match reading.project.layout.tie_columns.iter().find(is_twin).map(|twin| twin.cell) {
            Some(twin) => refuse_twin(reading, tie.cell, twin),
            None => reading.project.layout.tie_columns.push(tie),
        }
    }
}

fn tie_column(row: &Row, reading: &mut Reading) -> Option<TieColumn> {
    let reach = reading.reach(row, &ONE_WALL).filter(|_| !row.is_faulty(&POSITION))?;
    Some(TieColumn {
        id: row.text(&ID).value?,
        cell: row.cell(),
        reach,
        position: row.number(&POSITION),
        width: row.number(&WIDTH).given()?,
        depth: row.number(&DEPTH).given()?,
        cage: cage::read(row)?,
        joint_bar_diameter: row.number(&JOINT_BAR_DIAMETER),
        joint_bar_spacing: row.number(&JOINT_BAR_SPACING),
        joint_bar_length: row.number(&JOINT_BAR_LENGTH),
    })
}

fn is_on_its_wall(tie: &TieColumn, row: &Row, reading: &mut Reading) -> bool {
    let Some(position) = tie.position.value else { return true };
    let Some(id) = &tie.reach.wall else {
        reading.diagnostics.error(
            row.cell_of(&ONE_WALL),
            text!("A position is given, but no wall.", "أُدخل موضع دون تحديد الجدار."),
            text!("Name the wall, or clear the position.", "حدّد الجدار أو امسح الموضع."),
        );
        return false;
    };
    let walls = reading.project.walls.iter().filter(|wall| wall.id == *id && wall.storeys.overlaps(tie.reach.storeys));
    let length = walls.map(|wall| wall.length()).fold(f64::INFINITY, f64::min);
    let is_past_the_end = position > length + TOLERANCE;
    if is_past_the_end {
        reading.diagnostics.error(
            tie.position.cell,
            text!(
                "The tie column lies past the end of wall {id}, which is {length} m long.",
                "يقع الرابط بعد نهاية الجدار {id} وطوله {length} m.",
                id,
                length
            ),
            text!("Measure from the wall's first point (X1, Y1).", "قِس الموضع من النقطة الأولى للجدار (X1, Y1)."),
        );
    }
    !is_past_the_end
}
