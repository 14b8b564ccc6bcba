//! Beams and the columns that are placed in the plan: what each rests on, and what each carries.

mod beam_supports;
mod columns;

pub use columns::report_no_rest;

use super::slabs::Share;
use super::structure::{Structure, of_storey};
use crate::calc::Cell;
use crate::diagnostic::Diagnostics;
use crate::geometry::{Axis, Point, Stretch, TOLERANCE, Trapezoid};
use crate::model::Project;
use crate::model::supports::Beam;

/// One beam in the ceiling of one storey. Places along it are measured from its row's first point.
#[derive(Clone, Debug)]
pub struct BeamStorey {
    /// Its place in [`Structure::beams`].
    pub index: usize,
    pub row: Beam,
    pub storey: usize,
    pub axis: Axis,
    /// At least two, in order along the beam.
    pub supports: Vec<Support>,
    pub slabs: Vec<SlabShare>,
    /// Whether its load reaches the storey's floor through reinforced concrete alone (9-6).
    pub on_frame: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Support {
    /// It lies just past the end of a beam that was drawn to the support's face.
    pub at: f64,
    pub on: Rest,
}

/// What a beam or column rests on. The indices are into the structure's lists.
#[derive(Clone, Copy, Debug)]
pub enum Rest {
    Column(usize),
    Wall(Contact),
    Beam { beam: usize, at: f64 },
}

/// Where a beam or column touches the top of a wall.
#[derive(Clone, Copy, Debug)]
pub struct Contact {
    pub wall: usize,
    /// Of its centre, along the wall.
    pub at: f64,
    /// Its size along the wall, and across it.
    pub along: f64,
    pub across: f64,
    /// To the left of the wall's centre line.
    pub eccentricity: f64,
    /// Whether a beam comes on to the wall's end, in line with it.
    pub in_line: bool,
}

/// A part of a slab that rests on a beam.
#[derive(Clone, Copy, Debug)]
pub struct SlabShare {
    /// Index into the structure's slabs.
    pub slab: usize,
    /// Along the beam. Its ordinate is the width of slab that is carried.
    pub shape: Trapezoid,
    pub kind: Share,
}

/// One placed column over one storey.
#[derive(Clone, Debug)]
pub struct ColumnStorey {
    /// Its place in [`Structure::columns`].
    pub index: usize,
    /// Index into the project's columns.
    pub row: usize,
    pub id: String,
    pub cell: Cell,
    pub storey: usize,
    pub at: Point,
    /// Along x and along y.
    pub size: Point,
    /// Floor to floor.
    pub height: f64,
    /// In the storey below. None for a footing.
    pub stands_on: Option<Rest>,
}

impl BeamStorey {
    /// From its first support to its last.
    pub fn supported(&self) -> Stretch {
        let place = |support: Option<&Support>| support.map_or(0.0, |support| support.at);
        Stretch { from: place(self.supports.first()), to: place(self.supports.last()) }
    }

    /// Its own length, and on to the centre of a support at whose face it was drawn to stop.
    pub fn reach(&self) -> Stretch {
        let supported = self.supported();
        Stretch { from: supported.from.min(0.0), to: supported.to.max(self.axis.length) }
    }

    /// The stretch of a parallel line that lies over it, if the two are at most `leeway` off its side.
    pub fn under(&self, line: &Axis, leeway: f64) -> Option<Stretch> {
        let (_, offset) = line.beside(&self.axis)?;
        let stretch = line.shadow(&self.axis, self.reach()).within(line.whole());
        (offset.abs() <= self.row.width.value / 2.0 + leeway && stretch.length() > TOLERANCE).then_some(stretch)
    }
}

impl ColumnStorey {
    /// Half of its size in a direction.
    pub fn half_size(&self, direction: Point) -> f64 {
        (self.size.x * direction.x.abs() + self.size.y * direction.y.abs()) / 2.0
    }
}

impl Structure {
    pub fn beams_in(&self, storey: usize) -> &[BeamStorey] {
        of_storey(&self.beams, storey, |beam| beam.storey)
    }

    /// A column, and then each one under it.
    pub fn column_line(&self, top: usize) -> impl Iterator<Item = &ColumnStorey> {
        std::iter::successors(Some(&self.columns[top]), |column| match column.stands_on {
            Some(Rest::Column(below)) => Some(&self.columns[below]),
            _ => None,
        })
    }

    /// Whether a column holds nothing up: no beam, no column that does, and no load of its own row.
    pub fn is_idle(&self, project: &Project, column: &ColumnStorey) -> bool {
        let (row, is_it) = (
            &project.concrete.columns[column.row],
            |rest: Rest| matches!(rest, Rest::Column(own) if own == column.index),
        );
        let mut above = self.columns_in(column.storey + 1).iter().filter(|upper| upper.stands_on.is_some_and(is_it));
        row.dead.or(0.0) + row.live.or(0.0) == 0.0
            && !self.beams_in(column.storey).iter().flat_map(|beam| &beam.supports).any(|support| is_it(support.on))
            && above.all(|upper| self.is_idle(project, upper))
    }

    pub fn columns_in(&self, storey: usize) -> &[ColumnStorey] {
        of_storey(&self.columns, storey, |column| column.storey)
    }
}

/// Places the columns and beams. Within a storey, each beam comes after those that it rests on.
pub fn find(project: &Project, structure: &mut Structure, diagnostics: &mut Diagnostics) {
    for storey in 0..project.storeys.len() {
        columns::place(project, structure, storey, diagnostics);
        beam_supports::place(project, structure, storey, diagnostics);
    }
}
