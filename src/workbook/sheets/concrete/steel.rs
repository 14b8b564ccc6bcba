//! Columns for grades and bars, which the sheets of concrete members share.

use crate::calc::units::{CM, MM, MPA};
use crate::model::concrete::{Bars, Grades, Spaced};
use crate::workbook::Row;
use crate::workbook::schema::Column;

pub const fn concrete_strength() -> Column {
    Column::number("Concrete strength", "مقاومة الخرسانة", MPA, 10.0, 60.0)
}

pub const fn steel_yield() -> Column {
    Column::number("Steel yield", "إجهاد خضوع الفولاذ", MPA, 200.0, 600.0)
}

pub const fn bar_diameter(en: &'static str, ar: &'static str) -> Column {
    Column::number(en, ar, MM, 4.0, 40.0)
}

pub const fn bar_spacing(en: &'static str, ar: &'static str) -> Column {
    Column::number(en, ar, CM, 3.0, 100.0)
}

pub static CONCRETE: Column = concrete_strength().help(
    "f'c on cylinders. Blank: that of the Project sheet.",
    "المقاومة المميزة الأسطوانية. إذا تُركت فارغة تؤخذ من ورقة المشروع.",
);
pub static STEEL: Column = steel_yield().help(
    "Of the main bars. Blank: that of the Project sheet.",
    "للتسليح الرئيسي. إذا تُرك فارغاً يؤخذ من ورقة المشروع.",
);

pub fn grades(row: &Row) -> Grades {
    Grades { concrete: row.number(&CONCRETE), steel: row.number(&STEEL) }
}

pub fn bars(row: &Row, count: &'static Column, diameter: &'static Column) -> Bars {
    Bars { count: row.number(count), diameter: row.number(diameter) }
}

pub fn spaced(row: &Row, diameter: &'static Column, spacing: &'static Column) -> Spaced {
    Spaced { diameter: row.number(diameter), spacing: row.number(spacing) }
}
