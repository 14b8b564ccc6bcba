//! The part of a drawing that one plan is traced from: in metres, and turned square to the page.

use std::f64::consts::FRAC_PI_2;

use super::names::Role;
use crate::geometry::{Axis, Point, Polygon, Rectangle, Turn};
use crate::input::dxf::{Curve, Drawing, Line, Origin};

const SHORTEST_LINE: f64 = 0.01;
/// A polyline this wide is a wall. A narrower one has a thick pen.
const WIDE: f64 = 0.065;
const DOOR_LEAVES: std::ops::RangeInclusive<f64> = 0.4..=1.6;
/// Of the lines behind the walls in a picture.
const MOST_SHOWN: usize = 60_000;

#[derive(Default)]
pub struct Linework {
    pub turn: Turn,
    /// The wall layers' straight lines.
    pub faces: Vec<Edge>,
    /// Those that are dashed, and so are no face.
    pub dashed: Vec<Axis>,
    pub curves: Vec<Curve>,
    /// From every layer that is shown: what may be part of a door, a window or a column.
    pub symbols: Vec<(Axis, Role)>,
    pub swings: Vec<Swing>,
}

pub struct Edge {
    pub axis: Axis,
    /// To its left.
    pub bounds_a_fill: bool,
}

/// An arc that a door's leaf may sweep.
pub struct Swing {
    pub hinge: Point,
    pub ends: [Point; 2],
}

impl Swing {
    pub fn radius(&self) -> f64 {
        (self.ends[0] - self.hinge).length()
    }
}

/// A drawing, with what its names tell.
pub struct Source<'a> {
    pub drawing: &'a Drawing,
    pub layer_roles: Vec<Role>,
    block_roles: Vec<Role>,
}

impl<'a> Source<'a> {
    pub fn of(drawing: &'a Drawing) -> Self {
        let layer_roles = drawing.layers.iter().map(|layer| Role::of(&layer.name)).collect();
        Self { drawing, layer_roles, block_roles: drawing.blocks.iter().map(|name| Role::of(name)).collect() }
    }

    /// A block that is named as a door or a window is one, on whatever layer.
    pub fn role(&self, origin: Origin) -> Role {
        let of_block = origin.block.map(|block| self.block_roles[block]).filter(|role| role.is_of_an_opening());
        of_block.unwrap_or(self.layer_roles[origin.layer])
    }

    pub fn is_shown(&self, origin: Origin) -> bool {
        !self.drawing.layers[origin.layer].is_hidden
    }

    /// `scale` is the metres in a unit, and `window` is in units. Without `all_layers`, other layers give only swings.
    pub fn linework(&self, layers: &[usize], scale: f64, window: Option<Rectangle>, all_layers: bool) -> Linework {
        let mut is_chosen = vec![false; self.drawing.layers.len()];
        layers.iter().for_each(|&layer| is_chosen[layer] = true);
        let is_wall = |origin: Origin| is_chosen[origin.layer] && self.role(origin) == self.layer_roles[origin.layer];
        let is_symbol = |origin: Origin| {
            is_chosen[origin.layer] || (self.is_shown(origin) && !matches!(self.role(origin), Role::Axis | Role::Other))
        };
        let is_wanted = |line: &&Line| is_chosen[line.origin.layer] || (all_layers && is_symbol(line.origin));
        let lines =
            self.drawing.lines.iter().filter(is_wanted).filter_map(|line| Some((line, clipped(line.ends, window)?)));
        let lines: Vec<(&Line, [Point; 2])> = lines.map(|(line, ends)| (line, ends.map(|end| end * scale))).collect();
        let turn = main_turn(lines.iter().filter(|(line, _)| is_wall(line.origin)).map(|(_, ends)| *ends));

        let mut work = Linework { turn, ..Linework::default() };
        for (line, [from, to]) in lines.into_iter().filter(|(_, [from, to])| (*to - *from).length() >= SHORTEST_LINE) {
            let (axis, half) = (Axis::between(turn.own(from), turn.own(to)), line.width * scale / 2.0);
            if is_wall(line.origin) && (WIDE..2.0).contains(&(2.0 * half)) {
                let side = |axis: Axis| Edge {
                    axis: Axis { start: axis.start - axis.normal() * half, ..axis },
                    bounds_a_fill: true,
                };
                work.faces.extend([axis, axis.reversed()].map(side));
                continue;
            }
            match (is_wall(line.origin), line.origin.is_dashed) {
                (true, true) => work.dashed.push(axis),
                (true, false) => work.faces.push(Edge { axis, bounds_a_fill: line.bounds_a_fill }),
                _ => {}
            }
            work.symbols.push((axis, self.role(line.origin)));
        }
        for curve in self.curves_in(window).filter(|curve| is_symbol(curve.origin)) {
            let own = |point: Point| turn.own(point * scale);
            if is_wall(curve.origin) {
                let points = curve.points.iter().copied().map(own).collect();
                work.curves.push(Curve { origin: curve.origin, points, centre: curve.centre.map(own) });
            }
            let ends = [0, curve.points.len() - 1].map(|end| own(curve.points[end]));
            let is_a_door = |swing: &Swing| {
                let middle = own(curve.points[curve.points.len() / 2]) - swing.hinge;
                // It opens by about 15° to 100°.
                DOOR_LEAVES.contains(&swing.radius())
                    && (0.25..1.55).contains(&((ends[1] - ends[0]).length() / swing.radius()))
                    && middle.dot(ends[0] - swing.hinge) > 0.0
            };
            work.swings.extend(curve.centre.map(|centre| Swing { hinge: own(centre), ends }).filter(is_a_door));
        }
        work
    }

    /// In metres. Of a crowded drawing, only the longest.
    pub fn backdrop(&self, scale: f64, window: Rectangle) -> Vec<Vec<Point>> {
        let lines = self.drawing.lines.iter().filter(|line| self.is_shown(line.origin));
        let curves = self.curves_in(Some(window)).filter(|curve| self.is_shown(curve.origin));
        let curves = curves.filter(|curve| curve.points.iter().all(|point| window.covers(*point, 0.0)));
        let paths = lines
            .filter_map(|line| clipped(line.ends, Some(window)))
            .map(Vec::from)
            .chain(curves.map(|curve| curve.points.clone()));
        let mut paths: Vec<Vec<Point>> =
            paths.map(|path| path.into_iter().map(|point| point * scale).collect()).collect();
        if paths.len() > MOST_SHOWN {
            paths.sort_by_cached_key(|path| std::cmp::Reverse((path[1] - path[0]).length().to_bits()));
            paths.truncate(MOST_SHOWN);
        }
        paths
    }

    fn curves_in(&self, window: Option<Rectangle>) -> impl Iterator<Item = &Curve> {
        self.drawing.curves.iter().filter(move |curve| window.is_none_or(|window| is_in(curve, window)))
    }
}

pub fn is_in(curve: &Curve, window: Rectangle) -> bool {
    curve.points.iter().any(|point| window.covers(*point, 0.0))
}

/// The part of a line that lies in the window.
pub fn clipped(ends: [Point; 2], window: Option<Rectangle>) -> Option<[Point; 2]> {
    let Some(window) = window.filter(|window| !ends.iter().all(|end| window.covers(*end, 0.0))) else {
        return Some(ends);
    };
    let axis = Some(ends)
        .filter(|ends| window.overlaps(Rectangle::around(*ends), 0.0))
        .map(|[from, to]| Axis::between(from, to))?;
    Polygon::of(window.corners()).beside(&axis, 0.0).first().map(|part| axis.part(*part).ends())
}

/// To the direction that most length runs along or across, so that boxes round long lines stay narrow.
fn main_turn(lines: impl Iterator<Item = [Point; 2]>) -> Turn {
    // For each degree, the sum of its lines' lengths, and its longest line.
    let mut degrees = [(0.0, 0.0, Turn::default()); 90];
    for [from, to] in lines {
        let angle = ((to - from).angle() + FRAC_PI_2 / 2.0).rem_euclid(FRAC_PI_2) - FRAC_PI_2 / 2.0;
        let (length, (sum, longest, turn)) =
            ((to - from).length(), &mut degrees[(angle.to_degrees() + 45.5) as usize % 90]);
        *sum += length;
        if length > *longest {
            (*longest, *turn) = (length, Turn { origin: from, angle });
        }
    }
    degrees.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).map(|(.., turn)| turn).unwrap_or_default()
}
