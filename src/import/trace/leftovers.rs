//! What is drawn on the wall layers and became no wall.

use super::band::united;
use super::faces::Faces;
use super::nearby::{Effort, Nearby};
use super::runs::Run;
use super::{THICKEST_PAIR, THINNEST_PAIR};
use crate::geometry::{Axis, Point, Polygon, Rectangle};
use crate::import::linework::Linework;
use crate::input::dxf::Curve;

/// A line so near to a wall is its plaster.
const PLASTER: f64 = 0.04;
/// What is left of a line that is otherwise wall counts from this length.
const SHORTEST_PART: f64 = 0.1;

type Path = Vec<Point>;

/// The curved walls, and the other lines and curves.
pub fn find(work: &Linework, faces: &Faces, runs: &[Run], effort: &Effort) -> (Vec<[Path; 2]>, Vec<Path>) {
    let nearby = Nearby::of(runs.iter().map(|run| run.band.bounds()), effort);
    let outline = |run: &Run| {
        let is_at_an_end = |other: &&Run| run.band.axis.ends().iter().any(|end| other.band.covers(*end, 0.01));
        let met = nearby.near(run.band.bounds(), 0.0).into_iter().map(|other| &runs[other]).filter(is_at_an_end);
        // The outer corner lies past both centre lines.
        let corner = met.filter(|other| !run.band.is_along(&other.band.axis)).map(|other| other.band.width() / 2.0);
        run.band.outline(corner.fold(0.0, f64::max) + PLASTER, PLASTER)
    };
    let outlines: Vec<Polygon> = runs.iter().map(outline).collect();
    let mut paths = Vec::new();
    for axis in faces.all.iter().map(|face| &face.axis).chain(&work.dashed) {
        let covered = nearby.near(axis.bounds(), THICKEST_PAIR / 2.0).into_iter().map(|run| &outlines[run]);
        let covered = covered.filter(|outline| outline.bounds.overlaps(axis.bounds(), -0.01));
        let covered = united(covered.flat_map(|outline| outline.beside(axis, 0.0)), 0.0);
        let parts = if covered.is_empty() { vec![axis.whole()] } else { axis.whole().without(&covered) };
        let parts = parts.into_iter().filter(|part| covered.is_empty() || part.length() >= SHORTEST_PART);
        paths.extend(parts.map(|part| axis.part(part).ends().to_vec()));
    }
    let (curved, lone) = pair_curves(&work.curves, effort);
    paths.extend(lone);
    (curved, paths)
}

fn pair_curves(curves: &[Curve], effort: &Effort) -> (Vec<[Path; 2]>, Vec<Path>) {
    let bounds = |curve: &Curve| Rectangle::around(curve.points.iter().copied());
    let nearby = Nearby::of(curves.iter().map(bounds), effort);
    // How far all of one curve lies from another, if it keeps its distance.
    let distance = |from: &Curve, to: &Curve| {
        if from.centre.zip(to.centre).is_some_and(|(a, b)| (a - b).length() > 0.1 * (from.points[0] - a).length()) {
            return None;
        }
        let (from, to) = (&from.points, &to.points);
        effort.spend(to.len());
        let sides = || to.windows(2).filter(|side| side[0] != side[1]).map(|side| Axis::between(side[0], side[1]));
        let distances = [1, 2, 3].map(|quarter| {
            sides().map(|side| side.distance(from[(from.len() - 1) * quarter / 4])).fold(f64::INFINITY, f64::min)
        });
        distances.iter().all(|one| (one - distances[1]).abs() <= 0.2 * distances[1] + 0.005).then_some(distances[1])
    };
    let (mut is_used, mut curved) = (vec![false; curves.len()], Vec::new());
    for (index, curve) in curves.iter().enumerate() {
        if is_used[index] || bounds(curve).size().length() < 0.3 {
            continue;
        }
        let others =
            nearby.near(bounds(curve), THICKEST_PAIR).into_iter().filter(|&other| other != index && !is_used[other]);
        let beside: Vec<(usize, f64)> =
            others.filter_map(|other| Some((other, distance(curve, &curves[other])?))).collect();
        let faces = beside.iter().filter(|(_, distance)| (THINNEST_PAIR..=THICKEST_PAIR).contains(distance));
        if let Some(&(other, thickness)) = faces.min_by(|a, b| a.1.total_cmp(&b.1)) {
            curved.push([curve.points.clone(), curves[other].points.clone()]);
            is_used[index] = true;
            // A hatch draws both faces again.
            beside
                .iter()
                .filter(|(_, distance)| *distance <= thickness + PLASTER)
                .for_each(|(same, _)| is_used[*same] = true);
        }
    }
    (
        curved,
        curves.iter().zip(is_used).filter(|(_, is_used)| !is_used).map(|(curve, _)| curve.points.clone()).collect(),
    )
}
