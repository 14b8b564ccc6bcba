//! What holds the top of a wall (5-3-1).

use super::joining::WallPart;
use super::panels::{HELD_END, Panel};
use super::slabs::LEDGE;
use super::stacking::Footing;
use super::structure::{Structure, WallStorey};
use crate::calc::{at_least, at_most};
use crate::geometry::{Polygon, Stretch, TOLERANCE};
use crate::model::{LineLoad, Project};

/// H0/H of a wall that is fixed at its base and free at its top.
const FREE_AT_TOP: f64 = 2.0;
/// In metres.
const SHAFT: f64 = 1.0;

/// Whether a floor lies on a stretch of a wall's top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Floored {
    Not,
    Partly,
    /// The storey has no slabs, so all of its floor is given as loads, and this wall has none.
    Unknown,
    Wholly,
}

pub fn find(project: &Project, structure: &mut Structure) {
    for index in 0..structure.walls.len() {
        structure.walls[index].floored = floored(project, structure, &structure.walls[index]);
    }
    for index in 0..structure.walls.len() {
        structure.walls[index].unheld = unheld(project, structure, &structure.walls[index]);
    }
    for index in (0..structure.walls.len()).rev() {
        let wall = &structure.walls[index];
        structure.walls[index].is_cantilever =
            wall.is_free_at_top() && structure.upright(wall, wall.axis.whole()).is_free;
        structure.walls[index].stands_apart = stands_apart(structure, &structure.walls[index]);
    }
    for index in 0..structure.walls.len() {
        let wall = &structure.walls[index];
        let is_on_its_own = wall.is_on_ground() || wall.walls_under().any(|below| structure.walls[below].is_outside);
        structure.walls[index].is_outside = wall.stands_apart && is_on_its_own;
    }
}

/// A gap in the floor that is no longer than the wall is high is bridged sideways, unless it has a free end. It runs on
/// into a wall of another make, as a panel does.
fn unheld(project: &Project, structure: &Structure, wall: &WallStorey) -> Vec<Stretch> {
    if wall.floored.as_ref().is_none_or(|floored| wall.axis.whole().without(floored).is_empty()) {
        return Vec::new();
    }
    let line = structure.line_of(wall, |_| true);
    let on_line = |part: &&WallStorey| {
        let own = part.floored.clone().unwrap_or_else(|| vec![part.axis.whole()]);
        let placed = own.iter().map(|one| Stretch::between(line.place(part, one.from), line.place(part, one.to)));
        placed.collect::<Vec<_>>()
    };
    let gaps = line.whole().without(&line.parts.iter().flat_map(on_line).collect::<Vec<_>>());
    let in_panel = |panel: &Panel, gap: &Stretch| {
        let (part, longest) =
            (gap.within(panel.stretch), if panel.has_free_end { HELD_END * wall.thickness } else { wall.height });
        (!at_most(part.length(), longest) && part.within(wall.axis.whole()).length() > wall.thickness).then_some(part)
    };
    let panels = structure.bracing(project, wall).panels;
    panels.iter().flat_map(|panel| gaps.iter().filter_map(move |gap| in_panel(panel, gap))).collect()
}

/// A line load may stand for a floor.
fn floored(project: &Project, structure: &Structure, wall: &WallStorey) -> Option<Vec<Stretch>> {
    let half = wall.thickness / 2.0 + TOLERANCE;
    let slabs: Vec<_> = structure.slabs_near(wall.storey, wall.axis.bounds(), half + LEDGE).collect();
    let beside = |left: f64| slabs.iter().flat_map(|slab| slab.outline.beside(&wall.axis, left)).collect::<Vec<_>>();
    let on_side = |side: f64| {
        let farther = beside(side * (half + LEDGE - 2.0 * TOLERANCE));
        let wide = beside(side * half)
            .into_iter()
            .flat_map(|near| farther.iter().map(move |far| near.within(far.widened(LEDGE))));
        wide.filter(|stretch| stretch.length() > 0.0).collect::<Vec<_>>()
    };
    let touched = [1.0, -1.0].into_iter().flat_map(on_side);
    let has_slabs = !structure.slabs_in(wall.storey).is_empty();
    let open = if has_slabs { Vec::new() } else { open_above(structure, wall) };
    let is_told = has_slabs || !open.is_empty();
    let given = wall.line_loads(project).filter(|(load, _)| load.may_be_a_floor(is_told)).map(|(_, part)| part.stretch);
    let rooms = if open.is_empty() { open } else { wall.axis.whole().without(&open) };
    let all: Vec<Stretch> = touched.chain(rooms).map(|stretch| stretch.widened(half)).chain(given).collect();
    (!all.is_empty() || is_told).then_some(all)
}

/// The stretches of a wall with an `open` room on one side, and no other room on the other.
fn open_above(structure: &Structure, wall: &WallStorey) -> Vec<Stretch> {
    let beside = |areas: &[Polygon], left: f64| -> Vec<Stretch> {
        areas.iter().flat_map(|area| area.beside(&wall.axis, left)).map(|one| one.within(wall.axis.whole())).collect()
    };
    let (voids, spaces) = (&structure.voids[wall.storey], &structure.spaces[wall.storey]);
    let on_side = |left: f64| {
        let closed = beside(spaces, -left).into_iter().flat_map(|room| room.without(&beside(voids, -left)));
        let closed: Vec<Stretch> = closed.collect();
        beside(voids, left).into_iter().flat_map(move |open| open.without(&closed))
    };
    [1.0, -1.0]
        .into_iter()
        .filter(|_| !voids.is_empty())
        .flat_map(|side| on_side(side * (wall.thickness / 2.0 + LEDGE - TOLERANCE)))
        .collect()
}

fn stands_apart(structure: &Structure, wall: &WallStorey) -> bool {
    let pieces = || wall.axis.whole().cut_at(wall.junctions.iter().map(|junction| junction.at)).into_iter();
    wall.is_free_at_top()
        && !pieces().any(|piece| piece.length() > wall.thickness && wall.floor_on(piece) > Floored::Not)
        && structure.walls_on(wall).all(|above| above.stands_apart)
}

impl Structure {
    pub fn walls_on(&self, wall: &WallStorey) -> impl Iterator<Item = &WallStorey> {
        self.in_storey(wall.storey + 1).iter().filter(|above| above.walls_under().any(|below| below == wall.index))
    }
}

impl WallStorey {
    /// As indices into the structure's walls.
    pub fn walls_under(&self) -> impl Iterator<Item = usize> {
        let seats = if let Footing::Walls(seats) = &self.footing { &seats[..] } else { &[] };
        seats.iter().map(|seat| seat.wall)
    }

    /// As the engineer says by its `Restraint`.
    pub fn is_free_at_top(&self) -> bool {
        at_least(self.row.restraint.or(1.0), FREE_AT_TOP)
    }

    /// Whether a panel has no floor on its top, and is too long to be held by its cross walls instead.
    pub fn is_loose(&self, panel: &Panel) -> bool {
        (panel.has_free_end || !at_most(panel.stretch.length(), self.height))
            && self.floor_on(panel.stretch.within(self.axis.whole())) < Floored::Unknown
            && !self.has_only_shafts(panel.stretch.within(self.axis.whole()))
    }

    /// Whether a floor lies on all of a stretch, but for holes that the wall bridges wherever they are.
    pub fn has_only_shafts(&self, stretch: Stretch) -> bool {
        let is_narrow = |gap: &Stretch| at_most(gap.length(), SHAFT.min(stretch.length() / 3.0));
        self.floored.as_ref().is_some_and(|floored| stretch.without(floored).iter().all(is_narrow))
    }

    pub fn floor_on(&self, stretch: Stretch) -> Floored {
        let Some(floored) = &self.floored else { return Floored::Unknown };
        let is_touched =
            |share: &f64| floored.iter().any(|part| part.contains(stretch.from + share * stretch.length()));
        match [0.25, 0.5, 0.75].into_iter().filter(is_touched).count() {
            3 => Floored::Wholly,
            0 => Floored::Not,
            _ => Floored::Partly,
        }
    }

    /// The rows of `Loads` on its top, each with the part of it that they name.
    pub fn line_loads<'a>(&'a self, project: &'a Project) -> impl Iterator<Item = (&'a LineLoad, &'a WallPart)> {
        let in_storey = project.line_loads.iter().filter(|load| load.storeys.contains(self.storey));
        in_storey.filter_map(|load| Some((load, self.part(&load.wall)?)))
    }
}
