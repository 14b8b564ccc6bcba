//! The draughtsman's tables of members.

use crate::codes::prelude::*;

/// A column that is blank in every row is left out.
pub fn schedule(findings: &mut Findings, title: Label, headings: &[Label], mut rows: Vec<Vec<Item>>) {
    let mut headings = headings.to_vec();
    for column in (0..headings.len()).rev() {
        if rows.iter().all(|row| matches!(row[column], Item::Blank)) {
            headings.remove(column);
            rows.iter_mut().for_each(|row| _ = row.remove(column));
        }
    }
    findings.listings.extend(Listing::schedule(title, &headings, rows));
}

pub fn storey_name(job: &Job, storey: Option<usize>) -> Item {
    storey.map_or(Item::Blank, |storey| Text::same(&job.project.storeys[storey].name).into())
}

/// `30×60`, in centimetres.
pub fn size_text(width: f64, depth: f64) -> Text {
    text!("{width}×{depth}", "{width}×{depth}", width = width / CM.scale, depth = depth / CM.scale)
}
