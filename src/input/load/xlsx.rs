//! .xlsx and .xlsm, transitional or strict.

use std::collections::{HashMap, HashSet};
use std::io::Cursor;

use calamine::{Reader, Xlsx, XlsxFormulaMetadata};
use quick_xml::events::{BytesStart, Event};

use super::collect::Collector;
use super::package::{Package, attribute, is_set, parsed};
use super::styles::Styles;
use super::{Refusal, damaged};
use crate::input::grid::{self, At, Dialect, Grid, Typed};
use crate::input::limits;

pub fn read(bytes: &[u8], package: &mut Package, main: &str, collector: &mut Collector) -> Result<(), Refusal> {
    let (mut sheets, mut asks_to_recompute) = (Vec::new(), false);
    package.elements(main, |name, element| {
        match name {
            "sheet" => sheets.push(attribute(element, "name").zip(attribute(element, "id")).ok_or(Refusal::Damaged)?),
            "calcPr" => {
                asks_to_recompute = is_set(element, "fullCalcOnLoad");
                let is_rounded = attribute(element, "fullPrecision").is_some() && !is_set(element, "fullPrecision");
                let is_manual = attribute(element, "calcMode").is_some_and(|mode| mode == "manual");
                if is_rounded || is_manual || is_set(element, "iterate") {
                    collector.grid.dialect = Dialect::Unknown;
                }
            }
            _ => {}
        }
        Ok(limits::PARTS.check(sheets.len())?)
    })?;
    if sheets.is_empty() {
        return Err(Refusal::Foreign);
    }
    let links = package.links(main, "/worksheet")?;
    if links.is_empty() {
        return Err(Refusal::Damaged);
    }
    let styles = read_styles(package, main)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut seen, mut is_our_own) = (HashSet::new(), false);
    // A sheet with no such link is a chart or a dialogue.
    for (name, part) in sheets.iter().filter_map(|(name, id)| Some((name, links.get(id)?))) {
        if !seen.insert(part) || !seen.insert(name) {
            return Err(Refusal::Damaged);
        }
        if collector.start_sheet(name)? {
            read_cells(&mut workbook, name, collector)?;
            read_layout(package, part, &styles, collector)?;
            read_tables(package, part, collector)?;
        } else {
            is_our_own = true;
        }
    }
    if asks_to_recompute && !is_our_own {
        doubt_zeros(&mut collector.grid);
    }
    Ok(())
}

fn read_styles(package: &mut Package, main: &str) -> Result<Styles, Refusal> {
    let (mut styles, mut list) = (Styles::new(), String::new());
    let Some(part) = package.linked(main, "/styles")?.pop_first() else { return Ok(styles) };
    package.walk(&part, |event| {
        match event {
            // Named styles and conditional formats have elements of the same names.
            Event::Start(element) => match (list.as_str(), element.local_name().as_ref()) {
                (_, name @ ("numFmts" | "cellXfs")) => list = name.to_owned(),
                ("numFmts", "numFmt") => {
                    if let Some((id, code)) = parsed(&element, "numFmtId").zip(attribute(&element, "formatCode")) {
                        styles.define(id, &code)?;
                    }
                }
                ("cellXfs", "xf") => styles.add(parsed(&element, "numFmtId").unwrap_or(0))?,
                _ => {}
            },
            Event::End(element) if element.local_name().as_ref() == list => list.clear(),
            _ => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

fn read_cells(workbook: &mut Xlsx<Cursor<&[u8]>>, name: &str, collector: &mut Collector) -> Result<(), Refusal> {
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
        collector.put_data(cell.pos, cell.value.into(), formula)?;
    }
    Ok(())
}

/// Hidden rows, merged ranges, number formats and array formulas.
fn read_layout(package: &mut Package, part: &str, styles: &Styles, collector: &mut Collector) -> Result<(), Refusal> {
    // A row or a cell that gives no address follows the last one.
    let (mut number, mut next_column, mut at) = (0u32, 0, (0, 0));
    package.elements(part, |name, element| match name {
        "row" => {
            (number, next_column) = (parsed(element, "r").unwrap_or(number.saturating_add(1)), 0);
            if is_set(element, "hidden") || parsed(element, "ht") == Some(0.0) {
                collector.hide_row(number.saturating_sub(1))?;
            }
            Ok(())
        }
        "c" => {
            let address = attribute(element, "r").and_then(|cell| grid::range(&cell.to_ascii_uppercase()));
            at = address.map_or((number.saturating_sub(1), next_column), |(cell, _)| cell);
            next_column = at.1 + 1;
            collector.format(at, styles.code(parsed(element, "s").unwrap_or(0)))
        }
        "f" if attribute(element, "t").is_some_and(|kind| kind == "array") => collector.mark_array(at),
        "mergeCell" => reference(element).map_or(Ok(()), |(first, last)| collector.merge(first, last)),
        _ => Ok(()),
    })
}

fn read_tables(package: &mut Package, sheet: &str, collector: &mut Collector) -> Result<(), Refusal> {
    package.linked(sheet, "/table")?.iter().try_for_each(|part| {
        package.elements(part, |name, element| match name {
            "table" if is_set(element, "totalsRowCount") => {
                reference(element).map_or(Ok(()), |table| collector.table_with_totals(table))
            }
            _ => Ok(()),
        })
    })
}

fn reference(element: &BytesStart) -> Option<(At, At)> {
    grid::range(&attribute(element, "ref")?.to_ascii_uppercase())
}

/// Libraries that cannot compute store 0 for every formula, and ask Excel to recompute on opening.
fn doubt_zeros(grid: &mut Grid) {
    let cells = grid.sheets.iter_mut().flat_map(|sheet| sheet.cells.values_mut());
    let formulas: Vec<_> = cells.filter(|entry| entry.formula.is_some()).collect();
    if formulas.iter().all(|entry| matches!(entry.value, Typed::Number(0.0) | Typed::Unevaluated)) {
        formulas.into_iter().for_each(|entry| entry.value = Typed::Unevaluated);
    }
}
