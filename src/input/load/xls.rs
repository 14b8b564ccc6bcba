//! .xls. calamine reads the whole file at once into dense ranges and gives neither hidden rows nor formats,
//! so its records are surveyed here first.

use std::collections::{BTreeSet, HashMap};
use std::io::{Cursor, Read, Write};

use calamine::{Reader, SheetType, Xls, XlsError, XlsOptions};

use super::collect::Collector;
use super::styles::Styles;
use super::{Refusal, damaged};
use crate::input::grid::{At, Dialect};
use crate::input::limits;

// Record types of MS-XLS 2.3.
const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const PASSWORD: u16 = 0x002F;
const CONTINUATION: u16 = 0x003C;
const SHEET: u16 = 0x0085;
const NUMBERS: u16 = 0x00BD;
const STYLE: u16 = 0x00E0;
const STRINGS: u16 = 0x00FC;
const STRING_CELL: u16 = 0x00FD;
const ROW: u16 = 0x0208;
const FORMAT: u16 = 0x041E;
const START: u16 = 0x0809;
/// Those that hold a value. Each begins with its row, its column and its style.
const CELLS: [u16; 8] = [FORMULA, NUMBERS, 0x00D6, STRING_CELL, 0x0203, 0x0204, 0x0205, 0x027E];

/// The most cells, empty ones too, in the rectangles that calamine fills.
const DENSE_CELLS: usize = 3_000_000;

#[derive(Default)]
struct Survey {
    hidden_rows: Vec<u16>,
    /// Where the body of each cell's record starts, and its row.
    cells: Vec<(usize, u16)>,
    styles: Vec<(At, u16)>,
}

pub fn read(bytes: &[u8], collector: &mut Collector) -> Result<(), Refusal> {
    let stream = workbook_stream(bytes)?;
    let (surveys, styles) = (survey(&stream)?, read_styles(&stream)?);
    collector.grid.dialect = Dialect::Unknown;
    // A stray cell far away makes a rectangle too large; the empty rows are then closed up. That
    // would shift the references in formulas, so only their values are kept.
    let (mut workbook, true_rows) = match open(bytes.to_vec()) {
        Err(Refusal::Past(_)) => {
            let (closed, rows) = close_up(stream, &surveys).map_err(damaged)?;
            (open(closed)?, Some(rows))
        }
        opened => (opened?, None),
    };
    for (index, (sheet, survey)) in workbook.sheets_metadata().to_vec().into_iter().zip(surveys).enumerate() {
        if sheet.typ != SheetType::WorkSheet || !collector.start_sheet(&sheet.name)? {
            continue;
        }
        let values = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let formulas = workbook.worksheet_formula(&sheet.name).map_err(damaged)?;
        let (top, left) = values.start().unwrap_or_default();
        for (row, column, data) in values.used_cells() {
            let (row, column) = (top + row as u32, left + column as u32);
            let (row, formula) = match &true_rows {
                Some(rows) => (u32::from(*rows[index].get(row as usize).ok_or(Refusal::Damaged)?), None),
                None => (row, formulas.get_value((row, column))),
            };
            let formula = formula.filter(|formula| !formula.is_empty() && !formula.starts_with("Unrecognised formula"));
            collector.put_data((row, column), data.clone(), formula.cloned())?;
        }
        for range in workbook.merge_cells_by_sheet_name(&sheet.name).map_err(damaged)? {
            collector.merge(range.start, range.end)?;
        }
        survey.styles.into_iter().try_for_each(|(at, style)| collector.format(at, styles.code(style.into())))?;
        survey.hidden_rows.into_iter().try_for_each(|row| collector.hide_row(row.into()))?;
    }
    Ok(())
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Refusal> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    // An .xlsx with a password is wrapped in this older container.
    if file.exists("EncryptedPackage") {
        return Err(Refusal::Password);
    }
    let name = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name)).ok_or(Refusal::Foreign)?;
    let mut stream = Vec::new();
    file.open_stream(name).map_err(damaged)?.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

fn open(bytes: Vec<u8>) -> Result<Xls<Cursor<Vec<u8>>>, Refusal> {
    let mut options = XlsOptions::default();
    options.max_cells = DENSE_CELLS;
    Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => Refusal::Past(limits::CELLS),
        _ => Refusal::Damaged,
    })
}

/// One for each sheet, in order. Refuses what calamine would unfold past the limits.
fn survey(stream: &[u8]) -> Result<Vec<Survey>, Refusal> {
    const HIDDEN: u16 = 0x20;
    let globals = || records(stream, 0).take_while(|record| record.kind != END);
    if globals().any(|record| record.kind == PASSWORD) {
        return Err(Refusal::Password);
    }
    let strings = globals().skip_while(|record| record.kind != STRINGS);
    let lengths = string_lengths(strings.take_while(|record| matches!(record.kind, STRINGS | CONTINUATION)))?;
    let (mut surveys, mut cells, mut text) = (Vec::new(), 0, 0);
    for sheet in globals().filter(|record| record.kind == SHEET) {
        let (mut survey, mut depth) = (Survey::default(), 0);
        let mut records = records(stream, sheet.long(0)?);
        loop {
            let record = records.next().ok_or(Refusal::Damaged)?;
            match record.kind {
                START => depth += 1,
                END if depth <= 1 => break,
                END => depth -= 1,
                // A chart inside the sheet has cells of its own.
                _ if depth > 1 => {}
                ROW if record.short(12)? & HIDDEN != 0 => survey.hidden_rows.push(record.short(0)?),
                kind if CELLS.contains(&kind) => {
                    survey.cells.push((record.start, record.short(0)?));
                    let (row, first) = (u32::from(record.short(0)?), u32::from(record.short(2)?));
                    // A run of numbers has six bytes for each, the style first.
                    let count = if kind == NUMBERS { record.body.len().saturating_sub(6) / 6 } else { 1 };
                    for (column, index) in (first..).zip(0..count) {
                        survey.styles.push(((row, column), record.short(4 + 6 * index)?));
                    }
                    cells += count.max(1);
                    if kind == STRING_CELL {
                        text += lengths.get(record.long(6)?).ok_or(Refusal::Damaged)?;
                    }
                    limits::CELLS.check(cells)?;
                    limits::ALL_TEXT.check_bytes(text)?;
                }
                _ => {}
            }
        }
        surveys.push(survey);
        limits::PARTS.check(surveys.len())?;
    }
    Ok(surveys)
}

fn read_styles(stream: &[u8]) -> Result<Styles, Refusal> {
    const EXCEL_97: u16 = 0x0600;
    let (mut styles, mut is_unicode) = (Styles::new(), true);
    for record in records(stream, 0).take_while(|record| record.kind != END) {
        match record.kind {
            START => is_unicode = record.short(0)? >= EXCEL_97,
            STYLE => styles.add(record.short(2)?)?,
            FORMAT => {
                let is_wide = is_unicode && record.body.get(4).is_some_and(|flags| flags & 1 != 0);
                let bytes = record.body.get(if is_unicode { 5 } else { 3 }..).unwrap_or_default();
                let units: Vec<u16> = match is_wide {
                    true => bytes.as_chunks().0.iter().copied().map(u16::from_le_bytes).collect(),
                    false => bytes.iter().copied().map(u16::from).collect(),
                };
                styles.define(record.short(0)?, &String::from_utf16_lossy(&units))?;
            }
            _ => {}
        }
    }
    Ok(styles)
}

/// The characters in each shared string (MS-XLS 2.5.293).
fn string_lengths<'a>(records: impl Iterator<Item = Record<'a>>) -> Result<Vec<usize>, Refusal> {
    let mut bodies = records.map(|record| record.body);
    let mut rest = bodies.next().and_then(|body| body.get(8..)).unwrap_or_default();
    let take = |rest: &mut &[u8], size: usize| {
        let bytes = rest.split_off(..size).ok_or(Refusal::Damaged);
        bytes.map(|bytes| bytes.iter().rev().fold(0, |sum, byte| sum << 8 | usize::from(*byte)))
    };
    let mut lengths = Vec::new();
    loop {
        while rest.is_empty() {
            let Some(next) = bodies.next() else { return Ok(lengths) };
            rest = next;
        }
        let (length, mut flags) = (take(&mut rest, 2)?, take(&mut rest, 1)?);
        let runs = if flags & 8 != 0 { take(&mut rest, 2)? } else { 0 };
        let phonetic = if flags & 4 != 0 { take(&mut rest, 4)? } else { 0 };
        // Characters that run on into the next record start there with their width again.
        let mut left = length;
        while left << (flags & 1) > rest.len() {
            left -= rest.len() >> (flags & 1);
            rest = bodies.next().ok_or(Refusal::Damaged)?;
            flags = take(&mut rest, 1)?;
        }
        let mut skipped = (left << (flags & 1)).saturating_add(4 * runs).saturating_add(phonetic);
        while skipped > rest.len() {
            skipped -= rest.len();
            rest = bodies.next().ok_or(Refusal::Damaged)?;
        }
        rest = &rest[skipped..];
        lengths.push(length);
        limits::STRINGS.check(lengths.len())?;
    }
}

/// The same file with no empty rows, and for each sheet the row that each new one stands for.
fn close_up(mut stream: Vec<u8>, surveys: &[Survey]) -> std::io::Result<(Vec<u8>, Vec<Vec<u16>>)> {
    let mut true_rows = Vec::new();
    for survey in surveys {
        let rows: BTreeSet<u16> = survey.cells.iter().map(|(_, row)| *row).collect();
        let new_rows: HashMap<u16, u16> = rows.iter().copied().zip(0..=u16::MAX).collect();
        for (start, row) in &survey.cells {
            stream[*start..start + 2].copy_from_slice(&new_rows[row].to_le_bytes());
        }
        true_rows.push(rows.into_iter().collect());
    }
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new()))?;
    file.create_stream("Workbook")?.write_all(&stream)?;
    file.flush()?;
    Ok((file.into_inner().into_inner(), true_rows))
}

struct Record<'a> {
    kind: u16,
    /// Of the body, in the stream.
    start: usize,
    body: &'a [u8],
}

impl Record<'_> {
    fn short(&self, at: usize) -> Result<u16, Refusal> {
        self.body
            .get(at..)
            .and_then(<[u8]>::first_chunk)
            .map(|bytes| u16::from_le_bytes(*bytes))
            .ok_or(Refusal::Damaged)
    }

    fn long(&self, at: usize) -> Result<usize, Refusal> {
        Ok(usize::from(self.short(at)?) | usize::from(self.short(at + 2)?) << 16)
    }
}

fn records(stream: &[u8], mut at: usize) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        let &[a, b, c, d] = stream.get(at..)?.first_chunk()?;
        let start = at + 4;
        at = start + usize::from(u16::from_le_bytes([c, d]));
        Some(Record { kind: u16::from_le_bytes([a, b]), start, body: stream.get(start..at)? })
    })
}
