//! Makes docs/reference from the schema, the registry and the readings, and holds the pages to them.

mod readings;
mod rules;
mod sheets;

use std::collections::BTreeMap;
use std::path::Path;

use crate::input::limits;
use crate::testing::samples::root;
use crate::text::{Label, Text, Tongue, label};

/// One page, in one language.
struct Page {
    /// From the language's folder.
    path: String,
    title: String,
    /// Beside its link in the index.
    summary: String,
    body: String,
}

const OPENING: Label = label(
    "Every sheet, column, choice, limit, rule and reading. These pages are made from the program itself: \
     `JIDAR_REWRITE=1 cargo test reference` writes them again. [The workbook](../../workbook.md) says how cells are read. \
     [بالعربية](../ar/README.md)",
    "جميع الأوراق والأعمدة والخيارات والحدود والقواعد وتفسير البنود. تُولَّد هذه الصفحات من البرنامج نفسه. \
     [In English](../en/README.md)",
);

fn pages(tongue: Tongue) -> Vec<Page> {
    let parts = [
        (label("Sheets", "الأوراق"), sheets::pages(tongue)),
        (label("Rules", "القواعد"), rules::pages(tongue)),
        (label("Readings and assumptions", "تفسير بنود الكود والافتراضات"), readings::pages(tongue)),
    ];
    let mut body = format!("{}\n", OPENING.get(tongue));
    for (heading, pages) in &parts {
        let line = |page: &Page| format!("- [{}]({}): {}\n", page.title, page.path, page.summary);
        body += &format!("\n## {}\n\n{}", heading.get(tongue), pages.iter().map(line).collect::<String>());
    }
    let limits = limits::ALL.iter().map(|limit| [limit.most.to_string(), plain(limit.what.get(tongue))]);
    let heading = label("Limits of a workbook", "حدود المصنف").get(tongue);
    body +=
        &format!("\n## {heading}\n\n{}", table(tongue, [label("At most", "الحد الأقصى"), label("Of", "من")], limits));
    let title = label("Reference", "المرجع").get(tongue).to_owned();
    let index = Page { path: "README.md".to_owned(), title, summary: String::new(), body };
    parts.into_iter().flat_map(|(_, pages)| pages).chain([index]).collect()
}

fn files() -> BTreeMap<String, String> {
    let english = pages(Tongue::English).into_iter();
    let english = english.map(|page| (format!("en/{}", page.path), format!("# {}\n\n{}", page.title, page.body)));
    let arabic = pages(Tongue::Arabic).into_iter().map(|page| {
        (format!("ar/{}", page.path), format!("<div dir=\"rtl\">\n\n# {}\n\n{}\n</div>\n", page.title, page.body))
    });
    english.chain(arabic).collect()
}

fn file_name(folder: &str, name: &str) -> String {
    format!("{folder}/{}.md", name.to_lowercase().replace(' ', "-"))
}

fn table<const N: usize>(tongue: Tongue, headers: [Label; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let headers = headers.map(|header| header.get(tongue)).join(" | ");
    let lines = [headers, ["---"; N].join(" | ")].into_iter().chain(rows.map(|row| row.join(" | ")));
    lines.map(|line| format!("| {line} |\n")).collect()
}

/// Text that Markdown shows as it is.
fn plain(text: &str) -> String {
    text.replace('|', "\\|").replace('*', "\\*").replace('<', "&lt;").replace('\n', " ")
}

fn worded(text: Text, tongue: Tongue) -> String {
    text.get(tongue).to_owned()
}

fn kept(folder: &Path, name: &str) -> BTreeMap<String, String> {
    let mut files = BTreeMap::new();
    for entry in folder.read_dir().unwrap().map(Result::unwrap) {
        let own = format!("{name}{}", entry.file_name().to_str().unwrap());
        if entry.path().is_dir() {
            files.extend(kept(&entry.path(), &format!("{own}/")));
        } else {
            files.insert(own, std::fs::read_to_string(entry.path()).unwrap().replace("\r\n", "\n"));
        }
    }
    files
}

#[test]
fn the_pages_are_current() {
    let folder = root().join("docs/reference");
    if std::env::var_os("JIDAR_REWRITE").is_some() {
        let _ = std::fs::remove_dir_all(&folder);
        for (name, text) in files() {
            std::fs::create_dir_all(folder.join(&name).parent().unwrap()).unwrap();
            std::fs::write(folder.join(name), text).unwrap();
        }
    }
    assert!(kept(&folder, "") == files(), "docs/reference is out of date: run this test with JIDAR_REWRITE=1");
}
