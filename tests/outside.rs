//! Has other programs judge the outputs. They need LibreOffice, qpdf, pdftotext and ezdxf:
//! `cargo test --test outside -- --ignored`.

use std::io::{Cursor, Read, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use calamine::{Data, Reader, Xlsx};
use jidar::{Language, Options, Report, Units, Verdict};
use rust_xlsxwriter::{Format, Formula, Table, TableColumn, Workbook};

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

fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?} cannot be run: {error}"));
    let said = [output.stdout, output.stderr].concat();
    let said = String::from_utf8_lossy(&said).into_owned();
    assert!(output.status.success(), "{command:?}: {said}");
    said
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
    saved_as("xlsx", folder, workbooks)
}

fn saved_as(format: &str, folder: &Path, workbooks: &[Vec<u8>]) -> Vec<Vec<u8>> {
    let names: Vec<PathBuf> = (0..workbooks.len()).map(|index| format!("{index}.xlsx").into()).collect();
    for (name, workbook) in names.iter().zip(workbooks) {
        std::fs::write(folder.join(name), rewritten(workbook, |_, xml| without_stored_values(xml))).unwrap();
    }
    let profile = folder.join("profile").to_string_lossy().replace('\\', "/");
    let profile = format!("-env:UserInstallation=file:///{}", profile.trim_start_matches('/'));
    let arguments = [&profile, "--headless", "--convert-to", format, "--outdir", "saved"];
    run(Command::new("soffice").current_dir(folder).args(arguments).args(&names));
    names.iter().map(|name| std::fs::read(folder.join("saved").join(name).with_extension(format)).unwrap()).collect()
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

/// Each gives 900 kN, under which a pier fails, from the sheets of [`piers`]. Some need a format to say so.
const FORMULAS: &[(&str, &str)] = &[
    ("2*450", ""),
    ("SUMPRODUCT(Office!B1:B2,Office!C1:C2)", "0.0"),
    ("Office!B1*Office!C1+Office!B2*Office!C2", "0"),
    ("Office!D1*2", "0.0\" t\""),
    ("Office!D1*20", ""),
    ("900000", "0.0,\" kN\""),
    ("90", "[>=100]0\" kN\";0\" طن\""),
    ("VLOOKUP(\"tank\",Office!A1:B2,2,FALSE)*0.9", ""),
    ("SUMIF(Office!A1:A2,\"tank\",Office!B1)*0.9", ""),
    ("{MAX(IF(Office!A1:A2=\"tank\",Office!B1:B2))*0.9}", ""),
    ("MAXIFS(Office!B1:B2,Office!A1:A2,\"tank\")*0.9", ""),
    ("CEILING.MATH(899,5)", ""),
    ("SUM({400,500})", ""),
    ("tank*0.9", ""),
    ("IFERROR(tank*0.9,0)", ""),
    ("INDIRECT(\"History!A1\")", ""),
    ("IFERROR(History!A1,0)", ""),
    ("OFFSET(Office!A1,0,1)*0.9", ""),
    ("Office!E1*1800", "0"),
    ("(Office!F1-46037)*3600", "0"),
    ("COUNTA(Office!G1:G2)*900", ""),
    ("IF(ISBLANK(Office!H1),0,900)", ""),
    ("900+SUM(H2:H9)", ""),
    ("Piers[[#This Row],[Length]]*9", ""),
];

/// A table of piers, with a row of totals, whose forces are `FORMULAS`; and the office's own sheets.
fn piers() -> Workbook {
    let shown = |code: &str| Format::new().set_num_format(code);
    let mut workbook = Workbook::new();
    let materials = workbook.add_worksheet().set_name("Materials").unwrap();
    materials
        .write_row_matrix(
            0,
            0,
            [["ID", "Type", "Strength", "Mortar", "Holes"], ["B", "concrete block", "150", "ordinary", ""]],
        )
        .unwrap();
    materials.write_formula_with_format(1, 4, "10/100", &shown("0%")).unwrap();

    let sections = workbook.add_worksheet().set_name("Sections").unwrap();
    for (row, (formula, code)) in (1..).zip(FORMULAS) {
        sections
            .write_row(row, 0, [format!("P{row}"), "B".to_owned()])
            .unwrap()
            .write_row(row, 2, [100, 30, 3])
            .unwrap();
        match formula.starts_with('{') {
            true => sections.write_array_formula(row, 5, row, 5, *formula).unwrap(),
            false => sections.write_formula_with_format(row, 5, *formula, &shown(code)).unwrap(),
        };
    }
    let mut columns =
        ["ID", "Material", "Length", "Thickness", "Height", "N"].map(|name| TableColumn::new().set_header(name));
    columns[0] = columns[0].clone().set_total_label("Total");
    let table = Table::new().set_name("Piers").set_columns(&columns).set_total_row(true);
    sections.add_table(0, 0, FORMULAS.len() as u32 + 1, 5, &table).unwrap();
    sections
        .write_formula(FORMULAS.len() as u32 + 1, 5, &*format!("SUBTOTAL(109,Sections!F2:F{})", FORMULAS.len() + 1))
        .unwrap();

    let office = workbook.add_worksheet().set_name("Office").unwrap();
    office.write_column(0, 0, ["tank", "tiles"]).unwrap().write_column(0, 1, [1000, 600]).unwrap();
    for (row, column, value, code) in [
        (0, 2, 0.75, "0%"),
        (1, 2, 0.25, "0%"),
        (0, 3, 45.0, "0\" t\""),
        (0, 4, 0.5, "h:mm"),
        (0, 5, 46037.25, "yyyy-mm-dd h:mm"),
    ] {
        office.write_with_format(row, column, value, &shown(code)).unwrap();
    }
    office.write(0, 6, " ").unwrap().write_formula(0, 7, "IF(tank>0,\"\",1)").unwrap();
    workbook.add_worksheet().set_name("History").unwrap().write(0, 0, 900).unwrap();
    workbook.define_name("tank", "=Office!$B$1").unwrap();
    workbook
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_checked_copy_that_is_recalculated_gives_the_results_of_its_input() {
    let folder = tempfile::tempdir().unwrap();
    let typed = [piers().save_to_buffer().unwrap()];
    let mut inputs: Vec<Vec<u8>> =
        ["xlsx", "ods", "xls"].iter().flat_map(|format| saved_as(format, folder.path(), &typed)).collect();
    // LibreOffice can work out neither a macro nor a spill, so these come with their values.
    let mut foreign = piers();
    let sections = foreign.worksheet_from_name("Sections").unwrap();
    sections.write_dynamic_array_formula(2, 5, 3, 5, Formula::new("SEQUENCE(2,1,900,0)").set_result("900")).unwrap();
    sections.write_formula(1, 5, Formula::new("TankLoad(3)").set_result("900")).unwrap();
    sections.write_column(3, 5, vec![900; FORMULAS.len() - 2]).unwrap();
    foreign.worksheet_from_name("Materials").unwrap().write(1, 4, 10).unwrap();
    inputs.push(foreign.save_to_buffer().unwrap());

    let reports: Vec<Report> = inputs.iter().map(|input| jidar::check(input)).collect();
    let copies: Vec<Vec<u8>> =
        reports.iter().map(|report| report.checked_workbook(&Options::default()).unwrap()).collect();
    let json = |report: &Report| serde_json::from_str::<serde_json::Value>(&report.json()).unwrap();
    let expected = json(&reports[3]);
    assert_eq!(reports[3].verdict(), Verdict::Fail);
    for (index, (report, saved)) in reports.iter().zip(recomputed(folder.path(), &copies)).enumerate() {
        for (stage, found) in [("input", json(report)), ("copy", json(&jidar::check(&saved)))] {
            assert_eq!(found["diagnostics"], expected["diagnostics"], "{stage} {index}");
            let all = |json: &serde_json::Value| json["results"].as_array().unwrap().clone();
            let differing: Vec<_> = all(&found)
                .into_iter()
                .zip(all(&expected))
                .filter(|(one, other)| one != other)
                .map(|(one, _)| one["element"].clone())
                .collect();
            assert!(found == expected, "{stage} {index}: {differing:?}");
        }
        let verdict = open(&saved).worksheets()[0].1.get_value((2, 0)).unwrap().to_string();
        assert!(verdict.starts_with('✗'), "{index}: {verdict}");
    }
    let kept = open(&copies[0]).worksheet_formula("Sections").unwrap();
    assert!(kept.used_cells().any(|(.., formula)| formula.starts_with("VLOOKUP")));
}

#[test]
#[ignore = "needs pdftotext"]
fn a_name_is_found_in_the_book_as_it_was_typed() {
    let name = "منزل عبد الله وفضل الإله";
    let mut workbook = piers();
    workbook.worksheet_from_name("Sections").unwrap().write_column(1, 5, vec![100; FORMULAS.len()]).unwrap();
    workbook.worksheet_from_name("Materials").unwrap().write(1, 4, 10).unwrap();
    workbook
        .add_worksheet()
        .set_name("Project")
        .unwrap()
        .write_row_matrix(0, 0, [["Item", "Value"], ["Project name", name]])
        .unwrap();
    let (folder, report) = (tempfile::tempdir().unwrap(), jidar::check(&workbook.save_to_buffer().unwrap()));
    for language in [Language::Arabic, Language::English] {
        let path = folder.path().join("book.pdf");
        std::fs::write(&path, report.book(&options(language, Units::Kgf)).unwrap()).unwrap();
        let text = run(Command::new("pdftotext").arg(&path).arg("-"));
        assert!(text.contains(name) && !text.contains("اهلل"));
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

#[test]
#[ignore = "needs ezdxf and qpdf"]
fn ezdxf_and_qpdf_accept_the_drawings() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["stone-house", "skew-house", "courtyard-house", "block-building", "mixed", "failing"] {
        let sample = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("samples/{name}.xlsx"));
        let made =
            Command::new(env!("CARGO_BIN_EXE_jidar")).arg("drawings").arg(sample).arg("-o").arg(folder.path()).output();
        assert_eq!(made.unwrap().status.code(), Some(i32::from(name == "failing")));
        let output = |ending: &str| folder.path().join(format!("{name}.drawings.{ending}"));
        run(Command::new("qpdf").arg("--check").arg(output("pdf")));
        // Its exit status is 0 whatever it finds, and it says this only if it had nothing to mend either.
        let audit = Command::new("ezdxf").arg("audit").arg(output("dxf")).output().expect("ezdxf cannot be run");
        let said = String::from_utf8_lossy(&[audit.stdout, audit.stderr].concat()).into_owned();
        assert!(said.lines().skip(1).eq(["No errors found."]), "{said}");
    }
}
