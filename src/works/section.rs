//! The cross-section of a reinforced member: where its bars lie, and what they weigh.

use std::f64::consts::{PI, TAU};

use crate::findings::{BarSet, Cage, ColumnCage};
use crate::geometry::Point;
use crate::model::layout;
use crate::resistance::concrete::basis::circle;

/// In kg/m³.
const STEEL_DENSITY: f64 = 7850.0;

/// Lengths are in metres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Section {
    /// Its width and its depth.
    pub size: Point,
    pub layout: Layout,
    /// The diameter and the spacing.
    pub stirrups: Option<[f64; 2]>,
    pub legs: f64,
    /// Of a column: the spacing of the stirrups at each end, and over what length.
    pub at_ends: Option<[f64; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    /// The check lacked the input to choose them.
    Unknown,
    Faces {
        bottom: BarSet,
        top: BarSet,
    },
    /// Round the edge; with the corners, so many on each face, if that is known.
    Perimeter(BarSet, Option<[f64; 2]>),
    Circle(BarSet),
}

/// In kg, of each metre.
pub fn bar_mass(diameter: f64) -> f64 {
    STEEL_DENSITY * circle(diameter)
}

impl Section {
    pub fn of_beam(size: Point, cage: Option<Cage>) -> Self {
        Self {
            size,
            layout: cage.map_or(Layout::Unknown, |cage| Layout::Faces { bottom: cage.bottom, top: cage.top }),
            stirrups: cage.map(|cage| [cage.stirrup, cage.spacing]),
            legs: cage.map_or(2.0, |cage| cage.legs),
            at_ends: None,
        }
    }

    pub fn of_tie(size: Point, cage: &layout::Cage) -> Self {
        let bars = BarSet { count: cage.bars.value, diameter: cage.bar_diameter.value, layers: 1.0 };
        let stirrups = cage.stirrup_diameter.value.zip(cage.stirrup_spacing.value).map(Into::into);
        Self { layout: Layout::Perimeter(bars, None), stirrups, ..Self::of_beam(size, None) }
    }

    pub fn of_column(size: Point, is_round: bool, cage: Option<ColumnCage>) -> Self {
        let Some(ColumnCage { bars, on_faces, ties, at_ends }) = cage else { return Self::of_beam(size, None) };
        let layout = if is_round { Layout::Circle(bars) } else { Layout::Perimeter(bars, Some(on_faces)) };
        Self { size, layout, stirrups: Some(ties), legs: 2.0, at_ends }
    }

    /// In kg, with no laps or hooks. None unless both the bars and the stirrups are known.
    pub fn steel(&self, length: f64, cover: f64) -> Option<f64> {
        let [stirrup, spacing] = self.stirrups?;
        let mass = |set: BarSet| set.count * bar_mass(set.diameter);
        let hoop = self.hoop(cover);
        let rectangle = 2.0 * hoop.x + self.legs * hoop.y;
        let (bars, round) = match self.layout {
            Layout::Unknown => return None,
            Layout::Faces { bottom, top } => (mass(bottom) + mass(top), rectangle),
            Layout::Perimeter(set, _) => (mass(set), rectangle),
            Layout::Circle(set) => (mass(set), PI * hoop.x),
        };
        let [closer, zone] = self.at_ends.unwrap_or([spacing, 0.0]);
        let ends = (2.0 * zone).min(length);
        Some(bars * length + (ends / closer + (length - ends) / spacing) * round * bar_mass(stirrup))
    }

    /// The size of a stirrup, on its centre line.
    pub fn hoop(&self, cover: f64) -> Point {
        let inset = 2.0 * cover + self.stirrups.map_or(0.0, |[diameter, _]| diameter);
        Point { x: (self.size.x - inset).max(0.0), y: (self.size.y - inset).max(0.0) }
    }

    /// Each bar's place from the centre, and its diameter.
    pub fn bars(&self, cover: f64) -> Vec<(Point, f64)> {
        let corner = |set: BarSet| {
            let inset = set.diameter + self.stirrups.map_or(0.0, |[diameter, _]| diameter);
            (self.hoop(cover) - Point { x: inset, y: inset }) * 0.5
        };
        let sized = |set: BarSet, places: Vec<Point>| places.into_iter().map(move |place| (place, set.diameter));
        match self.layout {
            Layout::Unknown => Vec::new(),
            Layout::Faces { bottom, top } => [(bottom, -1.0), (top, 1.0)]
                .into_iter()
                .flat_map(|(set, side)| sized(set, on_face(set, corner(set), side)))
                .collect(),
            Layout::Perimeter(set, faces) => sized(set, round_edge(set.count as usize, corner(set), faces)).collect(),
            Layout::Circle(set) => {
                let place = |bar: u32| Point { x: corner(set).x, y: 0.0 }.turned(TAU * f64::from(bar) / set.count);
                sized(set, (0..set.count as u32).map(place).collect()).collect()
            }
        }
    }
}

/// In layers from the top (1) or the bottom (−1), a diameter or 25 mm clear of each other.
fn on_face(set: BarSet, corner: Point, side: f64) -> Vec<Point> {
    let (count, pitch) = (set.count as usize, set.diameter + set.diameter.max(0.025));
    let in_layer = count.div_ceil((set.layers as usize).max(1)).max(1);
    let place = |bar: usize| {
        let layer = bar / in_layer;
        let gaps = in_layer.min(count - layer * in_layer) - 1;
        let share = if gaps == 0 { 0.5 } else { (bar % in_layer) as f64 / gaps as f64 };
        Point { x: corner.x * (2.0 * share - 1.0), y: side * (corner.y - layer as f64 * pitch) }
    };
    (0..count).map(place).collect()
}

/// The corners first. Unless the faces have their numbers, each further bar goes where the gaps are widest.
fn round_edge(count: usize, corner: Point, faces: Option<[f64; 2]>) -> Vec<Point> {
    let (a, b) = (Point { x: corner.x, y: -corner.y }, corner);
    let sides = [(b * -1.0, a), (b, a * -1.0), (a, b), (a * -1.0, b * -1.0)];
    let mut gaps = faces.map_or([1; 4], |[x, y]| [x, x, y, y].map(|bars| (bars as usize).saturating_sub(1).max(1)));
    while gaps.iter().sum::<usize>() < count {
        let gap = |side: usize| (sides[side].1 - sides[side].0).length() / gaps[side] as f64;
        let widest = (0..4).fold(0, |best, side| if gap(side) > gap(best) + 1e-9 { side } else { best });
        gaps[widest] += 1;
    }
    let along = |((from, to), gaps): ((Point, Point), usize)| {
        (0..gaps).map(move |bar| from + (to - from) * (bar as f64 / gaps as f64))
    };
    sides.into_iter().zip(gaps).flat_map(along).take(count).collect()
}
