//! Input for the code's scope, materials and execution, and the engineer's justifications.

pub mod justifications;
pub mod specimens;

use super::building::{materials, project, storeys, walls};
use crate::input::sheets::prelude::*;
use crate::model::scope::UnitDetail;

pub static TOPIC: Topic = Topic {
    sheets: &[&specimens::SHEET, &justifications::SHEET],
    columns: &[
        (&project::SHEET, &[&GREATEST_LIVE_LOAD]),
        (&materials::SHEET, &[&COURSE_HEIGHT, &STONE_SIZE, &STONE_SHARE, &HOLES]),
        (&storeys::SHEET, &[&STAIR_HEAD]),
        (&walls::SHEET, &[&CAST_LENGTH]),
    ],
    read_items,
};

static GREATEST_LIVE_LOAD: Column =
    Column::number("Greatest live load", "أكبر حمل حي", KN_PER_M2, 0.0, 100.0).rare().help(
        "Needed only for floors that have no slabs, but line or point loads.",
        "يلزم فقط للسقوف المدخلة أحمالاً خطية أو مركزة دون بلاطات.",
    );
static COURSE_HEIGHT: Column = Column::number("Course height", "ارتفاع المدماك", CM, 3.0, 150.0).rare().help(
    "For stone. Blank: the least that the code allows is noted for the drawings.",
    "للحجر الطبيعي. إذا تُرك فارغاً يُذكر الحد الأدنى في ملاحظات المخططات.",
);
static STONE_SIZE: Column = Column::number("Stone size", "بعد الحجر", CM, 1.0, 150.0).rare().help(
    "The smallest dimension of rubble, or the largest of the stones in cyclopean concrete.",
    "أصغر بعد للحجر الغشيم، أو أكبر بعد لأحجار الغمس في الخرسانة المغموسة.",
);
static STONE_SHARE: Column = Column::number("Stone share", "نسبة أحجار الغمس", PERCENT, 1.0, 90.0)
    .rare()
    .help("Of the volume of cyclopean concrete.", "من حجم الخرسانة المغموسة.");
static HOLES: Column = Column::number("Holes", "نسبة الثقوب", PERCENT, 0.0, 90.0)
    .rare()
    .help("Of the section of a brick or block. Blank: solid.", "من مقطع الآجرة أو البلوكة. إذا تُركت فارغة: مصمت.");
static STAIR_HEAD: Column = Column::flag("Stair head", "بيت الدرج العلوي").help(
    "A top storey that is only the head of the stairs or lift. It counts in neither height, storeys nor setbacks.",
    "طابق أخير ليس إلا الجزء العلوي من بيت الدرج أو المصعد، ولا يدخل في الارتفاع الكلي ولا في عدد الطوابق ولا في التراجعات.",
);
static CAST_LENGTH: Column =
    Column::number("Cast length", "طول الصبة", M, 0.5, 200.0).rare().cured(Cure::Down(1.0)).help(
        "For a concrete wall with shrinkage joints: the longest length between them. Blank: the whole wall.",
        "للجدار الخرساني ذي فواصل الانكماش: أكبر طول بينها. إذا تُرك فارغاً: كامل الجدار.",
    );

fn read_items(row: &Row, reading: &mut Reading) {
    if *row.sheet == project::SHEET {
        reading.project.scope.greatest_live_load = row.number(&GREATEST_LIVE_LOAD);
    } else if let Some(wall) = row.built(&mut reading.project.walls, |wall| wall.cell) {
        wall.cast_length = row.number(&CAST_LENGTH);
    } else if *row.sheet == storeys::SHEET {
        read_stair_head(row, reading);
    } else if let Some(material) = row.built(&mut reading.project.materials, |material| material.cell) {
        material.unit = UnitDetail {
            course_height: row.number(&COURSE_HEIGHT),
            stone_size: row.number(&STONE_SIZE),
            stone_share: row.number(&STONE_SHARE),
            holes: row.number(&HOLES),
        };
    }
}

fn read_stair_head(row: &Row, reading: &mut Reading) {
    let Some(flag) = row.flag(&STAIR_HEAD).given().filter(|flag| flag.value) else { return };
    match &reading.project.storeys[..] {
        [_, .., top] if top.cell.row == row.index => reading.project.scope.stair_head = Some(flag.cell),
        _ => reading.diagnostics.error(
            flag.cell,
            text!(
                "Only the top storey, over another, can be a stair head.",
                "لا يكون بيت الدرج العلوي إلا الطابق الأخير وفوق طابق آخر."
            ),
            text!("Clear this cell.", "امسح هذه الخلية."),
        ),
    }
}
