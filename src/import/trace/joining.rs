//! Chooses the runs that are walls, and brings their ends to the centre lines that they meet.

use super::band::united;
use super::faces::MISS;
use super::nearby::{Effort, Nearby};
use super::pieces::Piece;
use super::runs::{NARROWEST_OPENING, PAST_A_JAMB, Run};
use super::{BEARING, DRAWN_THIN, OpeningKind, THICKEST_PAIR};
use crate::geometry::Stretch;

/// Two lines that touch no wall and are shorter are more likely furniture.
const SHORTEST_ALONE: f64 = 3.0;
/// As in the sheet `Walls`, with room for rounding.
const SHORTEST: f64 = 0.11;

/// Those with most masonry first.
pub fn choose(mut runs: Vec<Run>, pieces: &[Piece], effort: &Effort) -> Vec<Run> {
    let usual = usual_thickness(pieces);
    let has_symbol = |run: &Run| run.openings.iter().any(|opening| opening.kind != OpeningKind::Gap);
    runs.retain(|run| {
        run.is_hatched || (run.seed.is_slender() && has_symbol(run)) || run.thickness <= (3.0 * usual).max(0.65)
    });
    let weight = |run: &Run| run.solid * run.thickness.sqrt();
    runs.sort_by(|a, b| weight(b).total_cmp(&weight(a)));
    let nearby = Nearby::of(runs.iter().map(|run| run.band.bounds()), effort);
    let mut long: Vec<f64> = runs.iter().filter(|run| run.solid >= SHORTEST_ALONE).map(|run| run.thickness).collect();
    long.sort_by(f64::total_cmp);
    // As thick as a bed or a sofa is wide, and unlike the long walls.
    let is_odd = |run: &Run| {
        let like = long.get(long.partition_point(|known| *known < 0.9 * run.thickness));
        let is_known = like.is_some_and(|known| *known <= 1.1 * run.thickness);
        !run.is_hatched && (run.thickness > (1.8 * usual).max(0.55) || (run.thickness > 0.35 && !is_known))
    };
    let (mut is_kept, mut is_refused) = (vec![false; runs.len()], vec![false; runs.len()]);
    // In the second round, what a refused run had hidden gets its turn.
    for _ in 0..2 {
        is_kept.fill(false);
        for (index, run) in runs.iter().enumerate().filter(|(index, _)| !is_refused[*index]) {
            let mut near = nearby.near(run.seed.bounds(), 0.01).into_iter();
            is_kept[index] = !near.any(|other| is_kept[other] && holds(&runs[other], run));
        }
        for (index, run) in runs.iter().enumerate().filter(|(index, _)| is_kept[*index]) {
            let near = nearby.near(run.band.bounds(), NARROWEST_OPENING).into_iter();
            let others: Vec<&Run> =
                near.filter(|&other| other != index && is_kept[other]).map(|other| &runs[other]).collect();
            is_refused[index] = !stands(run, &others, is_odd(run));
        }
    }
    runs.into_iter()
        .enumerate()
        .filter(|(index, _)| is_kept[*index] && !is_refused[*index])
        .map(|(_, run)| run)
        .collect()
}

/// Jambs, glass and the sides of a niche pair too, but inside a greater wall.
fn holds(greater: &Run, run: &Run) -> bool {
    let margin = if greater.band.is_along(&run.band.axis) { run.thickness / 2.0 + 0.005 } else { PAST_A_JAMB };
    run.seed.axis.ends().iter().all(|end| greater.band.covers(*end, margin))
}

/// Whether it stands among the others as a wall does, and not as furniture.
fn stands(run: &Run, others: &[&Run], is_odd: bool) -> bool {
    let is_met = |end: &_| others.iter().any(|other| other.band.covers(*end, 2.0 * MISS));
    let is_spanned = run.band.axis.ends().iter().all(is_met);
    let is_sure = is_spanned && run.openings.iter().all(|opening| opening.kind != OpeningKind::Gap);
    if is_odd {
        let is_slender = run.seed.is_slender();
        let is_likely = if run.solid >= SHORTEST_ALONE { is_slender || is_spanned } else { is_slender && is_sure };
        return is_likely && is_bonded(run, others);
    }
    let is_long = run.seed.is_slender() || run.solid >= 2.5 * run.thickness || is_spanned;
    run.seed.axis.length >= SHORTEST_ALONE
        || (is_sure && !run.openings.is_empty())
        || (is_long && (run.is_hatched || is_bonded(run, others)))
}

/// That of the median metre of wall, leaving thin partitions aside.
fn usual_thickness(pieces: &[Piece]) -> f64 {
    let bands = pieces
        .iter()
        .map(|piece| &piece.band)
        .filter(|band| band.is_slender() && band.width() >= BEARING[1] - DRAWN_THIN);
    crate::import::median(bands.map(|band| (band.width(), band.axis.length))).unwrap_or(BEARING[0])
}

/// Whether some of its masonry, and not only an opening, touches another wall.
fn is_bonded(run: &Run, others: &[&Run]) -> bool {
    let parts = run.solid_parts();
    others.iter().any(|other| {
        let inside = other.band.outline(2.0 * MISS, MISS).inside(&run.band.axis);
        let goes_on = |part: &Stretch, inside: &Stretch| {
            part.within(*inside).length() > 0.0 && part.length() > part.within(*inside).length() + 0.005
        };
        parts.iter().any(|part| inside.iter().any(|inside| goes_on(part, inside)))
    })
}

pub fn join(runs: &mut Vec<Run>, is_bearing: impl Fn(f64) -> bool, effort: &Effort) {
    let nearby = Nearby::of(runs.iter().map(|run| run.band.bounds()), effort);
    // Between the centre lines that its ends meet, and between those walls' faces.
    let joined = |run: &Run| {
        let axis = &run.band.axis;

        let [from, to] = [0.0, axis.length].map(|end| {
            let others = nearby.near(axis.at(end).into(), THICKEST_PAIR).into_iter().map(|other| &runs[other]);
            let met =
                others.filter(|other| is_bearing(other.thickness) || !is_bearing(run.thickness)).filter_map(|other| {
                    let point = axis.meeting(&other.band.axis).filter(|_| !run.band.is_along(&other.band.axis))?;
                    let (at, off) = (axis.along(point), other.band.axis.distance(point));
                    let is_met = (at - end).abs() <= reach(run, other) && off <= reach(other, run);

                    (is_met && (at - end).abs() < axis.length / 2.0 + other.thickness)
                        .then_some((Stretch::around(at, other.thickness), (at - end).abs() + off))
                });
            met.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(Stretch::around(end, 0.0), |(junction, _)| junction)
        });
        (Stretch { from: from.middle(), to: to.middle() }, Stretch { from: from.to, to: to.from })
    };
    let ends: Vec<(Stretch, Stretch)> = runs.iter().map(joined).collect();
    let mut is_kept = vec![false; runs.len()];
    for (index, (ends, clear)) in ends.into_iter().enumerate() {
        let band = runs[index].band;
        let longer =
            nearby.near(band.bounds(), 0.0).into_iter().filter(|&other| is_kept[other]).map(|other| &runs[other].band);
        let overlaps = longer.filter(|other| band.is_along(&other.axis) && band.clearance(other) < -0.005);
        let free = ends.without(&united(overlaps.map(|other| band.shadow(&other.axis)), 0.0));
        if let Some(own) = free
            .into_iter()
            .filter(|own| ends.length() > 0.0 && own.length() >= SHORTEST)
            .max_by(|a, b| a.length().total_cmp(&b.length()))
        {
            runs[index].openings.iter_mut().for_each(|opening| opening.stretch = opening.stretch.within(clear));
            runs[index].set_ends(own);
            is_kept[index] = true;
        }
    }
    let mut is_kept = is_kept.into_iter();
    runs.retain(|_| is_kept.next() == Some(true));
}

/// How far along `run` its end may lie from the centre line of a wall that it meets.
fn reach(run: &Run, other: &Run) -> f64 {
    let (own, its) = (run.band.width(), other.band.width());
    let (sine, cosine) =
        (run.band.axis.sine(&other.band.axis), run.band.axis.direction.dot(other.band.axis.direction).abs());
    ((its + own * cosine) / 2.0 / sine).min(own + its) + 0.1
}
