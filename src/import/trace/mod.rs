//! From the lines of one plan to its walls, in metres: lines merge into faces, faces pair into pieces, pieces grow into
//! runs across junctions and openings, and runs join at their centre lines.

mod band;
mod faces;
mod joining;
mod leftovers;
mod nearby;
mod pieces;
mod runs;
mod symbols;

use super::linework::Linework;
use crate::geometry::{Axis, Point, Rectangle, Stretch, Turn};
use crate::input::limits::Limit;
use crate::text::label;
use nearby::Effort;

pub const CROWDING: Limit = Limit {
    most: 20,
    what: label("million comparisons of lines that lie close together", "مليون مقارنة بين الخطوط المتقاربة"),
};

/// Two lines that are closer are a coat of plaster or a pane of glass.
const THINNEST_PAIR: f64 = 0.065;
/// As in the sheet `Walls`.
const THICKEST_PAIR: f64 = 1.505;
/// The sine of the greatest angle between a wall's faces: 5°.
const NEARLY_PARALLEL: f64 = 0.09;
/// The least thickness of a bearing wall (3-2), and that of concrete between stone leaves (3-2-3-c).
pub const BEARING: [f64; 2] = [0.2, 0.15];
/// A wall that is drawn this much too thin is kept, so that the checks speak of it.
const DRAWN_THIN: f64 = 0.0101;

#[derive(Clone, Debug, Default)]
pub struct Tracing {
    pub walls: Vec<Wall>,
    pub partitions: Vec<Wall>,
    /// The thickness that parted the two.
    pub thinnest: f64,
    /// The two faces of each curved wall.
    pub curved: Vec<[Vec<Point>; 2]>,
    /// The lines of the wall layers, or their parts, that became no wall.
    pub leftovers: Vec<Vec<Point>>,
}

#[derive(Clone, Debug)]
pub struct Wall {
    pub axis: Axis,
    /// The least, where it varies.
    pub thickness: f64,
    pub greatest_thickness: f64,
    /// Whether lines run along inside it, as those of leaves or a cavity do.
    pub is_layered: bool,
    /// In order.
    pub openings: Vec<Opening>,
}

#[derive(Clone, Copy, Debug)]
pub struct Opening {
    pub stretch: Stretch,
    pub kind: OpeningKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpeningKind {
    Door,
    Window,
    /// Nothing in the drawing says which.
    Gap,
}

impl OpeningKind {
    pub const ALL: [Self; 3] = [Self::Door, Self::Window, Self::Gap];
}

impl Tracing {
    /// Of the openings of a kind in its bearing walls.
    pub fn count(&self, kind: OpeningKind) -> usize {
        self.walls.iter().flat_map(|wall| &wall.openings).filter(|opening| opening.kind == kind).count()
    }
}

/// What the openings leave of a wall.
fn solid_parts(axis: &Axis, openings: &[Opening]) -> Vec<Stretch> {
    axis.whole().without(&openings.iter().map(|opening| opening.stretch).collect::<Vec<_>>())
}

impl Wall {
    pub fn solid_parts(&self) -> Vec<Stretch> {
        solid_parts(&self.axis, &self.openings)
    }

    pub fn bounds(&self) -> Rectangle {
        self.axis.bounds().widened(self.greatest_thickness / 2.0)
    }

    /// Back in the drawing's coordinates, to the millimetre, and running to the right or up.
    fn placed(mut self, turn: Turn) -> Self {
        let [start, end] = self.axis.ends().map(|end| turn.typed(end));
        self.axis = Axis::between(start, end);
        if self.axis.direction.x + 1.001 * self.axis.direction.y < 0.0 {
            let length = self.axis.length;
            self.axis = Axis::between(end, start);
            self.openings.reverse();
            self.openings.iter_mut().for_each(|one| one.stretch = band::mirrored(one.stretch, length));
        }
        self
    }
}

/// With no `thinnest`, it is the code's. `effort` is the share of [`CROWDING`] that may be spent.
pub fn trace(work: &Linework, thinnest: Option<f64>, effort: f64) -> Result<Tracing, Limit> {
    // Each line may use some more, so that the limit holds crowding and not size.
    let effort = Effort::of((effort * 1e6 * CROWDING.most as f64) as usize + 300 * work.faces.len());
    let faces = faces::merge(&work.faces, &effort);
    let pieces = pieces::pair(&faces, &effort);
    let symbols = symbols::Symbols::of(work, &effort);
    let mut runs = joining::choose(runs::grow(&faces, &pieces, &symbols, &effort), &pieces, &effort);
    let thinnest = thinnest.unwrap_or_else(|| {
        let length = |least: f64| {
            runs.iter().filter(|run| run.thickness >= least - DRAWN_THIN).map(|run| run.solid).sum::<f64>()
        };
        BEARING[usize::from(length(BEARING[0]) < length(BEARING[1]) / 3.0)]
    });
    let is_bearing = |thickness: f64| thickness >= thinnest - DRAWN_THIN;
    joining::join(&mut runs, is_bearing, &effort);
    symbols.mark_unbroken(&mut runs, &faces);
    let (curved, leftovers) = leftovers::find(work, &faces, &runs, &effort);
    if effort.is_spent() {
        return Err(CROWDING);
    }

    let mut all: Vec<Wall> = runs.into_iter().map(|run| run.into_wall().placed(work.turn)).collect();
    let order = |wall: &Wall| {
        let Point { x, y } = work.turn.own(wall.axis.at(wall.axis.length / 2.0)) * 10.0;
        let way = wall.axis.direction.turned(-work.turn.angle);
        let (x, y) = (x.round() as i64, y.round() as i64);
        if way.x.abs() >= way.y.abs() { (0, y, x) } else { (1, x, y) }
    };
    all.sort_by_cached_key(order);
    let (walls, partitions) = all.into_iter().partition(|wall| is_bearing(wall.thickness));
    let placed = |points: Vec<Point>| points.into_iter().map(|point| work.turn.typed(point)).collect();
    Ok(Tracing {
        walls,
        partitions,
        thinnest,
        curved: curved.into_iter().map(|faces| faces.map(placed)).collect(),
        leftovers: leftovers.into_iter().map(placed).collect(),
    })
}
