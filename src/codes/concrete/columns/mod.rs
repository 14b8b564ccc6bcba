//! Columns (5-4), whether they stand alone or are placed in the plan.

pub mod axial;
pub mod buckling_length;
pub mod details;
pub mod eccentric;
pub mod joints;
mod shape;
pub mod shear;
mod ties;

use crate::analysis::system::is_held;
use crate::codes::prelude::*;
use crate::loads::factors::factored;
use crate::model::Storeys;
use crate::model::concrete::{Column, ColumnLevel, ColumnPosition, FrameCase, FrameForces};
use crate::model::equipment::Impact;
use crate::model::equipment::Struck;
use crate::plan::footings::pad_under;
use crate::plan::frame::{ColumnStorey, Rest};
use crate::resistance::concrete::symbols::{AXIAL, DEAD_FORCE, LIVE_FORCE};

const NO_COLUMN: Label = label("There is no reinforced concrete column.", "لا يوجد عمود من الخرسانة المسلحة.");

/// A single column, or one storey of a placed one.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub job: &'a Job<'a>,
    pub row: &'a Column,
    pub placed: Option<&'a ColumnStorey>,
}

pub fn members<'a>(job: &'a Job<'a>) -> impl Iterator<Item = Member<'a>> {
    let rows = &job.project.concrete.columns;
    let single = rows.iter().filter(|row| row.place.is_none()).map(move |row| Member { job, row, placed: None });
    job.structure.columns.iter().map(move |column| Member::placed(job, column)).chain(single)
}

impl<'a> Member<'a> {
    pub fn placed(job: &'a Job<'a>, column: &'a ColumnStorey) -> Self {
        Self { job, row: &job.project.concrete.columns[column.row], placed: Some(column) }
    }

    pub fn subject(self) -> Subject {
        let size = if self.row.diameter.value.is_some() { self.row.diameter } else { self.row.width };
        Subject { storey: self.placed.map(|column| column.storey), ..Subject::element(&self.row.id, size.cell) }
    }

    pub fn is_struck_by(self, impact: &Impact) -> bool {
        let is_here = |storeys: Storeys| self.placed.is_none_or(|column| storeys.contains(column.storey));
        matches!(&impact.strikes, Some((Struck::Column(id), storeys)) if *id == self.row.id && is_here(*storeys))
    }

    fn under(self, forces: &FrameForces) -> Subject {
        self.subject().part(Part::Named(forces.name()))
    }

    /// Whether it stands in a storey that no walls brace.
    fn sways(self) -> bool {
        self.placed.is_some_and(|column| !is_held(self.job, column.storey))
    }

    /// Below the deepest beam that it carries. None for a single column.
    fn clear_height(self) -> Option<f64> {
        let column = self.placed?;
        let is_on_it = |rest: Rest| matches!(rest, Rest::Column(on) if on == column.index);
        let beams = self.job.structure.beams_in(column.storey).iter();
        let carried = beams.filter(|beam| beam.supports.iter().any(|support| is_on_it(support.on)));
        Some(column.height - carried.map(|beam| beam.row.depth.value).fold(0.0, f64::max))
    }

    /// Between what holds it sideways: past any floor that does not, and down to its pad if no tie beams are given.
    fn free_length(self) -> Option<f64> {
        let (job, own) = (self.job, self.placed?);
        let columns = &job.structure.columns;
        let above = |lower: &&ColumnStorey| {
            let is_on = |other: &&ColumnStorey| matches!(other.stands_on, Some(Rest::Column(on)) if on == lower.index);
            job.structure
                .columns_in(lower.storey + 1)
                .iter()
                .find(is_on)
                .filter(|_| !job.structure.holds_head_of(lower))
        };
        let top = std::iter::successors(Some(own), above).last()?;
        let below = |upper: &&ColumnStorey| match upper.stands_on {
            Some(Rest::Column(lower)) if !job.structure.holds_head_of(&columns[lower]) => Some(&columns[lower]),
            _ => None,
        };
        let storeys: Vec<&ColumnStorey> = std::iter::successors(Some(top), below).collect();
        let lowest =
            storeys.last().filter(|lowest| lowest.stands_on.is_none() && job.project.concrete.tie_beams.is_empty());
        let pad = lowest.and_then(|lowest| pad_under(job.project, &job.project.concrete.columns[lowest.row]));
        let stem = pad
            .filter(|pad| pad.tie_height.value.is_none())
            .map_or(0.0, |pad| (pad.founding_depth.or(0.0) - pad.thickness.value).max(0.0));
        Some(Self::placed(job, top).clear_height()? + storeys[1..].iter().map(|one| one.height).sum::<f64>() + stem)
    }

    /// The rows for vertical load that give the frame's moments, for which Ke otherwise stands.
    fn framed(self) -> impl Iterator<Item = &'a FrameForces> {
        let has_moment = |forces: &FrameForces| forces.moments.iter().any(|moment| moment.value.is_some());
        self.forces().filter(move |forces| forces.case == FrameCase::Vertical && has_moment(forces))
    }

    pub fn forces(self) -> impl Iterator<Item = &'a FrameForces> {
        let is_here = move |row: &&FrameForces| {
            let in_storey =
                self.placed.zip(row.storeys.as_ref()).is_none_or(|(column, all)| all.contains(column.storey));
            row.member == self.row.id && in_storey
        };
        self.job.project.concrete.forces.iter().filter(is_here)
    }

    /// Whether it has dead and live load, or is to have: only given forces with their moments can stand in for them.
    pub fn has_loads(self) -> bool {
        let has_own = self.placed.is_some() || self.row.dead.value.or(self.row.live.value).is_some();
        has_own || self.framed().next().is_none()
    }

    /// Dead and live load at its base. None if a single column's are missing.
    pub fn loads(self, calc: &mut Calc) -> Option<[Force; 2]> {
        let Some(column) = self.placed else {
            let [dead, live] = [calc.required(&DEAD_FORCE, self.row.dead), calc.required(&LIVE_FORCE, self.row.live)];
            return Some([dead?, live?]);
        };
        calc.lacks_all(&self.job.missing_loads);
        let load = self.job.takedown.columns[column.index].total();
        Some([DEAD_FORCE.of(load.dead), LIVE_FORCE.of(load.variable())])
    }

    fn factored_load(self, calc: &mut Calc) -> Option<Force> {
        let [dead, live] = self.loads(calc)?;
        Some(calc.step(&AXIAL, factored(self.job.project, dead, live)))
    }

    /// A placed column's level counts from its own top.
    fn level(self) -> Option<ColumnLevel> {
        let Some(column) = self.placed else { return self.row.level.value };
        let above = |below: &ColumnStorey| {
            let is_on = |other: &&ColumnStorey| matches!(other.stands_on, Some(Rest::Column(on)) if on == below.index);
            self.job.structure.columns_in(below.storey + 1).iter().find(is_on)
        };
        Some(match above(column).map(above) {
            None => ColumnLevel::Top,
            Some(None) => ColumnLevel::BelowTop,
            Some(Some(_)) => ColumnLevel::Other,
        })
    }

    /// Unless it is given, by how many of the four quarters round the column a slab covers.
    pub fn position(self) -> Option<ColumnPosition> {
        self.row.position.value.or_else(|| {
            let column = self.placed?;
            let is_covered = |[x, y]: &[f64; 2]| {
                let point =
                    column.at + Point { x: x * (column.size.x / 2.0 + 0.2), y: y * (column.size.y / 2.0 + 0.2) };
                self.job.structure.is_spanned(column.storey, point)
            };
            Some(match [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]].into_iter().filter(is_covered).count() {
                4 => ColumnPosition::Interior,
                2 | 3 => ColumnPosition::Edge,
                _ => ColumnPosition::Corner,
            })
        })
    }
}
