//! Tells apart the plans that share one drawing.

use super::names;
use super::trace::Tracing;
use crate::geometry::{Index, Point, Rectangle};
use crate::input::dxf::Drawing;

/// Walls that come so near to each other, in metres, are of one plan.
const TOGETHER: f64 = 0.5;
/// What a plan's window takes in round its walls, where no other plan is nearer.
const MARGIN: f64 = 3.0;
/// A group with less than this share of the largest one's walls is taken for a detail or a section.
const MINOR: f64 = 0.25;
const MOST_PLANS: usize = 200;

#[derive(Clone, Debug)]
pub struct Plan {
    /// In the drawing's unit.
    pub window: Rectangle,
    /// Of its walls, in metres.
    pub size: Point,
    /// Of its bearing walls, in metres.
    pub length: f64,
    pub title: Option<String>,
    /// As its title says: 0 for the ground floor.
    pub level: Option<i32>,
}

impl Plan {
    pub fn in_window(window: Rectangle) -> Self {
        Self { window, size: Point::default(), length: 0.0, title: None, level: None }
    }
}

/// Those with a bearing wall, from left to right. `scale` is the metres in a unit.
pub fn find(drawing: &Drawing, tracing: &Tracing, scale: f64) -> Vec<Plan> {
    let mut groups = groups(tracing);
    groups.sort_by(|a, b| b.1.total_cmp(&a.1));
    groups.truncate(MOST_PLANS);
    let groups = without_inner(groups);
    let mut titles: Vec<Vec<(i32, &str)>> = vec![Vec::new(); groups.len()];
    for (caption, level) in drawing.captions.iter().filter_map(|caption| Some((caption, names::level(&caption.text)?)))
    {
        let distances = groups.iter().map(|(bounds, _)| distance(*bounds, (caption.at * scale).into())).enumerate();
        let nearest = distances.filter(|(plan, _)| groups[*plan].1 > 0.0).min_by(|a, b| a.1.total_cmp(&b.1));
        if let Some((plan, _)) = nearest.filter(|(plan, distance)| *distance <= groups[*plan].0.size().length()) {
            titles[plan].push((level, &caption.text));
        }
    }
    let plan = |(&(bounds, length), titles): (&(Rectangle, f64), &Vec<(i32, &str)>)| {
        let gaps =
            groups.iter().filter(|other| other.1 > 0.0).map(|other| distance(bounds, other.0)).filter(|gap| *gap > 0.0);
        let Rectangle { low, high } = bounds.widened(gaps.fold(MARGIN, |margin, gap| margin.min(gap / 2.0)));
        let title = titles.first().filter(|first| titles.iter().all(|other| other.0 == first.0));
        // Round, so that the flag which gives it is short.
        let digits = if scale == 1.0 { 100.0 } else { 1.0 };
        let in_units = |at: Point| Point {
            x: (at.x / scale * digits).round() / digits,
            y: (at.y / scale * digits).round() / digits,
        };
        let window = Rectangle { low: in_units(low), high: in_units(high) };
        Plan {
            window,
            size: bounds.size(),
            length,
            title: title.map(|title| title.1.to_owned()),
            level: title.map(|title| title.0),
        }
    };
    let mut plans: Vec<Plan> = groups.iter().zip(&titles).map(plan).filter(|plan| plan.length > 0.0).collect();
    plans.sort_by(|a, b| a.window.low.x.total_cmp(&b.window.low.x));
    plans
}

/// The plans that are storeys, from the lowest up. None if their titles do not tell.
pub fn storeys(plans: &[Plan]) -> Option<Vec<Plan>> {
    let longest = plans.iter().map(|plan| plan.length).fold(0.0, f64::max);
    let mut storeys: Vec<Plan> =
        plans.iter().filter(|plan| plan.length >= MINOR * longest || plan.level.is_some()).cloned().collect();
    storeys.sort_by_key(|plan| plan.level);
    storeys
        .windows(2)
        .all(|pair| pair[0].level.is_some_and(|level| pair[1].level == Some(level + 1)))
        .then_some(storeys)
}

/// Each with its bounds and its length of bearing wall.
fn groups(tracing: &Tracing) -> Vec<(Rectangle, f64)> {
    let walls = tracing.walls.iter().map(|wall| (wall.bounds(), wall.axis.length));
    let partitions = tracing.partitions.iter().map(|wall| (wall.bounds(), 0.0));
    let curved = tracing.curved.iter().map(|faces| (Rectangle::around(faces.iter().flatten().copied()), 0.0));
    let all: Vec<(Rectangle, f64)> = walls.chain(partitions).chain(curved).collect();
    let (index, mut is_taken) = (Index::of(all.iter().map(|one| one.0)), vec![false; all.len()]);
    let mut groups = Vec::new();
    for first in 0..all.len() {
        let (mut group, mut unsearched) = (None, vec![first]);
        while let Some(member) = unsearched.pop() {
            if !std::mem::replace(&mut is_taken[member], true) {
                let (bounds, length) = group.unwrap_or((all[member].0, 0.0));
                group = Some((
                    Rectangle::around([bounds.low, bounds.high, all[member].0.low, all[member].0.high]),
                    length + all[member].1,
                ));
                unsearched.extend(index.near(all[member].0, TOGETHER).into_iter().filter(|&other| !is_taken[other]));
            }
        }
        groups.extend(group);
    }
    groups
}

/// A group inside another is part of it, unless that other holds several of some size, as the frame of a sheet does.
fn without_inner(mut groups: Vec<(Rectangle, f64)>) -> Vec<(Rectangle, f64)> {
    const OF_SOME_SIZE: f64 = 20.0;
    let area = |bounds: Rectangle| bounds.size().x * bounds.size().y;
    groups.sort_by(|a, b| area(b.0).total_cmp(&area(a.0)));
    let mut outer = 0;
    while let Some(&(bounds, _)) = groups.get(outer) {
        let (inner, apart): (Vec<_>, Vec<_>) =
            groups.split_off(outer + 1).into_iter().partition(|other| bounds.covers(other.0.centre(), 0.0));
        if inner.iter().filter(|other| other.1 >= OF_SOME_SIZE).count() > 1 {
            groups.extend(inner);
        } else {
            let corners = inner.iter().chain([&groups[outer]]).flat_map(|one| [one.0.low, one.0.high]);
            groups[outer] =
                (Rectangle::around(corners), groups[outer].1 + inner.iter().map(|other| other.1).sum::<f64>());
        }
        groups.extend(apart);
        outer += 1;
    }
    groups
}

/// Along x or y, whichever is the greater. 0 if they touch.
fn distance(a: Rectangle, b: Rectangle) -> f64 {
    [a.low - b.high, b.low - a.high].iter().map(|gap| gap.x.max(gap.y)).fold(0.0, f64::max)
}
