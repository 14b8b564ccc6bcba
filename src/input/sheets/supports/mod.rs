//! Input for lintels, chases, beams, bearings, footings and basement walls.

pub mod backfill;
pub mod beams;
mod chases;
pub mod footings;
pub mod lintels;
pub mod pads;

use super::building::{loads, project, walls};
use crate::input::sheets::prelude::*;

pub static TOPIC: Topic = Topic {
    sheets: &[&beams::SHEET, &lintels::SHEET, &footings::SHEET, &backfill::SHEET, &pads::SHEET, &chases::SHEET],
    columns: &[(&project::SHEET, &[&footings::GROUND]), (&loads::POINT_LOADS, &[&pads::MEMBER, &pads::BASE_MOMENT])],
    read_items: |row, reading| {
        if row.sheet == &project::SHEET {
            reading.project.supports.ground = row.choice(&footings::GROUND);
        } else {
            pads::read_point_column(row, reading);
        }
    },
};

pub static ANY_WALL: Column = Column::new("Wall", "الجدار", Kind::Reference(&[&walls::SHEET]))
    .help("Blank: every wall that no other row names.", "إذا تُرك فارغاً: كل جدار لم يُذكر في سطر آخر.");

pub fn report_rival(row: &Row, rival: Option<Cell>, reading: &mut Reading) {
    let Some(rival) = rival else { return };
    reading.diagnostics.error(
        row.cell(),
        text!(
            "This row holds for the same places as the one at {place}.",
            "ينطبق هذا السطر على المواضع نفسها التي ينطبق عليها السطر في {place}.",
            place = reading.project.place(rival)
        ),
        text!("Give one of them its own wall, or delete it.", "خصّص أحدهما بجدار معين أو احذفه."),
    );
}
