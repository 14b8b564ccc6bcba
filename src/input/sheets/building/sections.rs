//! `Sections`

use super::walls::{RESTRAINT, THICKNESS};
use crate::input::sheets::prelude::*;
use crate::model::{Action, GivenSection};

pub static SHEET: Sheet = Sheet {
    name: label("Sections", "المقاطع"),
    purpose: label(
        "Single sections under service forces that you have worked out yourself.",
        "مقاطع منفردة تحت قوى استثمارية محسوبة مسبقاً.",
    ),
    shape: Shape::Rows,
    own_columns: &[
        &ID,
        &MATERIAL,
        &LENGTH,
        &THICKNESS,
        &HEIGHT,
        &PANEL_LENGTH,
        &RESTRAINT,
        &CASE,
        &AXIAL,
        &MOMENT_OUT,
        &MOMENT_IN,
        &SHEAR,
        &CASTING_JOINT,
    ],
    standard: true,
    read: |rows, reading| reading.project.sections = rows.iter().filter_map(|row| section(row, reading)).collect(),
};

pub static LENGTH: Column = Column::number("Length", "الطول", CM, 10.0, 5000.0)
    .required()
    .cured(Cure::LARGER)
    .help("Of the section, along the wall.", "طول المقطع باتجاه الجدار.");
static HEIGHT: Column = Column::number("Height", "الارتفاع", M, 0.2, 20.0)
    .required()
    .help("Between the wall's horizontal supports.", "بين المسندين الأفقيين للجدار.");
static PANEL_LENGTH: Column = Column::number("Panel length", "المسافة بين المساند", M, 0.3, 60.0).help(
    "Between the cross walls that brace it. Blank: a column.",
    "بين الجدارين الداعمين. إذا تُركت فارغة يُحسب الجدار كعمود.",
);
static CASE: Column = Column::choice::<Action>("Case", "حالة التحميل").help(
    "Sets the allowable stresses. With wind or earth, give the vertical loads alone in another row. Blank: vertical.",
    "تحدد الإجهادات المسموحة. مع الرياح أو التربة أدخل الأحمال الشاقولية وحدها في سطر آخر. إذا تُركت فارغة: شاقولي.",
);
static AXIAL: Column = Column::number("N", "N", KN, -1e5, 1e5)
    .required()
    .help("The axial force; compression is positive.", "القوة الناظمية، والضغط موجب.");
static MOMENT_OUT: Column = Column::number("M out", "M out", KN_M, -1e5, 1e5).help(
    "The moment out of the wall's plane. Its sign does not matter.",
    "العزم في المستوي العمودي على الجدار، ولا أثر لإشارته.",
);
static MOMENT_IN: Column = Column::number("M in", "M in", KN_M, -1e6, 1e6)
    .help("The moment in the wall's plane. Its sign does not matter.", "العزم في مستوي الجدار، ولا أثر لإشارته.");
static SHEAR: Column = Column::number("V", "V", KN, -1e5, 1e5)
    .help("The shear force. Its sign does not matter.", "قوة القص، ولا أثر لإشارتها.");
static CASTING_JOINT: Column = Column::flag("Casting joint", "فاصل صب").help(
    "Whether a concrete section is a joint with no dowels, which takes no tension. Blank: no.",
    "هل المقطع الخرساني فاصل صب دون تشاريك فلا يتحمل الشد؟ إذا تُرك فارغاً: لا.",
);

fn section(row: &Row, reading: &Reading) -> Option<GivenSection> {
    Some(GivenSection {
        id: row.text(&ID).value?,
        material: reading.material(row, &MATERIAL)?,
        length: row.number(&LENGTH).given()?,
        thickness: row.number(&THICKNESS).given()?,
        height: row.number(&HEIGHT).given()?,
        panel_length: row.number(&PANEL_LENGTH),
        restraint: row.number(&RESTRAINT),
        action: row.choice(&CASE).or(Action::Vertical),
        axial: row.number(&AXIAL).given()?,
        moment_out: row.number(&MOMENT_OUT),
        moment_in: row.number(&MOMENT_IN),
        shear: row.number(&SHEAR),
        casting_joint: row.flag(&CASTING_JOINT).or(false),
    })
}
