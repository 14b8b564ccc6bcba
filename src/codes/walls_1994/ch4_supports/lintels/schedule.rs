//! The draughtsman's table of lintels.

use super::TOTAL_LENGTH;
use super::reinforcement::Batch;
use crate::analysis::lintels::DEPTH;
use crate::codes::prelude::*;
use crate::resistance::concrete::beams::Cage;

pub fn add(job: &Job, findings: &mut Findings, batches: Vec<Batch>) {
    findings.listings.extend(listing(batches.iter().map(|batch| line(job, batch)).collect()));
    findings.marks.extend(batches.into_iter().map(|Batch { name, row, over, design, .. }| Mark::Lintels {
        name,
        row,
        over,
        cage: design.and_then(|(_, cage)| cage),
    }));
}

fn listing(rows: Vec<Vec<Item>>) -> Option<Listing> {
    let blank = label("", "");
    let headings = vec![
        label("Lintel", "العتب"),
        label("Type", "النوع"),
        blank,
        blank,
        blank,
        blank,
        label("Bottom bars", "التسليح السفلي"),
        label("Top bars", "التسليح العلوي"),
        label("Stirrups", "الأساور"),
        label("Number", "العدد"),
        label("Walls", "الجدران"),
    ];
    Listing::schedule(text!("Lintels", "جدول الأعتاب"), &headings, rows)
}

fn line(job: &Job, batch: &Batch) -> Vec<Item> {
    let row = &job.project.supports.lintels[batch.row];
    let mut walls: Vec<&str> = batch.over.iter().map(|&(wall, _)| job.structure.walls[wall].row.id.as_str()).collect();
    walls.sort_unstable();
    walls.dedup();
    let cage = batch.design.as_ref().and_then(|(_, cage)| *cage);
    let steel = |words: fn(Cage) -> Text| cage.map_or(Item::Blank, |cage| words(cage).into());
    vec![
        Text::same(&batch.name).into(),
        text!("{kind}", "{kind}", kind = row.kind.value).into(),
        batch.clear.into(),
        row.bearing.value.map_or(Item::Blank, |bearing| TOTAL_LENGTH.of(batch.clear.value() + 2.0 * bearing).into()),
        batch.thickness.into(),
        DEPTH.of(row.depth.value).into(),
        steel(|cage| cage.bottom.text()),
        steel(|cage| cage.top.text()),
        steel(|cage| cage.stirrup_text()),
        Text::same(batch.over.len().to_string()).into(),
        Text::list(walls).into(),
    ]
}
