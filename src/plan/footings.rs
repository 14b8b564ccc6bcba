//! What stands on the ground, and the footing under each.

use super::Planned;
use super::frame::ColumnStorey;
use super::structure::WallStorey;
use crate::calc::prelude::*;
use crate::model::concrete::{Column, PadFooting};
use crate::model::supports::StripFooting;
use crate::model::{Breadth, Project, narrowest, sheet_names};

pub fn grounded<'a>(job: &Planned<'a>) -> impl Iterator<Item = &'a WallStorey> + use<'a> {
    job.structure.walls.iter().filter(|wall| wall.is_on_ground())
}

/// The row that describes a wall's footing.
pub fn strip_under<'a>(project: &'a Project, wall: &WallStorey) -> Option<&'a StripFooting> {
    narrowest(&project.supports.footings, |row| Breadth::of(&row.wall, &wall.row.id)).map(|(_, row)| row)
}

/// The same. With none, the working is told that it lacks one.
pub fn under<'a>(calc: &mut Calc, job: &Planned<'a>, wall: &WallStorey) -> Option<&'a StripFooting> {
    let found = strip_under(job.project, wall);
    if found.is_none() {
        calc.lacks_member(&sheet_names::STRIP_FOOTINGS, label("a footing under each wall", "أساس تحت كل جدار"));
    }
    found
}

/// The row of `Pad footings` that names a column or, for one that is placed in the plan, else the typical row.
pub fn pad_under<'a>(project: &'a Project, column: &Column) -> Option<&'a PadFooting> {
    let fits = |row: &PadFooting| !row.stands_alone() && (row.column.is_some() || column.place.is_some());
    narrowest(&project.concrete.pads, |row| Breadth::of(&row.column, &column.id).filter(|_| fits(row)))
        .map(|(_, row)| row)
}

/// The placed columns that reach the ground, each with the row that serves it.
pub fn on_pads<'a>(job: &'a Planned) -> impl Iterator<Item = (&'a ColumnStorey, Option<&'a PadFooting>)> {
    let grounded = job.structure.columns.iter().filter(|column| column.stands_on.is_none());
    grounded.map(|column| (column, pad_under(job.project, &job.project.concrete.columns[column.row])))
}
