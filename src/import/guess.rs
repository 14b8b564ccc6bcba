//! Settles the layers, the unit and the plans, by trying each on the drawing and seeing which gives a building.

use rayon::prelude::*;

use super::linework::{Source, clipped};
use super::names::Role;
use super::plans::{self, Plan};
use super::trace::{OpeningKind, Tracing, trace};
use super::{Choices, Unit, median, notes};
use crate::geometry::{Point, Rectangle};
use crate::input::dxf::Drawing;
use crate::text::Text;
use crate::text::spelling::fold;

/// A trial reads about this many lines, from the middle of its layers.
const SAMPLE: usize = 4000;
const TRIAL_EFFORT: f64 = 0.1;
const MOST_LAYERS_TRIED: usize = 10;
/// A second choice that does this well, against the first, leaves the matter open.
const AS_GOOD: f64 = 0.8;

/// What is to be read, and what else there is to choose from.
#[derive(Clone, Debug)]
pub struct Survey {
    /// Indices into the drawing's layers.
    pub layers: Vec<usize>,
    pub unit: Unit,
    /// The storeys, from the lowest up.
    pub taken: Vec<Plan>,
    /// Every layer with lines on it.
    pub all_layers: Vec<LayerFacts>,
    /// Each unit in which the layers hold walls, the likeliest first, with their usual thickness in metres.
    pub all_units: Vec<(Unit, f64)>,
    /// Every group of walls, from left to right. None is sought if windows were given.
    pub all_plans: Vec<Plan>,
    /// What the user has to settle first.
    pub doubt: Option<Doubt>,
    /// That of the whole drawing, if it is all one plan.
    pub(super) tracing: Option<Tracing>,
}

#[derive(Clone, Copy, Debug)]
pub struct LayerFacts {
    pub layer: usize,
    pub lines: usize,
    /// About how many metres of wall it holds alone. 0 if it was not tried.
    pub walls: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    NoWalls,
    Layer,
    Unit,
    Plans,
}

/// How well some layers read as walls in one unit.
#[derive(Clone, Copy)]
struct Trial {
    unit: Unit,
    merit: f64,
    /// In metres.
    length: f64,
    thickness: f64,
}

/// The error is for a choice that cannot be followed, or a drawing past the limits.
pub fn survey(drawing: &Drawing, choices: &Choices) -> Result<Survey, Text> {
    let source = Source::of(drawing);
    let mut counts = vec![0; drawing.layers.len()];
    let origins = drawing.lines.iter().map(|line| line.origin).chain(drawing.curves.iter().map(|curve| curve.origin));
    origins.for_each(|origin| counts[origin.layer] += 1);
    let mut all_layers: Vec<LayerFacts> = counts
        .iter()
        .enumerate()
        .filter(|(_, lines)| **lines > 0)
        .map(|(layer, &lines)| LayerFacts { layer, lines, walls: 0.0 })
        .collect();
    all_layers.sort_by_key(|facts| std::cmp::Reverse(facts.lines));
    let shown = || all_layers.iter().map(|facts| facts.layer).filter(|&layer| !drawing.layers[layer].is_hidden);
    let with_role = |role: Role| shown().filter(|&layer| source.layer_roles[layer] == role).collect::<Vec<usize>>();

    let units = choices.unit.map_or(Unit::ALL.to_vec(), |unit| vec![unit]);
    let attempt = |layers: &[usize], units: &[Unit]| trials(&source, layers, units, choices.windows.first().copied());
    let mut layers = Vec::new();
    for name in &choices.layers {
        layers.extend(named(drawing, name, &all_layers)?);
    }
    layers = if layers.is_empty() { with_role(Role::Wall) } else { layers };
    layers.sort_unstable();
    layers.dedup();
    let (mut best, mut doubt) = (attempt(&layers, &units), None);

    let mut rivals: Vec<(usize, Vec<Trial>)> = Vec::new();
    if choices.layers.is_empty() {
        let others: Vec<usize> = with_role(Role::Unnamed).into_iter().take(MOST_LAYERS_TRIED).collect();
        let units = best.first().map_or(units, |trial| vec![trial.unit]);
        rivals = others
            .into_par_iter()
            .map(|layer| (layer, attempt(&[layer], &units)))
            .filter(|(_, trials)| !trials.is_empty())
            .collect();
        rivals.sort_by(|a, b| b.1[0].merit.total_cmp(&a.1[0].merit));
        if let (true, Some((layer, trials))) = (best.is_empty(), rivals.first()) {
            (layers, best) = (vec![*layer], trials.clone());
            doubt = rivals.get(1).filter(|(_, second)| second[0].merit > AS_GOOD * best[0].merit).map(|_| Doubt::Layer);
        }
    }
    let unit = best.first().map(|trial| trial.unit).or(choices.unit).or(Unit::stated(drawing)).unwrap_or(Unit::Metre);
    for facts in &mut all_layers {
        let trials = rivals.iter().filter(|(layer, _)| *layer == facts.layer).flat_map(|(_, trials)| trials);
        facts.walls = trials.filter(|trial| trial.unit == unit).map(|trial| trial.length).sum();
    }
    let is_close = best.get(1).is_some_and(|second| second.merit > AS_GOOD * best[0].merit);
    doubt = doubt.or((is_close || (best.is_empty() && choices.unit.is_none())).then_some(Doubt::Unit));

    let (mut taken, mut all_plans): (Vec<Plan>, _) =
        (choices.windows.iter().copied().map(Plan::in_window).collect(), Vec::new());
    let mut tracing = None;
    if taken.is_empty() {
        let whole = super::traced(&source.linework(&layers, unit.metres(), None, true), choices)?;
        all_plans = plans::find(drawing, &whole, unit.metres());
        if let [plan] = &all_plans[..] {
            let walls = whole.walls.iter().chain(&whole.partitions).flat_map(|wall| wall.axis.ends());
            let mut points =
                walls.chain(whole.leftovers.iter().chain(whole.curved.iter().flatten()).flatten().copied());
            tracing = points.all(|point| plan.window.covers(point * (1.0 / unit.metres()), 0.0)).then(|| whole.clone());
        }
        match plans::storeys(&all_plans) {
            Some(storeys) => taken = storeys,
            None => doubt = doubt.or(Some(Doubt::Plans)),
        }
        doubt = if all_plans.is_empty() { Some(Doubt::NoWalls) } else { doubt };
    } else if best.is_empty() && (choices.unit.is_none() || layers.is_empty()) {
        doubt = Some(Doubt::NoWalls);
    }
    let all_units = best.iter().map(|trial| (trial.unit, trial.thickness)).collect();
    Ok(Survey { layers, unit, taken, all_layers, all_units, all_plans, doubt, tracing })
}

/// The layers with a name, whatever its spelling, or else those that an attached drawing has under that name.
fn named(drawing: &Drawing, name: &str, all: &[LayerFacts]) -> Result<Vec<usize>, Text> {
    let wanted = fold(name);
    let those = |own: fn(&str) -> &str| -> Vec<usize> {
        (0..drawing.layers.len()).filter(|&layer| fold(own(&drawing.layers[layer].name)) == wanted).collect()
    };
    let layers =
        Some(those(|name| name)).filter(|layers| !layers.is_empty()).unwrap_or_else(|| those(super::names::own_part));
    if all.iter().any(|facts| layers.contains(&facts.layer)) {
        Ok(layers)
    } else {
        Err(notes::no_such_layer(drawing, name, &layers, all))
    }
}

/// The best first, and none that gives no wall.
fn trials(source: &Source, layers: &[usize], units: &[Unit], window: Option<Rectangle>) -> Vec<Trial> {
    let (window, share) = sample(source.drawing, layers, window);
    let traced = |&unit: &Unit| {
        let work = source.linework(layers, unit.metres(), window, false);
        let tracing = (work.faces.len() <= 10 * SAMPLE).then(|| trace(&work, None, TRIAL_EFFORT).ok()).flatten()?;
        (tracing.walls.len() + tracing.partitions.len() > 0).then_some((unit, tracing))
    };
    let tracings: Vec<(Unit, Tracing)> = units.par_iter().filter_map(traced).collect();
    let most_openings = tracings.iter().map(|(_, tracing)| usual_openings(tracing)).fold(1.0, f64::max);
    let trial = |(unit, tracing): &(Unit, Tracing)| {
        let walls = || tracing.walls.iter().chain(&tracing.partitions);
        let by_length =
            |of: fn(&super::Wall) -> f64| median(walls().map(|wall| (of(wall), wall.axis.length))).unwrap_or(0.0);
        let usual = |thickness: f64| if thickness < 0.14 { 0.35 } else { (0.45 / thickness).min(1.0) };
        // In metres, a usual wall is at least 3 long, and there is an end or an opening at least every 10.
        let span = by_length(|wall| wall.axis.length);
        let bay = by_length(|wall| wall.axis.length / (wall.openings.len() + 1) as f64);
        // In the drawing's own unit, so that a larger unit gains nothing.
        let merit = walls().map(|wall| wall.axis.length * usual(wall.thickness)).sum::<f64>() / unit.metres() / share
            * (span * span / 9.0).min(100.0 / (bay * bay)).min(1.0)
            * (0.3 + 0.7 * usual_openings(tracing) / most_openings)
            * match (Unit::stated(source.drawing) == Some(*unit), unit) {
                // A header that says inches has most often been left as it came.
                (true, Unit::Inch) => 0.85,
                (false, Unit::Inch) => 0.6,
                (true, _) => 1.3,
                (false, _) => 1.0,
            };
        let length = tracing.walls.iter().map(|wall| wall.axis.length).sum::<f64>() / share;
        Trial { unit: *unit, merit, length, thickness: by_length(|wall| wall.thickness) }
    };
    let mut trials: Vec<Trial> = tracings.iter().map(trial).collect();
    trials.sort_by(|a, b| b.merit.total_cmp(&a.merit));
    trials
}

/// A count of those that are as wide as doors and windows are. A door with its swing is the surest sign.
fn usual_openings(tracing: &Tracing) -> f64 {
    let openings = tracing.walls.iter().chain(&tracing.partitions).flat_map(|wall| &wall.openings);
    let usual = openings.filter(|opening| (0.58..2.05).contains(&opening.stretch.length()));
    usual.map(|opening| if opening.kind == OpeningKind::Door { 3.0 } else { 1.0 }).sum()
}

/// A window on to some of the layers' lines, and the share of them that it holds.
fn sample(drawing: &Drawing, layers: &[usize], window: Option<Rectangle>) -> (Option<Rectangle>, f64) {
    let lines = drawing
        .lines
        .iter()
        .filter(|line| layers.contains(&line.origin.layer))
        .filter_map(|line| clipped(line.ends, window));
    let mut lines: Vec<(Point, f64)> = lines.map(|[from, to]| ((from + to) * 0.5, (to - from).length())).collect();
    // Exploded trees and lettering must not draw it to themselves.
    let usual = median(lines.iter().map(|(_, length)| (*length, *length))).unwrap_or(0.0);
    lines.retain(|(_, length)| *length >= 0.005 * usual);
    if lines.len() <= SAMPLE {
        return (window, 1.0);
    }
    let middle = |of: fn(Point) -> f64| median(lines.iter().map(|(middle, _)| (of(*middle), 1.0))).unwrap_or(0.0);
    let centre = Point { x: middle(|point| point.x), y: middle(|point| point.y) };
    let mut reaches: Vec<f64> =
        lines.iter().map(|(middle, _)| (middle.x - centre.x).abs().max((middle.y - centre.y).abs())).collect();
    let reach = *reaches.select_nth_unstable_by(SAMPLE, f64::total_cmp).1;
    (Some(Rectangle::from(centre).widened(reach)), SAMPLE as f64 / lines.len() as f64)
}
