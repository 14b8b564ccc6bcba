//! What the title blocks of the book and of the drawings call their boxes.

use crate::text::{Label, label};

pub const PROJECT: Label = label("Project", "المشروع");
pub const OFFICE: Label = label("Office", "المكتب الهندسي");
pub const OWNER: Label = label("Owner", "المالك");
pub const LOCATION: Label = label("Location", "الموقع");
pub const PARCEL: Label = label("Parcel", "رقم العقار");
pub const ENGINEER: Label = label("Made by", "المهندس الدارس");
pub const CHECKED_BY: Label = label("Checked by", "المهندس المدقق");
pub const REVISION: Label = label("Revision", "المراجعة");
pub const DATE: Label = label("Date", "التاريخ");
pub const FINGERPRINT: Label = label("Input fingerprint", "بصمة المعطيات");
