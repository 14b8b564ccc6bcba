//! Input for the rules of layout and detail: leaves, tie columns, ring beams and floors.

use crate::workbook::schema::Topic;

pub static TOPIC: Topic = Topic { sheets: &[], columns: &[], read_items: |_, _| {} };
