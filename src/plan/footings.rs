//! What stands on the ground, and the footing under each.

use super::stacking::Footing;
use super::structure::WallStorey;
use crate::calc::Cell;
use crate::calc::prelude::*;
use crate::model::Project;
use crate::model::concrete::Column;
use crate::model::concrete::PadFooting;
use crate::model::sheet_names;
use crate::model::supports::StripFooting;
use crate::plan::Planned;
use crate::plan::frame::ColumnStorey;

pub fn grounded<'a>(job: &Planned<'a>) -> impl Iterator<Item = &'a WallStorey> + use<'a> {
    job.structure.walls.iter().filter(|wall| matches!(wall.footing, Footing::Ground))
}

/// The row that describes a wall's footing. With none, the working is told that it lacks one.
pub fn under<'a>(calc: &mut Calc, job: &Planned<'a>, wall: &WallStorey) -> Option<&'a StripFooting> {
    let rows = &job.project.supports.footings;
    let own = rows.iter().find(|row| row.wall.as_ref() == Some(&wall.row.id));
    let found = own.or_else(|| rows.iter().find(|row| row.wall.is_none()));
    if found.is_none() {
        calc.lacks(
            Cell::of_sheet(&sheet_names::STRIP_FOOTINGS),
            label("a footing under each wall", "أساس تحت كل جدار"),
        );
    }
    found
}

/// The row of `Pad footings` that names a column or, for one that is placed in the plan, else the typical row.
pub fn pad_under<'a>(project: &'a Project, column: &Column) -> Option<&'a PadFooting> {
    let rows = || project.concrete.pads.iter().filter(|row| !row.stands_alone());
    let own = rows().find(|row| row.column.as_ref() == Some(&column.id));
    own.or_else(|| rows().find(|row| row.column.is_none() && column.place.is_some()))
}

/// The placed columns that reach the ground, each with the row that serves it.
pub fn on_pads<'a>(job: &'a Planned) -> impl Iterator<Item = (&'a ColumnStorey, Option<&'a PadFooting>)> {
    let grounded = job.structure.columns.iter().filter(|column| column.stands_on.is_none());
    grounded.map(|column| (column, pad_under(job.project, &job.project.concrete.columns[column.row])))
}
