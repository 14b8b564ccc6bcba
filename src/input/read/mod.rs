//! From cells to the project: the one place where what people type is interpreted.

mod cells;
mod date;
mod format;
mod header;
mod ids;
mod layout;
mod number;
mod placing;
mod ranges;
mod table;
#[cfg(test)]
mod tests;
mod totals;
mod unit;
mod value;

use std::sync::LazyLock;

use super::grid::{At, Grid, Typed};
use super::limits::{self, Limit};
use super::row::Row;
use super::schema::{Column, Kind, Sheet};
use super::sheets;
use super::sheets::building::{slabs, storeys, walls};
use crate::diagnostic::Diagnostics;
use crate::model::Project;
use crate::text::{Label, Text, text};
use header::Names;
use ids::Ids;
use layout::Layout;
use placing::Placed;
use table::TableReader;
use value::Context;

/// A sheet of the schema, as it was found in the user's workbook.
#[derive(Clone)]
pub struct Table {
    pub sheet: &'static Sheet,
    /// Index into the grid's sheets.
    pub grid_index: usize,
    pub header_row: u32,
    pub rows: Vec<Row>,
    /// The size of the unit that each heading names, in kN, m and s.
    pub scales: Vec<(&'static Label, f64)>,
    /// Where each known header, or each item's name, stands.
    pub headings: Vec<(&'static Column, At)>,
    /// The column of values, on a sheet of items.
    pub value_column: u32,
    /// The first known column of each row of totals.
    pub totals: Vec<At>,
}

pub struct Input {
    pub project: Project,
    pub tables: Vec<Table>,
    /// Whether every row that gives the plan was read, so that the plan's own faults are worth reporting.
    pub plan_is_whole: bool,
}

static SCHEMA: LazyLock<Vec<Names>> = LazyLock::new(|| Sheet::all().map(Names::of).collect());

pub fn read(grid: &Grid, diagnostics: &mut Diagnostics) -> Input {
    let placing = placing::place(grid, &SCHEMA, diagnostics);
    let mut project = Project { tongue: placing.tongue, ..Project::default() };
    let (mut readable, mut unread) = (Vec::new(), placing.misnamed);
    for placed in &placing.placed {
        project.sheet_names.insert(placed.sheet.name, grid.sheets[placed.grid_index].name.clone());
        match usable_layout(placed) {
            Ok(layout) => readable.extend(layout.map(|layout| (placed, layout))),
            Err((problem, cure)) => {
                diagnostics.error(placed.sheet.cell(), problem, cure);
                unread.push(placed.sheet);
            }
        }
    }
    let mut ids = Ids::default();
    unread.iter().for_each(|sheet| ids.mark_unread(sheet));
    readable.iter().for_each(|(placed, layout)| gather_ids(placed.sheet, layout, &mut ids));
    let has_decimal_commas = readable.iter().any(|(_, layout)| has_decimal_commas(layout));
    let context = Context { ids: &ids, has_decimal_commas };
    let mut tables = Vec::new();
    for (&Placed { sheet, grid_index, .. }, layout) in readable {
        let rows = TableReader { sheet, layout, context: &context, diagnostics, messages: 0 }.read();
        let mut headings: Vec<_> = layout.known().collect();
        // Of two headings of one name, that with values is read.
        headings.sort_by_key(|(heading, _)| heading.first_value.is_none());
        let scales = headings.iter().filter_map(|(_, named)| Some((&named.column.name, *named.scale.as_ref().ok()?)));
        tables.push(Table {
            sheet,
            grid_index,
            header_row: layout.header_row,
            rows,
            scales: scales.collect(),
            headings: layout.known().map(|(heading, named)| (named.column, heading.at)).collect(),
            value_column: layout.value_column,
            totals: layout.totals.clone(),
        });
    }
    let plan_is_whole = sheets::build(&mut project, &tables, diagnostics) && unread.is_empty();
    if let Err((sheet, limit)) = check_members(&project) {
        let (problem, cure) = too_large(limit);
        diagnostics.error(sheet.cell(), problem, cure);
        let project = Project { tongue: project.tongue, sheet_names: project.sheet_names, ..Project::default() };
        return Input { project, tables, plan_is_whole: false };
    }
    Input { project, tables, plan_is_whole }
}

/// A bare figure within a cell's text.
pub fn figure(text: &str) -> Option<f64> {
    number::parse(text, false).ok().filter(|found| found.unit.is_empty()).map(|found| found.value)
}

/// None for a sheet that is empty.
fn usable_layout<'a>(placed: &'a Placed) -> Result<Option<&'a Layout<'a>>, (Text, Text)> {
    match &placed.layout {
        Some(layout) => {
            let limit = if *placed.sheet == storeys::SHEET { limits::STOREYS } else { limits::ROWS };
            limit.check(layout.rows.len()).and(limits::ROWS.check(layout.headings.len())).map_err(too_large)?;
            Ok(Some(layout))
        }
        None if placed.has_values => Err((
            text!("No known header is found in this sheet.", "لم يُعثر في هذه الورقة على أي عنوان معروف."),
            text!(
                "Use the template's names, such as {names}.",
                "استعمل الأسماء الواردة في القالب، مثل {names}.",
                names = Text::list(placed.sheet.columns().take(4).map(|column| column.name))
            ),
        )),
        None => Ok(None),
    }
}

fn gather_ids(sheet: &'static Sheet, layout: &Layout, ids: &mut Ids) {
    let mut used = layout.known().filter(|(heading, _)| heading.first_value.is_some());
    let Some((heading, _)) = used.find(|(_, named)| matches!(named.column.kind, Kind::Id { .. })) else {
        if layout.has_values() {
            ids.mark_unread(sheet);
        }
        return;
    };
    for (_, typed) in layout.rows.iter().filter_map(|&row| layout.cells.get((row, heading.at.1))) {
        let id = typed.shown();
        if limits::TEXT.check(id.chars().count()).is_ok() {
            ids.add(sheet, &id);
        }
    }
}

fn has_decimal_commas(layout: &Layout) -> bool {
    let is_one = |typed: &Typed| matches!(typed, Typed::Text(text) if number::parse(text, false).is_ok_and(|found| found.has_decimal_comma));
    layout.known().filter(|(_, named)| named.column.range().is_some()).any(|(heading, _)| {
        let below = layout.rows.iter().filter_map(|&row| layout.cells.get((row, heading.at.1)));
        heading.first_value.into_iter().chain(below).any(|(_, typed)| is_one(typed))
    })
}

fn check_members(project: &Project) -> Result<(), (&'static Sheet, Limit)> {
    let walls = project.walls.iter().map(|wall| wall.storeys.count()).sum();
    let slabs = project.slabs.iter().map(|slab| slab.storeys.count()).sum();
    limits::MEMBERS.check(walls).map_err(|limit| (&walls::SHEET, limit))?;
    limits::MEMBERS.check(slabs).map_err(|limit| (&slabs::SHEET, limit))
}

fn too_large(limit: Limit) -> (Text, Text) {
    (
        limit.problem(),
        text!(
            "Give each building, or each part between joints, its own workbook.",
            "اجعل لكل بناء، أو لكل كتلة بين فاصلين، مصنفاً مستقلاً."
        ),
    )
}
