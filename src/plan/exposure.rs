//! Which faces of the walls are out of doors.

use super::members::{Carrier, Members};
use super::structure::{Structure, WallStorey};
use crate::geometry::{Index, Point, Stretch, TOLERANCE};

/// A stretch of one face of a wall that is out of doors.
#[derive(Clone, Copy, Debug)]
pub struct Exposure {
    pub stretch: Stretch,
    /// 1 for the left face, −1 for the right.
    pub side: f64,
}

pub fn find(structure: &mut Structure) {
    let storeys = structure.voids.len();
    for storey in 0..storeys {
        let spaces = Members::of(structure, storey).close_in(|member| matches!(member.carrier, Carrier::Wall(_)));
        let index = Index::of(spaces.iter().map(|space| space.bounds));
        // A closed space with no slab anywhere over it is a court.
        let is_roofed = |point: Point| {
            (storey..storeys).any(|over| structure.slab_at(over, point, 0.0).is_some())
                || (structure.slabs_in(storey).is_empty()
                    && !structure.voids[storey].iter().any(|void| void.covers(point, 0.0)))
                || structure
                    .bare_floors
                    .iter()
                    .any(|bare| bare.storey == storey && !bare.is_yard() && bare.outline.covers(point, 0.0))
        };
        let is_indoors = |point: Point| {
            index.near(point.into(), 0.0).iter().any(|&at| spaces[at].covers(point, 0.0)) && is_roofed(point)
        };
        let found: Vec<_> =
            structure.in_storey(storey).iter().map(|wall| (wall.index, faces(structure, wall, is_indoors))).collect();
        found.into_iter().for_each(|(wall, exposed)| structure.walls[wall].exposed = exposed);
        structure.spaces.push(spaces);
    }
}

fn faces(structure: &Structure, wall: &WallStorey, is_indoors: impl Fn(Point) -> bool) -> Vec<Exposure> {
    let mut exposed = Vec::new();
    for stretch in wall.axis.whole().cut_at(wall.junctions.iter().map(|junction| junction.at)) {
        // The bit of a wall that runs on into the thickness of a cross wall has no face.
        if stretch.length() < wall.thickness && wall.junctions.len() > 1 {
            continue;
        }
        for side in [1.0, -1.0] {
            let mut point =
                wall.axis.at(stretch.middle()) + wall.axis.normal() * (side * (wall.thickness / 2.0 + 2.0 * TOLERANCE));
            // Against a twin wall, it is what lies beyond that one that counts.
            let is_twin = |other: &&WallStorey| {
                other.index != wall.index
                    && wall.axis.beside(&other.axis).is_some()
                    && other.axis.distance(point) <= other.thickness / 2.0 + 4.0 * TOLERANCE
            };
            if let Some(twin) = structure.walls_near(wall.storey, point.into(), 4.0 * TOLERANCE).find(is_twin) {
                point = point + wall.axis.normal() * (side * (twin.thickness + 4.0 * TOLERANCE));
            }
            if !is_indoors(point) {
                exposed.push(Exposure { stretch, side });
            }
        }
    }
    exposed
}

impl WallStorey {
    /// How far to the left its two faces lie, with an outer leaf on whichever is out of doors.
    pub fn faces(&self) -> Stretch {
        self.outer_leaves().fold(Stretch::around(0.0, self.thickness), Stretch::joined)
    }

    /// How far to the left the faces of its outer leaf lie, on each side that is out of doors.
    pub fn outer_leaves(&self) -> impl Iterator<Item = Stretch> {
        let sides = [1.0, -1.0].into_iter().filter(|side| self.exposed.iter().any(|face| face.side == *side));
        sides.filter_map(|side| {
            let leaves = self.row.leaves?;
            let inner = self.thickness / 2.0 + leaves.cavity.map_or(0.0, |cavity| cavity.value);
            Some(Stretch::between(side * inner, side * (inner + leaves.thickness.value)))
        })
    }
}
