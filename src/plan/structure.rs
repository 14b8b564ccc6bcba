//! The building as it is found from the coordinates.

use std::collections::HashMap;

use super::exposure::{self, Exposure};
use super::frame::{self, BeamStorey, ColumnStorey};
use super::joining::{self, WallPart};
use super::junctions::{self, Junction};
use super::openings::{self, Hole};
use super::slabs::{self, BareFloor, Reaction, SlabStorey};
use super::stacking::{self, BeamSeat, Footing};
use super::{faults, tops};
use crate::diagnostic::Diagnostics;
use crate::geometry::TOLERANCE;
use crate::geometry::{Axis, Index, Polygon, Rectangle, Stretch};
use crate::model::{Project, Wall, WallRole};

#[derive(Clone, Debug, Default)]
pub struct Structure {
    /// By storey from the lowest, then in the workbook's order.
    pub walls: Vec<WallStorey>,
    /// For each storey, the spaces that the centre lines of its walls close, whatever their role.
    pub spaces: Vec<Vec<Polygon>>,
    /// By storey from the lowest.
    pub slabs: Vec<SlabStorey>,
    /// For each storey, what its `open` rows leave without a slab.
    pub voids: Vec<Vec<Polygon>>,
    pub bare_floors: Vec<BareFloor>,
    pub reactions: Vec<Reaction>,
    /// By storey from the lowest; within one, each comes after those that it rests on.
    pub beams: Vec<BeamStorey>,
    /// Those that are placed in the plan, by storey from the lowest.
    pub columns: Vec<ColumnStorey>,
    /// For each storey, the wall that each ID is part of.
    names: Vec<HashMap<String, usize>>,
    /// For each storey.
    wall_index: Vec<Index>,
    pub(super) slab_index: Vec<Index>,
}

/// One wall over one storey, between the centre lines of the walls that it ends on. It runs the way that its first
/// row does, and places along it are measured from its start.
#[derive(Clone, Debug)]
pub struct WallStorey {
    /// Its place in [`Structure::walls`].
    pub index: usize,
    /// The first of its rows. They differ only in their IDs, their ends and their storeys.
    pub row: Wall,
    /// One for each row, in the workbook's order.
    pub parts: Vec<WallPart>,
    pub storey: usize,
    pub axis: Axis,
    pub thickness: f64,
    /// Floor to floor.
    pub height: f64,
    /// Less the thickest slab over the storey.
    pub clear_height: f64,
    /// Less the thinnest slab that spans to it: what a limit on its height is set against.
    pub tallest_clear: f64,
    /// In order along the wall.
    pub openings: Vec<Hole>,
    /// In order along the wall.
    pub junctions: Vec<Junction>,
    /// The wall of another make that carries on in line from its start and from its end.
    pub continued: [Option<usize>; 2],
    /// What those two carry of its first and its last opening.
    pub handed: [Option<super::joints::Handover>; 2],
    /// What it carries of theirs.
    pub taken: Vec<super::joints::Handover>,
    /// The length of their piers that adjoins its start and its end.
    pub runs_on: [f64; 2],
    /// Its faces that are out of doors. None for an internal wall.
    pub exposed: Vec<Exposure>,
    /// Where a slab, or a line load in place of one, lies on its top. None if the workbook does not say.
    pub floored: Option<Vec<Stretch>>,
    /// Where neither a floor nor a cross wall near enough holds its top.
    pub unheld: Vec<Stretch>,
    /// Whether nothing holds its top, by the engineer's `Restraint`.
    pub is_cantilever: bool,
    /// Whether no floor can hand it horizontal force, as with a garden wall.
    pub stands_apart: bool,
    /// Whether it stands apart on its own footing, and so is no part of the building.
    pub is_outside: bool,
    pub footing: Footing,
    /// Where it stands on a footing of its own: all of it, none or, beside a part basement, some.
    pub on_ground: Vec<Stretch>,
    /// The beams that carry it where no wall does.
    pub on_beams: Vec<BeamSeat>,
}

impl Structure {
    /// Reports every fault of the plan. Those that a dropped row could cause wait until `plan_is_whole`.
    pub fn find(project: &Project, plan_is_whole: bool, diagnostics: &mut Diagnostics) -> Self {
        let mut structure = Self::default();
        (0..project.storeys.len()).for_each(|storey| structure.add_walls(project, storey));
        junctions::find(&mut structure);
        openings::place(project, &mut structure, plan_is_whole, diagnostics);
        faults::overlaps(project, &structure, diagnostics);
        super::joints::find(&mut structure);
        if plan_is_whole {
            frame::find(project, &mut structure, diagnostics);
            slabs::find(project, &mut structure, diagnostics);
            exposure::find(&mut structure);
            stacking::find(project, &mut structure, diagnostics);
            tops::find(project, &mut structure);
            faults::on_floors(project, &structure, diagnostics);
        }
        structure
    }

    fn add_walls(&mut self, project: &Project, storey: usize) {
        let mut names = HashMap::new();
        for (axis, parts) in joining::walls(project, storey) {
            let (index, height) = (self.walls.len(), project.storeys[storey].height.value);
            names.extend(parts.iter().map(|part| (part.id.clone(), index)));
            let row = project.walls[parts[0].row].clone();
            self.walls.push(WallStorey {
                index,
                thickness: row.thickness.value,
                row,
                parts,
                storey,
                axis,
                height,
                clear_height: height,
                tallest_clear: height,
                openings: Vec::new(),
                junctions: Vec::new(),
                continued: [None; 2],
                handed: [None; 2],
                runs_on: [0.0; 2],
                taken: Vec::new(),
                exposed: Vec::new(),
                floored: None,
                unheld: Vec::new(),
                is_cantilever: false,
                stands_apart: false,
                is_outside: false,
                footing: Footing::Ground,
                on_ground: vec![axis.whole()],
                on_beams: Vec::new(),
            });
        }
        self.names.push(names);
        self.wall_index.push(Index::of(self.in_storey(storey).iter().map(|wall| wall.body(wall.axis.whole()).bounds)));
    }

    pub fn in_storey(&self, storey: usize) -> &[WallStorey] {
        of_storey(&self.walls, storey, |wall| wall.storey)
    }

    /// At least those whose masonry comes within `margin` of `bounds`.
    pub fn walls_near(
        &self,
        storey: usize,
        bounds: Rectangle,
        margin: f64,
    ) -> impl Iterator<Item = &WallStorey> + Clone {
        let walls = self.in_storey(storey);
        self.wall_index[storey].near(bounds, margin).into_iter().map(move |at| &walls[at])
    }

    /// The wall that the row with this ID is part of.
    pub fn named(&self, id: &str, storey: usize) -> Option<&WallStorey> {
        Some(&self.walls[*self.names.get(storey)?.get(id)?])
    }
}

/// The members of one storey, from a list that is ordered by storey.
pub fn of_storey<T>(all: &[T], storey: usize, storey_of: fn(&T) -> usize) -> &[T] {
    let first_from = |storey: usize| all.partition_point(|one| storey_of(one) < storey);
    &all[first_from(storey)..first_from(storey + 1)]
}

impl WallStorey {
    pub fn part(&self, id: &str) -> Option<&WallPart> {
        self.parts.iter().find(|part| part.id == id)
    }

    /// The row in which a place along it lies.
    pub fn part_at(&self, at: f64) -> &WallPart {
        let nearer = |a: &'_ WallPart, b: &'_ WallPart| b.stretch.distance(at) < a.stretch.distance(at);
        self.parts.iter().fold(&self.parts[0], |best, next| if nearer(best, next) { next } else { best })
    }

    /// The IDs of its rows or, of many, the first and the last.
    pub fn name(&self) -> String {
        match &self.parts[..] {
            [first, _, _, .., last] => format!("{}…{}", first.id, last.id),
            parts => parts.iter().map(|part| part.id.as_str()).collect::<Vec<_>>().join("+"),
        }
    }

    pub fn id_at(&self, at: f64) -> &str {
        &self.part_at(at).id
    }

    pub fn is_bearing(&self) -> bool {
        self.row.role == WallRole::Bearing
    }

    /// Whether any of it stands on a footing of its own.
    pub fn is_on_ground(&self) -> bool {
        !self.on_ground.is_empty()
    }

    pub fn is_external(&self) -> bool {
        !self.exposed.is_empty()
    }

    /// Its own length, and on to the centre line of each wall that meets it just past an end.
    pub fn reach(&self) -> Stretch {
        let places = || self.junctions.iter().map(|junction| junction.at);
        Stretch { from: places().fold(0.0, f64::min), to: places().fold(self.axis.length, f64::max) }
    }

    /// A stretch of it in plan, without its other leaves.
    pub fn body(&self, stretch: Stretch) -> Polygon {
        Polygon::band(&self.axis, stretch, Stretch::around(0.0, self.thickness))
    }

    /// Whether it lies along an edge of an area, or in it. One that only ends on it does not.
    pub fn runs_along(&self, area: &Polygon) -> bool {
        let sides = [1.0, -1.0].map(|side| side * (self.thickness / 2.0 + TOLERANCE));
        sides.iter().flat_map(|&left| area.beside(&self.axis, left)).any(|stretch| stretch.length() > self.thickness)
    }

    /// The area of its face over `stretch` and above `level`, less the openings.
    pub fn face_area(&self, stretch: Stretch, level: f64) -> f64 {
        let hole_area = |hole: &Hole| {
            hole.stretch.within(stretch).length() * (hole.sill + hole.height - hole.sill.max(level)).max(0.0)
        };
        stretch.length() * (self.height - level) - self.openings.iter().map(hole_area).sum::<f64>()
    }
}
