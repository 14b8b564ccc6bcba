//! The thinnest walls that pass. Each row of `Walls` gets one thickness.

use std::collections::{BTreeSet, HashSet};

use rayon::prelude::*;

use super::ladders;
use super::trial::{self, Edit, Key, Outcome};
use crate::calc::{Cell, at_least, at_most};
use crate::input::schema::Sheet;
use crate::input::sheets::building::{openings, project, storeys, walls};

use crate::results::Results;

/// How many steps at once are tried where one is no better. A limit such as table 3-1 gives nothing until it is met.
const STRIDES: [usize; 5] = [1, 2, 4, 8, 16];
/// A failure that another sheet cures, such as a footing left too narrow, must not keep a wall from being mended.
const WEIGHT_ELSEWHERE: f64 = 0.001;

static OF_WALLS: [&Sheet; 4] = [&walls::SHEET, &openings::SHEET, &storeys::SHEET, &project::SHEET];

pub struct Sizing {
    /// The cells that change, with their new thickness in metres.
    pub changes: Vec<(Cell, f64)>,
    /// Of all walls less their openings, in m³: before, then after.
    pub volumes: [f64; 2],
    /// The results with the new thicknesses, and remedies for what still fails.
    pub after: Results,
}

/// For each row of `Walls`, an index into its thicknesses.
type Steps = Vec<usize>;

struct Sizer<'a> {
    results: &'a Results,
    /// For each row, the thicknesses to choose from.
    ladders: Vec<Vec<f64>>,
    /// Each row, and a row that it stands on.
    stacked: BTreeSet<(usize, usize)>,
    given: Outcome,
    /// Failures that no wall is thickened for.
    hopeless: HashSet<Key>,
}

struct Design {
    steps: Steps,
    outcome: Outcome,
}

/// None if the input cannot be used.
pub fn size(results: &Results) -> Option<Sizing> {
    let mut sizer = Sizer::new(results);
    let mut design = sizer.mend(sizer.start());
    // Walls that grew for a failure which they never cured are waste, so the search starts again without it.
    sizer.hopeless =
        design.outcome.failures.keys().filter(|key| sizer.given.failures.contains_key(key)).cloned().collect();
    if !sizer.hopeless.is_empty() {
        let leaner = sizer.mend(sizer.start());
        if sizer.penalty(&leaner.outcome).floor() <= sizer.penalty(&design.outcome).floor() {
            design = leaner;
        }
    }
    // Thinning one wall can make room to mend another, so the two take turns until neither gains.
    loop {
        let mended = sizer.mend(design);
        let penalty = sizer.penalty(&mended.outcome);
        design = super::descent::lowest(mended, sizer.ladders.len(), |design, rows| sizer.thinner(design, rows));
        if design.outcome.failures.is_empty() || sizer.penalty(&design.outcome) >= penalty - 1e-6 {
            break;
        }
    }
    let changes = sizer.changes(&design.steps);
    let mut after = sizer.run(&changes)?;
    super::seek(&after).attach(&mut after);
    Some(Sizing { changes, volumes: [volume(results), volume(&after)], after })
}

fn volume(results: &Results) -> f64 {
    results.structure.walls.iter().map(|wall| wall.thickness * wall.face_area(wall.axis.whole(), 0.0)).sum()
}

impl<'a> Sizer<'a> {
    fn new(results: &'a Results) -> Self {
        let project = &results.project;
        let ladder = |wall: &crate::model::Wall| {
            let mut sizes = ladders::thicknesses(Some(project.materials[wall.material.value].kind));
            sizes.retain(|_| !wall.is_existing);
            // The engineer's own thickness can be built too.
            sizes.retain(|size| (size - wall.thickness.value).abs() > 1e-6);
            sizes.insert(sizes.partition_point(|size| *size < wall.thickness.value), wall.thickness.value);
            sizes
        };
        let stacked = super::stacking::stacked(&results.structure);
        let ladders = project.walls.iter().map(ladder).collect();
        Self { results, ladders, stacked, given: Outcome::of(results, None), hopeless: HashSet::new() }
    }

    /// The walls as given, but none thinner than the one above it.
    fn start(&self) -> Design {
        let rows = self.results.project.walls.iter().zip(&self.ladders);
        let given: Steps =
            rows.map(|(wall, sizes)| sizes.partition_point(|size| *size < wall.thickness.value)).collect();
        let mut steps = given.clone();
        self.thicken_below(&mut steps);
        let thickened = if steps == given { None } else { self.design(steps) };
        thickened.unwrap_or_else(|| Design { steps: given, outcome: Outcome::of(self.results, None) })
    }

    fn changes(&self, steps: &Steps) -> Vec<(Cell, f64)> {
        let rows = self.results.project.walls.iter().zip(&self.ladders).zip(steps);
        rows.map(|((wall, sizes), &step)| (wall.thickness, sizes[step]))
            .filter(|(given, size)| given.value != *size)
            .map(|(given, size)| (given.cell, size))
            .collect()
    }

    fn run(&self, changes: &[(Cell, f64)]) -> Option<Results> {
        trial::run(self.results, &changes.iter().map(|&(cell, size)| Edit::Set(cell, size)).collect::<Vec<Edit>>())
    }

    fn design(&self, steps: Steps) -> Option<Design> {
        let outcome = Outcome::of(&self.run(&self.changes(&steps))?, None);
        Some(Design { steps, outcome })
    }

    fn is_thicker_above(&self, steps: &Steps, (upper, lower): (usize, usize)) -> bool {
        !at_most(self.ladders[upper][steps[upper]], self.ladders[lower][steps[lower]])
    }

    fn thicken_below(&self, steps: &mut Steps) {
        let can_grow = |steps: &Steps, pair: (usize, usize)| {
            self.is_thicker_above(steps, pair) && steps[pair.1] + 1 < self.ladders[pair.1].len()
        };
        while let Some(&(_, lower)) = self.stacked.iter().find(|pair| can_grow(steps, **pair)) {
            steps[lower] += 1;
        }
    }

    fn penalty(&self, outcome: &Outcome) -> f64 {
        let mut each: Vec<f64> = outcome
            .failures
            .iter()
            .filter(|(key, _)| !self.hopeless.contains(key))
            .map(|(_, failure)| {
                let is_elsewhere = failure
                    .cell
                    .is_some_and(|cell| cell.row.is_some() && OF_WALLS.iter().all(|sheet| sheet.name != *cell.sheet));
                trial::excess(failure.ratio) * if is_elsewhere { WEIGHT_ELSEWHERE } else { 1.0 }
            })
            .collect();
        // The order of a sum must not depend on that of a hash map.
        each.sort_by(f64::total_cmp);
        each.iter().sum()
    }

    /// Thickens while that lessens the failures: the failing walls together, then all walls, then each alone.
    fn mend(&self, mut design: Design) -> Design {
        let all: Vec<usize> = (0..self.ladders.len()).collect();
        while self.penalty(&design.outcome) > 0.0 {
            let walls = &self.results.project.walls;
            let open: Vec<&Key> = design.outcome.failures.keys().filter(|key| !self.hopeless.contains(key)).collect();
            let fails = |row: &usize| open.iter().any(|key| key.is_about(&walls[*row]));
            let together = [all.iter().copied().filter(fails).collect(), all.clone()];
            let alone: Vec<Vec<usize>> = all.iter().map(|row| vec![*row]).collect();
            let suspects: Vec<Vec<usize>> = alone.iter().filter(|rows| fails(&rows[0])).cloned().collect();
            let better = self
                .thicker(&design, &together, &STRIDES[..1])
                .or_else(|| self.thicker(&design, &suspects, &STRIDES[..1]))
                .or_else(|| self.thicker(&design, &together, &STRIDES[1..]))
                .or_else(|| self.thicker(&design, &suspects, &STRIDES[1..]))
                .or_else(|| {
                    open.iter()
                        .any(|key| !walls.iter().any(|wall| key.is_about(wall)))
                        .then(|| self.thicker(&design, &alone, &STRIDES[..2]))?
                });
            match better {
                Some(better) => design = better,
                None => break,
            }
        }
        design
    }

    /// The best of the designs with one group of rows thicker by one of the strides, if it beats `design`.
    fn thicker(&self, design: &Design, groups: &[Vec<usize>], strides: &[usize]) -> Option<Design> {
        let grown = |rows: &Vec<usize>, stride: usize| {
            let mut steps = design.steps.clone();
            rows.iter().for_each(|&row| steps[row] = (steps[row] + stride).min(self.ladders[row].len() - 1));
            self.thicken_below(&mut steps);
            steps
        };
        let candidates: BTreeSet<Steps> = groups
            .iter()
            .flat_map(|rows| strides.iter().map(|&stride| grown(rows, stride)))
            .filter(|steps| *steps != design.steps)
            .collect();
        let designs: Vec<Design> = candidates.into_par_iter().filter_map(|steps| self.design(steps)).collect();
        let best = designs.into_iter().min_by(|a, b| self.penalty(&a.outcome).total_cmp(&self.penalty(&b.outcome)))?;
        (self.penalty(&best.outcome) < self.penalty(&design.outcome) - 1e-6).then_some(best)
    }

    /// `design` with these rows one step thinner, if that breaks nothing and leaves no failure worse than it was given.
    fn thinner(&self, design: &Design, rows: &[usize]) -> Option<Design> {
        let mut steps = design.steps.clone();
        for &row in rows {
            steps[row] = steps[row].checked_sub(1)?;
        }
        if self.stacked.iter().any(|&pair| rows.contains(&pair.1) && self.is_thicker_above(&steps, pair)) {
            return None;
        }
        let next = self.design(steps)?;
        let is_no_worse = |(key, failure): (&Key, &trial::Failure)| {
            let allowed =
                [&self.given, &design.outcome].into_iter().filter_map(|outcome| outcome.ratio(key)).reduce(f64::max);
            allowed.is_none_or(|allowed| failure.ratio.is_some_and(|ratio| at_least(allowed, ratio)))
        };
        (next.outcome.broken_since(&design.outcome).is_empty() && next.outcome.failures.iter().all(is_no_worse))
            .then_some(next)
    }
}
