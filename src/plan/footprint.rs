//! Each storey's outline to the outer faces of its walls, and the area of its bearing walls (1-5-3, 3-5-1).

use super::Planned;
use super::members::{Carrier, Members};
use super::structure::Structure;
use crate::calc::prelude::*;
use crate::geometry::{Direction, Polygon, Rectangle, Stretch, tidy};
use crate::model::Project;
use crate::plan::WallStorey;

#[derive(Clone, Debug, Default)]
pub struct Footprints {
    /// By storey. None where it has neither walls nor columns.
    pub storeys: Vec<Option<Footprint>>,
}

#[derive(Clone, Debug, Default)]
pub struct Footprint {
    /// Along x and y.
    pub size: [f64; 2],
    /// Inside the outer faces, with closed courts and without balconies.
    pub area: f64,
    /// The bearing walls less their openings, each to its outer faces.
    pub walls_added_up: f64,
    /// The same, with each junction counted once.
    pub net_wall_area: f64,
    has_walls: bool,
    outline: Vec<Polygon>,
}

impl Footprints {
    pub fn find(project: &Project, structure: &Structure) -> Self {
        let is_built = |storey: usize| {
            let is_framed = !structure.columns_in(storey).is_empty() && !structure.walls.is_empty();
            is_framed || !structure.in_storey(storey).is_empty()
        };
        let footprint = |storey: usize| is_built(storey).then(|| Footprint::of_storey(project, structure, storey));
        Self {
            storeys: (0..project.storeys.len()).map(footprint).map(|one| one.filter(|one| one.area > 0.0)).collect(),
        }
    }

    /// Without the storeys that are only a frame, which follow the concrete code (1-4-4).
    pub fn with_walls(&self) -> impl Iterator<Item = (usize, &Footprint)> {
        self.each().filter(|(_, footprint)| footprint.has_walls)
    }

    pub fn each(&self) -> impl Iterator<Item = (usize, &Footprint)> {
        self.storeys.iter().enumerate().filter_map(|(storey, footprint)| Some((storey, footprint.as_ref()?)))
    }
}

impl Footprint {
    fn of_storey(project: &Project, structure: &Structure, storey: usize) -> Self {
        let walls = || structure.in_storey(storey).iter().filter(|wall| !wall.is_outside);
        let is_built = |carrier: Carrier| matches!(carrier, Carrier::Wall(wall) if !structure.walls[wall].is_outside);
        let mut pieces = match walls().count() == structure.in_storey(storey).len() {
            true => structure.spaces[storey].clone(),
            false => Members::of(structure, storey).close_in(|member| is_built(member.carrier)),
        };
        pieces.extend(walls().map(|wall| Polygon::band(&wall.axis, in_the_building(structure, wall), wall.faces())));
        pieces.extend(
            structure.slabs_in(storey).iter().filter(|slab| !slab.is_cantilever()).map(|slab| slab.outline.clone()),
        );
        let mut pieces = Polygon::union(&pieces);
        // A column that only juts from a wall or a slab's edge does not change the plan's shape.
        let columns = structure.columns_in(storey).iter().filter(|column| !structure.is_idle(project, column));
        let columns = columns.map(|one| Polygon::of(Rectangle::centred(one.at, one.size).corners()));
        let apart: Vec<Polygon> =
            columns.filter(|column| !pieces.iter().any(|other| other.touches(column, TOUCHING))).collect();
        pieces.extend(apart);

        let mut solids = Vec::new();
        for wall in walls().filter(|wall| wall.is_bearing()) {
            let holes: Vec<Stretch> = wall.openings.iter().map(|hole| hole.stretch).collect();
            solids.extend(structure.outer_stretch(wall).without(&holes).into_iter().map(|solid| wall.body(solid)));
        }
        Self {
            walls_added_up: area(&solids),
            net_wall_area: area(&Polygon::union(&solids)),
            has_walls: walls().next().is_some(),
            ..Self::round(&pieces)
        }
    }

    fn round<'a>(pieces: impl IntoIterator<Item = &'a Polygon>) -> Self {
        let filled: Vec<Polygon> =
            pieces.into_iter().map(|piece| Polygon::of(piece.rings[0].iter().copied())).collect();
        let outline = Polygon::union(&filled);
        let bounds = Rectangle::around(outline.iter().flat_map(Polygon::corners));
        Self { size: Direction::BOTH.map(|way| bounds.side(way)), area: area(&outline), outline, ..Self::default() }
    }

    /// The outline of several storeys together, without their walls' areas.
    pub fn of_block<'a>(storeys: impl IntoIterator<Item = &'a Footprint>) -> Self {
        Self::round(storeys.into_iter().flat_map(|storey| &storey.outline))
    }

    pub fn length(&self) -> f64 {
        self.size[0].max(self.size[1])
    }

    pub fn width(&self) -> f64 {
        self.size[0].min(self.size[1])
    }

    /// The part of its area that `other` does not cover.
    pub fn area_outside(&self, other: &Footprint) -> f64 {
        tidy(self.outline.iter().map(|part| area(&part.without(&other.outline))).sum())
    }

    /// Into how many parts it falls that do not touch.
    pub fn blocks(&self) -> usize {
        let mut rest: Vec<&Polygon> = self.outline.iter().collect();
        let mut blocks = 0;
        while let Some(first) = rest.pop() {
            let mut reached = vec![first];
            while let Some(piece) = reached.pop() {
                reached.extend(rest.extract_if(.., |other| piece.touches(other, TOUCHING)));
            }
            blocks += 1;
        }
        blocks
    }
}

/// To its outer faces, but without an end that runs on past the last cross wall and carries no floor.
fn in_the_building(structure: &Structure, wall: &WallStorey) -> Stretch {
    let outer = structure.outer_stretch(wall);
    let crossed =
        wall.junctions.iter().map(|junction| Stretch::around(junction.at, structure.walls[junction.other].thickness));
    let Some(held) = crossed.reduce(Stretch::joined).filter(|_| structure.over(wall).next().is_none()) else {
        return outer;
    };
    let is_idle =
        |end: usize, tail: Stretch| wall.continued[end].is_none() && wall.floor_on(tail) == super::tops::Floored::Not;
    Stretch {
        from: if is_idle(0, Stretch { to: held.from, ..outer }) { held.from } else { outer.from },
        to: if is_idle(1, Stretch { from: held.to, ..outer }) { held.to } else { outer.to },
    }
}

/// In metres.
const TOUCHING: f64 = 1e-3;

fn area(parts: &[Polygon]) -> f64 {
    tidy(parts.iter().map(Polygon::area).sum())
}

pub static STAIR_HEAD: Reading = Reading::assumed(
    Source::WallCode,
    "1-5-3",
    "A stair or lift head is left out of the total height, the number of storeys, the plan's proportions and the setbacks if it covers at most half of the storey under it. Its own eccentricity only warns, and is counted as torsion.",
    "لا يدخل الجزء العلوي من بيت الدرج أو المصعد في الارتفاع الكلي وعدد الطوابق ونسب المسقط والتراجعات إذا لم تزد مساحته على نصف مساحة الطابق الذي تحته. وتُعد لامركزيته تنبيهاً فقط وتدخل في حساب الفتل.",
);

/// The number of storeys without a stair head.
pub fn main_storeys(job: &Planned) -> usize {
    let is_head = match &job.footprints.storeys[..] {
        [.., Some(below), Some(top)] => job.project.scope.stair_head.is_some() && top.area <= below.area / 2.0,
        _ => false,
    };
    job.project.storeys.len() - usize::from(is_head)
}

/// Without the basements and a stair head.
pub fn main_storeys_above_ground(job: &Planned) -> usize {
    job.project.storeys[..main_storeys(job)].iter().filter(|storey| !storey.basement).count()
}

/// The lowest storey that counts towards tie columns, and how many do. A basement that stands out of the ground by more
/// than half is among them, as it is for the earthquake.
pub fn standing_storeys(job: &Planned) -> (usize, usize) {
    let lowest = job.extents.seismic_base.unwrap_or(job.project.basements());
    (lowest, main_storeys(job).saturating_sub(lowest))
}
