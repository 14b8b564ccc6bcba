//! The weight from a floor up, and where it lies.

use super::Carried;
use super::takedown::patch::Patch;
use crate::geometry::Point;
use crate::loads::{Load, Mass};
use crate::model::Span;
use crate::plan::WallStorey;
use crate::plan::frame::ColumnStorey;
use crate::plan::slab_supports::Share;

impl Mass {
    /// The `part` of each patch's load, where it lies on the wall.
    pub fn on_wall(wall: &WallStorey, patches: &[Patch], part: impl Fn(Load) -> f64) -> Self {
        let of = |patch: &Patch| Self::at(part(patch.load) * patch.shape.area(), wall.axis.at(patch.shape.centroid()));
        patches.iter().map(of).sum()
    }
}

/// The `part` of every load from a storey's floor up.
pub fn carried(job: &Carried, storey: usize, part: fn(Load) -> f64) -> Mass {
    standing(job, storey, true, part)
}

/// `with_beside` adds what stands on the ground beside the storey, higher up.
fn standing(job: &Carried, storey: usize, with_beside: bool, part: fn(Load) -> f64) -> Mass {
    let counts = |own: usize, is_grounded: bool| own == storey || (with_beside && own > storey && is_grounded);
    let is_grounded = |wall: &WallStorey| wall.is_on_ground();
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
fn overhangs<'a>(job: &'a Carried, storey: usize, part: fn(Load) -> f64) -> impl Iterator<Item = Mass> + 'a {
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
            Mass::at(weight, axis.normal() * axis.across(slab.outline.centre()))
                .less(Mass::at(weight, Point::default()))
        })
    })
}

/// The centre of all dead and live load from a storey's floor up (3-1-1-c). None if there is no load.
/// A part basement does not carry the walls that stand on the ground beside it.
pub fn load_centre(job: &Carried, storey: usize) -> Option<Point> {
    standing(job, storey, !job.project.storeys[storey].basement, Load::real).centre()
}
