use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{Format, Formula, Workbook};
use zip::write::SimpleFileOptions;

use super::{Refusal, grid, ods};
use crate::input::fixtures::Dice;
use crate::input::grid::{Dialect, GridSheet, Typed};
use crate::input::limits;

type Parts = Vec<(String, Vec<u8>)>;

/// [`small_workbook`] as LibreOffice saves it.
const XLS: &[u8] = include_bytes!("../../../tests/fixtures/small.xls");
const ODS: &[u8] = include_bytes!("../../../tests/fixtures/small.ods");

fn zipped(parts: &Parts) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        zip.start_file(name.as_str(), SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn parts(bytes: &[u8]) -> Parts {
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let count = zip.len();
    let part = |index| {
        let (mut file, mut bytes) = (zip.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        (String::from_utf8(file.name_raw().to_vec()).unwrap(), bytes)
    };
    (0..count).map(part).collect()
}

#[track_caller]
fn replaced(bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
    let (before, mut after) = (parts(bytes), parts(bytes));
    for (_, bytes) in after.iter_mut().filter(|(name, _)| name.ends_with(".xml") || name.ends_with(".rels")) {
        *bytes = String::from_utf8_lossy(bytes).replace(old, new).into_bytes();
    }
    assert!(before != after, "{old}");
    zipped(&after)
}

/// A text merged down, a number, a formula, a date, an error in a hidden row, and a cell far away.
fn small_workbook() -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("الجدران").unwrap();
    sheet.merge_range(1, 1, 2, 1, "حجر & <stone>", &Format::new()).unwrap().write(1, 2, 2.5).unwrap();
    sheet.write_formula(1, 3, Formula::new("C2*2").set_result("5")).unwrap();
    sheet.write_with_format(1, 4, 46037, &Format::new().set_num_format("yyyy-mm-dd")).unwrap();
    sheet.write_formula(2, 2, Formula::new("1/0").set_result("#DIV/0!")).unwrap().set_row_hidden(2).unwrap();
    sheet.write(65_535, 255, "far").unwrap();
    workbook.save_to_buffer().unwrap()
}

#[track_caller]
fn only_sheet(bytes: &[u8]) -> GridSheet {
    let mut sheets = grid(bytes).unwrap().sheets;
    assert_eq!(sheets.len(), 1);
    sheets.remove(0)
}

fn compound_file(name: &str, stream: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream(name).unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}

#[test]
fn every_format_gives_the_same_cells() {
    let strict = replaced(
        &small_workbook(),
        "schemas.openxmlformats.org/spreadsheetml/2006/main",
        "purl.oclc.org/ooxml/spreadsheetml/main",
    );
    let strict = replaced(
        &strict,
        "schemas.openxmlformats.org/officeDocument/2006/relationships",
        "purl.oclc.org/ooxml/officeDocument/relationships",
    );
    for bytes in [&small_workbook(), &strict, XLS, ODS] {
        let sheet = only_sheet(bytes);
        let cells: Vec<_> = sheet.cells.iter().map(|(at, entry)| (*at, entry.value.clone())).collect();
        let expected = [
            ((1, 1), Typed::Text("حجر & <stone>".to_owned())),
            ((1, 2), Typed::Number(2.5)),
            ((1, 3), Typed::Number(5.0)),
            ((1, 4), Typed::Date("2026-01-15".parse().unwrap())),
            ((2, 2), Typed::Error("#DIV/0!".to_owned())),
            ((65_535, 255), Typed::Text("far".to_owned())),
        ];
        assert_eq!((sheet.name.as_str(), &cells[..]), ("الجدران", &expected[..]));
        assert_eq!((sheet.merged, Vec::from_iter(sheet.hidden_rows)), (vec![((1, 1), (2, 1))], vec![2]));
        // The far cell costs an .xls the text of its formulas.
        assert_eq!(sheet.cells[&(1, 3)].formula.as_deref(), (bytes != XLS).then_some("C2*2"));
    }
}

/// No free program writes the format, so the records are put together from MS-XLSB.
#[test]
fn a_binary_workbook_is_read() {
    let record = |kind: u16, fields: &[&[u8]]| {
        let kind = if kind < 128 { vec![kind as u8] } else { vec![kind as u8 | 128, (kind >> 7) as u8] };
        [kind, vec![fields.concat().len() as u8], fields.concat()].concat()
    };
    let wide = |text: &str| {
        [vec![text.chars().count() as u8, 0, 0, 0], text.encode_utf16().flat_map(u16::to_le_bytes).collect()].concat()
    };
    let links = |all: &[(&str, &str)]| {
        let links = all.iter().zip(1..).map(|((kind, target), id)| {
            let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
            format!(r#"<Relationship Id="r{id}" Type="{kind}" Target="{target}"/>"#)
        });
        format!("<Relationships>{}</Relationships>", links.collect::<String>()).into_bytes()
    };
    let styles = [
        record(615, &[&[1, 0, 0, 0]]),
        record(44, &[&[164, 0], &wide("0\" cm\"")]),
        record(47, &[&[0, 0, 9, 0], &[0; 12]]),
        record(617, &[&[2, 0, 0, 0]]),
        record(47, &[&[0; 16]]),
        record(47, &[&[0, 0, 164, 0], &[0; 12]]),
    ];
    let table = record(343, &[&[0u32, 3, 0, 1, 0, 1, 1, 1].map(u32::to_le_bytes).concat()]);
    let book = [record(156, &[&[0; 8], &wide("r1"), &wide("Walls")]), record(144, &[]), record(132, &[])];
    let sheet = [
        record(148, &[&[0; 16]]),
        record(145, &[]),
        record(0, &[&[3, 0, 0, 0], &[0; 7], &[0x10], &[0; 5]]),
        record(5, &[&[0, 0, 0, 0, 1, 0, 0, 0], &2.5f64.to_le_bytes()]),
        record(6, &[&[1, 0, 0, 0], &[0; 4], &wide("حجر")]),
        record(146, &[]),
        record(176, &[&[3, 0, 0, 0, 4, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]]),
    ];
    let sheet = only_sheet(&zipped(&vec![
        ("_rels/.rels".to_owned(), links(&[("officeDocument", "xl/workbook.bin")])),
        (
            "xl/_rels/workbook.bin.rels".to_owned(),
            links(&[("worksheet", "worksheets/sheet1.bin"), ("styles", "styles.bin")]),
        ),
        ("xl/worksheets/_rels/sheet1.bin.rels".to_owned(), links(&[("table", "../tables/table1.bin")])),
        ("xl/tables/table1.bin".to_owned(), table),
        ("xl/styles.bin".to_owned(), styles.concat()),
        ("xl/workbook.bin".to_owned(), book.concat()),
        ("xl/worksheets/sheet1.bin".to_owned(), sheet.concat()),
    ]));
    assert_eq!(sheet.cells.values().map(|entry| entry.value.shown()).collect::<Vec<_>>(), ["2.5", "حجر"]);
    assert_eq!(
        (Vec::from_iter(sheet.formats), sheet.totals),
        (vec![((3, 0), "0\" cm\"".into())], vec![((3, 0), (3, 1))])
    );
    assert_eq!((sheet.merged, Vec::from_iter(sheet.hidden_rows)), (vec![((3, 1), (4, 1))], vec![3]));
}

#[test]
fn a_number_keeps_its_format_and_a_time_its_number() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_with_format(0, 0, 0.25, &Format::new().set_num_format_index(9)).unwrap();
    sheet.write_with_format(0, 1, 30, &Format::new().set_num_format("0\" t/m\"")).unwrap();
    sheet.write_with_format(0, 2, 0.5, &Format::new().set_num_format_index(20)).unwrap();
    sheet
        .write_array_formula(0, 3, 0, 3, Formula::new("MAX(A1:B1*2)").set_result("60"))
        .unwrap()
        .write(0, 4, " ")
        .unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    for bytes in [bytes.clone(), replaced(&bytes, " r=\"B1\"", "")] {
        let sheet = only_sheet(&bytes);
        assert_eq!(sheet.formats.values().map(AsRef::as_ref).collect::<Vec<&str>>(), ["0%", "0\" t/m\"", "h:mm"]);
        assert_eq!((&sheet.cells[&(0, 0)].value, sheet.times[&(0, 2)]), (&Typed::Number(0.25), 0.5));
        assert_eq!((Vec::from_iter(sheet.arrays), Vec::from_iter(sheet.spaces)), (vec![(0, 3)], vec![(0, 4)]));
    }
    let ods = replaced(ODS, "office:value-type=\"float\"", "office:value-type=\"percentage\"");
    assert_eq!(&*only_sheet(&ods).formats[&(1, 2)], "0.00%");
}

#[test]
fn formulas_are_not_trusted_where_the_workbook_calculates_otherwise() {
    let dialect = |bytes: &[u8]| grid(bytes).unwrap().dialect;
    assert_eq!([&small_workbook(), ODS, XLS].map(dialect), [Dialect::Excel, Dialect::OpenDocument, Dialect::Unknown]);
    for setting in ["calcMode=\"manual\"", "iterate=\"1\"", "fullPrecision=\"0\""] {
        assert_eq!(dialect(&replaced(&small_workbook(), "<calcPr ", &format!("<calcPr {setting} "))), Dialect::Unknown);
    }
}

#[test]
fn the_programs_own_sheets_do_not_count_towards_the_limit() {
    let with = |count: usize| {
        let mut workbook = Workbook::new();
        for name in (0..count).map(|number| number.to_string()).chain(["» Summary".to_owned()]) {
            workbook.add_worksheet().set_name(name).unwrap();
        }
        grid(&workbook.save_to_buffer().unwrap()).err()
    };
    assert_eq!([200, 201].map(with), [None, Some(Refusal::Past(limits::SHEETS))]);
}

#[test]
fn dates_may_count_from_1904() {
    let bytes = replaced(&replaced(&small_workbook(), "<workbookPr ", "<workbookPr date1904=\"1\" "), "46037", "44575");
    assert_eq!(only_sheet(&bytes).cells[&(1, 4)].value.shown(), "2026-01-15");
}

#[test]
fn a_formula_with_no_value_or_a_stand_in_zero_is_marked() {
    assert_eq!(only_sheet(&replaced(&small_workbook(), "<v>5</v>", "")).cells[&(1, 3)].value, Typed::Unevaluated);
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write_formula(0, 0, "1+1").unwrap();
    let uncomputed = workbook.save_to_buffer().unwrap();
    assert_eq!(only_sheet(&uncomputed).cells[&(0, 0)].value, Typed::Unevaluated);
    assert_eq!(only_sheet(&replaced(&uncomputed, "fullCalcOnLoad=\"1\"", "")).cells[&(0, 0)].value, Typed::Number(0.0));
}

#[test]
fn open_document_formulas_take_excels_form() {
    let formula = r#"of:=IF([$'My.loads'.$A$1]>1.5;SUM([.A1:.B2]);"a;[b]")"#;
    assert_eq!(ods::in_excel_form(formula), r#"IF('My.loads'!$A$1>1.5,SUM(A1:B2),"a;[b]")"#);
}

#[test]
fn a_file_that_is_no_workbook_is_told_apart() {
    let whole = small_workbook();
    let locked_ods = replaced(ODS, "</manifest:manifest>", "<manifest:encryption-data/></manifest:manifest>");
    for (bytes, refusal) in [
        (&b""[..], Refusal::Empty),
        (b"ID,Thickness", Refusal::Foreign),
        (&zipped(&vec![("a.txt".to_owned(), vec![])]), Refusal::Foreign),
        (&compound_file("WordDocument", b"x"), Refusal::Foreign),
        (&whole[..whole.len() / 2], Refusal::Damaged),
        (&XLS[..XLS.len() / 2], Refusal::Damaged),
        (&replaced(&whole, "</sheetData>", ""), Refusal::Damaged),
        (&compound_file("EncryptedPackage", b"x"), Refusal::Password),
        (&compound_file("Workbook", &[0x2F, 0, 2, 0, 0, 0]), Refusal::Password),
        (&locked_ods, Refusal::Password),
    ] {
        assert_eq!(grid(bytes).err(), Some(refusal));
    }
}

#[test]
fn a_small_file_that_unfolds_is_refused() {
    let whole = small_workbook();
    let mut padded = parts(&whole);
    padded.push(("padding".to_owned(), vec![0; 65 * limits::MEGABYTE]));
    let long_text = replaced(&whole, "far", &"x".repeat(30_000));
    let repeated = "<c t=\"s\"><v>1</v></c>".repeat(2000);
    let full_rows = r#"<table:table-row table:number-rows-repeated="900000"><table:table-cell office:value-type="float"
        office:value="1" table:number-columns-repeated="9000"/></table:table-row><table:table-row "#;
    for (bytes, limit) in [
        (vec![0; 31 * limits::MEGABYTE], limits::FILE),
        (zipped(&padded), limits::PART),
        (replaced(&whole, "</cellXfs>", &"<xf/>".repeat(400_000)), limits::STYLES),
        (replaced(&long_text, "</sheetData>", &format!("<row>{repeated}</row></sheetData>")), limits::ALL_TEXT),
        (replaced(ODS, "<table:table-row ", full_rows), limits::CELLS),
    ] {
        assert_eq!(grid(&bytes).err(), Some(Refusal::Past(limit)));
    }
}

#[test]
fn damaged_files_never_panic() {
    let mut refused = 0;
    let packages = [parts(&small_workbook()), parts(ODS)];
    for seed in 0..300 {
        let mut dice = Dice(seed);
        let mut package = dice.pick(&packages);
        let mut xls = XLS.to_vec();
        let is_main = |name: &str| name.contains("sheet1") || name.contains("content");
        let bytes = match package.iter_mut().find(|(name, _)| is_main(name)) {
            Some((_, part)) if seed % 2 == 0 => part,
            _ => &mut xls,
        };
        for _ in 0..3 {
            let at = dice.below(bytes.len());
            bytes[at] = dice.pick(&[0, b'9', b'<', b'"', 0xFF]);
        }
        refused += usize::from(grid(&if seed % 2 == 0 { zipped(&package) } else { xls }).is_err());
    }
    assert!((30..300).contains(&refused), "{refused}");
}
