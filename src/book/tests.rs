//! What the book's tests share, and the tests of the PDF as a file.

use lopdf::{Document, Object};

use crate::calc::units::Units;
use crate::options::{Detail, Style};
use crate::results::Results;
use crate::testing::run;
use crate::text::Language;

pub const FAILING: &str = include_str!("../../samples/source/failing.txt");

pub fn style(language: Language, detail: Detail) -> Style {
    Style { language, units: Units::Kgf, detail, attaches_workbook: true }
}

/// Piers P1, P2 and so on, each of 100 × 30 cm, under these forces in kN.
pub fn members(forces: &[f64]) -> String {
    let rows: String =
        forces.iter().zip(1..).map(|(force, id)| format!("P{id} | BL | 100 | 30 | 3 | {force}\n")).collect();
    format!(
        "[Materials]\nID | Type | Strength | Mortar\nBL | concrete block | 100 | ordinary\n\
         [Sections]\nID | Material | Length | Thickness | Height | N\n{rows}"
    )
}

fn attachments(pdf: &[u8]) -> Vec<(String, Vec<u8>)> {
    let document = Document::load_mem(pdf).unwrap();
    let file = |object: &Object| {
        let entry = object.as_dict().ok()?;
        let stream = entry.get(b"EF").ok()?.as_dict().ok()?.get_deref(b"F", &document).ok()?.as_stream().ok()?;
        let name = String::from_utf8(entry.get(b"F").ok()?.as_str().ok()?.to_vec()).ok()?;
        Some((name, stream.get_plain_content().ok()?))
    };
    let mut files: Vec<_> = document.objects.values().filter_map(file).collect();
    files.sort();
    files
}

#[test]
fn the_same_input_gives_the_same_bytes_with_its_files_attached() {
    let source = b"\xD0\xCF\x11\xE0 an old workbook".to_vec();
    let results = || Results {
        source: source.clone(),
        ..run(&(members(&[100.0, 5000.0]) + "[Project]\nItem | Value\nDate | 2026-03-10"))
    };
    let style = style(Language::Both, Detail::Standard);
    let pdf = super::write(&results(), style).unwrap();
    assert!(pdf == super::write(&results(), style).unwrap());

    let text = String::from_utf8_lossy(&pdf);
    assert!(text.contains("<pdfaid:part>3</pdfaid:part>") && text.contains("D:20260310"));
    let choices = r#""language":"both","units":"kgf","detail":"standard""#;
    let title = r#""project":"","parcel":"","revision":"","date":"2026-03-10""#;
    let settings = format!(r#"{{"version":"{}",{choices},{title}}}"#, crate::VERSION);
    let expected = [
        ("book.json", settings.into()),
        ("input.xls", source.clone()),
        ("results.json", crate::json::write(&results()).into()),
    ];
    assert_eq!(attachments(&pdf), expected.map(|(name, bytes)| (name.to_owned(), bytes)));
}

#[test]
fn the_workbook_can_be_left_out() {
    let style = Style { attaches_workbook: false, ..style(Language::Arabic, Detail::Summary) };
    let names: Vec<String> =
        attachments(&super::write(&run(&members(&[100.0])), style).unwrap()).into_iter().map(|file| file.0).collect();
    assert_eq!(names, ["book.json", "results.json"]);
}
