//! Which storeys are checked, and what their walls resist together.

use super::steel::Tied;
use super::wall::Resistance;
use crate::analysis::Analysed;
use crate::calc::at_most;
use crate::geometry::{Direction, PARALLEL, Point};
use crate::loads::Cause;
use crate::model::MaterialKind;
use crate::plan::WallStorey;
use crate::resistance::walls::grades::Grades;

/// 6-4-3-f: the allowance for torsion.
pub const TORSION: f64 = 0.9;

pub struct Survey {
    /// From the lowest up.
    pub storeys: Vec<Storey>,
}

pub struct Storey {
    pub index: usize,
    /// The base, and each storey where the walls change. Any other is kept only if it falls short.
    pub is_required: bool,
    pub walls: Vec<Resistance>,
    /// With no load factor. None where input lacks.
    pub shear: Option<f64>,
}

impl Survey {
    pub fn of(job: &Analysed, grades: &Grades) -> Self {
        let Some(base) = job.extents.base else { return Self { storeys: Vec::new() } };
        let ties = &job.ties;
        let tied: Vec<Option<Tied>> = job.structure.walls.iter().map(|wall| Tied::of(job, ties, wall)).collect();
        let (loadings, design) = (&job.loadings, job.earthquake.design);
        // The storey shear is the same both ways.
        let flow = loadings.get(Cause::Earthquake, Direction::X).flow.as_ref();
        let storey = |index: usize| {
            let own = job.structure.in_storey(index);
            let nearer_base = job.structure.in_storey(if index > base { index - 1 } else { index + 1 });
            let is_kept = |wall: &WallStorey| {
                nearer_base.iter().any(|other| are_alike(wall, other) && tied[wall.index] == tied[other.index])
            };
            let is_required = index == base || own.len() != nearer_base.len() || !own.iter().all(is_kept);
            let walls = own.iter().filter(|wall| is_covered(job, wall));
            let storey = Storey {
                index,
                is_required,
                walls: walls.map(|wall| Resistance::of(job, grades, wall, tied[wall.index].as_ref())).collect(),
                shear: flow.map(|flow| flow.storeys[index].shear),
            };
            let falls_short = |way: Point| {
                let demand = design?.factor.value() * storey.shear? * storey.own_share(job, way);
                Some(!at_most(demand, TORSION * storey.resistance(job, way)?))
            };
            let is_short = || storey.directions(job).into_iter().any(|way| falls_short(way) == Some(true));
            (!storey.walls.is_empty() && (is_required || is_short())).then_some(storey)
        };
        Self { storeys: (0..job.project.storeys.len()).filter_map(storey).collect() }
    }
}

impl Storey {
    /// Each wall that has a component along `way`, with that component's share.
    pub fn walls_along<'a>(&'a self, job: &'a Analysed, way: Point) -> impl Iterator<Item = (&'a Resistance, f64)> {
        let cosine = move |one: &Resistance| job.structure.walls[one.wall].axis.direction.dot(way).abs();
        self.walls.iter().map(move |one| (one, cosine(one))).filter(|(_, cosine)| *cosine > PARALLEL)
    }

    /// Ft. None where a wall lacks input.
    pub fn resistance(&self, job: &Analysed, way: Point) -> Option<f64> {
        self.walls_along(job, way).try_fold(0.0, |total, (one, cosine)| Some(total + one.force? * cosine))
    }

    /// The part of the storey shear that reinforced concrete walls do not take (9-3-1).
    pub fn own_share(&self, job: &Analysed, way: Point) -> f64 {
        let stiffness = &job.stiffness;
        let diaphragm = &stiffness.diaphragms[self.index];
        let walls = job.structure.in_storey(self.index).iter().zip(&diaphragm.springs);
        let reinforced = walls.filter(|(wall, _)| job.material(wall).kind == MaterialKind::ReinforcedConcrete);
        let taken: f64 =
            reinforced.map(|(_, one)| diaphragm.share(one, way, 0.0).direct * one.direction.dot(way)).sum();
        if taken > 1.0 - 1e-9 { 0.0 } else { 1.0 - taken }
    }

    /// x and y and, if skew walls leave a weaker direction, that too. The weakest is square to some wall.
    pub fn directions(&self, job: &Analysed) -> Vec<Point> {
        let mut ways = Direction::BOTH.map(Direction::unit).to_vec();
        let strength =
            |way: Point| self.resistance(job, way).unwrap_or(f64::INFINITY) / self.own_share(job, way).max(1e-9);
        let normals = self.walls.iter().map(|one| job.structure.walls[one.wall].axis.normal());
        let skew = normals.filter(|normal| normal.x.abs().min(normal.y.abs()) > PARALLEL);
        let weakest = skew.map(|normal| (normal, strength(normal))).min_by(|a, b| a.1.total_cmp(&b.1));
        if let Some((way, least)) = weakest
            && ways.iter().all(|&main| least < strength(main))
        {
            ways.push(way);
        }
        ways
    }
}

/// Reinforced concrete follows its own code, dry rubble needs no calculation (3-2-1-a), and a garden wall holds no floor.
fn is_covered(job: &Analysed, wall: &WallStorey) -> bool {
    let kind = job.material(wall).kind;
    (kind.is_masonry() || kind.is_unreinforced_concrete()) && !wall.stands_apart
}

fn are_alike(one: &WallStorey, other: &WallStorey) -> bool {
    let holes = |wall: &'_ WallStorey| wall.openings.iter().map(|hole| hole.stretch).collect::<Vec<_>>();
    one.axis == other.axis
        && (one.thickness, one.height, one.row.role) == (other.thickness, other.height, other.row.role)
        && one.row.material.value == other.row.material.value
        && holes(one) == holes(other)
}
