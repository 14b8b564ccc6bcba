//! Columns for grades and bars, which the sheets of concrete members share.

use crate::input::sheets::prelude::*;
use crate::model::concrete::{Bars, BeamSteel, Grades, Spaced};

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

const CHOSEN: (&str, &str) = ("Blank: the program chooses it.", "إذا تُرك فارغاً يختاره البرنامج.");

pub const fn chosen(column: Column) -> Column {
    column.help(CHOSEN.0, CHOSEN.1)
}

pub static BOTTOM_BARS: Column = chosen(Column::count("Bottom bars", "عدد القضبان السفلية", 2.0, 60.0));
pub static BOTTOM_DIAMETER: Column = chosen(bar_diameter("Bottom diameter", "قطر القضبان السفلية"));
pub static TOP_BARS: Column = chosen(Column::count("Top bars", "عدد القضبان العلوية", 2.0, 60.0));
pub static TOP_DIAMETER: Column = chosen(bar_diameter("Top diameter", "قطر القضبان العلوية"));
pub static STIRRUP_DIAMETER: Column = chosen(bar_diameter("Stirrup diameter", "قطر الأساور"));
pub static STIRRUP_SPACING: Column = chosen(bar_spacing("Stirrup spacing", "تباعد الأساور"));
pub static LEGS: Column = chosen(Column::count("Stirrup legs", "عدد فروع الأساور", 2.0, 12.0)).rare();

pub fn beam_steel(row: &Row) -> BeamSteel {
    BeamSteel {
        grades: grades(row),
        bottom: bars(row, &BOTTOM_BARS, &BOTTOM_DIAMETER),
        top: bars(row, &TOP_BARS, &TOP_DIAMETER),
        stirrups: spaced(row, &STIRRUP_DIAMETER, &STIRRUP_SPACING),
        legs: row.number(&LEGS),
    }
}

pub fn grades(row: &Row) -> Grades {
    Grades { concrete: row.number(&CONCRETE), steel: row.number(&STEEL) }
}

pub fn bars(row: &Row, count: &'static Column, diameter: &'static Column) -> Bars {
    Bars { count: row.number(count), diameter: row.number(diameter) }
}

pub fn spaced(row: &Row, diameter: &'static Column, spacing: &'static Column) -> Spaced {
    Spaced { diameter: row.number(diameter), spacing: row.number(spacing) }
}
