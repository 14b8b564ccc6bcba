//! Why a rule may find nothing to check.

use crate::codes::prelude::*;

pub const NOTHING_ABOVE_GROUND: Label = label("No wall stands above the ground.", "لا توجد جدران فوق سطح الأرض.");

pub const NO_SECTIONS: crate::text::Label =
    label("The workbook has no unreinforced wall or section.", "لا يوجد في المصنف جدار أو مقطع غير مسلح.");

pub const NO_FOOTINGS: crate::text::Label = label("No wall stands on the ground.", "لا يوجد جدار مستند على الأرض.");

pub const NO_BUILDING: Label = label("The workbook describes no walls.", "لا يصف المصنف جدراناً.");
