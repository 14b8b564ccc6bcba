//! How the members' findings and schedules are handed over.

use crate::codes::prelude::*;
use crate::text::{Label, Text};

/// Of one member's workings, the one that governs.
pub fn add_worst(findings: &mut Findings, each: impl IntoIterator<Item = (Subject, Calc)>) {
    let mut all = Findings::new(findings.rule);
    for (subject, calc) in each {
        all.add(subject, calc);
    }
    findings.list.extend(all.worst().cloned());
}

/// A column that is blank in every row is left out.
pub fn schedule(findings: &mut Findings, title: Label, headings: &[Label], mut rows: Vec<Vec<Item>>) {
    if rows.is_empty() {
        return;
    }
    let mut headings = headings.to_vec();
    for column in (0..headings.len()).rev() {
        if rows.iter().all(|row| matches!(row[column], Item::Blank)) {
            headings.remove(column);
            rows.iter_mut().for_each(|row| _ = row.remove(column));
        }
    }
    findings.listings.push(Listing { title: title.into(), headings, rows, is_schedule: true });
}

pub fn storey_name(job: &Job, storey: Option<usize>) -> Item {
    storey.map_or(Item::Blank, |storey| Text::same(&job.project.storeys[storey].name).into())
}

/// `30×60`, in centimetres.
pub fn size_text(width: f64, depth: f64) -> Text {
    text!("{width}×{depth}", "{width}×{depth}", width = width / CM.scale, depth = depth / CM.scale)
}

/// `Ø8 / 15 cm`
pub fn spaced_text(diameter: f64, spacing: f64) -> Text {
    text!("Ø{bar} / {step} cm", "Ø{bar} / {step} cm", bar = diameter / MM.scale, step = spacing / CM.scale)
}
