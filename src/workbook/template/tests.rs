use std::io::{Cursor, Read};

use super::write;
use crate::diagnostic::Diagnostics;
use crate::input::fixtures::{HOUSE, values};
use crate::input::grid::Grid;
use crate::input::read::{Input, read};
use crate::input::schema::Sheet;
use crate::input::{Value, load};
use crate::text::Tongue;

const TONGUES: [Tongue; 2] = [Tongue::Arabic, Tongue::English];

#[track_caller]
fn read_in_silence(bytes: &[u8]) -> Input {
    let mut diagnostics = Diagnostics::default();
    let input = read(&load::load(bytes, &mut diagnostics).unwrap(), &mut diagnostics);
    assert_eq!(diagnostics.all(), []);
    input
}

fn part(bytes: &[u8], name: &str) -> String {
    let mut text = String::new();
    zip::ZipArchive::new(Cursor::new(bytes)).unwrap().by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

#[test]
fn a_blank_template_has_its_sheets_and_no_values() {
    for (tongue, full) in TONGUES.into_iter().flat_map(|tongue| [(tongue, false), (tongue, true)]) {
        let input = read_in_silence(&write(tongue, full, &[]).unwrap());
        assert_eq!(input.project.tongue, tongue);
        assert_eq!(input.tables.len(), Sheet::all().filter(|sheet| full || sheet.standard).count());
        let mut cells = input.tables.iter().flat_map(|table| &table.rows).flat_map(|row| &row.values);
        assert!(cells.all(|(.., value)| *value == Value::Blank));
    }
}

#[test]
fn filled_rows_come_back_in_either_language_with_their_rare_columns() {
    let filled = read(&Grid::from_plain(HOUSE), &mut Diagnostics::default()).tables;
    assert!(values(&filled).iter().any(|line| line.contains("Plastered faces")));
    for tongue in TONGUES {
        assert_eq!(values(&read_in_silence(&write(tongue, false, &filled).unwrap()).tables), values(&filled));
    }
}

#[test]
fn the_arabic_walls_sheet_runs_right_to_left_with_lists_ranges_and_notes() {
    let bytes = write(Tongue::Arabic, false, &[]).unwrap();
    let number = 2 + Sheet::all().position(|sheet| sheet.name.en == "Walls").unwrap();
    let walls = part(&bytes, &format!("xl/worksheets/sheet{number}.xml"));
    for expected in [
        "rightToLeft=\"1\"",
        "<formula1>5</formula1><formula2>150</formula2>",
        "'» القوائم'!$",
        "OFFSET(",
        "legacyDrawing",
    ] {
        assert!(walls.contains(expected), "{expected}");
    }
    assert!(part(&bytes, "docProps/core.xml").contains("2000-01-01T00:00:00Z"));
    assert_eq!(bytes, write(Tongue::Arabic, false, &[]).unwrap());
}
