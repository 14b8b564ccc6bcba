//! Has other programs judge the outputs. They need LibreOffice and qpdf: `cargo test --test outside -- --ignored`.

use std::io::{Cursor, Read, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use calamine::{Data, Reader, Xlsx};
use jidar::{Language, Options, Report, Units};

/// The example, and each sample workbook.
fn reports(folder: &Path) -> Vec<Report> {
    let example = folder.join("example.xlsx");
    run(Command::new(env!("CARGO_BIN_EXE_jidar")).args(["template", "--example", "--lang", "en", "-o"]).arg(&example));
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("samples").read_dir().unwrap();
    let is_input = |path: &PathBuf| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.ends_with(".xlsx") && name.matches('.').count() == 1
    };
    let paths = std::iter::once(example).chain(samples.map(|entry| entry.unwrap().path()).filter(is_input));
    paths.map(|path| jidar::check(&std::fs::read(path).unwrap())).collect()
}

fn options(language: Language, units: Units) -> Options {
    let mut options = Options::default();
    (options.language, options.units) = (Some(language), Some(units));
    options
}

fn run(command: &mut Command) {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?} cannot be run: {error}"));
    let said = [output.stdout, output.stderr].concat();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&said));
}

/// The workbook with the XML of each sheet, counted from 1, passed through `change`.
fn rewritten(workbook: &[u8], change: impl Fn(usize, String) -> String) -> Vec<u8> {
    let mut source = zip::ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut target = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..source.len() {
        let (mut part, mut text) = (source.by_index(index).unwrap(), String::new());
        part.read_to_string(&mut text).unwrap();
        let name = part.name().unwrap().to_string();
        let sheet = name.strip_prefix("xl/worksheets/sheet").and_then(|rest| rest.strip_suffix(".xml")?.parse().ok());
        let text = if let Some(sheet) = sheet { change(sheet, text) } else { text };
        target.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        target.write_all(text.as_bytes()).unwrap();
    }
    target.finish().unwrap().into_inner()
}

fn without_stored_values(xml: String) -> String {
    let mut pieces = xml.split("</f><v>");
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |xml, piece| xml + "</f>" + piece.split_once("</v>").unwrap().1)
}

/// Each workbook as LibreOffice saves it. It gets no formula's value, so it must work out every one.
fn recomputed(folder: &Path, workbooks: &[Vec<u8>]) -> Vec<Vec<u8>> {
    let names: Vec<String> = (0..workbooks.len()).map(|index| format!("{index}.xlsx")).collect();
    for (name, workbook) in names.iter().zip(workbooks) {
        std::fs::write(folder.join(name), rewritten(workbook, |_, xml| without_stored_values(xml))).unwrap();
    }
    let profile = folder.join("profile").to_string_lossy().replace('\\', "/");
    let profile = format!("-env:UserInstallation=file:///{}", profile.trim_start_matches('/'));
    let arguments = [&profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved"];
    run(Command::new("soffice").current_dir(folder).args(arguments).args(&names));
    names.iter().map(|name| std::fs::read(folder.join("saved").join(name)).unwrap()).collect()
}

fn open(workbook: &[u8]) -> Xlsx<Cursor<&[u8]>> {
    Xlsx::new(Cursor::new(workbook)).unwrap()
}

fn is_same(stored: &Data, found: &Data) -> bool {
    let number = |data: &Data| match *data {
        Data::Float(number) => Some(number),
        Data::Bool(truth) => Some(f64::from(u8::from(truth))),
        _ => None,
    };
    match (number(stored), number(found)) {
        (Some(stored), Some(found)) => (stored - found).abs() <= 1e-9 * stored.abs() + 1e-7,
        _ => stored == found || matches!((stored, found), (Data::Error(_), Data::Error(_))),
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn libreoffice_computes_the_values_that_are_stored() {
    let folder = tempfile::tempdir().unwrap();
    let styles = [options(Language::Both, Units::Kgf), options(Language::English, Units::Si)];
    let reports = reports(folder.path());
    let workbooks: Vec<Vec<u8>> =
        reports.iter().flat_map(|report| styles.iter().map(|style| report.checked_workbook(style).unwrap())).collect();
    for (ours, theirs) in workbooks.iter().zip(recomputed(folder.path(), &workbooks)) {
        let (mut ours, mut theirs, mut count) = (open(ours), open(&theirs), 0);
        for name in ours.sheet_names() {
            let (stored, found) = (ours.worksheet_range(&name).unwrap(), theirs.worksheet_range(&name).unwrap());
            let formulas = ours.worksheet_formula(&name).unwrap();
            let (top, left) = formulas.start().unwrap_or_default();
            for (row, column, formula) in formulas.used_cells() {
                let at = (top + row as u32, left + column as u32);
                let (stored, found) = (stored.get_value(at).unwrap(), found.get_value(at).unwrap_or(&Data::Empty));
                assert!(is_same(stored, found), "{name} {at:?}: {formula} holds {stored:?} and gives {found:?}");
                count += 1;
            }
        }
        assert!(count > 500, "only {count} formulas");
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn no_pass_outlives_an_edit() {
    let folder = tempfile::tempdir().unwrap();
    let workbook = reports(folder.path())[0].checked_workbook(&options(Language::English, Units::Kgf)).unwrap();
    let number = |name: &str| open(&workbook).sheet_names().iter().position(|known| known == name).unwrap() + 1;
    let edit = |name: &str, change: &dyn Fn(&str) -> String| {
        let edited = number(name);
        rewritten(&workbook, |sheet, xml| if sheet == edited { change(&xml) } else { xml })
    };
    let thickness = open(&workbook).worksheet_range("Walls").unwrap().used_cells().find_map(|(_, column, cell)| {
        cell.to_string().starts_with("Thickness").then(|| format!("<c r=\"{}2\"", char::from(b'A' + column as u8)))
    });
    // No formula reads a slab's row, so only the copy of the input can tell that one was added.
    let new_slab = r#"<row r="90"><c r="A90" t="inlineStr"><is><t>S90</t></is></c></row></sheetData>"#;
    let edits = [
        edit("Slabs", &|xml| xml.replace("</sheetData>", new_slab)),
        edit("Walls", &|xml| {
            let (before, cell) = xml.split_at(xml.find(thickness.as_ref().unwrap()).unwrap());
            let (start, rest) = cell.split_once("<v>").unwrap();
            format!("{before}{start}<v>6</v>{}", rest.split_once("</v>").unwrap().1)
        }),
    ];
    for (saved, should_fail) in recomputed(folder.path(), &edits).iter().zip([false, true]) {
        let sheets = open(saved).worksheets();
        let texts: Vec<String> =
            sheets.iter().flat_map(|(_, cells)| cells.used_cells()).map(|cell| cell.2.to_string()).collect();
        assert!(sheets[0].1.get_value((2, 0)).unwrap().to_string().contains("run jidar again"));
        assert!(!texts.iter().any(|text| text.starts_with('✓')));
        assert_eq!(texts.iter().any(|text| text == "✗ FAIL"), should_fail);
    }
}

#[test]
#[ignore = "needs qpdf"]
fn qpdf_accepts_the_book() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("book.pdf");
    for report in reports(folder.path()) {
        std::fs::write(&path, report.book(&Options::default()).unwrap()).unwrap();
        run(Command::new("qpdf").arg("--check").arg(&path));
    }
}
