//! From the top of a wall to its base: loads keep their place, but for those over a door.

use super::patch::{Origin, Patch, load_within};
use super::{SPREAD, Takedown, WallLoads};
use crate::analysis::span::Loading;
use crate::geometry::{Stretch, Trapezoid};
use crate::loads::Load;
use crate::plan::strips::Strip;
use crate::plan::{Structure, WallStorey};

impl WallStorey {
    /// The length over which one metre's load spreads in its height.
    pub fn spread_of_a_metre(&self) -> f64 {
        1.0 + 2.0 * SPREAD * self.height
    }
}

impl Takedown {
    /// Gives the walls in line what spreads into them of a solid wall's point loads, as beside a pilaster. They take
    /// it over their whole height where it harms, but it steadies only what is under their base. The wall itself is
    /// relieved only at its base.
    pub(super) fn spread_over_joints(&mut self, structure: &Structure, storey: usize) {
        for wall in structure.in_storey(storey).iter().filter(|wall| wall.openings.is_empty()) {
            let room = room_to_spread(structure, wall);
            let past = [Stretch { to: 0.0, ..room }, Stretch { from: wall.axis.length, ..room }];
            for (past, next) in past.into_iter().zip(wall.continued).filter(|(past, _)| past.length() > 0.0) {
                let Some(next) = next.map(|next| &structure.walls[next]) else { continue };
                let points = self.walls[wall.index].on_top().filter(|patch| patch.origin == Origin::Point);
                let moved = points.filter_map(|patch| {
                    let shape = widened(patch.shape, wall, room).within(past)?;
                    let on_to = next.axis.shadow(&wall.axis, shape.stretch).within(next.axis.whole());
                    (on_to.length() > 0.0).then(|| centred(Trapezoid::spread(on_to), patch.load * shape.area()))
                });
                let moved: Vec<Patch> = moved.collect();
                let total: Load = moved.iter().map(|patch| patch.load).sum();
                self.walls[wall.index].handed = self.walls[wall.index].handed + total;
                for patch in moved {
                    let unsure = |share: f64| Load { doubtful: share * patch.load.helping(), ..Load::default() };
                    self.walls[next.index].above.push(Patch { load: patch.load + unsure(1.0), ..patch });
                    self.walls[next.index].sure_at_base.push(Patch { load: unsure(-1.0), ..patch });
                }
            }
        }
    }

    /// Gives each wall of a storey its part of the openings in the walls in line.
    pub(super) fn hand_over(&mut self, structure: &Structure, storey: usize) {
        for wall in structure.in_storey(storey) {
            for handover in wall.handed.iter().flatten() {
                let (loads, shape) = (&self.walls[wall.index], Trapezoid::spread(handover.on_to));
                let sense = wall.axis.sense(&structure.walls[handover.wall].axis);
                let moved = |patches: &[Patch]| -> Vec<Patch> {
                    let one = |patch: &Patch| Patch {
                        shape,
                        load: patch.within(handover.from),
                        eccentricity: sense * patch.eccentricity,
                        origin: if patch.origin == Origin::Point { Origin::Line } else { patch.origin },
                    };
                    patches.iter().map(one).filter(|patch| patch.load.total() != 0.0).collect()
                };
                let (mut above, floor) = (moved(&loads.above), moved(&loads.floor));
                above.push(centred(shape, loads.weight * wall.face_area(handover.from, 0.0)));
                let total: Load = above.iter().chain(&floor).map(|patch| patch.load).sum();
                self.walls[wall.index].handed = self.walls[wall.index].handed + total;
                self.walls[handover.wall].above.extend(above);
                self.walls[handover.wall].floor.extend(floor);
            }
        }
    }
}

impl WallLoads {
    /// Of a solid wall: the patches from above, then this storey's, then its own weight.
    pub(super) fn at_base(&self, structure: &Structure, wall: &WallStorey) -> Vec<Patch> {
        if !wall.openings.is_empty() {
            return wall.strips().iter().flat_map(|strip| self.under_strip(wall, strip)).collect();
        }
        let (room, whole) = (room_to_spread(structure, wall), wall.axis.whole());
        let lowered = |patch: &Patch| {
            let is_point = patch.origin == Origin::Point;
            let spread = is_point.then(|| widened(patch.shape, wall, room).within(whole)).flatten();
            Patch { shape: spread.unwrap_or(patch.shape), eccentricity: 0.0, ..*patch }
        };
        let own = centred(Trapezoid::even(wall.axis.whole(), wall.height), self.weight);
        self.on_top().map(lowered).chain([own]).chain(self.sure_at_base.iter().copied()).collect()
    }

    fn under_strip(&self, wall: &WallStorey, strip: &Strip) -> Vec<Patch> {
        // A strip with no base fails its check; its load still goes down.
        let base = if strip.base.length() > 1e-6 { strip.base } else { strip.stretch };
        let (mut spread, mut lines) = (Vec::new(), Vec::new());
        for patch in self.on_top().chain(&self.sure_at_base) {
            let Some(shape) = patch.shape.within(strip.stretch) else { continue };
            if patch.origin == Origin::Point {
                spread.push((widened(shape, wall, base), patch.load));
            } else {
                lines.push(Patch { shape, ..*patch });
            }
        }
        for piece in
            strip.stretch.cut_at([strip.pier.from, strip.pier.to]).into_iter().filter(|one| one.length() > 1e-9)
        {
            lines.push(centred(Trapezoid::even(piece, wall.face_area(piece, 0.0) / piece.length()), self.weight));
        }
        spread.extend(lines.iter().filter_map(|patch| Some((patch.shape.within(base)?, patch.load))));
        let doors = [Stretch { to: base.from, ..strip.stretch }, Stretch { from: base.to, ..strip.stretch }];
        for door in doors.into_iter().filter(|door| door.length() > 1e-9) {
            let beside = door.widened(wall.spread_of_a_metre()).within(base);
            spread.push((Trapezoid::spread(beside), load_within(&lines, door)));
        }
        // Added up into one diagram, so that patches do not multiply from storey to storey.
        let diagram = Loading { spread, points: Vec::new() }.diagram(base);
        let patches = diagram.into_iter().flat_map(|(stretch, [first, last])| {
            let shaped = |ends: [f64; 2], load: Load| Some(centred(Trapezoid { stretch, ends }, load));
            if first == last {
                [shaped([1.0; 2], first), None]
            } else {
                [shaped([1.0, 0.0], first), shaped([0.0, 1.0], last)]
            }
        });
        patches.flatten().collect()
    }
}

fn centred(shape: Trapezoid, load: Load) -> Patch {
    Patch { shape, load, eccentricity: 0.0, origin: Origin::Wall }
}

/// A point load, once it has spread over the wall's height as far as `room` lets it.
fn widened(shape: Trapezoid, wall: &WallStorey, room: Stretch) -> Trapezoid {
    let within = Stretch { from: room.clamp(shape.stretch.from), to: room.clamp(shape.stretch.to) };
    Trapezoid::spread(within.widened(SPREAD * wall.height).within(room)).scaled(shape.area())
}

/// A wall, with the adjoining masonry of its own material.
fn room_to_spread(structure: &Structure, wall: &WallStorey) -> Stretch {
    let is_alike = |next: usize| structure.walls[next].row.material.value == wall.row.material.value;
    let [before, after] =
        [0, 1].map(|end| if wall.continued[end].is_some_and(is_alike) { wall.runs_on[end] } else { 0.0 });
    Stretch { from: -before, to: wall.axis.length + after }
}
