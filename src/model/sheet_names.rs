//! The names of the sheets in which a rule may ask for a row that is missing.

use crate::text::{Label, label};

pub static TIE_COLUMNS: Label = label("Tie columns", "الروابط الشاقولية");
pub static RING_BEAMS: Label = label("Ring beams", "الروابط الأفقية");
pub static FRAME_FORCES: Label = label("Frame forces", "قوى الإطارات");
pub static SPECIMENS: Label = label("Specimens", "العينات");
pub static LINTELS: Label = label("Lintels", "الأعتاب");
pub static STRIP_FOOTINGS: Label = label("Strip footings", "الأساسات الشريطية");
pub static BACKFILL: Label = label("Earth pressure", "ضغط التربة");
pub static TIE_BEAMS: Label = label("Tie beams", "الشيناجات الأرضية");
pub static PAD_FOOTINGS: Label = label("Pad footings", "الأساسات المنفردة");
pub static WALL_STEEL: Label = label("Wall steel", "تسليح الجدران");
pub static SLABS: Label = label("Slabs", "البلاطات");
pub static JUSTIFICATIONS: Label = label("Justifications", "التبريرات");
pub static LOADS: Label = label("Loads", "الأحمال");
