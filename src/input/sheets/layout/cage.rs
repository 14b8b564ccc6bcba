//! The columns of concrete and steel that tie columns and ring beams share.

use crate::input::sheets::prelude::*;
use crate::model::layout::Cage;

pub static CONCRETE: Column = Column::number("Concrete strength", "مقاومة الخرسانة", KGF_PER_CM2, 60.0, 800.0)
    .required()
    .cured(Cure::STRONGER_MIX)
    .help("The characteristic strength. The code asks for 150.", "المقاومة المميزة، ويشترط الكود ألا تقل عن 150.");
pub static STEEL_YIELD: Column =
    Column::number("Steel yield", "إجهاد خضوع الفولاذ", KGF_PER_CM2, 1000.0, 7000.0).required().help(
        "2400 for plain bars; 4000 or more for ribbed high-yield bars.",
        "2400 للقضبان الملساء، و 4000 فأكثر للمحززة عالية المقاومة.",
    );
pub static BARS: Column = Column::count("Bars", "عدد القضبان", 1.0, 40.0)
    .required()
    .cured(Cure::Up(2.0))
    .help("All the longitudinal bars of the section.", "جميع القضبان الطولية في المقطع.");
pub static BAR_DIAMETER: Column = Column::number("Bar diameter", "قطر القضبان", MM, 4.0, 40.0)
    .required()
    .cured(Cure::THICKER_BAR)
    .help("Of the longitudinal bars.", "قطر القضبان الطولية.");
pub static STIRRUP_DIAMETER: Column = Column::number("Stirrup diameter", "قطر الأساور", MM, 3.0, 20.0)
    .cured(Cure::THICKER_BAR)
    .help("The code asks for 6 mm.", "يشترط الكود ألا يقل عن 6 mm.");
pub static STIRRUP_SPACING: Column = Column::number("Stirrup spacing", "تباعد الأساور", CM, 4.0, 100.0)
    .cured(Cure::CLOSER)
    .help("Away from the laps.", "خارج مناطق وصل القضبان.");

pub fn read(row: &Row) -> Option<Cage> {
    Some(Cage {
        concrete: row.number(&CONCRETE).given()?,
        steel_yield: row.number(&STEEL_YIELD).given()?,
        bars: row.number(&BARS).given()?,
        bar_diameter: row.number(&BAR_DIAMETER).given()?,
        stirrup_diameter: row.number(&STIRRUP_DIAMETER),
        stirrup_spacing: row.number(&STIRRUP_SPACING),
    })
}
