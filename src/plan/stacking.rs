//! What each wall stands on.

use super::exposure::Exposure;
use super::joining::WallPart;
use super::slabs::{Parcel, on_floor_of_loads, on_slabs};
use super::structure::{Structure, WallStorey};
use crate::diagnostic::Diagnostics;
use crate::geometry::Axis;
use crate::geometry::Point;
use crate::geometry::{Polygon, Stretch, TOLERANCE};
use crate::model::Wall;
use crate::model::{Project, WallBase};
use crate::text::text;

#[derive(Clone, Debug)]
pub enum Footing {
    Ground,
    /// Walls of the storey below. They may leave part of it to beams or to the ground, or with nothing under it.
    Walls(Vec<Seat>),
    /// A bracing wall is carried by the floor (1-3-2): what each support of that floor takes of its weight.
    Slabs(Vec<Parcel>),
}

#[derive(Clone, Copy, Debug)]
pub struct Seat {
    /// Index into the structure's walls.
    pub wall: usize,
    /// Along the upper wall.
    pub stretch: Stretch,
    /// How far the lower wall's centre line lies to the left of the upper one's.
    pub offset: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct BeamSeat {
    /// Index into the structure's beams.
    pub beam: usize,
    /// Along the wall.
    pub stretch: Stretch,
    /// Whether the beam is part of a reinforced concrete frame, on which 9-6 lets a wall stand.
    pub on_frame: bool,
}

impl WallStorey {
    /// From the first stretch that stands on the ground to the last.
    pub fn footing_axis(&self) -> Axis {
        self.on_ground.iter().copied().reduce(Stretch::joined).map_or(self.axis, |stretch| self.axis.part(stretch))
    }

    /// The length that has neither wall, frame, slab nor footing under it.
    pub fn unsupported_length(&self) -> f64 {
        let Footing::Walls(seats) = &self.footing else { return 0.0 };
        let frames = self.on_beams.iter().filter(|seat| seat.on_frame || !self.is_bearing()).map(|seat| seat.stretch);
        let held: Vec<Stretch> =
            seats.iter().map(|seat| seat.stretch).chain(frames).chain(self.on_ground.iter().copied()).collect();
        self.axis.whole().without(&held).into_iter().map(Stretch::length).sum()
    }
}

impl Structure {
    /// Whether a storey has a room or a slab under a point, so that nothing there can stand on the ground.
    pub fn is_over_a_room(&self, storey: usize, point: Point) -> bool {
        let is_in_yard = self
            .bare_floors
            .iter()
            .any(|bare| bare.storey == storey && bare.is_yard() && bare.outline.covers(point, 0.0));
        self.slab_at(storey, point, 0.0).is_some()
            || (!is_in_yard && self.spaces[storey].iter().any(|space| space.covers(point, 0.0)))
    }

    /// The storey that has a room on the ground right behind it, whose fill the wall retains.
    pub fn floor_behind(&self, wall: &WallStorey) -> Option<usize> {
        let behind = |face: &Exposure| {
            wall.axis.at(face.stretch.middle())
                + wall.axis.normal() * (face.side * (wall.thickness / 2.0 + 2.0 * TOLERANCE))
        };
        let is_founded = |storey: usize, space: &Polygon| {
            let grounded = self
                .walls_near(storey, space.bounds, TOLERANCE)
                .flat_map(|one| one.on_ground.iter().map(|stretch| one.axis.at(stretch.middle())));
            grounded.into_iter().any(|point| space.covers(point, TOLERANCE))
        };
        let floor_over = |point: Point| {
            let clear =
                (wall.storey + 1..self.spaces.len()).take_while(|&storey| !self.is_over_a_room(storey - 1, point));
            clear.into_iter().find(|&storey| {
                self.spaces[storey].iter().any(|space| space.covers(point, 0.0) && is_founded(storey, space))
            })
        };
        wall.exposed.iter().map(behind).filter_map(floor_over).max()
    }

    /// The walls of the next storey that stand in line over a wall.
    pub fn over<'a>(&'a self, wall: &'a WallStorey) -> impl Iterator<Item = &'a WallStorey> + 'a {
        let next = (wall.storey + 1 < self.spaces.len()).then_some(wall.storey + 1);
        let near = next.into_iter().flat_map(|next| self.walls_near(next, wall.axis.bounds(), wall.thickness));
        near.filter(|above| seats(self, above).iter().any(|seat| seat.wall == wall.index))
    }

    /// The highest storey that a wall runs up into, wall on wall.
    pub fn top_storey(&self, wall: &WallStorey) -> usize {
        let (mut layer, mut top) = (vec![wall.index], wall.storey);
        loop {
            layer = layer.iter().flat_map(|&index| self.over(&self.walls[index])).map(|above| above.index).collect();
            layer.sort_unstable();
            layer.dedup();
            if layer.is_empty() {
                return top;
            }
            top += 1;
        }
    }

    /// Whether a wall runs down, wall on wall, to a footing.
    pub fn is_grounded(&self, wall: &WallStorey) -> bool {
        let mut layer = vec![wall.index];
        while !layer.is_empty() {
            let mut below = Vec::new();
            for wall in layer.into_iter().map(|index| &self.walls[index]) {
                let seats = match &wall.footing {
                    Footing::Ground => continue,
                    Footing::Walls(seats) => seats.clone(),
                    Footing::Slabs(_) => seats(self, wall),
                };
                if seats.is_empty() {
                    return false;
                }
                below.extend(seats.iter().map(|seat| seat.wall));
            }
            below.sort_unstable();
            below.dedup();
            layer = below;
        }
        true
    }
}

pub fn find(project: &Project, structure: &mut Structure, diagnostics: &mut Diagnostics) {
    for index in 0..structure.walls.len() {
        structure.walls[index].on_beams = beam_seats(structure, &structure.walls[index]);
        if structure.walls[index].storey > 0 {
            let found = footing(project, structure, &structure.walls[index], diagnostics);
            (structure.walls[index].footing, structure.walls[index].on_ground) = found;
        }
    }
}

/// With the stretches that stand on the ground.
fn footing(
    project: &Project,
    structure: &Structure,
    wall: &WallStorey,
    diagnostics: &mut Diagnostics,
) -> (Footing, Vec<Stretch>) {
    let (id, below, seats) = (&wall.row.id, wall.storey - 1, seats(structure, wall));
    let rows = wall.parts.iter().map(|part| (part, &project.walls[part.row]));
    let said: Vec<(&WallPart, &Wall)> = rows
        .filter(|(_, row)| row.storeys.lowest == wall.storey && row.base.value == Some(WallBase::Footing))
        .collect();
    let held: Vec<Stretch> =
        seats.iter().map(|seat| seat.stretch).chain(wall.on_beams.iter().map(|seat| seat.stretch)).collect();
    let mut on_ground = clear_of_rooms(structure, wall, &held);
    on_ground.retain(|stretch| {
        project.storeys[below].basement
            || said.iter().any(|(part, _)| part.stretch.within(*stretch).length() > TOLERANCE)
    });
    for (part, row) in said
        .iter()
        .filter(|(part, _)| on_ground.iter().all(|stretch| stretch.within(part.stretch).length() <= TOLERANCE))
    {
        diagnostics.error(
            row.base.cell,
            text!(
                "Wall {id} is said to stand on a footing, but {storey} is under it.",
                "الجدار {id} مُدخل على أنه يستند على أساس، لكن {storey} يقع تحته.",
                id = row.id,
                storey = project.storeys[below].text()
            ),
            text!(
                "Leave this cell blank, and give it a wall or a beam to stand on.",
                "اترك هذه الخلية فارغة، واجعل تحته جداراً أو جائزاً."
            ),
        );
        diagnostics.mark(wall.storey, wall.axis.at(part.stretch.middle()));
    }
    if held.is_empty() && wall.axis.whole().without(&on_ground).is_empty() {
        return (Footing::Ground, vec![wall.axis.whole()]);
    }
    let on_bearing_wall = seats.iter().any(|seat| structure.walls[seat.wall].is_bearing());
    if !wall.is_bearing() && !on_bearing_wall && wall.on_beams.is_empty() {
        let mut parcels = on_slabs(structure, below, &wall.axis, wall.thickness / 2.0);
        if parcels.is_empty() && structure.is_over_a_room(below, wall.axis.at(wall.axis.length / 2.0)) {
            parcels = on_floor_of_loads(project, structure, below, &wall.axis);
        }
        if !parcels.is_empty() {
            return (Footing::Slabs(parcels), Vec::new());
        }
    }
    if held.is_empty() && (said.is_empty() || !on_ground.is_empty()) {
        diagnostics.error(
            wall.row.cell,
            text!(
                "Wall {id} has nothing under it in storey {storey}.",
                "لا يوجد ما يحمل الجدار {id} في الطابق {storey}.",
                id,
                storey = project.storeys[below].name
            ),
            text!(
                "Carry it down to the footing, or put a beam under it. If it starts on the ground, say so under “Stands on”; if it carries only itself on a slab, make its role “bracing”.",
                "مدّد الجدار حتى الأساس أو ضع تحته جائزاً. وإن كان يبدأ من الأرض فاذكر ذلك في «يستند على»، وإن كان لا يحمل إلا وزنه فوق بلاطة فاجعل وظيفته «داعم»."
            ),
        );
        diagnostics.mark(wall.storey, wall.axis.at(wall.axis.length / 2.0));
    }
    (Footing::Walls(seats), on_ground)
}

/// The stretches of a wall that have neither what is `held` nor any room of the storey below under them.
fn clear_of_rooms(structure: &Structure, wall: &WallStorey, held: &[Stretch]) -> Vec<Stretch> {
    let below = wall.storey - 1;
    let mut clear = Vec::new();
    for free in wall.axis.whole().without(held) {
        let areas = structure.spaces[below].iter().chain(structure.slabs_in(below).iter().map(|slab| &slab.outline));
        let ends = areas.flat_map(|area| area.beside(&wall.axis, 0.0)).flat_map(|over| [over.from, over.to]);
        let mut pieces = free.cut_at(ends);
        pieces.retain(|piece| {
            piece.length() > TOLERANCE && !structure.is_over_a_room(below, wall.axis.at(piece.middle()))
        });
        clear.extend(pieces);
    }
    clear
}

fn seats(structure: &Structure, wall: &WallStorey) -> Vec<Seat> {
    let seat = |below: &WallStorey| {
        let (own, offset) = wall.axis.beside(&below.axis)?;
        // Storeys are compared by their faces, so a wall may run on to the outer face of the corner below.
        let (reach, outer) = (below.reach(), structure.outer_stretch(below));
        let under = Stretch {
            from: if below.continued[0].is_some() { reach.from } else { outer.from },
            to: if below.continued[1].is_some() { reach.to } else { outer.to },
        };
        let stretch = wall.axis.shadow(&below.axis, under).within(wall.axis.whole());
        let is_under = offset.abs() < (wall.thickness + below.thickness) / 2.0 - TOLERANCE
            && own.within(stretch).length() > TOLERANCE;
        is_under.then_some(Seat { wall: below.index, stretch, offset })
    };
    structure.walls_near(wall.storey - 1, wall.axis.bounds(), wall.thickness).filter_map(seat).collect()
}

/// A beam takes the wall wherever no bearing wall is under it.
fn beam_seats(structure: &Structure, wall: &WallStorey) -> Vec<BeamSeat> {
    let beams = wall.storey.checked_sub(1).map_or(&[][..], |below| structure.beams_in(below));
    let mut found = Vec::new();
    for beam in beams {
        let Some(over) = beam.under(&wall.axis, TOLERANCE) else { continue };
        let on_walls = seats(structure, wall).into_iter().filter(|seat| structure.walls[seat.wall].is_bearing());
        let held: Vec<Stretch> = on_walls.map(|seat| seat.stretch).collect();
        found.extend(over.without(&held).into_iter().map(|stretch| BeamSeat {
            beam: beam.index,
            stretch,
            on_frame: beam.on_frame,
        }));
    }
    found
}
