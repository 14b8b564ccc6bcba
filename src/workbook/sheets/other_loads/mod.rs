//! Input for the remaining loads and actions.

use crate::workbook::schema::Topic;

pub static TOPIC: Topic = Topic { sheets: &[], columns: &[], read_items: |_, _| {} };
