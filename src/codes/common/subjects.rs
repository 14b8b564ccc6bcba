//! The things that findings are about, and lists of their names.

use crate::codes::prelude::*;

/// A whole storey, pointing at its row.
pub fn storey_subject(job: &Job, storey: usize) -> Subject {
    Subject::building().storey(storey).cell(job.project.storeys[storey].cell)
}

/// The walls' IDs, each once.
pub fn names<'a>(walls: impl IntoIterator<Item = &'a WallStorey>) -> Text {
    let mut ids: Vec<&str> = Vec::new();
    for wall in walls {
        if !ids.contains(&wall.row.id.as_str()) {
            ids.push(&wall.row.id);
        }
    }
    Text::list(ids)
}

/// `G` or `G to F2`, for a schedule.
pub fn storey_range(job: &Job, storeys: crate::model::Storeys) -> Item {
    let [from, to] = [storeys.lowest, storeys.highest].map(|storey| &job.project.storeys[storey].name);
    Item::Text(if from == to { Text::same(from) } else { text!("{from} to {to}", "من {from} إلى {to}", from, to) })
}
