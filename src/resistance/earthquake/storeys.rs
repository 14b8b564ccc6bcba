//! Which storeys are checked, and what their walls resist together.

use super::line::is_covered;
use super::wall::Resistance;
use crate::analysis::Analysed;
use crate::calc::at_least;
use crate::calc::at_most;
use crate::geometry::Stretch;
use crate::geometry::TOLERANCE;
use crate::geometry::{Direction, PARALLEL, Point};
use crate::loads::Cause;
use crate::loads::earthquake::Design;
use crate::model::MaterialKind;
use crate::plan::Hole;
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
    /// The base, and each storey with less wall, weaker wall or fewer ties. Any other is kept only if it falls short.
    pub is_required: bool,
    pub walls: Vec<Resistance>,
    /// Under the second static method, what each of those resists with N = 1.2 G.
    pub as_printed: Vec<Resistance>,
    /// Along x and along y, with no load factor. None where input lacks.
    shears: Option<Point>,
}

impl Survey {
    pub fn of(job: &Analysed, grades: &Grades) -> Self {
        let Some(base) = job.extents.seismic_base else { return Self { storeys: Vec::new() } };
        let design = job.earthquake.design;
        let [along_x, along_y] = Direction::BOTH.map(|way| job.loadings.get(Cause::Earthquake, way).flow.as_ref());
        let storey = |index: usize| {
            let own = job.structure.in_storey(index);
            let nearer_base = job.structure.in_storey(if index > base { index - 1 } else { index + 1 });
            let is_kept = |wall: &WallStorey| own.iter().any(|other| is_as_strong(job, other, wall));
            let starts_here = |wall: &WallStorey| index > base && wall.is_bearing() && !wall.on_beams.is_empty();
            let is_required = index == base
                || own.iter().any(starts_here)
                || !nearer_base.iter().filter(|wall| !wall.stands_apart).all(is_kept);
            let resistances = |design: Option<Design>| -> Vec<Resistance> {
                let walls = own.iter().filter(|wall| is_covered(job, wall));
                walls.map(|wall| Resistance::of(job, grades, wall, design)).collect()
            };
            let storey = Storey {
                index,
                is_required,
                walls: resistances(design),
                as_printed: design
                    .and_then(Design::as_printed)
                    .map_or(Vec::new(), |printed| resistances(Some(printed))),
                shears: along_x
                    .zip(along_y)
                    .map(|(x, y)| Point { x: x.storeys[index].shear, y: y.storeys[index].shear }),
            };
            let falls_short = |way: Point| {
                let demand = design?.factor.value() * storey.shear(way)? * storey.own_share(job, way);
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

    /// With no load factor. Beside a part basement it differs with the direction.
    pub fn shear(&self, way: Point) -> Option<f64> {
        self.shears.map(|Point { x, y }| x * way.x * way.x + y * way.y * way.y)
    }

    /// Ft with N = 1.2 G. None unless the second static method has put other loads in its place.
    pub fn printed_resistance(&self, job: &Analysed, way: Point) -> Option<f64> {
        let along = |one: &Resistance| Some(one.force? * job.structure.walls[one.wall].axis.direction.dot(way).abs());
        self.as_printed.first().and_then(|_| self.as_printed.iter().map(along).sum())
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

/// Whether `one` stands where `other` does, and is no shorter, thinner, weaker, more open or less tied.
fn is_as_strong(job: &Analysed, one: &WallStorey, other: &WallStorey) -> bool {
    let covers =
        |outer: Stretch, inner: Stretch| [inner.from, inner.to].iter().all(|&at| outer.widened(TOLERANCE).contains(at));
    let is_in_place = |(beside, offset): (Stretch, f64)| {
        covers(one.reach().widened(one.thickness / 2.0), beside) && offset.abs() <= one.thickness / 2.0
    };
    let is_matched = |hole: &Hole| {
        let there = other.axis.shadow(&one.axis, hole.stretch);
        other.openings.iter().any(|its| covers(its.stretch, there))
    };
    let steel = |wall: &WallStorey| {
        let cages = job.ties.on_wall[wall.index].iter().map(|tie| job.project.layout.tie_columns[tie.row].cage);
        cages.map(|cage| cage.bars.value * cage.bar_diameter.value.powi(2) * cage.steel_yield.value).sum::<f64>()
    };
    let (own, its) = (job.material(one), job.material(other));
    one.axis.beside(&other.axis).is_some_and(is_in_place)
        && at_least(one.thickness, other.thickness)
        && (one.is_bearing() || !other.is_bearing())
        && own.kind == its.kind
        && own.strength.value >= its.strength.value
        && own.mortar.value >= its.mortar.value
        && one.openings.iter().all(is_matched)
        && at_least(steel(one), steel(other))
}
