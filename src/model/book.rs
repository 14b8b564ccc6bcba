//! Input that only the book uses: revisions, remarks and the logo.

use std::sync::Arc;

use chrono::NaiveDate;

use crate::model::choices;

#[derive(Clone, Debug, Default)]
pub struct BookInput {
    /// From the oldest on.
    pub revisions: Vec<Revision>,
    pub remarks: Vec<Remark>,
    pub logo: Option<Logo>,
}

/// One issue of the book. A blank is empty.
#[derive(Clone, Debug)]
pub struct Revision {
    pub name: String,
    pub date: Option<NaiveDate>,
    pub description: String,
    pub made_by: String,
    pub checked_by: String,
}

/// The engineer's own words.
#[derive(Clone, Debug)]
pub struct Remark {
    pub part: BookPart,
    pub text: String,
}

/// A picture, decoded and no larger than it is printed.
#[derive(Clone, Debug)]
pub struct Logo {
    pub width: u32,
    pub height: u32,
    /// Red, green, blue and opacity, row by row.
    pub pixels: Arc<[u8]>,
}

choices! {
    pub enum BookPart {
        Summary = "summary", "الخلاصة";
        Basis = "design basis", "أسس التصميم", "basis";
        Chapter1 = "chapter 1", "الفصل 1", "1", "الفصل الأول";
        Chapter2 = "chapter 2", "الفصل 2", "2", "الفصل الثاني";
        Chapter3 = "chapter 3", "الفصل 3", "3", "الفصل الثالث";
        Chapter4 = "chapter 4", "الفصل 4", "4", "الفصل الرابع";
        Chapter5 = "chapter 5", "الفصل 5", "5", "الفصل الخامس";
        Chapter6 = "chapter 6", "الفصل 6", "6", "الفصل السادس";
        Chapter7 = "chapter 7", "الفصل 7", "7", "الفصل السابع";
        Chapter8 = "chapter 8", "الفصل 8", "8", "الفصل الثامن";
        Chapter9 = "chapter 9", "الفصل 9", "9", "الفصل التاسع";
        OtherLoads = "other loads", "أحمال أخرى";
        Actions = "actions and safety", "الأفعال والأمان";
        Concrete = "concrete members", "العناصر الخرسانية";
        ReinforcedMasonry = "reinforced masonry", "الجدران المسلحة";
        Schedules = "schedules", "الجداول التنفيذية";
    }
}
