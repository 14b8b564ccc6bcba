//! Input for reinforced concrete members and mixed systems.

use crate::workbook::schema::Topic;

pub static TOPIC: Topic = Topic { sheets: &[], columns: &[], read_items: |_, _| {} };
