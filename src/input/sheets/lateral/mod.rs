//! Input for wind and earthquake: items of `Project`, and one column of `Openings`.

mod earthquake;
mod stability;
mod wind;

use super::building::{openings, project};
use crate::input::sheets::prelude::*;

pub static TOPIC: Topic = Topic {
    sheets: &[],
    columns: &[
        (&project::SHEET, wind::ITEMS),
        (&project::SHEET, earthquake::ITEMS),
        (&project::SHEET, stability::ITEMS),
        (&openings::SHEET, &[&earthquake::LINTEL_MOMENT]),
    ],
    read_items,
};

fn read_items(row: &Row, reading: &mut Reading) {
    let lateral = &mut reading.project.lateral;
    if row.sheet == &project::SHEET {
        lateral.wind = wind::read(row);
        lateral.earthquake = earthquake::read(row);
        lateral.stability = stability::read(row);
        reading.project.parapet_thickness = row.number(&wind::PARAPET_THICKNESS);
        reading.project.parapet_fixing = row.number(&wind::PARAPET_FIXING);
    } else if let Some(opening) = row.built(&mut reading.project.openings, |opening| opening.cell) {
        opening.lintel_moment = row.number(&earthquake::LINTEL_MOMENT);
    }
}
