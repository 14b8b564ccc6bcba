//! `Remarks`

use crate::input::sheets::prelude::*;
use crate::model::book::{BookPart, Remark};

pub static SHEET: Sheet = Sheet {
    name: label("Remarks", "ملاحظات المهندس"),
    purpose: label("Your own remarks, printed in the book.", "ملاحظاتك التي تريد طباعتها في المذكرة."),
    shape: Shape::Rows,
    own_columns: &[&PART, &TEXT],
    standard: true,
    read,
};

static PART: Column = Column::choice::<BookPart>("Chapter", "الفصل").help(
    "The part of the book that the remark stands under. Blank: the summary.",
    "الجزء من المذكرة الذي تُطبع الملاحظة تحت عنوانه. إذا تُرك فارغاً: الخلاصة.",
);
static TEXT: Column = Column::text("Remark", "الملاحظة")
    .required()
    .help("Printed as typed. It changes no result.", "تُطبع كما كُتبت، ولا تغيّر أي نتيجة.");

fn read(rows: &[Row], reading: &mut Reading) {
    let remark =
        |row: &Row| Some(Remark { part: row.choice(&PART).or(BookPart::Summary), text: row.text(&TEXT).value? });
    reading.project.book.remarks = rows.iter().filter_map(remark).collect();
}
