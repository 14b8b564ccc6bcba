//! `Revisions`

use crate::input::sheets::prelude::*;
use crate::model::book::Revision;

pub static SHEET: Sheet = Sheet {
    name: label("Revisions", "المراجعات"),
    purpose: label(
        "The book's issues, oldest first, for its cover.",
        "إصدارات المذكرة من الأقدم إلى الأحدث، وتُطبع على الغلاف.",
    ),
    shape: Shape::Rows,
    own_columns: &[&NAME, &DATE, &DESCRIPTION, &MADE_BY, &CHECKED_BY],
    standard: true,
    read,
};

static NAME: Column = Column::new("Revision", "رقم المراجعة", Kind::Id { unique: true }).required().help(
    "Its number or letter. The last row fills a blank Revision and Date in the Project sheet.",
    "رقمها أو حرفها. يؤخذ من السطر الأخير رقم المراجعة والتاريخ إذا تُركا فارغين في ورقة المشروع.",
);
static DATE: Column = Column::new("Date", "التاريخ", Kind::Date).help("When it was issued.", "تاريخ صدورها.");
static DESCRIPTION: Column =
    Column::text("Description", "البيان").help("What changed, or why it was issued.", "ما الذي تغيّر، أو سبب الإصدار.");
static MADE_BY: Column = Column::text("Made by", "الدارس").help("Who made this revision.", "من أعدّ هذه المراجعة.");
static CHECKED_BY: Column = Column::text("Checked by", "المدقق").help("Who checked it.", "من دقّقها.");

fn read(rows: &[Row], reading: &mut Reading) {
    let revision = |row: &Row| {
        let text = |column: &'static Column| row.text(column).value.unwrap_or_default();
        Some(Revision {
            name: row.text(&NAME).value?,
            date: row.date(&DATE).value,
            description: text(&DESCRIPTION),
            made_by: text(&MADE_BY),
            checked_by: text(&CHECKED_BY),
        })
    };
    let project = &mut *reading.project;
    project.book.revisions = rows.iter().filter_map(revision).collect();
    let (Some(last), Some(row), title) = (project.book.revisions.last(), rows.last(), &mut project.title) else {
        return;
    };
    if title.revision.is_empty() {
        title.revision = last.name.clone();
    }
    if title.revision == last.name {
        title.date = title.date.or(last.date);
    } else {
        reading.diagnostics.warn(
            row.cell(),
            text!(
                "The last revision here is {last}, but the Project sheet says {stated}.",
                "آخر مراجعة في هذه الورقة هي {last}، وفي ورقة المشروع {stated}.",
                last = last.name,
                stated = title.revision
            ),
            text!("Add a row for it, or correct one of the two.", "أضف سطراً لها أو صحّح إحدى القيمتين."),
        );
    }
}
