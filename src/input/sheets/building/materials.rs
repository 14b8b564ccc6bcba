//! `Materials`

use crate::input::schema::Range;
use crate::input::sheets::prelude::*;
use crate::model::unit_weights::{STONE_NAMES, STONE_WEIGHTS};
use crate::model::{Choice, Material, MaterialKind, Mortar};

pub static SHEET: Sheet = Sheet {
    name: label("Materials", "المواد"),
    purpose: label("What the walls are made of.", "مواد إنشاء الجدران."),
    shape: Shape::Rows,
    own_columns: &[&ID, &TYPE, &STRENGTH, &MORTAR, &UNIT_WEIGHT, &MODULUS],
    standard: true,
    read: |rows, reading| reading.project.materials = rows.iter().filter_map(material).collect(),
};

pub static TYPE: Column = Column::choice::<MaterialKind>("Type", "النوع")
    .required()
    .help("Blocks and bricks must be solid.", "يجب أن يكون البلوك والآجر مصمتين.");
pub static STRENGTH: Column =
    Column::number("Strength", "المقاومة", KGF_PER_CM2, 20.0, 3000.0).required().cured(Cure::Stronger).help(
        "The characteristic compressive strength of the unit or the concrete (2-2).",
        "المقاومة المميزة على الضغط للحجر أو للخرسانة (2-2).",
    );
pub static MORTAR: Column = Column::new(
    "Mortar",
    "المونة",
    Kind::NumberOrName(Range { unit: KGF_PER_CM2, least: 2.0, most: 400.0 }, Mortar::SPELLINGS, &Mortar::STRENGTHS),
)
.cured(Cure::Among(&Mortar::STRENGTHS, KGF_PER_CM2))
.help(
    "A strength, or a grade: weak 25, ordinary 50, first 75, excellent 100. Masonry needs it.",
    "مقاومة أو صنف: ضعيف 25، عادي 50، أول 75، ممتاز 100. لازمة للجدران المبنية.",
);
static UNIT_WEIGHT: Column = Column::new(
    "Unit weight",
    "الوزن الحجمي",
    Kind::NumberOrName(Range { unit: KN_PER_M3, least: 5.0, most: 35.0 }, STONE_NAMES, STONE_WEIGHTS),
)
.help(
    "Without plaster. Blank: from Annex 1. Natural stone runs from 20 to 30, so a stone wall needs its own figure, or the name of its stone.",
    "دون الطينة. إذا تُرك فارغاً يؤخذ من الملحق 1. يتراوح الحجر الطبيعي بين 20 و 30، فيجب إدخال الرقم أو اسم الحجر للجدران الحجرية.",
);
static MODULUS: Column = Column::number("Elastic modulus", "معامل المرونة", MPA, 200.0, 60_000.0).rare().help(
    "For sharing horizontal force. Blank: 3500 times the basic stress for masonry, 4750 √f'c for concrete.",
    "لتوزيع القوى الأفقية. إذا تُرك فارغاً: 3500 مثل الإجهاد الأساسي للجدران المبنية، و 4750 √f'c للخرسانة.",
);

fn material(row: &Row) -> Option<Material> {
    Some(Material {
        id: row.text(&ID).value?,
        cell: row.cell(),
        kind: row.choice(&TYPE).value?,
        strength: row.number(&STRENGTH).given()?,
        mortar: row.number(&MORTAR),
        unit_weight: row.number(&UNIT_WEIGHT),
        modulus: row.number(&MODULUS),
        unit: Default::default(),
    })
}
