//! `Justifications`

use crate::input::sheets::building::storeys;
use crate::input::sheets::prelude::*;
use crate::model::scope::Justification;

pub static SHEET: Sheet = Sheet {
    name: sheet_names::JUSTIFICATIONS,
    purpose: label(
        "Where the code allows a special study, yours turns a breach into a warning, and is printed beside it.",
        "حيث يسمح الكود بدراسة خاصة يحوّل تبريرك المخالفة إلى تنبيه، ويُطبع بجانبها.",
    ),
    shape: Shape::Rows,
    own_columns: &[&RULE, &ELEMENT, &STOREY, &TEXT],
    standard: true,
    read: |rows, reading| {
        reading.project.scope.justifications = rows.iter().filter_map(|row| justification(row, reading)).collect();
    },
};

static RULE: Column = Column::text("Rule", "القاعدة").required().help(
    "The rule's name, such as opening-alignment, or its title as the results show it.",
    "اسم القاعدة مثل opening-alignment، أو عنوانها كما يظهر في النتائج.",
);
static ELEMENT: Column = Column::text("Element", "العنصر")
    .help("An ID, as the results show it. Blank: all.", "الرمز كما يظهر في النتائج. إذا تُرك فارغاً: جميع العناصر.");
static STOREY: Column = Column::new("Storey", "الطابق", Kind::Reference(&[&storeys::SHEET]))
    .help("Blank: all.", "إذا تُرك فارغاً: جميع الطوابق.");
static TEXT: Column = Column::text("Justification", "التبرير").required().help(
    "What you studied, to which code, and where the study is. The permit authority decides whether to accept it.",
    "ما جرت دراسته، والكود المعتمد، ومكان الدراسة. ويعود قبولها إلى السلطة المختصة بالترخيص.",
);

fn justification(row: &Row, reading: &Reading) -> Option<Justification> {
    let storey = match row.text(&STOREY).value {
        Some(name) => Some(reading.project.storeys.iter().position(|storey| storey.name == name)?),
        None => None,
    };
    Some(Justification {
        rule: row.text(&RULE).given()?,
        element: row.text(&ELEMENT).value,
        storey,
        text: row.text(&TEXT).value?,
    })
}
