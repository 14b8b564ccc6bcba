//! Input for lintels, chases, beams, bearings, footings and basement walls.

use crate::workbook::schema::Topic;

pub static TOPIC: Topic = Topic { sheets: &[], columns: &[], read_items: |_, _| {} };
