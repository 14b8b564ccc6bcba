//! .xlsx and .xlsm, transitional or strict.

use std::collections::{HashMap, HashSet};
use std::io::Cursor;

use calamine::{Reader, Xlsx, XlsxFormulaMetadata};
use quick_xml::events::BytesStart;

use super::collect::{Collector, typed};
use super::package::{Package, attribute};
use super::{Refusal, damaged};
use crate::input::grid::{At, Grid, Typed};
use crate::input::limits;

pub fn read(bytes: &[u8], package: &mut Package, main: &str, collector: &mut Collector) -> Result<(), Refusal> {
    let (mut sheets, mut asks_to_recompute) = (Vec::new(), false);
    package.elements(main, |name, element| {
        match name {
            "sheet" => sheets.push(attribute(element, "name").zip(attribute(element, "id")).ok_or(Refusal::Damaged)?),
            "calcPr" => asks_to_recompute = is_set(element, "fullCalcOnLoad"),
            _ => {}
        }
        Ok(limits::SHEETS.check(sheets.len())?)
    })?;
    if sheets.is_empty() {
        return Err(Refusal::Foreign);
    }
    let links = package.links(main, "/worksheet")?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut seen, mut is_our_own) = (HashSet::new(), false);
    // A sheet with no such link is a chart or a dialogue.
    for (name, part) in sheets.iter().filter_map(|(name, id)| Some((name, links.get(id)?))) {
        if !seen.insert(part) || !seen.insert(name) {
            return Err(Refusal::Damaged);
        }
        if collector.start_sheet(name)? {
            let percentages = read_cells(&mut workbook, name, collector)?;
            read_layout(package, part, &percentages, collector)?;
        } else {
            is_our_own = true;
        }
    }
    if asks_to_recompute && !is_our_own {
        doubt_zeros(&mut collector.grid);
    }
    Ok(())
}

/// Returns the styles that show a number as a percentage.
fn read_cells(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    name: &str,
    collector: &mut Collector,
) -> Result<HashSet<String>, Refusal> {
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let mut shared: HashMap<usize, (At, String)> = HashMap::new();
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        let formula = cell.formula.map(|formula| match formula {
            XlsxFormulaMetadata::Normal { formula } => formula,
            XlsxFormulaMetadata::Shared { shared_index, formula, .. } => {
                shared.insert(shared_index, (cell.pos, formula.clone()));
                formula
            }
            derived => derived
                .shared_index()
                .and_then(|index| shared.get(&index))
                .and_then(|(first, formula)| calamine::expand_shared_formula(formula, *first, cell.pos).ok())
                .unwrap_or_default(),
        });
        collector.put(cell.pos, typed(cell.value.into()), formula)?;
    }
    // A sign in quotes, or after a backslash, is only text.
    let scales = |code: &str| code.split('"').step_by(2).any(|part| part.replace("\\%", "").contains('%'));
    let styles = cells.styles().iter().enumerate();
    let styles =
        styles.filter(|(_, style)| style.number_format.as_ref().is_some_and(|format| scales(&format.format_code)));
    Ok(styles.map(|(index, _)| index.to_string()).collect())
}

/// Hidden rows, merged ranges and percentages.
fn read_layout(
    package: &mut Package,
    part: &str,
    percentages: &HashSet<String>,
    collector: &mut Collector,
) -> Result<(), Refusal> {
    let mut number = 0u32;
    package.elements(part, |name, element| match name {
        "row" => {
            number = attribute(element, "r").and_then(|r| r.parse().ok()).unwrap_or(number.saturating_add(1));
            let has_no_height = attribute(element, "ht").is_some_and(|height| height.parse() == Ok(0.0));
            if is_set(element, "hidden") || has_no_height {
                collector.hide_row(number.saturating_sub(1))?;
            }
            Ok(())
        }
        "c" if !percentages.is_empty() && attribute(element, "s").is_some_and(|style| percentages.contains(&style)) => {
            attribute(element, "r")
                .and_then(|cell| address(&cell))
                .map_or(Ok(()), |at| collector.show_as_percentage(at))
        }
        "mergeCell" => {
            let range = attribute(element, "ref").unwrap_or_default();
            let ends = range.split_once(':').and_then(|(first, last)| address(first).zip(address(last)));
            ends.map_or(Ok(()), |(first, last)| collector.merge(first, last))
        }
        _ => Ok(()),
    })
}

fn is_set(element: &BytesStart, name: &str) -> bool {
    matches!(attribute(element, name).as_deref(), Some("1" | "true"))
}

/// `H7`
fn address(text: &str) -> Option<At> {
    let (letters, digits) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    let add = |sum: u32, letter: char| sum.checked_mul(26)?.checked_add(letter.to_digit(36)? - 9);
    let column = letters.chars().filter(|c| *c != '$').try_fold(0, add)?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

/// Libraries that cannot compute store 0 for every formula, and ask Excel to recompute on opening.
fn doubt_zeros(grid: &mut Grid) {
    let cells = grid.sheets.iter_mut().flat_map(|sheet| sheet.cells.values_mut());
    let formulas: Vec<_> = cells.filter(|entry| entry.formula.is_some()).collect();
    if formulas.iter().all(|entry| matches!(entry.value, Typed::Number(0.0) | Typed::Unevaluated)) {
        formulas.into_iter().for_each(|entry| entry.value = Typed::Unevaluated);
    }
}
