//! How a column of a frame is held at its two ends, against sway in one direction.

use crate::analysis::system::is_plain;
use crate::codes::prelude::*;
use crate::plan::frame::{BeamStorey, ColumnStorey, Rest};

pub struct Ends {
    /// Under the deepest beam that joins its head in that direction.
    pub clear: f64,
    pub has_beam: bool,
    pub is_pinned: bool,
}

impl Ends {
    pub fn of(job: &Job, column: &ColumnStorey, direction: Direction) -> Self {
        let depth = beams_at_head(job, column, direction).map(|(beam, _)| beam.row.depth.value).reduce(f64::max);
        let clear = (column.height - depth.unwrap_or(0.0)).max(0.1);
        Self { clear, has_beam: depth.is_some(), is_pinned: is_on_masonry(job, column) }
    }

    /// Its rigidity over that with both ends fixed.
    pub fn fixity(&self) -> f64 {
        match (self.has_beam, self.is_pinned) {
            (true, false) => 1.0,
            (true, true) | (false, false) => 0.25,
            (false, true) => 0.0,
        }
    }
}

pub fn is_on_masonry(job: &Job, column: &ColumnStorey) -> bool {
    matches!(column.stands_on, Some(Rest::Wall(contact)) if is_plain(job, &job.structure.walls[contact.wall]))
}

/// Those within 60° of `direction`, each with the column's place among its supports.
pub fn beams_at_head<'a>(
    job: &Job<'a>,
    column: &ColumnStorey,
    direction: Direction,
) -> impl Iterator<Item = (&'a BeamStorey, usize)> + use<'a> {
    let index = column.index;
    let along =
        job.structure.beams_in(column.storey).iter().filter(move |beam| direction.of(beam.axis.direction).abs() >= 0.5);
    along.filter_map(move |beam| {
        Some((beam, beam.supports.iter().position(|support| matches!(support.on, Rest::Column(on) if on == index))?))
    })
}
