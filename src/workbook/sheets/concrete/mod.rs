//! Input for reinforced concrete members and mixed systems.

pub mod columns;
mod items;
mod steel;

use super::building::project;
use crate::workbook::schema::Topic;

pub static TOPIC: Topic =
    Topic { sheets: &[&columns::SHEET], columns: &[(&project::SHEET, items::ITEMS)], read_items: items::read };
