//! Carries the storey forces of one direction down through the walls.

use super::diaphragm::Diaphragm;
use crate::analysis::horizontal::Spring;
use crate::geometry::Point;
use crate::geometry::{Direction, Stretch, TOLERANCE};
use crate::loads::StoreyForce;
use crate::model::Project;
use crate::plan::frame::Rest;
use crate::plan::{Footing, Structure, WallStorey};

/// A force below this share of the storey's shear is rounding, not load.
const NOISE: f64 = 1e-7;

/// What acts on one storey, from its own forces and all above.
#[derive(Clone, Copy, Debug, Default)]
pub struct StoreyShear {
    /// Less what the walls of higher storeys take straight to their own footings.
    pub shear: f64,
    /// With that and, in the lowest storey, with the earth pressure that goes straight to the footings.
    pub whole: f64,
    /// Anticlockwise about the centre of rigidity.
    pub torque: f64,
    /// What accidental eccentricity adds to the torque, or takes from it.
    pub accidental: f64,
    /// The overturning moment at its floor.
    pub moment: f64,
    /// The height at which the shear would have to act to give the moment gained in this storey.
    pub lever: f64,
}

/// Sizes, in the wall's own plane. The force may come from either side.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WallForce {
    pub shear: f64,
    pub moment_top: f64,
    pub moment_base: f64,
}

impl WallForce {
    pub fn moment_at(self, wall: &WallStorey, above_floor: f64) -> f64 {
        self.moment_base + (self.moment_top - self.moment_base) * above_floor / wall.height
    }
}

#[derive(Clone, Debug, Default)]
pub struct Flow {
    pub storeys: Vec<StoreyShear>,
    /// For each of the structure's walls.
    pub walls: Vec<WallForce>,
    /// For each of the structure's columns, the push or pull from the overturning of walls that stand on beams.
    pub columns: Vec<f64>,
}

/// What the walls that stand on the ground beside a lower storey have taken out of the building so far.
#[derive(Default)]
struct Grounded {
    force: Point,
    /// Anticlockwise about the origin.
    torque: f64,
    accidental: f64,
}

impl Grounded {
    fn add(&mut self, wall: &WallStorey, diaphragm: &Diaphragm, spring: &Spring, way: Direction, on: &StoreyShear) {
        let part = wall.on_ground.iter().map(|stretch| stretch.length()).sum::<f64>() / wall.axis.length;
        let share = diaphragm.share(spring, way.unit() * on.shear, on.torque);
        let force = spring.direction * (part * (share.direct + share.torsion));
        self.force = self.force + force;
        self.torque += spring.at.cross(force);
        self.accidental +=
            part * diaphragm.share(spring, Point::default(), on.accidental).torsion * diaphragm.arm(spring);
    }
}

impl Flow {
    pub fn run(
        project: &Project,
        structure: &Structure,
        diaphragms: &[Diaphragm],
        direction: Direction,
        forces: &[StoreyForce],
    ) -> Self {
        let mut storeys = vec![StoreyShear::default(); diaphragms.len()];
        let mut walls = vec![WallForce::default(); structure.walls.len()];
        let mut columns = vec![0.0; structure.columns.len()];
        // `unwalled` is the overturning moment that a frame with no wall in this direction hands down.
        let (mut moment, mut unwalled) = (0.0, 0.0);
        let mut grounded = Grounded::default();
        for (storey, diaphragm) in diaphragms.iter().enumerate().rev() {
            let height = project.storeys[storey].height.value;
            let total = |term: &dyn Fn(&StoreyForce) -> f64| -> f64 {
                forces.iter().filter(|one| one.storey >= storey).map(|one| one.force * term(one)).sum()
            };
            let whole = total(&|_| 1.0);
            let shear = (whole - direction.of(grounded.force)).max(0.0);
            let torque = total(&|one| (one.at - diaphragm.centre).cross(direction.unit()))
                - (grounded.torque - diaphragm.centre.cross(grounded.force));
            let accidental = (total(&|one| one.accidental) - grounded.accidental).max(0.0);
            let gained = total(&|one| if one.storey == storey { one.height } else { height });
            let lever = if shear > 0.0 { (gained - (whole - shear) * height) / shear } else { height };
            moment += gained;
            storeys[storey] = StoreyShear { shear, whole, torque, accidental, moment, lever };

            let mut taken = 0.0;
            for (wall, spring) in structure.in_storey(storey).iter().zip(&diaphragm.springs) {
                let part = diaphragm.share(spring, direction.unit(), 0.0).direct;
                taken += part * direction.of(spring.direction);
                walls[wall.index].moment_top += unwalled * part.abs();
                let with = |torque: f64| diaphragm.share(spring, direction.unit() * shear, torque).design();
                let share = with(torque + accidental).max(with(torque - accidental));
                grounded.add(wall, diaphragm, spring, direction, &storeys[storey]);
                let force = &mut walls[wall.index];
                force.shear = if share > NOISE * shear { share } else { 0.0 };
                force.moment_base = force.moment_top + force.shear * lever;
                let moment = force.moment_base;
                let couple = couple(structure, wall);
                for &(top, part) in &couple {
                    structure.column_line(top).for_each(|column| columns[column.index] += moment * part);
                }
                let is_grounded =
                    |&(top, _): &(usize, f64)| structure.column_line(top).any(|column| column.stands_on.is_none());
                if couple.is_empty() || !couple.iter().all(is_grounded) {
                    for (below, part) in receivers(structure, diaphragms, wall) {
                        walls[below].moment_top += moment * part;
                    }
                }
            }
            unwalled = if taken < 1.0 - NOISE { moment * (1.0 - taken) } else { 0.0 };
        }
        Self { storeys, walls, columns }
    }
}

/// The columns under a bearing wall that stands wholly on their beams, each with its force from a unit moment.
/// Empty for any other wall.
fn couple(structure: &Structure, wall: &WallStorey) -> Vec<(usize, f64)> {
    if !wall.is_bearing() || !matches!(&wall.footing, Footing::Walls(seats) if seats.is_empty()) {
        return Vec::new();
    }
    let mut columns = Vec::new();
    for seat in &wall.on_beams {
        let beam = &structure.beams[seat.beam];
        let Stretch { from, to } = beam.axis.shadow(&wall.axis, seat.stretch).widened(-TOLERANCE);
        // A wall on a cantilever takes the span behind it.
        let last = beam.supports.len().saturating_sub(1);
        let first = beam.supports.iter().rposition(|one| one.at <= from).unwrap_or(0).min(last.saturating_sub(1));
        let end = beam.supports.iter().position(|one| one.at >= to).unwrap_or(last).max(first + 1);
        for support in beam.supports.iter().take(end + 1).skip(first) {
            let Rest::Column(column) = support.on else { return Vec::new() };
            columns.push(column);
        }
    }
    columns.sort_unstable();
    columns.dedup();
    let place = |column: &usize| wall.axis.along(structure.columns[*column].at);
    let middle = columns.iter().map(place).sum::<f64>() / columns.len() as f64;
    let inertia: f64 = columns.iter().map(|column| (place(column) - middle).powi(2)).sum();
    columns.iter().filter(|_| inertia > 0.0).map(|column| (*column, (place(column) - middle).abs() / inertia)).collect()
}

/// The walls of the storey below that take a wall's overturning moment, each with its part.
fn receivers(structure: &Structure, diaphragms: &[Diaphragm], wall: &WallStorey) -> Vec<(usize, f64)> {
    match &wall.footing {
        Footing::Ground => Vec::new(),
        Footing::Walls(seats) if !seats.is_empty() => {
            let stretches = seats.iter().map(|seat| seat.stretch).chain(wall.on_ground.iter().copied());
            let seated: f64 = stretches.map(Stretch::length).sum();
            seats.iter().map(|seat| (seat.wall, seat.stretch.length() / seated)).collect()
        }
        // The floor hands it on to the bearing walls that run the same way or, if there are none, to any that do.
        Footing::Walls(_) | Footing::Slabs(_) => {
            let below = structure.in_storey(wall.storey - 1).iter().zip(&diaphragms[wall.storey - 1].springs);
            let alike: Vec<(&WallStorey, f64, f64)> = below
                .map(|(other, spring)| (other, spring.rigidity, spring.direction.dot(wall.axis.direction).abs()))
                .filter(|(_, rigidity, cosine)| *rigidity > 0.0 && *cosine > 0.5)
                .collect();
            let any_bears = alike.iter().any(|(other, ..)| other.is_bearing());
            let chosen = || alike.iter().filter(|(other, ..)| other.is_bearing() || !any_bears);
            let total: f64 = chosen().map(|(_, rigidity, cosine)| rigidity * cosine * cosine).sum();
            chosen().map(|(other, rigidity, cosine)| (other.index, rigidity * cosine / total)).collect()
        }
    }
}
