//! A page for each sheet.

use super::{Page, file_name, plain, table, worded};
use crate::input::schema::{Column, ITEM, Kind, Range, Shape, Sheet};
use crate::model::Spelling;
use crate::text::{Text, Tongue, label, text};

/// A longer list is given under its sheet's table.
const LISTED_IN_PLACE: usize = 6;

pub fn pages(tongue: Tongue) -> Vec<Page> {
    Sheet::all().map(|sheet| page(sheet, tongue)).collect()
}

fn page(sheet: &'static Sheet, tongue: Tongue) -> Page {
    let first = if sheet.shape == Shape::Rows { label("Column", "العمود") } else { ITEM };
    let rows = sheet.columns().map(|column| {
        let name = plain(&column.header(tongue));
        let name = if column.required { format!("**{name}**") } else { name };
        [name + mark(column.standard), values(column, tongue), plain(column.help.get(tongue))]
    });
    let key = label(
        "A name in **bold** is required. † marks what only `jidar template --full` writes.",
        "الاسم المكتوب **بخط عريض** إلزامي. والعلامة † لما لا يكتبه إلا الأمر `jidar template --full`.",
    );
    let summary = plain(sheet.purpose.get(tongue));
    let columns = table(tongue, [first, label("Values", "القيم"), label("Meaning", "المعنى")], rows);
    let mut body = format!("{summary}\n\n{}\n\n{columns}", key.get(tongue));
    for column in sheet.columns().filter(|column| column.spellings().len() > LISTED_IN_PLACE) {
        let row = |(index, one): (usize, &Spelling)| [choice(column, index, tongue), plain(&one.aliases.join(", "))];
        let rows = column.spellings().iter().enumerate().map(row);
        body += &format!("\n{}", table(tongue, [column.name, label("Also read", "ويُقبل أيضاً")], rows));
    }
    let title = format!("{}{}", sheet.name.get(tongue), mark(sheet.standard));
    Page { path: file_name("sheets", sheet.name.en), title, summary, body }
}

fn values(column: &Column, tongue: Tongue) -> String {
    let span = |range: Range| {
        text!(
            "{least} to {most}",
            "من {least} إلى {most}",
            least = range.least.to_string(),
            most = range.most.to_string()
        )
    };
    let choices = match column.spellings().len() {
        count if count > LISTED_IN_PLACE => text!("a name from the list below", "اسم من القائمة أدناه"),
        count => Text::same((0..count).map(|index| choice(column, index, tongue)).collect::<Vec<_>>().join("<br>")),
    };
    let values = match column.kind {
        Kind::Text => text!("text", "نص"),
        Kind::Id { unique: true } => text!("an ID, used once", "رمز لا يتكرر"),
        Kind::Id { unique: false } => text!("an ID", "رمز"),
        Kind::Reference(targets) => {
            text!("an ID from: {sheets}", "رمز من: {sheets}", sheets = Text::list(targets.iter().map(|one| one.name)))
        }
        Kind::Number(range) => span(range),
        Kind::Count(range) => text!("{span}, whole", "عدد صحيح {span}", span = span(range)),
        Kind::Choice(_) => choices,
        Kind::NumberOrName(range, ..) => {
            text!("{span}, or<br>{choices}", "{span}، أو<br>{choices}", span = span(range), choices)
        }
        Kind::Date => text!("a date", "تاريخ"),
    };
    worded(values, tongue)
}

/// With the number that it stands for, if any.
fn choice(column: &Column, index: usize, tongue: Tongue) -> String {
    let name = column.spellings()[index].label.get(tongue);
    match column.kind {
        Kind::NumberOrName(_, _, figures) => format!("`{name}` = {}", figures[index]),
        _ => format!("`{name}`"),
    }
}

fn mark(is_standard: bool) -> &'static str {
    if is_standard { "" } else { " †" }
}
