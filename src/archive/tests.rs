use std::sync::LazyLock;

use lopdf::{Document, Object, Stream};

use super::Comparison;
use super::changes::{Side, changes};
use super::pdf::{Archived, Unreadable};
use super::record::Record;
use super::verify::verify;
use crate::calc::units::Units;
use crate::input::fixtures::HOUSE;
use crate::options::{Detail, Options};
use crate::testing;
use crate::text::{Language, Tongue};
use crate::workbook::template;

const MEMBERS: &str = "
[Materials]
ID | Type | Strength | Mortar | Unit weight
M1 | dressed stone | 250 | 50 | 24
[Sections]
ID | Material | Length | Thickness | Height | N
P1 | M1 | 100 | 30 | 3 | 100
";

fn workbook(plain: &str, tongue: Tongue) -> Vec<u8> {
    template::write(tongue, false, &testing::read(plain).tables).unwrap()
}

fn book_of(workbook: &[u8], without_workbook: bool) -> Vec<u8> {
    let (language, units) = (Some(Language::English), Some(Units::Si));
    crate::check(workbook).book(&Options { language, units, detail: Detail::Summary, without_workbook }).unwrap()
}

static WORKBOOK: LazyLock<Vec<u8>> = LazyLock::new(|| workbook(MEMBERS, Tongue::English));
static BOOK: LazyLock<Vec<u8>> = LazyLock::new(|| book_of(&WORKBOOK, false));

fn edited(edit: impl FnOnce(&mut Document)) -> Vec<u8> {
    let (mut document, mut bytes) = (Document::load_mem(&BOOK).unwrap(), Vec::new());
    edit(&mut document);
    document.save_to(&mut bytes).unwrap();
    bytes
}

/// The book with other bytes in the attachment that starts with `start`.
fn with_attachment(start: &[u8], change: impl Fn(Vec<u8>) -> Vec<u8>) -> Vec<u8> {
    edited(|document| {
        let mut streams = document.objects.values_mut().filter_map(|object| object.as_stream_mut().ok());
        let stream =
            streams.find(|stream| stream.get_plain_content().is_ok_and(|bytes| bytes.starts_with(start))).unwrap();
        stream.set_plain_content(change(stream.get_plain_content().unwrap()));
        stream.compress().unwrap();
    })
}

fn replacing(old: &str, new: &str) -> impl Fn(Vec<u8>) -> Vec<u8> {
    move |bytes| String::from_utf8(bytes).unwrap().replacen(old, new, 1).into_bytes()
}

fn english(comparison: Comparison) -> (bool, String) {
    (comparison.is_same, comparison.lines.iter().map(|line| format!("{}\n", line.en)).collect())
}

#[track_caller]
fn assert_differs(book: &[u8], words: &[&str]) {
    let (is_same, said) = english(verify(book, &Archived::open(book).unwrap()).unwrap());
    assert!(!is_same && words.iter().all(|word| said.contains(word)), "{said}");
}

fn diff(old: &[u8], new: &[u8]) -> (bool, String) {
    english(changes(&Side::open(old).unwrap(), &Side::open(new).unwrap()))
}

#[test]
fn a_book_gives_back_its_workbook_and_matches_it() {
    let book = Archived::open(&BOOK).unwrap();
    assert!(book.workbook() == Ok(("xlsx", WORKBOOK.clone())));
    let (is_same, said) = english(verify(&BOOK, &book).unwrap());
    assert!(is_same && said.contains("no signature"), "{said}");
}

#[test]
fn a_changed_result_is_listed() {
    let results = br#"{"format""#;
    assert_differs(
        &with_attachment(results, replacing(r#""status":"pass""#, r#""status":"fail""#)),
        &["FAIL", "→ pass", "outside the pages"],
    );
    assert_differs(
        &with_attachment(results, replacing(r#""N":{"value":100.0"#, r#""N":{"value":100.01"#)),
        &["P1", "N 100.01 kN → 100 kN"],
    );
    assert_differs(&with_attachment(results, replacing(r#""P1""#, r#""P9""#)), &["P9", "gone", "new"]);
}

#[test]
fn a_changed_workbook_shows_in_the_pages_and_the_results() {
    let heavier = workbook(&MEMBERS.replace("3 | 100", "3 | 900"), Tongue::English);
    assert_differs(&with_attachment(b"PK", |_| heavier.clone()), &["Pages that differ: 1, 2", "Verdict: ", "→ FAIL"]);
    let faulty = workbook(&MEMBERS.replace("P1 | M1", "P1 | M2"), Tongue::English);
    assert_differs(&with_attachment(b"PK", |_| faulty.clone()), &["cannot use", "Sections!B2"]);
}

#[test]
fn a_changed_page_is_named() {
    let covered = edited(|document| {
        document.add_page_contents(document.get_pages()[&2], b"1 g 0 0 500 500 re f".to_vec()).unwrap()
    });
    assert_differs(&covered, &["Pages that differ: 2.", "agree"]);
    assert_differs(&[&BOOK[..], b"\n% a note\n"].concat(), &["added after it"]);
}

#[test]
fn a_book_of_another_version_is_never_confirmed() {
    let older = with_attachment(br#"{"version""#, replacing(crate::VERSION, "0.0.1"));
    assert_differs(&older, &["NOT CONFIRMED", "version 0.0.1", "agree with those computed now"]);
}

#[test]
fn a_book_that_a_viewer_packed_again_is_still_read() {
    let mut packed = Vec::new();
    Document::load_mem(&BOOK).unwrap().save_modern(&mut packed).unwrap();
    assert_differs(&packed, &["how the file was saved", "agree"]);
}

#[test]
fn a_file_that_cannot_be_read_says_why() {
    let foreign = edited(|document| _ = document.catalog_mut().unwrap().remove(b"Names"));
    let mut bomb = Stream::new(lopdf::Dictionary::from_iter([("Type", "ObjStX".into())]), vec![b' '; 5_000_000]);
    bomb.compress().unwrap();
    let mut unfolding = edited(|document| _ = document.add_object(bomb));
    let at = unfolding.windows(6).position(|window| window == b"ObjStX").unwrap();
    unfolding[at + 5] = b'm';
    for (bytes, why) in [
        (Vec::new(), Unreadable::NotPdf),
        (WORKBOOK.clone(), Unreadable::NotPdf),
        (BOOK[..BOOK.len() - 40].to_vec(), Unreadable::Damaged),
        (b"%PDF-1.7\nnothing\n%%EOF".to_vec(), Unreadable::Damaged),
        (foreign, Unreadable::Foreign),
        ([&BOOK[..], &vec![0; 60_000_000]].concat(), Unreadable::TooLarge),
        (unfolding, Unreadable::TooLarge),
        (with_attachment(b"PK", |_| vec![0; 30_000_001]), Unreadable::TooLarge),
        (with_attachment(b"PK", |bytes| bytes[..999].to_vec()), Unreadable::Damaged),
        (book_of(&WORKBOOK, true), Unreadable::NoWorkbook),
    ] {
        assert_eq!(Archived::open(&bytes).and_then(|book| book.workbook()).err(), Some(why));
    }
}

#[test]
fn an_attachment_with_a_path_for_a_name_is_no_workbook() {
    fn rename(object: &mut Object) {
        match object {
            Object::String(name, _) if name == b"input.xlsx" => *name = b"input.xlsx/../../evil.xlsx".to_vec(),
            Object::Array(items) => items.iter_mut().for_each(rename),
            Object::Dictionary(entries) => entries.iter_mut().for_each(|(_, value)| rename(value)),
            _ => {}
        }
    }
    let hostile = edited(|document| document.objects.values_mut().for_each(rename));
    assert_eq!(Archived::open(&hostile).unwrap().workbook().err(), Some(Unreadable::NoWorkbook));
}

#[test]
fn another_language_or_container_is_no_change() {
    let same = (true, "No input changed.\nNo verdict changed.\n".to_owned());
    assert_eq!(diff(&BOOK, &workbook(MEMBERS, Tongue::Arabic)), same);
}

#[test]
fn changed_inputs_and_verdicts_are_listed() {
    let revised =
        format!("{}P2 | M1 | 100 | 30 | 3 | 50\n[Project]\nRevision | B", MEMBERS.replace("3 | 100", "3 | 900"));
    let revised = workbook(&revised, Tongue::English);
    let (is_same, said) = diff(&BOOK, &revised);
    for words in [
        "Project, Revision: blank → B",
        "Sections, P1, N: 100 kN → 900 kN",
        "row added: ID P2",
        "Verdict: ",
        "→ FAIL (",
    ] {
        assert!(!is_same && said.contains(words), "{words}: {said}");
    }
    assert!(diff(&revised, &BOOK).1.contains("row removed: ID P2"));
    assert!(diff(&book_of(&WORKBOOK, true), &revised).1.starts_with("Inputs are not compared"));
}

#[test]
fn rows_of_one_name_are_told_apart_and_only_storeys_have_an_order() {
    let listed = |old: &str, new: &str| {
        let lines = super::inputs::changes(&testing::read(old).tables, &testing::read(new).tables);
        lines.into_iter().map(|line| line.en).collect::<Vec<_>>()
    };
    let old = format!("{HOUSE}D | 7 | 2\n");
    assert_eq!(
        listed(&old, &HOUSE.replace("D | 4.5 |", "D | 7 | 3\nD | 4.5 |")),
        ["Loads, D (Dead 7 kN/m), Live: 2 kN/m → 3 kN/m"]
    );
    let swapped = HOUSE.replace("أرضي | 3.3 | no\n1 | 3.1", "1 | 3.1\nأرضي | 3.3 | no");
    assert_eq!(listed(HOUSE, &swapped), ["Storeys, order: أرضي, 1 → 1, أرضي"]);
}

#[test]
fn the_worst_ratio_is_a_failures_and_never_a_justified_one() {
    let worst = |more: &str| {
        let justified = r#"{"rule": "a", "status": "warn", "ratio": 3.0, "justification": "studied"}"#;
        let json = format!(
            r#"{{"verdict": "", "results": [{justified}, {{"rule": "b", "status": "pass", "ratio": 0.8}}{more}]}}"#
        );
        serde_json::from_str::<Record>(&json).unwrap().worst_ratio()
    };
    assert_eq!(worst(""), Some(0.8));
    assert_eq!(worst(r#", {"rule": "c", "status": "fail", "ratio": 1.2}"#), Some(1.2));
    assert_eq!(worst(r#", {"rule": "c", "status": "fail"}"#), None);
}

/// The two files are never made again: they stand for what an office has kept.
#[test]
fn a_book_and_a_workbook_of_format_1_are_still_read() {
    let kept = include_bytes!("../../tests/fixtures/format-1.pdf");
    let workbook = include_bytes!("../../tests/fixtures/format-1.xlsx");
    let book = Archived::open(kept).unwrap();
    assert!(book.workbook() == Ok(("xlsx", workbook.to_vec())));
    assert_eq!(book.record().unwrap().verdict().en, "Every check passes");
    assert_eq!(crate::results::Results::of_bytes(workbook).diagnostics.all(), []);
    assert!(diff(kept, workbook).1.starts_with("No input changed."));
    assert!(!english(verify(kept, &book).unwrap()).1.contains("cannot use"));
}
