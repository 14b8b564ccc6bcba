//! Each storey's outline to the outer faces of its walls, and the area of its bearing walls (1-5-3, 3-5-1).

use super::Planned;
use super::structure::{Structure, WallStorey};
use crate::calc::prelude::*;
use crate::geometry::{Direction, PARALLEL, Point, Rectangle, Stretch, tidy};
use crate::model::{Project, Span};

#[derive(Clone, Debug, Default)]
pub struct Footprints {
    /// The plan's two main directions, of length 1: x and y, unless most walls are askew.
    pub directions: [Point; 2],
    /// By storey. None where it has neither walls nor columns.
    pub storeys: Vec<Option<Footprint>>,
}

#[derive(Clone, Debug)]
pub struct Footprint {
    /// Along the two main directions.
    pub size: [f64; 2],
    /// Inside the outer faces, with closed courts and without balconies.
    pub area: f64,
    /// The bearing walls less their openings, each to its outer faces.
    pub walls_added_up: f64,
    /// The same, with each junction counted once.
    pub net_wall_area: f64,
    has_walls: bool,
    pieces: Vec<Piece>,
}

/// A polygon in the plan's main directions.
#[derive(Clone, Debug)]
struct Piece {
    corners: Vec<Point>,
    bounds: Rectangle,
}

impl Footprints {
    pub fn find(project: &Project, structure: &Structure) -> Self {
        let first = main_direction(&structure.walls);
        let directions = [first, Point { x: -first.y, y: first.x }];
        let origin = structure.walls.first().map_or(Point::default(), |wall| wall.axis.start);
        let piece = |corners: &[Point]| {
            let [x, y] = directions;
            let turned =
                |corner: &Point| Point { x: tidy((*corner - origin).dot(x)), y: tidy((*corner - origin).dot(y)) };
            Piece::new(corners.iter().map(turned).collect())
        };
        let footprint = |storey: usize| {
            let walls = structure.in_storey(storey);
            let slabs = project.slabs_in(storey);
            let columns = structure.columns_in(storey).iter();
            let mut pieces: Vec<Piece> = walls
                .iter()
                .filter(|wall| !structure.is_outside(project, wall))
                .map(|wall| piece(&band(wall, structure.outer_stretch(wall), faces(wall))))
                .chain(structure.rooms[storey].iter().map(|room| piece(room)))
                .chain(
                    slabs.filter(|slab| slab.span.value != Span::Cantilever).map(|slab| piece(&slab.outline.corners())),
                )
                .collect();
            // A column that only juts from a wall or a slab's edge does not change the plan's shape.
            let columns = columns.map(|one| piece(&Rectangle::centred(one.at, one.size).corners()));
            let apart: Vec<Piece> =
                columns.filter(|column| !pieces.iter().any(|other| other.touches(column))).collect();
            pieces.extend(apart);
            let (mut solids, mut walls_added_up) = (Vec::new(), 0.0);
            for wall in walls.iter().filter(|wall| wall.is_bearing()) {
                let holes: Vec<Stretch> = wall.openings.iter().map(|hole| hole.stretch).collect();
                for solid in structure.outer_stretch(wall).without(&holes) {
                    solids.push(piece(&band(wall, solid, Stretch::around(0.0, wall.thickness))));
                    walls_added_up += solid.length() * wall.thickness;
                }
            }
            let size = Direction::BOTH.map(|way| bounds(pieces.iter()).side(way));
            let (area, net_wall_area) = (union_area(pieces.iter()), union_area(solids.iter()));
            Footprint { size, area, walls_added_up, net_wall_area, has_walls: !walls.is_empty(), pieces }
        };
        let is_built = |storey: usize| {
            let is_framed = !structure.columns_in(storey).is_empty() && !structure.walls.is_empty();
            is_framed || !structure.in_storey(storey).is_empty()
        };
        Self { directions, storeys: (0..project.storeys.len()).map(|at| is_built(at).then(|| footprint(at))).collect() }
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
    pub fn length(&self) -> f64 {
        self.size[0].max(self.size[1])
    }

    pub fn width(&self) -> f64 {
        self.size[0].min(self.size[1])
    }

    /// The part of its area that `other` does not cover.
    pub fn area_outside(&self, other: &Footprint) -> f64 {
        tidy(union_area(self.pieces.iter().chain(&other.pieces)) - other.area).max(0.0)
    }

    /// Into how many parts it falls that do not touch.
    pub fn blocks(&self) -> usize {
        let mut rest: Vec<&Piece> = self.pieces.iter().collect();
        let mut blocks = 0;
        while let Some(first) = rest.pop() {
            let mut reached = vec![first];
            while let Some(piece) = reached.pop() {
                let (touching, apart): (Vec<&Piece>, Vec<&Piece>) =
                    rest.into_iter().partition(|other| piece.touches(other));
                reached.extend(touching);
                rest = apart;
            }
            blocks += 1;
        }
        blocks
    }
}

impl Piece {
    fn new(corners: Vec<Point>) -> Self {
        Self { bounds: Rectangle::around(corners.iter().copied()), corners }
    }

    fn touches(&self, other: &Piece) -> bool {
        self.bounds.overlaps(other.bounds, -1e-4)
    }

    /// Adds the stretches of the line at `x` that lie inside.
    fn cut(&self, x: f64, inside: &mut Vec<Stretch>) {
        let sides = self.corners.iter().zip(self.corners.iter().cycle().skip(1));
        let crossed = sides.filter(|(a, b)| (a.x > x) != (b.x > x));
        let mut levels: Vec<f64> = crossed.map(|(a, b)| a.y + (x - a.x) / (b.x - a.x) * (b.y - a.y)).collect();
        levels.sort_by(f64::total_cmp);
        inside.extend(levels.chunks_exact(2).map(|pair| Stretch { from: pair[0], to: pair[1] }));
    }
}

/// Of the directions of the walls, the one nearest to x that the greatest length runs along or across.
fn main_direction(walls: &[WallStorey]) -> Point {
    let mut lengths = vec![(Point { x: 1.0, y: 0.0 }, 0.0)];
    for axis in walls.iter().map(|wall| wall.axis) {
        let turns = [axis.direction, axis.normal(), axis.direction * -1.0, axis.normal() * -1.0];
        let direction = turns.into_iter().fold(axis.direction, |a, b| if b.x > a.x { b } else { a });
        let is_same = |known: Point| known.cross(direction).abs().min(known.dot(direction).abs()) <= PARALLEL;
        match lengths.iter_mut().find(|(known, _)| is_same(*known)) {
            Some((_, length)) => *length += axis.length,
            None => lengths.push((direction, axis.length)),
        }
    }
    lengths.iter().fold(lengths[0], |a, &b| if b.1 > a.1 { b } else { a }).0
}

/// How far to the left its two faces lie, with an outer leaf on whichever is out of doors.
fn faces(wall: &WallStorey) -> Stretch {
    let leaves = wall.row.leaves;
    let added = leaves.map_or(0.0, |leaves| leaves.thickness.value + leaves.cavity.map_or(0.0, |cavity| cavity.value));
    let outer = wall.exposed.iter().map(|face| Stretch::around(face.side * (wall.thickness / 2.0 + added), 0.0));
    outer.fold(Stretch::around(0.0, wall.thickness), Stretch::joined)
}

fn band(wall: &WallStorey, stretch: Stretch, faces: Stretch) -> [Point; 4] {
    let (from, to) = (wall.axis.at(stretch.from), wall.axis.at(stretch.to));
    let [right, left] = [faces.from, faces.to].map(|offset| wall.axis.normal() * offset);
    [from + right, to + right, to + left, from + left]
}

fn bounds<'a>(pieces: impl Iterator<Item = &'a Piece>) -> Rectangle {
    Rectangle::around(pieces.flat_map(|piece| [piece.bounds.low, piece.bounds.high]))
}

/// Adds up slices between the corners. It is exact unless slanting sides cross within a slice.
fn union_area<'a>(pieces: impl Iterator<Item = &'a Piece> + Clone) -> f64 {
    let corners = pieces.clone().flat_map(|piece| piece.corners.iter().map(|corner| corner.x));
    let mut inside = Vec::new();
    let mut area = 0.0;
    let along_x = |bounds: Rectangle| Stretch { from: bounds.low.x, to: bounds.high.x };
    for slice in along_x(bounds(pieces.clone())).cut_at(corners) {
        let x = slice.middle();
        pieces.clone().filter(|piece| along_x(piece.bounds).contains(x)).for_each(|piece| piece.cut(x, &mut inside));
        inside.sort_by(|a, b| a.from.total_cmp(&b.from));
        let mut reached = f64::NEG_INFINITY;
        for stretch in inside.drain(..) {
            area += slice.length() * (stretch.to - stretch.from.max(reached)).max(0.0);
            reached = reached.max(stretch.to);
        }
    }
    area
}

pub static STAIR_HEAD: Reading = Reading::assumed(
    Source::WallCode,
    "1-5-3",
    "A stair or lift head is left out of the total height, the plan's proportions and the setbacks if it covers at most half of the storey under it. Its own eccentricity only warns, and is counted as torsion. It still counts as a storey.",
    "لا يدخل الجزء العلوي من بيت الدرج أو المصعد في الارتفاع الكلي ونسب المسقط والتراجعات إذا لم تزد مساحته على نصف مساحة الطابق الذي تحته. وتُعد لامركزيته تنبيهاً فقط وتدخل في حساب الفتل، ويبقى محسوباً في عدد الطوابق.",
);

/// The number of storeys without a stair head.
pub fn main_storeys(job: &Planned) -> usize {
    let is_head = match &job.footprints.storeys[..] {
        [.., Some(below), Some(top)] => job.project.scope.stair_head.is_some() && top.area <= below.area / 2.0,
        _ => false,
    };
    job.project.storeys.len() - usize::from(is_head)
}
