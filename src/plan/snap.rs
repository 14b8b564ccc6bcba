//! Makes coordinates that were typed a few millimetres apart the same.

use crate::geometry::{Point, TOLERANCE};
use crate::model::Project;

pub fn snap(project: &mut Project) {
    let walls = project.walls.iter_mut().flat_map(|wall| [&mut wall.start, &mut wall.end]);
    let slabs = project.slabs.iter_mut().flat_map(|slab| [&mut slab.outline.low, &mut slab.outline.high]);
    let beams = project.supports.beams.iter_mut().flat_map(|beam| [&mut beam.start, &mut beam.end]);
    let (xs, ys): (Vec<&mut f64>, Vec<&mut f64>) = walls.chain(slabs).chain(beams).map(|Point { x, y }| (x, y)).unzip();
    gather(xs);
    gather(ys);
}

/// Gives each group of near values the one that was typed most often or, of equals, the roundest.
fn gather(mut values: Vec<&mut f64>) {
    values.sort_by(|a, b| a.total_cmp(b));
    let mut rest = values.as_mut_slice();
    while let Some(first) = rest.first().map(|value| **value) {
        let (group, after) = rest.split_at_mut(rest.partition_point(|value| **value - first <= TOLERANCE));
        let roughness = |value: f64| (value * 100.0 - (value * 100.0).round()).abs();
        let runs = group.chunk_by(|a, b| a == b).map(|run| (run.len(), *run[0]));
        let chosen = runs
            .max_by(|a, b| a.0.cmp(&b.0).then(roughness(b.1).total_cmp(&roughness(a.1))))
            .map_or(first, |run| run.1);
        group.iter_mut().for_each(|value| **value = chosen);
        rest = after;
    }
}
