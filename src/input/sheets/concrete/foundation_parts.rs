//! `Other foundations`

use crate::input::sheets::prelude::*;
use crate::model::concrete::{FoundationKind, FoundationPart};

pub static SHEET: Sheet = Sheet {
    name: label("Other foundations", "أساسات أخرى"),
    purpose: label(
        "Pedestals, pile caps and the parts of a raft. Only their least sizes are checked.",
        "قواعد الأعمدة وقبعات الأوتاد وعناصر الحصيرة. لا تُحقق إلا أبعادها الدنيا.",
    ),
    shape: Shape::Rows,
    own_columns: &[&ID, &KIND, &THICKNESS, &LENGTH],
    standard: false,
    read: |rows, reading| reading.project.concrete.foundation_parts = rows.iter().filter_map(part).collect(),
};

static KIND: Column = Column::choice::<FoundationKind>("Type", "النوع").required().help("What it is.", "نوع العنصر.");
static THICKNESS: Column = Column::number("Thickness", "السماكة", CM, 10.0, 500.0)
    .required()
    .cured(Cure::LARGER)
    .help("Its whole depth.", "عمقه الكلي.");
static LENGTH: Column = Column::number("Length", "الطول", M, 0.1, 30.0).help(
    "The span, the projection of a cantilever, or the least side of a pedestal. A pile cap needs none.",
    "المجاز، أو بروز الظفر، أو أصغر ضلع للقاعدة. ولا يلزم لقبعة الأوتاد.",
);

fn part(row: &Row) -> Option<FoundationPart> {
    Some(FoundationPart {
        id: row.text(&ID).value?,
        kind: row.choice(&KIND).value?,
        thickness: row.number(&THICKNESS).given()?,
        length: row.number(&LENGTH),
    })
}
