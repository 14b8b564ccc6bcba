//! How the rows of `Walls` depend on each other, for whatever changes their thicknesses.

use std::collections::BTreeSet;

use crate::plan::joining::WallPart;
use crate::plan::{Footing, Structure};

/// Each row, and a row that it stands on.
pub fn stacked(structure: &Structure) -> BTreeSet<(usize, usize)> {
    let mut pairs = BTreeSet::new();
    for wall in &structure.walls {
        let Footing::Walls(seats) = &wall.footing else { continue };
        for (seat, upper) in seats.iter().flat_map(|seat| wall.parts.iter().map(move |part| (seat, part))) {
            let below = &structure.walls[seat.wall];
            let is_under = |lower: &&WallPart| {
                wall.axis.shadow(&below.axis, lower.stretch).within(upper.stretch).length() > wall.thickness
            };
            let under = below.parts.iter().filter(is_under).filter(|lower| lower.row != upper.row);
            pairs.extend(under.map(|lower| (upper.row, lower.row)));
        }
    }
    pairs
}

/// Those of `rows` that are one wall with `row` in some storey, and so change together. It is among them.
pub fn joined(structure: &Structure, row: usize, rows: impl Fn(usize) -> bool) -> BTreeSet<usize> {
    let mut group = BTreeSet::from([row]);
    loop {
        let walls = structure.walls.iter().filter(|wall| wall.parts.iter().any(|part| group.contains(&part.row)));
        let wider: BTreeSet<usize> =
            walls.flat_map(|wall| &wall.parts).map(|part| part.row).filter(|row| rows(*row)).collect();
        if wider.is_subset(&group) {
            return group;
        }
        group.extend(wider);
    }
}
