//! .xlsb. Its records are walked here only for what calamine does not give: the layout and the formats.

use std::collections::HashMap;
use std::io::Cursor;
use std::ops::RangeInclusive;

use calamine::{Reader, Xlsb};

use super::collect::Collector;
use super::package::Package;
use super::styles::Styles;
use super::{Refusal, damaged};
use crate::input::grid::{At, Dialect};
use crate::input::limits;

// Record types of MS-XLSB 2.3.
const ROW: u32 = 0;
/// Those that hold a value. Each begins with its column and its style.
const CELLS: RangeInclusive<u32> = 2..=11;
const FORMAT: u32 = 44;
const STYLE: u32 = 47;
const SHEET: u32 = 156;
const MERGED_RANGE: u32 = 176;
const TABLE: u32 = 343;
const CELL_STYLES_START: u32 = 617;

pub fn read(bytes: &[u8], package: &mut Package, main: &str, collector: &mut Collector) -> Result<(), Refusal> {
    collector.grid.dialect = Dialect::Unknown;
    let mut links = package.links(main, "/worksheet")?;
    let styles = match package.linked(main, "/styles")?.pop_first() {
        Some(part) => read_styles(&package.bytes(&part)?)?,
        None => Styles::new(),
    };
    let mut workbook = Xlsb::new(Cursor::new(bytes)).map_err(damaged)?;
    for (_, record) in records(&package.bytes(main)?).filter(|(kind, _)| *kind == SHEET) {
        let mut rest = record.get(8..).ok_or(Refusal::Damaged)?;
        let (id, name) = wide_text(&mut rest).zip(wide_text(&mut rest)).ok_or(Refusal::Damaged)?;
        let Some(part) = links.remove(&id) else { continue };
        if collector.start_sheet(&name)? {
            read_cells(&mut workbook, &name, collector)?;
            for part in [part.clone()].into_iter().chain(package.linked(&part, "/table")?) {
                read_layout(&package.bytes(&part)?, &styles, collector)?;
            }
        }
    }
    Ok(())
}

fn read_cells(workbook: &mut Xlsb<Cursor<&[u8]>>, name: &str, collector: &mut Collector) -> Result<(), Refusal> {
    let mut formulas: HashMap<At, String> = HashMap::new();
    {
        // The format stores a value with every formula, so a formula that cannot be decoded loses no input.
        let (mut cells, mut size) = (workbook.worksheet_cells_reader(name).map_err(damaged)?, 0);
        while let Ok(Some(cell)) = cells.next_formula() {
            size += cell.get_value().len();
            formulas.insert(cell.get_position(), cell.get_value().clone());
            limits::CELLS.check(formulas.len())?;
            limits::ALL_TEXT.check_bytes(size)?;
        }
    }
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let at = cell.get_position();
        collector.put_data(at, cell.get_value().clone().into(), formulas.remove(&at))?;
    }
    Ok(())
}

fn read_styles(part: &[u8]) -> Result<Styles, Refusal> {
    let (mut styles, mut are_of_cells) = (Styles::new(), false);
    for (kind, record) in records(part) {
        match (kind, record) {
            (FORMAT, [low, high, code @ ..]) => {
                styles.define(u16::from_le_bytes([*low, *high]), &wide_text(&mut &*code).ok_or(Refusal::Damaged)?)?;
            }
            // The named styles come first.
            (CELL_STYLES_START, _) => are_of_cells = true,
            (STYLE, [_, _, low, high, ..]) if are_of_cells => styles.add(u16::from_le_bytes([*low, *high]))?,
            _ => {}
        }
    }
    Ok(styles)
}

/// Of a sheet, or of one of its tables.
fn read_layout(part: &[u8], styles: &Styles, collector: &mut Collector) -> Result<(), Refusal> {
    const HIDDEN: u8 = 0x10;
    const STYLE_BITS: u32 = 0x00FF_FFFF;
    const TOTALS_ROWS: usize = 7;
    let mut row = 0;
    for (kind, record) in records(part) {
        let field = |index: usize| match record.as_chunks().0.get(index) {
            Some(bytes) => Ok(u32::from_le_bytes(*bytes)),
            None => Err(Refusal::Damaged),
        };
        match kind {
            ROW => {
                row = field(0)?;
                if record.get(11).is_some_and(|flags| flags & HIDDEN != 0) {
                    collector.hide_row(row)?;
                }
            }
            _ if CELLS.contains(&kind) => {
                collector.format((row, field(0)?), styles.code((field(1)? & STYLE_BITS) as usize))?;
            }
            TABLE if field(TOTALS_ROWS)? > 0 => {
                collector.table_with_totals(((field(0)?, field(2)?), (field(1)?, field(3)?)))?;
            }
            MERGED_RANGE => collector.merge((field(0)?, field(2)?), (field(1)?, field(3)?))?,
            _ => {}
        }
    }
    Ok(())
}

/// Each record's type and body.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (u32, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, size) = (short_number(&mut rest)?, short_number(&mut rest)?);
        Some((kind, rest.split_off(..size as usize)?))
    })
}

/// Seven bits to a byte; the eighth says that more follow.
fn short_number(rest: &mut &[u8]) -> Option<u32> {
    let mut number = 0;
    for shift in [0, 7, 14, 21] {
        let byte = *rest.split_off_first()?;
        number |= u32::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            break;
        }
    }
    Some(number)
}

fn wide_text(rest: &mut &[u8]) -> Option<String> {
    let length = match u32::from_le_bytes(rest.split_off(..4)?.try_into().ok()?) {
        u32::MAX => 0,
        length => length as usize,
    };
    let units = rest.split_off(..length.checked_mul(2)?)?.as_chunks().0.iter().copied().map(u16::from_le_bytes);
    Some(String::from_utf16_lossy(&units.collect::<Vec<u16>>()))
}
