//! Input for reinforced concrete members and mixed systems.

pub mod beams;
pub mod columns;
pub mod footings;
pub mod forces;
mod foundation_parts;
pub mod items;
mod retaining;
mod steel;
pub mod walls;

use super::building::project;
use crate::input::schema::Topic;

pub static TOPIC: Topic = Topic {
    sheets: &[
        &columns::SHEET,
        &footings::PADS,
        &forces::SHEET,
        &beams::TIES,
        &walls::STEEL_SHEET,
        &beams::SINGLE,
        &walls::SINGLE,
        &retaining::SHEET,
        &foundation_parts::SHEET,
    ],
    columns: &[
        (&project::SHEET, items::ITEMS),
        (&super::supports::beams::SHEET, beams::OF_PLACED),
        (&super::supports::footings::SHEET, footings::OF_STRIPS),
    ],
    read_items: |row, reading| {
        if row.sheet == &project::SHEET {
            items::read(row, reading);
        } else if let Some(beam) = row.built(&mut reading.project.supports.beams, |beam| beam.cell) {
            beam.concrete = beams::placed(row);
        } else if let Some(strip) = row.built(&mut reading.project.supports.footings, |strip| strip.cell) {
            strip.steel = footings::steel(row);
        }
    },
};
