//! The register: a workbook with a row for each book.

use rust_xlsxwriter::{ExcelDateTime, Format, FormatAlign, Worksheet, XlsxError};

use super::pdf::Archived;
use crate::book::settings::Settings;
use crate::diagnostic::Diagnostics;
use crate::error::Error;
use crate::input::{generated, load};
use crate::text::spelling::one_line;
use crate::text::{Label, Text, Tongue, label};
use crate::workbook::{scripts, template};

/// Each with its width in characters.
const HEADERS: [(Label, u32); 9] = [
    (label("Project", "المشروع"), 40),
    (label("Parcel", "رقم العقار"), 14),
    (label("Revision", "رقم المراجعة"), 14),
    (label("Date", "التاريخ"), 13),
    (label("Verdict", "النتيجة"), 30),
    (label("Worst ratio", "أكبر نسبة"), 14),
    (label("Version", "الإصدار"), 11),
    (label("Book", "المذكرة"), 45),
    (label("Problem", "ملاحظة"), 90),
];

/// After those, in a register that is rechecked.
const RECHECK_HEADERS: [(Label, u32); 3] = [
    (label("Changed", "تغيّر الحكم"), 14),
    (label("Verdict now", "الحكم الآن"), 30),
    (label("Rules that do not pass now", "التحقيقات غير المحققة الآن"), 60),
];

/// What this version finds of a book's workbook.
struct Recheck {
    is_changed: bool,
    verdict: Text,
    rules: String,
}

/// What a book says of itself.
pub struct Summary {
    settings: Settings,
    verdict: Text,
    worst_ratio: Option<f64>,
    recheck: Option<Recheck>,
}

impl Summary {
    /// Nothing is recomputed unless `recheck` asks for it.
    pub fn of(bytes: &[u8], recheck: bool) -> Result<Self, Text> {
        let book = Archived::open(bytes)?;
        let record = book.record()?;
        let again = |(_, workbook): (_, Vec<u8>)| {
            let results = crate::results::Results::of_bytes(&workbook);
            let open = results
                .rules
                .iter()
                .filter(|rule| rule.worst().is_some_and(|worst| worst.status > crate::calc::Status::Warn));
            let verdict = Text::from(results.verdict().label());
            Recheck {
                is_changed: verdict != record.verdict(),
                verdict,
                rules: open.map(|one| one.rule.name).collect::<Vec<_>>().join(", "),
            }
        };
        let recheck = recheck.then(|| book.workbook()).transpose()?.map(again);
        Ok(Self { settings: book.settings, verdict: record.verdict(), worst_ratio: record.worst_ratio(), recheck })
    }

    /// From the book's verdict to this version's, if it was rechecked and they differ.
    pub fn change(&self) -> Option<Text> {
        let now = self.recheck.as_ref().filter(|now| now.is_changed)?;
        Some(super::record::change(self.verdict.clone(), now.verdict.clone()))
    }
}

pub struct Entry {
    /// The path to the book from the register's folder.
    pub link: String,
    pub summary: Result<Summary, Text>,
}

pub fn write(entries: &[Entry], tongue: Tongue) -> Result<Vec<u8>, Error> {
    assemble(entries, tongue).map_err(crate::error::of_workbook)
}

/// Whether a file is a workbook that holds nothing of the user's, as a register is.
pub fn is_register(bytes: &[u8]) -> bool {
    load::load(bytes, &mut Diagnostics::default()).is_some_and(|grid| grid.sheets.is_empty())
}

fn assemble(entries: &[Entry], tongue: Tongue) -> Result<Vec<u8>, XlsxError> {
    let mut page = template::page(&generated::name(label("Register", "السجل").get(tongue)), tongue)?;
    let is_rechecked = entries.iter().any(|entry| entry.summary.as_ref().is_ok_and(|book| book.recheck.is_some()));
    let headers = [&HEADERS[..], if is_rechecked { &RECHECK_HEADERS } else { &[] }].concat();
    for (column, &(header, width)) in (0..).zip(&headers) {
        page.set_column_width(column, width)?.write_with_format(
            0,
            column,
            header.get(tongue),
            &template::heading(false).set_align(FormatAlign::Center),
        )?;
    }
    page.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?.autofilter(
        0,
        0,
        entries.len() as u32,
        headers.len() as u16 - 1,
    )?;
    for (row, entry) in (1..).zip(entries) {
        write_entry(&mut page, row, entry, tongue)?;
    }
    let mut workbook = template::workbook()?;
    workbook.push_worksheet(page);
    crate::workbook::saved(workbook)
}

/// The writer would escape the path itself, but leaves alone one in which a `%` looks like an escape.
fn escaped(path: &str) -> String {
    let escape = |c: char| if "% \"<>[]^`{}".contains(c) { format!("%{:02x}", u32::from(c)) } else { c.to_string() };
    path.chars().map(escape).collect()
}

fn write_entry(page: &mut Worksheet, row: u32, entry: &Entry, tongue: Tongue) -> Result<(), XlsxError> {
    let fit = |text: &str| one_line(text).chars().take(255).collect::<String>();
    // A path that Excel cannot follow is still listed: it would take `#` for a place inside the file.
    let (target, path) = (format!("file:///{}", escaped(&entry.link)), fit(&entry.link));
    let is_odd = entry.link.contains('#') || entry.link.contains(char::is_control);
    if is_odd
        || scripts::write_link(
            page,
            (row, 7),
            &target,
            &path,
            &Format::new().set_hyperlink().set_align(FormatAlign::Center),
        )
        .is_err()
    {
        page.write_string(row, 7, path)?;
    }
    let centred = Format::new().set_align(FormatAlign::Center);
    let Summary { settings, verdict, worst_ratio, recheck } = match &entry.summary {
        Ok(summary) => summary,
        Err(problem) => {
            let format = scripts::directed(Format::new(), problem.get(tongue));
            return page.write_string_with_format(row, 8, problem.get(tongue), &format).map(drop);
        }
    };
    let texts = [&settings.project, &settings.parcel, &settings.revision, verdict.get(tongue), &settings.version];
    for (column, text) in [0, 1, 2, 4, 6].into_iter().zip(texts) {
        page.write_string_with_format(row, column, fit(text), &scripts::directed(centred.clone(), text))?;
    }
    if let Some(date) = settings
        .date
        .parse::<chrono::NaiveDate>()
        .ok()
        .and_then(|date| ExcelDateTime::parse_from_str(&date.to_string()).ok())
    {
        page.write_datetime_with_format(row, 3, date, &centred.clone().set_num_format("yyyy-mm-dd"))?;
    }
    if let Some(now) = recheck {
        let (mark, format) = match now.is_changed {
            true => (label("CHANGED", "تغيّر"), centred.clone().set_bold().set_background_color(0xFF_C7_CE)),
            false => (label("no", "لا"), centred.clone()),
        };
        for (column, text) in (HEADERS.len() as u16..).zip([mark.get(tongue), now.verdict.get(tongue), &now.rules]) {
            page.write_string_with_format(row, column, text, &scripts::directed(format.clone(), text))?;
        }
    }
    if let Some(ratio) = worst_ratio {
        page.write_number_with_format(row, 5, *ratio, &centred.clone().set_num_format("0.00#"))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_escapes_each_percent_sign_once() {
        for (link, target) in
            [("a%20b.pdf", "a%2520b.pdf"), ("بيت 100%.pdf", "بيت%20100%25.pdf"), ("[a].pdf", "%5ba%5d.pdf")]
        {
            let bytes =
                write(&[Entry { link: link.to_owned(), summary: Err(Text::default()) }], Tongue::English).unwrap();
            let mut zip = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
            let links = std::io::read_to_string(zip.by_name("xl/worksheets/_rels/sheet1.xml.rels").unwrap()).unwrap();
            assert!(links.contains(&format!("Target=\"{target}\"")), "{links}");
        }
    }
}
