//! Storeys that have one plan.

use crate::calc::Cell;
use crate::diagnostic::Severity;
use crate::findings::Mark;
use crate::geometry::Polygon;
use crate::geometry::{Axis, Point, Trapezoid};
use crate::model::{Project, Storeys};
use crate::plan::WallStorey;
use crate::plan::members::Carrier;
use crate::plan::slabs::Share;
use crate::plan::slabs::{Parcel, SlabStorey};
use crate::results::Results;
use crate::text::{Text, text};

/// Storeys whose walls, openings, slabs and concrete members would be drawn alike.
pub struct Floor {
    /// From the lowest up; never empty.
    pub storeys: Vec<usize>,
}

pub struct Carried {
    /// Index into the structure's slabs.
    pub slab: usize,
    pub carrier: Carrier,
    pub axis: Axis,
    /// Of length 1, from the carrier into the slab.
    pub away: Point,
    pub shape: Trapezoid,
}

/// From the lowest up. Storeys with no wall are left out.
pub fn distinct_floors(results: &Results) -> Vec<Floor> {
    let mut floors = floors_that_differ(results, |_| String::new());
    floors.retain(|floor| !floor.walls(results).is_empty());
    floors
}

/// Every storey. Two are alike only if `more` says the same of both, too.
pub fn floors_that_differ(results: &Results, more: impl Fn(usize) -> String) -> Vec<Floor> {
    let mut floors: Vec<(String, Floor)> = Vec::new();
    for storey in 0..results.project.storeys.len() {
        let floor = Floor { storeys: vec![storey] };
        let likeness = floor.likeness(results) + &more(storey);
        match floors.iter_mut().find(|(known, _)| *known == likeness) {
            Some((_, known)) => known.storeys.push(storey),
            None => floors.push((likeness, floor)),
        }
    }
    floors.into_iter().map(|(_, floor)| floor).collect()
}

impl Floor {
    /// The storey that stands for them all.
    pub fn lowest(&self) -> usize {
        self.storeys[0]
    }

    pub fn has_any(&self, storeys: &Storeys) -> bool {
        self.storeys.iter().any(|storey| storeys.contains(*storey))
    }

    pub fn name(&self, project: &Project) -> Text {
        let names = Text::list(self.storeys.iter().map(|storey| &project.storeys[*storey].name));
        match self.storeys.len() {
            1 => project.storeys[self.lowest()].text().capitalised(),
            _ => text!("Storeys {names}", "الطوابق {names}", names),
        }
    }

    pub fn walls<'a>(&self, results: &'a Results) -> &'a [WallStorey] {
        results.structure.in_storey(self.lowest())
    }

    /// Floor whose load is in no row.
    pub fn missing<'a>(&self, results: &'a Results) -> impl Iterator<Item = &'a Polygon> {
        let bare =
            results.structure.bare_floors.iter().filter(|bare| bare.storey == self.lowest() && bare.is_missing());
        bare.map(|bare| &bare.outline)
    }

    pub fn voids<'a>(&self, results: &'a Results) -> &'a [Polygon] {
        results.structure.voids.get(self.lowest()).map_or(&[], Vec::as_slice)
    }

    /// Where errors of the input lie in any of its storeys, each with its cell.
    pub fn faults(&self, results: &Results) -> impl Iterator<Item = (Point, Option<Cell>)> {
        let errors = results.diagnostics.all().iter().filter(|one| one.severity == Severity::Error);
        errors.filter_map(|one| {
            one.spot.filter(|(storey, _)| self.storeys.contains(storey)).map(|(_, point)| (point, one.cell))
        })
    }

    pub fn slabs<'a>(&self, results: &'a Results) -> &'a [SlabStorey] {
        results.structure.slabs_in(self.lowest())
    }

    /// Its tie columns, columns and beams.
    pub fn members<'a>(&self, results: &'a Results) -> impl Iterator<Item = &'a Mark> {
        results.marks().filter(|mark| {
            matches!(mark, Mark::TieColumn { storey, .. } | Mark::Column { storey, .. } | Mark::Beam { storey, .. }
                if *storey == self.lowest())
        })
    }

    /// Each piece of a slab that rests on a wall or a beam.
    pub fn carried(&self, results: &Results) -> Vec<Carried> {
        let parcels = self.slabs(results).iter().flat_map(|slab| slab.parcels.iter().map(move |one| (slab.index, one)));
        let piece = |(slab, one): (usize, &Parcel)| {
            let axis = *results.structure.axis_of(one.carrier);
            Carried { slab, carrier: one.carrier, axis, away: axis.normal() * one.side, shape: one.shape }
        };
        parcels.filter(|(_, one)| one.kind == Share::Area && one.side != 0.0).map(piece).collect()
    }

    /// All that its plan shows, in an order that does not depend on that of the rows.
    fn likeness(&self, results: &Results) -> String {
        let walls = self.walls(results).iter().map(|it| {
            let holes: Vec<_> = it.openings.iter().map(|hole| (hole.stretch, hole.is_door())).collect();
            format!("{:?}", (it.name(), it.axis, it.thickness, it.row.role, holes))
        });
        let slabs = self
            .slabs(results)
            .iter()
            .map(|it| format!("{:?}", (it.name(), &it.outline, it.spanning, it.thickness.value)));
        let bare = self.missing(results).chain(self.voids(results)).map(|area| format!("{area:?}"));
        let members = self.members(results).map(|mark| match mark {
            Mark::TieColumn { at, size, .. } => format!("{:?}", (at, size)),
            Mark::Column { id, at, size, .. } => format!("{:?}", (id, at, size)),
            Mark::Beam { id, start, end, width, .. } => format!("{:?}", (id, start, end, width)),
            _ => String::new(),
        });
        let mut parts: Vec<String> = walls.chain(slabs).chain(bare).chain(members).collect();
        parts.sort_unstable();
        parts.concat()
    }
}
