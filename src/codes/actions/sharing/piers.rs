//! How the piers of each wall share its shear and its overturning moment.

use crate::analysis::horizontal::piers::NetSection;
use crate::analysis::sections::wind::forces::{INERTIA, OFFSET, PIER_HEIGHT, PIER_SHARE};
use crate::codes::prelude::*;
use crate::geometry::{Stretch, tidy};
use crate::model::symbols::LENGTH;
use crate::plan::strips::Strip;

/// A storey that is like the one below shares its rows.
pub fn table(job: &Job) -> Option<Listing> {
    let mut stacks: Vec<(&WallStorey, &WallStorey)> = Vec::new();
    for wall in job.structure.walls.iter().filter(|wall| !wall.openings.is_empty()) {
        let is_like = |top: &WallStorey| {
            (&top.row.id, top.storey + 1, top.thickness) == (&wall.row.id, wall.storey, wall.thickness)
                && piers(job, top) == piers(job, wall)
        };
        match stacks.iter_mut().find(|(_, top)| is_like(top)) {
            Some((_, top)) => *top = wall,
            None => stacks.push((wall, wall)),
        }
    }
    let rows = |&(wall, top): &(&WallStorey, &WallStorey)| {
        let storeys = crate::codes::common::subjects::storey_range(
            job,
            crate::model::Storeys { lowest: wall.storey, highest: top.storey },
        );
        let row = |([length, height, share, x, inertia, base, base_x, base_inertia], number): ([f64; 8], usize)| {
            let names = [Text::same(&wall.row.id).into(), storeys.clone(), Text::same(number.to_string()).into()];
            let pier = [
                LENGTH.of(length).into(),
                PIER_HEIGHT.of(height).into(),
                PIER_SHARE.of(share).into(),
                OFFSET.of(x).into(),
                INERTIA.of(inertia).into(),
            ];
            names
                .into_iter()
                .chain(pier)
                .chain([LENGTH.of(base).into(), OFFSET.of(base_x).into(), INERTIA.of(base_inertia).into()])
                .collect()
        };
        piers(job, wall).into_iter().zip(1..).map(row).collect::<Vec<Vec<Item>>>()
    };
    let (blank, at_base) = (label("", ""), label("At the base", "عند القاعدة"));
    let headings = [
        label("Wall", "الجدار"),
        label("Storeys", "الطوابق"),
        label("Pier", "اللمعة"),
        blank,
        blank,
        blank,
        blank,
        blank,
        at_base,
        at_base,
        at_base,
    ];
    Listing::table(label("The piers of each wall", "لمعات كل جدار"), &headings, stacks.iter().flat_map(rows).collect())
}

/// Each pier's length, height and share of the shear; then its offset and the net section's inertia; then the length,
/// offset and inertia at the base.
fn piers(job: &Job, wall: &WallStorey) -> Vec<[f64; 8]> {
    let strips = wall.strips();
    let net = |part: fn(&Strip) -> Stretch| NetSection::of(&strips.iter().map(part).collect::<Vec<_>>());
    let (piers, bases) = (net(|strip| strip.pier), net(|strip| strip.base));
    let offset = |part: Stretch, net: NetSection| tidy((part.middle() - net.centroid).abs());
    let pier = |(strip, &share): (&Strip, &f64)| {
        let (pier, base, t) = (strip.pier, strip.base, wall.thickness);
        [
            pier.length(),
            strip.opening_height(),
            share,
            offset(pier, piers),
            piers.inertia * t,
            base.length(),
            offset(base, bases),
            bases.inertia * t,
        ]
    };
    strips.iter().zip(&job.stiffness.walls[wall.index].pier_shares).map(pier).collect()
}
