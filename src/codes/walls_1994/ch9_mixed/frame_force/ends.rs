//! How a column of a frame is held at its two ends, against sway in one direction.

use crate::analysis::horizontal::{Diaphragm, Spring};
use crate::analysis::system::{is_held, is_plain};
use crate::analysis::weights::load_centre;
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
        // A reinforced wall is not checked for a column's moment across its thickness.
        let is_across = matches!(column.stands_on, Some(Rest::Wall(on)) if direction.of(job.structure.walls[on.wall].axis.direction).abs() < 0.5);
        Self { clear, has_beam: depth.is_some(), is_pinned: is_on_masonry(job, column) || is_across }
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

/// A storey's slab on its columns: for each, a spring along x and then one along y.
pub fn on_columns(calc: &mut Calc, job: &Job, storey: usize) -> Option<Diaphragm> {
    let mut springs = Vec::new();
    for column in job.structure.columns_in(storey) {
        for way in Direction::BOTH {
            let ends = Ends::of(job, column, way);
            let rigidity =
                super::rigidity(calc, job, column, way)? * (column.height / ends.clear).powi(3) * ends.fixity();
            springs.push(Spring { at: column.at, direction: way.unit(), rigidity });
        }
    }
    Some(Diaphragm::on(springs))
}

/// How far a force of 1 along `direction` moves each of those springs. Where walls hold the slab, they take the torque.
pub fn unit_drifts(job: &Job, storey: usize, frame: &Diaphragm, direction: Direction) -> Vec<f64> {
    let at = load_centre(job, storey).filter(|_| !is_held(job, storey)).unwrap_or(frame.centre);
    let torque = (at - frame.centre).cross(direction.unit());
    frame
        .springs
        .iter()
        .map(|spring| frame.share(&Spring { rigidity: 1.0, ..*spring }, direction.unit(), torque).design())
        .collect()
}
