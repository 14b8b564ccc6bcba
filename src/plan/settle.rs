//! Puts the plan on the building's own axes, and makes coordinates that were typed a few millimetres apart the same.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use crate::geometry::{Point, TOLERANCE, Turn};
use crate::model::{OpeningPlace, Project, SlabPlace, Wall};

/// Walls within this angle of each other, in radians, run the same way: about a third of a degree.
const SAME_WAY: f64 = 0.006;

pub fn settle(project: &mut Project) {
    let angle = main_angle(&project.walls);
    let is_turned = angle != 0.0;
    if is_turned {
        let turn = Turn { origin: project.walls[0].start, angle };
        project.turn = turn;
        corners(project).into_iter().for_each(|point| *point = turn.own(*point));
        for point in single_points(project) {
            let Point { x, y } = turn.own(*point);
            *point = Point { x: rounded(x), y: rounded(y) };
        }
        for slab in &mut project.slabs {
            slab.typed_x.iter_mut().for_each(|x| *x = x.turned(-angle));
        }
    }
    let (xs, ys): (Vec<&mut f64>, Vec<&mut f64>) = corners(project).into_iter().map(|Point { x, y }| (x, y)).unzip();
    let choose = if is_turned { mean } else { commonest };
    gather(xs, choose);
    gather(ys, choose);
}

/// Of the direction that the greatest length of wall runs along or across, within 45° of the typed x.
fn main_angle(walls: &[Wall]) -> f64 {
    let run = |wall: &Wall| {
        let run = wall.end - wall.start;
        (run.angle().rem_euclid(FRAC_PI_2), run.length() * wall.storeys.count() as f64)
    };
    let wrapped = |(angle, length)| [-FRAC_PI_2, 0.0, FRAC_PI_2].map(|shift| (angle + shift, length));
    let mut runs: Vec<(f64, f64)> = walls.iter().map(run).flat_map(wrapped).collect();
    runs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let before: Vec<f64> = std::iter::once(0.0)
        .chain(runs.iter().scan(0.0, |total, run| {
            *total += run.1;
            Some(*total)
        }))
        .collect();
    let near = |angle: f64, within: f64| {
        runs.partition_point(|run| run.0 < angle - within)..runs.partition_point(|run| run.0 <= angle + within)
    };
    let length = |angle: f64, within: f64| before[near(angle, within).end] - before[near(angle, within).start];
    let angles =
        runs.iter().map(|run| run.0).filter(|angle| (SAME_WAY - FRAC_PI_4..FRAC_PI_4 + SAME_WAY).contains(angle));
    let best =
        angles.fold(0.0, |best, next| if length(next, SAME_WAY) > length(best, SAME_WAY) + 1e-6 { next } else { best });
    // A plan that was typed square, but for a few millimetres here and there, stays as it is.
    if length(0.0, 1e-9) >= length(best, SAME_WAY) / 2.0 && best.abs() <= SAME_WAY {
        return 0.0;
    }
    runs[near(best, SAME_WAY)].iter().map(|run| run.0 * run.1).sum::<f64>() / length(best, SAME_WAY)
}

fn corners(project: &mut Project) -> Vec<&mut Point> {
    let walls = project.walls.iter_mut().flat_map(|wall| [&mut wall.start, &mut wall.end]);
    let beams = project.supports.beams.iter_mut().flat_map(|beam| [&mut beam.start, &mut beam.end]);
    let places = project.slabs.iter_mut().map(|slab| &mut slab.place);
    let outlines = places.chain(project.voids.iter_mut().map(|void| &mut void.place)).flat_map(|place| match place {
        SlabPlace::Outline(corners) => corners.as_mut_slice(),
        _ => &mut [],
    });
    walls.chain(beams).chain(outlines).collect()
}

fn single_points(project: &mut Project) -> impl Iterator<Item = &mut Point> {
    let places = project.slabs.iter_mut().map(|slab| &mut slab.place);
    let rooms = places.chain(project.voids.iter_mut().map(|void| &mut void.place));
    let rooms = rooms.filter_map(|place| if let SlabPlace::Room(at) = place { Some(&mut at.value) } else { None });
    let openings = project.openings.iter_mut().filter_map(|opening| match &mut opening.place {
        OpeningPlace::InPlan { centre, .. } => Some(&mut centre.value),
        OpeningPlace::OnWall { .. } => None,
    });
    let columns = project.concrete.columns.iter_mut().filter_map(|column| Some(&mut column.place.as_mut()?.0));
    let equipment =
        project.equipment.iter_mut().filter_map(|one| Some(&mut one.destination.as_mut()?.at.as_mut()?.value));
    rooms.chain(openings).chain(columns).chain(equipment)
}

/// Gives each group of near values one value.
fn gather(mut values: Vec<&mut f64>, choose: fn(&[&mut f64]) -> f64) {
    values.sort_by(|a, b| a.total_cmp(b));
    let mut rest = values.as_mut_slice();
    while let Some(first) = rest.first().map(|value| **value) {
        let (group, after) = rest.split_at_mut(rest.partition_point(|value| **value - first <= TOLERANCE));
        let chosen = choose(group);
        group.iter_mut().for_each(|value| **value = chosen);
        rest = after;
    }
}

/// The one that was typed most often or, of equals, the roundest.
fn commonest(group: &[&mut f64]) -> f64 {
    let roughness = |value: f64| (value * 100.0 - (value * 100.0).round()).abs();
    let runs = group.chunk_by(|a, b| a == b).map(|run| (run.len(), *run[0]));
    runs.max_by(|a, b| a.0.cmp(&b.0).then(roughness(b.1).total_cmp(&roughness(a.1)))).map_or(*group[0], |run| run.1)
}

fn mean(group: &[&mut f64]) -> f64 {
    rounded(group.iter().map(|value| **value).sum::<f64>() / group.len() as f64)
}

/// Turned coordinates were typed to a few decimals. That rounding must not carry a 6 m span over its limit.
fn rounded(value: f64) -> f64 {
    let round = (value * 200.0).round() / 200.0;
    if (value - round).abs() <= 0.0015 { round } else { value }
}
