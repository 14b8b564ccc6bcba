//! Input for reinforced masonry walls.

use crate::workbook::schema::Topic;

pub static TOPIC: Topic = Topic { sheets: &[], columns: &[], read_items: |_, _| {} };
