//! Carries every vertical load down to the footings (4-5).

pub mod arching;
mod base;
pub mod beams;
mod frame;
pub mod patch;
pub mod points;

use crate::calc::at_least;
use crate::geometry::{Axis, Stretch, TOLERANCE, Trapezoid};
use crate::loads::intensities::{Intensities, LoadOnWall};
use crate::loads::{Load, wall_weight};
use crate::model::Project;
use crate::plan::members::Carrier;
use crate::plan::slabs::{LEDGE, Parcel, Reaction, one_sided};
use crate::plan::{Footing, Seat, Structure, WallStorey};
use beams::{BeamLoads, ColumnLoads};
use patch::{Origin, Patch, load_within};
pub use points::{Concentrated, PointSource};

/// A point load spreads at 60° to the horizontal (4-7-3-d): this much to each side for each metre down.
pub const SPREAD: f64 = 0.577_350_269_189_625_8;
/// The width of a point load that gives none, in metres.
const NARROWEST_POINT: f64 = 0.1;

#[derive(Clone, Debug, Default)]
pub struct WallLoads {
    /// What the storey above puts on its top.
    pub above: Vec<Patch>,
    /// What this storey's slabs and given loads put on its top.
    pub floor: Vec<Patch>,
    /// The point loads that were put on it, whole, though one may reach over a joint.
    pub contacts: Vec<Concentrated>,
    /// The point loads among `floor`.
    pub points: Vec<Concentrated>,
    /// Its own weight, for each square metre of its face.
    pub weight: Load,
    /// The moment outwards of its cladding, with that which stands on it.
    pub cladding: Option<f64>,
    /// What the walls in line carry of it.
    pub handed: Load,
    /// Weightless: each ends the doubt on a part of `above` that spreads in from the side.
    sure_at_base: Vec<Patch>,
    /// How far the lintel over each of its openings rests on the piers, or 0 if that is not known.
    lintel_bearings: Vec<f64>,
    /// All the rest, as it leaves its base.
    pub base: Vec<Patch>,
    /// The part of `base` that goes to its own footing.
    pub on_footing: Vec<Patch>,
}

#[derive(Clone, Debug, Default)]
pub struct Takedown {
    /// For each of the structure's walls.
    pub walls: Vec<WallLoads>,
    /// For each of its beams.
    pub beams: Vec<BeamLoads>,
    /// For each of its columns.
    pub columns: Vec<ColumnLoads>,
    /// What supports take of the walls and loads that stand on slabs.
    pub standing: Vec<(Parcel, Load)>,
}

impl Takedown {
    pub fn run(project: &Project, structure: &Structure, intensities: &Intensities) -> Self {
        let mut takedown = Self {
            walls: structure.walls.iter().map(|wall| WallLoads::bare(project, wall, intensities)).collect(),
            beams: vec![BeamLoads::default(); structure.beams.len()],
            columns: vec![ColumnLoads::default(); structure.columns.len()],
            standing: Vec::new(),
        };
        let mut reactions: Vec<Vec<&Reaction>> = vec![Vec::new(); structure.walls.len()];
        structure.reactions.iter().for_each(|reaction| reactions[reaction.wall].push(reaction));
        let (slabs, mut on_floors) = (&intensities.slabs, vec![Vec::new(); structure.walls.len()]);
        intensities.standing.iter().for_each(|(parcels, load)| takedown.stand(parcels, *load, &mut on_floors));

        for storey in (0..project.storeys.len()).rev() {
            for beam in structure.beams_in(storey).iter().rev() {
                takedown.carry_beam(project, structure, beam, slabs);
            }
            for column in structure.columns_in(storey) {
                takedown.carry_column(project, structure, column);
            }
            for wall in structure.in_storey(storey) {
                let loads = &mut takedown.walls[wall.index];
                loads.floor.extend(slab_patches(
                    structure,
                    wall,
                    &reactions[wall.index],
                    slabs,
                    &on_floors[wall.index],
                ));
                loads.add_given(project, wall);
                loads.add_sent(&intensities.sent, wall);
                loads.choose_sides(project, &intensities.sent);
            }
            takedown.land_points(structure, storey);
            takedown.hand_over(structure, storey);
            takedown.spread_over_joints(structure, storey);
            for wall in structure.in_storey(storey).iter().rev() {
                let loads = &mut takedown.walls[wall.index];
                loads.base = loads.at_base(structure, wall);
                let on_ground = wall.on_ground.iter().flat_map(|&stretch| {
                    loads
                        .base
                        .iter()
                        .filter_map(move |patch| Some(Patch { shape: patch.shape.within(stretch)?, ..*patch }))
                });
                loads.on_footing = on_ground.collect();
                match &wall.footing {
                    Footing::Ground => {}
                    Footing::Slabs(parcels) => {
                        let total = loads.total(wall);
                        takedown.stand(parcels, total, &mut on_floors);
                    }
                    Footing::Walls(seats) => takedown.pass_down(structure, wall, seats),
                }
            }
        }
        takedown
    }

    /// Hands a load that stands on a floor to its beams, and notes in `on_walls` what each wall is to take.
    fn stand(&mut self, parcels: &[Parcel], load: Load, on_walls: &mut [Vec<(Parcel, Load)>]) {
        for &parcel in parcels {
            let load = load.as_share(parcel.kind);
            match parcel.carrier {
                Carrier::Wall(wall) => on_walls[wall].push((parcel, load)),
                Carrier::Beam(beam) => self.beams[beam].loading.spread.push((parcel.shape, load)),
            }
            self.standing.push((parcel, load));
        }
    }

    /// Each piece goes to the beam or wall under it. A piece with neither, which fails 3-1-2, goes to the nearest.
    fn pass_down(&mut self, structure: &Structure, wall: &WallStorey, seats: &[Seat]) {
        let (base, cladding) = (self.walls[wall.index].base.clone(), self.walls[wall.index].cladding.unwrap_or(0.0));
        let drawn =
            wall.exposed.first().map_or(0.0, |face| face.side * cladding / self.walls[wall.index].total(wall).total());
        let stretches = seats.iter().map(|seat| seat.stretch).chain(wall.on_beams.iter().map(|seat| seat.stretch));
        let ends = stretches.chain(wall.on_ground.iter().copied()).flat_map(|stretch| [stretch.from, stretch.to]);
        for piece in wall.axis.whole().cut_at(ends) {
            if wall.on_ground.iter().any(|stretch| stretch.contains(piece.middle())) {
                continue;
            }
            let moved = |on_to: Axis| {
                base.iter().filter_map(move |patch| Some((patch, patch.shape.within(piece)?.moved(&wall.axis, &on_to))))
            };
            let distance = |seat: &Seat| seat.stretch.distance(piece.middle()) + seat.offset.abs() * 1e-3;
            let least = seats.iter().map(distance).fold(f64::INFINITY, f64::min);
            let beams = wall.on_beams.iter().map(|seat| (seat.beam, seat.stretch.distance(piece.middle())));
            if let Some((beam, _)) = beams.filter(|(_, away)| *away <= least).min_by(|a, b| a.1.total_cmp(&b.1)) {
                let loads = &mut self.beams[beam];
                for (patch, shape) in moved(structure.beams[beam].axis) {
                    loads.loading.spread.push((shape, patch.load));
                    loads.from_walls.extend(wall.is_bearing().then_some((shape, patch.load)));
                }
                continue;
            }
            let nearest: Vec<&Seat> = seats.iter().filter(|seat| distance(seat) <= least + 1e-7).collect();
            for seat in &nearest {
                let below = &structure.walls[seat.wall];
                // Cladding with no leaf under it hangs on the wall below.
                let is_under = has_leaf_under(wall, below, seat);
                let hanging = if is_under { 0.0 } else { drawn };
                let eccentricity = (hanging - seat.offset) * wall.axis.sense(&below.axis);
                if let Some(moment) = self.walls[seat.wall].cladding.as_mut().filter(|_| is_under) {
                    *moment += cladding * piece.length() / (wall.axis.length * nearest.len() as f64);
                }
                self.walls[seat.wall].above.extend(moved(below.axis).map(|(patch, shape)| Patch {
                    shape,
                    load: patch.load * (1.0 / nearest.len() as f64),
                    eccentricity,
                    origin: patch.origin,
                }));
            }
        }
    }
}

impl WallLoads {
    fn bare(project: &Project, wall: &WallStorey, intensities: &Intensities) -> Self {
        let bearing = |hole| wall.lintel_over(project, hole).map_or(0.0, |(_, lintel)| lintel.bearing.or(0.0));
        let lintel_bearings = wall.openings.iter().map(bearing).collect();
        Self {
            weight: intensities.walls[wall.index],
            cladding: wall_weight::cladding_moment(project, wall),
            lintel_bearings,
            ..Self::default()
        }
    }

    /// What the storey above and this one's floor put on its top.
    pub fn on_top(&self) -> impl Iterator<Item = &Patch> + Clone {
        self.above.iter().chain(&self.floor)
    }

    /// Everything at its base.
    pub fn total(&self, wall: &WallStorey) -> Load {
        load_within(&self.base, wall.axis.whole())
    }

    /// What reaches its own footing.
    pub fn grounded(&self, wall: &WallStorey) -> Load {
        load_within(&self.on_footing, wall.axis.whole())
    }

    fn add_given(&mut self, project: &Project, wall: &WallStorey) {
        for (line, part) in wall.line_loads(project) {
            let shape = Trapezoid::even(part.stretch, 1.0);
            self.floor.push(Patch {
                shape,
                load: Load::typed(line.dead, line.live, line.is_stored),
                eccentricity: part.sense * line.eccentricity,
                origin: Origin::Line,
            });
        }
        for (index, point) in project.point_loads.iter().enumerate() {
            if let Some(part) = wall.part(&point.wall).filter(|_| point.storeys.contains(wall.storey)) {
                self.contacts.push(Concentrated::typed(wall, part, point, index));
            }
        }
    }

    /// A point load with no typed eccentricity may rest on either face, so it takes the side that the loads
    /// within a metre of it lean to, or else those of the whole wall.
    fn choose_sides(&mut self, project: &Project, sent: &[LoadOnWall]) {
        let is_blank = |point: &Concentrated| match point.source {
            PointSource::Given(row) => project.point_loads[row].eccentricity.value.is_none(),
            PointSource::Sent(index) => sent[index].eccentricity.value.is_none(),
            PointSource::Beam(..) | PointSource::Column(..) => false,
        };
        let typed: Vec<Concentrated> = self.contacts.iter().copied().filter(|point| !is_blank(point)).collect();
        let leaning = |near: Stretch| {
            let lines = self.floor.iter().filter(|patch| patch.origin == Origin::Line);
            let points = typed.iter().filter(|point| near.contains(point.at));
            let lines = lines.map(|patch| patch.within(near).total() * patch.eccentricity);
            lines.chain(points.map(|point| point.load.total() * point.eccentricity)).sum::<f64>()
        };
        for point in self.contacts.iter_mut().filter(|point| is_blank(point)) {
            let leanings = [2.0, 1e6].map(|length| leaning(Stretch::around(point.at, length)));
            if let Some(side) = leanings.into_iter().find(|side| *side != 0.0) {
                point.eccentricity = point.eccentricity.abs().copysign(side);
            }
        }
    }

    fn add_sent(&mut self, sent: &[LoadOnWall], wall: &WallStorey) {
        for (index, one) in sent.iter().enumerate().filter(|(_, one)| one.wall == wall.index) {
            let (whole, load) = (wall.axis.whole(), one.load);
            let Some(position) = one.position else {
                let eccentricity = one.sense * one.eccentricity.or(0.0);
                self.floor.push(Patch {
                    shape: Trapezoid::spread(one.stretch),
                    load,
                    eccentricity,
                    origin: Origin::Line,
                });
                continue;
            };
            let (at, width) = (whole.clamp(position), one.width.or(NARROWEST_POINT));
            let eccentricity = one.sense * one.eccentricity.or(one_sided(wall.thickness, one.bearing.value));
            self.contacts.push(Concentrated { at, width, load, eccentricity, source: PointSource::Sent(index) });
        }
    }
}

/// Whether an outer leaf of the wall below lies under the middle of this one's.
fn has_leaf_under(wall: &WallStorey, below: &WallStorey, seat: &Seat) -> bool {
    let sense = wall.axis.sense(&below.axis);
    let is_held = |leaf: Stretch| {
        below.outer_leaves().any(|under| under.widened(TOLERANCE).contains(sense * (leaf.middle() - seat.offset)))
    };
    wall.outer_leaves().all(is_held)
}

/// A slab's reaction is eccentric wherever no slab rests on the wall's other side. A cornice is none.
fn slab_patches(
    structure: &Structure,
    wall: &WallStorey,
    reactions: &[&Reaction],
    slabs: &[Load],
    standing: &[(Parcel, Load)],
) -> Vec<Patch> {
    let own = reactions.iter().map(|one| (one.shape, one.side, slabs[one.slab].as_share(one.kind)));
    let is_cornice = |reaction: &Reaction| {
        let slab = &structure.slabs[reaction.slab];
        let reach =
            || slab.outline.corners().map(|corner| reaction.side * wall.axis.across(corner)).fold(0.0, f64::max);
        slab.is_cantilever() && !at_least(reach() - wall.thickness / 2.0, LEDGE)
    };
    let floors: Vec<&Reaction> = reactions.iter().copied().filter(|reaction| !is_cornice(reaction)).collect();
    let mut patches = Vec::new();
    for (shape, side, load) in own.chain(standing.iter().map(|(parcel, load)| (parcel.shape, parcel.side, *load))) {
        let opposite = floors.iter().filter(|other| other.side * side < 0.0).map(|other| other.shape.stretch);
        let mut pieces: Vec<(Stretch, bool)> = Vec::new();
        for piece in shape.stretch.cut_at(opposite.clone().flat_map(|other| [other.from, other.to])) {
            let is_balanced = opposite.clone().any(|other| other.widened(1e-4).contains(piece.middle()));
            match pieces.last_mut() {
                Some((last, was)) if *was == is_balanced => last.to = piece.to,
                _ => pieces.push((piece, is_balanced)),
            }
        }
        for (piece, is_balanced) in pieces {
            let eccentricity =
                if is_balanced { 0.0 } else { side * one_sided(wall.thickness, wall.row.slab_bearing.value) };
            patches.extend(shape.within(piece).map(|shape| Patch { shape, load, eccentricity, origin: Origin::Slab }));
        }
    }
    patches
}
