//! What must hold of any building: seeded, on plans of random bays, spans, openings and thicknesses.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::run;
use crate::calc::Status;
use crate::results::Results;
use crate::testing::walls::WALLS;

#[derive(Clone, Debug)]
pub struct RandomPlan {
    /// In decimetres.
    widths: Vec<u32>,
    depths: Vec<u32>,
    storeys: usize,
    /// Taken in turn for each wall and slab.
    picks: Vec<usize>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Redrawn {
    shift: (f64, f64),
    is_mirrored: bool,
    is_reordered: bool,
    /// Each wall is drawn from its other end.
    is_reversed: bool,
    is_in_si: bool,
}

pub fn plans() -> impl Strategy<Value = RandomPlan> {
    let bays = || prop::collection::vec(28..65_u32, 1..=3);
    (bays(), bays(), 1..=3_usize, prop::collection::vec(0..60_usize, 24))
        .prop_map(|(widths, depths, storeys, picks)| RandomPlan { widths, depths, storeys, picks })
}

/// Seeded, and few enough to be quick.
pub fn config(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1994),
        failure_persistence: None,
        max_shrink_iters: 16,
        ..Config::default()
    }
}

fn lines(bays: &[u32]) -> Vec<f64> {
    (0..=bays.len()).map(|count| f64::from(bays[..count].iter().sum::<u32>()) / 10.0).collect()
}

impl RandomPlan {
    pub fn workbook(&self, redrawn: Redrawn) -> String {
        let (xs, ys) = (lines(&self.widths), lines(&self.depths));
        let (width, depth) = (xs[xs.len() - 1], ys[ys.len() - 1]);
        let at = |x: f64, y: f64| {
            format!("{:.3}|{:.3}", if redrawn.is_mirrored { -x } else { x } + redrawn.shift.0, y + redrawn.shift.1)
        };
        let mut picks = self.picks.iter().copied().cycle();
        let (mut walls, mut openings, mut slabs) = (Vec::new(), Vec::new(), Vec::new());
        let along_x = ys.iter().map(|&y| (at(0.0, y), at(width, y), width));
        for (id, (start, end, length)) in
            along_x.chain(xs.iter().map(|&x| (at(x, 0.0), at(x, depth), depth))).enumerate()
        {
            let pick = picks.next().unwrap();
            let (start, end, position) =
                if redrawn.is_reversed { (end, start, length - 1.9) } else { (start, end, 0.9) };
            walls.push(format!("W{id}|{start}|{end}|{}|M", [20, 25, 30, 40][pick % 4]));
            openings.extend(
                [None, Some("2.1|0"), Some("1.2|0.9")][pick % 3].map(|size| format!("W{id}|{position:.3}|1|{size}")),
            );
        }
        for (x, y) in xs.windows(2).flat_map(|x| ys.windows(2).map(move |y| (x, y))) {
            let span = ["x", "y", "two-way"][picks.next().unwrap() % 3];
            slabs.push(format!("S{}|{}|{}|{span}|15|residential", slabs.len(), at(x[0], y[0]), at(x[1], y[1])));
        }
        slabs.push(format!("C|{}|{}|cantilever|15|balcony", at(0.0, -1.2), at(xs[1], 0.0)));
        let [walls, openings, slabs] = [walls, openings, slabs].map(|mut rows| {
            if redrawn.is_reordered {
                rows.reverse();
            }
            rows.join("\n")
        });
        let storeys: String = (0..self.storeys).map(|number| format!("F{number}|3\n")).collect();
        format!(
            "[Project]\nItem|Value\nUse|residential\nAltitude|800\nUnits|{}\nWind speed|38\nTerrain|3\n\
             [Materials]\nID|Type|Strength|Mortar\nM|concrete block|100|50\n[Storeys]\nName|Height\n{storeys}\
             {WALLS}{walls}\n[Openings]\nWall|Position|Width|Height|Sill\n{openings}\n\
             [Slabs]\nID|X1|Y1|X2|Y2|Span|Thickness|Use\n{slabs}",
            if redrawn.is_in_si { "si" } else { "kgf" }
        )
    }
}

/// For each rule, the worst status and ratio.
pub fn verdicts(results: &Results) -> Vec<(&'static str, Option<Status>, f64)> {
    let worst = results.rules.iter().map(|findings| (findings.rule.name, findings.worst()));
    worst
        .map(|(rule, worst)| {
            (rule, worst.map(|worst| worst.status), worst.and_then(|worst| worst.ratio()).unwrap_or(0.0))
        })
        .collect()
}

proptest! {
    #![proptest_config(config(24))]

    #[test]
    fn the_reactions_are_the_applied_load(plan in plans()) {
        let results = run(&plan.workbook(Redrawn::default()));
        let (xs, ys) = (lines(&plan.widths), lines(&plan.depths));
        // Each floor: 3.75 + 2 + 2 kN/m² on the rooms, and 3.75 + 2 + 4 on the balcony.
        let slabs = 7.75 * xs[xs.len() - 1] * ys[ys.len() - 1] + 9.75 * 1.2 * xs[1];
        let faces = results.project.walls.iter().map(|wall| {
            let open: f64 = results.project.openings.iter().filter(|one| matches!(&one.place, crate::model::OpeningPlace::OnWall { wall: id, .. } if *id == wall.id)).map(|one| one.height.value).sum();
            (20.0 * wall.thickness.value + 0.88) * (3.0 * (wall.end - wall.start).length() - open)
        });
        let applied = (slabs + faces.sum::<f64>()) * plan.storeys as f64;
        prop_assert!((results.of_rule("load-balance")[0].value("reactions") / applied - 1.0).abs() < 1e-6);
    }

    #[test]
    fn redrawing_a_plan_changes_no_verdict(plan in plans(), shift in (-5000..5000, -5000..5000), flags in any::<[bool; 4]>()) {
        let [is_mirrored, is_reordered, is_reversed, is_in_si] = flags;
        let shift = (f64::from(shift.0) * 0.137, f64::from(shift.1) * 0.137);
        let before = verdicts(&run(&plan.workbook(Redrawn::default())));
        let after = verdicts(&run(&plan.workbook(Redrawn { shift, is_mirrored, is_reordered, is_reversed, is_in_si })));
        for (before, after) in before.into_iter().zip(after) {
            prop_assert!(before.1 == after.1 && (before.2 - after.2).abs() < 1e-3, "{before:?} became {after:?}");
        }
    }
}
