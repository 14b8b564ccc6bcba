//! The weight from a floor up, and where it lies.

use super::Carried;
use super::takedown::patch::Patch;
use crate::geometry::Point;
use crate::loads::{Load, Mass};
use crate::plan::WallStorey;
use crate::plan::frame::ColumnStorey;
use crate::plan::slabs::Share;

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

    let walls = || job.structure.walls.iter().filter(|wall| !wall.is_outside);
    let lowest = walls().filter(|wall| counts(wall.storey, wall.is_on_ground()));
    let is_lowest = |column: &&ColumnStorey| counts(column.storey, column.stands_on.is_none());
    let on_column = |column: &ColumnStorey| Mass::at(part(job.takedown.columns[column.index].total()), column.at);
    let columns = job.structure.columns.iter().filter(is_lowest).map(on_column);
    let on_walls = lowest.map(|wall| {
        let loads = job.loads(wall);
        Mass::on_wall(wall, if wall.storey == storey { &loads.base } else { &loads.on_footing }, part)
    });
    let is_whole = with_beside || !walls().any(|wall| wall.storey > storey && wall.is_on_ground());
    on_walls.chain(columns).chain(overhangs(job, storey, part).filter(|_| is_whole)).sum()
}

/// A cantilever's load reaches its support's line. Each of these weighs nothing, and moves it back out.
fn overhangs<'a>(job: &'a Carried, storey: usize, part: fn(Load) -> f64) -> impl Iterator<Item = Mass> + 'a {
    job.structure.slabs.iter().filter(move |slab| slab.storey >= storey && slab.is_cantilever()).map(move |slab| {
        let weight = part(job.intensities.slabs[slab.index]);
        let resting = slab.parcels.iter().filter(|one| one.kind == Share::Area);
        let on_supports = resting.map(|one| {
            Mass::at(weight * one.shape.area(), job.structure.axis_of(one.carrier).at(one.shape.centroid()))
        });
        Mass::at(weight * slab.outline.area(), slab.outline.centre()).less(on_supports.sum())
    })
}

/// The centre of all dead and live load from a storey's floor up (3-1-1-c). None if there is no load.
/// A part basement, or the lower storey on a slope, does not carry the walls that stand on the ground beside it.
pub fn load_centre(job: &Carried, storey: usize) -> Option<Point> {
    standing(job, storey, false, Load::real).centre()
}
