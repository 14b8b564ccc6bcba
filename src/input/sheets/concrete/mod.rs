//! Input for reinforced concrete members and mixed systems.

pub mod beams;
pub mod columns;
pub mod footings;
pub mod forces;
mod items;
mod retaining;
mod steel;
pub mod walls;

use super::building::project;
use crate::input::schema::Topic;

pub use beams::TIES;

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
    ],
    columns: &[
        (&project::SHEET, items::ITEMS),
        (&super::supports::beams::SHEET, beams::OF_PLACED),
        (&super::supports::footings::SHEET, footings::OF_STRIPS),
    ],
    read_items: |row, reading| {
        if row.sheet == &project::SHEET {
            items::read(row, reading);
        } else if row.sheet == &super::supports::beams::SHEET {
            reading.project.concrete.beams.insert(row.cell(), beams::placed(row));
        } else {
            reading.project.concrete.strips.insert(row.cell(), footings::steel(row));
        }
    },
};
