//! What each wall stands on.

use super::structure::{Structure, WallStorey};
use crate::diagnostic::Diagnostics;
use crate::geometry::{Stretch, TOLERANCE};
use crate::model::{Project, WallBase};
use crate::text::text;

#[derive(Clone, Debug)]
pub enum Footing {
    Ground,
    /// Walls of the storey below. They may leave part of it, or all, to beams or with nothing under it.
    Walls(Vec<Seat>),
    /// A bracing wall is carried by the floor (1-3-2): each slab's index, and its share of the weight.
    Slabs(Vec<(usize, f64)>),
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
    /// The length that has neither wall, frame, slab nor footing under it.
    pub fn unsupported_length(&self) -> f64 {
        let Footing::Walls(seats) = &self.footing else { return 0.0 };
        let frames = self.on_beams.iter().filter(|seat| seat.on_frame || !self.is_bearing()).map(|seat| seat.stretch);
        let held: Vec<Stretch> = seats.iter().map(|seat| seat.stretch).chain(frames).collect();
        self.axis.whole().without(&held).into_iter().map(Stretch::length).sum()
    }
}

impl Structure {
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
        structure.walls[index].footing = footing(project, structure, &structure.walls[index], diagnostics);
    }
}

fn footing(project: &Project, structure: &Structure, wall: &WallStorey, diagnostics: &mut Diagnostics) -> Footing {
    if wall.storey == 0 {
        return Footing::Ground;
    }
    let id = &wall.row.id;
    let seats = seats(structure, wall);
    if wall.storey == wall.row.storeys.lowest && wall.row.base.value == Some(WallBase::Footing) {
        let on_wall = seats.first().map(|seat| &structure.walls[seat.wall].row.id);
        if let Some(below) = on_wall.or(wall.on_beams.first().map(|seat| &structure.beams[seat.beam].row.id)) {
            diagnostics.error(
                wall.row.base.cell,
                text!(
                    "Wall {id} is said to stand on a footing, but {below} is under it.",
                    "الجدار {id} مُدخل على أنه يستند على أساس، لكن {below} يقع تحته.",
                    id,
                    below
                ),
                text!(
                    "Leave this cell blank, or split the wall where the one below ends.",
                    "اترك هذه الخلية فارغة، أو اقسم الجدار عند نهاية الجدار الذي تحته."
                ),
            );
        }
        return Footing::Ground;
    }
    let on_bearing_wall = seats.iter().any(|seat| structure.walls[seat.wall].is_bearing());
    if !wall.is_bearing() && !on_bearing_wall && wall.on_beams.is_empty() {
        let slabs = slab_shares(project, wall);
        if !slabs.is_empty() {
            return Footing::Slabs(slabs);
        }
    }
    if seats.is_empty() && wall.on_beams.is_empty() {
        diagnostics.error(
            wall.row.cell,
            text!("Wall {id} has nothing under it in storey {storey}.", "لا يوجد ما يحمل الجدار {id} في الطابق {storey}.", id, storey = project.storeys[wall.storey - 1].name),
            text!(
                "Carry it down to the footing, or put a beam under it. If it starts on the ground, say so under “Stands on”; if it carries only itself on a slab, make its role “bracing”.",
                "مدّد الجدار حتى الأساس أو ضع تحته جائزاً. وإن كان يبدأ من الأرض فاذكر ذلك في «يستند على»، وإن كان لا يحمل إلا وزنه فوق بلاطة فاجعل دوره «داعم»."
            ),
        );
    }
    Footing::Walls(seats)
}

fn seats(structure: &Structure, wall: &WallStorey) -> Vec<Seat> {
    let seat = |below: &WallStorey| {
        let (own, offset) = wall.axis.beside(&below.axis)?;
        let stretch = wall.axis.shadow(&below.axis, below.reach()).within(wall.axis.whole());
        let is_under = offset.abs() < (wall.thickness + below.thickness) / 2.0 - TOLERANCE
            && own.within(stretch).length() > TOLERANCE;
        is_under.then_some(Seat { wall: below.index, stretch, offset })
    };
    structure.in_storey(wall.storey - 1).iter().filter_map(seat).collect()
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

/// A wall on the line between two slabs gives each half.
fn slab_shares(project: &Project, wall: &WallStorey) -> Vec<(usize, f64)> {
    const SAMPLES: usize = 20;
    let mut shares = vec![0.0; project.slabs.len()];
    for sample in 0..SAMPLES {
        let point = wall.axis.at(wall.axis.length * (sample as f64 + 0.5) / SAMPLES as f64);
        let is_under = |index: &usize| {
            project.slabs[*index].storeys.contains(wall.storey - 1)
                && project.slabs[*index].outline.covers(point, TOLERANCE)
        };
        let under: Vec<usize> = (0..shares.len()).filter(is_under).collect();
        under.iter().for_each(|&slab| shares[slab] += 1.0 / under.len() as f64);
    }
    let total: f64 = shares.iter().sum();
    shares
        .into_iter()
        .enumerate()
        .filter(|(_, share)| *share > 0.0)
        .map(|(slab, share)| (slab, share / total))
        .collect()
}
