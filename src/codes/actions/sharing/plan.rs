//! The building's size in plan, and the weight that reaches each floor.

use crate::analysis::frame::ColumnStorey;
use crate::analysis::horizontal::{Extent, Mass};
use crate::analysis::load::Load;
use crate::analysis::slab_supports::Share;
use crate::analysis::{Footing, WallStorey};
use crate::codes::Job;
use crate::model::{Point, Span};

#[derive(Clone, Debug, Default)]
pub struct Plan {
    /// The lowest storey that is no basement. None if it and those above have neither walls nor slabs.
    pub base: Option<usize>,
    /// By storey, up to the highest that has walls or slabs.
    pub extents: Vec<Extent>,
    /// Round all the storeys from `base` up.
    pub above_ground: Extent,
}

impl Plan {
    pub fn of(job: &Job) -> Self {
        let (project, structure) = (job.project, job.structure);
        let mut found: Vec<Option<Extent>> =
            (0..project.storeys.len()).map(|storey| Extent::of_storey(project, structure, storey)).collect();
        found.truncate(found.iter().rposition(Option::is_some).map_or(0, |top| top + 1));
        let lowest = project.storeys.iter().position(|storey| !storey.basement);
        let base = lowest.filter(|&base| base < found.len());
        let corners = found.iter().skip(base.unwrap_or(0)).flatten().flat_map(|extent| [extent.low, extent.high]);
        let above_ground = Extent::round(corners).unwrap_or_default();
        Self { base, extents: found.iter().map(|extent| extent.unwrap_or(above_ground)).collect(), above_ground }
    }
}

/// The `part` of every load from a storey's floor up.
pub fn carried(job: &Job, storey: usize, part: fn(Load) -> f64) -> Mass {
    standing(job, storey, true, part)
}

/// `with_beside` adds what stands on the ground beside the storey, higher up.
fn standing(job: &Job, storey: usize, with_beside: bool, part: fn(Load) -> f64) -> Mass {
    let counts = |own: usize, is_grounded: bool| own == storey || (with_beside && own > storey && is_grounded);
    let is_grounded = |wall: &WallStorey| matches!(wall.footing, Footing::Ground);
    let walls = || job.structure.walls.iter().filter(|wall| !job.structure.is_outside(job.project, wall));
    let lowest = walls().filter(|wall| counts(wall.storey, is_grounded(wall)));
    let is_lowest = |column: &&ColumnStorey| counts(column.storey, column.stands_on.is_none());
    let on_column = |column: &ColumnStorey| Mass::at(part(job.takedown.columns[column.index].total()), column.at);
    let columns = job.structure.columns.iter().filter(is_lowest).map(on_column);
    let on_walls = lowest.map(|wall| Mass::on_wall(wall, &job.loads(wall).base, part));
    let is_whole = with_beside || !walls().any(|wall| wall.storey > storey && is_grounded(wall));
    on_walls.chain(columns).chain(overhangs(job, storey, part).filter(|_| is_whole)).sum()
}

/// A cantilever's load reaches its support's line. Each of these weighs nothing, and moves it back out.
fn overhangs<'a>(job: &'a Job, storey: usize, part: fn(Load) -> f64) -> impl Iterator<Item = Mass> + 'a {
    let structure = job.structure;
    let on_walls = structure.reactions.iter().map(|one| {
        let wall = &structure.walls[one.wall];
        (wall.storey, wall.axis, one.slab, one.kind, one.shape)
    });
    let on_beams = structure
        .beams
        .iter()
        .flat_map(|beam| beam.slabs.iter().map(|one| (beam.storey, beam.axis, one.slab, one.kind, one.shape)));
    on_walls.chain(on_beams).filter_map(move |(level, axis, index, kind, shape)| {
        let slab = &job.project.slabs[index];
        (level >= storey && kind == Share::Area && slab.span.value == Span::Cantilever).then(|| {
            let weight = part(job.intensities.slabs[index][level]) * shape.area();
            Mass::at(weight, axis.normal() * axis.across(slab.centre())).less(Mass::at(weight, Point::default()))
        })
    })
}

/// The centre of all dead and live load from a storey's floor up (3-1-1-c). None if there is no load.
/// A part basement does not carry the walls that stand on the ground beside it.
pub fn load_centre(job: &Job, storey: usize) -> Option<Point> {
    standing(job, storey, !job.project.storeys[storey].basement, |load| {
        load.weight() + load.variable() - load.live_surcharge
    })
    .centre()
}
