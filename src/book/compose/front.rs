//! The cover with its attachments, the title block, and the verdict that both carry.

use typst::foundations::{Array, Bytes, Dict, IntoValue, Value, dict};

use super::Draft;
use crate::book::block::{About, Book, Call, Tone};
use crate::book::script::{shortened, wordings};
use crate::book::settings::Settings;
use crate::book::typeset::colour;
use crate::drawing::title_labels::*;
use crate::findings::Verdict;
use crate::model::Title;
use crate::model::book::{Logo, Revision};
use crate::options::Detail;
use crate::text::{Label, Language, Text, Tongue, label};

const TITLE: Label = label("Calculation book", "المذكرة الحسابية");
/// The cover has room for this many revisions, the latest. The appendix of input has all.
const MOST_REVISIONS: usize = 5;
/// Blank rows make up this number, for revisions by hand.
const FEWEST_REVISIONS: usize = 3;
/// Of the fingerprint's 64.
pub const DIGITS_ON_EACH_PAGE: usize = 16;

/// A project with no name goes by `untitled`.
pub fn about(title: &Title, language: Language, untitled: Label) -> About {
    let tongue = if language == Language::English { Tongue::English } else { Tongue::Arabic };
    let plain = |text: &str| {
        shortened(text, 200).replace(crate::text::fonts::is_unprintable, "\u{FFFD}").replace(char::is_control, "")
    };
    About {
        language,
        title: plain(if title.project.is_empty() { untitled.get(tongue) } else { &title.project }),
        author: plain(&title.engineer),
        date: title.date,
    }
}

pub fn bind(draft: Draft) -> Book {
    Book {
        about: about(&draft.project.title, draft.style.language, TITLE),
        cover: Call::new("cover", with_verdict(&draft, cover(&draft))),
        title_block: Call::new("title-block", with_verdict(&draft, title_block(&draft))),
        blocks: draft.blocks,
    }
}

pub fn verdict(draft: &Draft) -> Call {
    Call::new("verdict", with_verdict(draft, Dict::new()))
}

/// SHA-256 of the workbook's bytes.
pub fn fingerprint(source: &[u8]) -> String {
    crate::seal::digest(&[source])
}

fn with_verdict(draft: &Draft, data: Dict) -> Dict {
    let (verdict, language) = (draft.results.verdict(), draft.style.language);
    let tone = match verdict {
        Verdict::Pass => Tone::Good,
        Verdict::Incomplete => Tone::Caution,
        Verdict::Fail | Verdict::Invalid => Tone::Bad,
    };
    let rtl = language != Language::English;
    data + dict! { "verdict" => wordings(verdict.label(), language), "fill" => colour(tone), "rtl" => rtl }
}

/// A user's text, cut to what its box can hold.
fn typed(text: &str, most: usize) -> Value {
    wordings(Text::same(shortened(text, most)), Language::Both)
}

fn date(date: Option<chrono::NaiveDate>) -> String {
    date.map(|date| date.to_string()).unwrap_or_default()
}

fn title_block(draft: &Draft) -> Dict {
    let title = &draft.project.title;
    let field = |name: Label, value: &str, most: usize| {
        // A blank keeps its line, to be filled in by hand.
        let value = if value.is_empty() { wordings(Text::same("\u{A0}"), Language::Both) } else { typed(value, most) };
        dict! { "label" => wordings(name, draft.style.language), "value" => value }
    };
    dict! {
        "project" => field(PROJECT, &title.project, 90),
        "office" => field(OFFICE, &title.office, 60),
        "revision" => field(REVISION, &title.revision, 10),
        "sheet" => field(label("Sheet", "الصفحة"), "", 0),
        "engineer" => field(ENGINEER, &title.engineer, 45),
        "checked-by" => field(CHECKED_BY, &title.checked_by, 45),
        "fingerprint" => field(FINGERPRINT, &fingerprint(&draft.results.source)[..DIGITS_ON_EACH_PAGE], 64),
        "date" => field(DATE, &date(title.date), 12),
    }
}

fn cover(draft: &Draft) -> Dict {
    let (title, language) = (&draft.project.title, draft.style.language);
    let facts = [
        (OWNER, &title.owner),
        (LOCATION, &title.location),
        (PARCEL, &title.parcel),
        (ENGINEER, &title.engineer),
        (label("Registration number", "رقم التسجيل النقابي"), &title.registration),
        (CHECKED_BY, &title.checked_by),
        (DATE, &date(title.date)),
        (REVISION, &title.revision),
    ];
    let fact = |(name, value): (Label, &String)| {
        Value::Dict(dict! { "label" => wordings(name, language), "value" => typed(value, 70) })
    };
    let all = |labels: &[Label]| labels.iter().map(|&one| wordings(one, language)).collect::<Array>();
    let seals = [
        label("The engineer's seal and signature", "خاتم المهندس الدارس وتوقيعه"),
        label("The checker's seal and signature", "خاتم المهندس المدقق وتوقيعه"),
        label("For the permit office", "للجهة المرخِّصة"),
    ];
    let logo = |logo: &Logo| dict! { "width" => logo.width, "height" => logo.height, "pixels" => Bytes::new(logo.pixels.clone()) };
    dict! {
        "logo" => draft.project.book.logo.as_ref().map(logo),
        "office" => typed(&title.office, 80),
        "title" => wordings(TITLE, language),
        "subtitle" => wordings(subtitle(draft), language),
        "project" => typed(&title.project, 110),
        "facts" => facts.into_iter().map(fact).collect::<Array>(),
        "seals" => all(&seals),
        "revision-headings" => all(&[REVISION, DATE, label("Description", "البيان"), ENGINEER, CHECKED_BY]),
        "revisions" => revisions(&draft.project.book.revisions),
        "attachments" => attachments(draft),
    }
}

fn subtitle(draft: &Draft) -> Text {
    let subject = if draft.project.walls.is_empty() {
        label("Checks of single structural members", "التحقق من عناصر إنشائية منفردة")
    } else {
        label(
            "A building on load-bearing walls, to the Syrian Arab Code of 1994",
            "مبنى من الجدران الحاملة وفق الكود العربي السوري لعام 1994",
        )
    };
    match draft.style.detail {
        Detail::Summary => super::wording::titled(label("Summary only", "خلاصة فقط"), subject),
        Detail::Standard | Detail::Full => subject.into(),
    }
}

fn revisions(all: &[Revision]) -> Array {
    let row = |one: &Revision| {
        [
            typed(&one.name, 10),
            typed(&date(one.date), 12),
            typed(&one.description, 110),
            typed(&one.made_by, 30),
            typed(&one.checked_by, 30),
        ]
    };
    let mut rows: Vec<[Value; 5]> = all[all.len().saturating_sub(MOST_REVISIONS)..].iter().map(row).collect();
    rows.resize(rows.len().max(FEWEST_REVISIONS), std::array::from_fn(|_| typed("", 0)));
    rows.into_iter().map(|row| Array::from_iter(row).into_value()).collect()
}

fn attachments(draft: &Draft) -> Array {
    let file = |name: &str, bytes: Vec<u8>, role: &str, kind: &str, description: &str| {
        let bytes = Bytes::new(bytes);
        Value::Dict(
            dict! { "name" => name, "bytes" => bytes, "role" => role, "kind" => kind, "description" => description },
        )
    };
    let (source, json) = (&draft.results.source, "application/json");
    let (extension, kind) = file_type(source);
    let workbook = || file(&format!("input.{extension}"), source.clone(), "source", kind, "The input workbook");
    let results = file("results.json", crate::json::write(draft.results).into_bytes(), "data", json, "Every result");
    let settings = Settings::new(draft.style, &draft.results.project.title).json();
    let settings = file("book.json", settings.into_bytes(), "supplement", json, "How the book was made");
    draft.style.attaches_workbook.then(workbook).into_iter().chain([results, settings]).collect()
}

/// The extension and media type, by the names that a zip package lists in plain text.
fn file_type(bytes: &[u8]) -> (&'static str, &'static str) {
    let holds = |name: &[u8]| bytes.windows(name.len()).any(|window| window == name);
    if bytes.starts_with(&[0xD0, 0xCF, 0x11, 0xE0]) {
        ("xls", "application/vnd.ms-excel")
    } else if holds(b"xl/workbook.bin") {
        ("xlsb", "application/vnd.ms-excel.sheet.binary.macroEnabled.12")
    } else if holds(b"xl/vbaProject.bin") {
        ("xlsm", "application/vnd.ms-excel.sheet.macroEnabled.12")
    } else if holds(b"META-INF/manifest.xml") {
        ("ods", "application/vnd.oasis.opendocument.spreadsheet")
    } else {
        ("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
    }
}
