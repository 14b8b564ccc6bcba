//! Input for the code's scope, materials and execution, and the engineer's justifications.

use crate::workbook::schema::Topic;

pub static TOPIC: Topic = Topic { sheets: &[], columns: &[], read_items: |_, _| {} };
