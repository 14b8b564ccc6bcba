//! Every sheet of the input workbook, and how its rows become the model.

mod actions;
pub mod book;
pub mod building;
pub mod common;
pub mod concrete;
pub mod lateral;
pub mod layout;
pub mod mixed;
mod prelude;
pub mod reinforced_masonry;
pub mod scope;
pub mod supports;

use super::read::Table;
use super::row::Row;
use super::schema::{Shape, Sheet, Topic};
use crate::diagnostic::Diagnostics;
use crate::model::Project;
use actions::TOPIC;

/// In the order of the template's tabs, which is also the order of reading.
pub static TOPICS: &[&Topic] = &[
    &building::TOPIC,
    &layout::TOPIC,
    &supports::TOPIC,
    &lateral::TOPIC,
    &concrete::TOPIC,
    &mixed::TOPIC,
    &reinforced_masonry::TOPIC,
    &TOPIC,
    &scope::TOPIC,
    &book::TOPIC,
];

/// The project so far, while its sheets are read.
pub struct Reading<'a> {
    pub project: &'a mut Project,
    pub diagnostics: &'a mut Diagnostics,
    /// Cleared when a row that gives the plan has to be dropped for a fault that is already reported.
    pub plan_is_whole: bool,
}

/// Fills the project from the tables, and says whether its plan is whole.
pub fn build(project: &mut Project, tables: &[Table], diagnostics: &mut Diagnostics) -> bool {
    let mut reading = Reading { project, diagnostics, plan_is_whole: true };
    let with_rows = |sheet: &'static Sheet, use_rows: &mut dyn FnMut(&[Row])| match tables
        .iter()
        .find(|table| table.sheet == sheet && !table.rows.is_empty())
    {
        Some(table) => use_rows(&table.rows),
        None if sheet.shape == Shape::Items => use_rows(&[Row { sheet, index: None, values: Vec::new() }]),
        None => use_rows(&[]),
    };
    for topic in TOPICS {
        for sheet in topic.sheets {
            with_rows(sheet, &mut |rows| (sheet.read)(rows, &mut reading));
        }
        for (sheet, _) in topic.columns {
            with_rows(sheet, &mut |rows| rows.iter().for_each(|row| (topic.read_items)(row, &mut reading)));
        }
    }
    reading.plan_is_whole
}
