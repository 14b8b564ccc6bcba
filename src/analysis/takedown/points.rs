//! Beams, columns and other point loads on top of a wall.

use super::patch::{Origin, Patch};
use super::{NARROWEST_POINT, Takedown, WallLoads};
use crate::geometry::{Stretch, Trapezoid};
use crate::loads::Load;
use crate::model::PointLoad;
use crate::plan::frame::Contact;
use crate::plan::joining::WallPart;
use crate::plan::slabs::one_sided;
use crate::plan::{Structure, WallStorey};

#[derive(Clone, Copy, Debug)]
pub struct Concentrated {
    pub at: f64,
    pub width: f64,
    pub load: Load,
    pub eccentricity: f64,
    pub source: PointSource,
}

/// What puts a point load on a wall.
#[derive(Clone, Copy, Debug)]
pub enum PointSource {
    /// Index into the project's point loads.
    Given(usize),
    /// Index into the intensities' sent loads.
    Sent(usize),
    /// Index into the structure's beams.
    Beam(usize, Contact),
    /// Index into the structure's columns.
    Column(usize, Contact),
}

/// What one pier takes of a point load.
pub struct Landing {
    pub patch: Patch,
    /// Where it presses the pier.
    pub at: f64,
}

impl Concentrated {
    pub fn stretch(&self) -> Stretch {
        Stretch::around(self.at, self.width)
    }

    /// The part of `other` that presses `contact` under this load, which is `across` deep in a wall this thick.
    pub fn share_of(&self, other: &Self, contact: Stretch, across: f64, thickness: f64) -> f64 {
        let is_clear = other.eccentricity * self.eccentricity < 0.0 && across <= thickness / 2.0;
        if is_clear { 0.0 } else { other.stretch().within(contact).length() / other.width }
    }

    /// Where it meets the wall, above the floor.
    pub fn level(&self, structure: &Structure, wall: &WallStorey) -> f64 {
        match self.source {
            PointSource::Beam(beam, _) => wall.height - structure.beams[beam].row.depth.value,
            PointSource::Given(_) | PointSource::Sent(_) | PointSource::Column(..) => wall.clear_height,
        }
    }

    /// A load of `owner`, placed along a wall in line with it.
    pub fn seen_from(self, owner: &WallStorey, wall: &WallStorey) -> Self {
        if owner.index == wall.index {
            return self;
        }
        let sense = owner.axis.sense(&wall.axis);
        Self { at: wall.axis.along(owner.axis.at(self.at)), eccentricity: sense * self.eccentricity, ..self }
    }

    pub(super) fn typed(wall: &WallStorey, part: &WallPart, point: &PointLoad, index: usize) -> Self {
        Self {
            at: wall.axis.whole().clamp(part.place(point.position.value)),
            width: point.width.or(NARROWEST_POINT),
            load: Load::typed(point.dead, point.live, point.is_stored),
            eccentricity: part.sense * point.eccentricity.or(one_sided(wall.thickness, point.bearing.value)),
            source: PointSource::Given(index),
        }
    }
}

impl Takedown {
    /// The point loads of the walls that cross or meet `wall`, each with its part that lies over `contact`.
    pub fn across(&self, structure: &Structure, wall: &WallStorey, contact: Stretch) -> Vec<(&Concentrated, f64)> {
        let mut others: Vec<usize> = wall.junctions.iter().map(|junction| junction.other).collect();
        others.retain(|&other| structure.with_next(wall).all(|in_line| in_line.index != other));
        others.sort_unstable();
        others.dedup();
        let part = |own: Stretch, of: Stretch| own.within(of).length() / own.length().min(of.length()).max(1e-9);
        let of_wall = |other: usize| {
            let on = &structure.walls[other];
            self.walls[other].contacts.iter().map(move |point| {
                let at = on.axis.at(point.at);
                let along = part(Stretch::around(wall.axis.along(at), on.thickness), contact);
                (
                    point,
                    along
                        * part(
                            Stretch::around(wall.axis.across(at), point.width),
                            Stretch::around(0.0, wall.thickness),
                        ),
                )
            })
        };
        others.into_iter().flat_map(of_wall).filter(|(_, share)| *share > 0.0).collect()
    }

    /// Puts a storey's point loads on its walls. One that lies over a joint is shared by its length on each side.
    pub(super) fn land_points(&mut self, structure: &Structure, storey: usize) {
        for wall in structure.in_storey(storey) {
            for point in self.walls[wall.index].contacts.clone() {
                let under = structure.under(wall, point.stretch());
                if under.len() == 1 {
                    self.walls[wall.index].add_point(wall, point);
                    continue;
                }
                let parts = under.into_iter().map(|(on, _)| {
                    let seen = point.seen_from(wall, on);
                    (on, seen, seen.stretch().within(on.axis.whole()))
                });
                let parts: Vec<_> = parts.filter(|(.., part)| part.length() > 0.0).collect();
                let length: f64 = parts.iter().map(|(.., part)| part.length()).sum();
                for (on, seen, part) in parts {
                    let (at, width, load) = (part.middle(), part.length(), point.load * (part.length() / length));
                    self.walls[on.index].add_point(on, Concentrated { at, width, load, ..seen });
                }
            }
        }
    }
}

impl WallLoads {
    fn add_point(&mut self, wall: &WallStorey, point: Concentrated) {
        let landings = self.landings(wall, &point);
        self.floor.extend(landings.iter().map(|landing| landing.patch));
        self.points.push(point);
    }

    /// Over an opening, the lintel shares it between the two piers, and presses each at its bearing.
    pub fn landings(&self, wall: &WallStorey, point: &Concentrated) -> Vec<Landing> {
        let landing = |stretch: Stretch, share: f64, at: f64| {
            let (shape, load) = (Trapezoid::spread(stretch), point.load * share);
            Landing { patch: Patch { shape, load, eccentricity: point.eccentricity, origin: Origin::Point }, at }
        };
        let mut holes = wall.openings.iter().map(|hole| hole.stretch).zip(&self.lintel_bearings);
        let Some((hole, bearing)) = holes.find(|(hole, _)| hole.contains(point.at)) else {
            return vec![landing(point.stretch().within(wall.axis.whole()), 1.0, point.at)];
        };
        let far_share = (point.at - hole.from) / hole.length();
        vec![
            landing(Stretch { to: hole.middle(), ..hole }, 1.0 - far_share, hole.from - bearing / 2.0),
            landing(Stretch { from: hole.middle(), ..hole }, far_share, hole.to + bearing / 2.0),
        ]
    }
}
