//! Storeys that have one plan.

use crate::findings::Mark;
use crate::geometry::{Axis, Point, Trapezoid};
use crate::model::{Opening, Project, Slab, Storeys, Wall};
use crate::plan::slab_supports::Share;
use crate::results::Results;
use crate::text::{Text, text};

/// Storeys whose walls, openings, slabs and concrete members would be drawn alike.
pub struct Floor {
    /// From the lowest up; never empty.
    pub storeys: Vec<usize>,
}

pub struct Carried {
    /// Index into the project's slabs.
    pub slab: usize,
    /// Tells one wall or beam from the others.
    pub carrier: usize,
    pub axis: Axis,
    /// Of length 1, from the carrier into the slab.
    pub away: Point,
    pub shape: Trapezoid,
}

/// From the lowest up. Storeys with no wall are left out.
pub fn distinct_floors(results: &Results) -> Vec<Floor> {
    let mut floors: Vec<(String, Floor)> = Vec::new();
    for storey in 0..results.project.storeys.len() {
        let floor = Floor { storeys: vec![storey] };
        let likeness = floor.likeness(results);
        match floors.iter_mut().find(|(known, _)| *known == likeness) {
            Some((_, known)) => known.storeys.push(storey),
            None if floor.walls(&results.project).next().is_some() => floors.push((likeness, floor)),
            None => {}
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

    pub fn walls<'a>(&self, project: &'a Project) -> impl Iterator<Item = &'a Wall> {
        project.walls.iter().filter(|wall| wall.storeys.contains(self.lowest()))
    }

    pub fn openings<'a>(&self, project: &'a Project) -> impl Iterator<Item = &'a Opening> {
        project.openings.iter().filter(|opening| opening.storeys.contains(self.lowest()))
    }

    pub fn slabs<'a>(&self, project: &'a Project) -> impl Iterator<Item = &'a Slab> {
        project.slabs_in(self.lowest())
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
        let structure = &results.structure;
        let on_walls = structure.reactions.iter().filter_map(|one| {
            let wall = &structure.walls[one.wall];
            (wall.storey == self.lowest()).then_some((one.slab, one.wall, wall.axis, one.shape, one.kind))
        });
        let on_beams = structure.beams_in(self.lowest()).iter().flat_map(|beam| {
            beam.slabs.iter().map(|one| (one.slab, structure.walls.len() + beam.index, beam.axis, one.shape, one.kind))
        });
        let piece = |(slab, carrier, axis, shape, _): (usize, usize, Axis, Trapezoid, Share)| {
            let away = axis.normal() * axis.across(results.project.slabs[slab].outline.centre()).signum();
            Carried { slab, carrier, axis, away, shape }
        };
        on_walls.chain(on_beams).filter(|(.., kind)| *kind == Share::Area).map(piece).collect()
    }

    /// All that its plan shows, in an order that does not depend on that of the rows.
    fn likeness(&self, results: &Results) -> String {
        let project = &results.project;
        let walls =
            self.walls(project).map(|it| format!("{:?}", (&it.id, it.start, it.end, it.thickness.value, it.role)));
        let openings = self
            .openings(project)
            .map(|it| format!("{:?}", (&it.wall, it.position.value, it.width.value, it.sill > 0.0)));
        let slabs =
            self.slabs(project).map(|it| format!("{:?}", (&it.id, it.outline, it.span.value, it.thickness.value)));
        let members = self.members(results).map(|mark| match mark {
            Mark::TieColumn { at, size, .. } => format!("{:?}", (at, size)),
            Mark::Column { id, at, size, .. } => format!("{:?}", (id, at, size)),
            Mark::Beam { id, start, end, width, .. } => format!("{:?}", (id, start, end, width)),
            _ => String::new(),
        });
        let mut parts: Vec<String> = walls.chain(openings).chain(slabs).chain(members).collect();
        parts.sort_unstable();
        parts.concat()
    }
}
