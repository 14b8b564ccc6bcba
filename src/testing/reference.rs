//! Makes docs/reference.md from the schema and the registry, and holds the page to them.

use crate::codes::{Check, RULES};
use crate::input::limits;
use crate::input::schema::{Column, Kind, Range, Shape, Sheet};
use crate::model::Spelling;
use crate::text::{Label, Tongue};

const OPENING: &str = "# Reference

Every sheet, column, choice, limit and rule, in English and Arabic. This page is made from the program's schema and
registry: `JIDAR_REWRITE=1 cargo test reference` writes it again. [workbook.md](workbook.md) says how cells are read.

A name in **bold** is required. † marks a sheet or column that only `jidar template --full` writes.
";

/// A longer list is given under its sheet's table.
const LISTED_IN_PLACE: usize = 6;

fn page() -> String {
    let contents = Sheet::all().map(|sheet| {
        let link = format!("[{}](#{})", sheet.name.en, sheet.name.en.to_lowercase().replace(' ', "-"));
        [link + mark(sheet.standard), plain(sheet.name.ar), plain(sheet.purpose.en), plain(sheet.purpose.ar)]
    });
    let limits = limits::ALL.iter().map(|limit| [limit.most.to_string(), plain(limit.what.en), plain(limit.what.ar)]);
    let chapters = RULES.chunk_by(|a, b| a.chapter == b.chapter).map(chapter);
    format!(
        "{OPENING}\n## Sheets\n\n{}{}\n## Limits of a workbook\n\n{}\n## Rules\n{}",
        table(["Sheet", "الورقة", "Holds", "المحتوى"], contents),
        Sheet::all().map(sheet).collect::<String>(),
        table(["At most", "Of", "من"], limits),
        chapters.collect::<String>()
    )
}

fn sheet(sheet: &'static Sheet) -> String {
    let headers = match sheet.shape {
        Shape::Rows => ["Column", "العمود", "Values", "Meaning", "الشرح"],
        Shape::Items => ["Item", "البند", "Values", "Meaning", "الشرح"],
    };
    let rows = sheet.columns().map(|column| {
        let name = |tongue| plain(&column.header(tongue));
        let name = |tongue| if column.required { format!("**{}**", name(tongue)) } else { name(tongue) };
        [
            name(Tongue::English) + mark(column.standard),
            name(Tongue::Arabic),
            values(column),
            plain(column.help.en),
            plain(column.help.ar),
        ]
    });
    let long_lists = sheet.columns().filter(|column| column.spellings().len() > LISTED_IN_PLACE).map(|column| {
        let rows = column.spellings().iter().enumerate().map(|(index, one)| {
            [
                format!("`{}`{}", one.label.en, figure(column, index)),
                plain(one.label.ar),
                plain(&one.aliases.join(", ")),
            ]
        });
        format!("\n{}", table([&plain(column.name.en), &plain(column.name.ar), "Also read"], rows))
    });
    format!(
        "\n### {}\n\n{}\n\n{}{}",
        sheet.name.en,
        sheet.name.ar,
        table(headers, rows),
        long_lists.collect::<String>()
    )
}

fn values(column: &Column) -> String {
    let span = |range: Range| format!("{} to {}", range.least, range.most);
    let choice = |(index, one): (usize, &Spelling)| {
        let arabic = if one.label.ar == one.label.en { String::new() } else { format!(" · {}", one.label.ar) };
        format!("`{}`{}{arabic}", one.label.en, figure(column, index))
    };
    let choices = match column.spellings() {
        list if list.len() > LISTED_IN_PLACE => "a name from the list below".to_owned(),
        list => list.iter().enumerate().map(choice).collect::<Vec<_>>().join("<br>"),
    };
    match column.kind {
        Kind::Text => "text".to_owned(),
        Kind::Id { unique: true } => "an ID, used once".to_owned(),
        Kind::Id { unique: false } => "an ID".to_owned(),
        Kind::Reference(targets) => {
            format!("an ID from {}", targets.iter().map(|one| one.name.en).collect::<Vec<_>>().join(" or "))
        }
        Kind::Number(range) => span(range),
        Kind::Count(range) => format!("{}, whole", span(range)),
        Kind::Choice(_) => choices,
        Kind::NumberOrName(range, ..) => format!("{}, or<br>{choices}", span(range)),
        Kind::Date => "a date".to_owned(),
    }
}

/// The number that a name stands for.
fn figure(column: &Column, index: usize) -> String {
    if let Kind::NumberOrName(_, _, figures) = column.kind { format!(" = {}", figures[index]) } else { String::new() }
}

fn chapter(rules: &[&Check]) -> String {
    let row = |rule: &&Check| {
        let by = match (rule.is_left_to_engineer(), rule.special_study) {
            (true, _) => "the engineer",
            (false, true) => "the program, or a special study",
            (false, false) => "the program",
        };
        let asks = |tongue| format!("**{}.** {}", plain(rule.title.get(tongue)), plain(rule.explanation.get(tongue)));
        let place = format!("{} {}", rule.source.short().en, rule.clause);
        [format!("`{}`", rule.name), place, by.to_owned(), asks(Tongue::English), asks(Tongue::Arabic)]
    };
    let Label { en, ar } = rules[0].chapter.title();
    format!(
        "\n### {en}\n\n{ar}\n\n{}",
        table(["Rule", "Clause", "Checked by", "What it asks", "المطلوب"], rules.iter().map(row))
    )
}

fn mark(is_standard: bool) -> &'static str {
    if is_standard { "" } else { " †" }
}

fn table<const N: usize>(headers: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let lines = [headers.join(" | "), ["---"; N].join(" | ")].into_iter().chain(rows.map(|row| row.join(" | ")));
    lines.map(|line| format!("| {line} |\n")).collect()
}

/// Text that Markdown shows as it is.
fn plain(text: &str) -> String {
    text.replace('|', "\\|").replace('*', "\\*").replace('<', "&lt;").replace('\n', " ")
}

#[test]
fn the_page_is_current() {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/reference.md");
    if std::env::var_os("JIDAR_REWRITE").is_some() {
        std::fs::write(&path, page()).unwrap();
    }
    let kept = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(kept == page(), "docs/reference.md is out of date: run this test with JIDAR_REWRITE=1");
}
